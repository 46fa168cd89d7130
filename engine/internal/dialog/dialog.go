// Package dialog runs alerts, pop-up menus and file dialogs from the same events as the title,
// so that a replay holds their answers.
package dialog

import (
	"github.com/projectionist/projectionist/engine/event"
	"github.com/projectionist/projectionist/engine/internal/screen"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/internal/desk"
)

// Alert shows a message, and holds the running handler until it is dismissed.
func Alert(w *world.World, text string) {
	if w.Options.DismissAlerts {
		w.Alerted(text)
		return
	}
	open(w, &world.Dialog{Alert: &desk.Alert{Text: w.Charset().Decode(text)}})
}

// PopUp shows a menu, and holds the running handler until an item or nothing is chosen.
func PopUp(w *world.World, id int, menu desk.PopUp, wants world.Answer) {
	open(w, &world.Dialog{PopUp: &menu, MenuID: id, Wants: wants, Sticky: !w.Input.Down})
}

// Ask holds a method with a message until one of its buttons is chosen, and answers with the button's text.
func Ask(w *world.World, alert desk.Alert) {
	d := &world.Dialog{Alert: &alert, Wants: world.ChoiceText}
	if w.Options.DismissAlerts {
		w.Alerted(w.Charset().Encode(alert.Text))
		d.Choice, d.Done = 1, true
	}
	open(w, d)
}

func open(w *world.World, d *world.Dialog) {
	if d.Alert == nil && w.Options.CancelDialogs {
		w.Warnf("a dialog was cancelled, since nobody is there to answer it")
		d.Done = true
	}
	w.Await(d)
	w.Repaint()
}

// Mouse gives a dialog a mouse event.
func Mouse(w *world.World, d *world.Dialog, kind event.Kind) {
	bounds, p := screen.Bounds(w), w.Input.Pointer
	w.Repaint()
	switch {
	case d.Alert != nil:
		button := w.Desk.AlertButtonAt(*d.Alert, bounds, p)
		if kind == event.Down {
			d.Alert.Pressed = button
		}
		if kind == event.Up {
			d.Choice, d.Done, d.Alert.Pressed = button, button != 0 && button == d.Alert.Pressed, 0
		}
	case d.PopUp != nil:
		moved := kind == event.Move || d.PopUp.Hilite != 0 || d.Sticky
		if moved {
			d.PopUp.Hilite = w.Desk.PopUpItemAt(*d.PopUp, bounds, p)
		}
		if kind == event.Up {
			d.Choice, d.Done, d.Sticky = d.PopUp.Hilite, moved, true
		}
	default:
		fileMouse(w, d, kind)
	}
}

// Key gives a dialog a key.
func Key(w *world.World, d *world.Dialog, key event.Key, char rune) {
	w.Repaint()
	accepts := key == event.Return || key == event.Enter
	switch {
	case key == event.Escape || key == event.Period && w.CommandDown():
		d.Done = true
	case d.Alert != nil:
		d.Choice, d.Done = 1, accepts || key == event.Space
	case d.File != nil && accepts:
		accept(w, d)
	case d.File != nil:
		fileKey(w, d, key, char)
	}
}
