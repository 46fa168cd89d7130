package transition

import (
	"image"
	"math/bits"
)

// grid is the cells that a dissolve changes one by one.
type grid struct {
	columns, rows int
	cell          image.Point
	// parts is the number of cells that share a pixel, each with some of its bits.
	parts int
}

func (e Effect) grid(depth int) grid {
	size, chunk := e.Area.Size(), e.Chunk
	g := grid{cell: image.Pt(1, 1), parts: 1}
	switch e.Kind {
	case boxyRectangles:
		g.cell = size.Mul(chunk).Div(min(size.X, size.Y))
	case boxySquares:
		g.cell = image.Pt(chunk, chunk)
	case randomRows:
		g.cell = image.Pt(size.X, chunk)
	case randomColumns:
		g.cell = image.Pt(chunk, size.Y)
	case bitsFast, bitsSlow:
		// Only indices are taken apart: a deeper pixel changes whole.
		width := min(1<<(bits.Len(uint(chunk))-1), 32)
		if g.cell.X = max(width/depth, 1); depth == 8 {
			g.parts = max(depth/width, 1)
		}
	}
	g.columns, g.rows = divideUp(size.X, g.cell.X)*g.parts, divideUp(size.Y, g.cell.Y)
	return g
}

// taps gives the feedback of a shift register, of 2 to 29 bits, that passes through every value but 0.
func taps(width int) uint32 {
	return [...]uint32{
		2: 0x3, 0x6, 0xC, 0x14, 0x30, 0x60, 0xB8, 0x110, 0x240, 0x500, 0xCA0, 0x1B00, 0x3500, 0x6000, 0xB400,
		0x12000, 0x20400, 0x72000, 0x90000, 0x140000, 0x300000, 0x420000, 0xD80000, 0x1200000, 0x3880000,
		0x7200000, 0x9000000, 0x14000000,
	}[width]
}

// register is the shift register that orders a dissolve.
type register struct {
	width int
	taps  uint32
}

func (r register) next(v uint32) uint32 { return v>>1 ^ r.taps&-(v&1) }

// after gives the value some turns from the start without taking them: a turn multiplies
// by a fixed polynomial over GF(2), in which the highest bit is 1, so turns can be squared.
func (r register) after(turns int64) uint32 {
	one := uint32(1) << (r.width - 1)
	times := func(a, b uint32) (product uint32) {
		for bit := one; bit != 0; bit, a = bit>>1, r.next(a) {
			if b&bit != 0 {
				product ^= a
			}
		}
		return product
	}
	v := r.taps
	for power := r.next(one); turns > 0; turns, power = turns>>1, times(power, power) {
		if turns&1 != 0 {
			v = times(v, power)
		}
	}
	return v
}

func (p *painter[P]) dissolve(g grid, done int) {
	rowBits := bits.Len(uint(g.rows))
	width := bits.Len(uint(g.columns)) + rowBits
	r, period := register{width, taps(width)}, int64(1)<<width-1
	turn, end := period*int64(done)/int64(p.steps), period*int64(p.step)/int64(p.steps)
	partBits := bits.Len(uint(g.parts)) - 1
	partWidth := 8 >> partBits
	for v := r.after(turn); turn < end; turn, v = turn+1, r.next(v) {
		column, row := int(v-1)>>rowBits, int(v-1)&(1<<rowBits-1)
		switch {
		case column >= g.columns || row >= g.rows:
		case g.parts > 1:
			at, mask := p.offset(column>>partBits, row), P(1<<partWidth-1)<<(column&(g.parts-1)*partWidth)
			p.Shown[at] = p.Shown[at]&^mask | p.After[at]&mask
		case g.cell == image.Pt(1, 1):
			at := p.offset(column, row)
			p.Shown[at] = p.After[at]
		default:
			p.show(p.After, image.Rectangle{Max: g.cell}.Add(image.Pt(column*g.cell.X, row*g.cell.Y)))
		}
	}
}
