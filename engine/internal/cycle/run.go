// Package cycle is Director's frame cycle. It works off the records on the windows' stacks,
// a small step at a time, so that it can stop after any of them.
package cycle

import (
	"github.com/projectionist/projectionist/engine/internal/film"
	"github.com/projectionist/projectionist/engine/internal/palette"
	"github.com/projectionist/projectionist/engine/internal/sound"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/engine/internal/xobject"
	"github.com/projectionist/projectionist/lingo"
)

// Run goes on until the tick is over or the run has ended.
func Run(w *world.World) {
	for w.Now < w.TickEnd() && w.Ending == world.Running {
		Step(w)
	}
}

// Step takes the top record of the window whose turn it is one step further.
func Step(w *world.World) {
	if w.Menu.Bar.Open != 0 {
		w.SleepUntil(w.TickEnd()) // a dropped menu holds the movie, as on a Macintosh
		return
	}
	level := w.Turn.Level()
	if top := level.Top(); step(w, top) {
		level.Remove(top)
	}
}

// step reports whether the record has run its course.
func step(w *world.World, top world.Record) bool {
	switch r := top.(type) {
	case *world.Loop:
		loop(w, r)
		return false
	case *world.Arrive:
		return arrive(w, r)
	case *world.Start:
		return start(w, r)
	case *world.Message:
		return deliver(w, r)
	case *world.Handler:
		return runHandler(w, r)
	case *world.Quit:
		return quit(w, r)
	case *world.Sleep:
		return w.SleepUntil(r.Until)
	case *world.Transition:
		return transit(w, r)
	case *world.Zoom:
		return zoom(w, r)
	case *world.Fade:
		return palette.RunFade(w, r)
	case *world.ColorCycle:
		return palette.RunCycle(w, r)
	case *world.Gamma:
		return palette.RunGamma(w, r)
	case *world.AwaitSound:
		return until(w, !sound.Busy(w, r.Channel))
	case *world.AwaitFilm:
		return until(w, !film.Playing(w, r.Film))
	case *world.Dialog:
		if r.Done && r.Wants != world.NoAnswer {
			w.Turn.Level().Thread.Supply(xobject.Answer(w, r))
		}
		return until(w, r.Done)
	}
	return true
}

func until(w *world.World, over bool) bool {
	if !over {
		w.SleepUntil(w.TickEnd())
	}
	return over
}

func runHandler(w *world.World, r *world.Handler) bool {
	w.Resume(r)
	status, spent, err := w.Lingo.Run(&w.Turn.Level().Thread, w.Fuel())
	w.Spend(spent)
	if err != nil {
		w.Fail(err)
	}
	return status == lingo.Ended
}

func quit(w *world.World, r *world.Quit) bool {
	if movie := w.Stage.Movie; !movie.Stopped {
		movie.Stopped = true
		w.Send(w.Stage, world.StopMovie)
		return false
	}
	w.Successor = r.Next
	if w.Ending == world.Running {
		w.Ending = r.Ending
	}
	return true
}
