package render

import (
	"image"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/internal/quickdraw"
	"github.com/projectionist/projectionist/internal/widget"
)

// paint draws the box on a canvas. What an ink leaves out of it is never drawn.
func (b *TextBox) paint(canvas *textCanvas, pen widget.Pen, look *TextLook, shown backdrop) {
	back := colorOf(b.field.Back)
	outline := quickdraw.RoundRect{Rect: b.frame}
	push := b.field.Button != 0 && b.field.Button != cast.CheckBox && b.field.Button != cast.RadioButton
	if push {
		outline = widget.Rounded(b.frame, pushButtonRadius)
	}
	inside := pen.Inside(b.view).At(b.origin(look.Scroll))
	if shown == wholeBox || shown == characterCells && b.field.Button != 0 {
		pen.FillShape(outline, back)
	} else if shown == characterCells {
		b.lines.FillCells(inside, back)
	}
	if offset := int(b.field.TextShadow); offset > 0 {
		canvas.shadowing = true
		b.lines.Paint(inside.At(image.Pt(offset, offset)))
		canvas.shadowing = false
	}
	b.lines.Paint(inside)
	switch {
	case push:
		pen.FrameShape(outline, 1, widget.Black)
		if look.Pressed != look.Hilite {
			pen.FillShape(outline.Inset(image.Pt(1, 1)), widget.Invert)
		}
	case b.field.Button == cast.CheckBox:
		paintCheckBox(pen.Inside(b.frame), look)
	case b.field.Button == cast.RadioButton:
		paintRadioButton(pen.Inside(b.frame), look)
	default:
		b.paintSelection(inside, look)
		b.paintEdges(pen, look)
	}
}

func (b *TextBox) paintSelection(pen widget.Pen, look *TextLook) {
	if look.SelStart != look.SelEnd {
		b.lines.InvertRange(pen, min(look.SelStart, look.SelEnd), max(look.SelStart, look.SelEnd))
	} else if look.Caret {
		pen.Fill(b.lines.Caret(look.SelStart), widget.Invert)
	}
}

func (b *TextBox) paintEdges(pen widget.Pen, look *TextLook) {
	if !b.bar.Empty() {
		b.scrollBar(look.Scroll).Paint(pen, widget.Part(look.PressedPart))
	}
	pen.Frame(b.frame, int(b.field.Border), widget.Black)
	shadow, corner, size := int(b.field.BoxShadow), b.frame.Max, b.Size()
	pen.Fill(image.Rectangle{Min: image.Pt(corner.X, shadow), Max: size}, widget.Black)
	pen.Fill(image.Rectangle{Min: image.Pt(shadow, corner.Y), Max: size}, widget.Black)
}

const pushButtonRadius = 4

// The values of "the checkBoxType" besides the cross.
const (
	smallSquare = 1
	filledBox   = 2
)

func frameWidth(look *TextLook) int {
	if look.Pressed {
		return 2
	}
	return 1
}

func paintCheckBox(pen widget.Pen, look *TextLook) {
	box := image.Rect(0, 2, 11, 13)
	pen.Frame(box, frameWidth(look), widget.Black)
	switch last := box.Max.Sub(image.Pt(1, 1)); {
	case !look.Hilite:
	case look.CheckBoxType == smallSquare:
		pen.Fill(box.Inset(2), widget.Black)
	case look.CheckBoxType == filledBox:
		pen.Fill(box, widget.Black)
	default:
		pen.Line(box.Min, last, widget.Black)
		pen.Line(image.Pt(box.Min.X, last.Y), image.Pt(last.X, box.Min.Y), widget.Black)
	}
}

func paintRadioButton(pen widget.Pen, look *TextLook) {
	box := image.Rect(0, 2, 12, 14)
	pen.FrameShape(quickdraw.Oval(box), frameWidth(look), widget.Black)
	if look.Hilite {
		pen.FillShape(quickdraw.Oval(box.Inset(3)), widget.Black)
	}
}
