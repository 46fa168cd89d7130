package text

import (
	"image"
	"sort"
)

// lineAt gives the line at a height; above the text it is the first, and below it the last.
func (l *Lines) lineAt(y int) int {
	return sort.Search(len(l.lines)-1, func(i int) bool { return l.lines[i+1].top > y })
}

// lineOf gives the line of a position. One at a break belongs to the later line.
func (l *Lines) lineOf(position int) int {
	return sort.Search(len(l.lines)-1, func(i int) bool { return l.lines[i].end > position })
}

// across gives the x of a position, held to a line.
func (l *Lines) across(ln line, position int) int {
	x := ln.left
	for _, c := range l.cells[ln.start:min(max(position, ln.start), ln.end)] {
		x += int(c.advance)
	}
	return x
}

// LineHeightAt is the height of the line at some y.
func (l *Lines) LineHeightAt(y int) int { return l.lines[l.lineAt(y)].Height }

// CharAt gives the character under a point. Beside a line it is the nearest of that line;
// below the last there is none.
func (l *Lines) CharAt(p image.Point) (int, bool) {
	ln := l.lines[l.lineAt(p.Y)]
	if p.Y < 0 || p.Y >= l.Height() || ln.start == ln.end {
		return 0, false
	}
	x, found := ln.left, ln.start
	for at := ln.start; at < ln.end && x <= p.X; at++ {
		if l.cells[at].char != secondByte {
			found = at
		}
		x += int(l.cells[at].advance)
	}
	return found, true
}

// PositionAt gives the position between characters that is nearest to a point.
func (l *Lines) PositionAt(p image.Point) int {
	switch {
	case p.Y < 0:
		return 0
	case p.Y >= l.Height():
		return len(l.cells)
	}
	return l.nearest(l.lineAt(p.Y), p.X)
}

func (l *Lines) nearest(index, x int) int {
	ln := l.lines[index]
	left, last := ln.left, ln.start
	for at := ln.start; at < ln.end; at++ {
		c := l.cells[at]
		if c.char == secondByte {
			continue
		}
		if x < left+(int(c.advance)+1)/2 {
			return at
		}
		left, last = left+int(c.advance), at
	}
	if index == len(l.lines)-1 {
		return ln.end
	}
	return last
}

// Caret gives the rectangle of the caret at a position, just left of the character there.
func (l *Lines) Caret(position int) image.Rectangle {
	ln := l.lines[l.lineOf(position)]
	x := min(l.across(ln, position), max(l.width, 1)) - 1
	return image.Rect(x, ln.top, x+1, ln.top+ln.Height)
}

// LinesAway gives the position some lines below another, or above it if lines is negative.
func (l *Lines) LinesAway(position, lines int) int {
	from := l.lineOf(position)
	switch {
	case lines < -from:
		return 0
	case lines >= len(l.lines)-from:
		return len(l.cells)
	}
	return l.nearest(from+lines, l.across(l.lines[from], position))
}
