package codec

import (
	"encoding/binary"
	"errors"
	"image"
)

const (
	cinepakHeader = 10
	stripHeader   = 12
	maxStrips     = 32
)

// The bits of a chunk's type.
const (
	chunkKind     = 0xF0
	codebookChunk = 0x20
	vectorChunk   = 0x30

	selective = 0x01 // flags say which entries or blocks are there
	coarse    = 0x02 // for the codebook with one entry a block, or blocks that all use it
	noChroma  = 0x04
)

// codebook has 2 × 2 pixels in each entry.
type codebook[P pixel] [256][4]P

// cinepak divides a picture into strips, each with two codebooks that last from frame to frame.
type cinepak[P pixel] struct {
	canvas
	pixels []P
	books  [][2]codebook[P] // of each strip: fine, coarse
	entry  func(dst *[4]P, src []byte)
}

func newCinepak(c canvas) Decoder {
	if c.picture.Index != nil {
		return &cinepak[uint8]{canvas: c, pixels: c.picture.Index, entry: func(dst *[4]uint8, src []byte) { *dst = [4]uint8(src) }}
	}
	return &cinepak[uint32]{canvas: c, pixels: c.picture.RGB, entry: cinepakColors}
}

// cinepakColors reads four brightnesses and, unless they are grey, the colour that they share.
func cinepakColors(dst *[4]uint32, src []byte) {
	var u, v int
	if len(src) >= 6 {
		u, v = int(int8(src[4])), int(int8(src[5]))
	}
	red, green, blue := 2*v, -(u/2)-v, 2*u
	for i, y := range (*[4]byte)(src) {
		dst[i] = rgb(int(y)+red, int(y)+green, int(y)+blue)
	}
}

func (d *cinepak[P]) Forget() { d.books = d.books[:0] }

// split takes a part that starts with a byte of type and three of length.
func split(data []byte, header int) (part, rest []byte) {
	size := max(header, min(int(binary.BigEndian.Uint32(data)&0xFFFFFF), len(data)))
	return data[:size], data[size:]
}

func (d *cinepak[P]) Decode(sample []byte) (bool, error) {
	const keepsOwnCodebooks = 0x01
	if len(sample) < cinepakHeader {
		return false, errShort
	}
	strips := int(binary.BigEndian.Uint16(sample[8:]))
	if strips > maxStrips {
		return false, errors.New("it has too many strips")
	}
	whole := image.Rect(0, 0, d.picture.Stride, len(d.pixels)/d.picture.Stride)
	standsAlone, bottom, data := true, 0, sample[cinepakHeader:]
	for i := range strips {
		if len(data) < stripHeader {
			return false, errShort
		}
		var strip []byte
		strip, data = split(data, stripHeader)
		field := func(n int) int { return int(binary.BigEndian.Uint16(strip[4+2*n:])) }
		area := image.Rectangle{image.Pt(field(1), field(0)), image.Pt(field(3), field(2))}
		if area.Min.Y == 0 { // then it lies below the strip before
			area = area.Add(image.Pt(0, bottom))
		}
		if i == len(d.books) {
			d.books = append(d.books, [2]codebook[P]{})
		}
		inherits := i > 0 && sample[0]&keepsOwnCodebooks == 0
		if inherits {
			d.books[i] = d.books[i-1]
		}
		fresh, err := d.strip(&d.books[i], strip[stripHeader:], area, whole, inherits)
		if err != nil {
			return false, err
		}
		standsAlone = standsAlone && fresh && area.Min.X == 0 && area.Min.Y <= bottom && blocksIn(area.Max.X) >= blocksIn(whole.Max.X)
		bottom = area.Max.Y
	}
	return standsAlone && bottom >= d.picture.Size.Y, nil
}

// strip reports whether it drew every block, from codebooks that this frame loaded.
func (d *cinepak[P]) strip(books *[2]codebook[P], data []byte, area, whole image.Rectangle, loaded bool) (bool, error) {
	drawn := false
	for len(data) >= 4 {
		var chunk []byte
		chunk, data = split(data, 4)
		switch kind := chunk[0]; kind & chunkKind {
		case codebookChunk:
			d.load(&books[kind&coarse/coarse], kind, chunk[4:])
			loaded = loaded || kind&selective == 0
		case vectorChunk:
			skipped, err := d.draw(books, kind, chunk[4:], area, whole)
			if err != nil {
				return false, err
			}
			drawn = !skipped
		}
	}
	return drawn && loaded, nil
}

// load takes entries for as long as there is data.
func (d *cinepak[P]) load(book *codebook[P], kind byte, data []byte) {
	size := 6
	if kind&noChroma != 0 {
		size = 4
	}
	present := ^uint32(0)
	for i := range book {
		if kind&selective != 0 && i%32 == 0 {
			if len(data) < 4 {
				return
			}
			present, data = binary.BigEndian.Uint32(data), data[4:]
		}
		if present<<(i%32)>>31 == 0 {
			continue
		}
		if len(data) < size {
			return
		}
		d.entry(&book[i], data[:size])
		data = data[size:]
	}
}

// draw reads blocks. Words of flags lie among their codes, each where its first flag is needed.
func (d *cinepak[P]) draw(books *[2]codebook[P], kind byte, data []byte, area, whole image.Rectangle) (skipped bool, err error) {
	const marker = 1 << 31 // follows the flags, and is all that is left when they are used up
	flags, at, stride := uint64(marker)<<32, 0, d.picture.Stride
	flag := func() bool {
		if flags<<1 == 0 {
			if at += 4; at > len(data) {
				return false
			}
			flags = uint64(binary.BigEndian.Uint32(data[at-4:]))<<32 | marker
		}
		set := flags>>63 != 0
		flags <<= 1
		return set
	}
	for y := area.Min.Y; y < area.Max.Y && y+side <= whole.Max.Y; y += side {
		rows := d.pixels[y*stride:]
		row0, row1, row2, row3 := rows[:stride:stride], rows[stride:][:stride:stride], rows[2*stride:][:stride:stride], rows[3*stride:][:stride:stride]
		for x := area.Min.X; x < area.Max.X; x += side {
			if kind&selective != 0 && !flag() {
				if skipped = true; at > len(data) {
					return true, errShort
				}
				continue
			}
			size := 1
			if kind&coarse == 0 && flag() {
				size = 4
			}
			if at += size; at > len(data) {
				return true, errShort
			}
			if x+side > stride {
				continue
			}
			r0, r1 := (*[side]P)(row0[x:x+side]), (*[side]P)(row1[x:x+side])
			r2, r3 := (*[side]P)(row2[x:x+side]), (*[side]P)(row3[x:x+side])
			if size == 1 {
				e := &books[1][data[at-1]]
				doubled(r0, r1, e[0], e[1])
				doubled(r2, r3, e[2], e[3])
				continue
			}
			codes := (*[4]byte)(data[at-4 : at])
			pair(r0, r1, &books[0][codes[0]], &books[0][codes[1]])
			pair(r2, r3, &books[0][codes[2]], &books[0][codes[3]])
		}
	}
	return skipped, nil
}

// doubled draws two pixels at twice their size.
func doubled[P pixel](upper, lower *[4]P, left, right P) {
	upper[0], upper[1], upper[2], upper[3] = left, left, right, right
	lower[0], lower[1], lower[2], lower[3] = left, left, right, right
}

// pair draws two entries side by side.
func pair[P pixel](upper, lower, left, right *[4]P) {
	*(*[2]P)(upper[:]), *(*[2]P)(upper[2:]) = [2]P(left[:]), [2]P(right[:])
	*(*[2]P)(lower[:]), *(*[2]P)(lower[2:]) = [2]P(left[2:]), [2]P(right[2:])
}
