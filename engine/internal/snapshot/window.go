package snapshot

import (
	"cmp"
	"math"

	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/internal/wire"
	"github.com/projectionist/projectionist/render"
	"github.com/projectionist/projectionist/score"
)

// windows codes the stage, the windows, and whose turn it is.
func (a *archive) windows() {
	w := a.w
	wire.Slice(a.Codec, &w.Windows, a.someWindow)
	a.someWindow(&w.Stage)
	a.someWindow(&w.Turn)
	// Coding one window may lead to more: those that were forgotten while a handler ran in them.
	for i := 0; i < len(a.unfinished) && !a.Failed(); i++ {
		a.windowContent(a.unfinished[i])
	}
	a.after(func() { w.Enter(w.Stage) })
}

// window codes a reference to a window, or nil.
func (a *archive) window(place **world.Window) {
	wire.Shared(a.Codec, place, func(win *world.Window) *world.Window {
		if win == nil {
			win = a.w.BlankWindow(0)
		}
		a.unfinished = append(a.unfinished, win)
		return win
	})
}

func (a *archive) someWindow(place **world.Window) {
	if a.window(place); !a.need(*place != nil) {
		*place = a.w.BlankWindow(0)
	}
}

func (a *archive) windowContent(win *world.Window) {
	c := a.Codec
	wire.Int(c, &win.ID)
	a.frontage(&win.Frontage)
	a.movie(&win.Movie)
	a.head(&win.Head)
	wire.Int(c, &win.LastTurn)
	c.Bool(&win.Granted, &win.Stale)
	for i := range win.Primaries {
		wire.Text(c, &win.Primaries[i].Source)
		a.lingo.Handler(&win.Primaries[i].Handler)
	}
	a.lingo.Value(&win.ActorList)
	a.lingo.Value(&win.PerFrameHook)
	for i := range win.Sprites {
		a.sprite(&win.Sprites[i])
		a.sprite(&win.Shown[i])
	}
	wire.Int(c, &win.StageColor)
	wire.Optional(c, &win.PuppetTransition, func(t *score.Transition) {
		wire.Int(c, &t.Kind)
		wire.Int(c, &t.QuarterSeconds, &t.ChunkSize)
		c.Bool(&t.ChangingArea)
	})
	wire.Int(c, &win.ScoreSounds[0], &win.ScoreSounds[1])
	a.cursor(&win.Cursor)
	a.press(&win.Press)
	a.focus(&win.Focus)
	a.canvas(win)
	a.surface(&win.Passing)
	wire.Slice(c, &win.Levels, func(l **world.Level) { wire.Optional(c, l, a.level); a.need(*l != nil) })
	a.need(len(win.Levels) > 0)
	a.after(func() { win.Movie.Score.Load(win.Frame, &win.Cells) })
}

func (a *archive) frontage(f *world.Frontage) {
	wire.Text(a.Codec, &f.Name, &f.FileName, &f.Title)
	a.Rect(&f.Rect, &f.DrawRect)
	wire.Int(a.Codec, &f.Type)
	a.Bool(&f.Placed, &f.NoTitle, &f.Visible, &f.Modal, &f.Forgotten)
}

func (a *archive) head(h *world.Head) {
	c := a.Codec
	wire.Int(c, &h.Frame)
	wire.Int(c, &h.Jumps)
	wire.Range(c, &h.PuppetTempo, 0, math.MaxInt16)
	c.Bool(&h.ExitSent, &h.Paused, &h.Ended, &h.Wait.Delayed, &h.Wait.DelayBegun)
	a.moments(&h.Wake, &h.NextArrival, &h.Wait.From)
	wire.Int(c, &h.Wait.Delay)
	wire.Int(c, &h.Wait.Tempo)
}

func (a *archive) cell(s *score.Sprite) {
	c := a.Codec
	wire.Int(c, &s.Kind)
	wire.Int(c, &s.Member)
	wire.Int(c, &s.Script)
	wire.Int(c, &s.Ink)
	c.Point(&s.Loc, &s.Size)
	wire.Int(c, &s.Fore, &s.Back, &s.LineSize, &s.Blend, &s.ScoreColor)
	c.Bool(&s.HasBlend, &s.Trails, &s.Stretch, &s.Moveable, &s.Editable)
}

func (a *archive) sprite(s *world.Sprite) {
	a.cell(&s.Sprite)
	a.cell(&s.Scored)
	a.Bool(&s.Sized, &s.Puppet, &s.Hidden, &s.Immediate, &s.Dropped)
	a.channels(&s.Constraint)
	a.cursor(&s.Cursor)
	a.Rect(&s.LastRect)
	wire.Int(a.Codec, &s.Showing)
	wire.Range(a.Codec, &s.Age, 0, math.MaxInt32)
	a.film(&s.Film)
}

func (a *archive) cursor(c *world.Cursor) {
	wire.Int(a.Codec, &c.ID)
	wire.Int(a.Codec, &c.Image, &c.Mask)
}

func (a *archive) press(p *world.Press) {
	a.channels(&p.Channel, &p.Button, &p.Field, &p.Controller)
	wire.Int(a.Codec, &p.Member)
	wire.Int(a.Codec, &p.Part)
	wire.Int(a.Codec, &p.Repeat)
	a.script(&p.Script)
	a.Point(&p.Grab)
	a.Bool(&p.Inside, &p.Selects, &p.Swallowed)
}

func (a *archive) focus(f *world.Focus) {
	a.channels(&f.Channel)
	wire.Int(a.Codec, &f.Member)
	for _, position := range []*int{&f.SelStart, &f.SelEnd, &f.Anchor} {
		wire.Range(a.Codec, position, 0, math.MaxInt32)
	}
	wire.Int(a.Codec, &f.CaretFrom)
	a.Bool(&f.CaretOff)
}

// canvas codes a window's pixels, which hold its trails, and what was drawn to make them.
func (a *archive) canvas(win *world.Window) {
	c := a.Codec
	state := win.Canvas.State()
	a.surface(&state.Surface)
	wire.Slice(c, &state.Drawn, func(f *render.Footprint) {
		wire.Int(c, &f.Key)
		wire.Int(c, &f.Digest)
		c.Rect(&f.Bounds)
		c.Bool(&f.Trails)
	})
	wire.Int(c, &state.Background)
	c.Bool(&state.Stale)
	if c.Loading() && a.need(state.Surface != nil) && !c.Failed() {
		win.Canvas = render.NewStage(state.Surface.Size, state.Surface.Depth)
		win.Canvas.SetRemap(win.Loaded() && win.Movie.Source.RemapPalettes)
		win.Canvas.SetPalette(&a.w.Palette.Base)
		c.Fail(win.Canvas.Restore(state))
	}
}

func (a *archive) surface(place **render.Surface) {
	c := a.Codec
	wire.Shared(c, place, func(s *render.Surface) *render.Surface {
		s = cmp.Or(s, new(render.Surface))
		wire.Range(c, &s.Size.X, 0, render.MaxStageSide)
		wire.Range(c, &s.Size.Y, 0, render.MaxStageSide)
		if wire.Int(c, &s.Depth); s.Depth == 8 {
			c.Bytes(&s.Index)
		} else {
			c.Words(&s.RGB)
		}
		a.need(s.Size.X*s.Size.Y == len(s.Index)+len(s.RGB) && (s.Depth == 8 || s.Depth == 16 || s.Depth == 32))
		return s
	})
}
