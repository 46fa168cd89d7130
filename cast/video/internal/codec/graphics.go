package codec

import (
	"errors"

	"github.com/projectionist/projectionist/internal/binread"
)

// graphics is 'smc ': blocks of palette indices, in sets of 2, 4 or 8 colours that can be used again.
type graphics struct {
	canvas
	sets [3]colorSets
}

type colorSets struct {
	colors [256][8]uint8
	next   uint8
	count  int // defined by this sample
}

func newGraphics(c canvas) Decoder { return &graphics{canvas: c} }

func (d *graphics) Forget() { d.sets = [3]colorSets{} }

// The operations, in the top three bits. The fourth picks one of two forms.
const (
	smcSkip = iota
	smcRepeat
	smcRepeatPair
	smcFill
	smcTwoColors
	smcFourColors
	smcEightColors
	smcLiteral
)

func (d *graphics) Decode(sample []byte) (bool, error) {
	for i := range d.sets {
		d.sets[i].next, d.sets[i].count = 0, 0
	}
	r, g := binread.Big(sample).At(4), newGrid(d.picture, d.picture.Index)
	for g.left() > 0 && r.Left() > 0 && r.Err() == nil {
		code := r.U8()
		op, secondForm, n := int(code>>5), code&0x10 != 0, int(code&0x0F)+1
		if op <= smcFill && secondForm {
			n = int(r.U8()) + 1
		}
		if op == smcRepeatPair {
			n *= 2
		}
		if err := d.run(&g, r, op, secondForm, min(n, g.left())); err != nil {
			return false, err
		}
	}
	if r.Err() != nil {
		return false, errShort
	}
	return g.left() == 0 && !g.skipped, nil
}

func (d *graphics) run(g *grid[uint8], r *binread.Reader, op int, secondForm bool, n int) error {
	var next func() block[uint8]
	switch op {
	case smcSkip:
		g.skip(n)
		return nil
	case smcRepeat, smcRepeatPair:
		back := op
		if g.next < back {
			return errors.New("it repeats a block before the first")
		}
		next = func() block[uint8] { return g.get(back) }
	case smcFill:
		b := filled(r.U8())
		next = func() block[uint8] { return b }
	case smcLiteral:
		next = func() (b block[uint8]) {
			copy(b[:], r.Bytes(len(b)))
			return b
		}
	default:
		bits := op - smcFill
		colors, isNew := d.sets[bits-1].read(r, 1<<bits, secondForm)
		g.skipped = g.skipped || !isNew
		next = func() block[uint8] { return patterned(colors, readPattern(r, bits), bits) }
	}
	for range n {
		b := next()
		g.put(&b)
	}
	return nil
}

// read gives a set of colours, and whether this sample defined it.
func (s *colorSets) read(r *binread.Reader, size int, byNumber bool) ([]uint8, bool) {
	if byNumber {
		n := r.U8()
		return s.colors[n][:size], int(n) < s.count
	}
	colors := s.colors[s.next][:size]
	copy(colors, r.Bytes(size))
	s.next++
	s.count++
	return colors, true
}

func readPattern(r *binread.Reader, bits int) uint64 {
	switch bits {
	case 1:
		return uint64(r.U16())
	case 2:
		return uint64(r.U32())
	}
	// Each of three words has one row in its upper twelve bits, and a third of the last row below.
	var rows, last uint64
	for range 3 {
		word := uint64(r.U16())
		rows, last = rows<<12|word>>4, last<<4|word&0x0F
	}
	return rows<<12 | last
}
