package cast_test

import (
	"bytes"
	"image"
	"image/color"
	"image/draw"
	"image/jpeg"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/internal/binwrite"
	"github.com/projectionist/projectionist/internal/corpus"
)

func pictureColor(p *cast.Pixels, at int) uint32 {
	switch {
	case p.Depth > 8:
		return p.RGB[at]
	case p.Colors == nil:
		return 0xFFFFFF * uint32(1-p.Index[at])
	}
	c := p.Colors[p.Index[at]]
	return uint32(c.R)<<16 | uint32(c.G)<<8 | uint32(c.B)
}

// sketchPicture gives a letter for each pixel, with a space between rows.
func sketchPicture(p *cast.Pixels) string {
	names := map[uint32]string{0xFFFFFF: ".", 0: "#", 0xFF0000: "r", 0x00FF00: "g", 0x0000FF: "b", 0xFF00FF: "m"}
	var out strings.Builder
	for at := range p.Size.X * p.Size.Y {
		if at > 0 && at%p.Size.X == 0 {
			out.WriteByte(' ')
		}
		out.WriteByte((names[pictureColor(p, at)] + "?")[0])
	}
	return out.String()
}

// pictWords writes a picture of version 2 whose frame is 4 pixels square. Rectangles are top, left, bottom, right.
func pictWords(words ...[]int) []byte {
	w := binwrite.Big()
	w.U16(0, 0, 0, 4, 4, 0x11, 0x02FF)
	for _, word := range slices.Concat(words...) {
		w.U16(word & 0xFFFF)
	}
	w.U16(0xFF)
	data, _ := w.Result()
	return data
}

func pictPixMap(pitch, width, packing, depth, components int) []int {
	return []int{0x8000 | pitch, 0, 0, 1, width, 0, packing, 0, 0, 72, 0, 72, 0, 0, depth, components, 0, 0, 0, 0, 0, 0, 0}
}

type pictureCase struct {
	name string
	data []byte
	want string
}

func pictCases() []pictureCase {
	type w = []int
	red, all := w{0x1A, 0xFFFF, 0, 0}, w{0, 0, 4, 4}
	corner := w{36, 0, 0, 4, 4, 0, 0, 4, 0x7FFF, 3, 3, 4, 0x7FFF, 4, 0, 3, 0x7FFF, 0x7FFF} // all but the bottom right
	table := w{0, 0, 0, 1, 1, 0xFFFF, 0, 0, 0, 0, 0, 0xFFFF}
	direct, topRow := w{0x9A, 0, 0xFF}, w{0, 0, 1, 4, 0, 0, 1, 4, 0}
	const rest = " .... .... ...."
	return []pictureCase{
		{"version 1", []byte{0, 0, 0, 1, 0, 1, 0, 3, 0, 3, 0x11, 1, 0x31, 0, 1, 0, 1, 0, 2, 0, 3, 0xFF}, "## .."},
		{"file header", append(make([]byte, 512), pictWords(w{0x30}, all)...), "#### #..# #..# ####"},
		{"same oval", pictWords(red, w{0x31}, all, w{0x5A}), "r..r .... .... r..r"},
		{"round rectangle", pictWords(w{0x0B, 4, 4, 0x40}, all), ".##. #..# #..# .##."},
		{"invert", pictWords(w{0x31, 0, 0, 2, 4, 0x33, 1, 1, 3, 3}), "#### #..# .##. ...."},
		{"arc", pictWords(w{0x61}, all, w{90, 90}), ".... .... ..## ..#."},
		{"wide arc", pictWords(w{0x61}, all, w{0, -270}), ".#.. ##.. #### .##."},
		{"lines", pictWords(w{0x20, 0, 0, 3, 3, 0x23, 0x00FD}), "#..# .#.# ..## ...#"},
		{"thick pen", pictWords(w{0x07, 2, 1, 0x22, 1, 0, 0x0200}), ".... ###. ###. ...."},
		{"polygon", pictWords(w{0x71, 22}, all, w{0, 0, 0, 4, 4, 0}), "#### ###. ##.. #..."},
		{"region", pictWords(w{0x81}, corner), "#### #### #### ###."},
		{"framed region", pictWords(w{0x80}, corner), "#### #..# #.## ###."},
		{"clip", pictWords(w{0x01}, corner, w{0x31, 2, 2, 9, 9}), ".... .... ..## ..#."},
		{"origin", pictWords(w{0x0C, 10, 20, 0x31, 20, 10, 21, 12}), "##.." + rest},
		{"pattern", pictWords(red, w{0x1B, 0, 0, 0xFFFF, 0x0A, 0xAA55, 0, 0, 0, 0x34, 0, 0, 2, 4}), "rbrb brbr .... ...."},
		{"dithered pattern", pictWords(w{0x13, 2, 0, 0, 0, 0, 0, 0xFFFF, 0, 0x31, 0, 0, 1, 4}), "gggg" + rest},
		{"pattern of pixels", pictWords(w{0x14, 1, 0, 0, 0, 0}, pictPixMap(2, 2, 0, 8, 1), table, w{0x0100, 0x34, 0, 0, 1, 4}), "rbrb" + rest},
		{"arithmetic", pictWords(red, w{0x31, 0, 0, 1, 2, 0x1A, 0, 0, 0xFFFF, 0x08, 37, 0x31, 0, 1, 1, 4}), "rm.." + rest},
		{"comments and reserved", pictWords(w{0xA0, 1, 0xA1, 1, 3, 0x3131, 0x3100, 0x0200, 0x31, 0x31, 0x8100, 0, 2, 0x31, 0x31, 0, 0, 1, 1}), "#..." + rest},
		{"resolution", pictWords(w{0x0C00, -2, 0, 144, 0, 144, 0, 0, 0, 8, 8, 0, 0, 0x31, 0, 0, 2, 4}), "##.." + rest},
		{"stretched bits", pictWords(red, w{0x90, 2, 0, 0, 2, 2, 0, 0, 2, 2}, all, w{0, 0x8000, 0x4000}), "rr.. rr.. ..rr ..rr"},
		{"masked bits", pictWords(w{0x91, 2, 0, 0, 1, 1, 0, 0, 1, 1}, all, w{0}, corner, w{0x8000}), "#### #### #### ###."},
		{"packed", pictWords(w{0x98}, pictPixMap(8, 4, 0, 8, 1), table, topRow, w{0x04FE, 0x0100, 0}), "rrrb" + rest},
		{"16 bits", pictWords(direct, pictPixMap(8, 4, 3, 16, 3), topRow, w{0x06FE, 0x03E0, 0x007C, 0}), "gggr" + rest},
		{"planes", pictWords(direct, pictPixMap(16, 4, 4, 32, 3), topRow, w{0x06FF, 0xFFF9, 0x00FF, 0xFF00}), "rrbb" + rest},
		{"planes with alpha", pictWords(direct, pictPixMap(16, 4, 4, 32, 4), topRow, w{0x06F9, 0x00FD, 0xFFFD, 0}), "gggg" + rest},
		{"unpacked", pictWords(direct, pictPixMap(16, 4, 1, 32, 3), topRow, w{0xFF, 0, 0, 0xFF00, 0, 0xFF, 0, 0}), "rgb#" + rest},
		{"three bytes", pictWords(direct, pictPixMap(16, 4, 2, 32, 3), topRow, w{0xFF00, 0, 0xFF00, 0, 0xFF00, 0}), "rgb#" + rest},
		// The stem and foot of a 12-point L.
		{"text", pictWords(w{0x2C, 9, 99, 0x0647, 0x656E, 0x6576, 0x6100, 0x03, 99, 0x28, 3, 0, 0x014C}), ".#.. .#.. .### ...."},
	}
}

// bmpFile is 3 pixels wide. Its table holds red, blue and white.
func bmpFile(height, depth, compression int, pixels ...byte) []byte {
	w := binwrite.Little()
	w.String("BM")
	w.S32(0, 0, 66, 40, 3, height)
	w.U16(1, depth)
	w.S32(compression, 0, 0, 0, 3, 0)
	if compression == 3 {
		w.S32(0xF800, 0x07E0, 0x001F)
	} else {
		w.S32(0xFF0000, 0x0000FF, 0xFFFFFF)
	}
	w.Bytes(pixels...)
	data, _ := w.Result()
	return data
}

func bmpCases() []pictureCase {
	return []pictureCase{
		{"BMP of 1 bit", bmpFile(1, 1, 0, 0x40), "rbr"},
		{"BMP of 4 bits", bmpFile(2, 4, 0, 0x01, 0x20, 0, 0, 0x11, 0x10), "bbb rb."},
		{"BMP from the top", bmpFile(-2, 8, 0, 0, 1, 2, 0, 1, 1, 1, 0), "rb. bbb"},
		{"BMP of 16 bits", bmpFile(1, 16, 0, 0, 0x7C, 0xE0, 3, 0x1F, 0), "rgb"},
		{"BMP with fields", bmpFile(1, 16, 3, 0, 0xF8, 0xE0, 7, 0x1F, 0), "rgb"},
		{"BMP of 24 bits", bmpFile(1, 24, 0, 0, 0, 255, 0, 255, 0, 255, 0, 0), "rgb"},
		{"BMP in runs of 8", bmpFile(2, 8, 1, 0, 3, 2, 1, 2, 0, 0, 0, 0, 2, 1, 0, 9, 1, 0, 1), "rbb .b."},
		{"BMP in runs of 4", bmpFile(1, 4, 2, 3, 0x12, 0, 1), "b.b"},
		{"BMP of OS/2", []byte("BM\x00\x00\x00\x00\x00\x00\x00\x00\x20\x00\x00\x00\x0C\x00\x00\x00\x03\x00\x01\x00\x01\x00\x01\x00\x00\x00\x00\xFF\xFF\xFF\x40"), "#.#"},
	}
}

func TestDecodePicture(t *testing.T) {
	for _, c := range append(pictCases(), bmpCases()...) {
		p, err := cast.DecodePicture(c.data)
		if err != nil {
			t.Errorf("%s: %v", c.name, err)
		} else if got := sketchPicture(p); got != c.want {
			t.Errorf("%s: got %s, want %s", c.name, got, c.want)
		} else if plain := strings.Trim(got, ".# ") == ""; plain != (p.Depth == 1 && p.Colors == nil) {
			t.Errorf("%s: it is %d bits deep, with %d colours", c.name, p.Depth, len(p.Colors))
		}
	}
}

func compressedPicture(codec string) []byte {
	photo := image.NewGray(image.Rect(0, 0, 2, 2))
	draw.Draw(photo, photo.Rect, image.NewUniform(color.Black), image.Point{}, draw.Src)
	var coded bytes.Buffer
	_ = jpeg.Encode(&coded, photo, &jpeg.Options{Quality: 100})
	w := binwrite.Big()
	w.U16(0)
	w.S32(1<<16, 0, 0, 0, 1<<16, 0, 2<<16, 1<<16, 1<<30, 0, 0, 0)
	w.U16(0, 0, 0, 2, 2)
	w.S32(0, 0, 8)
	w.String(codec + coded.String())
	w.Align(2)
	body, _ := w.Result()
	words := []int{0x8200, 0, len(body)}
	for pair := range slices.Chunk(body, 2) {
		words = append(words, int(pair[0])<<8|int(pair[1]))
	}
	return pictWords(words, []int{0x31, 0, 0, 1, 1})
}

func TestPictureCompressedByQuickTime(t *testing.T) {
	if p, err := cast.DecodePicture(compressedPicture("jpeg")); err != nil || sketchPicture(p) != ".... ..## ..## ...." {
		t.Errorf("got %s, %v", sketchPicture(p), err)
	}
	if p, err := cast.DecodePicture(compressedPicture("xyzw")); err == nil || !strings.Contains(err.Error(), "xyzw") || p.Index[0] != 1 {
		t.Errorf("an unknown codec gives %s, %v; want its name and the picture's own notice", sketchPicture(p), err)
	}
}

func TestDamagedPicturesAreDrawnAsFarAsTheyGo(t *testing.T) {
	bits := pictWords([]int{0x90, 2, 0, 0, 4, 4, 0, 0, 4, 4, 0, 0, 4, 4, 0, 0xF000, 0x9000})
	for _, c := range []pictureCase{
		{"row 3 of 4", bits[:len(bits)-2], "#### #..# .... ...."},
		{"1 rows of 2", bmpFile(2, 8, 0, 0, 1, 0, 0), "... rbr"},
		{"limit", []byte{0, 0, 0, 0, 0, 0, 0x7F, 0xFF, 0x7F, 0xFF, 0x11, 1}, ""},
		{"limit", bmpFile(1<<30, 8, 0), ""},
		{"not supported", bmpFile(1, 8, 4), ""},
		{"not a PICT or BMP", []byte("GIF89a"), ""},
	} {
		p, err := cast.DecodePicture(c.data)
		if err == nil || !strings.Contains(err.Error(), c.name) || (p == nil) != (c.want == "") || p != nil && sketchPicture(p) != c.want {
			t.Errorf("want an error with %q and the picture %q; got %v and %+v", c.name, c.want, err, p)
		}
	}
}

func TestEndlessOverdrawIsRefused(t *testing.T) {
	data := append([]byte{0, 0, 0, 0, 0, 0, 2, 0, 2, 0, 0x11, 1, 0x31, 0, 0, 0, 0, 2, 0, 2, 0}, bytes.Repeat([]byte{0x3B}, 1<<20)...)
	if p, err := cast.DecodePicture(data); p == nil || err == nil || !strings.Contains(err.Error(), "limit") {
		t.Errorf("got %v", err)
	}
}

func TestRealPictures(t *testing.T) {
	paths, _ := filepath.Glob(corpus.Path(t, "media", "pict", "*"))
	if len(paths) == 0 {
		t.Fatal("the corpus has no pictures")
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			data, _ := os.ReadFile(path)
			p, err := cast.DecodePicture(data)
			if err != nil {
				t.Fatal(err)
			}
			if !slices.Contains([]string{"BLK.PCT", "FLAG_B24.PCT", "TRU256.PCT", "VENUS.PCT", "mire32.pict"}, filepath.Base(path)) {
				return
			}
			want, err := exec.Command("ffmpeg", "-v", "error", "-f", "image2", "-c:v", "qdraw", "-i", path, "-f", "rawvideo", "-pix_fmt", "rgb24", "-").Output()
			if err != nil {
				t.Skip("needs ffmpeg to compare with:", err)
			}
			var got []byte
			for at := range p.Size.X * p.Size.Y {
				c := pictureColor(p, at)
				got = append(got, byte(c>>16), byte(c>>8), byte(c))
			}
			if !bytes.Equal(got, want) {
				t.Error("its pixels differ from ffmpeg's")
			}
		})
	}
}

func FuzzDecodePicture(f *testing.F) {
	for _, c := range append(pictCases(), bmpCases()...) {
		f.Add(c.data)
	}
	f.Add(compressedPicture("jpeg"))
	f.Fuzz(func(t *testing.T, data []byte) {
		p, err := cast.DecodePicture(data)
		switch {
		case p == nil && err == nil:
			t.Fatal("neither a picture nor an error")
		case p == nil:
		case len(p.Index)+len(p.RGB) != p.Size.X*p.Size.Y:
			t.Fatalf("%d pixels for a size of %v", len(p.Index)+len(p.RGB), p.Size)
		case len(p.Index) > 0 && int(slices.Max(p.Index)) >= max(len(p.Colors), 2):
			t.Fatal("a pixel has no colour")
		}
	})
}
