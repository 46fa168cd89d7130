package input

import (
	"image"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/engine/event"
	"github.com/projectionist/projectionist/engine/internal/field"
	"github.com/projectionist/projectionist/engine/internal/film"
	"github.com/projectionist/projectionist/engine/internal/media"
	"github.com/projectionist/projectionist/engine/internal/sprite"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/lingo"
	"github.com/projectionist/projectionist/render"
	"github.com/projectionist/projectionist/score"
)

// scrollEvery is the ticks between the steps of a held scroll arrow.
const scrollEvery = 4

// Track keeps up with a held button and a blinking caret, and shows the members that have changed.
func Track(w *world.World, win *world.Window) {
	if w.Input.Holder == win {
		follow(w, win, w.Local(win, w.Input.Pointer))
	}
	win.Stale = field.Blink(w, win) || win.Stale
	show(w, win)
}

// follow moves what is held along with the pointer.
func follow(w *world.World, win *world.Window, p image.Point) {
	press := &win.Press
	if s := win.Sprites.At(press.Controller); s != nil && s.Film != nil {
		film.Drag(w, s.Film, film.Bar(s.Film, sprite.Rect(w, win, s)), p)
	}
	followField(w, win, p)
	s := win.Sprites.At(press.Channel)
	if s == nil {
		return
	}
	if s.Moveable && press.Field == 0 && s.Kind != score.KindEmpty && s.Loc != p.Add(press.Grab) {
		sprite.MoveTo(w, win, s, p.Add(press.Grab))
		s.Dropped, win.Shown.At(press.Channel).Loc, win.Stale = true, s.Loc, true
	}
	inside, button := s.Shows() && sprite.Contains(w, win, s, p), score.Channel(0)
	if pressed := win.Movie.Member(press.Member); media.ButtonKind(s, pressed) != 0 {
		button = sprite.Top(w, win, p, func(_ *world.World, _ *world.Window, other *world.Sprite, m *world.Member) bool {
			return media.ButtonKind(other, m) != 0 && (other == s || w.Settings.ButtonStyle == 0)
		})
	}
	if inside != press.Inside || button != press.Button {
		press.Inside, press.Button, win.Stale = inside, button, true
	}
}

// pressController gives a press to a video's controller, and reports whether it was on one.
func pressController(w *world.World, win *world.Window, p image.Point) bool {
	for ch := score.Channel(score.Channels); ch >= 1; ch-- {
		if s := win.Sprites.At(ch); s.Film != nil && s.Shows() {
			if bar := film.Bar(s.Film, sprite.Rect(w, win, s)); p.In(bar) {
				film.Press(w, s.Film, bar, p)
				win.Press = world.Press{Controller: ch, Swallowed: true}
				return true
			}
		}
	}
	return false
}

// pressField gives a press to a scroll bar or an editable text, unless a sprite in front responds to it.
func pressField(w *world.World, win *world.Window, q world.Queued, responder score.Channel) {
	ch := sprite.Top(w, win, q.Point, func(_ *world.World, _ *world.Window, s *world.Sprite, m *world.Member) bool {
		return field.Editable(win, s) != nil || m != nil && m.Field != nil && m.Field.Box == cast.Scrolling && media.ButtonKind(s, m) == 0
	})
	if ch == 0 || ch < responder {
		return
	}
	s, press := win.Sprites.At(ch), &win.Press
	m := sprite.Member(win, s)
	box, p := media.Box(w, m, 0), q.Point.Sub(s.Loc)
	if press.Part = box.ScrollPartAt(p, m.Field.Scroll); press.Part != render.NoScrollPart {
		press.Field = ch
		followField(w, win, q.Point)
		press.Repeat = w.Tick + 4*scrollEvery
		return
	}
	if field.Editable(win, s) == nil {
		return
	}
	at := box.PositionAt(p, m.Field.Scroll)
	span := lingo.Span{Start: at, End: at}
	if q.Double {
		span = field.WordAt(media.Text(w, m).Chars, at)
	} else if w.Input.Held[event.Shift] && win.Focus.Channel == ch {
		span.Start = win.Focus.Anchor
	}
	press.Field, press.Selects = ch, !q.Double
	field.Focus(win, ch)
	field.Select(w, win, span.Start, span.End)
}

func followField(w *world.World, win *world.Window, p image.Point) {
	press := &win.Press
	s := win.Sprites.At(press.Field)
	if s == nil {
		return
	}
	m := sprite.Member(win, s)
	if m == nil || m.Field == nil {
		return
	}
	box, scroll := media.Box(w, m, 0), m.Field.Scroll
	p = p.Sub(s.Loc)
	switch {
	case press.Selects:
		at := box.PositionAt(p, scroll)
		field.Select(w, win, win.Focus.Anchor, at)
		m.Field.Scroll = box.ScrollToShow(at, scroll)
	case press.Part == render.Thumb:
		m.Field.Scroll, win.Stale = box.Scrolled(press.Part, p, scroll), true
	case press.Part != render.NoScrollPart && w.Tick >= press.Repeat && box.ScrollPartAt(p, scroll) == press.Part:
		m.Field.Scroll, press.Repeat, win.Stale = box.Scrolled(press.Part, p, scroll), w.Tick+scrollEvery, true
	}
}
