package transition

import (
	"image"

	"github.com/projectionist/projectionist/assets"
)

// Pictures holds three pictures of one size.
type Pictures[P uint8 | uint32] struct {
	Shown, Before, After []P
	Stride, Depth        int
}

// painter draws one step. Its rectangles count from the top left of the area.
type painter[P uint8 | uint32] struct {
	Pictures[P]
	corner      image.Point
	whole       image.Rectangle
	step, steps int
}

// Paint takes the shown picture from step done to a later step.
func Paint[P uint8 | uint32](e Effect, pictures Pictures[P], done, step int) {
	p := painter[P]{pictures, e.Area.Min, image.Rectangle{Max: e.Area.Size()}, step, e.Steps()}
	m := e.motion()
	switch {
	case step >= p.steps:
		p.show(p.After, p.whole)
		return
	case step <= 0:
		p.show(p.Before, p.whole)
		return
	}
	size := p.whole.Max
	full := image.Pt(size.X*m.direction.X, size.Y*m.direction.Y)
	moved := full.Mul(step).Div(p.steps)
	switch m.family {
	case wipe:
		p.show(p.After, p.whole.Add(moved.Sub(full)))
	case centerOut:
		p.show(p.After, p.inset(full.Sub(moved).Div(2)))
	case edgesIn:
		p.show(p.After, p.whole)
		p.show(p.Before, p.inset(moved.Div(2)))
	case push:
		p.slide(p.Before, moved)
		p.slide(p.After, moved.Sub(full))
	case reveal:
		p.show(p.After, p.whole)
		p.slide(p.Before, moved)
	case cover:
		p.show(p.Before, p.whole)
		p.slide(p.After, moved.Sub(full))
	case dissolve:
		p.dissolve(e.grid(p.Depth), max(done, 0))
	case patterns:
		p.pattern(assets.DissolvePattern(step))
	case blinds:
		p.blinds(m.direction)
	case checkerboard:
		p.checkerboard()
	case strips:
		p.strips(m)
	case zoom:
		p.zoom(m.backward)
	}
}

func (p *painter[P]) offset(x, y int) int { return (p.corner.Y+y)*p.Stride + p.corner.X + x }

func (p *painter[P]) inset(by image.Point) image.Rectangle {
	return image.Rectangle{Min: by, Max: p.whole.Max.Sub(by)}
}

// covered is the part of a distance that this step has reached.
func (p *painter[P]) covered(distance int) int { return distance * p.step / p.steps }

// show copies a part of a picture to its own place.
func (p *painter[P]) show(from []P, r image.Rectangle) { p.copyMoved(from, r, image.Point{}) }

// slide copies all of a picture, moved.
func (p *painter[P]) slide(from []P, by image.Point) { p.copyMoved(from, p.whole.Add(by), by) }

func (p *painter[P]) copyMoved(from []P, to image.Rectangle, by image.Point) {
	to = to.Intersect(p.whole)
	for y := to.Min.Y; y < to.Max.Y; y++ {
		copy(p.Shown[p.offset(to.Min.X, y):][:to.Dx()], from[p.offset(to.Min.X-by.X, y-by.Y):])
	}
}

func (p *painter[P]) pattern(pattern assets.Pattern) {
	for y := range p.whole.Max.Y {
		row := p.offset(0, y)
		for phase := range 8 {
			if !pattern.At(p.corner.X+phase, p.corner.Y+y) {
				continue
			}
			for x := phase; x < p.whole.Max.X; x += 8 {
				p.Shown[row+x] = p.After[row+x]
			}
		}
	}
}

func (p *painter[P]) blinds(direction image.Point) {
	size := p.whole.Max
	slat := divideUp(length(size, direction), slatCount)
	open := image.Rect(0, 0, size.X, p.covered(slat))
	if direction.X != 0 {
		open = image.Rect(0, 0, p.covered(slat), size.Y)
	}
	for i := range slatCount {
		p.show(p.After, open.Add(direction.Mul(i*slat)))
	}
}

func (p *painter[P]) checkerboard() {
	side := squareSide(p.whole.Max)
	for row := range divideUp(p.whole.Max.Y, side) {
		for column := range divideUp(p.whole.Max.X, side) {
			height := min(max(p.covered(2*side)-(row+column)%2*side, 0), side)
			p.show(p.After, image.Rect(0, 0, side, height).Add(image.Pt(column, row).Mul(side)))
		}
	}
}

func (p *painter[P]) strips(m motion) {
	size := p.whole.Max
	long := length(size, m.direction)
	wide := divideUp(size.X+size.Y-long, stripCount)
	for i := range stripCount {
		place := i
		if m.backward {
			place = stripCount - 1 - i
		}
		grown := min(max(p.covered(2*long)-i*long/stripCount, 0), long)
		strip := image.Rect(place*wide, 0, (place+1)*wide, size.Y)
		if m.direction.X != 0 {
			strip = image.Rect(0, place*wide, size.X, (place+1)*wide)
		}
		p.show(p.After, strip.Add(m.direction.Mul(grown-long)))
	}
}

func (p *painter[P]) zoom(closing bool) {
	const rectangles = 3
	p.show(p.Before, p.whole)
	for step := max(p.step-rectangles+1, 1); step <= p.step; step++ {
		in := p.steps - step
		if closing {
			in = step
		}
		r := p.inset(p.whole.Max.Mul(in).Div(2 * p.steps))
		p.invert(image.Rect(r.Min.X, r.Min.Y, r.Max.X, r.Min.Y+1))
		p.invert(image.Rect(r.Min.X, r.Max.Y-1, r.Max.X, r.Max.Y))
		p.invert(image.Rect(r.Min.X, r.Min.Y, r.Min.X+1, r.Max.Y))
		p.invert(image.Rect(r.Max.X-1, r.Min.Y, r.Max.X, r.Max.Y))
	}
}

func (p *painter[P]) invert(r image.Rectangle) {
	var ones uint32 = 0xFFFFFF
	r = r.Intersect(p.whole)
	for y := r.Min.Y; y < r.Max.Y; y++ {
		for at := p.offset(r.Min.X, y); at < p.offset(r.Max.X, y); at++ {
			p.Shown[at] = p.Before[at] ^ P(ones)
		}
	}
}
