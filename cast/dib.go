package cast

import (
	"fmt"
	"image"

	"github.com/projectionist/projectionist/internal/binread"
	"github.com/projectionist/projectionist/internal/binwrite"
)

const (
	dibHeaderSize = 40
	dibRLE8       = 1
)

func dibPitch(width, depth int) int { return (width*depth + 31) / 32 * 4 }

// decodeDIB reads a member of Director 3 for Windows, whose indices run
// from black to white: the reverse of Director's own order.
func decodeDIB(data []byte) (*Pixels, error) {
	r := binread.Little(data)
	header, width, height := r.S32(), r.S32(), r.S32()
	depth, compression := int(r.At(14).U16()), r.U32()
	colors := r.At(32).S32()
	if r.At(header); r.Err() != nil {
		return nil, r.Err()
	}
	if compression != 0 && (compression != dibRLE8 || depth != 8) || depth > 32 {
		return nil, fmt.Errorf("a Windows bitmap of %d bits with compression %d is not supported", depth, compression)
	}
	ownDepth := Depth(depth)
	if depth == 24 {
		ownDepth = 32
	}
	p, err := blankPixels(image.Pt(width, max(height, -height)), ownDepth)
	if err != nil || p.Size.X == 0 {
		return p, err
	}
	pitch := dibPitch(width, depth)
	if short := Pitch(width, Depth(depth)); r.Left() == short*p.Size.Y {
		pitch = short // some readers expect the Mac's padding, so a file may have it
	}
	if depth <= 8 {
		if colors <= 0 || colors > 1<<depth {
			colors = 1 << depth
		}
		// The colour table is optional; the member's palette is used either way.
		size := pitch * p.Size.Y
		if compression == dibRLE8 {
			size = binread.Little(data).At(20).S32()
		}
		if size > 0 && r.Left() >= size+4*colors {
			r.Skip(4 * colors)
		}
	}
	if compression == dibRLE8 {
		p.unpackRLE8(r)
		return p, r.Err()
	}
	for i := range p.Size.Y {
		row := r.Bytes(pitch)
		if row == nil {
			return p, fmt.Errorf("its pixels end after %d rows of %d", i, p.Size.Y)
		}
		y := i
		if height > 0 {
			y = height - 1 - i
		}
		p.setDIBRow(y, row, depth)
	}
	return p, nil
}

func (p *Pixels) setDIBRow(y int, row []byte, depth int) {
	start := y * p.Size.X
	if depth <= 8 {
		out := p.Index[start : start+p.Size.X]
		unpackIndices(out, row, depth)
		for x := range out {
			out[x] ^= 1<<depth - 1
		}
		return
	}
	for x := range p.Size.X {
		pixel := row[x*depth/8:]
		if low := uint32(pixel[0]) | uint32(pixel[1])<<8; depth == 16 {
			p.RGB[start+x] = widen555(low)
		} else {
			p.RGB[start+x] = low | uint32(pixel[2])<<16
		}
	}
}

func (p *Pixels) unpackRLE8(r *binread.Reader) {
	const endOfRow, endOfImage, move = 0, 1, 2
	x, y := 0, p.Size.Y-1
	put := func(index uint8) {
		if x < p.Size.X {
			p.Index[y*p.Size.X+x] = ^index
		}
		x++
	}
	for y >= 0 && r.Err() == nil {
		switch count, value := r.U8(), r.U8(); {
		case count > 0:
			for range count {
				put(value)
			}
		case value == endOfRow:
			x, y = 0, y-1
		case value == endOfImage:
			return
		case value == move:
			x += int(r.U8())
			y -= int(r.U8())
		default:
			for _, index := range r.Bytes(int(value)) {
				put(index)
			}
			r.Skip(int(value & 1))
		}
	}
}

// EncodeDIB writes the DIB chunk of Director 3 for Windows.
func EncodeDIB(p *Pixels) ([]byte, error) {
	if err := p.check(); err != nil {
		return nil, err
	}
	width, depth := p.Size.X, int(p.Depth)
	w := binwrite.Little()
	w.S32(dibHeaderSize, width, p.Size.Y)
	w.U16(1, depth)
	w.S32(0, dibPitch(width, depth)*p.Size.Y, 0, 0, 0, 0)
	for y := p.Size.Y - 1; y >= 0; y-- {
		if depth <= 8 {
			row := make([]byte, (width*depth+7)/8)
			p.getRow(y, row, false)
			for _, b := range row {
				w.Bytes(^b)
			}
		} else {
			for _, rgb := range p.RGB[y*width : (y+1)*width] {
				if depth == 16 {
					w.U16(int(narrow555(rgb)))
				} else {
					w.U32(rgb)
				}
			}
		}
		w.Align(4)
	}
	return w.Result()
}
