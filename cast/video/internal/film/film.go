// Package film is what the containers are read into: where each picture and sound
// lies in the file, and when it plays. Times are microseconds.
package film

import (
	"fmt"
	"image"
	"image/color"
	"math"
	"math/bits"

	"github.com/projectionist/projectionist/audio"
)

// The limits of a film. A full CD of 15 frames a second has about 60,000 entries.
const (
	MaxSide    = 2048
	MaxTracks  = 64
	MaxEntries = 1 << 21 // frames, pieces of sound and edits, in all tracks together
	MaxTime    = 24 * 3600 * Second
)

// Second is the unit of time.
const Second = 1_000_000

// Film is an opened container.
type Film struct {
	Container string
	Duration  int64
	Videos    []*Video // from back to front
	Sounds    []Sound
	// Missing has an error for each track that cannot be played.
	Missing  []error
	CutShort bool

	entries int
}

// Video is a track of pictures.
type Video struct {
	Bounds   image.Rectangle
	Formats  []Format
	Samples  []Sample
	Showings []Showing // in order of time
	Palettes []PaletteChange
}

// Format says how samples are to be decoded.
type Format struct {
	Tag     string
	Windows bool // the tag and the layout are those of a Windows bitmap
	TopDown bool // of a Windows bitmap
	Green6  bool // 16-bit pixels are 5-6-5
	Size    image.Point
	Depth   int
	Grey    bool
	Palette []color.RGBA // up to 8 bits deep
}

// Sample is one stored picture. An empty one repeats the picture before it.
type Sample struct {
	Offset int64
	Size   uint32
	Format uint16
	Key    bool // it may stand alone; decoding it tells for sure
}

// Showing is the time from which a sample is on screen.
type Showing struct {
	At     int64
	Sample int32 // or Blank
}

// Blank is a Showing of nothing.
const Blank = -1

// PaletteChange is an AVI chunk that changes colours from a sample on.
type PaletteChange struct {
	Sample int
	Extent
}

// Sound is a stretch of a sound track.
type Sound struct {
	*audio.Sound
	At, Length int64 // in the film
	From       int64 // in the sound
	Speed      audio.Speed
	Volume     uint8
}

// UnsupportedError is a part of a film that may well be intact, but that the player cannot play.
type UnsupportedError struct{ What string }

func (e *UnsupportedError) Error() string { return e.What + " is not supported" }

// Reserve counts entries against the limit, before they are allocated.
func (f *Film) Reserve(entries int) error {
	if entries > MaxEntries-f.entries {
		return fmt.Errorf("a film may have at most %d frames and pieces of sound", MaxEntries)
	}
	f.entries += entries
	return nil
}

// CheckSize refuses a picture that is empty or too large.
func CheckSize(size image.Point) error {
	if size.X < 1 || size.Y < 1 || size.X > MaxSide || size.Y > MaxSide {
		return fmt.Errorf("a picture is %d × %d, but its sides must be from 1 to %d", size.X, size.Y, MaxSide)
	}
	return nil
}

// Scale is v × numerator / denominator, rounded down. It saturates at a value that is
// safe to add to, and takes what is negative or divided by zero for 0.
func Scale(v, numerator, denominator int64) int64 {
	const largest = math.MaxInt64 / 4
	if v <= 0 || numerator <= 0 || denominator <= 0 {
		return 0
	}
	high, low := bits.Mul64(uint64(v), uint64(numerator))
	if high >= uint64(denominator) {
		return largest
	}
	quotient, _ := bits.Div64(high, low, uint64(denominator))
	return int64(min(quotient, largest))
}
