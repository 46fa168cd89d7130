package video

import (
	"image"
	"image/color"
	"slices"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/cast/video/internal/codec"
)

// layer is the picture of one track, and its place in the clip.
type layer struct {
	picture *codec.Picture
	palette *[256]color.RGBA
	bounds  image.Rectangle
}

// screen puts the layers of a frame together.
type screen struct {
	bounds image.Rectangle
	layers []layer // from back to front

	out   cast.Pixels
	index []uint8
	rgb   []uint32
}

// compose keeps indices where one layer fills the clip, and else gives RGB on black.
func (s *screen) compose() *cast.Pixels {
	if len(s.layers) == 0 {
		return nil
	}
	size := s.bounds.Size()
	s.out = cast.Pixels{Size: size, Depth: 32}
	switch top := s.layers[len(s.layers)-1]; {
	case top.bounds != s.bounds:
		s.rgb = slices.Grow(s.rgb[:0], size.X*size.Y)[:size.X*size.Y]
		clear(s.rgb)
		for _, l := range s.layers {
			s.paint(l)
		}
		s.out.RGB = s.rgb
	case top.picture.Index != nil:
		s.out.Depth, s.out.Index, s.out.Colors = 8, fit(&s.index, top.picture.Index, top.picture, size), top.palette[:]
	default:
		s.out.RGB = fit(&s.rgb, top.picture.RGB, top.picture, size)
	}
	return &s.out
}

// fit gives pixels at a size and without padding. It copies them to the buffer only if it must.
func fit[P uint8 | uint32](buffer *[]P, pixels []P, p *codec.Picture, size image.Point) []P {
	area := size.X * size.Y
	if p.Size == size && p.Stride == size.X {
		return pixels[:area]
	}
	*buffer = slices.Grow((*buffer)[:0], area)[:area]
	for y := range size.Y {
		dst, src := (*buffer)[y*size.X:][:size.X], pixels[y*p.Size.Y/size.Y*p.Stride:]
		if p.Size.X == size.X {
			copy(dst, src)
			continue
		}
		for x := range dst {
			dst[x] = src[x*p.Size.X/size.X]
		}
	}
	return *buffer
}

func (s *screen) paint(l layer) {
	p, place := l.picture, l.bounds.Sub(s.bounds.Min)
	for y := range place.Dy() {
		dst := s.rgb[(place.Min.Y+y)*s.bounds.Dx()+place.Min.X:][:place.Dx()]
		row := y * p.Size.Y / place.Dy() * p.Stride
		for x := range dst {
			if at := row + x*p.Size.X/len(dst); p.Index == nil {
				dst[x] = p.RGB[at]
			} else {
				c := l.palette[p.Index[at]]
				dst[x] = uint32(c.R)<<16 | uint32(c.G)<<8 | uint32(c.B)
			}
		}
	}
}
