package session

import (
	"bytes"
	"math"
	"slices"
	"sort"

	"github.com/projectionist/projectionist/cmd/player/internal/timer"
	"github.com/projectionist/projectionist/engine"
	"github.com/projectionist/projectionist/engine/replay"
)

const (
	rememberEvery = 60
	rewindTicks   = 5 * 60 * 60
	rewindBytes   = 64 << 20
)

// moment is a state that the recording passes through. All ticks after it can be played again from there.
type moment struct {
	tick     int64
	state    []byte
	progress timer.Progress
}

// history holds moments in order of time.
type history struct {
	moments []moment
	due     int64
	// rewinding lasts from a Rewind to the next new tick, so that one long rewind is one re-record.
	rewinding bool
}

func (s *Session) remember() {
	h, tick := &s.history, s.Player.Tick()
	h.rewinding = h.rewinding && s.muted
	if !s.options.Rewinds || s.Racing() || tick < h.due {
		return
	}
	// Large states are taken less often, for the time that they cost. One that cannot be kept
	// only makes the way from the one before it longer.
	state, err := s.Player.Save()
	if h.due = tick + rememberEvery*int64(1+len(state)>>20); err == nil && cap(state) <= rewindBytes {
		h.add(moment{tick, state, s.Timer.Progress}, rewindBytes)
	}
}

// add keeps within a budget by thinning the moments out, most of all the old ones, and so loses no reach.
func (h *history) add(m moment, budget int) {
	h.moments = append(h.moments, m)
	for len(h.moments) > 1 && h.moments[1].tick <= m.tick-rewindTicks {
		h.moments = slices.Delete(h.moments, 0, 1)
	}
	for h.size() > budget && len(h.moments) > 1 {
		least, leastLoss := 1, math.Inf(1)
		for i := 1; i < len(h.moments)-1; i++ {
			gap, age := h.moments[i+1].tick-h.moments[i-1].tick, m.tick-h.moments[i].tick
			if loss := float64(gap) / float64(age+rewindTicks/10); loss < leastLoss {
				least, leastLoss = i, loss
			}
		}
		h.moments = slices.Delete(h.moments, least, least+1)
	}
}

func (h *history) size() (bytes int) {
	for _, m := range h.moments {
		bytes += cap(m.state)
	}
	return bytes
}

// keepUntil forgets what lies after a tick.
func (h *history) keepUntil(tick int64) {
	h.moments, h.due = slices.DeleteFunc(h.moments, func(m moment) bool { return m.tick > tick }), 0
	if n := len(h.moments); n > 0 {
		h.due = h.moments[n-1].tick + rememberEvery
	}
}

// Rewind goes back to an earlier tick, or as far as it can, and cuts the recording there.
// A replay that was being followed is followed again.
func (s *Session) Rewind(tick int64) error {
	h := &s.history
	if s.Racing() {
		return ErrRace
	} else if len(h.moments) == 0 {
		return nil
	}
	if tick = max(tick, h.moments[0].tick); tick >= s.Recording.End {
		return nil
	}
	from := h.moments[sort.Search(len(h.moments), func(i int) bool { return h.moments[i].tick > tick })-1]
	if err := s.Player.Load(from.state); err != nil {
		return err
	}
	if s.Following == nil && !h.rewinding {
		s.note(Rewound)
		s.Recording.Header.Rerecords++
	}
	h.keepUntil(tick)
	past := *s.Recording
	past.Cut(tick)
	// The same events are recorded again over themselves.
	s.Recording.Cut(from.tick)
	s.Timer.Progress, h.rewinding, s.muted = from.progress, true, true
	defer func() { s.muted = false }()
	s.edits++
	for s.Player.Tick() < tick && s.Player.Ending() == engine.Running {
		if err := s.play(past.At(s.Player.Tick())); err != nil {
			return err
		}
	}
	return nil
}

// sharedUntil is the last tick at which two recordings stand alike, or -1 if they begin differently.
func sharedUntil(a, b *replay.Replay) int64 {
	beginning := func(h replay.Header) []byte {
		h.Player, h.Aids, h.Rerecords, h.Race = "", nil, 0, false
		return (&replay.Replay{Header: &h}).AppendHeader(nil)
	}
	if !bytes.Equal(beginning(*a.Header), beginning(*b.Header)) {
		return -1
	}
	until, same := min(a.End, b.End), 0
	for same < min(len(a.Events), len(b.Events)) && a.Events[same] == b.Events[same] {
		same++
	}
	for _, r := range []*replay.Replay{a, b} {
		if same < len(r.Events) {
			until = min(until, r.Events[same].Tick)
		}
	}
	return until
}
