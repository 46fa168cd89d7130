package desk

import (
	"image"
	"unicode"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/internal/font"
	"github.com/projectionist/projectionist/internal/widget"
)

// Item is a line of a menu.
type Item struct {
	Text     string
	Shortcut rune // 0 is none
	Checked  bool
	Disabled bool
	Divider  bool
	Style    cast.Style
}

// PopUp is a menu that is open. One too long for the screen goes on in further columns.
type PopUp struct {
	Items []Item
	// At is where its top left goes, as far as the screen allows.
	At image.Point
	// AtItem, if it is not 0, puts that item at At instead, as PopMenu does.
	AtItem int
	Hilite int
}

const (
	markWidth   = 16
	itemMargin  = 8
	commandSign = "⌘"
)

// menuLayout has the items in columns, inside a frame of one pixel.
type menuLayout struct {
	frame       image.Rectangle
	rows, width int
}

func (l menuLayout) item(index int) image.Rectangle {
	return box(l.frame.Min.X+1+index/l.rows*l.width, l.frame.Min.Y+1+index%l.rows*lineHeight, l.width, lineHeight)
}

func (d *Desk) shortcutWidth() int { return d.system(0).Width(commandSign+"W") + itemMargin }

func (d *Desk) layOutMenu(menu PopUp, screen image.Rectangle) menuLayout {
	const edges = 3 // the frame and its shadow
	if len(menu.Items) == 0 {
		return menuLayout{}
	}
	var l menuLayout
	for _, item := range menu.Items {
		width := markWidth + d.system(font.Style(item.Style)).Width(item.Text) + itemMargin
		if item.Shortcut != 0 {
			width += d.shortcutWidth()
		}
		l.width = max(l.width, width)
	}
	l.rows = min(len(menu.Items), max((screen.Dy()-edges)/lineHeight, 1))
	columns := (len(menu.Items) + l.rows - 1) / l.rows
	l.width = max(min(l.width, (screen.Dx()-edges)/columns), 1)
	top := menu.At.Y - min(max(menu.AtItem-1, 0), len(menu.Items)-1)%l.rows*lineHeight
	l.frame = keptInside(box(menu.At.X, top, columns*l.width+edges, l.rows*lineHeight+edges), screen)
	l.frame.Max = l.frame.Max.Sub(image.Pt(1, 1))
	return l
}

// PopUpItemAt gives the item under a point, or 0 if it is disabled or a divider.
func (d *Desk) PopUpItemAt(menu PopUp, screen image.Rectangle, p image.Point) int {
	l := d.layOutMenu(menu, screen)
	for i, item := range menu.Items {
		if p.In(l.item(i)) && !item.Disabled && !item.Divider {
			return i + 1
		}
	}
	return 0
}

// PaintPopUp draws an open menu.
func (d *Desk) PaintPopUp(dst *image.RGBA, menu PopUp) { d.paintMenu(penOn(dst), menu, dst.Rect) }

func (d *Desk) paintMenu(pen widget.Pen, menu PopUp, screen image.Rectangle) {
	l := d.layOutMenu(menu, screen)
	if l.frame.Empty() {
		return
	}
	shadowedBox(pen, l.frame, 1)
	for i, item := range menu.Items {
		if r := l.item(i); r.Overlaps(screen) {
			d.paintItem(pen.Inside(r), r, item, i+1 == menu.Hilite)
		}
	}
}

func (d *Desk) paintItem(pen widget.Pen, r image.Rectangle, item Item, hilite bool) {
	color := widget.Black
	switch {
	case item.Divider:
		pen.Fill(box(r.Min.X, r.Min.Y+lineHeight/2, r.Dx(), 1), dimmed)
		return
	case item.Disabled:
		color = dimmed
	case hilite:
		pen.Fill(r, widget.Black)
		color = widget.White
	}
	if item.Checked {
		pen.Glyph(r.Min.Add(image.Pt(2, ascent)), d.system(font.Bold), '✓', color)
	}
	r.Min.X += markWidth
	if item.Shortcut != 0 {
		r.Max.X -= d.shortcutWidth()
		at := image.Pt(r.Max.X+itemMargin/2, r.Min.Y+ascent)
		pen.Label(at, d.system(0), commandSign+string(unicode.ToUpper(item.Shortcut)), color)
	}
	label(pen, r, d.system(font.Style(item.Style)), item.Text, color)
}
