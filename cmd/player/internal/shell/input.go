package shell

import (
	"github.com/projectionist/projectionist/engine/event"
	"github.com/projectionist/projectionist/render/window"
)

// inputQueue deals the user's actions out to ticks.
type inputQueue struct{ events []event.Event }

func (q *inputQueue) add(input []window.Input) {
	for _, in := range input {
		switch in.Action {
		case window.Moved:
			if n := len(q.events); n > 0 && q.events[n-1].Kind == event.Move {
				q.events = q.events[:n-1]
			}
			q.events = append(q.events, event.Event{Kind: event.Move, At: in.At})
		case window.Pressed:
			q.events = append(q.events, event.Event{Kind: event.Down})
		case window.Released:
			q.events = append(q.events, event.Event{Kind: event.Up})
		case window.KeyPressed, window.KeyReleased:
			q.addKey(in)
		}
	}
}

func (q *inputQueue) addKey(in window.Input) {
	key, _, ok := event.KeyNamed(in.Key)
	if !ok {
		return
	}
	e := event.Event{Kind: event.KeyUp, Key: key}
	if in.Action == window.KeyPressed {
		e.Kind = event.KeyDown
	}
	if in.Char != key.Char(false) {
		e.Char = in.Char
	}
	q.events = append(q.events, e)
}

// next gives one tick's events. A release never shares a tick with its press, or a script that
// watches the button or a modifier would miss it.
func (q *inputQueue) next() []event.Event {
	n, pressed := 0, false
	for ; n < len(q.events); n++ {
		kind := q.events[n].Kind
		if pressed && (kind == event.Up || kind == event.KeyUp) {
			break
		}
		pressed = pressed || kind == event.Down || kind == event.KeyDown
	}
	events := q.events[:n:n]
	q.events = q.events[n:]
	return events
}
