package builtin

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/projectionist/projectionist/engine/internal/input"
	"github.com/projectionist/projectionist/engine/internal/sound"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/lingo"
	"github.com/projectionist/projectionist/render"
)

// window finds the window that a value stands for. A name makes one if there is none.
func (b words) window(v lingo.Value) (*world.Window, error) {
	w := b.w
	if v.Kind() == lingo.KindWindow {
		for win := range w.All() {
			if int(win.ID) == b.m.Int(v) {
				return win, nil
			}
		}
		// A variable that outlived "forget" goes on by the window's name.
		v = lingo.String(v.WindowName())
	}
	if v.Kind() == lingo.KindInteger {
		if all, n := b.windowList(), b.m.Int(v); n >= 1 && n <= len(all) {
			return all[n-1], nil
		}
	}
	if !isText(v) {
		return nil, b.m.Expected("a window", v)
	}
	name := b.m.Text(v)
	for _, win := range w.Windows {
		if b.m.Fold(win.Name) == b.m.Fold(name) {
			return win, nil
		}
	}
	if b.m.Watching() {
		return nil, fmt.Errorf("there is no window %s", name)
	}
	return w.NewWindow(name)
}

// windowList gives the windows in the order in which they were made.
func (b words) windowList() []*world.Window {
	return slices.SortedFunc(slices.Values(b.w.Windows), func(x, y *world.Window) int { return cmp.Compare(x.ID, y.ID) })
}

// startWindow starts a window's movie, if it has none yet.
func (b words) startWindow(win *world.Window) error {
	if win.Loaded() || win == b.w.Stage {
		return nil
	}
	return b.loadWindow(win)
}

func (b words) loadWindow(win *world.Window) error {
	movie, err := b.w.FindMovie(win.FileName)
	if err != nil {
		return err
	}
	const mostPixels = 2 * render.MaxStageSide * render.MaxStageSide
	pixels := movie.Stage.Dx() * movie.Stage.Dy()
	for other := range b.w.All() {
		pixels += other.Movie.Rect.Dx() * other.Movie.Rect.Dy()
	}
	if pixels > mostPixels {
		return fmt.Errorf("a title's windows may have at most %d pixels", mostPixels)
	}
	return b.w.Go(win, world.Place{Movie: movie, Frame: 1})
}

func (b words) show(win *world.Window, visible bool) error {
	if win == b.w.Stage {
		return nil
	}
	if visible {
		if err := b.startWindow(win); err != nil {
			return err
		}
	}
	input.ShowWindow(b.w, win, visible)
	return nil
}

func (b words) forget(win *world.Window) {
	w := b.w
	if win == w.Stage {
		return
	}
	input.ShowWindow(w, win, false)
	sound.Sync(w)
	sound.LeaveMovie(w, win)
	win.Forgotten = true
	w.Windows = slices.DeleteFunc(w.Windows, func(other *world.Window) bool { return other == win })
	if win.Loaded() && !win.Movie.Stopped {
		win.Movie.Stopped = true
		w.Await(&world.Message{Window: win, Event: world.StopMovie, Passed: true})
	}
}

func (b words) windowCommand(name string, run func(*world.Window) error) {
	b.command(name, func(a lingo.Args) error {
		if name == "open" && a.At(0).Kind() != lingo.KindWindow {
			b.launch(a.Text(a.Len() - 1))
			return nil
		}
		win, err := b.window(a.At(0))
		if err != nil {
			return err
		}
		return run(win)
	})
}

func (b words) windows() {
	w := b.w
	b.m.Bind("window", func(a lingo.Args) (lingo.Value, error) {
		win, err := b.window(a.At(0))
		if err != nil {
			return lingo.Value{}, err
		}
		return win.Value(), nil
	})
	b.constant("stage", w.Stage.Value())
	b.windowCommand("open", func(win *world.Window) error { w.Raise(win, true); return b.show(win, true) })
	b.windowCommand("close", func(win *world.Window) error { return b.show(win, false) })
	b.windowCommand("forget", func(win *world.Window) error { b.forget(win); return nil })
	b.windowCommand("moveToFront", func(win *world.Window) error { w.Raise(win, true); return nil })
	b.windowCommand("moveToBack", func(win *world.Window) error { w.Raise(win, false); return nil })
	b.setting("windowList", func() lingo.Value {
		var all []lingo.Value
		for _, win := range b.windowList() {
			all = append(all, win.Value())
		}
		return lingo.NewList(all...).Value()
	}, func(v lingo.Value) error {
		if v.List() == nil {
			return b.m.Expected("a list", v)
		}
		for _, win := range b.windowList() {
			if !slices.ContainsFunc(v.List().Values(), func(kept lingo.Value) bool { return b.m.Equal(kept, win.Value()) }) {
				b.forget(win)
			}
		}
		return nil
	})
	b.windowProperties()
}
