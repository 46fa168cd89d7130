// Package desk draws what lies round and over the stage, in the look of the period:
// menus, alerts, file dialogs, window frames, zoom boxes and the video controller.
//
// Each is plain data that the caller keeps, with pure functions to lay it out, find the part under
// a point, and paint it. Points and rectangles are in the coordinates of the picture that is painted;
// "screen" is that picture's bounds. Text is UTF-8. Menus, items, buttons and entries count from 1,
// as Lingo's do, and 0 is none.
package desk

import (
	"image"

	"github.com/projectionist/projectionist/internal/font"
	"github.com/projectionist/projectionist/internal/widget"
)

// Desk measures and paints. It holds only a cache of glyphs, and so belongs to one goroutine.
type Desk struct{ fonts *font.Library }

// New is cheap: the font is read when it is first used.
func New() *Desk { return &Desk{font.NewLibrary()} }

// SetJapanese takes the user's font file for the characters that the embedded fonts lack.
func (d *Desk) SetJapanese(data []byte) error { return d.fonts.SetJapanese(data) }

// The system font's line.
const (
	lineHeight = 16
	ascent     = 12
)

const dimmed widget.Color = 0x888888

func (d *Desk) system(style font.Style) *font.Font {
	return d.fonts.Font(font.Request{Name: "Chicago", Size: 12, Style: style})
}

// picture makes an image a widget.Target.
type picture struct{ *image.RGBA }

func (p picture) Fill(area image.Rectangle, c widget.Color) {
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for row := p.Pix[p.PixOffset(area.Min.X, y):][:4*area.Dx()]; len(row) >= 4; row = row[4:] {
			if c == widget.Invert {
				row[0], row[1], row[2] = ^row[0], ^row[1], ^row[2]
			} else {
				row[0], row[1], row[2], row[3] = uint8(c>>16), uint8(c>>8), uint8(c), 0xFF
			}
		}
	}
}

func penOn(dst *image.RGBA) widget.Pen { return widget.Pen{Target: picture{dst}, Clip: dst.Rect} }

// box gives a rectangle by its corner and size. With a negative side it is empty.
func box(x, y, width, height int) image.Rectangle {
	return image.Rect(x, y, x+max(width, 0), y+max(height, 0))
}

// keptInside moves a rectangle onto the screen. If it is too large, its top left shows.
func keptInside(r, screen image.Rectangle) image.Rectangle {
	x := max(min(r.Min.X, screen.Max.X-r.Dx()), screen.Min.X)
	y := max(min(r.Min.Y, screen.Max.Y-r.Dy()), screen.Min.Y)
	return box(x, y, r.Dx(), r.Dy())
}

// label draws a line in the middle of a rectangle's height, cut short with an ellipsis if it is too wide.
func label(pen widget.Pen, r image.Rectangle, f *font.Font, text string, c widget.Color) {
	if f.Width(text) > r.Dx() {
		text = text[:fitting(f, text, r.Dx()-f.Advance('…'))] + "…"
	}
	pen.Label(image.Pt(r.Min.X, r.Min.Y+(r.Dy()-lineHeight)/2+ascent), f, text, c)
}

func centeredLabel(pen widget.Pen, r image.Rectangle, f *font.Font, text string, c widget.Color) {
	r.Min.X += max(r.Dx()-f.Width(text), 0) / 2
	label(pen, r, f, text, c)
}

// fitting gives the length of the longest start of a text that is no wider than some width.
func fitting(f *font.Font, text string, width int) int {
	for at, r := range text {
		if width -= f.Advance(r); width < 0 {
			return at
		}
	}
	return len(text)
}

// shadowedBox paints a white box whose shadow lies just outside it.
func shadowedBox(pen widget.Pen, r image.Rectangle, shadow int) {
	pen.Fill(box(r.Max.X, r.Min.Y+2, shadow, r.Dy()-2+shadow), widget.Black)
	pen.Fill(box(r.Min.X+2, r.Max.Y, r.Dx()-2, shadow), widget.Black)
	pen.Box(r, widget.White)
}
