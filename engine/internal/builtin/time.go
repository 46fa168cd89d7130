package builtin

import (
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/lingo"
)

func (b words) times() {
	w, in := b.w, &b.w.Input
	b.reading("ticks", func() lingo.Value { return lingo.Int(w.Now.Ticks()) })
	b.action("startTimer", func(lingo.Args) { w.Settings.TimerFrom = w.Now.Ticks() })
	b.stopwatch("timer", &w.Settings.TimerFrom)
	b.stopwatch("timeoutLapsed", &in.TimeoutFrom)
	b.number("timeoutLength", &w.Settings.TimeoutLength)
	b.flag("timeoutMouse", &w.Settings.TimeoutMouse)
	b.flag("timeoutKeyDown", &w.Settings.TimeoutKeyDown)
	b.flag("timeoutPlay", &w.Settings.TimeoutPlay)
	b.reading("lastClick", func() lingo.Value { return lingo.Int(w.Since(in.LastClick)) })
	b.reading("lastKey", func() lingo.Value { return lingo.Int(w.Since(in.LastKey)) })
	b.reading("lastRoll", func() lingo.Value { return lingo.Int(w.Since(in.LastRoll)) })
	b.reading("lastEvent", func() lingo.Value { return lingo.Int(w.Since(max(in.LastClick, in.LastKey, in.LastRoll))) })
	for name, layout := range map[string]string{
		"date": "1/2/06", "short date": "1/2/06", "abbr date": "Mon, Jan 2, 2006", "long date": "Monday, January 2, 2006",
		"time": "3:04 PM", "short time": "3:04 PM", "abbr time": "3:04 PM", "long time": "3:04:05 PM",
	} {
		b.reading(name, func() lingo.Value { return lingo.String(w.Date().Format(layout)) })
	}
}

// stopwatch binds a count of ticks since a moment. Setting it moves that moment.
func (b words) stopwatch(name string, from *world.Ticks) {
	b.setting(name, func() lingo.Value { return lingo.Int(b.w.Since(*from)) },
		func(v lingo.Value) error { *from = b.w.Now.Ticks() - world.Ticks(b.m.Int(v)); return nil })
}
