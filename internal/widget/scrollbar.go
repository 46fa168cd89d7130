package widget

import "image"

// BarWidth is the width of a scroll bar, and the height of its arrows and thumb.
const BarWidth = 16

// Part is a part of a scroll bar.
type Part uint8

// The parts, from the top.
const (
	NoPart Part = iota
	LineUp
	PageUp
	Thumb
	PageDown
	LineDown
)

// ScrollBar is an upright scroll bar whose Value runs from 0 to Limit. With no Limit it is inactive.
type ScrollBar struct {
	Rect         image.Rectangle
	Value, Limit int
}

func (b ScrollBar) rows(top, bottom int) image.Rectangle {
	return image.Rectangle{Min: image.Pt(b.Rect.Min.X, top), Max: image.Pt(b.Rect.Max.X, bottom)}
}

func (b ScrollBar) track() image.Rectangle {
	arrow := min(BarWidth, b.Rect.Dy()/2)
	return b.rows(b.Rect.Min.Y+arrow, b.Rect.Max.Y-arrow)
}

// thumb is empty if the bar is inactive or too short for one.
func (b ScrollBar) thumb() image.Rectangle {
	track := b.track()
	if b.Limit <= 0 || track.Dy() < BarWidth {
		return image.Rectangle{}
	}
	top := track.Min.Y + int(int64(track.Dy()-BarWidth)*int64(b.held(b.Value))/int64(b.Limit))
	return b.rows(top, top+BarWidth)
}

func (b ScrollBar) held(value int) int { return max(min(value, b.Limit), 0) }

// PartAt gives the part under a point.
func (b ScrollBar) PartAt(p image.Point) Part {
	switch track, thumb := b.track(), b.thumb(); {
	case !p.In(b.Rect):
		return NoPart
	case p.Y < track.Min.Y:
		return LineUp
	case p.Y >= track.Max.Y:
		return LineDown
	case p.In(thumb):
		return Thumb
	case p.Y < thumb.Min.Y:
		return PageUp
	}
	return PageDown
}

// Stepped gives the value after one step of a press on a part. The thumb is centred on the pointer.
func (b ScrollBar) Stepped(part Part, pointer image.Point, line, page int) int {
	value := b.held(b.Value)
	switch part {
	case LineUp:
		value -= line
	case LineDown:
		value += line
	case PageUp:
		value -= page
	case PageDown:
		value += page
	case Thumb:
		if travel := b.track().Dy() - BarWidth; travel > 0 {
			along := min(max(pointer.Y-b.track().Min.Y-BarWidth/2, 0), travel)
			value = int((int64(along)*int64(b.Limit) + int64(travel) - 1) / int64(travel))
		}
	}
	return b.held(value)
}

// Paint draws the bar, with one part pressed.
func (b ScrollBar) Paint(pen Pen, pressed Part) {
	pen = pen.Inside(b.Rect)
	track := b.track()
	pen.Box(b.Rect, White)
	if b.Limit > 0 {
		pen.Stipple(track, LightGray, Black)
		pen.Box(b.thumb(), White)
	}
	paintArrow(pen, b.rows(b.Rect.Min.Y, track.Min.Y), -1, pressed == LineUp)
	paintArrow(pen, b.rows(track.Max.Y, b.Rect.Max.Y), 1, pressed == LineDown)
}

func paintArrow(pen Pen, box image.Rectangle, down int, pressed bool) {
	pen.Box(box, White)
	pen = pen.Inside(box).At(box.Min.Add(box.Size().Sub(image.Pt(1, down)).Div(2)))
	rows := func(half, from, to int) image.Rectangle {
		return image.Rect(-half, min(from*down, to*down), half+1, max(from*down, to*down)+1)
	}
	pen.Triangle(image.Pt(0, 5*down), image.Pt(0, down), 6, Black)
	pen.Fill(rows(2, -4, 0), Black)
	if !pressed {
		pen.Triangle(image.Pt(0, 4*down), image.Pt(0, down), 4, White)
		pen.Fill(rows(1, -3, 0), White)
	}
}
