package world

import (
	"image"
	"slices"

	"github.com/projectionist/projectionist/engine/event"
	"github.com/projectionist/projectionist/internal/desk"
	"github.com/projectionist/projectionist/lingo"
	"github.com/projectionist/projectionist/score"
)

// Input is the mouse and keyboard: their live state, and what has yet to be delivered.
type Input struct {
	Pointer image.Point // from the stage's top left
	Down    bool
	Presses uint32  // so far
	Holder  *Window // gets the release
	Active  *Window // gets the keys; nil for the stage
	Drag    *WindowDrag

	Held     [event.Keys]bool
	Repeats  *Keystroke
	RepeatAt Ticks

	Queue []Queued

	ClickOn     score.Channel
	ClickLoc    image.Point
	DoubleClick bool
	Key         Keystroke

	LastClick, LastKey, LastRoll Ticks
	TimeoutFrom                  Ticks
}

// Keystroke is a key with what it types.
type Keystroke struct {
	Key            event.Key
	Char           string // in the title's character set
	Shift, Command bool
}

// Queued is an event that waits for its window's loop.
type Queued struct {
	Window *Window
	Event  Event
	Point  image.Point // in the window's movie
	Double bool
	Key    Keystroke
	Choice *lingo.Handler // a menu item's statement, instead of an event
}

// WindowDrag is a window that is held by its frame.
type WindowDrag struct {
	Window *Window
	Part   desk.WindowPart
	From   image.Point     // the pointer, and
	Rect   image.Rectangle // the window, at the press
	Within image.Rectangle // the desktop, which keeps its size meanwhile
}

// StillDown reports whether the button has stayed down since the press that was last delivered.
func (in *Input) StillDown() bool {
	return in.Down && !slices.ContainsFunc(in.Queue, func(q Queued) bool { return q.Event == MouseUp })
}
