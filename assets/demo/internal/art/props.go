package main

import (
	"fmt"
	"math"

	"github.com/projectionist/projectionist/internal/exact"
)

// drawAll gives the pictures by the names of their files.
func drawAll() (map[string]*canvas, error) {
	first, err := cinema()
	all := map[string]*canvas{
		"START/cinema": first, "START/beam-1": beam(1), "START/beam-2": beam(0.9),
		"MEADOW/meadow": meadow(), "MEADOW/grass": foreground(), "MEADOW/card": card(), "MEADOW/jar": jar(),
	}
	for i := range 4 {
		number := fmt.Sprint(i + 1)
		all["START/reel-"+number] = reel(float64(i) / 4)
		all["MEADOW/firefly-"+number] = firefly(0.55 + 0.15*float64(i))
		all["MEADOW/burst-"+number] = burst(float64(i+1) / 4)
	}
	all["START/firefly"] = firefly(0.6)
	return all, err
}

// reel has five holes, turned by a part of the way from one to the next.
func reel(turn float64) *canvas {
	c, wheel := newCanvas(54, 54), disc(27, 27, 26)
	for i := range 5 {
		angle := (float64(i) + turn) * 2 * math.Pi / 5
		wheel = wheel.minus(disc(27+15*exact.Cos(angle), 27+15*exact.Sin(angle), 6.5))
	}
	c.fill(wheel, shadow)
	c.fill(disc(27, 27, 2.5), 0xc8805c)
	return c
}

// lamplight is for the ink Add Pin, under which black changes nothing.
func lamplight(amount float64) rgb { return ramp(amount, 0, 0x504818, 0xa0a030, 0xe8f068, 0xfff8d8) }

func beam(strength float64) *canvas {
	c := newCanvas(110, 226)
	c.shade(func(x, y float64) float64 { return max(215-x*1.96-y, y-225+x*0.34) }, func(x, y float64) rgb {
		rays := 0.88 + 0.12*exact.Sin((220-y)/(x+6)*11+strength*20)
		return rgb{}.plus(hex(0xd8c8a8), strength*rays*(0.14+0.5*(1-x/110)*(1-x/110)))
	})
	return c
}

func firefly(strength float64) *canvas {
	c := newCanvas(56, 56)
	c.shade(disc(28, 28, 26), func(x, y float64) rgb {
		t := clamp(1 - length(x-28, y-28)/26)
		return lamplight(strength * (0.7*t*t + clamp(t*6-4.4)))
	})
	tip := 34 - 12*strength
	c.shade(union(stroke(24, 26, 18, tip, 1, 2.4), stroke(32, 26, 38, tip, 1, 2.4)), func(_, _ float64) rgb { return lamplight(0.55 * strength) })
	return c
}

func burst(age float64) *canvas {
	c := newCanvas(80, 80)
	var sparks []shape
	for i := range 10 {
		x, y := exact.Cos(float64(i)*math.Pi/5), exact.Sin(float64(i)*math.Pi/5)
		sparks = append(sparks, stroke(40+x*26*age, 40+y*26*age, 40+x*35*age, 40+y*35*age, 0.5, 2.6-age))
	}
	c.shade(union(sparks...), func(_, _ float64) rgb { return lamplight(1.2 - 0.7*age) })
	return c
}

// card is the frame of a silent film's titles.
func card() *canvas {
	c := newCanvas(360, 190)
	c.fill(box(0, 0, 360, 190, 14), shadow)
	c.fill(box(10, 10, 350, 180, 8).outline(2), 0xd8b080)
	corners := union(disc(16, 16, 14), disc(344, 16, 14), disc(16, 174, 14), disc(344, 174, 14))
	c.fill(box(16.5, 16.5, 343.5, 173.5, 0).minus(corners).outline(1), 0xa86848)
	c.fill(union(disc(20, 20, 3), disc(340, 20, 3), disc(20, 170, 3), disc(340, 170, 3)), 0xd8b080)
	c.fill(union(stroke(180, 80, 110, 80, 1.2, 0.1), stroke(180, 80, 250, 80, 1.2, 0.1), disc(180, 80, 3.5)), 0xd8b080)
	return c
}

func jar() *canvas {
	c := newCanvas(56, 76)
	glass := union(box(3, 18, 53, 74, 12), box(12, 8, 44, 26, 2))
	c.fill(union(glass.outline(2), stroke(11, 32, 11, 52, 1, 1)), 0x6890a8)
	c.fill(box(9, 2, 47, 11, 3), 0xa86848)
	return c
}
