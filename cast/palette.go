package cast

import (
	"errors"
	"image/color"

	"github.com/projectionist/projectionist/internal/binread"
)

const rgbSize = 6

// DecodePalette decodes a palette member. The Palette is never nil; entries that the file lacks are black.
func DecodePalette(m *Member) (*Palette, error) {
	data, err := ReadMedia(m.Media)
	if err == nil && len(data) < rgbSize {
		err = errors.New("the palette has no colours")
	}
	r := binread.Big(data)
	p := &Palette{}
	for i := range p {
		p[i] = color.RGBA{A: 0xFF}
		if r.Left() >= rgbSize {
			p[i] = readRGB(r)
		}
	}
	return p, err
}

// EncodePalette writes a CLUT chunk.
func EncodePalette(p *Palette) []byte {
	data := make([]byte, 0, rgbSize*len(p))
	for _, c := range p {
		data = append(data, c.R, c.R, c.G, c.G, c.B, c.B)
	}
	return data
}
