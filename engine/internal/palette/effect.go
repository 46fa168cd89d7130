package palette

import (
	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/render"
	"github.com/projectionist/projectionist/score"
)

// RunFade goes on with a fade, and reports whether it is over.
func RunFade(w *world.World, f *world.Fade) bool {
	step := int((w.Now - f.Began).Ticks()) - f.Hold
	if step >= f.Steps || f.Presses != w.Input.Presses {
		Show(w, f.To)
		return true
	}
	if step >= 0 {
		Show(w, render.FadePalette(&f.From, &f.To, step+1, f.Steps))
	}
	w.SleepUntil(f.Began + world.Ticks(f.Hold+f.Steps).Time())
	return false
}

// RunCycle goes on with colour cycling between two frames, and reports whether it is over.
func RunCycle(w *world.World, c *world.ColorCycle) bool {
	const fastest = 30
	perStep := world.Second / world.Time(max(1, c.Cell.Speed))
	if c.Cell.Speed >= fastest {
		perStep = world.Second / 100
	}
	round := span(c.Cell)
	perCycle := round
	if c.Cell.AutoReverse {
		perCycle *= 2
	}
	steps, step := perCycle*max(1, c.Cell.Cycles), int((w.Now-c.Began)/perStep)
	if step >= steps || c.Presses != w.Input.Presses {
		Show(w, c.From)
		return true
	}
	turn := step%perCycle + 1
	if turn > round {
		turn = perCycle - turn
	}
	Show(w, render.CyclePalette(&c.From, c.Cell.First, c.Cell.Last, turn))
	w.SleepUntil(c.Began + world.Time(steps)*perStep)
	return false
}

// RunGamma goes on with a fade of the whole screen, and reports whether it is over.
func RunGamma(w *world.World, g *world.Gamma) bool {
	passed := w.Now - g.Began
	w.Repaint()
	if passed >= g.Length {
		w.Palette.Dimmed = g.To
		return true
	}
	w.Palette.Dimmed = uint8(world.Time(g.From) + (world.Time(g.To)-world.Time(g.From))*passed/g.Length)
	w.SleepUntil(g.Began + g.Length)
	return false
}

// Puppet is puppetPalette: at once, or in a fade at a speed, or over some frames.
func Puppet(w *world.World, id score.PaletteID, colors cast.Palette, speed, frames int) {
	const fastest = 60
	p := &w.Palette
	p.Puppet = true
	switch {
	case w.Depth > 8 || speed <= 0 || colors == p.Shown || speed >= fastest && frames <= 1:
		Set(w, id, colors)
	case frames > 1:
		p.ID, p.Slow = id, &world.SlowFade{From: p.Shown, To: colors, Steps: frames}
	default:
		p.ID, p.Base, p.Slow = id, colors, nil
		w.Await(NewFade(w, colors, render.FadeSteps((speed+1)/2)))
	}
}
