package render

import (
	"fmt"
	"image"
	"image/color"

	"github.com/projectionist/projectionist/assets"
	"github.com/projectionist/projectionist/internal/binread"
	"github.com/projectionist/projectionist/render/internal/ink"
)

// CursorSide is the width and height of a cursor.
const CursorSide = 16

// Cursor is a picture for the pointer. It can be compared, and the zero value is invisible.
type Cursor struct {
	Pixels  [CursorSide][CursorSide]color.RGBA // by row; each is opaque or all zero
	HotSpot image.Point
}

// CursorID names a built-in cursor.
type CursorID int

// The built-in cursors. Down to HiddenCursor the numbers are Lingo's.
const (
	ArrowCursor      CursorID = -1
	IBeamCursor      CursorID = 1
	CrossCursor      CursorID = 2
	ThickCrossCursor CursorID = 3
	WatchCursor      CursorID = 4
	HiddenCursor     CursorID = 200
	// The mouse that blinks while the tempo channel waits for a click.
	MouseUpCursor   CursorID = -100
	MouseDownCursor CursorID = -101
)

// BuiltinCursor gives a built-in cursor; for any other number, the arrow and false.
func BuiltinCursor(id CursorID) (Cursor, bool) {
	name, known := "arrow", true
	switch id {
	case HiddenCursor:
		return Cursor{}, true
	case IBeamCursor:
		name = "ibeam"
	case CrossCursor:
		name = "cross"
	case ThickCrossCursor:
		name = "thickcross"
	case WatchCursor:
		name = "watch"
	case MouseUpCursor:
		name = "mouseup"
	case MouseDownCursor:
		name = "mousedown"
	default:
		known = id == ArrowCursor
	}
	rows, hotSpot := assets.Cursor(name)
	c := Cursor{HotSpot: hotSpot}
	for y, row := range rows {
		for x, mark := range row {
			c.set(x, y, mark == assets.CursorBlack, mark != assets.CursorClear)
		}
	}
	return c, known
}

// set colours a pixel. Black outside the mask inverted the screen; a host's cursor cannot, so it is black.
func (c *Cursor) set(x, y int, black, masked bool) {
	switch {
	case black:
		c.Pixels[y][x] = ink.Unpack(ink.BlackRGB)
	case masked:
		c.Pixels[y][x] = ink.Unpack(ink.WhiteRGB)
	}
}

// MemberCursor makes the cursor [picture, mask] from the top left of two members; mask may be nil.
// A picture deeper than 1 bit keeps its colours. The hot spot is its registration point,
// or the centre if that lies outside.
func MemberCursor(picture, mask *Image) Cursor {
	c := Cursor{HotSpot: picture.regPoint}
	if !c.HotSpot.In(image.Rect(0, 0, CursorSide, CursorSide)) {
		c.HotSpot = image.Pt(CursorSide/2, CursorSide/2)
	}
	if mask == nil {
		mask = picture
	}
	system, _ := BuiltinPalette(0, 8)
	palette := &inkPalette{Colors: ink.NewColors(&system)}
	at := func(m *Image, x, y int) uint32 {
		switch size := m.Size(); {
		case x >= size.X || y >= size.Y:
			return ink.WhiteRGB
		case m.direct():
			return m.pixels.RGB[y*size.X+x]
		default:
			return m.colors(palette)[m.pixels.Index[y*size.X+x]]
		}
	}
	for y := range CursorSide {
		for x := range CursorSide {
			if at(mask, x, y) != ink.WhiteRGB {
				c.Pixels[y][x] = ink.Unpack(at(picture, x, y))
			}
		}
	}
	return c
}

// ParseCursor reads a Mac CURS resource.
func ParseCursor(data []byte) (Cursor, error) {
	r := binread.Big(data)
	c := readCursor(r)
	if err := r.Err(); err != nil {
		return Cursor{}, fmt.Errorf("CURS: %w", err)
	}
	return c, nil
}

// ParseColorCursor reads a Mac crsr resource.
func ParseColorCursor(data []byte) (Cursor, error) {
	const plainAt, pitchBits = 20, 0x3FFF
	r := binread.Big(data)
	mapAt, pixelsAt := r.At(2).S32(), r.S32()
	c := readCursor(r.At(plainAt))
	masks := binread.Big(r.At(plainAt + 2*CursorSide).Bytes(2 * CursorSide))
	pitch, depth := int(r.At(mapAt+4).U16()&pitchBits), r.At(mapAt+32).S16()
	count := r.At(r.At(mapAt+42).S32()+6).S16() + 1
	var colors [256]color.RGBA
	for range min(count, len(colors)) {
		index := r.U16() & 0xFF
		colors[index] = color.RGBA{R: uint8(r.U16() >> 8), G: uint8(r.U16() >> 8), B: uint8(r.U16() >> 8)}
	}
	pixels := r.At(pixelsAt).Bytes(pitch * CursorSide)
	if err := r.Err(); err != nil {
		return Cursor{}, fmt.Errorf("crsr: %w", err)
	}
	if depth <= 0 || 8%depth != 0 || 8*pitch < CursorSide*depth {
		return Cursor{}, fmt.Errorf("crsr: rows of %d bytes cannot hold pixels of %d bits", pitch, depth)
	}
	for y := range CursorSide {
		mask := masks.U16()
		for x := range CursorSide {
			if bit := x * depth; mask<<x&0x8000 != 0 {
				c.Pixels[y][x] = colors[pixels[y*pitch+bit/8]<<(bit%8)>>(8-depth)]
				c.Pixels[y][x].A = 0xFF
			}
		}
	}
	return c, nil
}

func readCursor(r *binread.Reader) Cursor {
	var black [CursorSide]uint16
	for y := range black {
		black[y] = r.U16()
	}
	var c Cursor
	for y := range CursorSide {
		mask := r.U16()
		for x := range CursorSide {
			c.set(x, y, black[y]<<x&0x8000 != 0, mask<<x&0x8000 != 0)
		}
	}
	hotSpot := r.Point()
	c.HotSpot = image.Pt(min(max(hotSpot.X, 0), CursorSide-1), min(max(hotSpot.Y, 0), CursorSide-1))
	return c
}

// Image gives the cursor's picture.
func (c *Cursor) Image() *image.RGBA {
	picture := image.NewRGBA(image.Rect(0, 0, CursorSide, CursorSide))
	for y := range c.Pixels {
		for x, pixel := range c.Pixels[y] {
			picture.SetRGBA(x, y, pixel)
		}
	}
	return picture
}
