package codec

// side is the width and height of a block.
const side = 4

func blocksIn(pixels int) int { return (pixels + side - 1) / side }

type pixel interface{ uint8 | uint32 }

// block is 4 × 4 pixels, by rows.
type block[P pixel] [side * side]P

func filled[P pixel](c P) (b block[P]) {
	for i := range b {
		b[i] = c
	}
	return b
}

// patterned picks a colour for each pixel by some bits, the first pixel's being the highest.
func patterned[P pixel](colors []P, pattern uint64, bits int) (b block[P]) {
	for i := len(b) - 1; i >= 0; i-- {
		b[i] = colors[pattern&(1<<bits-1)]
		pattern >>= bits
	}
	return b
}

// grid walks the blocks of a picture in reading order.
type grid[P pixel] struct {
	pixels         []P
	stride, across int
	next, count    int
	skipped        bool
}

func newGrid[P pixel](p *Picture, pixels []P) grid[P] {
	across := blocksIn(p.Size.X)
	return grid[P]{pixels: pixels, stride: p.Stride, across: across, count: across * blocksIn(p.Size.Y)}
}

func (g *grid[P]) left() int { return max(0, g.count-g.next) }

func (g *grid[P]) skip(n int) { g.next, g.skipped = g.next+n, true }

func (g *grid[P]) origin(n int) int { return n/g.across*side*g.stride + n%g.across*side }

// put draws the next block. There must be one left.
func (g *grid[P]) put(b *block[P]) {
	at := g.origin(g.next)
	for y := range side {
		*(*[side]P)(g.pixels[at+y*g.stride:]) = [side]P(b[y*side:])
	}
	g.next++
}

// get reads a block some way back.
func (g *grid[P]) get(back int) (b block[P]) {
	at := g.origin(g.next - back)
	for y := range side {
		copy(b[y*side:], g.pixels[at+y*g.stride:][:side])
	}
	return b
}

// rgb555 widens five bits of each colour to eight.
func rgb555(c uint16) uint32 {
	v := uint32(c)
	v = v&0x7C00<<9 | v&0x03E0<<6 | v&0x001F<<3
	return v | v>>5&0x070707
}

func clamp(v int) uint32 { return uint32(max(0, min(v, 0xFF))) }

func rgb(r, g, b int) uint32 { return clamp(r)<<16 | clamp(g)<<8 | clamp(b) }
