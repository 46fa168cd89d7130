package render

import (
	"image"

	"github.com/projectionist/projectionist/render/internal/transition"
	"github.com/projectionist/projectionist/score"
)

// Transition is a way from one picture of the stage to the next. An unknown kind is a cut.
type Transition struct {
	Kind      score.TransitionKind
	ChunkSize int             // held to 1 to 128
	Area      image.Rectangle // the stage's bounds, or what Draw returned
}

func (t Transition) effect() transition.Effect {
	area := t.Area.Intersect(image.Rect(0, 0, MaxStageSide, MaxStageSide))
	return transition.Effect{Kind: t.Kind, Chunk: min(max(t.ChunkSize, 1), 128), Area: area}
}

// Steps is the number of pictures after the old one, at least 1. They are spread evenly over the
// duration, and any of them may be skipped.
func (t Transition) Steps() int { return t.effect().Steps() }

// Ticks gives the duration for a setting in quarter seconds: at least one, and just one for the "fast" dissolves.
func (t Transition) Ticks(quarterSeconds int) int {
	const ticksPerQuarter, longest = 15, 127
	if t.effect().Fast() {
		return ticksPerQuarter
	}
	return ticksPerQuarter * min(max(quarterSeconds, 1), longest)
}

// Paint takes dst, which shows step done, to a later step. Step 0 is before and the last is after;
// a step looks the same whichever were skipped. Only Area is touched.
// The three surfaces must be distinct, and alike in size and depth; if they are not alike, nothing happens.
func (t Transition) Paint(dst, before, after *Surface, done, step int) {
	if !dst.matches(before) || !dst.matches(after) {
		return
	}
	t.Area = t.Area.Intersect(dst.Bounds())
	if dst.Depth == 8 {
		transition.Paint(t.effect(), transition.Pictures[uint8]{
			Shown: dst.Index, Before: before.Index, After: after.Index, Stride: dst.Size.X, Depth: 8,
		}, done, step)
		return
	}
	transition.Paint(t.effect(), transition.Pictures[uint32]{
		Shown: dst.RGB, Before: before.RGB, After: after.RGB, Stride: dst.Size.X, Depth: int(dst.Depth),
	}, done, step)
}
