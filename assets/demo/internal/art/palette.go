package main

import (
	"bytes"
	"cmp"
	"fmt"
	"image"
	"image/color"
	"image/png"
	"maps"
	"math"
	"slices"
)

// palette runs from white to black, as Director needs.
type palette []rgb

// cell is where Director looks a mixed colour up. Two entries in one cell would make light of no strength show.
func cell(c rgb) (at [3]int) {
	for i, part := range c {
		at[i] = min(int(part)+4, 255) >> 3
	}
	return at
}

func distance(a, b rgb) float64 { return length(length(a[0]-b[0], a[1]-b[1]), a[2]-b[2]) }

func (p palette) nearest(c rgb) (best int) {
	least := math.MaxFloat64
	for i := 1; i < len(p); i++ { // white is kept for what is left out
		if d := distance(p[i], c); d < least {
			best, least = i, d
		}
	}
	return best
}

// choosePalette keeps adding the colour that is most missed, among those of the pictures and of light falling on them.
func choosePalette(pictures map[string]*canvas) palette {
	type need struct {
		color        rgb
		count, apart float64
	}
	cells := map[[3]int]*need{}
	note := func(c rgb) {
		c = rgb{math.Round(c[0]), math.Round(c[1]), math.Round(c[2])}
		if cells[cell(c)] == nil {
			cells[cell(c)] = &need{color: c, apart: min(distance(c, rgb{}), distance(c, hex(0xFFFFFF)))}
		}
		cells[cell(c)].count++
	}
	for _, name := range slices.Sorted(maps.Keys(pictures)) {
		c := pictures[name]
		for i, pixel := range c.pixels {
			if !c.covered[i] {
				continue
			}
			if note(pixel); c.height == stageHeight && i%13 == 0 {
				t := float64(i%101) / 100
				note(pixel.plus(lamplight(t*t*t), 1))
			}
		}
	}
	scene, light := pictures["START/cinema"], pictures["START/beam-1"]
	for i, pixel := range light.pixels {
		const left, top = 153, 58 // where the score puts the beam
		note(scene.pixels[(top+i/light.width)*scene.width+left+i%light.width].plus(pixel, 1))
	}
	needs := slices.SortedFunc(maps.Values(cells), func(a, b *need) int { return slices.Compare(a.color[:], b.color[:]) })
	var chosen palette
	for range 254 {
		next := slices.MaxFunc(needs, func(a, b *need) int {
			return cmp.Compare(a.apart*math.Sqrt(math.Sqrt(a.count)), b.apart*math.Sqrt(math.Sqrt(b.count)))
		}).color
		for _, n := range needs {
			n.apart = min(n.apart, distance(n.color, next))
		}
		chosen = append(chosen, next)
	}
	slices.SortStableFunc(chosen, func(a, b rgb) int { return cmp.Compare(b[0]+b[1]+b[2], a[0]+a[1]+a[2]) })
	return slices.Concat(palette{hex(0xFFFFFF)}, chosen, palette{{}})
}

func (p palette) text() []byte {
	out := []byte("GIMP Palette\nColumns: 16\n")
	for _, c := range p {
		out = fmt.Appendf(out, "%3.0f %3.0f %3.0f\n", c[0], c[1], c[2])
	}
	return out
}

// png dithers in a fixed pattern, which packs better than noise.
func (p palette) png(c *canvas) ([]byte, error) {
	const bayer, spread = "\x00\x08\x02\x0a\x0c\x04\x0e\x06\x03\x0b\x01\x09\x0f\x07\x0d\x05", 7
	var colors color.Palette
	for _, entry := range p {
		colors = append(colors, color.RGBA{R: uint8(entry[0]), G: uint8(entry[1]), B: uint8(entry[2]), A: 0xFF})
	}
	picture := image.NewPaletted(image.Rect(0, 0, c.width, c.height), colors)
	c.each(func(i int, x, y float64) {
		if !c.covered[i] {
			return
		}
		index := p.nearest(c.pixels[i])
		if distance(p[index], c.pixels[i]) > 1 {
			index = p.nearest(c.pixels[i].plus(rgb{1, 1, 1}, spread*(float64(bayer[int(y)%4*4+int(x)%4])/15-0.5)))
		}
		picture.Pix[i] = uint8(index)
	})
	var out bytes.Buffer
	err := png.Encode(&out, picture)
	return out.Bytes(), err
}
