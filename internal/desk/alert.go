package desk

import (
	"image"
	"strings"
	"unicode/utf8"

	"github.com/projectionist/projectionist/internal/font"
	"github.com/projectionist/projectionist/internal/widget"
)

// Alert is a message with buttons.
type Alert struct {
	Text string
	// Buttons run from the right, and the first is the default. With none, there is "OK".
	Buttons []string
	Pressed int
}

const (
	dialogEdge   = 8 // the double frame
	dialogMargin = dialogEdge + 6
	buttonHeight = 20
	buttonGap    = 12
	iconSide     = 32
)

// placeDialog centres a dialog across the screen, a third of the way down.
func placeDialog(size image.Point, screen image.Rectangle) image.Rectangle {
	spare := screen.Size().Sub(size)
	r := box(screen.Min.X+spare.X/2, screen.Min.Y+spare.Y/3, size.X, size.Y)
	return keptInside(r, screen)
}

func paintDialogFrame(pen widget.Pen, r image.Rectangle) {
	pen.Box(r, widget.White)
	pen.Frame(r.Inset(3), 2, widget.Black)
}

type button struct {
	text                         string
	isDefault, pressed, disabled bool
}

func (d *Desk) paintButton(pen widget.Pen, r image.Rectangle, b button) {
	color, outline := widget.Black, widget.Rounded(r, 5)
	if b.disabled {
		color = dimmed
	}
	if b.isDefault {
		pen.FrameShape(widget.Rounded(r.Inset(-4), 8), 3, color)
	}
	pen.FrameShape(outline, 1, color)
	centeredLabel(pen.Inside(r), r.Inset(2), d.system(0), b.text, color)
	if b.pressed {
		pen.FillShape(outline.Inset(image.Pt(1, 1)), widget.Invert)
	}
}

// wrap breaks text at returns and spaces into at most some lines.
func wrap(f *font.Font, text string, width, most int) (lines []string) {
	text = strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text)
	for paragraph := range strings.SplitSeq(text, "\n") {
		for first := true; first || paragraph != ""; first = false {
			if len(lines) == most {
				lines[most-1] += "…"
				return lines
			}
			end := fitting(f, paragraph, width)
			if space := strings.LastIndexByte(paragraph[:min(end+1, len(paragraph))], ' '); end < len(paragraph) && space > 0 {
				end = space
			} else if end == 0 {
				_, end = utf8.DecodeRuneInString(paragraph)
			}
			lines, paragraph = append(lines, paragraph[:end]), strings.TrimLeft(paragraph[end:], " ")
		}
	}
	return lines
}

type alertLayout struct {
	frame, icon, text image.Rectangle
	lines             []string
	names             []string
	buttons           []image.Rectangle
}

func (d *Desk) layOutAlert(alert Alert, screen image.Rectangle) alertLayout {
	const usualWidth, narrowestWithIcon, narrowestButton = 380, 240, 60
	const aroundText = 2*dialogMargin + buttonGap + buttonHeight
	width, indent := min(usualWidth, screen.Dx()), 0
	if width >= narrowestWithIcon {
		indent = iconSide + buttonGap
	}
	l := alertLayout{names: alert.Buttons}
	textWidth := width - 2*dialogMargin - indent
	l.lines = wrap(d.system(0), alert.Text, textWidth, max((screen.Dy()-aroundText)/lineHeight, 1))
	height := min(max(len(l.lines)*lineHeight, iconSide)+aroundText, screen.Dy())
	l.frame = placeDialog(image.Pt(width, height), screen)
	inside := l.frame.Inset(dialogMargin)
	l.icon = box(inside.Min.X, inside.Min.Y, min(indent, iconSide), iconSide)
	l.text = box(inside.Min.X+indent, inside.Min.Y, textWidth, lineHeight)
	if len(l.names) == 0 {
		l.names = []string{"OK"}
	}
	right := inside.Max.X
	for _, name := range l.names {
		width := min(max(d.system(0).Width(name)+2*buttonGap, narrowestButton), (inside.Dx()+buttonGap)/len(l.names)-buttonGap)
		l.buttons = append(l.buttons, box(right-width, inside.Max.Y-buttonHeight, width, buttonHeight))
		right -= width + buttonGap
	}
	return l
}

// AlertButtonAt gives the button under a point.
func (d *Desk) AlertButtonAt(alert Alert, screen image.Rectangle, p image.Point) int {
	for i, r := range d.layOutAlert(alert, screen).buttons {
		if p.In(r) {
			return i + 1
		}
	}
	return 0
}

// PaintAlert draws an alert. Text that the screen has no room for ends in an ellipsis.
func (d *Desk) PaintAlert(dst *image.RGBA, alert Alert) {
	pen, l := penOn(dst), d.layOutAlert(alert, dst.Rect)
	paintDialogFrame(pen, l.frame)
	paintCaution(pen.Inside(l.icon).At(l.icon.Min))
	for i, line := range l.lines {
		label(pen, l.text.Add(image.Pt(0, i*lineHeight)), d.system(0), line, widget.Black)
	}
	for i, r := range l.buttons {
		d.paintButton(pen, r, button{text: l.names[i], isDefault: i == 0, pressed: i+1 == alert.Pressed})
	}
}

func paintCaution(pen widget.Pen) {
	const yellow, middle = 0xFFDD33, iconSide / 2
	for y := range iconSide {
		row := image.Rect(middle-y/2-1, y, middle+y/2+1, y+1)
		pen.Fill(row, widget.Black)
		if y < iconSide-2 {
			pen.Fill(box(row.Min.X+2, y, row.Dx()-4, 1), yellow)
		}
	}
	pen.FillShape(widget.Rounded(box(middle-2, 10, 4, 12), 2), widget.Black)
	pen.FillShape(widget.Rounded(box(middle-2, 24, 4, 4), 2), widget.Black)
}
