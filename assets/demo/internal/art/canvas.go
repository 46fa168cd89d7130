package main

import (
	"image"
	"math"

	"golang.org/x/image/font"
	"golang.org/x/image/font/opentype"
	"golang.org/x/image/math/fixed"

	"github.com/projectionist/projectionist/assets"
)

// rgb is a colour with parts from 0 to 255.
type rgb [3]float64

func hex(n int) rgb { return rgb{float64(n >> 16), float64(n >> 8 & 0xFF), float64(n & 0xFF)} }

func (c rgb) mix(other rgb, t float64) rgb {
	for i := range c {
		c[i] += (other[i] - c[i]) * clamp(t)
	}
	return c
}

func (c rgb) plus(light rgb, amount float64) rgb {
	for i := range c {
		c[i] = min(255, c[i]+light[i]*amount)
	}
	return c
}

func clamp(t float64) float64 { return max(0, min(1, t)) }

// ramp passes through evenly spaced colours as t goes from 0 to 1.
func ramp(t float64, stops ...int) rgb {
	at := clamp(t) * float64(len(stops)-1)
	i := min(int(at), len(stops)-2)
	return hex(stops[i]).mix(hex(stops[i+1]), at-float64(i))
}

// shape gives the distance to its edge, which is negative inside.
type shape func(x, y float64) float64

func length(x, y float64) float64 { return math.Sqrt(x*x + y*y) }

func disc(cx, cy, r float64) shape { return stroke(cx, cy, cx, cy, r, r) }

// stroke is a line with round ends of two radii.
func stroke(x0, y0, x1, y1, r0, r1 float64) shape {
	dx, dy := x1-x0, y1-y0
	return func(x, y float64) float64 {
		t := clamp(((x-x0)*dx + (y-y0)*dy) / max(1e-9, dx*dx+dy*dy))
		return length(x-x0-t*dx, y-y0-t*dy) - r0 - (r1-r0)*t
	}
}

func box(left, top, right, bottom, corner float64) shape {
	return func(x, y float64) float64 {
		dx, dy := max(left-x, x-right)+corner, max(top-y, y-bottom)+corner
		return length(max(dx, 0), max(dy, 0)) + min(max(dx, dy), 0) - corner
	}
}

func union(shapes ...shape) shape {
	return func(x, y float64) float64 {
		d := math.MaxFloat64
		for _, s := range shapes {
			d = min(d, s(x, y))
		}
		return d
	}
}

func (s shape) minus(other shape) shape {
	return func(x, y float64) float64 { return max(s(x, y), -other(x, y)) }
}

func (s shape) outline(width float64) shape {
	return func(x, y float64) float64 { return math.Abs(s(x, y)) - width/2 }
}

// canvas is a picture. Pixels that nothing has covered become white, which the inks leave out.
type canvas struct {
	width, height int
	pixels        []rgb
	covered       []bool
}

func newCanvas(width, height int) *canvas {
	return &canvas{width, height, make([]rgb, width*height), make([]bool, width*height)}
}

func (c *canvas) each(visit func(i int, x, y float64)) {
	for i := range c.pixels {
		visit(i, float64(i%c.width)+0.5, float64(i/c.width)+0.5)
	}
}

func (c *canvas) cover(i int, color rgb, amount float64) {
	if c.covered[i] {
		c.pixels[i] = c.pixels[i].mix(color, amount)
	} else if amount >= 0.5 {
		c.pixels[i], c.covered[i] = color, true
	}
}

func (c *canvas) shade(s shape, color func(x, y float64) rgb) {
	c.each(func(i int, x, y float64) {
		if d := s(x, y); d < 0.5 {
			c.cover(i, color(x, y), 0.5-d)
		}
	})
}

func (c *canvas) fill(s shape, color int) { c.shade(s, func(_, _ float64) rgb { return hex(color) }) }

func everywhere(_, _ float64) float64 { return -1 }

// glow adds light that fades away from a shape.
func (c *canvas) glow(s shape, reach float64, color int) {
	c.each(func(i int, x, y float64) {
		t := clamp(1 - s(x, y)/reach)
		c.pixels[i] = c.pixels[i].plus(hex(color), t*t*t)
	})
}

// write draws text centred on a point of its baseline.
func (c *canvas) write(text string, typeface assets.Typeface, size float64, x, y, color int) error {
	parsed, err := opentype.Parse(typeface.TrueType())
	if err != nil {
		return err
	}
	face, err := opentype.NewFace(parsed, &opentype.FaceOptions{Size: size, DPI: 72})
	if err != nil {
		return err
	}
	mask := image.NewAlpha(image.Rect(0, 0, c.width, c.height))
	pen := font.Drawer{Dst: mask, Src: image.Opaque, Face: face, Dot: fixed.P(x, y)}
	pen.Dot.X -= pen.MeasureString(text) / 2
	pen.DrawString(text)
	for i, alpha := range mask.Pix {
		c.cover(i, hex(color), float64(alpha)/255)
	}
	return nil
}
