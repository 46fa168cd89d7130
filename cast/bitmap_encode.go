package cast

import (
	"errors"

	"github.com/projectionist/projectionist/cast/internal/bitd"
	"github.com/projectionist/projectionist/score"
)

// EncodePixels writes a BITD chunk, for a record whose pitch is Pitch of the pixels.
func EncodePixels(p *Pixels, version score.Version) ([]byte, error) {
	if err := p.check(); err != nil {
		return nil, err
	}
	pitch := Pitch(p.Size.X, p.Depth)
	rows := make([]byte, pitch*p.Size.Y)
	for y := range p.Size.Y {
		p.getRow(y, rows[y*pitch:(y+1)*pitch], !version.Old())
	}
	if version.Old() && p.Depth == 32 {
		return rows, nil
	}
	coded := bitd.Pack(rows, pitch)
	if p.Depth <= 8 && len(coded) > len(rows) {
		return rows, nil
	}
	return coded, nil
}

func (p *Pixels) check() error {
	count := len(p.Index)
	switch p.Depth {
	case 1, 2, 4, 8:
	case 16, 32:
		count = len(p.RGB)
	default:
		return errors.New("a bitmap is 1, 2, 4, 8, 16 or 32 bits deep")
	}
	if p.Size.X < 0 || p.Size.Y < 0 || count != p.Size.X*p.Size.Y {
		return errors.New("the number of pixels does not match the size")
	}
	return nil
}

func (p *Pixels) getRow(y int, row []byte, planar bool) {
	width := p.Size.X
	if p.Depth <= 8 {
		packIndices(row, p.Index[y*width:(y+1)*width], int(p.Depth))
		return
	}
	step, plane := int(p.Depth/8), 1
	if planar {
		step, plane = 1, width
	}
	for x, rgb := range p.RGB[y*width : (y+1)*width] {
		at := x * step
		if p.Depth == 16 {
			pixel := narrow555(rgb)
			row[at], row[at+plane] = byte(pixel>>8), byte(pixel)
		} else {
			row[at+plane], row[at+2*plane], row[at+3*plane] = byte(rgb>>16), byte(rgb>>8), byte(rgb)
		}
	}
}

func packIndices(row, indices []byte, depth int) {
	for x, index := range indices {
		bit := x * depth
		row[bit/8] |= index & (1<<depth - 1) << (8 - depth - bit%8)
	}
}

func narrow555(rgb uint32) uint32 { return rgb>>9&0x7C00 | rgb>>6&0x03E0 | rgb>>3&0x001F }
