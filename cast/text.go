package cast

import (
	"image/color"

	"github.com/projectionist/projectionist/internal/binread"
	"github.com/projectionist/projectionist/internal/binwrite"
)

const (
	textHeaderSize = 12
	runSize        = 20
)

// PlainRun is the style of text that has none of its own: black 12-point Geneva.
func PlainRun() Run {
	return Run{Height: 16, Ascent: 12, Font: 3, Size: 12, Color: color.RGBA{A: 0xFF}}
}

// DecodeText decodes a field or button. The Text is never nil:
// with an error it holds what came before the damage.
func DecodeText(m *Member) (*Text, error) {
	t := &Text{}
	data, err := ReadMedia(m.Media)
	if len(data) > 0 {
		err = firstError(err, t.decode(data))
	}
	if len(t.Runs) == 0 {
		t.Runs = []Run{PlainRun()}
	}
	t.Runs[0].Start = 0
	return t, err
}

func (t *Text) decode(data []byte) error {
	r := binread.Big(data)
	start, length, styleLength := r.S32(), r.S32(), r.S32()
	if r.At(start); length > r.Left() {
		t.Chars = string(data[r.Offset():])
	}
	chars := r.Bytes(length)
	if r.Err() != nil {
		return r.Err()
	}
	t.Chars = string(chars)
	if styleLength == 0 {
		return nil
	}
	for range r.U16() {
		run := Run{Start: r.S32(), Height: r.S16(), Ascent: r.S16(), Font: FontID(r.U16()), Style: Style(r.U8())}
		r.Skip(1)
		run.Size, run.Color = r.S16(), readRGB(r)
		if r.Err() != nil {
			break
		}
		// Runs come out in order and inside the text, so that no caller need check.
		switch last := len(t.Runs) - 1; {
		case last < 0:
			run.Start = 0
			t.Runs = append(t.Runs, run)
		case run.Start == t.Runs[last].Start:
			t.Runs[last] = run
		case run.Start > t.Runs[last].Start && run.Start <= length:
			t.Runs = append(t.Runs, run)
		}
	}
	return r.Err()
}

// EncodeText writes an STXT chunk. Text without runs gets PlainRun.
func EncodeText(t *Text) ([]byte, error) {
	w := binwrite.Big()
	runs := t.Runs
	if len(runs) == 0 {
		runs = []Run{PlainRun()}
	}
	w.S32(textHeaderSize, len(t.Chars), 2+runSize*len(runs))
	w.String(t.Chars)
	w.U16(len(runs))
	for _, run := range runs {
		w.S32(run.Start)
		w.S16(run.Height, run.Ascent)
		w.U16(int(run.Font))
		w.Bytes(byte(run.Style), 0)
		w.S16(run.Size)
		writeRGB(w, run.Color)
	}
	return w.Result()
}
