package desk

import (
	"image"

	"github.com/projectionist/projectionist/internal/widget"
)

// WindowType is Lingo's "the windowType". An unknown number is a document window.
type WindowType int

// The types of window.
const (
	DefaultWindow  WindowType = -1
	DocumentWindow WindowType = 0 // with a size box
	AlertWindow    WindowType = 1
	PlainWindow    WindowType = 2
	ShadowedWindow WindowType = 3
	FixedWindow    WindowType = 4
	MovableDialog  WindowType = 5 // with no close box
	ZoomWindow     WindowType = 8 // with a size box and a zoom box
	FixedZoom      WindowType = 12
	RoundedWindow  WindowType = 16
	PaletteWindow  WindowType = 49
)

// Window is the frame of a movie in a window.
type Window struct {
	Type      WindowType
	Content   image.Rectangle // the movie's part, which the frame lies round
	Title     string
	HideTitle bool // "the titleVisible" is false: there is no title bar
	Inactive  bool // another window is in front
	Pressed   WindowPart
}

// WindowPart is a part of a window.
type WindowPart uint8

// The parts of a window.
const (
	NoWindowPart WindowPart = iota
	Content
	Edge
	TitleBar
	CloseBox
	ZoomBox
	SizeBox
)

type windowLayout struct {
	frame, title, closeBox, zoomBox, sizeBox image.Rectangle

	shadow int
}

func (w Window) layOut() windowLayout {
	const titleHeight, boxSide, sizeBoxSide = 19, 11, 15
	l := windowLayout{frame: w.Content.Inset(-1), shadow: 1}
	switch w.Type {
	case AlertWindow:
		return windowLayout{frame: w.Content.Inset(-dialogEdge)}
	case PlainWindow:
		return windowLayout{frame: l.frame}
	case ShadowedWindow:
		return windowLayout{frame: l.frame, shadow: 2}
	case RoundedWindow, MovableDialog:
		l.shadow = 0
	case DocumentWindow, ZoomWindow:
		l.sizeBox = box(l.frame.Max.X-sizeBoxSide, l.frame.Max.Y-sizeBoxSide, sizeBoxSide, sizeBoxSide).Intersect(l.frame)
	}
	if !w.HideTitle {
		l.title = box(l.frame.Min.X, w.Content.Min.Y-titleHeight, l.frame.Dx(), titleHeight)
		if w.Type != MovableDialog {
			l.closeBox = box(l.title.Min.X+9, l.title.Min.Y+4, boxSide, boxSide).Intersect(l.title)
		}
		if w.Type == ZoomWindow || w.Type == FixedZoom {
			l.zoomBox = box(l.title.Max.X-9-boxSide, l.title.Min.Y+4, boxSide, boxSide).Intersect(l.title)
		}
	}
	if w.Inactive {
		l.closeBox, l.zoomBox, l.sizeBox = image.Rectangle{}, image.Rectangle{}, image.Rectangle{}
	}
	return l
}

// Bounds gives all that the window covers.
func (w Window) Bounds() image.Rectangle {
	l := w.layOut()
	r := l.frame.Union(l.title)
	r.Max = r.Max.Add(image.Pt(l.shadow, l.shadow))
	return r
}

// PartAt gives the part under a point. An inactive window has no boxes.
func (w Window) PartAt(p image.Point) WindowPart {
	switch l := w.layOut(); {
	case p.In(l.closeBox):
		return CloseBox
	case p.In(l.zoomBox):
		return ZoomBox
	case p.In(l.sizeBox):
		return SizeBox
	case p.In(w.Content):
		return Content
	case p.In(l.title):
		return TitleBar
	case p.In(w.Bounds()):
		return Edge
	}
	return NoWindowPart
}

// PaintWindow draws the frame. Draw the content first: the size box lies over its corner.
func (d *Desk) PaintWindow(dst *image.RGBA, w Window) {
	pen, l := penOn(dst), w.layOut()
	whole := l.frame.Union(l.title)
	pen.Fill(box(whole.Max.X, whole.Min.Y+l.shadow, l.shadow, whole.Dy()), widget.Black)
	pen.Fill(box(whole.Min.X+l.shadow, whole.Max.Y, whole.Dx(), l.shadow), widget.Black)
	if w.Type == AlertWindow {
		pen.Frame(l.frame, dialogEdge, widget.White)
		pen.Frame(l.frame.Inset(3), 2, widget.Black)
	}
	pen.Frame(l.frame, 1, widget.Black)
	if !l.sizeBox.Empty() {
		grip := pen.Inside(l.sizeBox).At(l.sizeBox.Min)
		pen.Box(l.sizeBox, widget.White)
		grip.Box(box(5, 5, 8, 8), widget.White)
		grip.Box(box(3, 3, 6, 6), widget.White)
	}
	if !l.title.Empty() {
		d.paintTitleBar(pen.Inside(l.title), w, l)
	}
}

func (d *Desk) paintTitleBar(pen widget.Pen, w Window, l windowLayout) {
	const boxRoom, textMargin = 26, 6
	back, fore := widget.White, widget.Black
	if w.Inactive {
		fore = dimmed
	}
	if w.Type == RoundedWindow {
		if !w.Inactive {
			back, fore = fore, back
		}
		// Only the top corners are in the bar.
		shape := widget.Rounded(box(l.title.Min.X, l.title.Min.Y, l.title.Dx(), 2*l.title.Dy()), 8)
		pen.FillShape(shape, back)
		pen.FrameShape(shape, 1, widget.Black)
		pen.Fill(l.frame, widget.Black)
	} else {
		pen.Box(l.title, back)
		for y := 4; y < 16 && !w.Inactive; y += 2 {
			pen.Fill(box(l.title.Min.X+2, l.title.Min.Y+y, l.title.Dx()-4, 1), fore)
		}
	}
	if width := min(d.system(0).Width(w.Title), l.title.Dx()-2*boxRoom-textMargin); width > 0 {
		text := box(l.title.Min.X+(l.title.Dx()-width)/2, l.title.Min.Y+1, width, l.title.Dy()-2)
		pen.Fill(box(text.Min.X-textMargin, text.Min.Y, width+2*textMargin, text.Dy()), back)
		label(pen, text, d.system(0), w.Title, fore)
	}
	for part, r := range [...]image.Rectangle{CloseBox: l.closeBox, ZoomBox: l.zoomBox} {
		if r.Empty() {
			continue
		}
		pen.Fill(r.Inset(-1), back)
		pen.Frame(r, 1, fore)
		if WindowPart(part) == ZoomBox {
			pen.Frame(box(r.Min.X, r.Min.Y, 7, 7), 1, fore)
		}
		if WindowPart(part) == w.Pressed {
			pen.Fill(r.Inset(2), fore)
		}
	}
}
