package cast

import (
	"errors"
	"fmt"
	"image"

	"github.com/projectionist/projectionist/cast/internal/bitd"
)

// MaxPixels is the area of the largest bitmap that is decoded: 4096 × 4096.
const MaxPixels = 1 << 24

// DecodePixels decodes a bitmap member. A damaged one gives what could be decoded,
// the rest white, together with the error; one past the limits gives nil.
// A member without media, such as a linked one, is white.
func DecodePixels(m *Member) (*Pixels, error) {
	b := m.Bitmap
	if b == nil {
		return nil, errors.New("not a bitmap")
	}
	data, readErr := ReadMedia(m.Media)
	if b.DIB && len(data) > 0 {
		p, err := decodeDIB(data)
		return p, firstError(readErr, err)
	}
	p, err := blankPixels(b.Rect.Size(), b.Depth)
	if err != nil || len(data) == 0 || p.Size.X == 0 {
		return p, firstError(readErr, err)
	}
	pitch := b.Pitch
	if pitch < (p.Size.X*int(b.Depth)+7)/8 {
		pitch = Pitch(p.Size.X, b.Depth)
	}
	size := pitch * p.Size.Y
	if size > MaxMediaSize {
		return nil, fmt.Errorf("its %d bytes of pixels are more than the limit of %d", size, MaxMediaSize)
	}
	// Only its length tells raw data from coded. Before Director 4, 32-bit images are never coded.
	raw := m.Media.Size() == int64(size) || m.Version.Old() && b.Depth == 32 && len(data) > size
	rows, made := data, len(data)
	if !raw {
		rows = make([]byte, size)
		made = bitd.Unpack(rows, data)
	} else if made < size {
		rows = append(rows, make([]byte, size-made)...)
	}
	planar := !raw && !m.Version.Old()
	for y := range min(p.Size.Y, (made+pitch-1)/pitch) {
		p.setRow(y, rows[y*pitch:(y+1)*pitch], planar)
	}
	if made < size {
		err = fmt.Errorf("its pixels end in row %d of %d", made/pitch+1, p.Size.Y)
	}
	return p, firstError(readErr, err)
}

// Pitch is the bytes in a row of a bitmap, which Director rounds up to whole words.
func Pitch(width int, depth Depth) int { return (width*int(depth) + 15) / 16 * 2 }

func firstError(first, second error) error {
	if first != nil {
		return first
	}
	return second
}

func blankPixels(size image.Point, depth Depth) (*Pixels, error) {
	if size.X <= 0 || size.Y <= 0 {
		size = image.Point{}
	}
	if size.X > 0 && size.Y > MaxPixels/size.X {
		return nil, fmt.Errorf("%d × %d pixels are more than the limit of %d", size.X, size.Y, MaxPixels)
	}
	p := &Pixels{Size: size, Depth: depth}
	switch depth {
	case 1, 2, 4, 8:
		p.Index = make([]uint8, size.X*size.Y)
	case 16, 32:
		p.RGB = make([]uint32, size.X*size.Y)
		for i := range p.RGB {
			p.RGB[i] = 0xFFFFFF
		}
	default:
		return nil, fmt.Errorf("no bitmap is %d bits deep", depth)
	}
	return p, nil
}

// setRow takes a row whose deep pixels are whole, or split into a plane for each byte.
func (p *Pixels) setRow(y int, row []byte, planar bool) {
	width := p.Size.X
	if p.Depth <= 8 {
		unpackIndices(p.Index[y*width:(y+1)*width], row, int(p.Depth))
		return
	}
	step, plane := int(p.Depth/8), 1
	if planar {
		step, plane = 1, width
	}
	out := p.RGB[y*width : (y+1)*width]
	for x := range out {
		at := x * step
		if p.Depth == 16 {
			out[x] = widen555(uint32(row[at])<<8 | uint32(row[at+plane]))
		} else {
			out[x] = uint32(row[at+plane])<<16 | uint32(row[at+2*plane])<<8 | uint32(row[at+3*plane])
		}
	}
}

func unpackIndices(out, row []byte, depth int) {
	if depth == 8 {
		copy(out, row)
		return
	}
	for x := range out {
		bit := x * depth
		out[x] = row[bit/8] >> (8 - depth - bit%8) & (1<<depth - 1)
	}
}

func widen555(pixel uint32) uint32 {
	high := pixel&0x7C00<<9 | pixel&0x03E0<<6 | pixel&0x001F<<3
	return high | high>>5&0x070707
}
