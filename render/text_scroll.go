package render

import (
	"image"

	"github.com/projectionist/projectionist/internal/widget"
)

// ScrollPart is a part of a field's scroll bar.
type ScrollPart uint8

// The parts of a scroll bar.
const (
	NoScrollPart = ScrollPart(widget.NoPart)
	LineUp       = ScrollPart(widget.LineUp)
	PageUp       = ScrollPart(widget.PageUp)
	Thumb        = ScrollPart(widget.Thumb)
	PageDown     = ScrollPart(widget.PageDown)
	LineDown     = ScrollPart(widget.LineDown)
)

// ScrollLimit is the greatest useful scroll.
func (b *TextBox) ScrollLimit() int { return max(b.lines.Height()-b.view.Dy(), 0) }

func (b *TextBox) held(scroll int) int { return min(max(scroll, 0), b.ScrollLimit()) }

func (b *TextBox) scrollBar(scroll int) widget.ScrollBar {
	return widget.ScrollBar{Rect: b.bar, Value: scroll, Limit: b.ScrollLimit()}
}

// ScrollToShow gives the scroll nearest to the present one at which a position is in view.
func (b *TextBox) ScrollToShow(position, scroll int) int {
	caret := b.lines.Caret(position)
	return b.held(min(max(scroll, caret.Max.Y-b.view.Dy()), caret.Min.Y))
}

// ScrollPartAt gives the part of the scroll bar under a point.
func (b *TextBox) ScrollPartAt(p image.Point, scroll int) ScrollPart {
	return ScrollPart(b.scrollBar(scroll).PartAt(p))
}

// Scrolled gives the scroll after one step of a press on a part. For the thumb, p is the pointer.
func (b *TextBox) Scrolled(part ScrollPart, p image.Point, scroll int) int {
	top := b.held(scroll)
	if part == LineUp {
		top--
	}
	line := b.lines.LineHeightAt(top)
	return b.scrollBar(scroll).Stepped(widget.Part(part), p, line, max(b.view.Dy()/line-1, 1)*line)
}
