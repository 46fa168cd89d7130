package text

import (
	"image"

	"github.com/projectionist/projectionist/internal/widget"
)

// near gives the lines that come within some distance of what a pen can show.
func (l *Lines) near(pen widget.Pen, distance int) []line {
	visible := pen.Visible()
	if visible.Empty() {
		return nil
	}
	return l.lines[l.lineAt(visible.Min.Y-distance) : l.lineAt(visible.Max.Y+distance)+1]
}

// paintLimit bounds the area of the glyphs of one painting: eight times the largest stage.
// Only text that is piled on itself, by damaged line heights or advances, comes near it.
const paintLimit = 1 << 27

// Paint draws the glyphs in their runs' colours.
func (l *Lines) Paint(pen widget.Pen) {
	const spanCost = 8
	visible, work := pen.Visible(), 0
	for _, ln := range l.near(pen, l.reach) {
		at := image.Pt(ln.left, ln.top+ln.Ascent)
		for _, c := range l.cells[ln.start:ln.end] {
			if at.X > visible.Max.X+l.reach {
				break
			}
			if run := &l.runs[c.run]; c.char != secondByte && at.X+int(c.advance)+l.reach > visible.Min.X {
				pen.Glyph(at, run.Font, c.char, run.Color)
				if work += run.Font.Size*run.Font.Size + spanCost*len(run.Font.Spans(c.char)); work > paintLimit {
					return
				}
			}
			at.X += int(c.advance)
		}
	}
}

// FillCells paints the rectangles that the characters stand in.
func (l *Lines) FillCells(pen widget.Pen, c widget.Color) {
	for _, ln := range l.near(pen, 0) {
		pen.Fill(image.Rect(ln.left, ln.top, l.across(ln, ln.end), ln.top+ln.Height), c)
	}
}

// InvertRange shows a selection. Where it goes on past a line, it reaches the edge.
func (l *Lines) InvertRange(pen widget.Pen, from, to int) {
	for _, ln := range l.near(pen, 0) {
		if to <= ln.start || from >= ln.end {
			continue
		}
		left, right := l.across(ln, from), l.across(ln, to)
		if from <= ln.start {
			left = 0
		}
		if to >= ln.end && (ln.end < len(l.cells) || l.returns(ln)) {
			right = max(l.width, left)
		}
		pen.Fill(image.Rect(left, ln.top, right, ln.top+ln.Height), widget.Invert)
	}
}
