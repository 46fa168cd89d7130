package indeo3

import (
	"bytes"
	"image"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/projectionist/projectionist/cast/video/internal/author"
	"github.com/projectionist/projectionist/cast/video/internal/avi"
	"github.com/projectionist/projectionist/cast/video/internal/film"
	"github.com/projectionist/projectionist/internal/binwrite"
	"github.com/projectionist/projectionist/internal/corpus"
	"github.com/projectionist/projectionist/internal/ffmpeg"
)

// compare checks every pixel of every plane against ffmpeg's, which have eight bits and come as Y, U, V.
func compare(t *testing.T, path string) {
	t.Helper()
	want := ffmpeg.Run(t, "-i", path, "-fps_mode", "passthrough", "-f", "rawvideo", "-")
	data, _ := os.ReadFile(path)
	f, err := avi.Read(film.File{ReaderAt: bytes.NewReader(data), Size: int64(len(data))})
	if err != nil {
		t.Fatal(err)
	}
	var d Decoder
	for n, s := range f.Videos[0].Samples {
		if alone, err := d.Decode(data[s.Offset:][:s.Size]); err != nil || alone != s.Key {
			t.Fatalf("frame %d: stands alone: %v; %v", n, alone, err)
		}
		size := d.Frame()[0].Size
		for _, plane := range []int{0, 2, 1} {
			for y := range size.Y {
				for x, v := range d.Frame()[plane].Row(y)[:size.X] {
					if len(want) == 0 || 2*v != want[0] {
						t.Fatalf("frame %d, plane %d differs at %d, %d", n, plane, x, y)
					}
					want = want[1:]
				}
			}
			size = d.Frame()[0].Size.Div(4)
		}
	}
}

func TestCorpusPlanesEqualFFmpegs(t *testing.T) { compare(t, corpus.Path(t, "media", "homer.avi")) }

// sample wraps the data of three planes, each of which starts with its motions.
func sample(size image.Point, flags, firstBook int, planes ...[]byte) []byte {
	const headerSize, slack, checkWord = 48, 32, 0x46524D48
	body := append(slices.Concat(planes...), make([]byte, slack)...)
	w := binwrite.Little()
	w.S32(0, 0, (headerSize+len(body))^checkWord, headerSize+len(body))
	w.U16(32, flags)
	w.S32(8*(headerSize+len(body)), firstBook)
	w.U16(size.Y, size.X)
	w.S32(headerSize, headerSize+len(planes[0]), headerSize+len(planes[0])+len(planes[1]), 0)
	for i := range byte(16) {
		w.Bytes(i<<4 | (15 - i))
	}
	w.Bytes(body...)
	data, _ := w.Result()
	return data
}

// oneCell is a plane that is a single cell without motion.
func oneCell(codes ...byte) []byte { return append([]byte{0, 0, 0, 0, without<<6 | with<<4}, codes...) }

func TestLinesBuildOnTheRowAbove(t *testing.T) {
	// Pair 1 of the first codebook is 2, 2, pair 2 is -2, -2 and pair 3 is -1, 3.
	brightness := oneCell(0x00, 2, 1, 3, 3, unchangedTo4, countedRun, 15)
	colors := oneCell(0x00, unchangedTo4)
	var d Decoder
	if alone, err := d.Decode(sample(image.Pt(16, 16), 0, 0, brightness, colors, colors)); !alone || err != nil {
		t.Fatal(alone, err)
	}
	for y, want := range map[int][]uint8{0: {66, 66, 62, 62, 64}, 1: {65, 69, 61, 65, 64}, 15: {65, 69, 61, 65, 64}} {
		if got := d.Frame()[0].Row(y)[:5]; !slices.Equal(got, want) {
			t.Errorf("row %d is %v, want %v", y, got, want)
		}
	}
}

// improviser writes planes that use every mode, codebook and escape at random.
type improviser struct {
	*rand.Rand
	data         []byte
	codesAt, put int
	firstBook    int
}

func (w *improviser) code(code int) {
	if w.put%4 == 0 {
		w.codesAt, w.data = len(w.data), append(w.data, 0)
	}
	w.data[w.codesAt] |= byte(code << (6 - w.put%4*2))
	w.put++
}

// plane has 16 × 16 pixels in each cell. Only the first cell can move, down and to the right.
func (w *improviser) plane(cells int, isKey bool) []byte {
	w.data, w.put = []byte{2, 0, 0, 0, 0, 0, 3, 5}, 0
	var cut func(across, down int, isFirst bool)
	cut = func(across, down int, isFirst bool) {
		switch {
		case down > 1:
			w.code(cutAcross)
			cut(across, down/2, isFirst)
			cut(across, down/2, false)
		case across > 1:
			w.code(cutDown)
			cut(across/2, down, isFirst)
			cut(across/2, down, false)
		case isKey || w.IntN(3) == 0:
			w.code(without)
			w.cell([]int{0, 1, 3, 4, 10}, isKey)
		default:
			w.code(with)
			w.data = append(w.data, byte(binwrite.Flag(isFirst && cells > 1, 1)))
			w.cell([]int{0, 1, 10, 11, -1}, false)
		}
	}
	cut(cells, cells, true)
	return w.data
}

func (w *improviser) cell(modes []int, isKey bool) {
	mode, book := modes[w.IntN(len(modes))], w.IntN(16)
	if mode < 0 {
		w.code(without)
		w.code(0)
		return
	}
	w.code(with)
	w.data = append(w.data, byte(mode<<4|book))
	books := [2]int{book, book}
	if mode == 1 || mode == 4 {
		books[0] = 15 - book
	}
	for left := map[int]int{0: 16, 1: 16, 3: 8, 4: 8, 10: 4, 11: 8}[mode]; left > 0; left-- {
		escape := []byte{unchangedTo4}
		lines := w.IntN(blockLines + 1)
		switch pick := w.IntN(6); {
		case lines == blockLines:
			escape = nil
		case pick == 0 && left > 1:
			escape, left = []byte{unchangedTwo}, left-1
		case pick == 1 && left > 2:
			escape, left = []byte{countedRun, byte(3 | binwrite.Flag(!isKey && w.IntN(2) == 0, 0x20))}, left-2
		case pick == 2 && left > 1 && !isKey:
			more := w.IntN(2)
			escape, lines, left = []byte{byte(leaveOne - more)}, 0, left-more
		case pick == 3 && lines < 2:
			escape = []byte{byte(0xFF - w.IntN(2)), unchangedTo4}
		}
		for line := range lines {
			w.change(&codebooks()[books[line%2]+w.firstBook])
		}
		w.data = append(w.data, escape...)
	}
}

// change keeps to the smallest pairs, so that no pixel leaves its range.
func (w *improviser) change(b *codebook) {
	if left, right := w.IntN(3), w.IntN(3); w.IntN(2) == 0 {
		w.data = append(w.data, byte(left), byte(right))
	} else {
		w.data = append(w.data, byte(len(b.pairs)+left*b.base+right))
	}
}

func improvised(frames int) author.Track {
	t := author.Track{Tag: "IV32", Depth: 24, Rate: 10, Size: image.Pt(64, 64)}
	w := improviser{Rand: rand.New(rand.NewPCG(3, 4))}
	for n := range frames {
		isKey := n%4 < 2 // one for each of the two frames
		w.firstBook = n % 2 * 8
		data := sample(t.Size, n%2*secondFrame, w.firstBook, w.plane(4, isKey), w.plane(1, isKey), w.plane(1, isKey))
		t.Samples = append(t.Samples, author.Sample{Data: data, Key: isKey})
	}
	return t
}

func TestEveryModeEqualsFFmpegs(t *testing.T) {
	path := filepath.Join(t.TempDir(), "modes.avi")
	data, err := author.AVI(true, improvised(12))
	if err == nil {
		err = os.WriteFile(path, data, 0o600)
	}
	if err != nil {
		t.Fatal(err)
	}
	compare(t, path)
}

func TestCodebooksAnswerEveryCode(t *testing.T) {
	for i, b := range codebooks() {
		if len(b.pairs) < 77 || b.base < 7 || (firstEscape-1-len(b.pairs))/b.base >= len(b.pairs) || b.pairs[0] != [2]int8{} {
			t.Errorf("codebook %d has %d pairs and the base %d", i, len(b.pairs), b.base)
		}
	}
}

func FuzzDecode(f *testing.F) {
	samples := improvised(2).Samples
	f.Add(samples[0].Data, samples[1].Data)
	f.Fuzz(func(t *testing.T, first, second []byte) {
		var used, fresh Decoder
		_, _ = used.Decode(first)
		if alone, _ := used.Decode(second); !alone {
			return
		}
		if _, err := fresh.Decode(second); err != nil || !slices.Equal(used.Frame()[0].pix, fresh.Frame()[0].pix) {
			t.Errorf("a frame that stands alone depends on the one before: %v", err)
		}
	})
}
