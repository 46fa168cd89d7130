package render

import (
	"image"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/internal/charset"
	"github.com/projectionist/projectionist/internal/widget"
	"github.com/projectionist/projectionist/render/internal/text"
)

// TextBox is a field or button, laid out. It never changes. Points count from its top left,
// and positions are byte offsets into its text, from 0.
type TextBox struct {
	field cast.Field
	lines *text.Lines
	view  image.Rectangle // where the text shows
	frame image.Rectangle // all but the shadow
	bar   image.Rectangle // empty unless it scrolls

	digest        digest
	blackAndWhite bool
}

// TextLook is the passing state of a field or button.
type TextLook struct {
	Scroll           int  // pixels; held to ScrollLimit
	SelStart, SelEnd int  // shown inverted if they differ
	Caret            bool // show the caret at SelStart, if nothing is selected
	Pressed, Hilite  bool // of a button
	CheckBoxType     uint8
	PressedPart      ScrollPart
}

// Layout breaks a member's text into lines. Field.Button makes it a button.
//
// Field.TextHeight is the height that Director gave the member's text. Where a stand-in font
// would need more lines, and a slightly smaller one would not, the smaller one is used.
func (f *Fonts) Layout(content cast.Text, field cast.Field, table FontTable) *TextBox {
	const mostSqueeze = 2
	source := text.Source{
		Bytes: content.Chars, ShiftJIS: table.Charset == charset.ShiftJIS,
		Width: min(max(field.Rect.Dx(), 0), farthest), Align: field.Align, NoWrap: field.NoWrap,
	}
	var standIns bool
	source.Runs, standIns = f.runs(content, table, 0)
	lines := text.Layout(source)
	// Text that is being typed must not change its size from one key to the next.
	if standIns && !field.Editable && field.TextHeight > 0 && lines.Height() <= 2*field.TextHeight {
		for squeeze := 1; squeeze <= mostSqueeze && lines.Height() > field.TextHeight; squeeze++ {
			smaller := source
			smaller.Runs, _ = f.runs(content, table, squeeze)
			if tried := text.Layout(smaller); tried.Height() <= field.TextHeight {
				source, lines = smaller, tried
			}
		}
	}
	b := &TextBox{field: field, lines: lines}
	b.measure(source.Width)
	b.identify(source)
	return b
}

const (
	pushButtonInset = 2
	checkBoxIndent  = 16
)

func (b *TextBox) measure(width int) {
	field := &b.field
	height := b.lines.Height()
	switch {
	case field.Button != 0:
		height = max(height, field.Rect.Dy())
	case field.Box == cast.AdjustToFit:
	case field.BoxHeight > 0:
		height = field.BoxHeight
	case field.Rect.Dy() > 0:
		height = field.Rect.Dy()
	}
	b.view = image.Rect(0, 0, width, min(height, farthest))
	border, margin := int(field.Border), int(field.Margin)
	before, around := image.Pt(border+margin, border+margin/2), image.Pt(2*border+2*margin, 2*border+margin)
	switch field.Button {
	case 0:
	case cast.CheckBox, cast.RadioButton:
		before, around, field.BoxShadow = image.Pt(checkBoxIndent, 0), image.Pt(checkBoxIndent, 0), 0
	default:
		before, around, field.BoxShadow = image.Pt(pushButtonInset, pushButtonInset), image.Pt(2*pushButtonInset, 2*pushButtonInset), 0
	}
	b.frame.Max, b.view = b.view.Max.Add(around), b.view.Add(before)
	if field.Box == cast.Scrolling && field.Button == 0 {
		b.bar = image.Rect(b.frame.Max.X, 0, b.frame.Max.X+widget.BarWidth, b.frame.Max.Y)
		b.frame.Max.X = b.bar.Max.X
	}
}

func (b *TextBox) identify(source text.Source) {
	plain := func(c widget.Color) bool { return c == widget.Black || c == widget.White }
	field, back := &b.field, colorOf(b.field.Back)
	d := emptyDigest.withBytes([]byte(source.Bytes)).withRect(b.view).withRect(b.frame).withRect(b.bar).with(uint64(back)).
		withBytes([]byte{field.Border, field.BoxShadow, field.TextShadow, byte(field.Align), byte(field.Button)}).
		withFlags(field.NoWrap, source.ShiftJIS)
	b.blackAndWhite = plain(back)
	for _, run := range source.Runs {
		d = d.withBytes([]byte(run.Font.Identity)).withPair(run.Start, int(run.Color)).withPair(run.Height, run.Ascent).with(uint64(run.Chars[0xFF]))
		b.blackAndWhite = b.blackAndWhite && plain(run.Color)
	}
	b.digest = d
}

// Size is the outer size, with border, margin, shadow and scroll bar.
func (b *TextBox) Size() image.Point {
	return b.frame.Max.Add(image.Pt(int(b.field.BoxShadow), int(b.field.BoxShadow)))
}

// Overflows reports whether the text is higher than the box shows.
func (b *TextBox) Overflows() bool { return b.ScrollLimit() > 0 }

// NeedsFont reports whether it holds Japanese characters for which there is no font.
func (b *TextBox) NeedsFont() bool { return b.lines.Lacking }

// Bytes is about the memory that it holds.
func (b *TextBox) Bytes() int { return b.lines.Bytes() + 512 }

// origin is the top left of the first line.
func (b *TextBox) origin(scroll int) image.Point { return b.view.Min.Sub(image.Pt(0, b.held(scroll))) }

// CharAt gives the position of the character under a point, or false if there is none.
// Beside a line, it is the nearest character of that line.
func (b *TextBox) CharAt(p image.Point, scroll int) (int, bool) {
	if !p.In(b.frame) || p.In(b.bar) || p.Y < b.view.Min.Y || p.Y >= b.view.Max.Y {
		return 0, false
	}
	return b.lines.CharAt(p.Sub(b.origin(scroll)))
}

// PositionAt gives the position between characters that is nearest to a point, for a click or a drag.
func (b *TextBox) PositionAt(p image.Point, scroll int) int {
	if p.In(b.frame) { // a click in the margin is on the line beside it
		p.Y = max(min(p.Y, b.view.Max.Y-1), b.view.Min.Y)
	}
	return b.lines.PositionAt(p.Sub(b.origin(scroll)))
}

// LinesAway gives the position some lines below another, or above it if lines is negative.
func (b *TextBox) LinesAway(position, lines int) int { return b.lines.LinesAway(position, lines) }
