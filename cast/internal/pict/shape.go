package pict

import (
	"image"
	"math"
	"slices"

	"github.com/projectionist/projectionist/internal/binread"
	"github.com/projectionist/projectionist/internal/exact"
	"github.com/projectionist/projectionist/internal/quickdraw"
)

type pen struct {
	at, size image.Point
	mode     mode
	pattern  pattern
}

// A shape's opcode is its kind, plus sameShape if it has the outline of the last, plus a verb.
const (
	rectShape      opcode = 0x30
	roundRectShape opcode = 0x40
	ovalShape      opcode = 0x50
	arcShape       opcode = 0x60
	polygonShape   opcode = 0x70
	regionShape    opcode = 0x80

	sameShape opcode = 8

	frameVerb  opcode = 0
	paintVerb  opcode = 1
	eraseVerb  opcode = 2
	invertVerb opcode = 3
	fillVerb   opcode = 4
)

// penSize is in pixels. Scaling never makes a pen vanish.
func (d *decoder) penSize() image.Point {
	if d.pen.size.X <= 0 || d.pen.size.Y <= 0 {
		return image.Point{}
	}
	size := d.mapSize(d.pen.size)
	return image.Pt(max(size.X, 1), max(size.Y, 1))
}

func (d *decoder) drawLine(op opcode) {
	if op == opLine || op == opShortLine {
		d.pen.at = d.r.Point()
	}
	from := d.pen.at
	if op <= opLineFrom {
		d.pen.at = d.r.Point()
	} else {
		d.pen.at = from.Add(image.Pt(int(int8(d.r.U8())), int(int8(d.r.U8()))))
	}
	d.stroke(d.mapPoint(from), d.mapPoint(d.pen.at))
}

func (d *decoder) stroke(from, to image.Point) {
	line := quickdraw.Line{From: from, To: to, Pen: d.penSize()}
	d.paint(area{line.Bounds(), func(edges []int, y int) []int { return appendSpans(edges, line.Row(y)) }}, d.pen.pattern, d.pen.mode)
}

func appendSpans(edges []int, spans ...quickdraw.Span) []int {
	for _, s := range spans {
		if !s.Empty() {
			edges = append(edges, s.Left, s.Right)
		}
	}
	return edges
}

func (d *decoder) drawShape(op opcode) {
	kind, verb := op&0xF0, op&7
	if op&sameShape == 0 {
		d.readOutline(kind)
	}
	var a area
	switch {
	case kind == polygonShape && verb == frameVerb:
		for i := 1; i < len(d.polygon) && d.spend(16); i++ {
			d.stroke(d.polygon[i-1], d.polygon[i])
		}
	case kind == polygonShape:
		a = d.polygonArea()
	case kind == regionShape && d.region == nil:
	case kind == regionShape && verb == frameVerb:
		a = d.frameRegion(d.region, d.penSize())
	case kind == regionShape:
		a = d.region.area()
	default:
		a = d.roundedArea(kind, verb == frameVerb)
	}
	switch verb {
	case frameVerb, paintVerb:
		d.paint(a, d.pen.pattern, d.pen.mode)
	case eraseVerb:
		d.paint(a, d.erase, patCopy)
	case invertVerb:
		d.paint(a, pattern{bits: solid}, patXor)
	case fillVerb:
		d.paint(a, d.fill, patCopy)
	}
}

func (d *decoder) readOutline(kind opcode) {
	switch kind {
	case regionShape:
		d.region = d.mapRegion(d.sizedData())
	case polygonShape:
		points := binread.Big(d.sizedData())
		points.Skip(8) // its bounds
		for d.polygon = d.polygon[:0]; points.Left() >= 4; {
			d.polygon = append(d.polygon, d.mapPoint(points.Point()))
		}
	default:
		d.rect = d.r.Rect()
	}
}

func (d *decoder) roundedArea(kind opcode, framed bool) area {
	shape, pen := quickdraw.RoundRect{Rect: d.mapRect(d.rect)}, d.penSize()
	switch kind {
	case roundRectShape:
		shape.Corner = d.mapSize(d.corner)
	case ovalShape, arcShape:
		shape = quickdraw.Oval(shape.Rect)
	}
	a := area{shape.Rect, func(edges []int, y int) []int {
		if !framed {
			return appendSpans(edges, shape.Row(y))
		}
		left, right := shape.Frame(y, pen)
		return appendSpans(edges, left, right)
	}}
	if kind == arcShape {
		start := d.r.S16()
		return d.wedge(a, start, d.r.S16())
	}
	return a
}

// wedge keeps the part of an area between two angles. They run clockwise from the top,
// and are stretched with the bounds, so that 45° always points at the corner.
func (d *decoder) wedge(a area, start, sweep int) area {
	if sweep < 0 {
		start, sweep = start+sweep, -sweep
	}
	if sweep == 0 {
		return area{}
	}
	if sweep >= 360 {
		return a
	}
	// past reports whether a pixel lies within half a turn clockwise of an angle.
	past := func(degrees int) func(x, y int) bool {
		const unit = 1 << 12
		radians := float64(degrees) * math.Pi / 180
		dx, dy := int64(math.Round(exact.Sin(radians)*unit)), -int64(math.Round(exact.Cos(radians)*unit))
		dx, dy = dx*int64(a.bounds.Dx()), dy*int64(a.bounds.Dy())
		center := a.bounds.Min.Add(a.bounds.Max)
		return func(x, y int) bool { return dx*int64(2*y+1-center.Y) >= dy*int64(2*x+1-center.X) }
	}
	begun, ended := past(start), past(start+sweep)
	return area{a.bounds, func(edges []int, y int) []int {
		for row := intersect(nil, a.row(nil, y), []int{0, d.Size.X}); len(row) >= 2 && d.spend(row[1]-row[0]); row = row[2:] {
			for x := row[0]; x < row[1]; x++ {
				if after, before := begun(x, y), !ended(x, y); after && before || sweep > 180 && (after || before) {
					edges = append(edges, x, x+1)
				}
			}
		}
		return edges
	}}
}

// polygonArea has the pixels with an odd number of sides to their left.
func (d *decoder) polygonArea() area {
	var bounds image.Rectangle
	for _, p := range d.polygon {
		bounds = bounds.Union(image.Rectangle{Min: p, Max: p.Add(image.Pt(1, 1))})
	}
	d.spend(len(d.polygon))
	return area{bounds, func(edges []int, y int) []int {
		for i, a := range d.polygon {
			b := d.polygon[(i+1)%len(d.polygon)]
			if a.Y > b.Y {
				a, b = b, a
			}
			if a.Y <= y && y < b.Y {
				edges = append(edges, a.X+scale(2*(y-a.Y)+1, b.X-a.X, 2*(b.Y-a.Y)))
			}
		}
		d.spend(len(d.polygon) + 8*len(edges))
		slices.Sort(edges)
		return edges
	}}
}
