package cast

import (
	"fmt"
	"image"
	"image/color"
	"math/bits"
	"slices"

	"github.com/projectionist/projectionist/internal/binread"
)

// The compressions of a BMP file.
const (
	bmpPlain  = 0
	bmpRLE8   = 1
	bmpRLE4   = 2
	bmpFields = 3
)

type bmpHeader struct {
	size               image.Point
	topDown            bool
	depth, compression int
	masks              [3]uint32 // of red, green and blue
	colors             []color.RGBA
}

func readBMPHeader(r *binread.Reader) (h bmpHeader) {
	const start, oldSize = 14, 12
	length, entrySize, count := r.At(start).S32(), 4, 0
	if length == oldSize { // of OS/2 and Windows 2
		h.size, entrySize = image.Pt(r.S16(), r.S16()), 3
		h.depth = r.At(start + 10).S16()
	} else {
		h.size = image.Pt(r.S32(), r.S32())
		h.depth, h.compression, count = r.At(start+14).S16(), r.S32(), r.At(start+32).S32()
	}
	h.topDown, h.size.Y = h.size.Y < 0, max(h.size.Y, -h.size.Y)
	switch {
	case h.compression == bmpFields:
		h.masks = [3]uint32{r.At(start + 40).U32(), r.U32(), r.U32()}
	case h.depth == 16:
		h.masks = [3]uint32{0x7C00, 0x03E0, 0x001F}
	case h.depth > 8:
		h.masks = [3]uint32{0xFF0000, 0x00FF00, 0x0000FF}
	case h.depth > 0:
		if count <= 0 || count > 1<<h.depth {
			count = 1 << h.depth
		}
		h.colors = slices.Repeat([]color.RGBA{opaqueColor(0)}, 1<<h.depth)
		r.At(start + length)
		for i := range min(count, r.Left()/entrySize) {
			entry := r.Bytes(entrySize)
			h.colors[i] = color.RGBA{R: entry[2], G: entry[1], B: entry[0], A: 0xFF}
		}
	}
	return h
}

func (h *bmpHeader) supported() bool {
	switch h.compression {
	case bmpPlain:
		return slices.Contains([]int{1, 2, 4, 8, 16, 24, 32}, h.depth)
	case bmpFields:
		return h.depth == 16 || h.depth == 32
	}
	return h.compression == bmpRLE8 && h.depth == 8 || h.compression == bmpRLE4 && h.depth == 4
}

func decodeBMP(data []byte) (*Pixels, error) {
	r := binread.Little(data)
	pixelsAt, h := r.At(10).S32(), readBMPHeader(r)
	if r.Err() != nil {
		return nil, r.Err()
	}
	if !h.supported() {
		return nil, fmt.Errorf("a BMP of %d bits with compression %d is not supported", h.depth, h.compression)
	}
	depth := Depth(h.depth)
	if depth > 8 {
		depth = 32
	}
	p, err := blankPixels(h.size, depth)
	if err != nil || p.Size.X == 0 {
		return p, err
	}
	p.Colors = h.colors
	if r.At(pixelsAt); h.compression == bmpRLE8 || h.compression == bmpRLE4 {
		err = h.readRuns(p, r)
	} else {
		err = h.readRows(p, r)
	}
	if h.depth == 1 {
		p.oneBitIfPlain()
	}
	return p, err
}

// rowStart gives the offset in the pixels of the file's nth row.
func (h *bmpHeader) rowStart(n int) int {
	if !h.topDown {
		n = h.size.Y - 1 - n
	}
	return n * h.size.X
}

// blankFrom whitens the rows that a damaged file lacks, if its colours have a white.
func (h *bmpHeader) blankFrom(p *Pixels, n int) error {
	if white := slices.Index(h.colors, opaqueColor(0xFFFFFF)); white >= 0 {
		for at := n * h.size.X; at < len(p.Index); at++ {
			p.Index[h.rowStart(at/h.size.X)+at%h.size.X] = uint8(white)
		}
	}
	return fmt.Errorf("its pixels end after %d rows of %d", n, h.size.Y)
}

func (h *bmpHeader) readRows(p *Pixels, r *binread.Reader) error {
	used := (h.size.X*h.depth + 7) / 8
	for n := range h.size.Y {
		row, start := r.Bytes(used), h.rowStart(n)
		if row == nil {
			return h.blankFrom(p, n)
		}
		r.Skip(min(-used&3, r.Left()))
		if h.depth <= 8 {
			unpackIndices(p.Index[start:start+h.size.X], row, h.depth)
			continue
		}
		for x := range h.size.X {
			p.RGB[start+x] = h.color(row[x*h.depth/8:][:h.depth/8])
		}
	}
	return nil
}

func (h *bmpHeader) color(pixel []byte) (rgb uint32) {
	var value uint32
	for i, b := range pixel {
		value |= uint32(b) << (8 * i)
	}
	for _, mask := range h.masks {
		component := value & mask << bits.LeadingZeros32(mask)
		rgb = rgb<<8 | (component|component>>bits.OnesCount32(mask))>>24
	}
	return rgb
}

// readRuns reads pairs of a count and a value. A count of 0 is an escape.
func (h *bmpHeader) readRuns(p *Pixels, r *binread.Reader) error {
	const endOfRow, endOfImage, move = 0, 1, 2
	x, n := 0, 0
	put := func(count int, values []byte) {
		for i := 0; i < count && x+i < h.size.X && len(values) > 0; i++ {
			bit := i * h.depth
			p.Index[h.rowStart(n)+x+i] = values[bit/8%len(values)] << (bit % 8) >> (8 - h.depth)
		}
		x = min(x+count, h.size.X)
	}
	for n < h.size.Y {
		switch pair := r.Bytes(2); {
		case pair == nil:
			return h.blankFrom(p, n)
		case pair[0] > 0:
			put(int(pair[0]), pair[1:])
		case pair[1] == endOfRow:
			x, n = 0, n+1
		case pair[1] == endOfImage:
			return nil
		case pair[1] == move:
			x, n = x+int(r.U8()), n+int(r.U8())
		default:
			put(int(pair[1]), r.Bytes((int(pair[1])*h.depth+15)/16*2))
		}
	}
	return nil
}
