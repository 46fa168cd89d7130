package render

import (
	"image"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/internal/charset"
)

// Fonts finds the typeface for a font's name: one that the title brought, or else an embedded stand-in.
type Fonts struct{}

// NewFonts gives the stand-ins. Each is read when it is first used.
func NewFonts() *Fonts { return &Fonts{} }

// FontTable is what a movie says about its text.
type FontTable struct {
	Fonts   map[cast.FontID]cast.Font // an id that is missing is one of the Mac's standard numbers
	FontMap string                    // the text of FXmp, if any
	Charset charset.Set
}

// Font gives what an id stands for.
func (t FontTable) Font(id cast.FontID) cast.Font { return t.Fonts[id] }

// Metrics gives the line height and ascent for a run whose font or size Lingo has set.
func (f *Fonts) Metrics(font cast.Font, size int) (height, ascent int) { return size * 4 / 3, size }

// Layout breaks a member's text into lines. Field.Button makes it a button.
func (f *Fonts) Layout(content cast.Text, field cast.Field, table FontTable) *TextBox {
	return &TextBox{}
}

// TextBox is a field or button, laid out. It never changes. Points count from its top left,
// and positions are byte offsets into its text, from 0.
type TextBox struct {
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

// ScrollPart is a part of a field's scroll bar.
type ScrollPart uint8

// The parts of a scroll bar.
const (
	NoScrollPart ScrollPart = iota
	LineUp
	PageUp
	Thumb
	PageDown
	LineDown
)

// Size is the outer size, with border, margin, shadow and scroll bar.
func (b *TextBox) Size() image.Point { return image.Point{} }

// TextHeight is the height of all the lines.
func (b *TextBox) TextHeight() int { return 0 }

// Overflows reports whether the text is higher than the box shows.
func (b *TextBox) Overflows() bool { return b.ScrollLimit() > 0 }

// NeedsFont reports whether it holds Japanese characters for which there is no font.
func (b *TextBox) NeedsFont() bool { return false }

// Bytes is about the memory that it holds.
func (b *TextBox) Bytes() int { return 0 }

// CharAt gives the position of the character under a point, or false if there is none.
func (b *TextBox) CharAt(p image.Point, scroll int) (int, bool) { return 0, false }

// PositionAt gives the position between characters that is nearest to a point, for a click or a drag.
func (b *TextBox) PositionAt(p image.Point, scroll int) int { return 0 }

// Caret gives the rectangle, one pixel wide and a line high, of a position.
func (b *TextBox) Caret(position, scroll int) image.Rectangle { return image.Rectangle{} }

// LinesAway gives the position some lines below another, or above it if lines is negative.
func (b *TextBox) LinesAway(position, lines int) int { return 0 }

// ScrollLimit is the greatest useful scroll.
func (b *TextBox) ScrollLimit() int { return 0 }

// ScrollToShow gives the scroll nearest to the present one at which a position is in view.
func (b *TextBox) ScrollToShow(position, scroll int) int { return 0 }

// ScrollPartAt gives the part of the scroll bar under a point.
func (b *TextBox) ScrollPartAt(p image.Point, scroll int) ScrollPart { return 0 }

// Scrolled gives the scroll after one step of a press on a part. For the thumb, p is the pointer.
func (b *TextBox) Scrolled(part ScrollPart, p image.Point, scroll int) int { return 0 }
