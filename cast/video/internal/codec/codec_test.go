package codec

import (
	"bytes"
	"encoding/hex"
	"fmt"
	"image"
	"image/color"
	"image/jpeg"
	"slices"
	"strings"
	"testing"

	"github.com/projectionist/projectionist/cast/video/internal/film"
)

// example is some frames in hexadecimal, and the last picture. A mark for each frame says
// whether it stands alone (K) or not (-).
type example struct {
	tag           string
	depth         int
	width, height int
	frames        []string
	marks, want   string
}

const windows = "win:"

func (e example) decoder(tb testing.TB) Decoder {
	tb.Helper()
	f := film.Format{Size: image.Pt(e.width, e.height), Depth: e.depth}
	if f.Tag, f.Windows = strings.CutPrefix(e.tag, windows); e.depth <= 8 {
		f.Palette = make([]color.RGBA, 1<<e.depth)
	}
	c, err := Find(f)
	if err != nil {
		tb.Fatal(err)
	}
	return c.New()
}

func unhex(tb testing.TB, text string) []byte {
	tb.Helper()
	data, err := hex.DecodeString(strings.ReplaceAll(text, " ", ""))
	if err != nil {
		tb.Fatal(err)
	}
	return data
}

// show writes indices in one run, and colours with spaces. Rows are parted by a slash.
func show(p *Picture) string {
	var rows []string
	for y := range p.Size.Y {
		var row strings.Builder
		for at := y * p.Stride; at < y*p.Stride+p.Size.X; at++ {
			if p.Index != nil {
				fmt.Fprintf(&row, "%x", p.Index[at])
			} else {
				fmt.Fprintf(&row, "%x ", p.RGB[at])
			}
		}
		rows = append(rows, strings.TrimSpace(row.String()))
	}
	return strings.Join(rows, "/")
}

const (
	cinepakKey = "00000000 0008 0004 0001  1000002d 0000 0000 0004 0008 " +
		"2400000c 01020304 05060708  26000008 090a0b0c  3000000d 80000000 00010100 00"
	animationKey = "00000000 0000  01 fe 01020304 ff  01 02 05060708 090a0b0c ff 00"
)

func examples() []example {
	return []example{
		{"cvid", 8, 8, 4, []string{cinepakKey}, "K", "125699aa/347899aa/5612bbcc/7834bbcc"},
		{"cvid", 8, 8, 4, []string{cinepakKey, "01000000 0008 0004 0001  11000021 0000 0000 0004 0008 2700000c 40000000 0d0d0e0e 31000009 40000000 01"},
			"K-", "1256dddd/3478dddd/5612eeee/7834eeee"},
		{"cvid", 24, 3, 1, []string{"00000000 0004 0004 0001  1000001b 0000 0000 0004 0004 2200000a 10ff0000 fb04 32000005 00"}, "K", "180e06 180e06 fffdf5"},
		{"rpza", 16, 4, 1, []string{"e1000000 c0 7c00 001f 1b000000"}, "K", "ff 5200a5 a50052 ff0000"},
		{"rpza", 16, 6, 1, []string{"e1000000 a1 03e0", "e1000000 80 7c00 801f c0000000"}, "K-", "ff00 ff00 ff00 ff00 ff0000 ff"},
		{"rpza", 16, 2, 1, []string{"e1000000 7fff" + strings.Repeat("0001", 15)}, "K", "ffffff 8"},
		{"smc ", 8, 16, 1, []string{"80000000 60 07  80 0102 5000  40"}, "K", "7777121277771212"},
		{"smc ", 8, 12, 1, []string{"80000000 a0 01020304 1b000000  b0 00 e4000000  20"}, "K", "123443214321"},
		{"smc ", 8, 4, 4, []string{"80000000 c0 0001020304050607 053f 977a 000c"}, "K", "0123/4567/0000/7654"},
		{"smc ", 8, 8, 1, []string{"80000000 70 01 09", "80000000 00 e0 0102030405060708090a0b0c0d0e0f00"}, "K-", "99991234"},
		{"rle ", 8, 8, 2, []string{animationKey}, "K", "12341234/56789abc"},
		{"rle ", 8, 8, 2, []string{animationKey, "00000000 0008 0001 0000 0001 0000  02 01 0f0f0f0f ff 00", "00000007 000000"}, "K--", "12341234/5678ffff"},
		{"rle ", 4, 10, 1, []string{"00000000 0000  01 fe 12345678 ff 00"}, "K", "1234567812"},
		{"rle ", 2, 5, 1, []string{"00000000 0000  01 01 1bc00000 ff 00"}, "K", "01233"},
		{"rle ", 1, 18, 2, []string{"00000000 0000  80 fe a001  81 01 c000  00 00"}, "-", "101000000000000110/000000000000000011"},
		{"rle ", 16, 3, 1, []string{"00000000 0000  01 01 7c00 00 02 01 001f ff 00"}, "-", "ff0000 0 ff"},
		{"rle ", 32, 2, 1, []string{"00000000 0000  01 fe ff010203 ff 00"}, "K", "10203 10203"},
		{"raw ", 4, 3, 2, []string{"1230 4560"}, "K", "123/456"},
		{"raw ", 32, 1, 1, []string{"ff010203"}, "K", "10203"},
		{windows + "DIB ", 16, 1, 2, []string{"007c0000 1f000000"}, "K", "ff/ff0000"},
		{windows + "mrle", 8, 5, 2, []string{"0201 0003 02030400 0000 0509 0001", "0002 0101 0207 0001"}, "K-", "97799/11234"},
		{windows + "mrle", 4, 8, 1, []string{"0312 0005 34567000 0001"}, "K", "12134567"},
		{windows + "mrle", 8, 3, 2, []string{"01020300 04050600"}, "K", "456/123"},
		{windows + "CRAM", 8, 8, 4, []string{"0580 0f00 0102"}, "K", "55552222/55552222/55552222/55551111"},
		{windows + "CRAM", 8, 8, 4, []string{"0580 0680", "0184 00ff 0102030405060708"}, "K-", "55555577/55555577/55552244/55552244"},
		{windows + "MSVC", 16, 4, 4, []string{"0100 0100 0000"}, "K", "0 0 0 0/0 0 0 0/0 0 0 0/8 0 0 0"},
	}
}

func TestExamples(t *testing.T) {
	for _, e := range examples() {
		d, marks := e.decoder(t), ""
		for _, frame := range e.frames {
			alone, err := d.Decode(unhex(t, frame))
			if err != nil {
				t.Errorf("%s %s: %v", e.tag, frame, err)
			}
			marks += map[bool]string{true: "K", false: "-"}[alone]
		}
		if got := show(d.Picture()); got != e.want || marks != e.marks {
			t.Errorf("%s %q:\ngot  %s %s\nwant %s %s", e.tag, e.frames, marks, got, e.marks, e.want)
		}
	}
}

func TestPhotoJPEG(t *testing.T) {
	source := image.NewGray(image.Rect(0, 0, 2, 1))
	copy(source.Pix, []byte{0x80, 0x80})
	var data bytes.Buffer
	if err := jpeg.Encode(&data, source, nil); err != nil {
		t.Fatal(err)
	}
	d := example{tag: "jpeg", depth: 24, width: 2, height: 1}.decoder(t)
	if alone, err := d.Decode(data.Bytes()); !alone || err != nil || show(d.Picture()) != "808080 808080" {
		t.Error(alone, err, show(d.Picture()))
	}
}

// A frame that claims to stand alone must give the same picture whatever came before.
func FuzzDecode(f *testing.F) {
	all := examples()
	for i, e := range all {
		f.Add(uint8(i), uint8(e.width-1), uint8(e.height-1), unhex(f, e.frames[len(e.frames)-1]))
	}
	f.Fuzz(func(t *testing.T, which, width, height uint8, sample []byte) {
		e := all[int(which)%len(all)]
		e.width, e.height = int(width%40)+1, int(height%40)+1
		fresh, used := e.decoder(t), e.decoder(t)
		_, _ = used.Decode(unhex(t, e.frames[0]))
		used.Forget()
		alone, _ := fresh.Decode(sample)
		again, _ := used.Decode(slices.Clone(sample))
		if alone != again || alone && show(fresh.Picture()) != show(used.Picture()) {
			t.Errorf("%s: %v %s, but after another frame %v %s", e.tag, alone, show(fresh.Picture()), again, show(used.Picture()))
		}
	})
}

// A damaged header can pair any codec with any depth, and with a palette or none.
func TestEveryCodecTakesEveryFormatOrRefusesIt(t *testing.T) {
	samples, decoded := [][]byte{make([]byte, 256)}, 0
	for _, e := range examples() {
		samples = append(samples, unhex(t, e.frames[0]))
	}
	for _, tag := range []string{"cvid", "rpza", "smc ", "rle ", "raw ", "jpeg", "CRAM", "mrle", "IV32"} {
		for _, depth := range []int{0, 1, 2, 3, 4, 8, 16, 24, 32, 40} {
			for flags := range 16 {
				f := film.Format{Tag: tag, Size: image.Pt(5, 6), Depth: depth, Windows: flags&1 != 0, Grey: flags&2 != 0, Green6: flags&4 != 0}
				if flags&8 != 0 {
					f.Palette = make([]color.RGBA, 2)
				}
				c, err := Find(f)
				if err != nil {
					continue
				}
				for _, sample := range samples {
					d := c.New()
					if _, err := d.Decode(sample); err == nil {
						decoded++
					}
					if c.Indexed != (d.Picture().Index != nil) {
						t.Fatalf("%+v gives the wrong kind of picture", f)
					}
				}
			}
		}
	}
	if decoded == 0 {
		t.Error("nothing was decoded")
	}
}
