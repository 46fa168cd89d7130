package main

import (
	"math"
	"math/rand/v2"

	"github.com/projectionist/projectionist/assets"
	"github.com/projectionist/projectionist/internal/exact"
)

const (
	stageWidth, stageHeight = 640, 400

	shadow = 0x0c0a1e
	cream  = 0xf8e8c0
)

func chance(seed uint64) func(low, high float64) float64 {
	source := rand.NewPCG(seed, seed)
	return func(low, high float64) float64 { return low + (high-low)*float64(source.Uint64()>>40)/(1<<24) }
}

func sky(horizon float64, stops ...int) *canvas {
	c := newCanvas(stageWidth, stageHeight)
	c.shade(everywhere, func(_, y float64) rgb { return ramp(y/horizon, stops...) })
	between := chance(uint64(horizon))
	for range 110 {
		x, y := between(0, stageWidth), between(0, horizon*0.7)
		light := hex(0xfff4e0).mix(ramp(y/horizon, stops...), y/horizon+between(0, 0.4))
		c.shade(disc(x, y, between(0.3, 1.1)), func(_, _ float64) rgb { return light })
	}
	return c
}

func pine(x0, foot, height float64) shape {
	const tiers = 5
	return func(x, y float64) float64 {
		t := (y - foot + height) / height
		_, tier := math.Modf(t * tiers)
		return max(math.Abs(x-x0)-height*(0.17*t+0.09*tier*min(1, t*3)), foot-height-y, y-foot)
	}
}

// hills draws a ridge with pines, hazier towards its foot.
func (c *canvas) hills(level, swell, phase float64, trees int, tall float64, top, foot int) {
	ridge := make([]float64, c.width)
	for x := range ridge {
		ridge[x] = level + swell*(exact.Sin(float64(x)/105+phase)+0.4*exact.Sin(float64(x)/41+3*phase))
	}
	shapes := []shape{func(x, y float64) float64 { return ridge[int(x)] - y }}
	between := chance(uint64(level))
	for range trees {
		x := between(0, stageWidth)
		shapes = append(shapes, pine(x, ridge[int(x)]+5, tall*between(0.6, 1.2)))
	}
	c.shade(union(shapes...), func(_, y float64) rgb { return ramp((y-level+swell)/70, top, foot) })
}

func (c *canvas) grass(foot, tall float64, blades, color int) {
	between := chance(uint64(blades))
	shapes := []shape{box(-9, foot-tall/6, stageWidth+9, stageHeight+9, 0)}
	for range blades {
		x := between(0, stageWidth)
		shapes = append(shapes, stroke(x, foot, x+between(-0.3, 0.3)*tall, foot-tall*between(0.35, 1), 2, 0.3))
	}
	all := union(shapes...)
	c.fill(func(x, y float64) float64 {
		if y < foot-tall-2 {
			return 1
		}
		return all(x, y)
	}, color)
}

// cinema is the first screen: a sheet in a field at dusk, a projector without its reels, and the audience.
func cinema() (*canvas, error) {
	c := sky(290, 0x120f38, 0x2a1a58, 0x5c2a74, 0xb04a74, 0xf08a5c, 0xffc878)
	c.glow(disc(96, 72, 20), 70, 0x302820)
	c.fill(disc(96, 72, 24).minus(disc(107, 64, 22)), cream)
	c.hills(268, 16, 1, 0, 0, 0x7c3468, 0xc85c68)
	c.hills(296, 10, 4, 46, 34, 0x3c1c50, 0x68305c)
	c.hills(335, 5, 2.2, 0, 0, 0x1c1234, 0x140e28)
	sheet := box(262, 58, 588, 246, 3)
	c.glow(sheet, 46, 0x50381c)
	c.fill(union(box(252, 44, 259, 345, 2), box(591, 44, 598, 345, 2), box(246, 51, 604, 57, 2), box(252, 246, 598, 251, 1)), shadow)
	c.shade(sheet, func(x, y float64) rgb { return ramp(length(x-425, (y-150)*1.5)/235, 0xfff4d4, cream, 0xd8b080) })
	c.fill(box(274, 70, 576, 234, 8).outline(1.2), 0xa86848)
	c.fill(union(
		box(62, 262, 132, 302, 7), box(128, 270, 150, 286, 2), stroke(151, 269, 151, 287, 3, 3),
		stroke(84, 266, 68, 234, 3, 3), stroke(110, 266, 124, 234, 3, 3),
		stroke(97, 300, 66, 388, 3, 2), stroke(97, 300, 128, 388, 3, 2), stroke(97, 300, 97, 388, 3, 2),
	), shadow)
	for x := 76.0; x < 100; x += 7 {
		c.fill(stroke(x, 273, x, 290, 1.2, 1.2), 0xf0a850)
	}
	c.fill(disc(115, 282, 6).outline(1.5), 0x68305c)
	for i, x := range []float64{250, 322, 385, 462, 535, 598} {
		c.viewer(x, 338+float64(i%2*9), i%3)
	}
	c.grass(stageHeight, 30, 260, shadow)
	if err := c.write("Firefly", assets.SerifItalic, 72, 425, 138, 0x882c48); err != nil {
		return nil, err
	}
	return c, c.write("C   I   N   E   M   A", assets.SerifBold, 19, 425, 178, 0x3c1c50)
}

// viewer is a rabbit, a cat or a bear from behind, lit at the edge by the sheet.
func (c *canvas) viewer(x, y float64, kind int) {
	ears := []shape{
		union(stroke(x-6, y-10, x-11, y-40, 3, 5), stroke(x+6, y-10, x+14, y-37, 3, 5)),
		union(stroke(x-9, y-8, x-14, y-23, 7, 1), stroke(x+9, y-8, x+14, y-23, 7, 1)),
		union(disc(x-13, y-13, 7), disc(x+13, y-13, 7)),
	}[kind]
	body := union(ears, disc(x, y, 17), stroke(x, y+28, x, y+60, 20, 28))
	c.fill(func(x, y float64) float64 { return body(x, y+1.6) }, 0xc8805c)
	c.fill(body, shadow)
}

func meadow() *canvas {
	c := sky(270, 0x0c0c2c, 0x141c4c, 0x20386c, 0x38688c)
	c.glow(disc(492, 104, 34), 130, 0x384038)
	c.fill(disc(492, 104, 36), cream)
	c.fill(union(disc(480, 94, 8), disc(504, 116, 6), disc(500, 86, 4), disc(482, 120, 3.5)), 0xe4d0a8)
	c.hills(226, 18, 5, 0, 0, 0x20386c, 0x305c84)
	c.hills(262, 9, 0.4, 60, 38, 0x142850, 0x20446c)
	c.shade(box(-9, 286, stageWidth+9, stageHeight+9, 0), func(_, y float64) rgb { return ramp((y-286)/70, 0x305c84, 0x182c58) })
	between := chance(7)
	for y := 290.0; y < 345; y += 4 {
		x, half := 492+between(-9, 9), between(8, 30)
		c.shade(stroke(x-half, y, x+half, y, 0.7, 0.7), func(_, y float64) rgb { return ramp((y-286)/64, cream, 0x305c84) })
	}
	c.hills(342, 9, 2.6, 0, 0, 0x102038, 0x0c142c)
	c.fill(union(pine(26, 360, 290), pine(92, 356, 180), pine(628, 360, 220)), 0x0c142c)
	return c
}

func foreground() *canvas {
	c := newCanvas(stageWidth, 70)
	c.grass(70, 44, 220, shadow)
	for _, x := range []float64{150, 171, 388, 404} {
		c.fill(union(stroke(x, 70, x+5, 6, 1.2, 0.8), stroke(x+3.6, 27, x+4.6, 13, 3, 3)), shadow)
	}
	return c
}
