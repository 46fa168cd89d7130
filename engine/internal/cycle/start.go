package cycle

import (
	"github.com/projectionist/projectionist/engine/internal/media"
	"github.com/projectionist/projectionist/engine/internal/sound"
	"github.com/projectionist/projectionist/engine/internal/sprite"
	"github.com/projectionist/projectionist/engine/internal/stage"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/engine/internal/xobject"
	"github.com/projectionist/projectionist/score"
)

// The steps of a Start.
const (
	startStop world.Step = iota
	startLoad
	startArrive
	startEnd
)

func start(w *world.World, r *world.Start) bool {
	win := r.Window
	switch r.Step {
	case startStop:
		// A stopMovie that itself changes the movie is not sent a second time.
		if win.Loaded() && !win.Movie.Stopped {
			win.Movie.Stopped = true
			send(w, win, world.StopMovie)
		}
	case startLoad:
		change(w, win, r.To)
		r.Jumps = win.Jumps
		send(w, win, world.StartMovie)
	case startArrive:
		if win.Jumps != r.Jumps {
			break
		}
		if int(r.To.Frame) > max(1, win.Movie.Score.Len()) && r.Returns {
			advance(w, win, r.To.Frame)
		} else {
			w.Push(&world.Arrive{Window: win, Frame: r.To.Frame})
		}
	default:
		return true
	}
	r.Step++
	return false
}

// change puts another movie into a window, and resets all that does not outlast a movie.
func change(w *world.World, win *world.Window, to world.Place) {
	if w.Settings.UpdateMovieEnabled && win.Loaded() {
		if err := media.SaveMovie(w, win.Movie, ""); err != nil {
			w.Warnf("the changes to the movie were not saved: %v", err)
		}
	}
	sound.Sync(w)
	sound.LeaveMovie(w, win)
	sprite.Reset(win)
	w.Load(win, to.Movie)
	xobject.Adopt(w, win.Movie)
	media.AdoptFonts(w, win.Movie)
	win.Frame = max(1, min(to.Frame, score.FrameNum(win.Movie.Score.Len())))
	win.Paused, win.Ended, win.PuppetTempo, win.Wait, win.Cursor = false, false, 0, world.Wait{}, world.Cursor{}
	for _, e := range []world.Event{world.MouseDown, world.MouseUp, world.KeyDown, world.KeyUp} {
		win.Primaries[e] = world.Primary{}
	}
	if win == w.Stage {
		w.Settings.BeepOn, w.Palette.Puppet, w.Palette.ID, w.Palette.Slow = false, false, 0, nil
		w.Menu = world.MenuBar{}
		w.Repaint()
	}
	stage.Fit(w, win)
	// startMovie can already read and puppet the sprites of the frame.
	sprite.Load(w, win)
}
