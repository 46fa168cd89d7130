package shell

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/projectionist/projectionist/cmd/player/internal/home"
	"github.com/projectionist/projectionist/cmd/player/internal/library"
	"github.com/projectionist/projectionist/cmd/player/internal/session"
	"github.com/projectionist/projectionist/cmd/player/internal/settings"
	"github.com/projectionist/projectionist/engine/event"
	"github.com/projectionist/projectionist/render/window"
)

// handle takes what the user did to where it belongs: a page, an action of the player, or the title.
func (s *shell) handle(in window.Input) {
	s.pointer = in.At
	page, hadPage := s.pages.Top(), s.pages.Depth() > 0
	s.repeat.note(in, hadPage)
	switch {
	case in.Action == window.Dropped && page.Drop != nil:
		page.Drop(in.Paths)
	case in.Action == window.Dropped:
		s.open(library.Place{Paths: in.Paths}, false)
	case page.Key == nil && s.shortcut(in, hadPage):
	case hadPage:
		s.pages.Handle(in)
	case s.playing != nil && in.Action == window.MenuPressed:
		s.openMenu()
	case s.playing != nil:
		s.give(in)
	}
	if s.playing != nil && hadPage && s.pages.Depth() == 0 && s.pointed {
		s.point()
	}
}

// shortcut does what a key of the player's stands for, and reports whether it is one.
func (s *shell) shortcut(in window.Input, inPage bool) bool {
	pressed := in.Action == window.KeyPressed
	if !pressed && in.Action != window.KeyReleased {
		return false
	}
	action, ok := s.settings.Action(in.Key, s.playing != nil && s.run.Racing())
	// A page needs the keys that type and move.
	isSpare := len(in.Key) > 1 && in.Key[0] == 'f' || in.Key == "pause"
	switch {
	case !ok || inPage && (!isSpare || action != settings.Menu && action != settings.ToggleFullScreen):
		return false
	case action == settings.ToggleFullScreen && pressed:
		s.toggle(settings.FullScreen)
	case s.playing == nil:
	case action == settings.Rewind:
		s.warn(s.deck.HoldRewind(pressed))
	case action == settings.FastForward:
		s.warn(s.deck.FastForward(pressed))
	case pressed:
		s.act(action)
	}
	return true
}

func (s *shell) act(action settings.Action) {
	const slow = 0.25
	switch d := s.deck; action {
	case settings.Menu:
		if s.pages.Depth() > 0 {
			s.pages.PopTo(0)
		} else {
			s.openMenu()
		}
	case settings.SaveState:
		s.confirm(d.SaveSlot(home.Numbered(d.Slot)), "Saved in slot %d", d.Slot)
	case settings.NextSlot:
		d.Slot = d.Slot%home.Slots + 1
		s.confirm(nil, "Slot %d: %s", d.Slot, s.slot(home.Numbered(d.Slot)).summary)
	case settings.LoadState:
		s.load(home.Numbered(d.Slot), fmt.Sprint("Loaded slot ", d.Slot))
	case settings.UndoLoad:
		s.confirm(d.UndoLoad(), "The load is undone")
	case settings.Pause:
		s.warn(d.Pause(!d.Paused()))
	case settings.AdvanceTick:
		s.warn(d.AdvanceTick())
	case settings.AdvanceFrame:
		s.warn(d.AdvanceFrame())
	case settings.SlowMotion:
		s.warn(d.SetSpeed(map[bool]float64{true: slow, false: 1}[d.Speed() == 1]))
	case settings.TakeOver:
		if d.Following != nil {
			d.TakeOver()
			s.confirm(nil, "You have taken over")
		}
	case settings.Inspect:
		err := d.Use(session.Inspected)
		s.inspecting = !s.inspecting && err == nil
		s.warn(err)
	case settings.Screenshot:
		s.screenshot()
	case settings.Reset:
		s.restart()
	}
}

// give passes input on to the title.
func (s *shell) give(in window.Input) {
	switch in.Action {
	case window.Moved:
		s.point()
	case window.Pressed:
		s.point()
		s.deck.Send(event.Event{Kind: event.Down})
	case window.Released:
		s.deck.Send(event.Event{Kind: event.Up})
	case window.KeyPressed, window.KeyReleased:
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
		s.deck.Send(e)
	}
	s.touched = s.touched || in.Action == window.Pressed || in.Action == window.KeyPressed
}

func (s *shell) point() {
	at := s.view.ToPicture(s.pointer)
	if at != s.at || !s.pointed {
		s.deck.Send(event.Event{Kind: event.Move, At: at})
	}
	s.at, s.pointed = at, true
}

const repeatAfter, repeatEvery = 400 * time.Millisecond, 40 * time.Millisecond

// keyRepeat is a key that is held over a page.
type keyRepeat struct {
	key string
	due time.Time
}

func (r *keyRepeat) note(in window.Input, inPage bool) {
	repeats := slices.Contains([]string{"up", "down", "left", "right", "pageup", "pagedown", "backspace"}, in.Key)
	if in.Action == window.KeyPressed && inPage && repeats {
		*r = keyRepeat{in.Key, time.Now().Add(repeatAfter)}
	} else if in.Action == window.KeyPressed || in.Action == window.KeyReleased {
		*r = keyRepeat{}
	}
}

func (s *shell) repeatKey() {
	if r := &s.repeat; r.key != "" && time.Now().After(r.due) && s.pages.Top().Key == nil {
		r.due = time.Now().Add(repeatEvery)
		s.pages.Handle(window.Input{Action: window.KeyPressed, Key: r.key})
	}
}

func keyLabel(key string) string {
	if key == "" {
		return "No key"
	}
	return strings.ToUpper(key[:1]) + key[1:]
}
