package cycle

import (
	"github.com/projectionist/projectionist/engine/internal/input"
	"github.com/projectionist/projectionist/engine/internal/sprite"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/lingo"
)

// send starts a message that has no primary handler, unless no script would take it.
func send(w *world.World, win *world.Window, e world.Event) {
	m := world.Message{Window: win, Event: e}
	if handlerAt(w, &m, world.FrameScript) != nil || handlerAt(w, &m, world.MovieScripts) != nil {
		w.Send(win, e)
	}
}

// deliver hands a message to the next script that has a handler for it. Each is looked up only now,
// in the frame that is current.
func deliver(w *world.World, m *world.Message) bool {
	if win := m.Window; m.Passed && m.Event <= world.MouseUp && m.Jumps != win.Jumps {
		m.Channel, m.Jumps = sprite.Top(w, win, m.Point, sprite.Responds), win.Jumps
	}
	for m.Passed && m.At < world.MovieScripts {
		m.At++
		if h := handlerAt(w, m, m.At); h != nil {
			m.Passed = m.At == world.PrimaryHandler
			w.Begin(m.Window, h)
			return false
		}
	}
	if m.Key != nil && !m.Stopped && (m.Passed || m.At > world.CastScript) {
		w.Enter(m.Window)
		input.Type(w, m.Window, *m.Key)
	}
	return true
}

func handlerAt(w *world.World, m *world.Message, at world.Recipient) *lingo.Handler {
	win, e := m.Window, m.Event
	name, old := w.EventName(e), win.Movie.Version.Old()
	isMouse := e <= world.MouseUp
	switch at {
	case world.PrimaryHandler:
		if e <= world.TimeOut {
			return w.Primary(win, e).Handler
		}
	case world.SpriteScript:
		if s := win.Sprites.At(m.Channel); s != nil && (isMouse || !old) {
			return spriteHandler(w.ScoreScript(win.Movie, s.Script), s, e, name)
		}
	case world.CastScript:
		if e == world.MouseUp {
			return m.Script.Handler(name)
		}
		if s := win.Sprites.At(m.Channel); s != nil && (isMouse || !old) {
			return w.CastScript(sprite.Member(win, s)).Handler(name)
		}
	case world.FrameScript:
		if e < world.StartMovie && (!old || e == world.ExitFrame) {
			script := w.ScoreScript(win.Movie, win.Cells.Script)
			if h := script.Handler(name); h != nil || e != world.ExitFrame {
				return h
			}
			return script.LooseCode()
		}
	default:
		if !old || e == world.Idle || e >= world.StartMovie {
			return win.Movie.Scope.Handler(name)
		}
	}
	return nil
}

func spriteHandler(script *world.Script, s *world.Sprite, e world.Event, name *lingo.Symbol) *lingo.Handler {
	if h := script.Handler(name); h != nil || script == nil {
		return h
	}
	looseOn := world.MouseUp
	if s.Immediate || script.Immediate {
		looseOn = world.MouseDown
	}
	if e == looseOn {
		return script.LooseCode()
	}
	return nil
}
