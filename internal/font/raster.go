package font

import (
	"cmp"
	"image"
	"slices"
)

// Outlines are in 256ths of a pixel, with y running down.
const (
	unitBits = 8
	unit     = 1 << unitBits
	half     = unit / 2

	// thinnest is the width below which a stroke that covers no pixel's centre is let go.
	thinnest = unit / 4
	// maxCrossings bounds the work on a damaged glyph. A dense kanji at MaxSize has about 12,000.
	maxCrossings = 1 << 16
)

// path is an outline cut into straight edges.
type path struct {
	edges      [][2]image.Point
	start, pen image.Point
}

func (p *path) moveTo(to image.Point) {
	p.lineTo(p.start)
	p.start, p.pen = to, to
}

func (p *path) lineTo(to image.Point) {
	if to != p.pen && len(p.edges) < maxCrossings {
		p.edges = append(p.edges, [2]image.Point{p.pen, to})
	}
	p.pen = to
}

// curveTo follows a Bézier curve through two or three more control points.
func (p *path) curveTo(controls ...image.Point) {
	const steps = 8
	from := p.pen
	for step := 1; step <= steps; step++ {
		points := [4]image.Point{from}
		copy(points[1:], controls)
		divisor := 1
		for n := len(controls); n > 0; n-- {
			for i := range n {
				points[i] = points[i].Mul(steps - step).Add(points[i+1].Mul(step))
			}
			divisor *= steps
		}
		p.lineTo(points[0].Div(divisor))
	}
}

// fill marks the pixels whose centres the outline winds round, within some ems of the pen.
// A stroke that slips between two centres still gets a pixel, as in TrueType's dropout control.
func (p *path) fill(size int) *image.Alpha {
	p.lineTo(p.start)
	var bounds image.Rectangle
	for _, edge := range p.edges {
		x, y := edge[0].X>>unitBits, edge[0].Y>>unitBits
		bounds = bounds.Union(image.Rect(x, y, x+1, y+1))
	}
	picture := image.NewAlpha(bounds.Intersect(image.Rect(-size, -2*size, 3*size, size)))
	same := func(q image.Point) image.Point { return q }
	turned := func(q image.Point) image.Point { return image.Pt(q.Y, q.X) }
	rows, columns := p.strokes(picture.Rect, same), p.strokes(picture.Rect, turned)
	// Either scan alone misses the centres that lie exactly on an edge along it.
	keepCovered(picture, rows, same)
	keepCovered(picture, columns, turned)
	keepThin(picture, rows, same)
	keepThin(picture, columns, turned)
	return picture
}

// stroke is where the line through the centres of one row lies inside the outline.
type stroke struct{ line, from, to int }

func (s stroke) first() int { return (s.from + half - 1) >> unitBits }
func (s stroke) end() int   { return (s.to + half) >> unitBits }

// strokes scans the rows of the outline as turn shows it.
func (p *path) strokes(bounds image.Rectangle, turn func(image.Point) image.Point) []stroke {
	type crossing struct{ line, at, winding int }
	var crossings []crossing
	top, bottom := turn(bounds.Min).Y, turn(bounds.Max).Y
	for _, edge := range p.edges {
		a, b, winding := turn(edge[0]), turn(edge[1]), 1
		if a.Y > b.Y {
			a, b, winding = b, a, -1
		}
		for line := max((a.Y+half-1)>>unitBits, top); line < bottom && line*unit+half < b.Y; line++ {
			at := a.X + int(int64(b.X-a.X)*int64(line*unit+half-a.Y)/int64(b.Y-a.Y))
			crossings = append(crossings, crossing{line, at, winding})
		}
		if len(crossings) > maxCrossings {
			return nil
		}
	}
	slices.SortFunc(crossings, func(a, b crossing) int {
		return cmp.Or(a.line-b.line, a.at-b.at, a.winding-b.winding)
	})
	var strokes []stroke
	from, winding := 0, 0
	for _, c := range crossings {
		if winding == 0 {
			from = c.at
		}
		if winding += c.winding; winding == 0 {
			strokes = append(strokes, stroke{c.line, from, c.at})
		}
	}
	return strokes
}

func keepCovered(picture *image.Alpha, strokes []stroke, turn func(image.Point) image.Point) {
	first, end := turn(picture.Rect.Min).X, turn(picture.Rect.Max).X
	for _, s := range strokes {
		for x := max(s.first(), first); x < min(s.end(), end); x++ {
			mark(picture, turn(image.Pt(x, s.line)))
		}
	}
}

func keepThin(picture *image.Alpha, strokes []stroke, turn func(image.Point) image.Point) {
	for _, s := range strokes {
		at := func(x int) image.Point { return turn(image.Pt(x, s.line)) }
		if s.first() >= s.end() && s.to-s.from >= thinnest && !marked(picture, at(s.first()-1)) && !marked(picture, at(s.first())) {
			mark(picture, at((s.from+s.to)/2>>unitBits))
		}
	}
}
