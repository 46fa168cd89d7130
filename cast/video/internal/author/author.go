// Package author writes QuickTime and AVI files around samples that are already encoded.
package author

import (
	"image"
	"image/color"
)

// Track is a track of pictures or, if it has channels, of sound.
type Track struct {
	Tag     string // a sound in an AVI file is always PCM
	Depth   int
	Rate    int // frames in a second
	Samples []Sample

	Size    image.Point
	Palette []color.RGBA

	Channels int

	// The rest is for QuickTime only.
	Bounds   image.Rectangle // empty for its own size, at the origin
	Layer    int
	Edits    []Edit
	Disabled bool
}

// Sample is a picture, or a chunk of uncompressed sound.
type Sample struct {
	Data []byte
	Key  bool
	// Recolor changes the palette from this sample on: in an AVI file starting at an
	// index, and in a QuickTime movie as a whole, with a new sample description.
	Recolor      []color.RGBA
	RecolorStart int
}

// Edit plays a track from a frame, or leaves a gap if From is -1.
type Edit struct {
	Length int // in MovieScale
	From   int
	Speed  float64
}

// MovieScale is the units of a QuickTime movie's time in a second.
const MovieScale = 600

func (t *Track) isSound() bool { return t.Channels > 0 }

func (t *Track) frameBytes() int { return t.Channels * t.Depth / 8 }

func (t *Track) framesIn(s Sample) int {
	if t.isSound() {
		return len(s.Data) / t.frameBytes()
	}
	return 1
}

func (t *Track) frames() int {
	total := 0
	for _, s := range t.Samples {
		total += t.framesIn(s)
	}
	return total
}

// interleave visits the first sample of every track, then the second, and so on.
func interleave(tracks []Track, visit func(track int, s Sample)) {
	for n, more := 0, true; more; n++ {
		more = false
		for i, t := range tracks {
			if n < len(t.Samples) {
				visit(i, t.Samples[n])
				more = true
			}
		}
	}
}
