package builtin

import (
	"github.com/projectionist/projectionist/engine/event"
	"github.com/projectionist/projectionist/lingo"
)

func (b words) keys() {
	w, in := b.w, &b.w.Input
	b.reading("key", func() lingo.Value { return lingo.String(in.Key.Char) })
	b.reading("keyCode", func() lingo.Value { return lingo.Int(in.Key.Key) })
	b.reading("shiftDown", func() lingo.Value { return lingo.Bool(in.Held[event.Shift]) })
	b.reading("optionDown", func() lingo.Value { return lingo.Bool(in.Held[event.Option]) })
	b.reading("controlDown", func() lingo.Value { return lingo.Bool(in.Held[event.Control]) })
	b.reading("commandDown", func() lingo.Value { return lingo.Bool(w.CommandDown()) })
	b.flag("exitLock", &w.Settings.ExitLock)
}
