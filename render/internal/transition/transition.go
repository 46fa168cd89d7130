// Package transition paints the steps of Director's 52 transitions.
package transition

import (
	"image"

	"github.com/projectionist/projectionist/assets"
	"github.com/projectionist/projectionist/score"
)

// Effect is one transition over one area.
type Effect struct {
	Kind  score.TransitionKind
	Chunk int
	Area  image.Rectangle
}

// family is a way of painting that several kinds share.
type family uint8

const (
	cut family = iota
	wipe
	centerOut
	edgesIn
	push
	reveal
	cover
	dissolve
	patterns
	blinds
	checkerboard
	strips
	zoom
)

// The kinds that need telling apart within their family.
const (
	pixelsFast     = 23
	boxyRectangles = 24
	boxySquares    = 25
	randomRows     = 27
	randomColumns  = 28
	bitsFast       = 50
	bitsSlow       = 52
)

// motion is what a kind does. Its direction is that of the movement, or the axes on which there is any.
type motion struct {
	family    family
	direction image.Point
	backward  bool // strips build leftwards or upwards; a zoom closes
}

func (e Effect) motion() motion {
	up, down, left, right := image.Pt(0, -1), image.Pt(0, 1), image.Pt(-1, 0), image.Pt(1, 0)
	upLeft, upRight, downLeft, downRight := up.Add(left), up.Add(right), down.Add(left), down.Add(right)
	kind := int(e.Kind)
	among := func(f family, index int, directions ...image.Point) motion {
		return motion{family: f, direction: directions[index]}
	}
	switch {
	case kind < 1 || kind > 52 || e.Area.Empty():
		return motion{}
	case kind <= 4:
		return among(wipe, kind-1, right, left, down, up)
	case kind <= 10:
		return among(centerOut+family(kind-5)%2, (kind-5)/2, right, down, downRight)
	case kind <= 14:
		return among(push, kind-11, left, right, down, up)
	case kind <= 22:
		return among(reveal, kind-15, up, upRight, right, downRight, down, downLeft, left, upLeft)
	case kind == 26:
		return motion{family: patterns}
	case kind <= 28 || kind >= 50:
		return motion{family: dissolve}
	case kind <= 36:
		return among(cover, kind-29, down, downLeft, downRight, left, right, up, upLeft, upRight)
	case kind == 37:
		return motion{family: blinds, direction: down}
	case kind == 38:
		return motion{family: checkerboard}
	case kind <= 46:
		m := among(strips, (kind-39)/2, up, right, left, down)
		m.backward = kind == 39 || kind == 42 || kind == 44 || kind == 45
		return m
	case kind <= 48:
		return motion{family: zoom, direction: downRight, backward: kind == 48}
	}
	return motion{family: blinds, direction: right}
}

const (
	slatCount     = 12
	stripCount    = 16
	squareCount   = 16
	dissolveSteps = 64
)

func divideUp(a, b int) int { return (a + b - 1) / b }

// length is the side of an area along a direction; for a diagonal, the shorter.
func length(size, direction image.Point) int {
	switch {
	case direction.Y == 0:
		return size.X
	case direction.X == 0:
		return size.Y
	}
	return min(size.X, size.Y)
}

func squareSide(size image.Point) int { return divideUp(max(size.X, size.Y), squareCount) }

// Steps is the number of pictures after the old one.
func (e Effect) Steps() int {
	m, size := e.motion(), e.Area.Size()
	distance := length(size, m.direction)
	switch m.family {
	case cut:
		return 1
	case patterns:
		return assets.DissolveSteps
	case dissolve:
		// Not the cells of bits, whose number depends on the depth.
		grid := e.grid(8)
		return min(dissolveSteps, grid.columns*grid.rows)
	case centerOut, edgesIn, zoom:
		distance /= 2
	case blinds:
		distance = divideUp(distance, slatCount)
	case checkerboard:
		distance = 2 * squareSide(size)
	case strips:
		distance *= 2
	}
	return max(distance/e.Chunk, 1)
}

// Fast reports whether the effect ignores its duration.
func (e Effect) Fast() bool { return e.Kind == pixelsFast || e.Kind == bitsFast }
