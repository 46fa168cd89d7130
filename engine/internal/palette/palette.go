// Package palette keeps the stage's colours: the palette channel, puppetPalette and their effects.
package palette

import (
	"cmp"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/engine/internal/media"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/render"
	"github.com/projectionist/projectionist/score"
)

// throughHold is how long the screen stays black or white between two fades.
const throughHold = 30

// Set switches to a palette at once.
func Set(w *world.World, id score.PaletteID, colors cast.Palette) {
	p := &w.Palette
	p.ID, p.Base, p.Slow, p.Turns = id, colors, nil, 0
	Show(w, colors)
}

// Show changes the colours on the screen, and not those that inks compute in.
func Show(w *world.World, colors cast.Palette) {
	if w.Palette.Shown != colors {
		w.Palette.Shown = colors
		w.Repaint()
	}
}

// Scored gives the palette that the score has reached at the head.
func Scored(win *world.Window) score.PaletteID {
	cell, _ := win.Movie.Score.PaletteAt(win.Frame)
	return cmp.Or(cell.ID, win.Movie.Palette, score.SystemMac)
}

// wanted gives the palette that the score asks for, if it is not the one in force.
func wanted(w *world.World, win *world.Window) (score.PaletteID, cast.Palette, bool) {
	id := Scored(win)
	if win != w.Stage || w.Palette.Puppet || id == w.Palette.ID {
		return id, cast.Palette{}, false
	}
	colors, ok := media.Palette(w, win.Movie, id)
	return id, colors, ok
}

func (c change) fades() bool { return c.cell.ID != 0 && !c.cell.Cycle && c.indexed }

// change is the palette cell at the head.
type change struct {
	cell    score.PaletteCell
	indexed bool
}

func changeAt(w *world.World, win *world.Window) change {
	return change{win.Cells.Palette, w.Depth <= 8}
}

// Before gives the fade that runs on the old picture, or nil.
func Before(w *world.World, win *world.Window) world.Record {
	c := changeAt(w, win)
	_, colors, changes := wanted(w, win)
	if win != w.Stage || w.Palette.Puppet || !c.fades() || c.cell.OverTime {
		return nil
	}
	steps := render.FadeSteps(int(c.cell.Speed))
	switch {
	case c.cell.Fade != score.FadeDirect:
		return NewFade(w, render.FlatPalette(c.cell.Fade), steps)
	case changes && colors != w.Palette.Shown:
		return NewFade(w, colors, steps)
	}
	return nil
}

// NewFade makes a fade from the colours on the screen.
func NewFade(w *world.World, to cast.Palette, steps int) *world.Fade {
	return &world.Fade{From: w.Palette.Shown, To: to, Steps: max(1, steps), Began: w.Now, Presses: w.Input.Presses}
}

// Switch takes up the palette of the frame that is about to be drawn,
// and gives the effect that follows the drawing, or nil.
func Switch(w *world.World, win *world.Window) world.Record {
	if win != w.Stage {
		return nil
	}
	p, c := &w.Palette, changeAt(w, win)
	id, colors, changes := wanted(w, win)
	if !changes {
		colors = p.Base
	}
	scored := !p.Puppet && c.fades()
	switch {
	case scored && c.cell.OverTime && p.Slow == nil && (changes || c.cell.Fade != score.FadeDirect && p.Turns == 0):
		p.Slow = &world.SlowFade{From: p.Shown, To: colors, Through: c.cell.Fade, Steps: max(1, c.cell.Frames)}
		p.ID, p.Turns = id, 1
	case scored && !c.cell.OverTime && c.cell.Fade != score.FadeDirect:
		p.ID, p.Base, p.Slow = id, colors, nil
		fade := NewFade(w, colors, render.FadeSteps(int(c.cell.Speed)))
		fade.Hold = throughHold
		return fade
	case changes:
		Set(w, id, colors)
	}
	if c.cell.ID == 0 {
		p.Turns = 0
	}
	stepSlowly(w)
	if p.Puppet || c.cell.ID == 0 || !c.cell.Cycle || !c.indexed {
		return nil
	}
	if !c.cell.OverTime {
		return &world.ColorCycle{Cell: c.cell, From: p.Shown, Began: w.Now, Presses: w.Input.Presses}
	}
	direction := 1
	if c.cell.AutoReverse && p.Turns/span(c.cell)%2 == 1 {
		direction = -1
	}
	p.Turns++
	Show(w, render.CyclePalette(&p.Shown, c.cell.First, c.cell.Last, direction))
	return nil
}

func span(cell score.PaletteCell) int {
	return int(max(cell.First, cell.Last)-min(cell.First, cell.Last)) + 1
}

// stepSlowly takes a fade over time one frame further.
func stepSlowly(w *world.World) {
	p := &w.Palette
	f := p.Slow
	if f == nil {
		return
	}
	f.Step++
	flat, half := render.FlatPalette(f.Through), f.Steps/2
	switch {
	case f.Step >= f.Steps:
		p.Base, p.Slow = f.To, nil
		Show(w, f.To)
	case f.Through == score.FadeDirect:
		Show(w, render.FadePalette(&f.From, &f.To, f.Step, f.Steps))
	case f.Step <= half:
		Show(w, render.FadePalette(&f.From, &flat, f.Step, half))
	default:
		p.Base = f.To
		Show(w, render.FadePalette(&flat, &f.To, f.Step-half, f.Steps-half))
	}
}
