package cast

import (
	"bytes"
	"errors"
	"image/color"

	"github.com/projectionist/projectionist/cast/internal/pict"
)

// DecodePicture decodes the media of a picture member, or a linked PICT or BMP file.
// A damaged one gives what could be drawn, the rest white, together with the error;
// one past MaxPixels, or of another format, gives nil.
//
// A picture in black and white is 1 bit deep. One of up to 256 colours is indexed, with its own Colors.
func DecodePicture(data []byte) (*Pixels, error) {
	body, isPICT := pict.Body(data)
	switch {
	case isBMP(data):
		return decodeBMP(data)
	case !isPICT:
		return nil, errors.New("not a PICT or BMP picture")
	}
	picture, err := pict.Decode(body, pict.Options{
		MaxPixels: MaxPixels,
		FontName:  func(number int) string { return Fonts(nil).Font(FontID(number)).Name },
	})
	if picture == nil {
		return nil, err
	}
	p := &Pixels{Size: picture.Size, Depth: 32, RGB: picture.RGB}
	p.indexIfFew()
	return p, err
}

func isBMP(data []byte) bool {
	const sizeAt = 15 // the high bytes of the second header's size
	return bytes.HasPrefix(data, []byte("BM")) && bytes.HasPrefix(data[min(sizeAt, len(data)):], []byte{0, 0, 0})
}

func opaqueColor(rgb uint32) color.RGBA {
	return color.RGBA{R: uint8(rgb >> 16), G: uint8(rgb >> 8), B: uint8(rgb), A: 0xFF}
}

// indexIfFew turns RGB into indices if there are no more than 256 colours.
func (p *Pixels) indexIfFew() {
	indices := make([]uint8, len(p.RGB))
	known := map[uint32]uint8{}
	var colors []color.RGBA
	for i, rgb := range p.RGB {
		if i > 0 && rgb == p.RGB[i-1] {
			indices[i] = indices[i-1]
			continue
		}
		index, ok := known[rgb]
		if !ok {
			if len(colors) == len(Palette{}) {
				return
			}
			index, colors = uint8(len(colors)), append(colors, opaqueColor(rgb))
			known[rgb] = index
		}
		indices[i] = index
	}
	p.Depth, p.Index, p.Colors, p.RGB = 8, indices, colors, nil
	p.oneBitIfPlain()
}

// oneBitIfPlain drops a table of only black and white, so that a sprite's colours tint the picture.
func (p *Pixels) oneBitIfPlain() {
	var bits [256]uint8
	for i, c := range p.Colors {
		if c == opaqueColor(0) {
			bits[i] = 1
		} else if c != opaqueColor(0xFFFFFF) {
			return
		}
	}
	for i, index := range p.Index {
		p.Index[i] = bits[index]
	}
	p.Depth, p.Colors = 1, nil
}
