package codec

import (
	"fmt"
	"io"
)

// runFrames is about how much is decoded at once.
const runFrames = 4096

// Stream decodes any part of a stored sound, with the samples that playing it from
// the start would give. For a chained kind it notes the state at the start of each run
// that it has passed, so only the first seek beyond them reads what lies between.
type Stream struct {
	layout Layout
	r      io.ReaderAt
	size   int64
	blocks int // in a run

	states  []State
	stored  []byte
	decoded []int16
	run     int64 // what decoded holds, or -1
}

// NewStream reads the first size bytes of r.
func NewStream(l Layout, r io.ReaderAt, size int64) *Stream {
	blocks := min(int64(runFrames/l.Frames), size/int64(l.Bytes)+1)
	return &Stream{layout: l, r: r, size: size, blocks: max(1, int(blocks)), run: -1}
}

// ReadFrames fills dst with interleaved samples, starting at a frame.
func (s *Stream) ReadFrames(dst []int16, frame int64) error {
	frames := int64(s.blocks * s.layout.Frames)
	for len(dst) > 0 {
		if err := s.seek(frame / frames); err != nil {
			return err
		}
		n := copy(dst, s.decoded[int(frame%frames)*s.layout.Channels:])
		dst, frame = dst[n:], frame+int64(n/s.layout.Channels)
	}
	return nil
}

func (s *Stream) seek(run int64) error {
	if s.stored == nil {
		s.stored = make([]byte, s.blocks*s.layout.Bytes)
		s.decoded = make([]int16, s.blocks*s.layout.Frames*s.layout.Channels)
		s.states = make([]State, 1)
	}
	for s.run != run {
		next, state := run, State{}
		if s.layout.Chained() {
			next = min(run, int64(len(s.states)-1))
			state = s.states[next]
		}
		offset := next * int64(len(s.stored))
		want := int(max(0, min(int64(len(s.stored)), s.size-offset)))
		if n, err := s.r.ReadAt(s.stored[:want], offset); n < want {
			return fmt.Errorf("reading samples at offset %d: %w", offset, err)
		}
		clear(s.stored[want:])
		s.layout.Decode(s.decoded, s.stored, &state)
		s.run = next
		if s.layout.Chained() && next == int64(len(s.states)-1) {
			s.states = append(s.states, state)
		}
	}
	return nil
}
