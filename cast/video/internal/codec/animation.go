package codec

import "github.com/projectionist/projectionist/internal/binread"

// animation is QuickTime's 'rle ': runs of units, each of which is one pixel or some bytes of them.
type animation struct {
	canvas
	unitBytes, unitPixels int
}

func newAnimation(c canvas) Decoder {
	switch depth := c.format.Depth; {
	case depth == 1:
		return animation{c, 2, 16}
	case depth <= 8:
		return animation{c, 4, 32 / depth}
	default:
		return animation{c, depth / 8, 1}
	}
}

// pen is where the next unit goes.
type pen struct {
	x, y    int
	drawn   int // pixels
	jumpsUp bool
}

func (d animation) Decode(sample []byte) (bool, error) {
	const shortest, hasRange = 8, 0x0008
	if len(sample) < shortest { // nothing changes
		return false, nil
	}
	r, size := binread.Big(sample), d.picture.Size
	var p pen
	lines := size.Y
	if r.At(4).U16()&hasRange != 0 {
		p.y, lines = int(r.U16()), int(r.At(10).U16())
		r.Skip(2)
	}
	if d.format.Depth == 1 {
		d.bitLines(r, &p)
	} else {
		for end := min(p.y+lines, size.Y); p.y < end && r.Left() > 1 && r.Err() == nil; p.y++ {
			d.line(r, &p)
		}
	}
	if r.Err() != nil {
		return false, errShort
	}
	return p.drawn == size.X*size.Y && !p.jumpsUp, nil
}

func (d animation) line(r *binread.Reader, p *pen) {
	const skip, endOfLine = 0, -1
	p.x = 0
	for code := skip; code != endOfLine && r.Err() == nil; code = int(int8(r.U8())) {
		if code != skip {
			d.draw(r, p, code)
			continue
		}
		units := int(r.U8()) - 1
		p.x, p.jumpsUp = p.x+units*d.unitPixels, p.jumpsUp || units < 0
	}
}

// bitLines reads 1-bit pictures, where every run has a skip whose top bit starts a line.
func (d animation) bitLines(r *binread.Reader, p *pen) {
	for p.y--; r.Left() >= 2 && r.Err() == nil; {
		skip, code := int(r.U8()), int(int8(r.U8()))
		if code == 0 {
			return
		}
		if skip&0x80 != 0 {
			p.x, p.y = 0, p.y+1
		}
		if p.x += skip & 0x7F * d.unitPixels; code != -1 {
			d.draw(r, p, code)
		}
	}
}

// draw copies a number of units, or repeats one if the number is negative.
func (d animation) draw(r *binread.Reader, p *pen, code int) {
	units, times := code, 1
	if code < 0 {
		units, times = 1, -code
	}
	data, size := r.Bytes(units*d.unitBytes), d.picture.Size
	for range times {
		if p.x >= 0 && p.x < size.X && p.y >= 0 && p.y < size.Y {
			d.unpack(p.x, p.y, data)
			p.drawn += min(units*d.unitPixels, size.X-p.x)
		}
		p.x += units * d.unitPixels
	}
}
