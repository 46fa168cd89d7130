package authoring

import (
	"bytes"
	"errors"
	"fmt"
	"image"
	"image/color"
	"image/png"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/render"
	"github.com/projectionist/projectionist/score"
)

// colorsOf gives the colours that the indices of a bitmap stand for. If its palette is a member that is
// not at hand, they are the Mac's and known is false.
func colorsOf(b *cast.Bitmap, members func(score.CastNum) *cast.Member) (colors []color.RGBA, known bool) {
	palette, _ := render.BuiltinPalette(b.Palette, b.Depth)
	known = b.Palette <= 0 || b.Depth == 1 || b.Depth > 8
	if m := members(score.CastNum(b.Palette)); !known && m != nil && m.Type == cast.TypePalette {
		own, _ := cast.DecodePalette(m) // damage is reported with the palette
		palette, known = *own, true
	}
	return palette[:1<<min(b.Depth, 8)], known
}

func encodePNG(p *cast.Pixels, colors []color.RGBA) ([]byte, error) {
	var picture image.Image
	if bounds := (image.Rectangle{Max: p.Size}); p.Depth > 8 {
		direct := image.NewRGBA(bounds)
		for i, c := range p.RGB {
			copy(direct.Pix[4*i:], []byte{byte(c >> 16), byte(c >> 8), byte(c), 0xFF})
		}
		picture = direct
	} else {
		palette := make(color.Palette, 1<<p.Depth)
		for i := range palette {
			palette[i] = color.Black
			if i < len(colors) {
				palette[i] = colors[i]
			}
		}
		picture = &image.Paletted{Pix: p.Index, Stride: p.Size.X, Rect: bounds, Palette: palette}
	}
	var out bytes.Buffer
	err := png.Encode(&out, picture)
	return out.Bytes(), err
}

func decodePNG(data []byte) (image.Image, error) {
	config, err := png.DecodeConfig(bytes.NewReader(data))
	if err != nil {
		return nil, err
	}
	if int64(config.Width)*int64(config.Height) > cast.MaxPixels {
		return nil, fmt.Errorf("%d × %d pixels are more than the limit of %d", config.Width, config.Height, cast.MaxPixels)
	}
	return png.Decode(bytes.NewReader(data))
}

// opaque makes clear pixels white, which is what Director's inks leave out.
func opaque(c color.Color) color.RGBA {
	n := color.NRGBAModel.Convert(c).(color.NRGBA)
	if n.A < 0x80 {
		return color.RGBA{R: 0xFF, G: 0xFF, B: 0xFF, A: 0xFF}
	}
	return color.RGBA{R: n.R, G: n.G, B: n.B, A: 0xFF}
}

// indicesOf takes a picture's indices as they are.
func indicesOf(picture image.Image, depth cast.Depth) (*cast.Pixels, error) {
	indexed, ok := picture.(*image.Paletted)
	if !ok || depth > 8 || len(indexed.Palette) > 1<<depth {
		return nil, errors.New("with \"indices\", or a palette of another cast, it must be an indexed PNG no deeper than the member")
	}
	return &cast.Pixels{Size: indexed.Rect.Size(), Depth: depth, Index: indexed.Pix}, nil
}

// pixelsOf goes by a picture's colours, since editors reorder and drop palettes. An index that still has its
// colour is kept, which matters where a palette has a colour twice. It counts the colours that it had to change.
func pixelsOf(picture image.Image, depth cast.Depth, colors []color.RGBA) (p *cast.Pixels, changed int) {
	p = &cast.Pixels{Size: picture.Bounds().Size(), Depth: depth}
	indexed, _ := picture.(*image.Paletted)
	found := map[color.RGBA]uint8{}
	for i := range p.Size.X * p.Size.Y {
		c := opaque(picture.At(i%p.Size.X, i/p.Size.X))
		if depth > 8 {
			p.RGB = append(p.RGB, uint32(c.R)<<16|uint32(c.G)<<8|uint32(c.B))
			continue
		}
		index, ok := found[c]
		if indexed != nil && int(indexed.Pix[i]) < len(colors) && colors[indexed.Pix[i]] == c {
			index = indexed.Pix[i]
		} else if !ok {
			if index = nearest(colors, c); colors[index] != c {
				changed++
			}
			found[c] = index
		}
		p.Index = append(p.Index, index)
	}
	return p, changed
}

// nearest prefers the last entry, which inks take for black, and then the first.
func nearest(colors []color.RGBA, c color.RGBA) uint8 {
	distance := func(o color.RGBA) int {
		r, g, b := int(o.R)-int(c.R), int(o.G)-int(c.G), int(o.B)-int(c.B)
		return r*r + g*g + b*b
	}
	best := len(colors) - 1
	least := distance(colors[best])
	for i, other := range colors {
		if d := distance(other); d < least {
			best, least = i, d
		}
	}
	return uint8(best)
}
