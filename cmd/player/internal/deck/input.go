package deck

import (
	"image"
	"slices"

	"github.com/projectionist/projectionist/engine"
	"github.com/projectionist/projectionist/engine/event"
)

// input deals the user's actions out to ticks.
type input struct {
	queue []event.Event
	// What the user really holds.
	at      image.Point
	pointed bool
	down    bool
	keys    [event.Keys]bool
	// stale says that the title may hold something else.
	stale bool
}

func (in *input) add(e event.Event) {
	switch e.Kind {
	case event.Move:
		in.at, in.pointed = e.At, true
		if n := len(in.queue); n > 0 && in.queue[n-1].Kind == event.Move {
			in.queue = in.queue[:n-1]
		}
	case event.Down, event.Up:
		if in.down == (e.Kind == event.Down) {
			return
		}
		in.down = e.Kind == event.Down
	case event.KeyDown, event.KeyUp:
		if in.keys[e.Key] == (e.Kind == event.KeyDown) {
			return
		}
		in.keys[e.Key] = e.Kind == event.KeyDown
	}
	in.queue = append(in.queue, e)
}

// next gives one tick's events. A release never shares a tick with its press, or a script that
// watches the button or a modifier would miss it.
func (in *input) next(player *engine.Player) []event.Event {
	if in.stale {
		in.stale, in.queue = false, append(in.reconcile(player.Held()), in.queue...)
	}
	n, pressed := 0, false
	for ; n < len(in.queue); n++ {
		kind := in.queue[n].Kind
		if pressed && (kind == event.Up || kind == event.KeyUp) {
			break
		}
		pressed = pressed || kind == event.Down || kind == event.KeyDown
	}
	events := in.queue[:n:n]
	in.queue = in.queue[n:]
	return events
}

// reconcile gives the events that lead from what the title holds to what the user held before the queue began.
func (in *input) reconcile(held []event.Event) (events []event.Event) {
	var title input
	for _, e := range held {
		title.add(e)
	}
	down, keys, moves := in.down, in.keys, false
	for _, e := range slices.Backward(in.queue) {
		switch e.Kind {
		case event.Move:
			moves = true
		case event.Down, event.Up:
			down, moves = e.Kind == event.Up, false
		case event.KeyDown, event.KeyUp:
			keys[e.Key] = e.Kind == event.KeyUp
		}
	}
	if in.pointed && !moves && in.at != title.at {
		events = append(events, event.Event{Kind: event.Move, At: in.at})
	}
	if down != title.down {
		events = append(events, event.Event{Kind: map[bool]event.Kind{true: event.Down, false: event.Up}[down]})
	}
	for key, isDown := range keys {
		if isDown != title.keys[key] {
			events = append(events, event.Event{Kind: map[bool]event.Kind{true: event.KeyDown, false: event.KeyUp}[isDown], Key: event.Key(key)})
		}
	}
	return events
}

// LetGo releases all that the user holds, for when the mouse and keys go to something else.
func (d *Deck) LetGo() {
	d.Send(event.Event{Kind: event.Up})
	for key := range event.Key(event.Keys) {
		d.Send(event.Event{Kind: event.KeyUp, Key: key})
	}
}
