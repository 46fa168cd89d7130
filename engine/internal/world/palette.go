package world

import (
	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/score"
)

// Palette is the colours that all windows share.
type Palette struct {
	ID    score.PaletteID
	Base  cast.Palette // what inks compute in
	Shown cast.Palette // which differs during fades and after cycling

	Puppet bool
	Slow   *SlowFade
	Turns  int   // steps of cycling over time, since the cell began
	Dimmed uint8 // by a gamma fade: 0 is not at all, 255 is black
}

// SlowFade is a change of palette that takes a step with each frame.
type SlowFade struct {
	From, To    cast.Palette
	Through     score.Fade
	Step, Steps int
}
