// Package builtin binds the commands, functions and properties of Director to the world, a file for each topic.
// A word that takes time leaves a record for the frame cycle and suspends its handler.
package builtin

import (
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/lingo"
	"github.com/projectionist/projectionist/lingo/vocab"
)

// words binds to one world's machine.
type words struct {
	w *world.World
	m *lingo.Machine
}

// Bind gives a world's machine all words that are not the language's own.
func Bind(w *world.World) {
	b := words{w, w.Lingo}
	for _, topic := range []func(){
		b.head, b.frame, b.events, b.drawing, b.sprites, b.spriteBounds, b.films, b.members, b.casting, b.loading,
		b.fields, b.mouse, b.keys, b.sounds, b.windows, b.menus, b.times, b.system, b.files, b.libraries,
	} {
		topic()
	}
}

func (b words) command(name string, run func(lingo.Args) error) {
	b.m.Bind(name, func(a lingo.Args) (lingo.Value, error) { return lingo.Value{}, run(a) })
}

// action binds a command that cannot fail.
func (b words) action(name string, run func(lingo.Args)) {
	b.m.Bind(name, func(a lingo.Args) (lingo.Value, error) { run(a); return lingo.Value{}, nil })
}

func (b words) function(name string, run func(lingo.Args) lingo.Value) {
	b.m.Bind(name, func(a lingo.Args) (lingo.Value, error) { return run(a), nil })
}

// setting binds a property of the movie or the system. set may be nil.
func (b words) setting(name string, get func() lingo.Value, set func(lingo.Value) error) {
	p := lingo.Property{Get: func(lingo.Target) (lingo.Value, error) { return get(), nil }}
	if set != nil {
		p.Set = func(_ lingo.Target, v lingo.Value) error { return set(v) }
	}
	b.m.BindProperty(vocab.Movie, name, p)
}

func (b words) reading(name string, get func() lingo.Value) { b.setting(name, get, nil) }

func (b words) constant(name string, v lingo.Value) { b.reading(name, func() lingo.Value { return v }) }

func (b words) flag(name string, place *bool) {
	b.setting(name, func() lingo.Value { return lingo.Bool(*place) },
		func(v lingo.Value) error { *place = b.truth(v); return nil })
}

func (b words) number(name string, place *int) {
	b.setting(name, func() lingo.Value { return lingo.Int(*place) },
		func(v lingo.Value) error { *place = b.m.Int(v); return nil })
}

func (b words) truth(v lingo.Value) bool { return b.m.Int(v) != 0 }

// within gives a value as an integer, held to a range.
func (b words) within(v lingo.Value, least, most int) int { return max(least, min(b.m.Int(v), most)) }

func isText(v lingo.Value) bool { return v.Kind() == lingo.KindString || v.Kind() == lingo.KindSymbol }
