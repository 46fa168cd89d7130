package cycle

import (
	"cmp"

	"github.com/projectionist/projectionist/engine/internal/film"
	"github.com/projectionist/projectionist/engine/internal/input"
	"github.com/projectionist/projectionist/engine/internal/sound"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/score"
)

// The steps of a Loop.
const (
	loopTurn world.Step = iota // other windows may go first
	loopInput
	loopIdle
	loopTimeout
	loopWait
	loopAdvance
)

func loop(w *world.World, r *world.Loop) {
	win := w.Turn
	level := win.Level()
	w.Enter(win)
	if back := level.Pending; back != nil {
		level.Pending, r.Step = nil, loopTurn
		returnTo(w, win, *back)
		return
	}
	switch r.Step {
	case loopTurn:
		takeTurn(w, r)
	case loopInput:
		if !input.Deliver(w, win) {
			input.Track(w, win)
			r.Step = loopIdle
		}
	case loopIdle:
		r.Step, r.Jumps = loopTimeout, win.Jumps
		if !win.Ended || win != w.Stage {
			send(w, win, world.Idle)
		}
	case loopTimeout:
		r.Step = loopWait
		if length := world.Ticks(w.Settings.TimeoutLength); win == w.Stage && length > 0 && w.Since(w.Input.TimeoutFrom) >= length {
			w.Input.TimeoutFrom = w.Now.Ticks()
			w.Send(win, world.TimeOut)
		}
	case loopWait:
		r.Step = loopTurn
		if win.Jumps != r.Jumps || held(w, win) {
			return
		}
		r.Step = loopAdvance
		if !win.ExitSent {
			win.ExitSent = true
			send(w, win, world.ExitFrame)
		}
	default:
		r.Step = loopTurn
		if win.Jumps == r.Jumps && !win.Paused && win.Wait.Delay <= w.Now && !win.Forgotten {
			advance(w, win, win.Frame+1)
		}
	}
}

// takeTurn lets the next window that has something to do go on, or passes the time until one has.
func takeTurn(w *world.World, r *world.Loop) {
	win := w.Turn
	if win.Granted {
		win.Granted, r.Step = false, loopInput
		return
	}
	next := w.Stage
	for other := range w.All() {
		if other.Visible && other.Loaded() && before(other, next) {
			next = other
		}
	}
	if w.SleepUntil(next.Wake) {
		w.Turns++
		next.Wake, next.LastTurn, next.Granted = w.Now, w.Turns, true
		w.Turn = next
	}
}

func before(a, b *world.Window) bool {
	return cmp.Or(cmp.Compare(a.Wake, b.Wake), cmp.Compare(a.LastTurn, b.LastTurn)) < 0
}

// held reports whether the head must stay, and if so says when to look again: at the next tick at the latest.
func held(w *world.World, win *world.Window) bool {
	wait := &win.Wait
	end := max(wait.Delay, wait.From+period(w.Rate(win)))
	wait.DelayBegun = wait.Delay > w.Now
	if seconds, ok := wait.Tempo.Seconds(win.Movie.Version); ok {
		end = max(end, wait.From+world.Time(seconds)*world.Second)
	}
	switch {
	case win.Paused || win.Ended && (win != w.Stage || !w.WaitsBetweenMovies()) || awaits(w, win):
		win.Wake = w.TickEnd()
	case w.Now < end:
		win.Wake = min(end, w.TickEnd())
	default:
		return false
	}
	return true
}

// period rounds up, so that at the usual rates a frame never begins just short of its tick.
func period(rate int) world.Time {
	return (world.Second + world.Time(rate) - 1) / world.Time(rate)
}

// awaits reports whether the tempo channel still waits for a click, a sound or a video.
func awaits(w *world.World, win *world.Window) bool {
	tempo := win.Wait.Tempo
	if ch, ok := tempo.Video(win.Movie.Version); ok {
		f := win.Sprites.At(ch).Film
		return f != nil && film.Playing(w, f)
	}
	switch tempo {
	case score.WaitForClick:
		return true
	case score.WaitForSound1:
		return sound.Busy(w, w.Sound.Channel(1))
	case score.WaitForSound2:
		return sound.Busy(w, w.Sound.Channel(2))
	default:
		return false
	}
}

func returnTo(w *world.World, win *world.Window, back world.Place) {
	if back.Movie.Path == win.Movie.Source.Path {
		win.Paused = false
		advance(w, win, back.Frame)
		return
	}
	win.Jumps++
	w.Push(&world.Start{Window: win, To: back, Returns: true})
}

// advance moves on to a frame, or does what is to be done past the last.
func advance(w *world.World, win *world.Window, to score.FrameNum) {
	switch {
	case int(to) <= win.Movie.Score.Len():
		win.Ended = false
		w.Push(&world.Arrive{Window: win, Frame: to})
	case win.PlayDone():
	case win != w.Stage:
		win.Ended = true
	case w.WaitsBetweenMovies() && !win.Ended:
		win.Ended, win.Wait.Tempo = true, score.WaitForClick
	default:
		if next := w.NextInList(); next != nil {
			w.Push(win.Jump(world.Place{Movie: next, Frame: 1}))
			return
		}
		win.Ended = true
		w.Push(&world.Quit{Ending: w.AtLastFrame()})
	}
}
