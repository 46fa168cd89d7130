package screen

import (
	"image"
	"image/color"
	"image/draw"

	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/internal/desk"
)

// Paint draws the whole screen into dst, which it replaces if its bounds are others.
func Paint(w *world.World, dst *image.RGBA) *image.RGBA {
	bounds := Bounds(w)
	if dst == nil || dst.Rect != bounds {
		dst = image.NewRGBA(bounds)
	}
	surface := w.Stage.Surface()
	if bounds != surface.Bounds() {
		draw.Draw(dst, bounds, image.NewUniform(color.Gray{Y: 0x66}), image.Point{}, draw.Src)
	}
	surface.Show(dst, image.Point{}, surface.Bounds(), &w.Palette.Shown)
	for _, win := range w.Windows {
		if win.Visible {
			frame := Frame(w, win)
			paintContent(w, dst, win, frame.Content)
			w.Desk.PaintWindow(dst, frame)
		}
	}
	if zoom, ok := w.Turn.Level().Top().(*world.Zoom); ok {
		at := zoom.Window.Rect.Min.Sub(w.Stage.Rect.Min)
		step := int((w.Now-zoom.Began).Ticks()/zoom.PerStep) + 1
		desk.PaintZoomBox(dst, zoom.From.Add(at), zoom.To.Add(at), min(step, desk.ZoomSteps))
	}
	if len(w.Menu.Bar.Menus) > 0 {
		w.Desk.PaintMenuBar(dst, w.Menu.Bar)
	}
	Dim(w, dst)
	switch d := w.Dialog(); {
	case d == nil:
	case d.Alert != nil:
		w.Desk.PaintAlert(dst, *d.Alert)
	case d.PopUp != nil:
		w.Desk.PaintPopUp(dst, *d.PopUp)
	default:
		w.Desk.PaintFileDialog(dst, *d.File)
	}
	return dst
}

func paintContent(w *world.World, dst *image.RGBA, win *world.Window, content image.Rectangle) {
	visible, _ := dst.SubImage(content).(*image.RGBA)
	draw.Draw(visible, content, image.NewUniform(w.Palette.Shown[win.StageColor]), image.Point{}, draw.Src)
	surface, area := win.Surface(), win.MovieRect().Add(content.Min)
	if area.Size() == surface.Size {
		surface.Show(visible, area.Min, surface.Bounds(), &w.Palette.Shown)
		return
	}
	shown := area.Intersect(visible.Rect)
	for y := shown.Min.Y; y < shown.Max.Y; y++ {
		for x := shown.Min.X; x < shown.Max.X; x++ {
			from := image.Pt((x-area.Min.X)*surface.Size.X/area.Dx(), (y-area.Min.Y)*surface.Size.Y/area.Dy())
			dst.SetRGBA(x, y, surface.At(from, &w.Palette.Shown))
		}
	}
}

// Dim darkens a picture as a gamma fade has darkened the screen.
func Dim(w *world.World, dst *image.RGBA) {
	if w.Palette.Dimmed == 0 {
		return
	}
	light := 255 - int(w.Palette.Dimmed)
	for i, level := range dst.Pix {
		if i%4 != 3 {
			dst.Pix[i] = uint8(int(level) * light / 255)
		}
	}
}
