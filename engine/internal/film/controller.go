package film

import (
	"image"

	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/internal/desk"
	"github.com/projectionist/projectionist/render"
)

// Bar gives the place of the controller under a film's rectangle, which is empty if it has none.
func Bar(f *world.Film, frame image.Rectangle) image.Rectangle {
	if !f.Member.Video.Controller {
		return image.Rectangle{}
	}
	width := min(frame.Dx(), render.MaxStageSide)
	return image.Rect(frame.Min.X, frame.Max.Y, frame.Min.X+width, frame.Max.Y+desk.ControllerHeight)
}

func controller(w *world.World, f *world.Film, width int) desk.Controller {
	return desk.Controller{
		Width: width, Time: int(Position(w, f).Ticks()), Duration: int(length(clip(w, f)).Ticks()),
		Playing: f.Rate != 0, Muted: f.Muted, Pressed: f.Pressed,
	}
}

// Press acts on a press at a point of a film's controller.
func Press(w *world.World, f *world.Film, bar image.Rectangle, p image.Point) {
	c := clip(w, f)
	if c == nil {
		return
	}
	step := func(frames int) {
		SetRate(w, f, 0)
		frame := c.FrameAt(int64(Position(w, f))) + frames
		Seek(w, f, world.Time(c.FrameTime(max(0, min(frame, c.Info().Frames)))))
	}
	f.Pressed = controller(w, f, bar.Dx()).PartAt(p.Sub(bar.Min))
	switch f.Pressed {
	case desk.SoundButton:
		f.Muted = !f.Muted
		SetVolume(w, f, f.Volume)
	case desk.PlayButton:
		if Playing(w, f) {
			SetRate(w, f, 0)
			return
		}
		if f.Position >= End(w, f) {
			Seek(w, f, 0)
		}
		SetRate(w, f, 1)
	case desk.Slider:
		SetRate(w, f, 0)
		Drag(w, f, bar, p)
	case desk.StepBack:
		step(-1)
	case desk.StepForward:
		step(1)
	case desk.NoControllerPart:
	}
}

// Drag moves a film along with the pointer, if its slider is held.
func Drag(w *world.World, f *world.Film, bar image.Rectangle, p image.Point) {
	if f.Pressed == desk.Slider {
		Seek(w, f, world.Ticks(controller(w, f, bar.Dx()).TimeAt(p.Sub(bar.Min))).Time())
	}
}
