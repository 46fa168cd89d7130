// Package input takes what the user does to the place where it belongs: a dialog, the menu bar,
// a window's frame, or the queue of a movie.
package input

import (
	"cmp"
	"image"
	"slices"

	"github.com/projectionist/projectionist/engine/event"
	"github.com/projectionist/projectionist/engine/internal/dialog"
	"github.com/projectionist/projectionist/engine/internal/menu"
	"github.com/projectionist/projectionist/engine/internal/screen"
	"github.com/projectionist/projectionist/engine/internal/sound"
	"github.com/projectionist/projectionist/engine/internal/sprite"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/internal/desk"
)

// The Macintosh's usual settings, in ticks.
const (
	doubleClickTime = 25
	repeatAfter     = 24
	repeatEvery     = 4
)

// maxQueue bounds the events that wait for a handler that never ends. The oldest are lost, as they were.
const maxQueue = 256

// Apply changes the live state of the mouse and keys at once, and queues the event for its movie.
func Apply(w *world.World, e event.Event) {
	in := &w.Input
	switch e.Kind {
	case event.Move:
		to := image.Pt(sprite.Short(e.At.X), sprite.Short(e.At.Y))
		if to != in.Pointer {
			in.Pointer, in.LastRoll = to, w.Now.Ticks()
			mouse(w, e.Kind)
		}
	case event.Down, event.Up:
		if down := e.Kind == event.Down; down != in.Down {
			in.Down = down
			mouse(w, e.Kind)
		}
	case event.KeyDown, event.KeyUp:
		if e.Key < event.Keys {
			key(w, e)
		}
	case event.Disc:
		if err := w.Title.Files.Insert(e.Disc - 1); err != nil {
			w.Warnf("disc %d cannot be put in: %v", e.Disc, err)
		}
	}
}

func mouse(w *world.World, kind event.Kind) {
	if d := w.Dialog(); d != nil {
		dialog.Mouse(w, d, kind)
	} else if menu.Take(w, kind) || dragWindow(w, kind) {
		return
	} else if kind == event.Down {
		press(w)
	}
	if kind == event.Up {
		release(w)
	}
}

func press(w *world.World) {
	in, now := &w.Input, w.Now.Ticks()
	win, part := screen.WindowAt(w, in.Pointer)
	if modal := w.Modal(); modal != nil && modal != win {
		sound.Beep(w, 1)
		return
	}
	if in.Active = win; win != screen.Front(w) {
		w.Raise(win, true)
	}
	if part != desk.Content {
		grabWindow(w, win, part)
		return
	}
	double := in.Presses > 0 && now-in.LastClick <= doubleClickTime
	in.Presses++
	in.LastClick, in.Holder = now, win
	if w.Settings.TimeoutMouse {
		in.TimeoutFrom = now
	}
	enqueue(w, world.Queued{Window: win, Event: world.MouseDown, Point: w.Local(win, in.Pointer), Double: double})
}

func enqueue(w *world.World, q world.Queued) {
	in := &w.Input
	if len(in.Queue) >= maxQueue {
		in.Queue = slices.Delete(in.Queue, 0, 1)
	}
	in.Queue = append(in.Queue, q)
}

func key(w *world.World, e event.Event) {
	in, down := &w.Input, e.Kind == event.KeyDown
	wasHeld := in.Held[e.Key]
	if in.Held[e.Key] = down; e.Key.IsModifier() || !down && !wasHeld {
		return
	}
	char := e.Char
	if char == 0 {
		char = e.Key.Char(in.Held[event.Shift])
	}
	stroke := world.Keystroke{Key: e.Key, Shift: in.Held[event.Shift], Command: w.CommandDown()}
	if char != 0 {
		stroke.Char = w.Charset().Encode(string(char))
	}
	if down || in.Repeats != nil && in.Repeats.Key == e.Key {
		in.Repeats = nil
	}
	switch d := w.Dialog(); {
	case d != nil && down:
		dialog.Key(w, d, e.Key, char)
		in.Held[e.Key] = false // or the title would get its release
	case d != nil:
	case w.Menu.Bar.Open != 0:
		if e.Key == event.Escape {
			menu.Close(w)
		}
	case !down:
		enqueue(w, world.Queued{Window: keyWindow(w), Event: world.KeyUp, Key: stroke})
	case stroke.Command && menu.Shortcut(w, char):
		in.Held[e.Key] = false
	default:
		in.Repeats, in.RepeatAt = &stroke, w.Tick+repeatAfter
		keyDown(w, stroke)
	}
}

func keyDown(w *world.World, stroke world.Keystroke) {
	in := &w.Input
	if in.Key, in.LastKey = stroke, w.Now.Ticks(); w.Settings.TimeoutKeyDown {
		in.TimeoutFrom = in.LastKey
	}
	enqueue(w, world.Queued{Window: keyWindow(w), Event: world.KeyDown, Key: stroke})
}

func keyWindow(w *world.World) *world.Window { return cmp.Or(w.Modal(), w.Input.Active, w.Stage) }

// Repeat sends a held key again when its time has come, unless the last has yet to be delivered.
func Repeat(w *world.World) {
	in := &w.Input
	if in.Repeats != nil && w.Tick >= in.RepeatAt && len(in.Queue) == 0 && w.Dialog() == nil {
		in.RepeatAt = w.Tick + repeatEvery
		keyDown(w, *in.Repeats)
	}
}

// Click queues a press or release for an XObject, whether or not the button is already so.
func Click(w *world.World, down bool) {
	in := &w.Input
	if in.Down = down; down {
		press(w)
		return
	}
	if in.Holder == nil {
		in.Holder, _ = screen.WindowAt(w, in.Pointer)
	}
	release(w)
}

func release(w *world.World) {
	if in := &w.Input; in.Holder != nil {
		enqueue(w, world.Queued{Window: in.Holder, Event: world.MouseUp, Point: w.Local(in.Holder, in.Pointer)})
		in.Holder = nil
	}
}
