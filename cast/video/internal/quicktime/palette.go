package quicktime

import (
	"image/color"

	"github.com/projectionist/projectionist/internal/binread"
)

// readPalette reads the id of a colour table, and the table itself if the id is 0.
func readPalette(r *binread.Reader, depth int, grey bool) []color.RGBA {
	const indexesAreOrder = 0x8000
	palette := standardPalette(depth, grey)
	if id := r.S16(); id != 0 {
		return palette
	}
	r.Skip(4)
	flags, count := r.U16(), int(r.U16())+1
	if grey && count != len(palette) { // what follows is no table
		return palette
	}
	// Many writers leave every index at 0 without saying so, and then the order counts.
	previous := -1
	for i := range min(count, r.Left()/8) {
		index := int(r.U16())
		if flags&indexesAreOrder != 0 || index <= previous || index >= len(palette) {
			index = i
		}
		previous = index
		c := color.RGBA{uint8(r.U16() >> 8), uint8(r.U16() >> 8), uint8(r.U16() >> 8), 0xFF}
		if index < len(palette) {
			palette[index] = c
		}
	}
	return palette
}

// standardPalette is the Macintosh's table for a depth, which runs from white to black.
func standardPalette(depth int, grey bool) []color.RGBA {
	var values []uint32
	switch last := uint32(1)<<depth - 1; {
	case depth == 2 && !grey:
		values = []uint32{0xFFFFFF, 0xACACAC, 0x555555, 0}
	case depth == 4 && !grey:
		values = []uint32{
			0xFFFFFF, 0xFCF305, 0xFF6402, 0xDD0806, 0xF20884, 0x4600A5, 0x0000D4, 0x02ABEA,
			0x1FB714, 0x006411, 0x562C05, 0x90713A, 0xC0C0C0, 0x808080, 0x404040, 0,
		}
	case depth == 8 && !grey:
		values = systemColors()
	default:
		for i := range last + 1 {
			values = append(values, (last-i)*0xFF/last*0x010101)
		}
	}
	palette := make([]color.RGBA, len(values))
	for i, v := range values {
		palette[i] = color.RGBA{uint8(v >> 16), uint8(v >> 8), uint8(v), 0xFF}
	}
	return palette
}

// systemColors is a cube of six levels without its black, the levels between those in
// red, green, blue and grey, and black.
func systemColors() []uint32 {
	var values []uint32
	for i := uint32(6*6*6 - 1); i > 0; i-- {
		values = append(values, (i/36<<16|i/6%6<<8|i%6)*0x33)
	}
	for _, hue := range []uint32{0x110000, 0x001100, 0x000011, 0x111111} {
		for level := uint32(14); level > 0; level-- {
			if level%3 != 0 {
				values = append(values, hue*level)
			}
		}
	}
	return append(values, 0)
}
