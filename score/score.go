package score

import "sort"

// Version is the Director that saved a movie, which decides the layout of its records.
type Version uint8

// The versions.
const (
	Director2 Version = 2
	Director3 Version = 3
	Director4 Version = 4
)

// Old reports whether the version comes before Director 4. The zero Version does not.
func (v Version) Old() bool { return v == Director2 || v == Director3 }

// Channels is the number of sprite channels that the version has.
func (v Version) Channels() int {
	if v.Old() {
		return Channels / 2
	}
	return Channels
}

// Score is a movie's or film loop's frames. It never changes, so it may be shared.
// The zero Score has no frames.
//
// Frames stay as the differences that the file holds, with a whole frame
// (a key) wherever the differences since the last one add up to a frame's size.
type Score struct {
	version  Version
	patches  []byte   // length, offset and bytes, over and over
	ends     []uint32 // where each frame's patches end
	keys     []key
	rates    []span[int]
	palettes []span[PaletteCell]
}

type key struct {
	frame FrameNum
	cells cells
}

// span is a stretch of frames that all hold one setting.
type span[T comparable] struct {
	first, last FrameNum
	value       T
}

// Len is the number of frames.
func (s *Score) Len() int { return len(s.ends) }

// Load fills in frame n, without allocating. A frame outside the score is empty.
func (s *Score) Load(n FrameNum, into *Frame) {
	if n < 1 || int(n) > s.Len() {
		*into = Frame{}
		return
	}
	var raw cells
	from := uint32(0)
	if i := sort.Search(len(s.keys), func(i int) bool { return s.keys[i].frame > n }); i > 0 {
		raw, from = s.keys[i-1].cells, s.ends[s.keys[i-1].frame-1]
	}
	for p := s.patches[from:s.ends[n-1]]; len(p) > 0; {
		end := patchHeader + u16(p)
		copy(raw[u16(p[2:]):], p[patchHeader:end])
		p = p[end:]
	}
	raw.decode(s.version, into)
}

// Frames gives a copy of every frame, for editing and Encode.
func (s *Score) Frames() []Frame {
	frames := make([]Frame, s.Len())
	for i := range frames {
		s.Load(FrameNum(i+1), &frames[i])
	}
	return frames
}

// RateAt gives the frames a second of the last tempo cell at or before frame n
// that sets a rate, and that cell's frame. Both are 0 if there is none.
func (s *Score) RateAt(n FrameNum) (rate int, set FrameNum) { return lastAt(s.rates, n) }

// PaletteAt gives the last cell at or before frame n that names a palette,
// and that cell's frame, which is 0 if there is none.
func (s *Score) PaletteAt(n FrameNum) (cell PaletteCell, set FrameNum) {
	return lastAt(s.palettes, n)
}

func lastAt[T comparable](spans []span[T], n FrameNum) (value T, set FrameNum) {
	if i := sort.Search(len(spans), func(i int) bool { return spans[i].first > n }); i > 0 {
		return spans[i-1].value, min(n, spans[i-1].last)
	}
	return value, 0
}

func extend[T comparable](spans []span[T], n FrameNum, value T) []span[T] {
	if last := len(spans) - 1; last >= 0 && spans[last].last == n-1 && spans[last].value == value {
		spans[last].last = n
		return spans
	}
	return append(spans, span[T]{n, n, value})
}
