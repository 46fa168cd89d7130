package desk

import (
	"image"

	"github.com/projectionist/projectionist/internal/widget"
)

// MenuBarHeight is the height of the bar, which lies along the top of the screen.
const MenuBarHeight = 20

// Menu is one menu of the bar. The title "@" is the Apple menu.
type Menu struct {
	Title string
	Items []Item
}

// MenuBar is the bar, with the menu that is dropped and its hilited item.
type MenuBar struct {
	Menus        []Menu
	Open, Hilite int
}

const titleMargin = 7

func (m Menu) title() string {
	if m.Title == "@" || m.Title == "\x14" {
		return "◆"
	}
	return m.Title
}

// titles gives the rectangle of each title. If the bar is too short for them, they share it.
func (d *Desk) titles(bar MenuBar, screen image.Rectangle) []image.Rectangle {
	const indent = 8
	edges := make([]int, len(bar.Menus)+1)
	for i, menu := range bar.Menus {
		edges[i+1] = edges[i] + d.system(0).Width(menu.title()) + 2*titleMargin
	}
	total := max(edges[len(bar.Menus)], 1)
	room := min(total, screen.Dx()-indent)
	rects := make([]image.Rectangle, len(bar.Menus))
	for i := range rects {
		left, right := edges[i]*room/total, edges[i+1]*room/total
		rects[i] = box(screen.Min.X+indent+left, screen.Min.Y, right-left, MenuBarHeight-1)
	}
	return rects
}

// dropped gives the open menu, and the part of the screen that it may take.
func (d *Desk) dropped(bar MenuBar, screen image.Rectangle) (PopUp, image.Rectangle) {
	if bar.Open < 1 || bar.Open > len(bar.Menus) {
		return PopUp{}, screen
	}
	title := d.titles(bar, screen)[bar.Open-1]
	screen.Min.Y = title.Max.Y
	return PopUp{Items: bar.Menus[bar.Open-1].Items, At: image.Pt(title.Min.X-1, title.Max.Y), Hilite: bar.Hilite}, screen
}

// MenuAt gives the menu whose title is under a point.
func (d *Desk) MenuAt(bar MenuBar, screen image.Rectangle, p image.Point) int {
	for i, title := range d.titles(bar, screen) {
		if p.In(title) {
			return i + 1
		}
	}
	return 0
}

// MenuItemAt gives the item of the open menu under a point, or 0 if it is disabled or a divider.
func (d *Desk) MenuItemAt(bar MenuBar, screen image.Rectangle, p image.Point) int {
	menu, below := d.dropped(bar, screen)
	return d.PopUpItemAt(menu, below, p)
}

// Tracked gives the bar as it is once the pointer has moved to a point while a menu is being chosen:
// over a title that menu drops, and over an item it is hilited.
func (d *Desk) Tracked(bar MenuBar, screen image.Rectangle, p image.Point) MenuBar {
	if menu := d.MenuAt(bar, screen, p); menu != 0 {
		bar.Open = menu
	}
	bar.Hilite = d.MenuItemAt(bar, screen, p)
	return bar
}

// PaintMenuBar draws the bar and its open menu.
func (d *Desk) PaintMenuBar(dst *image.RGBA, bar MenuBar) {
	pen, screen := penOn(dst), dst.Rect
	pen.Fill(box(screen.Min.X, screen.Min.Y, screen.Dx(), MenuBarHeight), widget.White)
	pen.Fill(box(screen.Min.X, screen.Min.Y+MenuBarHeight-1, screen.Dx(), 1), widget.Black)
	for i, title := range d.titles(bar, screen) {
		title.Min.Y++
		centeredLabel(pen.Inside(title), title, d.system(0), bar.Menus[i].title(), widget.Black)
		if i+1 == bar.Open {
			pen.Fill(title, widget.Invert)
		}
	}
	menu, below := d.dropped(bar, screen)
	d.paintMenu(pen, menu, below)
}
