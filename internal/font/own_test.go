package font

import (
	"bytes"
	"image"
	"slices"
	"testing"

	"golang.org/x/image/font/gofont/gobold"
	"golang.org/x/image/font/gofont/goregular"

	"github.com/projectionist/projectionist/internal/binwrite"
)

func written(w *binwrite.Writer) []byte {
	data, _ := w.Result()
	return data
}

// macStrike has an L of 2 × 3 pixels, one to the right of the pen, and no M.
func macStrike() []byte {
	w := binwrite.Big()
	w.S16(0x1000, 'L', 'M', 4, -1, -1, 2, 4, 0, 3, 1, 1, 1)
	w.U16(0x8000, 0x8000, 0xC000, 0)
	w.U16(0, 2, 2, 2)
	w.U16(0x0204, 0xFFFF, 0)
	return written(w)
}

func fond(associations ...int) []byte {
	w := binwrite.Big()
	w.Zeros(52)
	w.S16(len(associations)/3 - 1)
	w.S16(associations...)
	return written(w)
}

func macFamily() []Resource {
	return []Resource{{"FOND", 300, "Tiny", fond(4, 0, 9)}, {"NFNT", 9, "", macStrike()}}
}

// fon has the same L as macStrike, in a Windows file of version 2 or 3.
func fon(version int) []byte {
	const headerAt, fontAt, nameAt, bitsAt = 64, 256, 170, 180
	data := make([]byte, 2*fontAt)
	put := func(at int, words ...int) {
		w := binwrite.Little()
		w.U16(words...)
		copy(data[at:], written(w))
	}
	copy(data, "MZ")
	put(0x3C, headerAt)
	copy(data[headerAt:], "NE")
	put(headerAt+0x24, 64)
	put(headerAt+64, 4, 0x8007, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0x8008, 1, 0, 0, fontAt>>4, fontAt>>4)
	put(fontAt, version<<8)
	put(fontAt+74, 3, 0, 1)
	put(fontAt+88, 4)
	put(fontAt+95, 'L'<<8|'L')
	put(fontAt+105, nameAt)
	put(fontAt+118+30*(version-2), 4, bitsAt)
	copy(data[fontAt+nameAt:], "Tiny")
	copy(data[fontAt+bitsAt:], []byte{0x40, 0x40, 0x60, 0})
	return data
}

// packed copies three bytes from the ring wherever they repeat the byte before.
func packed(data []byte) []byte {
	w := binwrite.Little()
	w.String("SZDD\x88\xF0\x27\x33AN")
	w.S32(len(data))
	for at := 0; at < len(data); {
		var flags byte
		var group []byte
		for bit := 0; bit < 8 && at < len(data); bit++ {
			if from := (at - 17) & 0xFFF; at > 0 && bytes.HasPrefix(data[at:], bytes.Repeat(data[at-1:at], 3)) {
				group, at = append(group, byte(from), byte(from>>8<<4)), at+3
			} else {
				flags, group, at = flags|1<<bit, append(group, data[at]), at+1
			}
		}
		w.Bytes(flags)
		w.Bytes(group...)
	}
	return written(w)
}

func TestBitmapFonts(t *testing.T) {
	for name, add := range map[string]func(*Library) error{
		"NFNT": func(l *Library) error { return l.AddResources(macFamily()) },
		"FONT": func(l *Library) error {
			return l.AddResources([]Resource{{"FONT", 200 * 128, "Tiny", nil}, {"FONT", 200*128 + 4, "", macStrike()}})
		},
		"FON 2":  func(l *Library) error { return l.AddFile(fon(2)) },
		"FON 3":  func(l *Library) error { return l.AddFile(fon(3)) },
		"packed": func(l *Library) error { return l.AddFile(packed(fon(2))) },
	} {
		library := NewLibrary()
		if err := add(library); err != nil {
			t.Fatal(name, err)
		}
		f := library.Font(Request{Name: "TINY", Size: 4})
		if got := sketch(f, 'L', image.Rect(0, -3, 4, 1)); got != ".#.. .#.. .##. ...." || f.Advance('L') != 4 || f.Metrics != (Metrics{5, 3}) {
			t.Errorf("%s: L is %s, with an advance of %d in a line of %v", name, got, f.Advance('L'), f.Metrics)
		}
		if !f.Has('M') || f.StandIn {
			t.Errorf("%s: a character that it lacks is not borrowed", name)
		}
		if got := sketch(library.Font(Request{Name: "Tiny", Size: 8}), 'L', image.Rect(0, -3, 7, 0)); got != "..##... ..####. ..####." {
			t.Errorf("%s: doubled, the foot of L is %s", name, got)
		}
	}
}

func TestOutlineFonts(t *testing.T) {
	library := NewLibrary()
	mixed := []Resource{{"FOND", 300, "Tiny", fond(0, 0, 1, 4, 0, 9)}, {"NFNT", 9, "", macStrike()}, {"sfnt", 1, "", goregular.TTF}}
	for _, err := range []error{library.AddFile(goregular.TTF), library.AddFile(gobold.TTF), library.AddResources(mixed)} {
		if err != nil {
			t.Fatal(err)
		}
	}
	regular, bold := library.Font(Request{Name: "Go", Size: 40}), library.Font(Request{Name: "Go", Size: 40, Style: Bold})
	if regular.StandIn || bold.style != 0 || bold.Identity == regular.Identity {
		t.Error("the bold face of a family is not used")
	}
	middle := sketch(regular, 'O', image.Rect(0, -15, regular.Advance('O'), -14))
	if got := string(slices.Compact([]byte(middle))); got != ".#.#." {
		t.Errorf("the middle of O is %s", middle)
	}
	if !slices.Equal(library.Font(Request{Name: "Tiny", Size: 40}).Spans('O'), regular.Spans('O')) ||
		library.Font(Request{Name: "Tiny", Size: 4}).Advance('L') != 4 {
		t.Error("a family does not use its strike at that size and its outlines at others")
	}
}

func TestUsersFontFillsGaps(t *testing.T) {
	library := NewLibrary()
	const gopher = 0xF800 // the Go fonts have it, and no stand-in does
	if library.Font(Request{}).Has(gopher) {
		t.Fatal("a stand-in has the character")
	}
	if err := library.SetJapanese(goregular.TTF); err != nil || !library.Font(Request{}).Has(gopher) {
		t.Error("the font is not used:", err)
	}
}

func TestDamagedFontsAreRefused(t *testing.T) {
	library := NewLibrary()
	for _, data := range [][]byte{nil, []byte("MZ"), fon(2)[:300], goregular.TTF[:200], packed(fon(2))[:40], []byte("SZDD\x88\xF0\x27\x33AN\xFF\xFF\xFF\x7F")} {
		if library.AddFile(data) == nil {
			t.Errorf("%.20q was taken", data)
		}
	}
	cut := macFamily()
	cut[1].Data = cut[1].Data[:30]
	if library.AddResources(cut) == nil || library.OwnsAny() {
		t.Error("a short NFNT was taken")
	}
}

func FuzzOwnFonts(f *testing.F) {
	for _, seed := range [][]byte{macStrike(), fond(4, 0, 9), fon(2), fon(3), packed(fon(2))} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		library := NewLibrary()
		_ = library.AddFile(data)
		_ = library.AddResources(append(macFamily()[:1], Resource{"NFNT", 9, "", data}, Resource{"FOND", 1, "Other", data}))
		for name := range library.families {
			font := library.Font(Request{Name: name, Size: 9, Style: Shadow})
			font.faces = font.faces[:1]
			for _, r := range "LMé" {
				if font.Spans(r); font.Advance(r) < 0 {
					t.Errorf("%q moves the pen back", r)
				}
			}
		}
	})
}
