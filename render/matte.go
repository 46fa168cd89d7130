package render

import "github.com/projectionist/projectionist/render/internal/ink"

// The values of a cover: a byte for each pixel, saying whether it is drawn.
const (
	uncovered = 0
	covered   = 1
	unreached = 2 // white, while the matte is being made
)

// matte gives the cover that leaves out the white which can be reached from the border.
func (m *Image) matte() []uint8 {
	if m.covered {
		return m.cover
	}
	m.covered = true
	size := m.Size()
	if len(m.cover) != size.X*size.Y {
		m.cover = make([]uint8, size.X*size.Y)
	}
	m.markWhite()
	flood(m.cover, size.X)
	for i, c := range m.cover {
		m.cover[i] = min(c, covered)
	}
	return m.cover
}

func (m *Image) markWhite() {
	if m.direct() {
		for i := range m.cover {
			m.cover[i] = covered
			if m.pixels.RGB[i] == ink.WhiteRGB {
				m.cover[i] = unreached
			}
		}
		return
	}
	var class [256]uint8
	for i := range class {
		white := i == 0
		if m.ownTable() {
			white = i < len(m.pixels.Colors) && ink.Pack(m.pixels.Colors[i]) == ink.WhiteRGB
		}
		class[i] = covered
		if white {
			class[i] = unreached
		}
	}
	for i := range m.cover {
		m.cover[i] = class[m.pixels.Index[i]]
	}
}

// flood uncovers the unreached pixels that join the border, stepping in four directions.
func flood(cover []uint8, width int) {
	if len(cover) == 0 {
		return
	}
	var seeds []int
	// sow notes the start of each unreached run between two offsets of one row.
	sow := func(from, to int) {
		for at := from; at < to; at++ {
			if cover[at] == unreached && (at == from || cover[at-1] != unreached) {
				seeds = append(seeds, at)
			}
		}
	}
	sow(0, width)
	sow(len(cover)-width, len(cover))
	for row := 0; row < len(cover); row += width {
		seeds = append(seeds, row, row+width-1)
	}
	for len(seeds) > 0 {
		left := seeds[len(seeds)-1]
		seeds = seeds[:len(seeds)-1]
		if cover[left] != unreached {
			continue
		}
		row, right := left-left%width, left
		for left > row && cover[left-1] == unreached {
			left--
		}
		for right < row+width && cover[right] == unreached {
			right++
		}
		clear(cover[left:right])
		if row > 0 {
			sow(left-width, right-width)
		}
		if row+width < len(cover) {
			sow(left+width, right+width)
		}
	}
}
