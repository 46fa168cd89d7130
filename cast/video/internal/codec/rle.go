package codec

import "github.com/projectionist/projectionist/internal/binread"

// rle is the run-length coding of Windows bitmaps, of 8 or 4 bits, from the bottom row up.
type rle struct{ canvas }

func newRLE(c canvas) Decoder { return rle{c} }

func (d rle) Decode(sample []byte) (bool, error) {
	const endOfLine, endOfPicture, jump = 0, 1, 2
	size, depth := d.picture.Size, d.format.Depth
	// A frame that would not shrink is stored plain.
	if _, padded := d.rowBytes(); len(sample) == padded*size.Y {
		return raw(d).Decode(sample)
	}
	r, p := binread.Little(sample), pen{y: size.Y - 1}
	for p.y >= 0 && r.Left() >= 2 && r.Err() == nil {
		switch count, code := int(r.U8()), r.U8(); {
		case count > 0:
			d.draw(&p, count, []byte{code}, 0)
		case code == endOfLine:
			p.x, p.y = 0, p.y-1
		case code == endOfPicture:
			p.y = -1
		case code == jump:
			p.x, p.y = p.x+int(r.U8()), p.y-int(r.U8())
		default:
			length := (int(code)*depth + 7) / 8
			if data := r.Bytes(length); data != nil {
				d.draw(&p, int(code), data, 1)
			}
			r.Skip(min(length%2, r.Left()))
		}
	}
	if r.Err() != nil {
		return false, errShort
	}
	return p.drawn == size.X*size.Y, nil
}

// draw takes pixels from data, moving on by step after each byte.
func (d rle) draw(p *pen, count int, data []byte, step int) {
	width := d.picture.Size.X
	row := d.picture.Index[p.y*d.picture.Stride:][min(p.x, width):min(p.x+count, width)]
	for i := range row {
		if d.format.Depth == 8 {
			row[i] = data[i*step]
		} else {
			row[i] = data[i/2*step] << (i % 2 * 4) >> 4
		}
	}
	p.x, p.drawn = p.x+count, p.drawn+len(row)
}
