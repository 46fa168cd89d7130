package render

import "image"

// TextHeight is the height of all the lines.
func (b *TextBox) TextHeight() int { return b.lines.Height() }

// Caret gives the rectangle, one pixel wide and a line high, of a position.
func (b *TextBox) Caret(position, scroll int) image.Rectangle {
	return b.lines.Caret(position).Add(b.origin(scroll))
}
