package font

import (
	"fmt"
	"hash/crc32"
	"image"
	"strings"
	"testing"

	"github.com/projectionist/projectionist/assets"
	"github.com/projectionist/projectionist/internal/charset"
)

// sketch draws a glyph in an area round the pen, with a space between rows.
func sketch(f *Font, r rune, area image.Rectangle) string {
	rows := make([]string, area.Dy())
	for y := range rows {
		row := []byte(strings.Repeat(".", area.Dx()))
		for _, s := range f.Spans(r) {
			for x := s.Left; x < s.Right; x++ {
				if p := image.Pt(int(x), int(s.Y)); p.In(area) && p.Y-area.Min.Y == y {
					row[p.X-area.Min.X] = '#'
				}
			}
		}
		rows[y] = string(row)
	}
	return strings.Join(rows, " ")
}

// The sum must be the same on every processor. It changes only with the fonts or the way they are drawn.
func TestStandInsDrawTheSamePixelsEverywhere(t *testing.T) {
	library, sum := NewLibrary(), crc32.NewIEEE()
	for typeface := assets.Sans; typeface <= assets.WideSerif; typeface++ {
		for _, size := range []int{9, 12, 18} {
			f := &Font{Size: size, faces: []face{library.hinted(typeface, size)}}
			for r := '!'; r <= '~'; r++ {
				if len(f.Spans(r)) == 0 || f.Advance(r) == 0 {
					t.Errorf("typeface %d at %d has no %q", typeface, size, r)
				}
				_, _ = fmt.Fprint(sum, f.Advance(r), f.Spans(r))
			}
		}
	}
	if got := sum.Sum32(); got != 0x8a1bea77 {
		t.Errorf("the glyphs sum to %#x", got)
	}
}

func TestStandInsHaveBothCharacterSets(t *testing.T) {
	f := NewLibrary().Font(Request{Name: "Times"})
	for _, set := range []charset.Set{charset.MacRoman, charset.Windows1252} {
		for code := 0x80; code <= 0xFF; code++ {
			if r := []rune(set.Decode(string([]byte{byte(code)})))[0]; !f.Has(r) {
				t.Errorf("no glyph for %q", r)
			}
		}
	}
	if f.Has('語') || f.Advance('語') != 12 || len(f.Spans('語')) == 0 || f.Advance('\n') != 0 {
		t.Error("a missing character is not a box, or a control character takes room")
	}
}

func TestSmallStemsAreOnePixelWide(t *testing.T) {
	got := sketch(NewLibrary().Font(Request{Name: "Geneva", Size: 12}), 'E', image.Rect(0, -9, 8, 0))
	if want := ".######. .#...... .#...... .#...... .######. .#...... .#...... .#...... .######."; got != want {
		t.Errorf("E is %s", got)
	}
}

func TestMetricsAreThoseOfRealMovies(t *testing.T) {
	library := NewLibrary()
	for request, want := range map[Request]Metrics{
		{Name: "Geneva", Size: 9}: {12, 10}, {Name: "geneva", Size: 14}: {19, 14}, {Name: "Geneva", Size: 48}: {64, 48},
		{Name: "Chicago"}: {16, 12}, {Name: "Times", Size: 12}: {12, 9}, {Name: "Times", Size: 18}: {19, 14},
		{Name: "Helvetica", Size: 12}: {14, 10}, {Name: "Courier", Size: 12}: {12, 10}, {Name: "Arial", Size: 24}: {31, 24},
	} {
		if got := library.Font(request).Metrics; got != want {
			t.Errorf("%+v has %v, want %v", request, got, want)
		}
	}
}

func TestPictureFontsShowOtherCharacters(t *testing.T) {
	library := NewLibrary()
	for name, pair := range map[string][2]rune{"Symbol": {'p', 'π'}, "Zapf Dingbats": {'4', '✔'}, "Chicago": {0x11, '⌘'}} {
		if got := library.Font(Request{Name: name}).glyph(pair[0]); got.char != pair[1] || got.from == nil {
			t.Errorf("%s shows %q as %q", name, pair[0], got.char)
		}
	}
}

func TestStyles(t *testing.T) {
	library := NewLibrary()
	if err := library.AddResources(macFamily()); err != nil {
		t.Fatal(err)
	}
	for style, want := range map[Style]string{
		0:         "4 ...... ..#... ..#... ..##.. ...... ......",
		Bold:      "5 ...... ..##.. ..##.. ..###. ...... ......",
		Italic:    "4 ...... ..#... .#.... .##... ...... ......",
		Underline: "4 ...... ..#... ..#... ..##.. ...... .####.",
		Outline:   "5 .###.. .#.#.. .#.##. .#..#. .####. ......",
		Shadow:    "6 .####. .#.##. .#.### .#..## .##### .#####",
		Condense:  "3 ...... ..#... ..#... ..##.. ...... ......",
		Extend:    "5 ...... ..#... ..#... ..##.. ...... ......",
	} {
		f := library.Font(Request{Name: "Tiny", Size: 4, Style: style})
		if got := fmt.Sprint(f.Advance('L'), " ", sketch(f, 'L', image.Rect(-1, -4, 5, 2))); got != want {
			t.Errorf("style %d gives %s, want %s", style, got, want)
		}
	}
}
