package input

import (
	"image"
	"slices"

	"github.com/projectionist/projectionist/engine/event"
	"github.com/projectionist/projectionist/engine/internal/screen"
	"github.com/projectionist/projectionist/engine/internal/sprite"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/internal/desk"
)

// ShowWindow shows or hides a window. A hidden one loses its input.
func ShowWindow(w *world.World, win *world.Window, visible bool) {
	in := &w.Input
	win.Visible, win.Wake = visible, w.Now
	w.Repaint()
	if visible {
		in.Active = win
		return
	}
	in.Queue = slices.DeleteFunc(in.Queue, func(q world.Queued) bool { return q.Window == win })
	win.Press = world.Press{}
	if in.Active == win {
		in.Active = screen.Front(w)
	}
	if in.Holder == win {
		in.Holder = nil
	}
	if in.Drag != nil && in.Drag.Window == win {
		in.Drag = nil
	}
}

func grabWindow(w *world.World, win *world.Window, part desk.WindowPart) {
	w.Input.Drag = &world.WindowDrag{Window: win, Part: part, From: w.Input.Pointer, Rect: win.Rect, Within: screen.Desktop(w)}
	w.Repaint()
}

// dragWindow moves, sizes or closes the window whose frame is held, and reports whether one is.
func dragWindow(w *world.World, kind event.Kind) bool {
	drag := w.Input.Drag
	if drag == nil {
		return false
	}
	const smallest = 48
	win, by := drag.Window, sprite.Constrain(drag.Within, w.Input.Pointer).Sub(drag.From)
	released := kind == event.Up && screen.Frame(w, win).Pressed == drag.Part
	switch {
	case drag.Part == desk.TitleBar:
		win.Rect, win.Placed = drag.Rect.Add(by), true
	case drag.Part == desk.SizeBox:
		least := drag.Rect.Min.Add(image.Pt(smallest, smallest))
		win.Rect.Max, win.Placed = image.Pt(max(least.X, drag.Rect.Max.X+by.X), max(least.Y, drag.Rect.Max.Y+by.Y)), true
	case drag.Part == desk.ZoomBox && released:
		win.Rect.Max = win.Rect.Min.Add(win.MovieRect().Max)
	case drag.Part == desk.CloseBox && released:
		ShowWindow(w, win, false)
	}
	if kind == event.Up {
		w.Input.Drag = nil
	}
	w.Repaint()
	return true
}
