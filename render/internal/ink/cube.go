package ink

import "math/bits"

const cubeSide = 32

// cube holds the palette index for each cell of colour space, at red<<10 | green<<5 | blue.
type cube [cubeSide * cubeSide * cubeSide]uint8

// cell rounds each component to five bits.
func cell(rgb uint32) uint32 {
	rgb = pinnedSum(rgb, 0x040404)
	return rgb>>9&0x7C00 | rgb>>6&0x3E0 | rgb>>3&0x1F
}

// box is the part of the cube that one palette entry has reached. Axes are blue, green, red.
type box struct {
	low, high [3]int // inclusive
	dead      [3][2]bool
}

// newCube grows a box from each entry, a face at a time, until the cube is full.
// Director does the same, and plain Euclidean distance gives other colours.
func newCube(palette *[256]uint32) *cube {
	g := &growth{cube: new(cube)}
	var boxes [256]box
	for i, rgb := range palette {
		at := int(cell(rgb))
		corner := [3]int{at & 31, at >> 5 & 31, at >> 10}
		boxes[i] = box{low: corner, high: corner}
		g.claim(&boxes[i], uint8(i))
	}
	for growing := true; growing; {
		growing = false
		for i := range boxes {
			growing = g.grow(&boxes[i], uint8(i)) || growing
		}
	}
	return g.cube
}

type growth struct {
	cube  *cube
	taken [cubeSide * cubeSide]uint32 // a bit for each blue
}

// grow moves each live face out by one, and reports whether any is still live.
func (g *growth) grow(b *box, index uint8) (live bool) {
	for axis := range b.dead {
		for side, dead := range b.dead[axis] {
			if dead {
				continue
			}
			edge := &b.low[axis]
			if side == 1 {
				edge = &b.high[axis]
			}
			next := *edge + 2*side - 1
			if next < 0 || next >= cubeSide {
				b.dead[axis][side] = true
				continue
			}
			*edge = next
			layer := *b
			layer.low[axis], layer.high[axis] = next, next
			gained := g.claim(&layer, index)
			b.dead[axis][side] = !gained
			live = live || gained
		}
	}
	return live
}

// claim gives an entry the empty cells of a box, and reports whether there were any.
func (g *growth) claim(b *box, index uint8) (gained bool) {
	blues := ^uint32(0) >> (31 - b.high[0]) &^ (1<<b.low[0] - 1)
	for red := b.low[2]; red <= b.high[2]; red++ {
		for green := b.low[1]; green <= b.high[1]; green++ {
			row := red*cubeSide + green
			empty := blues &^ g.taken[row]
			g.taken[row] |= empty
			for ; empty != 0; empty &= empty - 1 {
				g.cube[row*cubeSide+bits.TrailingZeros32(empty)] = index
				gained = true
			}
		}
	}
	return gained
}
