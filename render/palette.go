package render

import (
	"image/color"

	"github.com/projectionist/projectionist/assets"
	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/score"
)

// BuiltinPalette gives the palette that a bitmap or stage of some depth has under a built-in id.
// One of fewer than 256 colours fills the first entries, and the rest are black.
// If the id has no table at that depth, the result is System - Mac and false.
func BuiltinPalette(id score.PaletteID, depth cast.Depth) (cast.Palette, bool) {
	if depth != 1 && depth != 2 && depth != 4 {
		depth = 8
	}
	var colors []color.RGBA
	if id < 0 {
		colors = assets.Palette(int(id), int(depth))
	}
	if id == score.VGA && depth == 8 {
		colors = assets.Palette(int(id), 4)
	}
	found := colors != nil
	if !found {
		colors = assets.Palette(int(score.SystemMac), int(depth))
	}
	palette := FlatPalette(score.FadeToBlack)
	copy(palette[:], colors)
	return palette, found
}

// FlatPalette gives the all-white or all-black palette at the middle of a fade.
func FlatPalette(through score.Fade) cast.Palette {
	c := color.RGBA{A: 0xFF}
	if through == score.FadeToWhite {
		c = color.RGBA{R: 0xFF, G: 0xFF, B: 0xFF, A: 0xFF}
	}
	var palette cast.Palette
	for i := range palette {
		palette[i] = c
	}
	return palette
}

// FadeSteps gives the steps, of a tick each, that a fade between frames takes at a speed of 1 to 30.
func FadeSteps(speed int) int {
	steps := [...]int{30, 28, 26, 25, 23, 21, 20, 18, 17, 15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 5, 4, 3, 3, 2, 2, 2, 1, 1, 1}
	return steps[min(max(speed, 1), len(steps))-1]
}

// FadePalette gives the palette that lies step/steps of the way between two.
func FadePalette(from, to *cast.Palette, step, steps int) cast.Palette {
	if step >= steps {
		return *to
	}
	step = max(step, 0)
	mix := func(a, b uint8) uint8 { return uint8((int(a)*(steps-step) + int(b)*step) / max(steps, 1)) }
	var palette cast.Palette
	for i, a := range from {
		b := to[i]
		palette[i] = color.RGBA{R: mix(a.R, b.R), G: mix(a.G, b.G), B: mix(a.B, b.B), A: 0xFF}
	}
	return palette
}

// CyclePalette moves the colours first to last up by some steps, round and round.
// Negative steps move them down.
func CyclePalette(from *cast.Palette, first, last uint8, steps int) cast.Palette {
	palette := *from
	low := int(min(first, last))
	count := int(max(first, last)) - low + 1
	steps = steps%count + count
	for i := range count {
		palette[low+(i+steps)%count] = from[low+i]
	}
	return palette
}
