package session

import (
	"errors"
	"slices"

	"github.com/projectionist/projectionist/engine/replay"
)

// Aid is a help that a run in real time may not have. A recording names those that were used.
type Aid string

// The aids.
const (
	Paused    Aid = "pause"
	Advanced  Aid = "advance"
	Slowed    Aid = "slow"
	Hurried   Aid = "fast"
	Rewound   Aid = "rewind"
	Loaded    Aid = "state"
	TakenOver Aid = "take-over"
	Scripted  Aid = "scripted"  // the events came from a typed replay
	Inspected Aid = "inspector" // the user saw what the title hides
	Edited    Aid = "edit"      // Lingo or files came from outside
)

// ErrRace refuses an aid.
var ErrRace = errors.New("aids are locked in a race")

// Use notes an aid in the recording, or gives ErrRace. Watching a replay needs none.
func (s *Session) Use(aid Aid) error {
	if s.Racing() {
		return ErrRace
	}
	if s.Following == nil {
		s.note(aid)
	}
	return nil
}

func (s *Session) note(aid Aid) {
	if h := s.Recording.Header; !slices.Contains(h.Aids, string(aid)) {
		h.Aids, h.Race = slices.Sorted(slices.Values(append(slices.Clip(h.Aids), string(aid)))), false
		s.edits++
	}
}

// Fair reports whether the run's times may count as the runner's best: at most, it was paused.
func (s *Session) Fair() bool {
	return !slices.ContainsFunc(s.Recording.Header.Aids, func(aid string) bool { return aid != string(Paused) })
}

// TakeOver stops following a replay. The recording goes on from here.
func (s *Session) TakeOver() {
	if s.Following != nil {
		s.Following = nil
		s.note(TakenOver)
		s.Recording.Header.Rerecords++
		s.edits++
	}
}

// Edit must be called after the run was changed by anything but events, such as Player.Eval.
// No replay leads there, so a new recording begins from a state.
func (s *Session) Edit() error {
	if err := s.recordFromHere(); err != nil {
		return err
	}
	s.Following = nil
	s.note(Edited)
	return nil
}

func (s *Session) recordFromHere() error {
	state, err := s.Player.Save()
	if err != nil {
		return err
	}
	s.Recording = fromState(*s.Recording.Header, state, s.Player.Tick())
	s.history = history{}
	s.edits++
	return nil
}

func fromState(h replay.Header, state []byte, end int64) *replay.Replay {
	h.State, h.Saves = state, nil
	return &replay.Replay{Header: &h, End: end}
}
