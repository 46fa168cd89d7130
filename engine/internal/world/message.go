package world

import (
	"image"
	"strings"

	"github.com/projectionist/projectionist/lingo"
	"github.com/projectionist/projectionist/score"
)

// Event is a message that Director sends to scripts.
type Event uint8

// The events. Those up to TimeOut have a primary handler.
const (
	MouseDown Event = iota
	MouseUp
	KeyDown
	KeyUp
	TimeOut
	Idle
	EnterFrame
	ExitFrame
	StartMovie
	StopMovie
	StepMovie
	events
)

func (e Event) String() string {
	return [events]string{
		"mouseDown", "mouseUp", "keyDown", "keyUp", "timeOut", "idle",
		"enterFrame", "exitFrame", "startMovie", "stopMovie", "stepMovie",
	}[e]
}

// Recipient is a stop on a message's path.
type Recipient uint8

// The recipients, in order.
const (
	Nobody Recipient = iota
	PrimaryHandler
	SpriteScript
	CastScript
	FrameScript
	MovieScripts
)

// Message is an event on its way through the scripts.
type Message struct {
	Window *Window
	Event  Event
	At     Recipient // the last that was tried
	Passed bool      // it goes on from there

	Point   image.Point // of a click, which is hit-tested again after a jump
	Jumps   uint32
	Channel score.Channel // of the sprite that was hit or has the focus
	Script  *Script       // the cast script of a mouseUp, which is that of the mouseDown

	Key     *Keystroke // to be typed in the end
	Stopped bool       // unless it was
}

// Primary is a primary event handler, or a menu item's statement.
type Primary struct {
	Source  string
	Handler *lingo.Handler // nil if there is none
}

// Send starts a message on its way.
func (w *World) Send(win *Window, e Event) *Message {
	m := &Message{Window: win, Event: e, Passed: true}
	w.Push(m)
	return m
}

// Begin starts a handler in a window's movie.
func (w *World) Begin(win *Window, h *lingo.Handler) {
	w.Turn.Level().Thread.Begin(h)
	w.Push(&Handler{Window: win})
}

// Notify starts an object's answer to a message, if it has one.
func (w *World) Notify(win *Window, object lingo.Value, name string, args ...lingo.Value) {
	if object.Object() != nil && w.Lingo.Send(&w.Turn.Level().Thread, object, w.Lingo.Symbol(name), args...) {
		w.Push(&Handler{Window: win})
	}
}

// Handling gives the message whose handler is running, or nil.
func (w *World) Handling() *Message {
	records := w.Turn.Level().Records
	for i := len(records) - 1; i > 0; i-- {
		if records[i] == w.Running {
			m, _ := records[i-1].(*Message)
			return m
		}
	}
	return nil
}

// Primary gives the place of an event's primary handler. All windows share that of timeOut.
func (w *World) Primary(win *Window, e Event) *Primary {
	if e == TimeOut {
		win = w.Stage
	}
	return &win.Primaries[e]
}

// Compile makes a primary handler of some source.
func (w *World) Compile(source, name string) (Primary, error) {
	if strings.TrimSpace(source) == "" {
		return Primary{Source: source}, nil
	}
	h, err := w.Lingo.Statements(source, lingo.Origin{File: w.Current.Movie.Name, Script: name})
	return Primary{Source: source, Handler: h}, err
}
