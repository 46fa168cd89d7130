// Package transition paints the steps of Director's 52 transitions.
package transition

import (
	"image"

	"github.com/projectionist/projectionist/score"
)

// Effect is one transition over one area.
type Effect struct {
	Kind  score.TransitionKind
	Chunk int
	Area  image.Rectangle
}

// Pictures holds three pictures of one size.
type Pictures[P uint8 | uint32] struct {
	Shown, Before, After []P
	Stride, Depth        int
}

// Steps is the number of pictures after the old one.
func (e Effect) Steps() int { return 1 }

// Fast reports whether the effect ignores its duration.
func (e Effect) Fast() bool { return false }

// Paint takes the shown picture from step done to a later step.
func Paint[P uint8 | uint32](e Effect, p Pictures[P], done, step int) { copy(p.Shown, p.After) }
