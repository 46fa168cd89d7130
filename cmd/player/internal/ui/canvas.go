// Package ui draws the player's own pages and works them by mouse and keys. It paints plain pictures
// at the screen's own density, and knows nothing of titles.
package ui

import (
	"image"
	"image/color"
	"math"

	"golang.org/x/image/draw"
	"golang.org/x/image/vector"
)

// Color is 0xRRGGBBAA, not premultiplied.
type Color uint32

// The colours.
const (
	Night  Color = 0x131119FF
	Panel  Color = 0x1D1A26FF
	Glass  Color = 0x15131CE6
	Raised Color = 0x2A2636FF
	Lit    Color = 0x3A3448FF
	Text   Color = 0xF3EFF7FF
	Muted  Color = 0xA59EB5FF
	Faint  Color = 0x6B6580FF
	Amber  Color = 0xFFB74DFF
	Green  Color = 0x6FDC8CFF
	Red    Color = 0xFF7B72FF
	Cyan   Color = 0x5CD6F0FF
)

// Alpha gives the colour with another opacity.
func (c Color) Alpha(alpha uint8) Color { return c&^0xFF | Color(alpha) }

func (c Color) uniform() *image.Uniform {
	return image.NewUniform(color.NRGBA{uint8(c >> 24), uint8(c >> 16), uint8(c >> 8), uint8(c)})
}

// Box is a rectangle in points, which a Canvas scales to pixels.
type Box struct{ X, Y, W, H float64 }

// Inset gives a box that is smaller on every side.
func (b Box) Inset(by float64) Box { return Box{b.X + by, b.Y + by, b.W - 2*by, b.H - 2*by} }

func (b Box) holds(x, y float64) bool { return x >= b.X && x < b.X+b.W && y >= b.Y && y < b.Y+b.H }

// Theme is the scale and fonts for one window. One goroutine uses it at a time.
type Theme struct {
	// Scale is the pixels in a point, and W and H the window's size in points.
	Scale, W, H float64
	fonts
}

// Fit sets the scale for a window. Small windows get smaller text, and large ones larger.
func (t *Theme) Fit(size image.Point, density float64) {
	const roomyWidth, roomyHeight = 720, 640
	scale := min(float64(size.X)/roomyWidth, float64(size.Y)/roomyHeight)
	scale = math.Round(16*max(0.75*max(1, density), min(scale, 1.5*density))) / 16
	if scale != t.Scale {
		t.faces = nil
	}
	t.Scale, t.W, t.H = scale, float64(size.X)/scale, float64(size.Y)/scale
}

func (t *Theme) pixel(points float64) int { return int(math.Round(points * t.Scale)) }

func (t *Theme) pixels(b Box) image.Rectangle {
	return image.Rectangle{image.Pt(t.pixel(b.X), t.pixel(b.Y)), image.Pt(t.pixel(b.X+b.W), t.pixel(b.Y+b.H))}
}

// Points gives a rectangle of the window's pixels in points.
func (t *Theme) Points(r image.Rectangle) Box {
	return Box{float64(r.Min.X) / t.Scale, float64(r.Min.Y) / t.Scale, float64(r.Dx()) / t.Scale, float64(r.Dy()) / t.Scale}
}

// Canvas is a part of the window that is being painted.
type Canvas struct {
	*Theme
	Picture *image.RGBA
}

// Canvas gives a clear canvas that covers a box.
func (t *Theme) Canvas(b Box) Canvas { return Canvas{t, image.NewRGBA(t.pixels(b).Canon())} }

func (c Canvas) clipped(b Box) Canvas {
	c.Picture, _ = c.Picture.SubImage(c.pixels(b)).(*image.RGBA)
	return c
}

// Fill paints a box with round corners.
func (c Canvas) Fill(b Box, radius float64, with Color) {
	r, ink := c.pixels(b), with.uniform()
	n := max(0, min(c.pixel(radius), r.Dx()/2, r.Dy()/2))
	for _, part := range []image.Rectangle{
		{image.Pt(r.Min.X+n, r.Min.Y), image.Pt(r.Max.X-n, r.Min.Y+n)}, {image.Pt(r.Min.X, r.Min.Y+n), image.Pt(r.Max.X, r.Max.Y-n)},
		{image.Pt(r.Min.X+n, r.Max.Y-n), image.Pt(r.Max.X-n, r.Max.Y)},
	} {
		draw.Draw(c.Picture, part, ink, image.Point{}, draw.Over)
	}
	disc := image.NewAlpha(image.Rect(0, 0, 2*n, 2*n))
	for i := range disc.Pix {
		distance := math.Hypot(float64(i%(2*n)-n)+0.5, float64(i/(2*n)-n)+0.5)
		disc.Pix[i] = uint8(255 * max(0, min(1, float64(n)-distance+0.5)))
	}
	for _, corner := range []image.Point{{0, 0}, {1, 0}, {0, 1}, {1, 1}} {
		at := r.Min.Add(image.Pt(corner.X*(r.Dx()-n), corner.Y*(r.Dy()-n)))
		draw.DrawMask(c.Picture, image.Rect(0, 0, n, n).Add(at), ink, image.Point{}, disc, corner.Mul(n), draw.Over)
	}
}

// Outline paints a line just inside a box.
func (c Canvas) Outline(b Box, width float64, with Color) {
	for _, side := range []Box{
		{b.X, b.Y, b.W, width}, {b.X, b.Y + b.H - width, b.W, width},
		{b.X, b.Y + width, width, b.H - 2*width}, {b.X + b.W - width, b.Y + width, width, b.H - 2*width},
	} {
		c.Fill(side, 0, with)
	}
}

// polygon paints a shape whose corners are pairs of fractions of a box.
func (c Canvas) polygon(b Box, with Color, corners ...float32) {
	r := c.pixels(b)
	if r.Empty() {
		return
	}
	shape, w, h := vector.NewRasterizer(r.Dx(), r.Dy()), float32(r.Dx()), float32(r.Dy())
	shape.MoveTo(corners[0]*w, corners[1]*h)
	for i := 2; i < len(corners); i += 2 {
		shape.LineTo(corners[i]*w, corners[i+1]*h)
	}
	shape.ClosePath()
	mask := image.NewAlpha(shape.Bounds())
	shape.Draw(mask, mask.Rect, image.Opaque, image.Point{})
	draw.DrawMask(c.Picture, r, with.uniform(), image.Point{}, mask, image.Point{}, draw.Over)
}

// fitted gives a picture at the largest size that fits in another.
func fitted(picture image.Image, room image.Point) *image.RGBA {
	size := picture.Bounds().Size()
	scale := min(float64(room.X)/float64(size.X), float64(room.Y)/float64(size.Y))
	out := image.NewRGBA(image.Rect(0, 0, max(1, int(scale*float64(size.X)+0.5)), max(1, int(scale*float64(size.Y)+0.5))))
	draw.BiLinear.Scale(out, out.Rect, picture, picture.Bounds(), draw.Src, nil)
	return out
}
