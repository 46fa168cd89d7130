// Package icon draws the player's icon, a film projector with its beam, at any size.
package icon

import (
	"bytes"
	"image"
	"image/color"
	"image/png"

	"golang.org/x/image/vector"
)

// Image gives the icon with sides of some pixels.
func Image(side int) *image.RGBA {
	p := pen{image.NewRGBA(image.Rect(0, 0, side, side)), float32(side) / 64}
	night, cream, amber := color.RGBA{0x22, 0x1F, 0x4A, 0xFF}, color.RGBA{0xF6, 0xEE, 0xDC, 0xFF}, color.RGBA{0xFF, 0xB5, 0x2E, 0xFF}
	p.box(night, 2, 2, 62, 62, 13)
	p.polygon(amber, 44, 37, 62, 27, 62, 49, 44, 43)
	for _, reel := range [][3]float32{{17, 22, 8}, {34, 20, 10}} {
		x, y, r := reel[0], reel[1], reel[2]
		p.disc(cream, x, y, r)
		for _, hole := range [][2]float32{{0, -.54}, {.51, -.17}, {.32, .44}, {-.32, .44}, {-.51, -.17}} {
			p.disc(night, x+hole[0]*r, y+hole[1]*r, r*.2)
		}
	}
	p.box(cream, 10, 32, 39, 48, 3)
	p.box(cream, 38, 36, 45, 44, 1)
	p.polygon(cream, 20, 47, 29, 47, 33, 54, 16, 54)
	p.polygon(night, 21, 35.5, 29.5, 40, 21, 44.5)
	return p.picture
}

// PNG gives Image as a file.
func PNG(side int) []byte {
	var file bytes.Buffer
	_ = png.Encode(&file, Image(side)) // a buffer takes every write
	return file.Bytes()
}

// pen fills shapes on a grid of 64 by 64.
type pen struct {
	picture *image.RGBA
	scale   float32
}

func (p pen) fill(c color.RGBA, trace func(*vector.Rasterizer)) {
	r := vector.NewRasterizer(p.picture.Rect.Dx(), p.picture.Rect.Dy())
	trace(r)
	r.ClosePath()
	r.Draw(p.picture, p.picture.Rect, image.NewUniform(c), image.Point{})
}

func (p pen) polygon(c color.RGBA, xy ...float32) {
	p.fill(c, func(r *vector.Rasterizer) {
		r.MoveTo(xy[0]*p.scale, xy[1]*p.scale)
		for i := 2; i < len(xy); i += 2 {
			r.LineTo(xy[i]*p.scale, xy[i+1]*p.scale)
		}
	})
}

func (p pen) disc(c color.RGBA, x, y, radius float32) {
	p.box(c, x-radius, y-radius, x+radius, y+radius, radius)
}

// box has round corners.
func (p pen) box(c color.RGBA, left, top, right, bottom, radius float32) {
	left, top, right, bottom, radius = left*p.scale, top*p.scale, right*p.scale, bottom*p.scale, radius*p.scale
	bend := radius * 0.4477 // how far from the corner a Bézier curve's handles lie, for a quarter circle
	p.fill(c, func(r *vector.Rasterizer) {
		r.MoveTo(right-radius, top)
		r.CubeTo(right-bend, top, right, top+bend, right, top+radius)
		r.LineTo(right, bottom-radius)
		r.CubeTo(right, bottom-bend, right-bend, bottom, right-radius, bottom)
		r.LineTo(left+radius, bottom)
		r.CubeTo(left+bend, bottom, left, bottom-bend, left, bottom-radius)
		r.LineTo(left, top+radius)
		r.CubeTo(left, top+bend, left+bend, top, left+radius, top)
	})
}
