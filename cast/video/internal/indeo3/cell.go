package indeo3

import (
	"fmt"
	"image"
)

// A block has four lines, each of four changes. A mode may stretch them to twice the size.
const blockLines = 4

// brush draws the blocks of one cell.
type brush struct {
	cell
	plane *Plane
	zoom  image.Point
	books [2]*codebook // for even lines and odd ones
}

// The codes that stand in place of a change.
const (
	firstEscape  = 0xF8
	leaveTwo     = 0xF9 // this block and the next stay as they were
	leaveOne     = 0xFA
	countedRun   = 0xFB // a byte follows, with a number of blocks and whether to leave them
	unchangedTwo = 0xFC // no change in the rest of this block, nor in the next
	unchangedTo4 = 0xFD // no change before the line with this number; 0xFE is 3, and 0xFF is 2
)

// newBrush reads the byte that gives a cell's mode and codebook.
func (p *planeDecoder) newBrush(c cell) (b brush, book int) {
	descriptor := p.in.byte()
	mode, book := descriptor>>4, descriptor&0x0F
	b = brush{cell: c, plane: p.plane}
	switch {
	case mode == 0 || mode == 1:
		b.zoom = image.Pt(1, 1)
	case (mode == 3 || mode == 4) && !c.moves, mode == 11 && c.moves:
		b.zoom = image.Pt(1, 2)
	case mode == 10:
		b.zoom = image.Pt(2, 2)
	default:
		p.in.fail(fmt.Sprintf("a cell has the unknown mode %d", mode))
		return b, 0
	}
	even, odd := book, book
	if mode == 1 || mode == 4 {
		even, odd = int(p.bookPairs[book]&0x0F), int(p.bookPairs[book]>>4)
	} else {
		book += p.firstBook
	}
	switch {
	case max(even, odd)+p.firstBook >= codebookCount:
		p.in.fail("a cell names a codebook that does not exist")
	case c.Dx()%(4*b.zoom.X) != 0 || c.Dy()%(blockLines*b.zoom.Y) != 0:
		p.in.fail("a cell is not a whole number of blocks")
	default:
		b.books = [2]*codebook{&codebooks()[even+p.firstBook], &codebooks()[odd+p.firstBook]}
	}
	return b, book
}

func (p *planeDecoder) changeCell(c cell) {
	const firstCoarseBook = 8
	b, book := p.newBrush(c)
	if p.in.err != nil {
		return
	}
	// The row that the cell starts from is snapped where it lies, so the picture keeps that.
	switch step := 2 + book%8; {
	case book < firstCoarseBook:
	case !c.moves:
		snap(p.plane.Row(c.Min.Y - 1)[c.Min.X:c.Max.X], step)
	case b.zoom.Y == 1:
		snap(p.source(c, c.Min.Y), step)
	}
	if c.moves {
		p.move(c)
	}
	var pending run
	for y := c.Min.Y; y < c.Max.Y && p.in.err == nil; y += blockLines * b.zoom.Y {
		for x := c.Min.X; x < c.Max.X; x += 4 * b.zoom.X {
			if pending.blocks == 0 {
				pending = p.block(&b, x, y)
				continue
			}
			pending.blocks--
			p.pass(&b, x, y, 0, pending.leaves)
		}
	}
}

// run is a number of blocks that have no codes of their own.
type run struct {
	blocks int
	leaves bool
}

// block draws a block from its codes, and gives the run that follows it.
func (p *planeDecoder) block(b *brush, x, y int) run {
	for line := 0; line < blockLines && p.in.err == nil; {
		switch code := p.in.byte(); {
		case code < firstEscape:
			b.draw(x, y, line, b.books[line%2].read(code, &p.in))
			line++
		case code >= unchangedTo4 && line < blockLines-(code-unchangedTo4):
			for ; line < blockLines-(code-unchangedTo4); line++ {
				b.repeat(x, y, line)
			}
		case code == unchangedTwo:
			p.pass(b, x, y, line, false)
			return run{blocks: 1}
		case code == countedRun:
			count := p.in.byte()
			if count >= 0x40 || count&0x1F == 0 {
				p.in.fail("a run has a wrong length")
			}
			r := run{max(count&0x1F-1, 0), count&0x20 != 0}
			p.pass(b, x, y, line, r.leaves)
			return r
		case (code == leaveOne || code == leaveTwo) && line == 0:
			p.borrowed = true
			return run{leaveOne - code, true}
		default:
			p.in.fail(fmt.Sprintf("the code %02X is out of place", code))
		}
	}
	return run{}
}

// pass finishes a block without changes. Runs cannot leave blocks of the largest size as they were.
func (p *planeDecoder) pass(b *brush, x, y, line int, leaves bool) {
	if leaves && b.zoom.X == 1 {
		p.borrowed = true
		return
	}
	for ; line < blockLines; line++ {
		b.repeat(x, y, line)
	}
}

// repeat draws a line that equals its prediction, which a moving cell has already.
func (b *brush) repeat(x, y, line int) {
	if !b.moves {
		b.predict(x, y+line*b.zoom.Y, change{})
	}
}

func (b *brush) draw(x, y, line int, c change) {
	y += line * b.zoom.Y
	if !b.moves {
		b.predict(x, y, c)
		if y == 0 && b.zoom.Y == 2 { // there is no row above to blend with
			copy(b.span(x, 0), b.span(x, 1))
		}
		return
	}
	for dy := range b.zoom.Y {
		pixels := b.span(x, y+dy)
		for i, v := range pixels {
			pixels[i] = (v + uint8(c[i>>(b.zoom.X-1)])) % levels
		}
	}
}

func (b *brush) span(x, y int) []uint8 { return b.plane.Row(y)[x:][:4*b.zoom.X] }

// predict adds a change to the row above. A line of two rows has the sum in the lower, and a blend in the upper.
func (b *brush) predict(x, y int, c change) {
	above, upper, lower := b.span(x, y-1), b.span(x, y), b.span(x, y+b.zoom.Y-1)
	wide := b.zoom.X - 1
	for i, v := range above {
		if y == b.Min.Y { // the cell above may be finer than this one
			v = above[i&^wide]
		}
		lower[i] = (v + uint8(c[i>>wide])) % levels
		if b.zoom.Y == 2 {
			upper[i] = (above[i] + lower[i]) / 2
		}
	}
}
