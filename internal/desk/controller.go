package desk

import (
	"image"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/internal/widget"
)

// ControllerHeight is the height of the bar under a video.
const ControllerHeight = 16

const widestController = 4096

// Controller is the bar of a video whose "controller" is on. Points count from its top left.
// It can be compared, to tell whether its picture must be made again.
type Controller struct {
	Width          int
	Time, Duration int // in any one unit
	Playing, Muted bool
	Pressed        ControllerPart
}

// ControllerPart is a part of a video's controller.
type ControllerPart uint8

// The parts of a controller, from the left. A narrow one has only PlayButton and Slider.
const (
	NoControllerPart ControllerPart = iota
	SoundButton
	PlayButton
	Slider
	StepBack
	StepForward
)

const knobWidth = 8

func (c Controller) parts() (parts [StepForward + 1]image.Rectangle) {
	const side, narrowestWhole = ControllerHeight, 6 * ControllerHeight
	width, extra := min(c.Width, widestController), side
	if width < narrowestWhole {
		extra = 0
	}
	parts[SoundButton] = box(0, 0, extra, side)
	parts[PlayButton] = box(extra, 0, min(side, width), side)
	parts[Slider] = box(extra+side, 0, width-3*extra-side, side)
	parts[StepBack] = box(width-2*extra, 0, extra, side)
	parts[StepForward] = box(width-extra, 0, extra, side)
	return parts
}

// PartAt gives the part under a point.
func (c Controller) PartAt(p image.Point) ControllerPart {
	for part, r := range c.parts() {
		if p.In(r) {
			return ControllerPart(part)
		}
	}
	return NoControllerPart
}

// track gives the left of the knob at time 0, and how far it travels.
func (c Controller) track() (left, travel int) {
	slider := c.parts()[Slider]
	return slider.Min.X + 2, max(slider.Dx()-knobWidth-4, 1)
}

// TimeAt gives the time at which the slider's knob is nearest to a point.
func (c Controller) TimeAt(p image.Point) int {
	left, travel := c.track()
	return int(int64(min(max(p.X-left-knobWidth/2, 0), travel)) * int64(max(c.Duration, 0)) / int64(travel))
}

// bitmap makes 1-bit pixels a widget.Target.
type bitmap struct{ *cast.Pixels }

func (b bitmap) Fill(area image.Rectangle, c widget.Color) {
	for y := area.Min.Y; y < area.Max.Y; y++ {
		row := b.Index[y*b.Size.X:][area.Min.X:area.Max.X]
		for x := range row {
			switch c {
			case widget.Invert:
				row[x] ^= 1
			case widget.Black:
				row[x] = 1
			default:
				row[x] = 0
			}
		}
	}
}

// Pixels draws the bar as a 1-bit picture, to be shown as a sprite under the video's.
func (c Controller) Pixels() *cast.Pixels {
	size := image.Pt(min(max(c.Width, 0), widestController), ControllerHeight)
	pixels := &cast.Pixels{Size: size, Depth: 1, Index: make([]uint8, size.X*size.Y)}
	whole := widget.Pen{Target: bitmap{pixels}, Clip: image.Rectangle{Max: size}}
	for part, r := range c.parts() {
		whole.Box(box(r.Min.X, 0, r.Dx()+min(r.Dx(), 1), r.Dy()), widget.White)
		c.paintPart(whole.Inside(r).At(r.Min), ControllerPart(part), r)
		if ControllerPart(part) == c.Pressed && c.Pressed != Slider {
			whole.Fill(box(r.Min.X+1, 1, r.Dx()-1, r.Dy()-2), widget.Invert)
		}
	}
	whole.Frame(whole.Clip, 1, widget.Black)
	return pixels
}

func (c Controller) paintPart(pen widget.Pen, part ControllerPart, r image.Rectangle) {
	left, right := image.Pt(-1, 0), image.Pt(1, 0)
	switch {
	case part == SoundButton:
		pen.Fill(box(3, 6, 3, 3), widget.Black)
		pen.Triangle(image.Pt(4, 7), left, 5, widget.Black)
		if !c.Muted {
			pen.Fill(box(10, 6, 1, 3), widget.Black)
			pen.Fill(box(12, 4, 1, 7), widget.Black)
		}
	case part == PlayButton && c.Playing:
		pen.Fill(box(5, 4, 2, 8), widget.Black)
		pen.Fill(box(10, 4, 2, 8), widget.Black)
	case part == PlayButton:
		pen.Triangle(image.Pt(10, 7), right, 5, widget.Black)
	case part == Slider:
		groove := box(4, 5, r.Dx()-7, 6)
		pen.Stipple(groove, widget.LightGray, widget.Black)
		pen.Frame(groove, 1, widget.Black)
		start, travel := c.track()
		along := int(int64(travel) * int64(max(min(c.Time, c.Duration), 0)) / int64(max(c.Duration, 1)))
		pen.Box(box(start-r.Min.X+along, 2, knobWidth, 12), widget.White)
	case part == StepBack:
		pen.Triangle(image.Pt(4, 7), left, 4, widget.Black)
		pen.Fill(box(10, 4, 2, 7), widget.Black)
	case part == StepForward:
		pen.Fill(box(4, 4, 2, 7), widget.Black)
		pen.Triangle(image.Pt(11, 7), right, 4, widget.Black)
	}
}
