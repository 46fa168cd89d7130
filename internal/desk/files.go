package desk

import (
	"image"

	"github.com/projectionist/projectionist/internal/widget"
)

// Entry is a line of a file dialog's list.
type Entry struct {
	Name     string
	Folder   bool
	Disabled bool // as files are in a save dialog
}

// FileDialog asks for a file to open, or for a name and folder to save in.
type FileDialog struct {
	Save           bool
	Prompt         string // above the name in a save dialog; if empty, "Save as:"
	Volume, Folder string // names to show
	Entries        []Entry
	Selected       int
	Scroll         int    // entries above the first that shows
	Name           string // typed so far; the caret is at its end
	NameSelected   bool   // as a suggested name is, until the first key
	Pressed        FilePart
}

// FilePart is a part of a file dialog.
type FilePart uint8

// The parts of a file dialog.
const (
	NoFilePart FilePart = iota
	FileLineUp
	FilePageUp
	FileThumb
	FilePageDown
	FileLineDown
	FileList
	FileName
	FileParent // the folder's name, which leads to the folder that holds it
	FileDrive  // leads to the next volume
	FileCancel
	FileAccept // Open or Save; with a folder selected, it opens that
)

type fileLayout struct {
	frame, parent, list, prompt, name, volume, drive, cancel, accept image.Rectangle

	rows int
	bar  widget.ScrollBar
}

func (f FileDialog) layOut(screen image.Rectangle) fileLayout {
	const usualWidth, usualRows, gap = 380, 9, 6
	around := 2*dialogMargin + buttonHeight + gap + 2
	if f.Save {
		around += lineHeight + buttonHeight + gap
	}
	var l fileLayout
	l.rows = min(max((screen.Dy()-around)/lineHeight, 1), usualRows)
	l.frame = placeDialog(image.Pt(min(usualWidth, screen.Dx()), around+l.rows*lineHeight), screen)
	in := l.frame.Inset(dialogMargin)
	side := min(88, in.Dx()/2-gap)
	left, right := in.Dx()-side-buttonGap, in.Max.X-side
	l.parent = box(in.Min.X, in.Min.Y, left, buttonHeight-1)
	l.list = box(in.Min.X, in.Min.Y+buttonHeight+gap, left-widget.BarWidth+1, l.rows*lineHeight+2)
	l.bar = widget.ScrollBar{Rect: box(l.list.Max.X-1, l.list.Min.Y, widget.BarWidth, l.list.Dy()), Limit: max(len(f.Entries)-l.rows, 0)}
	l.bar.Value = min(max(f.Scroll, 0), l.bar.Limit)
	if f.Save {
		l.prompt = box(in.Min.X, l.list.Max.Y+gap, left, lineHeight)
		l.name = box(in.Min.X, l.prompt.Max.Y, left, buttonHeight)
	}
	l.accept = box(right, in.Max.Y-buttonHeight, side, buttonHeight)
	l.cancel = l.accept.Sub(image.Pt(0, buttonHeight+gap+2))
	l.drive = box(right, min(l.list.Min.Y, l.cancel.Min.Y-buttonHeight-2), side, buttonHeight)
	l.volume = box(right, in.Min.Y, side, buttonHeight)
	return l
}

// PartAt gives the part under a point and, in the list, the entry unless it is disabled.
func (f FileDialog) PartAt(screen image.Rectangle, p image.Point) (part FilePart, entry int) {
	l := f.layOut(screen)
	if rows := l.list.Inset(1); p.In(rows) {
		entry = l.bar.Value + (p.Y-rows.Min.Y)/lineHeight + 1
		if entry > len(f.Entries) || f.Entries[entry-1].Disabled {
			entry = 0
		}
		return FileList, entry
	}
	for part, r := range [...]image.Rectangle{FileName: l.name, FileParent: l.parent, FileDrive: l.drive, FileCancel: l.cancel, FileAccept: l.accept} {
		if p.In(r) {
			return FilePart(part), 0
		}
	}
	return FilePart(l.bar.PartAt(p)), 0
}

// Scrolled gives Scroll after one step of a press on a part of the scroll bar. For the thumb, p is the pointer.
func (f FileDialog) Scrolled(screen image.Rectangle, part FilePart, p image.Point) int {
	l := f.layOut(screen)
	return l.bar.Stepped(widget.Part(part), p, 1, max(l.rows-1, 1))
}

// ScrollToShow gives the Scroll nearest to the present one at which an entry is in view.
func (f FileDialog) ScrollToShow(screen image.Rectangle, entry int) int {
	l := f.layOut(screen)
	return max(min(max(l.bar.Value, entry-l.rows), entry-1, l.bar.Limit), 0)
}

func (f FileDialog) acceptButton() button {
	b := button{text: "Open", isDefault: true, pressed: f.Pressed == FileAccept}
	selected := f.Selected >= 1 && f.Selected <= len(f.Entries)
	if f.Save && (!selected || !f.Entries[f.Selected-1].Folder) {
		b.text, b.disabled = "Save", f.Name == ""
	} else {
		b.disabled = !selected
	}
	return b
}

// PaintFileDialog draws a file dialog.
func (d *Desk) PaintFileDialog(dst *image.RGBA, f FileDialog) {
	pen, l, system := penOn(dst), f.layOut(dst.Rect), d.system(0)
	paintDialogFrame(pen, l.frame)
	shadowedBox(pen, l.parent, 1)
	pen.Triangle(image.Pt(l.parent.Max.X-12, l.parent.Min.Y+7), image.Pt(0, -1), 6, widget.Black)
	d.paintEntry(pen, box(l.parent.Min.X+1, l.parent.Min.Y+2, l.parent.Dx()-22, lineHeight), Entry{Name: f.Folder, Folder: true})
	if f.Pressed == FileParent {
		pen.Fill(l.parent.Inset(1), widget.Invert)
	}
	pen.Box(l.list, widget.White)
	for i, entry := range f.Entries[l.bar.Value:min(l.bar.Value+l.rows, len(f.Entries))] {
		row := box(l.list.Min.X+1, l.list.Min.Y+1+i*lineHeight, l.list.Dx()-2, lineHeight)
		d.paintEntry(pen, row, entry)
		if l.bar.Value+i+1 == f.Selected {
			pen.Fill(row, widget.Invert)
		}
	}
	l.bar.Paint(pen, widget.Part(f.Pressed))
	if !l.volume.Overlaps(l.drive) {
		centeredLabel(pen, l.volume, system, f.Volume, widget.Black)
	}
	d.paintButton(pen, l.drive, button{text: "Drive", pressed: f.Pressed == FileDrive})
	d.paintButton(pen, l.cancel, button{text: "Cancel", pressed: f.Pressed == FileCancel})
	d.paintButton(pen, l.accept, f.acceptButton())
	if f.Save {
		d.paintName(pen, f, l)
	}
}

func (d *Desk) paintEntry(pen widget.Pen, row image.Rectangle, entry Entry) {
	const indent = 22
	color := widget.Black
	if entry.Disabled {
		color = dimmed
	}
	pen = pen.Inside(row)
	if icon := pen.At(row.Min); entry.Folder {
		icon.Frame(box(4, 5, 14, 9), 1, color)
		icon.Frame(box(5, 3, 6, 3), 1, color)
	} else {
		icon.Frame(box(6, 2, 10, 12), 1, color)
		icon.Frame(box(12, 2, 4, 4), 1, color)
	}
	label(pen, box(row.Min.X+indent, row.Min.Y, row.Dx()-indent, row.Dy()), d.system(0), entry.Name, color)
}

func (d *Desk) paintName(pen widget.Pen, f FileDialog, l fileLayout) {
	if f.Prompt == "" {
		f.Prompt = "Save as:"
	}
	label(pen, l.prompt, d.system(0), f.Prompt, widget.Black)
	pen.Box(l.name, widget.White)
	inside, width := l.name.Inset(2), d.system(0).Width(f.Name)
	left := min(inside.Min.X+1, inside.Max.X-1-width) // the end of a long name stays in view
	pen = pen.Inside(inside)
	pen.Label(image.Pt(left, inside.Min.Y+ascent), d.system(0), f.Name, widget.Black)
	if f.NameSelected && f.Name != "" {
		pen.Fill(box(left-1, inside.Min.Y, width+2, lineHeight), widget.Invert)
	} else {
		pen.Fill(box(left+width, inside.Min.Y, 1, lineHeight), widget.Black)
	}
}
