package stage

import (
	"cmp"
	"image"
	"slices"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/engine/internal/sprite"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/projector"
	"github.com/projectionist/projectionist/render"
	"github.com/projectionist/projectionist/score"
)

// Screen is the emulated screen: the smallest of the period's that holds the stage.
func Screen(w *world.World) image.Rectangle { return screenFor(w.Stage.Rect.Max) }

func screenFor(corner image.Point) image.Rectangle {
	for _, size := range []image.Point{{640, 480}, {800, 600}, {832, 624}, {1024, 768}, {1152, 870}} {
		if corner.X <= size.X && corner.Y <= size.Y {
			return image.Rectangle{Max: size}
		}
	}
	return image.Rectangle{Max: corner}
}

// Beside places a movie's stage rectangle as it lay beside the main movie's on the author's screen.
func Beside(w *world.World, source image.Rectangle) image.Rectangle {
	return source.Add(w.Stage.Rect.Min.Sub(w.Stage.Movie.Rect.Min))
}

// Fit gives a window the size, place and depth for the movie that it has just loaded.
func Fit(w *world.World, win *world.Window) {
	source := win.Movie.Source
	rect := source.Stage
	rect.Max = rect.Min.Add(image.Pt(max(1, rect.Dx()), max(1, rect.Dy())))
	first := win.Rect.Empty()
	switch {
	case win != w.Stage:
		if !win.Placed {
			win.Rect = Beside(w, rect)
		}
	case w.Settings.FixStageSize && !first:
		rect = win.Rect
	case w.Settings.CenterStage:
		corner := screenFor(rect.Size()).Max.Sub(rect.Size()).Div(2)
		win.Rect = image.Rectangle{Min: corner, Max: corner.Add(rect.Size())}
	default:
		win.Rect = rect
	}
	if win == w.Stage && first {
		SetDepth(w, int(cmp.Or(w.Options.Depth, madeFor(source))))
	} else if win == w.Stage && w.Settings.SwitchColorDepth && w.Options.Depth == 0 {
		SetDepth(w, int(madeFor(source)))
	}
	if win.Canvas.Surface().Size != rect.Size() {
		win.Canvas, win.Passing = render.NewStage(rect.Size(), w.Depth), nil
	}
	win.Canvas.Invalidate()
	win.Canvas.SetRemap(source.RemapPalettes)
	w.Repaint()
}

// madeFor gives the depth that a movie needs. Authors often worked on a deeper screen than their
// pictures had, and only an indexed stage has fades and cycling, so the members decide too.
func madeFor(movie *projector.Movie) cast.Depth {
	if movie.Depth <= 8 {
		return 8
	}
	for _, m := range movie.Cast.Members() {
		if m.Bitmap != nil && m.Bitmap.Depth > 8 || m.Video != nil || m.Type == cast.TypePicture {
			return movie.Depth
		}
	}
	if _, set := movie.Score.PaletteAt(score.FrameNum(movie.Score.Len())); set != 0 {
		return 8
	}
	return movie.Depth
}

// SetDepth sets "the colorDepth". A depth that no screen had is ignored; those below 8 are shown at 8.
func SetDepth(w *world.World, bits int) {
	if bits == 24 {
		bits = 32
	}
	if !slices.Contains([]int{1, 2, 4, 8, 16, 32}, bits) {
		return
	}
	w.Settings.ColorDepth = bits
	depth := cast.Depth(max(8, bits))
	if depth == w.Depth {
		return
	}
	w.Depth = depth
	for win := range w.All() {
		win.Canvas, win.Passing = render.NewStage(win.Canvas.Surface().Size, depth), nil
		if win.Loaded() {
			win.Canvas.SetRemap(win.Movie.Source.RemapPalettes)
			sprite.Refresh(w, win)
		}
	}
}
