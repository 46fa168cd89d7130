package cycle

import (
	"slices"

	"github.com/projectionist/projectionist/engine/internal/palette"
	"github.com/projectionist/projectionist/engine/internal/sprite"
	"github.com/projectionist/projectionist/engine/internal/stage"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/lingo"
	"github.com/projectionist/projectionist/score"
)

// The steps of an Arrive.
const (
	arriveLoad world.Step = iota
	arriveHook
	arriveActors
	arriveFade
	arriveDraw
	arriveWait
	arriveEnter
	arriveEnd
)

// deepest is how far enterFrame and stepMovie nest in Director 4.
const deepest = 2

func arrive(w *world.World, r *world.Arrive) bool {
	win := r.Window
	w.Enter(win)
	switch r.Step {
	case arriveLoad:
		// A script that jumps again and again draws no faster than one that calls updateStage.
		if !w.SleepUntil(win.NextArrival) || w.Now >= w.TickEnd() {
			return false
		}
		load(w, r)
	case arriveHook:
		if _, transits := stage.Transition(win); !r.First && !transits {
			w.Notify(win, win.PerFrameHook, "mAtFrame", lingo.Int(win.Frame), lingo.Int(0))
		}
	case arriveActors:
		if len(r.Actors) > 0 {
			actor := r.Actors[0]
			r.Actors = r.Actors[1:]
			w.Notify(win, actor, "stepFrame")
			return false
		}
	case arriveFade:
		if fade := palette.Before(w, win); fade != nil {
			w.Push(fade)
		}
	case arriveDraw:
		stage.Arrive(w, win)
	case arriveWait:
		win.Wait.From, win.Wait.Tempo, win.Wake = w.Now, win.Cells.Tempo, w.Now
		if !win.Movie.Version.Old() && depth(w, win) >= deepest {
			return end(w, r)
		}
		if r.Nested = true; win.Movie.Outdated {
			send(w, win, world.StepMovie)
		}
	case arriveEnter:
		send(w, win, world.EnterFrame)
	default:
		return end(w, r)
	}
	r.Step++
	return false
}

func load(w *world.World, r *world.Arrive) {
	win := r.Window
	win.Frame = max(1, min(r.Frame, score.FrameNum(win.Movie.Score.Len())))
	win.ExitSent, win.Wait.Delayed, win.NextArrival = false, false, w.Now+world.DrawCost
	r.First, win.Movie.Arrived = !win.Movie.Arrived, true
	sprite.Load(w, win)
	if _, setsRate := win.Cells.Tempo.Rate(); setsRate {
		win.PuppetTempo = 0
	}
	if actors := win.ActorList.List(); actors != nil && !r.First {
		r.Actors = slices.Clone(actors.Values())
	}
	if win == w.Stage {
		w.Arrivals++
		r.Number = w.Arrivals
		label, _ := win.FrameLabel()
		w.Visits = append(w.Visits, world.Visit{Movie: win.Movie.Name, Label: label, Frame: win.Frame})
	}
}

// depth counts the arrivals in a window's present movie whose messages are out.
func depth(w *world.World, win *world.Window) int {
	n := 0
	for _, record := range slices.Backward(w.Turn.Level().Records) {
		switch r := record.(type) {
		case *world.Arrive:
			if r.Window == win && r.Nested {
				n++
			}
		case *world.Start:
			if r.Window == win && r.Step > startLoad {
				return n
			}
		}
	}
	return n
}

func end(w *world.World, r *world.Arrive) bool {
	if w.StopAt > 0 && r.Number >= w.StopAt && w.Ending == world.Running {
		w.Ending = world.FrameLimit
	}
	return true
}
