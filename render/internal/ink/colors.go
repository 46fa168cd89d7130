// Package ink combines rows of sprite pixels with rows of stage pixels.
package ink

import (
	"image/color"
	"slices"

	"github.com/projectionist/projectionist/cast"
)

// White and black as palette indices and as RGB.
const (
	WhiteIndex = 0
	BlackIndex = 255
	WhiteRGB   = 0xFFFFFF
	BlackRGB   = 0
)

// Pack gives a colour as 0xRRGGBB.
func Pack(c color.RGBA) uint32 { return uint32(c.R)<<16 | uint32(c.G)<<8 | uint32(c.B) }

// Unpack gives the opaque colour 0xRRGGBB.
func Unpack(rgb uint32) color.RGBA {
	return color.RGBA{R: uint8(rgb >> 16), G: uint8(rgb >> 8), B: uint8(rgb), A: 0xFF}
}

// To16 keeps the five bits of each component that a 16-bit display has.
func To16(rgb uint32) uint32 { return rgb&0xF8F8F8 | rgb>>5&0x070707 }

// Colors is a palette with the tables that inks need, each built on first use.
type Colors struct {
	RGB [256]uint32

	cube     *cube
	inverse  *[256]uint8
	combined [darkest - addPin + 1]*pairTable
}

// pairTable holds an ink's result at source<<8 | stage.
type pairTable [1 << 16]uint8

// NewColors prepares a palette.
func NewColors(palette *cast.Palette) *Colors {
	return &Colors{RGB: PackAll(palette)}
}

// PackAll packs each colour of a palette.
func PackAll(palette *cast.Palette) (rgb [256]uint32) {
	for i, c := range palette {
		rgb[i] = Pack(c)
	}
	return rgb
}

// Near gives the index that Director picks for a colour.
func (c *Colors) Near(rgb uint32) uint8 { return c.nearest()[cell(rgb)] }

// NearRow looks up a row of colours. Pure white and black become the ends of the palette,
// which the inks treat specially, even if the palette holds them twice.
func (c *Colors) NearRow(dst []uint8, src []uint32) {
	cube := c.nearest()
	dst = dst[:len(src)]
	for i, rgb := range src {
		if rgb == c.RGB[BlackIndex] {
			dst[i] = BlackIndex
		} else {
			dst[i] = cube[cell(rgb)]
		}
	}
}

// Match is NearRow for one colour. Black text on white needs no cube.
func (c *Colors) Match(rgb uint32) uint8 {
	if rgb == c.RGB[BlackIndex] {
		return BlackIndex
	}
	if rgb == c.RGB[WhiteIndex] {
		return WhiteIndex
	}
	return c.Near(rgb)
}

// Find is Match, but a colour that the palette has keeps its entry even if another shares its cell
// of the cube. Otherwise a picture shown in its own palette of greys would lose seven in eight.
func (c *Colors) Find(rgb uint32) uint8 {
	near := c.Match(rgb)
	if exact := slices.Index(c.RGB[:], rgb); exact >= 0 && c.RGB[near] != rgb {
		return uint8(exact)
	}
	return near
}

func (c *Colors) nearest() *cube {
	if c.cube == nil {
		c.cube = newCube(&c.RGB)
	}
	return c.cube
}

func (c *Colors) inverses() *[256]uint8 {
	if c.inverse == nil {
		c.inverse = new([256]uint8)
		for i, rgb := range c.RGB {
			c.inverse[i] = c.Near(rgb ^ WhiteRGB)
		}
	}
	return c.inverse
}

// pairs tabulates an arithmetic ink.
func (c *Colors) pairs(op operation) *pairTable {
	table := &c.combined[op-addPin]
	if *table == nil {
		*table = new(pairTable)
		cube := c.nearest()
		var source [256]uint32
		for s, rgb := range c.RGB {
			for i := range source {
				source[i] = rgb
			}
			row := c.RGB
			arithmetic(op, row[:], source[:])
			for d, result := range row {
				(*table)[s<<8|d] = cube[cell(result)]
			}
		}
	}
	return *table
}
