package cast

import (
	"image"
	"image/color"
)

// Pixels is a decoded picture, with rows top to bottom and no padding.
type Pixels struct {
	Size  image.Point
	Depth Depth
	// Index holds a byte for each pixel, up to 8 bits deep. Values are those of the
	// picture's own depth: in a 1-bit picture 1 is black.
	Index []uint8
	// RGB holds 0xRRGGBB for each pixel of a deeper picture.
	RGB []uint32
	// Colors is the picture's own table, if it is a PICT or BMP that has one.
	// Without it, Index is in the order of Director's palettes.
	Colors []color.RGBA
}

// Palette is 256 colours, from white at 0 to black at 255.
type Palette [256]color.RGBA

// Text is the content of a field or button.
type Text struct {
	Chars string
	Runs  []Run // never empty; the first starts at 0
}

// FontID is a font's number within one movie.
type FontID uint16

// Style is a set of text styles.
type Style uint8

// The styles.
const (
	Bold Style = 1 << iota
	Italic
	Underline
	Outline
	Shadow
	Condense
	Extend
)

// Run is the style of the characters from Start to the next run.
type Run struct {
	Start          int
	Height, Ascent int
	Font           FontID
	Size           int
	Style          Style
	Color          color.RGBA
}

// Font is what a FontID stands for.
type Font struct {
	Name    string
	Windows bool // named on Windows, not on a Mac
}
