package desk

import (
	"image"

	"github.com/projectionist/projectionist/internal/widget"
)

const (
	zoomStops = 12
	zoomTrail = 3 // rectangles that show at once

	// ZoomSteps is the number of pictures of Lingo's zoomBox.
	ZoomSteps = zoomStops + zoomTrail
)

// PaintZoomBox draws step 1 to ZoomSteps of dotted rectangles running from one to another.
// They invert what is there, so a second call takes them away.
func PaintZoomBox(dst *image.RGBA, from, to image.Rectangle, step int) {
	pen := penOn(dst)
	for stop := max(step-zoomTrail, 0); stop <= min(step-1, zoomStops); stop++ {
		between := func(a, b image.Point) image.Point { return a.Add(b.Sub(a).Mul(stop).Div(zoomStops)) }
		r := image.Rectangle{Min: between(from.Min, to.Min), Max: between(from.Max, to.Max)}
		for _, side := range [...]image.Rectangle{
			box(r.Min.X, r.Min.Y, r.Dx(), 1), box(r.Min.X, r.Max.Y-1, r.Dx(), 1),
			box(r.Min.X, r.Min.Y+1, 1, r.Dy()-2), box(r.Max.X-1, r.Min.Y+1, 1, r.Dy()-2),
		} {
			pen.Stipple(side, widget.Gray, widget.Invert)
		}
	}
}
