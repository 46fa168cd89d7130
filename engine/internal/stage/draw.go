// Package stage is a drawing of a window with all that goes with it: palette, transition and sounds.
package stage

import (
	"slices"

	"github.com/projectionist/projectionist/engine/internal/film"
	"github.com/projectionist/projectionist/engine/internal/media"
	"github.com/projectionist/projectionist/engine/internal/palette"
	"github.com/projectionist/projectionist/engine/internal/sound"
	"github.com/projectionist/projectionist/engine/internal/sprite"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/render"
	"github.com/projectionist/projectionist/score"
)

// Transition gives the transition of the next arrival, if there is one.
func Transition(win *world.Window) (score.Transition, bool) {
	t := win.Cells.Transition
	if win.PuppetTransition != nil {
		t = *win.PuppetTransition
	}
	return t, t.Kind != 0
}

// Arrive draws a frame that the head has come to.
func Arrive(w *world.World, win *world.Window) {
	// Records run last first: the transition, and then what the palette does after it.
	if effect := palette.Switch(w, win); effect != nil {
		w.Push(effect)
	}
	t, _ := Transition(win)
	draw(w, win, t, true)
	sound.FollowScore(w, win, sprite.Sounds(w, win))
}

// Update is updateStage.
func Update(w *world.World, win *world.Window) {
	w.Await(&world.Sleep{Until: w.Now + world.DrawCost})
	var t score.Transition
	if win.PuppetTransition != nil {
		t = *win.PuppetTransition
	}
	if w.Palette.ID == 0 && win == w.Stage { // startMovie draws before the first arrival
		if colors, ok := media.Palette(w, win.Movie, palette.Scored(win)); ok {
			palette.Set(w, palette.Scored(win), colors)
		}
	}
	draw(w, win, t, false)
}

func draw(w *world.World, win *world.Window, t score.Transition, hooked bool) {
	win.PuppetTransition = nil
	sound.StartCued(w)
	if t.Kind == 0 || !win.Visible {
		sprite.Draw(w, win)
		return
	}
	before := win.Canvas.Surface().Clone()
	if !t.ChangingArea {
		win.Canvas.Invalidate()
	}
	effect := render.Transition{Kind: t.Kind, ChunkSize: int(t.ChunkSize), Area: sprite.Draw(w, win)}
	if !t.ChangingArea {
		effect.Area = before.Bounds()
	}
	if effect.Area.Empty() {
		return
	}
	win.Passing = before.Clone()
	w.Push(&world.Transition{
		Window: win, Effect: effect, Before: before, After: win.Canvas.Surface().Clone(), Shown: win.Passing,
		Began: w.Now, Length: world.Ticks(effect.Ticks(int(t.QuarterSeconds))).Time(), Hooked: hooked,
	})
}

// ShowFilms redraws the windows whose videos have come to another picture. It runs once a tick,
// whatever the scripts are doing.
func ShowFilms(w *world.World) {
	for f := range w.Films() {
		film.Advance(w, f)
	}
	for win := range w.All() {
		if win.Passing == nil && win.Visible && filmHasMoved(w, win) {
			sprite.Refresh(w, win)
		}
	}
}

func filmHasMoved(w *world.World, win *world.Window) bool {
	for i := range win.Shown {
		if s := &win.Shown[i]; s.Film != nil && !s.Hidden && film.HasMoved(w, s.Film) {
			return true
		}
	}
	return win == w.Stage && slices.ContainsFunc(w.Projections, func(p *world.Projection) bool {
		return !p.Hidden && film.HasMoved(w, p.Film)
	})
}
