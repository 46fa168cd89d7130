// Package screen puts the stage, windows, menus and dialogs together in one picture.
// Its coordinates count from the stage's top left. It changes nothing that a title can see.
package screen

import (
	"image"
	"slices"

	"github.com/projectionist/projectionist/engine/internal/media"
	"github.com/projectionist/projectionist/engine/internal/sprite"
	"github.com/projectionist/projectionist/engine/internal/stage"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/internal/desk"
	"github.com/projectionist/projectionist/render"
	"github.com/projectionist/projectionist/score"
)

// Bounds is the part of the emulated screen that is shown: the stage, and all that lies on or beside it.
func Bounds(w *world.World) image.Rectangle {
	r := Desktop(w)
	if len(w.Menu.Bar.Menus) > 0 {
		r.Min.Y -= desk.MenuBarHeight
	}
	return r
}

// Desktop is Bounds without the menu bar.
func Desktop(w *world.World) image.Rectangle {
	r := w.Stage.Surface().Bounds()
	visible := stage.Screen(w).Sub(w.Stage.Rect.Min)
	for _, win := range w.Windows {
		// Titles park windows off the screen to keep them running unseen.
		if frame := Frame(w, win).Bounds(); win.Visible && (!win.Placed || frame.Overlaps(visible)) {
			r = r.Union(frame)
		}
	}
	if w.Input.Drag != nil {
		r = w.Input.Drag.Within
	}
	if d := w.Dialog(); d != nil && d.PopUp == nil || w.Menu.Bar.Open != 0 {
		const leastWidth, leastHeight = 400, 260
		r.Max = image.Pt(max(r.Max.X, r.Min.X+leastWidth), max(r.Max.Y, r.Min.Y+leastHeight))
	}
	return r.Intersect(image.Rect(-render.MaxStageSide/2, -render.MaxStageSide/2, render.MaxStageSide, render.MaxStageSide))
}

// Frame describes the frame round a window.
func Frame(w *world.World, win *world.Window) desk.Window {
	frame := desk.Window{
		Type: desk.WindowType(win.Type), Content: win.Rect.Sub(w.Stage.Rect.Min),
		Title: w.Charset().Decode(win.Title), HideTitle: win.NoTitle, Inactive: win != Front(w),
	}
	if drag := w.Input.Drag; drag != nil && drag.Window == win && frame.PartAt(w.Input.Pointer) == drag.Part {
		frame.Pressed = drag.Part
	}
	return frame
}

// Front gives the visible window that is in front, or nil.
func Front(w *world.World) *world.Window {
	for _, win := range slices.Backward(w.Windows) {
		if win.Visible {
			return win
		}
	}
	return nil
}

// WindowAt gives the window under a point and its part there. Where there is none, it is the stage.
func WindowAt(w *world.World, p image.Point) (*world.Window, desk.WindowPart) {
	for _, win := range slices.Backward(w.Windows) {
		if part := Frame(w, win).PartAt(p); win.Visible && part != desk.NoWindowPart {
			return win, part
		}
	}
	return w.Stage, desk.Content
}

// Cursor gives the pointer's picture.
func Cursor(w *world.World) render.Cursor {
	const blink = 30
	p := w.Input.Pointer
	win, part := WindowAt(w, p)
	var choice world.Cursor
	switch {
	case w.Dialog() != nil || w.Menu.Bar.Open != 0 || part != desk.Content || p.Y < Desktop(w).Min.Y:
	case win.Wait.Tempo == score.WaitForClick && w.Tick/blink%2 == 0:
		choice.ID = render.MouseUpCursor
	case win.Wait.Tempo == score.WaitForClick:
		choice.ID = render.MouseDownCursor
	default:
		choice = sprite.Cursor(w, win, w.Local(win, p))
	}
	return media.Cursor(w, win.Movie, choice)
}
