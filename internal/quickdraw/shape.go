// Package quickdraw says which pixels QuickDraw's shapes cover, a row at a time,
// so that a shape costs only the rows that are asked for.
package quickdraw

import (
	"image"
	"math"
	"math/bits"
)

// Span is the pixels of a row from Left up to Right. It is empty unless Left < Right.
type Span struct{ Left, Right int }

// Empty reports whether the span has no pixels.
func (s Span) Empty() bool { return s.Left >= s.Right }

// Clip gives the part between two columns.
func (s Span) Clip(left, right int) Span { return Span{max(s.Left, left), min(s.Right, right)} }

// RoundRect is a rectangle whose corners are the quarters of an oval of size Corner.
// With no corner it is a plain rectangle, and with one of its own size an oval.
type RoundRect struct {
	Rect   image.Rectangle
	Corner image.Point
}

// Oval gives the oval that fills a rectangle.
func Oval(r image.Rectangle) RoundRect { return RoundRect{r, r.Size()} }

// Inset gives the inside of an outline drawn with a pen of some size.
func (s RoundRect) Inset(pen image.Point) RoundRect {
	return RoundRect{image.Rectangle{Min: s.Rect.Min.Add(pen), Max: s.Rect.Max.Sub(pen)}, s.Corner.Sub(pen.Mul(2))}
}

// Row gives the pixels of row y whose centres lie inside the shape.
func (s RoundRect) Row(y int) Span {
	r := s.Rect
	if r.Empty() || y < r.Min.Y || y >= r.Max.Y {
		return Span{}
	}
	width, height := min(s.Corner.X, r.Dx()), min(s.Corner.Y, r.Dy())
	// In half pixels, from the centre of the corner's oval.
	rise := height - 1 - 2*min(y-r.Min.Y, r.Max.Y-1-y)
	if width <= 0 || rise <= 0 {
		return Span{r.Min.X, r.Max.X}
	}
	square := func(v int) uint64 { return uint64(v) * uint64(v) }
	high, low := bits.Mul64(square(width), square(height)-square(rise))
	reach, _ := bits.Div64(high, low, square(height))
	inset := (width - root(reach)) / 2
	return Span{r.Min.X + inset, r.Max.X - inset}
}

// Frame gives the two parts of row y that an outline covers. It lies inside the shape.
func (s RoundRect) Frame(y int, pen image.Point) (left, right Span) {
	outer, inner := s.Row(y), s.Inset(pen).Row(y)
	if inner.Empty() {
		return outer, Span{}
	}
	inner = inner.Clip(outer.Left+min(pen.X, 1), outer.Right-min(pen.X, 1))
	if inner.Empty() {
		return outer, Span{}
	}
	return Span{outer.Left, inner.Left}, Span{inner.Right, outer.Right}
}

// root gives the square root, rounded down.
func root(v uint64) int {
	r := uint64(math.Sqrt(float64(v)))
	for r*r > v {
		r--
	}
	for (r+1)*(r+1) <= v {
		r++
	}
	return int(r)
}

// Line is the track of a pen that hangs below and to the right of each point from From to To.
type Line struct{ From, To, Pen image.Point }

// Bounds gives a rectangle that holds the line.
func (l Line) Bounds() image.Rectangle {
	r := image.Rectangle{Min: l.From, Max: l.To}.Canon()
	r.Max = r.Max.Add(l.Pen)
	return r
}

// Row gives the pixels that the line covers in row y.
func (l Line) Row(y int) Span {
	top, bottom := l.From, l.To
	if top.Y > bottom.Y {
		top, bottom = bottom, top
	}
	first, last := max(y-l.Pen.Y+1, top.Y)-top.Y, min(y, bottom.Y)-top.Y
	if first > last || l.Pen.X <= 0 {
		return Span{}
	}
	across, down := int64(max(bottom.X-top.X, top.X-bottom.X))+1, int64(bottom.Y-top.Y)+1
	// How far the pen has gone across on entering the first row and on leaving the last.
	var from, to int
	if across > down {
		from, to = int((2*int64(first)*across+down)/(2*down)), int((2*int64(last+1)*across+down)/(2*down))-1
	} else {
		from, to = int((2*int64(first)+1)*across/(2*down)), int((2*int64(last)+1)*across/(2*down))
	}
	if bottom.X < top.X {
		from, to = -to, -from
	}
	return Span{top.X + from, top.X + to + l.Pen.X}
}
