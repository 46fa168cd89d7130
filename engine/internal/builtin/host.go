package builtin

import (
	"github.com/projectionist/projectionist/engine/internal/field"
	"github.com/projectionist/projectionist/engine/internal/media"
	"github.com/projectionist/projectionist/engine/internal/sprite"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/lingo"
	"github.com/projectionist/projectionist/score"
)

// Host answers what the language itself asks of a movie.
type Host struct{ World *world.World }

// FieldText implements lingo.Host.
func (h Host) FieldText(id lingo.Value) (string, error) {
	m, err := h.World.Field(id)
	if err != nil {
		return "", err
	}
	return media.Text(h.World, m).Chars, nil
}

// EditField implements lingo.Host.
func (h Host) EditField(id lingo.Value, span lingo.Span, with string) error {
	m, err := h.World.Field(id)
	if err != nil {
		return err
	}
	return field.Replace(h.World, m, span, with)
}

// Hilite implements lingo.Host.
func (h Host) Hilite(id lingo.Value, span lingo.Span) error {
	m, err := h.World.Field(id)
	if err == nil {
		field.Hilite(h.World, h.World.Current, m, span)
	}
	return err
}

// Intersects implements lingo.Host.
func (h Host) Intersects(a, b int) bool { return h.compare(a, b, sprite.Intersects) }

// Within implements lingo.Host.
func (h Host) Within(a, b int) bool { return h.compare(a, b, sprite.Within) }

func (h Host) compare(a, b int, holds func(*world.World, *world.Window, *world.Sprite, *world.Sprite) bool) bool {
	win := h.World.Current
	one, other := win.Sprites.At(score.Channel(a)), win.Sprites.At(score.Channel(b))
	return one != nil && other != nil && holds(h.World, win, one, other)
}

// Tell implements lingo.Host.
func (h Host) Tell(v lingo.Value) error {
	b := words{h.World, h.World.Lingo}
	win, err := b.window(v)
	if err == nil {
		err = b.startWindow(win)
	}
	if err == nil {
		b.w.Running.Tells = append(b.w.Running.Tells, win)
		b.w.Resume(b.w.Running)
	}
	return err
}

// EndTell implements lingo.Host.
func (h Host) EndTell() {
	r := h.World.Running
	r.Tells = r.Tells[:len(r.Tells)-1]
	h.World.Resume(r)
}

// Print implements lingo.Host.
func (h Host) Print(line string) { h.World.Print(line) }

// Holds implements lingo.Host.
func (h Host) Holds(c *lingo.Census) {
	w := h.World
	c.Value(w.Settings.SearchPath)
	for win := range w.All() {
		c.Value(win.ActorList)
		c.Value(win.PerFrameHook)
		for _, level := range win.Levels {
			if level != w.Turn.Level() {
				c.Thread(&level.Thread)
			}
		}
		c.Bytes(win.Movie.Own.ChangedBytes() + win.Movie.Shared.ChangedBytes())
	}
}
