// Package session is one run of a title: its player, the replay that it follows, the recording that it leaves,
// its timer, and the states that it can go back to. It has no window and reads no clock.
package session

import (
	"fmt"
	"slices"

	"github.com/projectionist/projectionist/cmd/player/internal/timer"
	"github.com/projectionist/projectionist/engine"
	"github.com/projectionist/projectionist/engine/event"
	"github.com/projectionist/projectionist/engine/replay"
	"github.com/projectionist/projectionist/projector"
	"github.com/projectionist/projectionist/projector/vfs"
)

// checkEvery is the ticks between two checkpoints.
const checkEvery = 60

// Options say how a run begins.
type Options struct {
	Engine engine.Options
	// Following, if it is a recording, decides Engine's machine, the saved files and the state to start from.
	Following *replay.Replay
	Rules     timer.Rules
	// Race refuses every aid.
	Race bool
	// Rewinds keeps the states that Rewind needs.
	Rewinds bool
}

// Session is a run. One goroutine uses it at a time.
type Session struct {
	Title  *projector.Title
	Player *engine.Player
	// Recording is the run so far. Its End is one past the clock while a tick stands half played.
	Recording *replay.Replay
	// Following is the replay whose events are played, until it ends or the user takes over.
	Following *replay.Replay
	Timer     timer.Timer
	// Observers are called after each tick that Step plays.
	Observers []func()

	options Options
	start   vfs.Path // the program at power-on
	history history
	muted   bool
	edits   int // changes to Recording other than growth
}

// Diverged is a run that has left the replay that it follows.
type Diverged struct{ Tick, LastAgreed int64 }

func (d *Diverged) Error() string {
	return fmt.Sprintf("the replay diverged at tick %d; it last agreed at tick %d", d.Tick, d.LastAgreed)
}

// New starts a run.
func New(title *projector.Title, options Options) (*Session, error) {
	s := &Session{Title: title, start: title.Program().Path}
	return s, s.begin(options)
}

func (s *Session) begin(options Options) error {
	header, err := newHeader(s.Title, options.Engine.WithDefaults())
	if err != nil {
		return err
	}
	header.Race = options.Race
	if following := options.Following; following != nil && following.Header != nil {
		if header, err = adopt(s.Title, header, following.Header); err != nil {
			return err
		}
	} else if following != nil {
		header.Aids = []string{string(Scripted)}
	}
	machine := header.Options
	machine.Font, machine.Strict = options.Engine.Font, options.Engine.Strict
	machine.Report = func(n engine.Notice) {
		if !s.muted && options.Engine.Report != nil {
			options.Engine.Report(n)
		}
	}
	player := engine.New(s.Title, machine)
	if header.State != nil {
		if err := player.Load(header.State); err != nil {
			return fmt.Errorf("the state that it starts from: %w", err)
		}
	}
	s.Player, s.options, s.Following, s.history = player, options, options.Following, history{}
	s.Recording, s.Timer.Rules, s.Timer.Progress = &replay.Replay{Header: header, End: player.Tick()}, options.Rules, timer.Progress{}
	s.edits++
	return nil
}

// Restart begins a new run at power-on, on a machine that may differ. A race begins with no saved files.
func (s *Session) Restart(machine engine.Options) error {
	s.Player.Close()
	err := s.Title.Files.Insert(0)
	if err == nil && s.Title.Program().Path != s.start {
		err = s.Title.Launch(s.start)
	}
	if err == nil && s.options.Race {
		err = s.Title.Files.Overlay().SetContent(nil)
	}
	if err != nil {
		return err
	}
	options := s.options
	options.Engine, options.Following = machine, nil
	return s.begin(options)
}

// Racing reports whether the aids are locked.
func (s *Session) Racing() bool { return s.options.Race }

// MidTick reports whether a tick has had its events and has not been played to its end.
// The next Step then takes no events.
func (s *Session) MidTick() bool { return s.Recording.End > s.Player.Tick() }

// Abandon leaves the tick that has begun half played, so that the recording ends with it and the player is not looked at.
func (s *Session) Abandon() { s.Recording.End = s.Player.Tick() + 1 }

// Step plays one tick, with the replay's events while one is followed and otherwise with the given ones.
// An error is a *Diverged.
func (s *Session) Step(live []event.Event) error {
	if s.Player.Ending() != engine.Running {
		return nil
	}
	if s.Following != nil && s.Player.Tick() >= s.Following.End {
		s.Following = nil
	}
	if s.Following != nil {
		live = s.Following.At(s.Player.Tick())
	} else if s.options.Following != nil && len(live) > 0 {
		s.note(TakenOver)
	}
	err := s.play(live)
	for _, observe := range s.Observers {
		observe()
	}
	return err
}

func (s *Session) play(events []event.Event) error {
	tick := s.Player.Tick()
	if !s.MidTick() {
		// States hold the recording, so one that grew past what can be read would cost the user the game.
		if r := s.Recording; s.Following == nil && len(r.Events)+len(r.Checks)+len(events) >= replay.MaxLines {
			_ = s.recordFromHere() // where no state can be saved, none is lost
		}
		s.remember()
		s.Timer.Tick()
		for _, e := range events {
			s.Recording.Events = append(s.Recording.Events, replay.Timed{Tick: tick, Event: e})
		}
	}
	s.Player.Step(events)
	s.Recording.End = tick + 1
	if s.Timer.Observe(s.Player); s.standsWhole() {
		return s.check(tick + 1)
	}
	return nil
}

// standsWhole reports whether the last tick went as far as it would in any replay of it.
func (s *Session) standsWhole() bool {
	ending := s.Player.Ending()
	return ending != engine.FrameLimit && ending != engine.Failed
}

// check notes a checkpoint when one is due, and holds the run to the replay's.
func (s *Session) check(tick int64) error {
	var want replay.Digest
	wanted, ended, early := false, s.Player.Ending() != engine.Running, false
	if f := s.Following; f != nil {
		want, wanted = f.CheckAt(tick)
		early = ended && len(f.Checks) > 0 && f.Checks[len(f.Checks)-1].Tick > tick
	}
	if !wanted && tick%checkEvery != 0 && !ended {
		return nil
	}
	got, checks := s.digest(), &s.Recording.Checks
	if wanted && got != want || early {
		d := &Diverged{Tick: tick}
		if n := len(*checks); n > 0 {
			d.LastAgreed = (*checks)[n-1].Tick
		}
		return d
	}
	*checks = append(*checks, replay.Check{Tick: tick, Hash: got})
	return nil
}

func (s *Session) digest() replay.Digest {
	hash := s.Player.Hash()
	return replay.Digest(hash[:])
}

// Replay gives the run so far as a file, with a checkpoint at its end.
func (s *Session) Replay() []byte {
	r := *s.Recording
	if _, checked := r.CheckAt(r.End); !checked && !s.MidTick() && r.End > 0 {
		r.Checks = append(slices.Clip(r.Checks), replay.Check{Tick: r.End, Hash: s.digest()})
	}
	return r.Bytes()
}
