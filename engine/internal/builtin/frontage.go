package builtin

import (
	"image"

	"github.com/projectionist/projectionist/engine/internal/sprite"
	"github.com/projectionist/projectionist/engine/internal/stage"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/lingo"
	"github.com/projectionist/projectionist/lingo/vocab"
	"github.com/projectionist/projectionist/render"
)

// ofWindow binds a property of windows. set may be nil.
func (b words) ofWindow(name string, get func(*world.Window) lingo.Value, set func(*world.Window, lingo.Value) error) {
	p := lingo.Property{Get: func(t lingo.Target) (lingo.Value, error) {
		win, err := b.window(t.ID)
		if err != nil {
			return lingo.Value{}, err
		}
		return get(win), nil
	}}
	if set != nil {
		p.Set = func(t lingo.Target, v lingo.Value) error {
			win, err := b.window(t.ID)
			if err != nil {
				return err
			}
			b.w.Repaint()
			return set(win, v)
		}
	}
	b.m.BindProperty(vocab.Window, name, p)
}

// windowProperties binds how a window stands on the screen.
func (b words) windowProperties() {
	w := b.w
	b.ofWindow("name", func(win *world.Window) lingo.Value { return lingo.String(win.Name) }, nil)
	b.ofWindow("visible", func(win *world.Window) lingo.Value { return lingo.Bool(win.Visible) },
		func(win *world.Window, v lingo.Value) error { return b.show(win, b.truth(v)) })
	b.ofWindow("modal", func(win *world.Window) lingo.Value { return lingo.Bool(win.Modal) },
		func(win *world.Window, v lingo.Value) error { win.Modal = b.truth(v); return nil })
	b.ofWindow("title", func(win *world.Window) lingo.Value { return lingo.String(win.Title) },
		func(win *world.Window, v lingo.Value) error { win.Title = b.m.Text(v); return nil })
	b.ofWindow("titleVisible", func(win *world.Window) lingo.Value { return lingo.Bool(!win.NoTitle) },
		func(win *world.Window, v lingo.Value) error { win.NoTitle = !b.truth(v); return nil })
	b.ofWindow("windowType", func(win *world.Window) lingo.Value { return lingo.Int(win.Type) },
		func(win *world.Window, v lingo.Value) error { win.Type = b.m.Int(v); return nil })
	b.ofWindow("fileName", func(win *world.Window) lingo.Value { return lingo.String(win.FileName) },
		func(win *world.Window, v lingo.Value) error {
			if win.FileName = b.m.Text(v); !win.Loaded() {
				return nil
			}
			return b.loadWindow(win)
		})
	b.ofWindow("sourceRect", func(win *world.Window) lingo.Value { return lingo.Rect(b.sourceRect(win)) }, nil)
	b.ofWindow("rect", func(win *world.Window) lingo.Value {
		if !win.Placed && !win.Loaded() {
			return lingo.Rect(stage.Beside(w, b.sourceRect(win)))
		}
		return lingo.Rect(win.Rect)
	}, func(win *world.Window, v lingo.Value) error {
		r, err := b.screenRect(v)
		if err == nil && win == w.Stage {
			r.Max = r.Min.Add(win.Rect.Size())
		}
		if err == nil {
			win.Rect, win.Placed = r, true
		}
		return err
	})
	b.ofWindow("drawRect", func(win *world.Window) lingo.Value {
		if !win.Loaded() && win.DrawRect.Empty() {
			return lingo.Rect(image.Rectangle{Max: b.sourceRect(win).Size()})
		}
		return lingo.Rect(win.MovieRect())
	}, func(win *world.Window, v lingo.Value) (err error) {
		win.DrawRect, err = b.screenRect(v)
		return err
	})
}

// screenRect reads a rect, and keeps it within what a screen could show.
func (b words) screenRect(v lingo.Value) (image.Rectangle, error) {
	const far = render.MaxStageSide
	r, err := b.m.Rect(v)
	limits := image.Rect(-far, -far, far, far)
	r = r.Canon()
	return image.Rectangle{Min: sprite.Constrain(limits, r.Min), Max: sprite.Constrain(limits, r.Max)}, err
}

// sourceRect looks into a window's movie without starting it.
func (b words) sourceRect(win *world.Window) image.Rectangle {
	if win.Loaded() {
		return win.Movie.Rect
	}
	movie, err := b.w.FindMovie(win.FileName)
	if err != nil {
		return image.Rectangle{}
	}
	return movie.Stage
}
