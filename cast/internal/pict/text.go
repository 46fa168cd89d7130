package pict

import (
	"image"

	"github.com/projectionist/projectionist/internal/binread"
	"github.com/projectionist/projectionist/internal/charset"
	"github.com/projectionist/projectionist/internal/font"
)

type textState struct {
	at                     image.Point // where the last text began
	number, size           int
	style                  font.Style
	mode                   mode
	spaceExtra             int // 16.16
	numerator, denominator image.Point
	names                  map[int]string
}

func (d *decoder) setTextState(op opcode) {
	switch t, r := &d.text, d.r; op {
	case opTextFont:
		t.number = int(r.U16())
	case opTextFace:
		t.style = font.Style(r.U8())
	case opTextMode:
		t.mode = mode(r.U16())
	case opTextSize:
		t.size = r.S16()
	case opSpaceExtra:
		t.spaceExtra = r.S32()
	case opTextRatio:
		t.numerator, t.denominator = r.Point(), r.Point()
	}
}

func (d *decoder) nameFont() {
	r := binread.Big(d.r.Bytes(int(d.r.U16())))
	number := int(r.U16())
	d.text.names[number] = charset.MacRoman.Decode(r.PString())
}

func (d *decoder) font() *font.Font {
	const defaultSize = 12
	if d.fonts == nil {
		d.fonts = font.NewLibrary()
	}
	t := &d.text
	name, size := t.names[t.number], t.size
	if name == "" {
		name = d.FontName(t.number)
	}
	if size <= 0 {
		size = defaultSize
	}
	if t.numerator.Y > 0 && t.denominator.Y > 0 {
		size = scale(size, t.numerator.Y, t.denominator.Y)
	}
	return d.fonts.Font(font.Request{Name: name, Size: max(d.mapSize(image.Pt(0, size)).Y, 1), Style: t.style})
}

func (d *decoder) drawText(op opcode) {
	t := &d.text
	if op == opText {
		t.at = d.r.Point()
	}
	if op == opTextRight || op == opTextMoved {
		t.at.X += int(d.r.U8())
	}
	if op == opTextDown || op == opTextMoved {
		t.at.Y += int(d.r.U8())
	}
	chars, f, at := charset.MacRoman.Decode(d.r.PString()), d.font(), d.mapPoint(t.at)
	how := t.mode
	if how == srcCopy {
		cells := image.Rect(0, -f.Ascent, f.Width(chars), f.Height-f.Ascent)
		d.paint(rectArea(cells.Add(at)), pattern{}, srcCopy)
		how = srcOr
	}
	spaces := 0
	for _, char := range chars {
		// The charge is for making the glyph, which the pixels that show do not measure.
		if !d.spend(1024 + 2*f.Size*f.Size) {
			return
		}
		pen := at.Add(image.Pt(scale(spaces, d.mapSize(image.Pt(t.spaceExtra>>8, 0)).X, 1<<8), 0))
		for _, s := range f.Spans(char) {
			d.paint(rectArea(image.Rect(int(s.Left), int(s.Y), int(s.Right), int(s.Y)+1).Add(pen)), pattern{bits: solid}, how)
		}
		if at.X += f.Advance(char); char == ' ' {
			spaces++
		}
	}
}
