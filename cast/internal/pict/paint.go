package pict

import (
	"errors"
	"image"
)

// area is a set of pixels. Its row function appends the left and right edge of each run of a row, in order.
type area struct {
	bounds image.Rectangle
	row    func(edges []int, y int) []int
}

func rectArea(r image.Rectangle) area {
	return area{r, func(edges []int, _ int) []int { return append(edges, r.Min.X, r.Max.X) }}
}

// intersect appends the runs that two rows share.
func intersect(out, a, b []int) []int {
	for len(a) >= 2 && len(b) >= 2 {
		if left, right := max(a[0], b[0]), min(a[1], b[1]); left < right {
			out = append(out, left, right)
		}
		if a[1] < b[1] {
			a = a[2:]
		} else {
			b = b[2:]
		}
	}
	return out
}

// eachRun visits the runs of an area that lie in the frame and the clip region.
func (d *decoder) eachRun(a area, visit func(run []uint32, x, y int)) {
	bounds := a.bounds.Intersect(image.Rectangle{Max: d.Size})
	const rowCost = 16
	for y := bounds.Min.Y; y < bounds.Max.Y && !d.hidden; y++ {
		d.spans = a.row(d.spans[:0], y)
		edges, cost := d.spans, rowCost+len(d.spans)
		if d.clip != nil {
			clip := d.clip.edges(y)
			d.clipped = intersect(d.clipped[:0], edges, clip)
			edges, cost = d.clipped, cost+len(clip)
		}
		for ; len(edges) >= 2; edges = edges[2:] {
			if left, right := max(edges[0], bounds.Min.X), min(edges[1], bounds.Max.X); left < right {
				visit(d.RGB[y*d.Size.X:][left:right], left, y)
				cost += right - left
			}
		}
		if !d.spend(cost) {
			return
		}
	}
}

const solid = ^uint64(0)

// pattern is 8 × 8 bits, or else a small picture in colour.
type pattern struct {
	bits   uint64
	colors *Picture
}

func (p pattern) at(x, y int) uint32 {
	if c := p.colors; c != nil {
		return c.RGB[y%c.Size.Y*c.Size.X+x%c.Size.X]
	}
	if p.bits<<(y&7*8+x&7)>>63 != 0 {
		return black
	}
	return white
}

func (d *decoder) readPattern(colored bool) pattern {
	const oneColor, longestSide = 2, 512
	kind := 0
	if colored {
		kind = d.r.S16()
	}
	p := pattern{bits: uint64(d.r.U32())<<32 | uint64(d.r.U32())}
	switch {
	case !colored:
	case kind == oneColor:
		p.colors = &Picture{image.Pt(1, 1), []uint32{d.readRGB()}}
	default:
		m := d.readPixMap(true)
		if size := m.bounds.Size(); size.X > longestSide || size.Y > longestSide {
			d.fail(errors.New("its pattern is too large"))
		}
		colors := &Picture{Size: m.bounds.Size()}
		d.eachRow(m, true, func(row []uint32, _ int) { colors.RGB = append(colors.RGB, row...) })
		if d.err == nil && len(colors.RGB) > 0 {
			p.colors = colors
		}
	}
	return p
}

// paint fills an area with a pattern, which is anchored to the frame.
func (d *decoder) paint(a area, p pattern, m mode) {
	t := d.transfer(m, p.colors == nil)
	if p.colors != nil && t.mode == srcCopy {
		t.fore, t.back = black, white
	}
	d.eachRun(a, func(run []uint32, x, y int) {
		for i, dst := range run {
			run[i] = t.apply(dst, p.at(x+i, y))
		}
	})
}
