package sprite

import (
	"errors"
	"image"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/engine/internal/field"
	"github.com/projectionist/projectionist/engine/internal/film"
	"github.com/projectionist/projectionist/engine/internal/media"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/render"
	"github.com/projectionist/projectionist/score"
)

// Draw shows a window's channels as they are now, and gives the area that changed.
func Draw(w *world.World, win *world.Window) image.Rectangle {
	Settle(w, win)
	field.Focused(w, win)
	win.Shown = win.Sprites
	if win.Passing != nil {
		win.Passing = nil
		w.Repaint()
	}
	return Refresh(w, win)
}

// Refresh draws the channels as they were last drawn, with their members and films as they are now.
// What Lingo has done to the sprites since stays unseen.
func Refresh(w *world.World, win *world.Window) image.Rectangle {
	win.Canvas.SetPalette(&w.Palette.Base)
	c := composer{w: w, win: win, list: win.List[:0]}
	for layer := range layers {
		for i := range win.Shown {
			if s := &win.Shown[i]; s.Shows() && layerOf(win, s) == layer {
				c.channel(score.Channel(i+1), s)
			}
		}
	}
	for i, p := range w.Projections {
		if win == w.Stage && !p.Hidden {
			c.list = film.Compose(w, win, p.Film, render.Sprite{Key: projectionKeys + render.Key(i), Rect: p.Rect, Fore: 255}, c.list)
		}
	}
	if c.tooDeep != nil {
		w.Damaged(c.tooDeep, errors.New("film loops hold one another too deeply to be drawn"))
	}
	win.Canvas.SetColor(win.StageColor)
	changed := win.Canvas.Draw(c.list)
	clear(c.list) // or it would keep pictures alive that the cache has dropped
	win.List, win.Stale = c.list, false
	if !changed.Empty() {
		w.Repaint()
	}
	return changed
}

// layers is the number of groups that are drawn one after another, whatever their channels:
// ordinary sprites, editable text, and video that goes direct to the stage.
const layers = 3

func layerOf(win *world.Window, s *world.Sprite) int {
	switch {
	case s.Film != nil && s.Film.Member.Video.DirectToStage:
		return 2
	case field.Editable(win, s) != nil:
		return 1
	}
	return 0
}

// projectionKeys lies above the keys of film loops.
const projectionKeys render.Key = 1 << 60

// composer gathers what there is to draw, from back to front.
type composer struct {
	w    *world.World
	win  *world.Window
	list []render.Sprite

	loops   int
	tooDeep *world.Member // a film loop that was left out
}

func (c *composer) channel(ch score.Channel, s *world.Sprite) {
	m := Member(c.win, s)
	look, ok := look(c.w, c.win.Movie, s, m)
	look.Key = render.Key(ch)
	switch {
	case m != nil && m.Loop != nil:
		c.loop(look, m, s.Age, 0)
		return
	case s.Film != nil:
		c.list = film.Compose(c.w, c.win, s.Film, look, c.list)
		return
	case !ok:
		return
	}
	press := &c.win.Press
	if look.Text != nil {
		look.Look.Pressed = press.Button == ch
		if press.Field == ch {
			look.Look.PressedPart = press.Part
		}
		if focus := &c.win.Focus; focus.Channel == ch && focus.Member == m.Number {
			span := field.Selection(c.win, media.Text(c.w, m))
			look.Look.SelStart, look.Look.SelEnd, look.Look.Caret = span.Start, span.End, !focus.CaretOff
		}
	} else if press.Channel == ch && press.Inside && press.Member == s.Member {
		look.Inverted = hilites(c.w, c.win, s, m)
	}
	c.list = append(c.list, look)
}

// hilites reports whether a bitmap is inverted while it is pressed.
func hilites(w *world.World, win *world.Window, s *world.Sprite, m *world.Member) bool {
	if m == nil || m.Bitmap == nil || s.Moveable || s.Puppet || !hasScript(w, win, s, m) {
		return false
	}
	return m.AutoHilite || s.Ink == score.InkMatte && win.Movie.Version.Old()
}

// members finds a member by its number.
type members interface {
	Member(score.CastNum) *world.Member
}

// look describes a sprite to the renderer, and reports whether there is anything to draw.
func look(w *world.World, from members, s *world.Sprite, m *world.Member) (render.Sprite, bool) {
	out := render.Sprite{
		Rect: rect(w, s, m), Ink: s.Ink, Fore: s.Fore, Back: s.Back,
		Blend: s.Blend, HasBlend: s.HasBlend, Trails: s.Trails,
	}
	switch {
	case s.Kind.IsShape():
		out.Shape = plainShape(s)
	case m == nil:
		return out, false
	case m.Shape != nil:
		out.Shape = render.Shape{
			Kind: m.Shape.Kind, Pattern: m.Shape.Pattern, Filled: m.Shape.Filled, LineSize: s.LineSize, Rising: m.Shape.Rising,
		}
	case m.Field != nil:
		out.Text = media.Box(w, m, media.ButtonKind(s, m))
		out.Look = render.TextLook{Scroll: m.Field.Scroll, Hilite: m.Hilite, CheckBoxType: uint8(w.Settings.CheckBoxType)}
		return out, true
	default:
		out.Image = media.Image(w, m)
		if s.Ink == score.InkMask {
			out.Mask = media.Image(w, from.Member(m.Number+1))
		}
		return out, out.Image != nil
	}
	if movie, ok := from.(*world.Movie); ok && out.Shape.Pattern >= firstTile && out.Shape.Pattern <= lastTile {
		out.Shape.Tile, out.Shape.TileRect = media.Tile(w, movie, int(out.Shape.Pattern-firstTile))
	}
	return out, true
}

const firstTile, lastTile cast.Pattern = 57, 64

// plainShape is a shape that has no member: its sprite holds all there is to it.
func plainShape(s *world.Sprite) render.Shape {
	shape := render.Shape{Pattern: cast.Pattern(max(1, min(s.Member, score.CastNum(lastTile)))), LineSize: s.LineSize}
	switch s.Kind {
	case score.KindRectangle, score.KindRoundRect, score.KindOval:
		shape.Kind, shape.Filled = cast.Rectangle+cast.ShapeKind(s.Kind-score.KindRectangle), true
	case score.KindOutlinedRectangle, score.KindOutlinedRoundRect, score.KindOutlinedOval:
		shape.Kind = cast.Rectangle + cast.ShapeKind(s.Kind-score.KindOutlinedRectangle)
	default:
		shape.Kind, shape.Rising = cast.Line, s.Kind == score.KindLineUp
	}
	return shape
}
