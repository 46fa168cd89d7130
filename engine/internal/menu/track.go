package menu

import (
	"fmt"
	"unicode"

	"github.com/projectionist/projectionist/engine/event"
	"github.com/projectionist/projectionist/engine/internal/screen"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/internal/desk"
)

// Take lets the menu bar have a mouse event, and reports whether it wanted it. An item is chosen by
// a press and release, as on a Macintosh, or by two clicks, as on Windows.
func Take(w *world.World, kind event.Kind) bool {
	m, p := &w.Menu, w.Input.Pointer
	if len(m.Bar.Menus) == 0 {
		return false
	}
	bounds := screen.Bounds(w)
	inBar := p.In(bounds) && p.Y < bounds.Min.Y+desk.MenuBarHeight
	if m.Bar.Open == 0 {
		if kind == event.Down && inBar {
			m.Bar.Open, m.Sticky = w.Desk.MenuAt(m.Bar, bounds, p), false
			w.Repaint()
		}
		return kind == event.Down && inBar
	}
	if tracked := w.Desk.Tracked(m.Bar, bounds, p); tracked.Open != 0 {
		m.Bar = tracked
	}
	w.Repaint()
	switch {
	case kind != event.Up:
	case m.Bar.Hilite != 0:
		choose(w, m.Bar.Open, m.Bar.Hilite)
		Close(w)
	case inBar && !m.Sticky:
		m.Sticky = true
	default:
		Close(w)
	}
	return true
}

// Close puts a dropped menu away.
func Close(w *world.World) {
	w.Menu.Bar.Open, w.Menu.Bar.Hilite = 0, 0
	w.Repaint()
}

// Shortcut chooses the item that has a key, and reports whether there is one.
func Shortcut(w *world.World, char rune) bool {
	for i, m := range w.Menu.Bar.Menus {
		for j, item := range m.Items {
			if item.Shortcut != 0 && item.Shortcut == unicode.ToUpper(char) && !item.Disabled {
				choose(w, i+1, j+1)
				return true
			}
		}
	}
	return false
}

func choose(w *world.World, menu, item int) {
	name := fmt.Sprintf(`the menu item "%s"`, w.Menu.Bar.Menus[menu-1].Items[item-1].Text)
	statement, err := w.Compile(w.Menu.Scripts[menu-1][item-1], name)
	if err != nil {
		w.Fail(fmt.Errorf("%s: %s: %w", w.Stage.Movie.Name, name, err))
	} else if statement.Handler != nil {
		w.Input.Queue = append(w.Input.Queue, world.Queued{Window: w.Stage, Event: world.Idle, Choice: statement.Handler})
	}
}
