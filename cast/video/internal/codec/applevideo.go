package codec

import (
	"errors"

	"github.com/projectionist/projectionist/internal/binread"
)

// appleVideo is 'rpza': blocks of 15-bit colour.
type appleVideo struct{ canvas }

func newAppleVideo(c canvas) Decoder { return appleVideo{c} }

func (d appleVideo) Decode(sample []byte) (bool, error) {
	const skip, fill, blend = 0x80, 0xA0, 0xC0
	r, g := binread.Big(sample).At(4), newGrid(d.picture, d.picture.RGB)
	for g.left() > 0 && r.Left() > 0 && r.Err() == nil {
		code := r.U8()
		n := min(int(code&0x1F)+1, g.left())
		switch code & 0xE0 {
		case skip:
			g.skip(n)
		case fill:
			b := filled(rgb555(r.U16()))
			for range n {
				g.put(&b)
			}
		case blend:
			putBlended(&g, r, r.U16(), r.U16(), n)
		case 0xE0:
			return false, errors.New("it has an unknown operation")
		default: // the byte starts a colour, and the top bit of the next colour tells what follows
			first, second := uint16(code)<<8|uint16(r.U8()), r.U16()
			if second&0x8000 != 0 {
				putBlended(&g, r, first, second, 1)
				break
			}
			b := block[uint32]{rgb555(first), rgb555(second)}
			for i := 2; i < len(b); i++ {
				b[i] = rgb555(r.U16())
			}
			g.put(&b)
		}
	}
	if r.Err() != nil {
		return false, errShort
	}
	return g.left() == 0 && !g.skipped, nil
}

// putBlended draws blocks in two colours and two more between them.
func putBlended(g *grid[uint32], r *binread.Reader, a, b uint16, n int) {
	var colors [4]uint32
	for i, weight := range [...]uint16{0, 11, 21, 32} {
		var mixed uint16
		for shift := 0; shift < 15; shift += 5 {
			mixed |= (a>>shift&31*weight + b>>shift&31*(32-weight)) >> 5 << shift
		}
		colors[i] = rgb555(mixed)
	}
	for range n {
		b := patterned(colors[:], uint64(r.U32()), 2)
		g.put(&b)
	}
}
