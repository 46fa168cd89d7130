package render_test

import (
	"image"
	"image/color"
	"testing"

	"github.com/projectionist/projectionist/internal/binwrite"
	"github.com/projectionist/projectionist/render"
)

// writeCursor gives the top row a black pixel, a white one and a clear one.
func writeCursor(w *binwrite.Writer) {
	w.U16(0x8000)
	w.Zeros(30)
	w.U16(0xC000)
	w.Zeros(30)
	w.Point(image.Pt(3, 99))
}

func colorCursor() []byte {
	const mapAt, pixelsAt, tableAt = 96, 146, 210
	w := binwrite.Big()
	w.U16(0x8001)
	w.S32(mapAt, pixelsAt)
	w.Zeros(10)
	writeCursor(w)
	w.Zeros(12)
	w.U16(0x8004)
	w.Zeros(26)
	w.U16(2, 1, 2, 0, 0)
	w.S32(tableAt, 0)
	w.Bytes(0b01_10_01_00)
	w.Zeros(63 + 6)
	w.U16(1, 1, 0xFFFF, 0, 0, 2, 0, 0, 0xFFFF)
	data, _ := w.Result()
	return data
}

func TestCursors(t *testing.T) {
	w := binwrite.Big()
	writeCursor(w)
	data, _ := w.Result()
	plain, plainErr := render.ParseCursor(data)
	colored, colorErr := render.ParseColorCursor(colorCursor())
	if plainErr != nil || colorErr != nil {
		t.Fatal(plainErr, colorErr)
	}
	member := render.MemberCursor(render.NewImage(drawing(1, "#.#"), image.Pt(3, 15), nil), bitmap(1, "##."))
	for _, c := range []struct {
		name          string
		cursor        render.Cursor
		first, second uint32
	}{{"CURS", plain, 0, 0xFFFFFF}, {"crsr", colored, 0xFF0000, 0x0000FF}, {"member", member, 0, 0xFFFFFF}} {
		want := [3]color.RGBA{rgb(c.first), rgb(c.second)}
		if got := [3]color.RGBA(c.cursor.Pixels[0][:]); got != want || c.cursor.HotSpot != image.Pt(3, 15) {
			t.Errorf("%s starts %v with its hot spot at %v", c.name, got, c.cursor.HotSpot)
		}
	}
	if _, err := render.ParseCursor(data[:67]); err == nil {
		t.Error("a short CURS was taken")
	}
}

func TestBuiltinCursorsDiffer(t *testing.T) {
	seen := map[render.Cursor]bool{}
	for _, id := range []render.CursorID{-1, 1, 2, 3, 4, 200, render.MouseUpCursor, render.MouseDownCursor} {
		cursor, ok := render.BuiltinCursor(id)
		if !ok || seen[cursor] || (cursor == render.Cursor{}) != (id == render.HiddenCursor) {
			t.Errorf("cursor %d has no picture of its own", id)
		}
		seen[cursor] = true
	}
}

func FuzzCursor(f *testing.F) {
	f.Add(colorCursor())
	f.Fuzz(func(t *testing.T, data []byte) {
		for _, parse := range []func([]byte) (render.Cursor, error){render.ParseCursor, render.ParseColorCursor} {
			if c, _ := parse(data); !c.HotSpot.In(c.Image().Rect) {
				t.Errorf("the hot spot %v lies outside", c.HotSpot)
			}
		}
	})
}
