package assets

import "image/color"

// TileSide is the width and height of a built-in tile.
const TileSide = 16

// Tile gives a pixel of one of the tiles 1 to 8. Director's own are artwork that cannot be shipped;
// these are stand-ins, in colours that both system palettes come close to.
func Tile(number, x, y int) color.RGBA {
	rgb := tile(number, x&(TileSide-1), y&(TileSide-1))
	return color.RGBA{R: uint8(rgb >> 16), G: uint8(rgb >> 8), B: uint8(rgb), A: 0xFF}
}

func tile(number, x, y int) uint32 {
	pick := func(i int, colors ...uint32) uint32 { return colors[i%len(colors)] }
	grain := int(uint32(x*TileSide+y+1) * 0x9E3779B1 >> 9 * 0x85EBCA6B >> 24)
	switch number {
	case 1: // bricks
		if y%8 == 7 || (x+y/8*8)%16 == 15 {
			return 0xCCCCCC
		}
		return pick(grain, 0x993333, 0x993333, 0x993333, 0xCC6633)
	case 2: // wood
		return pick((y+(x+4)%16/8)%8, 0xCC9966, 0xCC9966, 0x996633, 0xCC9966, 0xCC9933, 0xCC9966, 0x996633, 0x996633)
	case 3: // water
		return pick((y+max(x-8, 8-x)/3)%8, 0x3366CC, 0x3366CC, 0x3366CC, 0x3399CC, 0x99CCFF, 0x3399CC, 0x3366CC, 0x336699)
	case 4: // grass
		return pick(grain, 0x339933, 0x339933, 0x006600, 0x66CC33)
	case 5: // stone
		return pick(grain, 0x999999, 0x999999, 0xCCCCCC, 0x666666)
	case 6: // gingham
		return pick(x/4%2+y/4%2, 0xFFFFCC, 0xFF9999, 0xCC3333)
	case 7: // basket
		if x/8 == y/8 {
			y = x
		}
		return pick(y, 0xFFCC99, 0xCC9966, 0xCC9966, 0x663300)
	}
	// diamonds
	return pick((max(x-8, 8-x)+max(y-8, 8-y))/2, 0xFFCC33, 0x9966CC, 0x663399, 0x663399)
}
