package mci

import (
	"errors"
	"fmt"
	"image"

	"github.com/projectionist/projectionist/engine/internal/device"
	"github.com/projectionist/projectionist/engine/internal/world"
)

// A video's window has no frame here, and its place counts from the stage's top left.

func moveWindow(w *world.World, d *world.Device, to image.Rectangle) {
	d.Window = to
	device.Place(w, d, destination(d).Add(to.Min))
}

func destination(d *world.Device) image.Rectangle {
	if d.Destination.Empty() {
		return d.Window.Sub(d.Window.Min)
	}
	return d.Destination
}

// fillStage makes a video as large as fits without a change of shape.
func fillStage(w *world.World, d *world.Device) {
	stage, size := w.Stage.Surface().Size, device.Size(w, d)
	if size.X > 0 && size.Y > 0 {
		size = image.Pt(min(stage.X, size.X*stage.Y/size.Y), min(stage.Y, size.Y*stage.X/size.X))
		device.Place(w, d, image.Rectangle{Max: size}.Add(stage.Sub(size).Div(2)))
	}
}

func put(w *world.World, d *world.Device, c command) error {
	var r image.Rectangle
	if c.has("at") {
		n, ok := numbers(c.after("at"))
		if !ok || max(n[0], n[1], n[2], n[3]) > 1<<14 || min(n[0], n[1]) < -1<<14 || min(n[2], n[3]) < 0 {
			return errors.New("that is no rectangle")
		}
		size := image.Pt(n[2], n[3])
		if size == (image.Point{}) { // keeps the video's own
			size = device.Size(w, d)
		}
		r = image.Rectangle{Max: size}.Add(image.Pt(n[0], n[1]))
	}
	switch {
	case c.has("destination"):
		d.Destination = r
		moveWindow(w, d, d.Window)
	case c.has("window"):
		if !r.Empty() {
			moveWindow(w, d, r)
		}
	case !c.has("source") || !r.Empty() && r != (image.Rectangle{Max: device.Size(w, d)}):
		return errLacking
	}
	return nil
}

func where(w *world.World, d *world.Device, c command) (string, error) {
	var r image.Rectangle
	switch {
	case c.has("source"):
		r.Max = device.Size(w, d)
	case c.has("destination"):
		r = destination(d)
	case c.has("window"):
		r = d.Window
	default:
		return "", errLacking
	}
	return fmt.Sprint(r.Min.X, r.Min.Y, r.Dx(), r.Dy()), nil
}

// window takes any handle for the stage's.
func window(w *world.World, d *world.Device, c command) {
	if handle := c.value("handle"); handle != "" && handle != "default" {
		moveWindow(w, d, image.Rectangle{Max: device.Size(w, d)})
	}
	if state := c.value("state"); state != "" {
		device.Show(w, d, state != "hide" && state != "minimized" && state != "minimize" && state != "iconic")
	}
}
