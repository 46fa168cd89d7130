package input

import (
	"slices"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/engine/event"
	"github.com/projectionist/projectionist/engine/internal/field"
	"github.com/projectionist/projectionist/engine/internal/media"
	"github.com/projectionist/projectionist/engine/internal/sound"
	"github.com/projectionist/projectionist/engine/internal/sprite"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/internal/desk"
	"github.com/projectionist/projectionist/score"
)

// Deliver starts the oldest queued event on its way, if it is a window's, and reports whether it was.
func Deliver(w *world.World, win *world.Window) bool {
	in := &w.Input
	if len(in.Queue) == 0 || in.Queue[0].Window != win {
		return false
	}
	q := in.Queue[0]
	in.Queue = slices.Delete(in.Queue, 0, 1)
	switch {
	case q.Choice != nil:
		w.Begin(win, q.Choice)
	case q.Event == world.KeyDown && quits(w, q.Key):
		w.Push(&world.Quit{Ending: world.Quitted})
	case win.Wait.Tempo == score.WaitForClick && (q.Event == world.MouseDown || q.Event == world.KeyDown):
		win.Wait.Tempo, win.Press.Swallowed = 0, q.Event == world.MouseDown
	case q.Event == world.MouseDown:
		mouseDown(w, win, q)
	case q.Event == world.MouseUp:
		mouseUp(w, win, q)
	default:
		in.Key = q.Key
		m := w.Send(win, q.Event)
		if field.Focused(w, win) != nil {
			m.Channel = win.Focus.Channel
		}
		if q.Event == world.KeyDown {
			m.Key = &q.Key
		}
	}
	return true
}

// quits reports whether a key ends a projector. A movie on its own is not ended by a key.
func quits(w *world.World, key world.Keystroke) bool {
	return !w.Settings.ExitLock && w.Title.Program().IsProjector &&
		(key.Key == event.Escape || key.Command && (key.Key == event.Period || key.Key == event.KeyQ))
}

// Type does what a key does once the scripts have let it through.
func Type(w *world.World, win *world.Window, key world.Keystroke) {
	if field.Focused(w, win) != nil {
		field.Type(w, win, key)
		show(w, win)
	}
}

func mouseDown(w *world.World, win *world.Window, q world.Queued) {
	in := &w.Input
	in.ClickOn, in.ClickLoc, in.DoubleClick = sprite.Top(w, win, q.Point, sprite.Active), q.Point, q.Double
	ch := sprite.Top(w, win, q.Point, sprite.Responds)
	win.Press = world.Press{}
	if pressController(w, win, q.Point) {
		return
	}
	if s := win.Sprites.At(ch); s != nil {
		m := sprite.Member(win, s)
		win.Press = world.Press{Channel: ch, Member: s.Member, Inside: true, Grab: s.Loc.Sub(q.Point), Script: w.CastScript(m)}
		if media.ButtonKind(s, m) != 0 {
			win.Press.Button = ch
		}
		win.Stale = true
	}
	pressField(w, win, q, ch)
	if in.ClickOn == 0 && win.Press.Field == 0 && w.Settings.BeepOn {
		sound.Beep(w, 1)
	}
	show(w, win)
	m := w.Send(win, world.MouseDown)
	m.Point, m.Jumps, m.Channel = q.Point, win.Jumps, ch
}

func mouseUp(w *world.World, win *world.Window, q world.Queued) {
	follow(w, win, q.Point)
	press := win.Press
	win.Press, win.Stale = world.Press{}, win.Stale || press.Channel != 0 || press.Field != 0
	if s := win.Sprites.At(press.Controller); s != nil && s.Film != nil {
		s.Film.Pressed = desk.NoControllerPart
	}
	if press.Swallowed {
		return
	}
	if s := win.Sprites.At(press.Button); s != nil {
		toggle(w, s, sprite.Member(win, s))
	}
	show(w, win)
	m := w.Send(win, world.MouseUp)
	m.Point, m.Jumps = q.Point, win.Jumps
	m.Channel, m.Script = sprite.Top(w, win, q.Point, sprite.Responds), press.Script
}

// toggle flips a check box or radio button, as far as "the checkBoxAccess" lets the user.
func toggle(w *world.World, s *world.Sprite, m *world.Member) {
	const onlySet, neither = 1, 2
	access := w.Settings.CheckBoxAccess
	if media.ButtonKind(s, m) > cast.PushButton && access != neither {
		m.Hilite = !m.Hilite || access == onlySet
		w.Restyled()
	}
}

// show draws what the user has done and what has become of members, and nothing that Lingo has done to the sprites.
func show(w *world.World, win *world.Window) {
	if win.Stale {
		sprite.Refresh(w, win)
	}
}
