package world

import (
	"errors"
	"slices"
)

// The limits of nesting. Titles often play and never return, so the oldest play is
// dropped; jumps within jumps past the limit are a script error.
const (
	maxPlays   = 64
	maxRecords = 1000
)

// Push puts a record on the stack whose turn it is.
func (w *World) Push(r Record) { w.Turn.Level().Push(r) }

// Await holds the running handler until a record has run its course.
func (w *World) Await(r Record) {
	w.Push(r)
	w.Lingo.Suspend()
}

// Jump makes the record that takes a window's head to a place. A place without a movie is in the present one.
func (win *Window) Jump(to Place) Record {
	win.Jumps++
	win.Paused, win.Ended = false, false
	if win.Wait.DelayBegun {
		win.Wait.Delay, win.Wait.DelayBegun = 0, false
	}
	if to.Movie != nil {
		return &Start{Window: win, To: to}
	}
	return &Arrive{Window: win, Frame: to.Frame}
}

// Go is Lingo's go, in any window.
func (w *World) Go(win *Window, to Place) error {
	if len(w.Turn.Level().Records) > maxRecords {
		return errors.New("jumps are nested too deeply: each frame goes to another before it has ended")
	}
	win.Level().Pending = nil
	w.Await(win.Jump(to))
	return nil
}

// Play is Lingo's play. The caller sleeps beneath the new level, unless it told another window to play.
func (w *World) Play(to Place) {
	win, level := w.Current, NewLevel()
	level.Return = Place{win.Movie.Source, win.Frame}
	if m := w.Handling(); m == nil || m.At == FrameScript || m.Event > KeyUp {
		level.Return.Frame++
	}
	if under := win.Level(); under.Pending != nil {
		level.Return, under.Pending = *under.Pending, nil
	}
	level.Push(win.Jump(to))
	if len(win.Levels) == maxPlays {
		win.Levels = slices.Delete(win.Levels, 0, 1)
	}
	win.Levels = append(win.Levels, level)
	if w.Settings.TimeoutPlay {
		w.Input.TimeoutFrom = w.Now.Ticks()
	}
	w.Lingo.Suspend()
}

// PlayDone drops a window's innermost level with all that is on it, and reports whether a play was open.
func (win *Window) PlayDone() bool {
	n := len(win.Levels) - 1
	if n == 0 {
		return false
	}
	back := win.Levels[n].Return
	win.Levels = slices.Delete(win.Levels, n, n+1)
	win.Level().Pending = &back
	return true
}
