// Package deck is the transport of a run: play, pause, advance, speed, rewind and the slots of states.
// It has no window and keeps no time. One goroutine calls Round as often as Rate says, and so owns the engine.
package deck

import (
	"github.com/projectionist/projectionist/cmd/player/internal/home"
	"github.com/projectionist/projectionist/cmd/player/internal/session"
	"github.com/projectionist/projectionist/engine"
	"github.com/projectionist/projectionist/engine/event"
)

const (
	// fastRate is the speed while the fast-forward key is held.
	fastRate = 8
	// A rewind goes back at twice the speed of play, in steps, because each costs a load.
	rewindStep, rewindRate = 6, 1.0 / 3
	// firstPicture is the tick at which a rewind stops. Before it the stage is blank.
	firstPicture = 1
)

// Stepper plays one tick with its events.
type Stepper func([]event.Event) error

// Deck plays a session.
type Deck struct {
	*session.Session
	// Slot is the one that keys save and load, from 1.
	Slot int
	// Stepper is the session's Step, unless a debugger stands in between.
	Stepper Stepper

	shelf           home.Shelf
	input           input
	paused          bool
	speed           float64
	fast, rewinding bool
	advance         func() bool // reports that an advance has gone far enough
	beforeLoad      *session.State
	beforeSave      *overwritten
}

// New makes a deck that plays at the title's own speed.
func New(s *session.Session, shelf home.Shelf) *Deck {
	return &Deck{Session: s, Slot: 1, Stepper: s.Step, shelf: shelf, speed: 1, input: input{stale: true}}
}

// Round plays a tick, or goes back some, or does nothing. It reports whether it played one.
func (d *Deck) Round() (played bool, err error) {
	switch {
	case d.rewinding:
		d.Resync()
		return false, d.Rewind(max(d.Player.Tick()-rewindStep, firstPicture))
	case d.Rate() == 0:
		return false, nil
	}
	var events []event.Event
	if d.Following != nil && d.Player.Tick() < d.Following.End {
		d.Resync()
	} else if !d.MidTick() {
		events = d.input.next(d.Player)
	}
	if d.speed != 1 {
		_ = d.SetSpeed(d.speed) // it may have been chosen while a replay was watched, and so not be noted yet
	}
	err = d.Stepper(events)
	if d.advance != nil && d.advance() {
		d.advance = nil
	}
	return true, err
}

// Rate is how many rounds are due in a sixtieth of a second. It is 0 while there is nothing to do.
func (d *Deck) Rate() float64 {
	switch {
	case d.rewinding:
		return rewindRate
	case d.Player.Ending() != engine.Running, d.paused && d.advance == nil:
		return 0
	case d.fast:
		return fastRate
	}
	return d.speed
}

// Send gives the title something that the user has done, at the next tick that can take it.
func (d *Deck) Send(e event.Event) { d.input.add(e) }

// Resync drops the events that wait. The next tick instead brings what the title holds into line with
// what the user holds, as it must after the title has been elsewhere in time.
func (d *Deck) Resync() { d.input.queue, d.input.stale = nil, true }

// Paused reports whether the deck stands.
func (d *Deck) Paused() bool { return d.paused }

// Rewinding reports whether it goes backwards.
func (d *Deck) Rewinding() bool { return d.rewinding }

// Speed is the chosen speed, as a multiple of the title's own.
func (d *Deck) Speed() float64 { return d.speed }

// Pause stops or goes on.
func (d *Deck) Pause(paused bool) error {
	return d.with(session.Paused, paused, func() { d.paused, d.advance = paused, nil })
}

// SetSpeed chooses slow motion or a faster pace.
func (d *Deck) SetSpeed(speed float64) error {
	aid := session.Slowed
	if speed > 1 {
		aid = session.Hurried
	}
	return d.with(aid, speed != 1, func() { d.speed = speed })
}

// FastForward begins or ends a dash.
func (d *Deck) FastForward(on bool) error { return d.with(session.Hurried, on, func() { d.fast = on }) }

// HoldRewind begins or ends a rewind.
func (d *Deck) HoldRewind(on bool) error {
	return d.with(session.Rewound, on, func() { d.rewinding = on })
}

// AdvanceTick plays one tick, and pauses.
func (d *Deck) AdvanceTick() error {
	return d.with(session.Advanced, true, func() { d.paused, d.advance = true, func() bool { return true } })
}

// AdvanceFrame plays until the stage arrives at a frame, and pauses. A frame that waits gets ten seconds.
func (d *Deck) AdvanceFrame() error {
	arrivals, limit := d.Player.Arrivals(), d.Player.Tick()+600
	return d.with(session.Advanced, true, func() {
		d.paused, d.advance = true, func() bool { return d.Player.Arrivals() != arrivals || d.Player.Tick() >= limit }
	})
}

func (d *Deck) with(aid session.Aid, needed bool, do func()) error {
	if needed {
		if err := d.Use(aid); err != nil {
			return err
		}
	}
	do()
	return nil
}

// Reset forgets all that belonged to the run before a restart, but what can be undone.
func (d *Deck) Reset() {
	d.paused, d.speed, d.fast, d.rewinding, d.advance = false, 1, false, false, nil
	d.Resync()
}
