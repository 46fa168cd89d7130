package sprite

import (
	"cmp"
	"image"

	"github.com/projectionist/projectionist/engine/internal/field"
	"github.com/projectionist/projectionist/engine/internal/media"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/render"
	"github.com/projectionist/projectionist/score"
)

// Test is a condition on a sprite and its member, which may be nil.
type Test func(w *world.World, win *world.Window, s *world.Sprite, m *world.Member) bool

// Top gives the front channel that contains a point and passes a test, or 0. A nil test passes all.
func Top(w *world.World, win *world.Window, p image.Point, test Test) score.Channel {
	for ch := score.Channel(score.Channels); ch >= 1; ch-- {
		s := win.Sprites.At(ch)
		if s.Shows() && (test == nil || test(w, win, s, Member(win, s))) && Contains(w, win, s, p) {
			return ch
		}
	}
	return 0
}

// Contains reports whether a click at a point is on a sprite.
func Contains(w *world.World, win *world.Window, s *world.Sprite, p image.Point) bool {
	if !p.In(Rect(w, win, s)) {
		return false
	}
	shape := outline(w, win, s)
	return shape.Contains(p)
}

func outline(w *world.World, win *world.Window, s *world.Sprite) render.Sprite {
	out, _ := look(w, win.Movie, s, Member(win, s))
	return out
}

// RollOver reports whether a point is in a channel's sprite, whatever covers it.
func RollOver(w *world.World, win *world.Window, s *world.Sprite, p image.Point) bool {
	if s.Kind == score.KindEmpty {
		return p.In(s.LastRect)
	}
	return Contains(w, win, s, p)
}

// Intersects is Lingo's "sprite a intersects b".
func Intersects(w *world.World, win *world.Window, a, b *world.Sprite) bool {
	one, other := outline(w, win, a), outline(w, win, b)
	return one.Intersects(&other)
}

// Within is Lingo's "sprite a within b".
func Within(w *world.World, win *world.Window, a, b *world.Sprite) bool {
	one, other := outline(w, win, a), outline(w, win, b)
	return a.Kind != score.KindEmpty && one.Within(&other)
}

// Responds is the test for getting mouse messages.
func Responds(w *world.World, win *world.Window, s *world.Sprite, m *world.Member) bool {
	if win.Movie.Version.Old() {
		return Active(w, win, s, m)
	}
	return s.Moveable || media.ButtonKind(s, m) != 0 ||
		w.ScoreScript(win.Movie, s.Script).TakesClicks() || w.CastScript(m).TakesClicks()
}

// Active is the test for "the clickOn".
func Active(w *world.World, win *world.Window, s *world.Sprite, m *world.Member) bool {
	return s.Moveable || media.ButtonKind(s, m) != 0 || hasScript(w, win, s, m)
}

func hasScript(w *world.World, win *world.Window, s *world.Sprite, m *world.Member) bool {
	return w.ScoreScript(win.Movie, s.Script) != nil || w.CastScript(m) != nil
}

// Cursor gives the pointer that a window asks for at a point.
func Cursor(w *world.World, win *world.Window, p image.Point) world.Cursor {
	ch := Top(w, win, p, func(_ *world.World, win *world.Window, s *world.Sprite, _ *world.Member) bool {
		return s.Cursor != world.Cursor{} || field.Editable(win, s) != nil
	})
	if ch == 0 {
		return win.Cursor
	}
	return cmp.Or(win.Sprites.At(ch).Cursor, world.Cursor{ID: render.IBeamCursor})
}
