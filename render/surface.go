package render

import (
	"encoding/binary"
	"image"
	"image/color"
	"math/bits"
	"slices"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/render/internal/ink"
)

// MaxStageSide is the greatest width and height of a Surface.
const MaxStageSide = 4096

// Surface is a picture of a stage, as plain data. Rows run top to bottom with no padding.
type Surface struct {
	Size  image.Point
	Depth cast.Depth // 8, 16 or 32
	Index []uint8    // at 8 bits
	RGB   []uint32   // 0xRRGGBB, at 16 and 32 bits
}

// NewSurface makes a picture of zeros. Sides are held to MaxStageSide, and depths below 16 become 8.
func NewSurface(size image.Point, depth cast.Depth) *Surface {
	size = image.Pt(min(max(size.X, 0), MaxStageSide), min(max(size.Y, 0), MaxStageSide))
	if depth < 16 {
		return &Surface{Size: size, Depth: 8, Index: make([]uint8, size.X*size.Y)}
	}
	if depth > 16 {
		depth = 32
	}
	return &Surface{Size: size, Depth: depth, RGB: make([]uint32, size.X*size.Y)}
}

// Bounds is the rectangle from 0,0 to Size.
func (s *Surface) Bounds() image.Rectangle { return image.Rectangle{Max: s.Size} }

// Clone gives a copy that shares nothing.
func (s *Surface) Clone() *Surface {
	return &Surface{Size: s.Size, Depth: s.Depth, Index: slices.Clone(s.Index), RGB: slices.Clone(s.RGB)}
}

// CopyFrom copies an area from a surface of the same size and depth. From any other it copies nothing.
func (s *Surface) CopyFrom(from *Surface, area image.Rectangle) {
	if !s.matches(from) {
		return
	}
	area = area.Intersect(s.Bounds())
	for y := area.Min.Y; y < area.Max.Y; y++ {
		left, right := y*s.Size.X+area.Min.X, y*s.Size.X+area.Max.X
		if s.Depth == 8 {
			copy(s.Index[left:right], from.Index[left:right])
		} else {
			copy(s.RGB[left:right], from.RGB[left:right])
		}
	}
}

func (s *Surface) matches(other *Surface) bool {
	return s.Size == other.Size && s.Depth == other.Depth &&
		len(s.Index) == len(other.Index) && len(s.RGB) == len(other.RGB)
}

// Crop copies an area out as a picture, for a cast member.
func (s *Surface) Crop(area image.Rectangle) *cast.Pixels {
	area = area.Intersect(s.Bounds())
	pixels := &cast.Pixels{Size: area.Size(), Depth: s.Depth}
	for y := area.Min.Y; y < area.Max.Y; y++ {
		left, right := y*s.Size.X+area.Min.X, y*s.Size.X+area.Max.X
		if s.Depth == 8 {
			pixels.Index = append(pixels.Index, s.Index[left:right]...)
		} else {
			pixels.RGB = append(pixels.RGB, s.RGB[left:right]...)
		}
	}
	return pixels
}

// Show writes an area of the surface into dst, with the surface's 0,0 at origin.
// An 8-bit surface is seen through the shown palette; a deeper one ignores it.
func (s *Surface) Show(dst *image.RGBA, origin image.Point, area image.Rectangle, shown *cast.Palette) {
	area = area.Intersect(s.Bounds()).Intersect(dst.Rect.Sub(origin))
	if area.Empty() {
		return
	}
	var table [256]uint32
	if s.Depth == 8 {
		for i, c := range shown {
			table[i] = opaque(ink.Pack(c))
		}
	}
	for y := area.Min.Y; y < area.Max.Y; y++ {
		out := dst.Pix[dst.PixOffset(area.Min.X+origin.X, y+origin.Y):]
		left, right := y*s.Size.X+area.Min.X, y*s.Size.X+area.Max.X
		if s.Depth == 8 {
			for _, index := range s.Index[left:right] {
				binary.LittleEndian.PutUint32(out, table[index])
				out = out[4:]
			}
			continue
		}
		for _, rgb := range s.RGB[left:right] {
			binary.LittleEndian.PutUint32(out, opaque(rgb))
			out = out[4:]
		}
	}
}

// opaque gives the bytes R, G, B, 255 as a little-endian word.
func opaque(rgb uint32) uint32 { return bits.ReverseBytes32(rgb<<8 | 0xFF) }

// RGBA gives the whole surface as a new image.
func (s *Surface) RGBA(shown *cast.Palette) *image.RGBA {
	dst := image.NewRGBA(s.Bounds())
	s.Show(dst, image.Point{}, s.Bounds(), shown)
	return dst
}

// At gives the colour of one pixel; outside the surface it is transparent.
func (s *Surface) At(p image.Point, shown *cast.Palette) color.RGBA {
	switch {
	case !p.In(s.Bounds()):
		return color.RGBA{}
	case s.Depth == 8:
		return shown[s.Index[p.Y*s.Size.X+p.X]]
	}
	return ink.Unpack(s.RGB[p.Y*s.Size.X+p.X])
}
