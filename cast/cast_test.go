package cast_test

import (
	"bytes"
	"image"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/internal/proptest"
	"github.com/projectionist/projectionist/score"
)

func TestRecordsReadBackEqual(t *testing.T) {
	proptest.Check(t, func(t *rapid.T) {
		want := proptest.Member(t, proptest.Version(t))
		want.Media = nil
		record, info, err := cast.EncodeRecord(want, want.Version)
		proptest.Equal(t, "error", err, nil)
		proptest.Equal(t, "member", proptest.Must(cast.DecodeRecord(record, info, want.Version)), want)
	})
}

func bitmapOf(size image.Point, depth cast.Depth, data []byte) *cast.Member {
	return &cast.Member{
		Type: cast.TypeBitmap, Media: bytes.NewReader(data),
		Bitmap: &cast.Bitmap{Rect: image.Rectangle{Max: size}, Depth: depth, Pitch: cast.Pitch(size.X, depth)},
	}
}

func TestPixelsReadBackEqual(t *testing.T) {
	proptest.Check(t, func(t *rapid.T) {
		want, version := proptest.Pixels(t), proptest.Version(t)
		m := bitmapOf(want.Size, want.Depth, proptest.Must(cast.EncodePixels(want, version)))
		m.Version = version
		proptest.Equal(t, "BITD", proptest.Must(cast.DecodePixels(m)), want)

		m.Media, m.Bitmap.DIB = bytes.NewReader(proptest.Must(cast.EncodeDIB(want))), true
		proptest.Equal(t, "DIB", proptest.Must(cast.DecodePixels(m)), want)
	})
}

func TestRunsCrossRows(t *testing.T) {
	p := proptest.Must(cast.DecodePixels(bitmapOf(image.Pt(4, 2), 8, []byte{0xFB, 9, 1, 7, 8})))
	proptest.Equal(t, "pixels", p.Index, []uint8{9, 9, 9, 9, 9, 9, 7, 8})
}

func TestACutBitmapKeepsItsTop(t *testing.T) {
	p, err := cast.DecodePixels(bitmapOf(image.Pt(4, 2), 8, []byte{0xFD, 9}))
	proptest.Equal(t, "pixels", p.Index, []uint8{9, 9, 9, 9, 0, 0, 0, 0})
	proptest.Equal(t, "error", err.Error(), "its pixels end in row 2 of 2")
}

func TestAHugeBitmapIsRefused(t *testing.T) {
	p, err := cast.DecodePixels(bitmapOf(image.Pt(30000, 30000), 8, []byte{0, 0}))
	if p != nil || err == nil || !strings.Contains(err.Error(), "limit") {
		t.Errorf("got %v", err)
	}
}

func TestADIBMayHaveAColourTableOrRuns(t *testing.T) {
	want := &cast.Pixels{Size: image.Pt(3, 2), Depth: 8, Index: []uint8{5, 5, 5, 1, 2, 3}}
	plain := proptest.Must(cast.EncodeDIB(want))
	coded := append(bytes.Clone(plain[:40]), 0, 3, ^byte(1), ^byte(2), ^byte(3), 0, 0, 0, 3, ^byte(5), 0, 1)
	coded[16] = 1
	for name, data := range map[string][]byte{"table": bytes.Join([][]byte{plain[:40], plain[40:]}, make([]byte, 1024)), "runs": coded} {
		m := bitmapOf(want.Size, 8, data)
		m.Bitmap.DIB = true
		proptest.Equal(t, name, proptest.Must(cast.DecodePixels(m)), want)
	}

	want = &cast.Pixels{Size: image.Pt(2, 2), Depth: 1, Index: []uint8{1, 0, 0, 1}}
	m := bitmapOf(want.Size, 1, append(proptest.Must(cast.EncodeDIB(want))[:40], 0x80, 0, 0x40, 0))
	m.Bitmap.DIB = true
	proptest.Equal(t, "rows of whole words", proptest.Must(cast.DecodePixels(m)), want)
}

func TestTextReadsBackEqual(t *testing.T) {
	proptest.Check(t, func(t *rapid.T) {
		want := proptest.Text(t)
		m := &cast.Member{Media: bytes.NewReader(proptest.Must(cast.EncodeText(want)))}
		proptest.Equal(t, "text", proptest.Must(cast.DecodeText(m)), want)
	})
}

func TestPalettesAndTilesReadBackEqual(t *testing.T) {
	var palette cast.Palette
	for i := range palette {
		palette[i].R, palette[i].G, palette[i].B, palette[i].A = uint8(i), uint8(3*i), ^uint8(i), 0xFF
	}
	m := &cast.Member{Media: bytes.NewReader(cast.EncodePalette(&palette))}
	proptest.Equal(t, "palette", *proptest.Must(cast.DecodePalette(m)), palette)

	tiles := cast.Tiles{2: {Member: 40, Rect: image.Rect(1, 2, 17, 34)}}
	proptest.Equal(t, "tiles", cast.DecodeTiles(proptest.Must(cast.EncodeTiles(tiles))), tiles)
}

func TestFonts(t *testing.T) {
	fonts := cast.Fonts{1: {Name: "Arial", Windows: true}, 1234: {Name: "Odd"}}
	proptest.Equal(t, "Fmap", proptest.Must(cast.DecodeFonts(proptest.Must(cast.EncodeFonts(fonts)))), fonts)
	old := cast.Fonts{300: {Name: "Stone Sans"}, 7: {Name: "Own"}}
	proptest.Equal(t, "VWFM", proptest.Must(cast.DecodeOldFonts(proptest.Must(cast.EncodeOldFonts(old)))), old)
	proptest.Equal(t, "names", []string{fonts.Font(1).Name, fonts.Font(20).Name, fonts.Font(999).Name}, []string{"Arial", "Times", "Geneva"})
}

const fontMap = "; a comment\rMac:Times => Win:\"Times New Roman\" 14=>12 18=>14\r\nMac:Symbol => Win:Symbol Map None\nWin: => Mac: 196=>128"

func TestFontMap(t *testing.T) {
	m := cast.ParseFontMap(fontMap)
	times, _ := m.ToWindows.Rule("TIMES")
	symbol, _ := m.ToWindows.Rule("symbol")
	proptest.Equal(t, "rule", times, cast.FontRule{From: "Times", To: "Times New Roman", Sizes: map[int]int{14: 12, 18: 14}})
	proptest.Equal(t, "Map None", symbol.KeepChars, true)
	proptest.Equal(t, "characters", m.ToMac.Chars, map[byte]byte{196: 128})
}

func TestBoundsFollowRegistrationPoints(t *testing.T) {
	m := bitmapOf(image.Pt(10, 20), 1, nil)
	m.Number, m.Bitmap.RegPoint = 4, image.Pt(5, 10)
	frames := make([]score.Frame, 2)
	frames[0].Sprites[0] = score.Sprite{Kind: score.KindBitmap, Member: 4, Loc: image.Pt(100, 100)}
	frames[1].Sprites[0] = score.Sprite{Kind: score.KindBitmap, Member: 4, Loc: image.Pt(200, 100), Size: image.Pt(20, 40), Stretch: true}
	loop := proptest.Must(cast.DecodeLoop(&cast.Member{Media: bytes.NewReader(proptest.Must(score.Encode(frames, score.Director4)))}))
	proptest.Equal(t, "bounds", cast.New([]*cast.Member{m}).Bounds(loop), image.Rect(95, 80, 210, 120))
}

func FuzzMember(f *testing.F) {
	members := rapid.Custom(func(t *rapid.T) *cast.Member { return proptest.Member(t, score.Director4) })
	for seed := range 30 {
		m := members.Example(seed)
		media := proptest.Must(cast.ReadMedia(m.Media))
		f.Add(proptest.Must(cast.EncodeMember(m)), media, false)
		if m.Bitmap != nil {
			f.Add(proptest.Must(cast.EncodeMember(m)), proptest.Must(cast.EncodeDIB(proptest.Must(cast.DecodePixels(m)))), true)
		}
	}
	f.Fuzz(func(t *testing.T, record, media []byte, dib bool) {
		m, _ := cast.DecodeMember(record)
		if m == nil {
			return
		}
		if m.Media = bytes.NewReader(media); m.Bitmap != nil {
			m.Bitmap.DIB = dib
			if p, _ := cast.DecodePixels(m); p != nil {
				proptest.Equal(t, "pixels", len(p.Index)+len(p.RGB), p.Size.X*p.Size.Y)
			}
		}
		text, _ := cast.DecodeText(m)
		for i, run := range text.Runs {
			if run.Start > len(text.Chars) || i > 0 && run.Start <= text.Runs[i-1].Start {
				t.Fatalf("run %d is out of order", i)
			}
		}
		_, _ = cast.DecodePalette(m)
	})
}

func FuzzTables(f *testing.F) {
	f.Add(proptest.Must(cast.EncodeFonts(cast.Fonts{1: {Name: "Arial"}})))
	f.Add(proptest.Must(cast.EncodeOldFonts(cast.Fonts{1: {Name: "Arial"}})))
	f.Add([]byte(fontMap))
	f.Fuzz(func(t *testing.T, data []byte) {
		fonts, _ := cast.DecodeFonts(data)
		old, _ := cast.DecodeOldFonts(data)
		cast.DecodeTiles(data)
		if len(fonts)+len(old)+len(cast.ParseFontMap(string(data)).ToMac.Fonts) > len(data) {
			t.Fatal("more fonts than bytes")
		}
	})
}
