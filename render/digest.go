package render

import (
	"encoding/binary"
	"image"

	"github.com/projectionist/projectionist/render/internal/ink"
	"github.com/projectionist/projectionist/score"
)

// digest stands for content. Sprites are compared by digest and never by pointer, so that an image
// which was decoded again, or a stage which was restored, repaints exactly what the first would have.
type digest uint64

const emptyDigest digest = 0x9E3779B97F4A7C15

func (d digest) with(v uint64) digest {
	d = (d ^ digest(v)) * 0xD6E8FEB86659FD93
	return d ^ d>>32 + 1
}

func (d digest) withPair(a, b int) digest { return d.with(uint64(uint32(a))<<32 | uint64(uint32(b))) }

func (d digest) withRect(r image.Rectangle) digest {
	return d.withPair(r.Min.X, r.Min.Y).withPair(r.Max.X, r.Max.Y)
}

func (d digest) withFlags(flags ...bool) digest {
	var bits uint64
	for _, flag := range flags {
		bits <<= 1
		if flag {
			bits++
		}
	}
	return d.with(bits)
}

func (d digest) withBytes(data []byte) digest {
	for ; len(data) >= 8; data = data[8:] {
		d = d.with(binary.LittleEndian.Uint64(data))
	}
	for _, b := range data {
		d = d.with(uint64(b))
	}
	return d
}

func (d digest) withColors(rgb []uint32) digest {
	for ; len(rgb) >= 2; rgb = rgb[2:] {
		d = d.with(uint64(rgb[0])<<32 | uint64(rgb[1]))
	}
	for _, c := range rgb {
		d = d.with(uint64(c))
	}
	return d
}

func (m *Image) content() digest {
	if m.digest == 0 {
		p, palette := m.pixels, ink.PackAll(&m.palette)
		d := emptyDigest.withPair(p.Size.X, p.Size.Y).withPair(m.regPoint.X, m.regPoint.Y).with(uint64(p.Depth))
		for _, c := range p.Colors {
			d = d.with(uint64(ink.Pack(c)))
		}
		m.digest = d.withColors(palette[:]).withBytes(p.Index).withColors(p.RGB)
	}
	return m.digest
}

// digestOf covers all that decides a sprite's pixels.
func (s *Stage) digestOf(sprite *Sprite) digest {
	d := emptyDigest.withRect(sprite.rect()).withFlags(sprite.Inverted, sprite.blended()).
		with(uint64(sprite.Ink)<<24 | uint64(sprite.Fore)<<16 | uint64(sprite.Back)<<8 | uint64(sprite.transparency()))
	usesPalette := s.surface.Depth > 8 || sprite.blended() || ink.Arithmetic(sprite.Ink) || sprite.Ink == score.InkNotCopy
	switch shape, look := &sprite.Shape, &sprite.Look; {
	case sprite.Image != nil:
		sprite.Image.revise(sprite.Revision)
		d = d.with(uint64(sprite.Image.content()))
		if sprite.masked() {
			d = d.with(uint64(sprite.Mask.content()))
		}
		usesPalette = usesPalette || sprite.Image.remapped(s.remap)
	case sprite.Text != nil:
		d = d.with(uint64(sprite.Text.digest)).withPair(look.SelStart, look.SelEnd).
			withPair(look.Scroll, int(look.CheckBoxType)<<8|int(look.PressedPart)).withFlags(look.Caret, look.Pressed, look.Hilite)
		usesPalette = usesPalette || !sprite.Text.blackAndWhite
	default:
		d = d.with(uint64(shape.Kind)<<16|uint64(shape.Pattern)<<8|uint64(shape.LineSize)).withFlags(shape.Filled, shape.Rising)
		if shape.Tile != nil {
			d = d.with(uint64(shape.Tile.content())).withRect(shape.TileRect).withFlags(s.remap)
		}
		usesPalette = usesPalette || shape.tiled()
	}
	if usesPalette {
		d = d.with(uint64(s.palette.digest))
	}
	return d
}
