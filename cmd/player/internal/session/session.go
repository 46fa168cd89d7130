// Package session is one run of a title: its player, the replay that it follows and the recording that it leaves.
package session

import (
	"fmt"

	"github.com/projectionist/projectionist/engine"
	"github.com/projectionist/projectionist/engine/event"
	"github.com/projectionist/projectionist/engine/replay"
	"github.com/projectionist/projectionist/projector"
)

// checkEvery is the ticks between two checkpoints.
const checkEvery = 60

// Session is a run. One goroutine uses it at a time.
type Session struct {
	Title  *projector.Title
	Player *engine.Player
	// Recording is the run so far.
	Recording *replay.Replay
	// Following is the replay whose events are played, until it ends or the user takes over.
	Following *replay.Replay
	// Listen, if it is not nil, gets each tick's sound.
	Listen func([]int16)

	options engine.Options
}

// Diverged is a run that has left the replay that it follows.
type Diverged struct{ Tick, LastAgreed int64 }

func (d *Diverged) Error() string {
	return fmt.Sprintf("the replay diverged at tick %d; it last agreed at tick %d", d.Tick, d.LastAgreed)
}

// New starts a run at power-on. If it follows a recorded replay, that decides the options and the saved files.
func New(title *projector.Title, options engine.Options, following *replay.Replay) (*Session, error) {
	header, err := newHeader(title, options.WithDefaults())
	if err != nil {
		return nil, err
	}
	if following != nil && following.Header != nil {
		if header, err = adopt(title, header, following.Header); err != nil {
			return nil, err
		}
	}
	s := &Session{Title: title, Recording: &replay.Replay{Header: header}, Following: following, options: header.Options}
	s.options.Font, s.options.Strict, s.options.Report = options.Font, options.Strict, options.Report
	s.Player = engine.New(title, s.options)
	return s, nil
}

// Step plays one tick, with the replay's events while one is followed and otherwise with the given ones.
// An error is a *Diverged.
func (s *Session) Step(live []event.Event) error {
	tick := s.Player.Tick()
	if s.Following != nil && tick >= s.Following.End {
		s.Following = nil
	}
	if s.Following != nil {
		live = s.Following.At(tick)
	}
	for _, e := range live {
		s.Recording.Events = append(s.Recording.Events, replay.Timed{Tick: tick, Event: e})
	}
	s.Player.Step(live)
	if s.Listen != nil {
		s.Listen(s.Player.Samples())
	}
	s.Recording.End = tick + 1
	return s.check(tick + 1)
}

// check notes a checkpoint when one is due, and holds the run to the replay's.
func (s *Session) check(tick int64) error {
	var want replay.Digest
	var wanted bool
	if s.Following != nil {
		want, wanted = s.Following.CheckAt(tick)
	}
	if !wanted && tick%checkEvery != 0 && s.Player.Ending() == engine.Running || s.Player.Ending() == engine.FrameLimit {
		return nil
	}
	hash := s.Player.Hash()
	got, checks := replay.Digest(hash[:]), &s.Recording.Checks
	if wanted && got != want {
		d := &Diverged{Tick: tick}
		if n := len(*checks); n > 0 {
			d.LastAgreed = (*checks)[n-1].Tick
		}
		return d
	}
	*checks = append(*checks, replay.Check{Tick: tick, Hash: got})
	return nil
}
