package cycle

import (
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/internal/desk"
	"github.com/projectionist/projectionist/lingo"
)

// transit goes on with a transition. Steps that there is no time for are skipped, unless a hook wants each.
func transit(w *world.World, r *world.Transition) bool {
	win, steps := r.Window, r.Effect.Steps()
	over := w.Now >= r.Began+r.Length
	due := steps
	if !over {
		due = int(world.Time(steps) * (w.Now - r.Began) / r.Length)
	}
	if due <= r.Done {
		if over {
			win.Passing = nil
			w.Repaint()
			return true
		}
		w.SleepUntil(r.Began + r.Length)
		return false
	}
	hooked := r.Hooked && win.PerFrameHook.Object() != nil
	if hooked {
		due = r.Done + 1
	}
	r.Effect.Paint(r.Shown, r.Before, r.After, r.Done, due)
	r.Done, win.Passing = due, r.Shown
	w.Repaint()
	if hooked {
		w.Notify(win, win.PerFrameHook, "mAtFrame", lingo.Int(win.Frame), lingo.Int(due))
	}
	return false
}

// zoom keeps a zoomBox on the screen for as long as it lasts. The screen draws it from the record.
func zoom(w *world.World, r *world.Zoom) bool {
	w.Repaint()
	return w.SleepUntil(r.Began + (r.PerStep * desk.ZoomSteps).Time())
}
