// Package audio reads the sounds that titles carry and mixes them for the speaker.
//
// The mix is integer arithmetic on plain data, so it is the same on every processor,
// however it is cut into pieces, and after a saved Voice is put back.
package audio

import (
	"fmt"
	"math"
	"sync"

	"github.com/projectionist/projectionist/audio/internal/codec"
)

const (
	// Rate is the frames per second of the mix, which is 16-bit stereo.
	Rate = 44100
	// FramesPerTick is the frames of the mix in a sixtieth of a second.
	FramesPerTick = Rate / 60
)

// Limits of a sound. The length is 6.7 hours at the rate of the mix, and leaves a position room to overshoot.
const (
	minRate, maxRate = 100, 384000
	maxFrames        = 1 << 30
)

// Source supplies samples in any order. The same frames must always give the same samples.
type Source interface {
	// ReadFrames fills dst with interleaved samples, starting at a frame.
	ReadFrames(dst []int16, frame int64) error
}

// Format describes a sound.
type Format struct {
	Rate     float64 // frames per second
	Channels int     // 1 or 2
	Frames   int64
	// LoopStart and LoopEnd bound the part that repeats. If they are empty or out of
	// range, it is the whole sound.
	LoopStart, LoopEnd int64
}

func (f Format) check() error {
	if f.Channels < 1 || f.Channels > codec.MaxChannels {
		return fmt.Errorf("a sound with %d channels cannot be played", f.Channels)
	}
	if !(f.Rate >= minRate && f.Rate <= maxRate) {
		return fmt.Errorf("a sound at %g Hz cannot be played", f.Rate)
	}
	return nil
}

// Sound is a sound that is decoded as it is read. It never changes, and any number of
// voices and goroutines may share it.
type Sound struct {
	format Format
	codec  string
	loops  bool
	step   int64 // its frames for each frame of the mix, as a Position

	mu     sync.Mutex
	source Source
	pages  [4]page // most recently used first: room for two voices, or both ends of a loop
	err    error
}

const pageFrames = 2048

type page struct {
	first   int64
	samples []int16
}

// New makes a sound from any source, which it calls from one goroutine at a time and
// only for frames that exist.
func New(source Source, f Format) (*Sound, error) {
	if err := f.check(); err != nil {
		return nil, err
	}
	f.Frames = max(0, min(f.Frames, maxFrames))
	const placeholder = 2 // sound editors mark "no loop" with one of the last frame or two
	loops := f.LoopEnd-f.LoopStart > placeholder
	if f.LoopStart < 0 || f.LoopEnd <= f.LoopStart || f.LoopEnd > f.Frames {
		f.LoopStart, f.LoopEnd = 0, f.Frames
	}
	return &Sound{format: f, codec: "PCM", loops: loops, step: int64(math.Round(f.Rate * oneFrame / Rate)), source: source}, nil
}

// FromSamples makes a sound that keeps the interleaved samples it is given. They decide its length.
func FromSamples(samples []int16, f Format) (*Sound, error) {
	f.Frames = int64(len(samples) / max(f.Channels, 1))
	return New(memory{samples, f.Channels}, f)
}

type memory struct {
	samples  []int16
	channels int
}

func (m memory) ReadFrames(dst []int16, frame int64) error {
	copy(dst, m.samples[int(frame)*m.channels:])
	return nil
}

// Format describes the sound. Its loop points are in range.
func (s *Sound) Format() Format { return s.format }

// HasLoopPoints reports whether the sound came with a part to repeat.
func (s *Sound) HasLoopPoints() bool { return s.loops }

// Codec names the way the samples are stored.
func (s *Sound) Codec() string { return s.codec }

// Microseconds is how long one pass lasts.
func (s *Sound) Microseconds() int64 { return s.time(s.format.Frames * oneFrame) }

// Err reports the first read that failed. What could not be read plays as silence.
func (s *Sound) Err() error {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.err
}

// ReadFrames fills dst with interleaved samples at the sound's own rate. Frames outside
// the sound are silence. The error is that of Err.
func (s *Sound) ReadFrames(dst []int16, frame int64) error {
	s.mu.Lock()
	defer s.mu.Unlock()
	channels := int64(s.format.Channels)
	for int64(len(dst)) >= channels && frame < s.format.Frames {
		var n int
		if frame < 0 {
			n = int(min(-frame, int64(len(dst))/channels) * channels)
			clear(dst[:n])
		} else {
			n = copy(dst, s.page(frame - frame%pageFrames)[frame%pageFrames*channels:])
		}
		dst, frame = dst[n:], frame+int64(n)/channels
	}
	clear(dst)
	return s.err
}

func (s *Sound) page(first int64) []int16 {
	i := 0
	for i < len(s.pages)-1 && s.pages[i].samples != nil && s.pages[i].first != first {
		i++
	}
	p := s.pages[i]
	if p.samples == nil || p.first != first {
		if p.samples == nil {
			p.samples = make([]int16, int(min(pageFrames, s.format.Frames))*s.format.Channels)
		}
		p = page{first, p.samples[:int(min(pageFrames, s.format.Frames-first))*s.format.Channels]}
		if err := s.source.ReadFrames(p.samples, first); err != nil {
			clear(p.samples)
			if s.err == nil {
				s.err = err
			}
		}
	}
	copy(s.pages[1:], s.pages[:i])
	s.pages[0] = p
	return p.samples
}
