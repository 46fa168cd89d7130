// Package speaker plays the mix on the host's sound device.
package speaker

import (
	"errors"
	"fmt"
	"io"
	"strings"
	"time"

	"github.com/projectionist/projectionist/audio"
)

const (
	channels   = 2
	frameBytes = 2 * channels

	deviceBuffer = 20 * time.Millisecond
	// playerBytes is what oto may hold ahead of the device. It counts as part of the queue.
	playerBytes = audio.Rate / 20 * frameBytes
	// openTimeout is for a sound server that accepts a connection and then says nothing.
	openTimeout = 3 * time.Second
	// stallFrames is how much may be written while nothing is played before the device counts as lost.
	stallFrames = 3 * audio.Rate
	stallTime   = 3 * time.Second
)

// device is what both versions of oto offer.
type device struct {
	buffered func() int // bytes taken from the ring and not yet played
	err      func() error
	stop     func()
}

// Speaker plays 16-bit stereo at audio.Rate, about 50 ms after it is written.
// Its methods are for one goroutine.
type Speaker struct {
	device   device
	ring     *ring
	pacer    pacer
	reported bool

	lastWrite, lastPlayed time.Time
	unplayed              int // frames offered since the device last took any
	taken                 int64
}

// Open starts the default sound device. It works once in the life of a process.
func Open() (*Speaker, error) {
	quietSystemLibrary()
	return open(openDevice, openTimeout)
}

func open(start func(io.Reader) (device, error), timeout time.Duration) (*Speaker, error) {
	s := &Speaker{ring: newRing(), pacer: pacer{margin: minMargin}}
	done := make(chan error, 1)
	go func() {
		var err error
		s.device, err = start(s.ring)
		done <- err
	}()
	var err error
	select {
	case err = <-done:
	case <-time.After(timeout):
		err = errors.New("it does not answer")
	}
	if err != nil {
		s.ring.close()
		return nil, fmt.Errorf("no sound device: %s", firstCause(err))
	}
	return s, nil
}

// firstCause shortens oto's errors, which list every device that it tried.
func firstCause(err error) string {
	text := strings.ReplaceAll(err.Error(), "oto: ", "")
	for _, separator := range []string{"\n", "; ", `, "`} {
		text, _, _ = strings.Cut(text, separator)
	}
	return text
}

// Write queues interleaved samples and never waits. Samples that come faster than they
// can be played are dropped. If the device goes away, one call says so, and writing may go on.
func (s *Speaker) Write(samples []int16) error {
	now := time.Now()
	held, taken := s.ring.state()
	queued := (held + s.device.buffered()) / frameBytes
	s.pacer.feed(s.ring, samples[:len(samples)&^1], queued, now.Sub(s.lastWrite))
	s.lastWrite = now

	if s.unplayed += len(samples) / channels; taken != s.taken || queued == 0 {
		s.taken, s.unplayed, s.lastPlayed = taken, 0, now
	}
	if s.reported {
		return nil
	}
	err := s.device.err()
	if err == nil && s.unplayed > stallFrames && now.Sub(s.lastPlayed) > stallTime {
		err = errors.New("it takes no more samples")
	}
	if err != nil {
		s.reported = true
		return fmt.Errorf("the sound device is gone: %s", firstCause(err))
	}
	return nil
}

// Close silences the speaker.
func (s *Speaker) Close() {
	s.reported = true
	s.ring.close()
	s.device.stop()
}
