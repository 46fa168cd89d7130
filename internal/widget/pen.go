// Package widget draws what fields, buttons and the desk have in common: frames, labels and scroll bars.
package widget

import (
	"image"

	"github.com/projectionist/projectionist/assets"
	"github.com/projectionist/projectionist/internal/font"
	"github.com/projectionist/projectionist/internal/quickdraw"
)

// Color is 0xRRGGBB. A Target may give the high byte a meaning.
type Color uint32

// The colours of controls.
const (
	Black Color = 0x000000
	White Color = 0xFFFFFF
	// Invert is not painted, but inverts what is there.
	Invert Color = 1 << 31
)

// Target is a picture to draw on.
type Target interface {
	// Fill paints an area that is not empty and lies inside the pen's Clip.
	Fill(area image.Rectangle, c Color)
}

// Pen draws on a target, inside Clip. Both Origin and Clip are in the target's coordinates.
type Pen struct {
	Target Target
	Origin image.Point
	Clip   image.Rectangle
}

// At gives a pen whose 0,0 is a point of this one's.
func (p Pen) At(origin image.Point) Pen { return Pen{p.Target, p.Origin.Add(origin), p.Clip} }

// Inside gives a pen that keeps within a rectangle.
func (p Pen) Inside(r image.Rectangle) Pen {
	return Pen{p.Target, p.Origin, p.Clip.Intersect(r.Add(p.Origin))}
}

// Visible is the area in which drawing shows.
func (p Pen) Visible() image.Rectangle { return p.Clip.Sub(p.Origin) }

// Fill paints a rectangle.
func (p Pen) Fill(r image.Rectangle, c Color) {
	if r = r.Add(p.Origin).Intersect(p.Clip); !r.Empty() {
		p.Target.Fill(r, c)
	}
}

func (p Pen) span(y int, s quickdraw.Span, c Color) {
	p.Fill(image.Rectangle{Min: image.Pt(s.Left, y), Max: image.Pt(s.Right, y+1)}, c)
}

// Frame outlines a rectangle, on its inside.
func (p Pen) Frame(r image.Rectangle, width int, c Color) {
	p.FrameShape(quickdraw.RoundRect{Rect: r}, width, c)
}

// Box paints a rectangle with a thin black frame.
func (p Pen) Box(r image.Rectangle, c Color) {
	p.Fill(r, c)
	p.Frame(r, 1, Black)
}

// Rounded gives a rectangle with corners of some radius.
func Rounded(r image.Rectangle, radius int) quickdraw.RoundRect {
	return quickdraw.RoundRect{Rect: r, Corner: image.Pt(2*radius, 2*radius)}
}

// FillShape paints an oval or a rounded rectangle.
func (p Pen) FillShape(shape quickdraw.RoundRect, c Color) {
	rows := shape.Rect.Intersect(p.Visible())
	for y := rows.Min.Y; y < rows.Max.Y; y++ {
		p.span(y, shape.Row(y), c)
	}
}

// FrameShape outlines an oval or a rounded rectangle, on its inside.
func (p Pen) FrameShape(shape quickdraw.RoundRect, width int, c Color) {
	rows := shape.Rect.Intersect(p.Visible())
	for y := rows.Min.Y; y < rows.Max.Y && width > 0; y++ {
		left, right := shape.Frame(y, image.Pt(width, width))
		p.span(y, left, c)
		p.span(y, right, c)
	}
}

// Line draws a thin line that includes both ends.
func (p Pen) Line(from, to image.Point, c Color) {
	line := quickdraw.Line{From: from, To: to, Pen: image.Pt(1, 1)}
	rows := line.Bounds().Intersect(p.Visible())
	for y := rows.Min.Y; y < rows.Max.Y; y++ {
		p.span(y, line.Row(y), c)
	}
}

// The patterns of controls.
const (
	Gray      assets.Pattern = 0xAA55AA55AA55AA55
	LightGray assets.Pattern = 0x8822882288228822
)

// Stipple paints the set pixels of a pattern.
func (p Pen) Stipple(r image.Rectangle, pattern assets.Pattern, c Color) {
	r = r.Intersect(p.Visible())
	for y := r.Min.Y; y < r.Max.Y; y++ {
		for x := r.Min.X; x < r.Max.X; x++ {
			if pattern.At(x, y) {
				p.span(y, quickdraw.Span{Left: x, Right: x + 1}, c)
			}
		}
	}
}

// Triangle paints one whose tip is a pixel, pointing along one axis.
func (p Pen) Triangle(tip, pointing image.Point, length int, c Color) {
	across := image.Pt(pointing.Y*pointing.Y, pointing.X*pointing.X)
	for i := range length {
		middle := tip.Sub(pointing.Mul(i))
		p.Fill(image.Rectangle{Min: middle.Sub(across.Mul(i)), Max: middle.Add(across.Mul(i)).Add(image.Pt(1, 1))}, c)
	}
}

// Glyph draws a character with the pen on its baseline.
func (p Pen) Glyph(at image.Point, f *font.Font, r rune, c Color) {
	p = p.At(at)
	for _, s := range f.Spans(r) {
		p.span(int(s.Y), quickdraw.Span{Left: int(s.Left), Right: int(s.Right)}, c)
	}
}

// Label draws one line of UTF-8 text from a point on its baseline.
func (p Pen) Label(at image.Point, f *font.Font, text string, c Color) {
	for _, r := range text {
		if at.X > p.Visible().Max.X+f.Size {
			return
		}
		p.Glyph(at, f, r, c)
		at.X += f.Advance(r)
	}
}
