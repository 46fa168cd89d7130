package render

import (
	"image"
	"slices"

	"github.com/projectionist/projectionist/render/internal/ink"
)

// sampler reads the rows of an image, stretched to a rectangle, that fall in an area of the stage.
type sampler struct {
	size       image.Point
	rect, area image.Rectangle
	columns    []int32 // the image's column for each of the area's; empty if it is not stretched across
	bytes      []uint8
	words      []uint32
}

// aim prepares for an area inside rect.
func (s *sampler) aim(size image.Point, rect, area image.Rectangle) {
	s.size, s.rect, s.area, s.columns = size, rect, area, s.columns[:0]
	if rect.Dx() == size.X {
		return
	}
	for x := area.Min.X; x < area.Max.X; x++ {
		s.columns = append(s.columns, int32(scale(x-rect.Min.X, size.X, rect.Dx())))
	}
}

// sample gives row y of the stage's area from one plane of the image. It may return the buffer.
func sample[P pixel](s *sampler, buffer *[]P, plane []P, y int) []P {
	y -= s.rect.Min.Y
	if s.rect.Dy() != s.size.Y {
		y = scale(y, s.size.Y, s.rect.Dy())
	}
	row := plane[y*s.size.X:][:s.size.X]
	if len(s.columns) == 0 {
		return row[s.area.Min.X-s.rect.Min.X : s.area.Max.X-s.rect.Min.X]
	}
	*buffer = slices.Grow((*buffer)[:0], len(s.columns))
	out := (*buffer)[:len(s.columns)]
	for i, x := range s.columns {
		out[i] = row[x]
	}
	return out
}

// imageRow gives row y of the sampler's area as stage pixels.
func (p *painter[P]) imageRow(m *Image, table *[256]P, y int) []P {
	s := &p.sampler
	if m.direct() {
		return p.display.fromRGB(p.source, sample(s, &s.words, m.pixels.RGB, y))
	}
	return p.display.fromIndices(p.source, sample(s, &s.bytes, m.pixels.Index, y), table)
}

func (p *painter[P]) tableFor(m *Image) *[256]P {
	if m.direct() {
		return nil
	}
	return p.display.table(m)
}

func (p *painter[P]) drawImage(sprite *Sprite, areas []image.Rectangle) {
	m, rect := sprite.Image, sprite.rect()
	if m.Size().Y == 0 {
		return
	}
	from := ink.Deep
	if m.oneBit() {
		from = ink.OneBit
	}
	p.useInk(sprite, from)
	table, matted := p.tableFor(m), ink.Matted(sprite.Ink, from)
	for _, area := range areas {
		if sprite.masked() {
			p.drawMasked(sprite, table, area)
			continue
		}
		p.sampler.aim(m.Size(), rect, area)
		for y := area.Min.Y; y < area.Max.Y; y++ {
			var cover []uint8
			if matted {
				cover = sample(&p.sampler, &p.cover, m.matte(), y)
			}
			p.putCovered(p.row(y, area.Min.X, area.Max.X), p.imageRow(m, table, y), cover)
		}
	}
	if sprite.Inverted {
		for _, area := range areas {
			p.invertMatte(m, rect, area.Intersect(rect))
		}
	}
}

// drawMasked draws where the mask is black. Where that is beyond the picture, the source is white.
func (p *painter[P]) drawMasked(sprite *Sprite, table *[256]P, area image.Rectangle) {
	maskRect := sprite.maskRect()
	area = area.Intersect(maskRect)
	if area.Empty() {
		return
	}
	pictured := area.Intersect(sprite.rect())
	p.maskSampler.aim(sprite.Mask.Size(), maskRect, area)
	p.sampler.aim(sprite.Image.Size(), sprite.rect(), pictured)
	for y := area.Min.Y; y < area.Max.Y; y++ {
		row := p.widened[:area.Dx()]
		fillRow(row, p.display.white())
		if y >= pictured.Min.Y && y < pictured.Max.Y {
			copy(row[pictured.Min.X-area.Min.X:], p.imageRow(sprite.Image, table, y))
		}
		cover := sample(&p.maskSampler, &p.cover, sprite.Mask.pixels.Index, y)
		p.putCovered(p.row(y, area.Min.X, area.Max.X), row, cover)
	}
}

func (p *painter[P]) invertMatte(m *Image, rect, area image.Rectangle) {
	p.sampler.aim(m.Size(), rect, area)
	inverter := p.display.inverter()
	for y := area.Min.Y; y < area.Max.Y; y++ {
		row := p.row(y, area.Min.X, area.Max.X)
		for x, c := range sample(&p.sampler, &p.cover, m.matte(), y) {
			row[x] ^= inverter * P(c)
		}
	}
}
