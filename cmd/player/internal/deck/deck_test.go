package deck

import (
	"errors"
	"image"
	"testing"

	"github.com/projectionist/projectionist/cmd/player/internal/home"
	"github.com/projectionist/projectionist/cmd/player/internal/session"
	"github.com/projectionist/projectionist/engine/event"
	"github.com/projectionist/projectionist/internal/fixture"
	"github.com/projectionist/projectionist/internal/proptest"
)

func start(t *testing.T) *Deck {
	s := proptest.Must(session.New(fixture.New(t, nil).Open(), session.Options{Rewinds: true}))
	return New(s, home.Shelf(t.TempDir()))
}

func rounds(d *Deck, n int) int64 {
	for range n {
		proptest.Must(d.Round())
	}
	return d.Player.Tick()
}

func ok(t *testing.T, errs ...error) {
	t.Helper()
	proptest.Equal(t, "error", errors.Join(errs...), nil)
}

func lines(d *Deck, since int64) string { return string(d.Recording.AppendLines(nil, since)) }

func TestPauseAdvanceAndRewind(t *testing.T) {
	d := start(t)
	rounds(d, 21)
	ok(t, d.Pause(true))
	proptest.Equal(t, "paused", rounds(d, 5), 21)
	ok(t, d.AdvanceTick())
	proptest.Equal(t, "one tick on", rounds(d, 5), 22)
	arrivals := d.Player.Arrivals()
	ok(t, d.AdvanceFrame())
	tick := rounds(d, 20)
	proptest.Equal(t, "one frame on", d.Player.Arrivals(), arrivals+1)
	ok(t, d.HoldRewind(true))
	proptest.Equal(t, "rewound", rounds(d, 2), tick-2*rewindStep)
	proptest.Equal(t, "rewound past the start", rounds(d, 20), 1)
	proptest.Equal(t, "frames drawn by then", d.Player.Arrivals(), 1)
	ok(t, d.HoldRewind(false), d.Pause(false), d.SetSpeed(0.5))
	proptest.Equal(t, "rate", d.Rate(), 0.5)
	proptest.Equal(t, "aids", d.Recording.Header.Aids, []string{"advance", "pause", "rewind", "slow"})
}

func TestAReleaseNeverSharesATickWithItsPress(t *testing.T) {
	d := start(t)
	for _, e := range []event.Event{{Kind: event.Move, At: image.Pt(1, 1)}, {Kind: event.Move, At: image.Pt(2, 2)}, {Kind: event.Down}, {Kind: event.Up}} {
		d.Send(e)
	}
	rounds(d, 3)
	proptest.Equal(t, "events", lines(d, 0), "0 move 2 2\n0 down\n1 up\n")
}

func TestALoadBringsWhatIsHeldIntoLine(t *testing.T) {
	d := start(t)
	d.Send(event.Event{Kind: event.Down})
	d.Send(event.Event{Kind: event.KeyDown, Key: event.Space})
	rounds(d, 10)
	ok(t, d.SaveSlot(home.Numbered(1)))
	d.LetGo()
	d.Send(event.Event{Kind: event.Move, At: image.Pt(7, 8)})
	d.Send(event.Event{Kind: event.KeyDown, Key: event.Shift})
	rounds(d, 10)
	ok(t, d.LoadSlot(home.Numbered(1)))
	rounds(d, 3)
	proptest.Equal(t, "events", lines(d, 10), "10 move 7 8\n10 up\n10 keyup space\n10 keydown shift\n")
}

func TestSavesAndLoadsCanBeUndone(t *testing.T) {
	d, slot := start(t), home.Numbered(3)
	proptest.Equal(t, "empty", d.LoadSlot(slot), ErrEmpty)
	ok(t, d.SaveSlot(slot), d.UndoSave())
	proptest.Equal(t, "empty again", d.LoadSlot(slot), ErrEmpty)
	rounds(d, 10)
	ok(t, d.SaveSlot(slot))
	rounds(d, 10)
	ok(t, d.SaveSlot(slot), d.UndoSave(), d.LoadSlot(slot))
	proptest.Equal(t, "the first save", d.Player.Tick(), 10)
	ok(t, d.UndoLoad())
	proptest.Equal(t, "before the load", d.Player.Tick(), 20)
}
