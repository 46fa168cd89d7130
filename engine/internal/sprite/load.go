package sprite

import (
	"github.com/projectionist/projectionist/engine/internal/film"
	"github.com/projectionist/projectionist/engine/internal/sound"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/score"
)

// Load puts a frame of the score into every channel that is not a puppet.
func Load(w *world.World, win *world.Window) {
	win.Movie.Score.Load(win.Frame, &win.Cells)
	for i := range win.Sprites {
		s := &win.Sprites[i]
		s.Age++
		switch cell := &win.Cells.Sprites[i]; {
		case s.Puppet && cell.Kind != score.KindEmpty:
			// A puppet's script still follows the score: AppleGame.dir puppets its start button
			// in a frame where that has no script yet.
			s.Script = cell.Script
		case !s.Puppet && (cell.Kind != score.KindEmpty || s.Sprite != blank()):
			load(w, win, s, *cell)
		}
	}
}

// blank is an empty channel. It is black on white, so that a member put there by Lingo is not tinted.
func blank() score.Sprite { return score.Sprite{Fore: 255} }

func load(w *world.World, win *world.Window, s *world.Sprite, cell score.Sprite) {
	if cell.Kind == score.KindEmpty {
		if s.Kind != score.KindEmpty {
			s.LastRect = Rect(w, win, s)
		}
		cell = blank()
	}
	dropped, loc := s.Dropped && cell.Member == s.Scored.Member && cell.Loc == s.Scored.Loc, s.Loc
	s.Sprite, s.Scored, s.Sized, s.Dropped = cell, cell, false, dropped
	if dropped {
		s.Loc = loc
	}
	if script := w.ScoreScript(win.Movie, cell.Script); script != nil {
		s.Moveable, s.Editable = s.Moveable || script.Moveable, s.Editable || script.Editable
	}
}

// Reset empties the channels for another movie.
func Reset(win *world.Window) {
	for i := range win.Sprites {
		win.Sprites[i] = world.Sprite{Sprite: blank(), Hidden: win.Sprites[i].Hidden}
	}
	win.Press, win.Focus = world.Press{}, world.Focus{}
}

// Settle notes which member each channel has come to show. A film loop or video that is new there starts.
func Settle(w *world.World, win *world.Window) {
	for i := range win.Sprites {
		if s := &win.Sprites[i]; s.Kind != score.KindEmpty || s.Showing != 0 {
			settle(w, win, s)
		}
	}
}

func settle(w *world.World, win *world.Window, s *world.Sprite) {
	m := Member(win, s)
	var showing score.CastNum
	if m != nil {
		showing = m.Number
	}
	if s.Showing != showing {
		s.Showing, s.Age = showing, 0
		w.Fetch(m)
	}
	if s.Film != nil && (s.Film.Member != m || m.Video == nil) {
		sound.Sync(w)
		s.Film = nil
	}
	if s.Film == nil && m != nil && m.Video != nil {
		s.Film = film.Start(w, m)
	}
}

// Film gives the video that a sprite shows, or nil. Lingo may ask before the sprite has been drawn.
func Film(w *world.World, win *world.Window, s *world.Sprite) *world.Film {
	if !w.Lingo.Watching() {
		settle(w, win, s)
	}
	return s.Film
}
