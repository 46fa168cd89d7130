package render

import (
	"bytes"
	"image"

	"github.com/projectionist/projectionist/render/internal/ink"
	"github.com/projectionist/projectionist/score"
)

// pixel is a palette index or 0xRRGGBB.
type pixel interface{ uint8 | uint32 }

// painter draws sprites a row at a time: it fetches the source as stage pixels,
// and hands each covered run of them to the sprite's ink.
type painter[P pixel] struct {
	stage   *Stage
	pixels  []P
	display display[P]

	rule         ink.Rule
	transparency uint8 // of a blend on top of another ink

	// Rows as wide as the stage.
	source, widened, inked []P
	cover                  []uint8
	sampler                sampler
	maskSampler            sampler
	text                   textCanvas
}

func newPainter[P pixel](stage *Stage, pixels []P, display display[P]) *painter[P] {
	width := stage.surface.Size.X
	return &painter[P]{
		stage: stage, pixels: pixels, display: display,
		source: make([]P, width), widened: make([]P, width), inked: make([]P, width), cover: make([]uint8, width),
	}
}

func (p *painter[P]) row(y, left, right int) []P {
	start := y * p.stage.surface.Size.X
	return p.pixels[start+left : start+right]
}

func (p *painter[P]) fill(area image.Rectangle, value uint32) {
	if area.Empty() {
		return
	}
	first := p.row(area.Min.Y, area.Min.X, area.Max.X)
	fillRow(first, P(value))
	for y := area.Min.Y + 1; y < area.Max.Y; y++ {
		copy(p.row(y, area.Min.X, area.Max.X), first)
	}
}

func fillRow[P pixel](row []P, value P) {
	if len(row) > 0 {
		row[0] = value
		repeat(row, 1)
	}
}

// repeat fills a row with copies of its first pixels.
func repeat[P pixel](row []P, period int) {
	for ; period < len(row); period *= 2 {
		copy(row[period:], row[:period])
	}
}

// draw paints the parts of a sprite that lie in some areas, which are inside its bounds and the stage.
func (p *painter[P]) draw(sprite *Sprite, areas []image.Rectangle) {
	switch {
	case len(areas) == 0:
	case sprite.Image != nil:
		p.drawImage(sprite, areas)
	case sprite.Text != nil:
		p.drawText(sprite, areas)
	default:
		p.drawShape(sprite, areas)
	}
}

// blended reports whether the sprite has a blend on top of another ink.
func (s *Sprite) blended() bool {
	if !s.HasBlend || s.Blend == 0 || s.Ink == score.InkBlend {
		return false
	}
	return s.Ink != score.InkCopy || s.Image == nil || !s.Image.oneBit()
}

func (s *Sprite) transparency() uint8 {
	if s.Ink == score.InkBlend || s.blended() {
		return s.Blend
	}
	return 0
}

// useInk prepares the rule for a sprite's rows.
func (p *painter[P]) useInk(sprite *Sprite, from ink.Source) {
	which := sprite.Ink
	if which == score.InkMask && !sprite.masked() {
		which = score.InkCopy
	}
	p.rule = ink.Choose(which, from, sprite.Fore, sprite.Back, sprite.Blend)
	p.rule.Fore, p.rule.Back = p.stage.pixel(sprite.Fore), p.stage.pixel(sprite.Back)
	p.rule.Significant = ink.WhiteRGB
	if p.stage.surface.Depth == 16 || sprite.Image != nil && sprite.Image.pixels.Depth == 16 {
		p.rule.Significant = 0xF8F8F8
	}
	p.transparency = 0
	if sprite.blended() {
		p.transparency = sprite.Blend
	}
}

// put inks a run of source pixels onto the stage.
func (p *painter[P]) put(dst, src []P) {
	if p.transparency == 0 {
		p.display.ink(&p.rule, dst, src)
		return
	}
	inked := p.inked[:len(dst)]
	copy(inked, dst)
	p.display.ink(&p.rule, inked, src)
	p.display.blend(&p.rule, dst, inked, p.transparency)
}

// putCovered inks the pixels that a cover names; a nil cover names all.
func (p *painter[P]) putCovered(dst, src []P, cover []uint8) {
	if cover == nil {
		p.put(dst, src)
		return
	}
	for left, right := nextRun(cover, 0); left < right; left, right = nextRun(cover, right) {
		p.put(dst[left:right], src[left:right])
	}
}

// nextRun finds the first covered run from some offset on.
func nextRun(cover []uint8, from int) (left, right int) {
	skipped := bytes.IndexByte(cover[from:], covered)
	if skipped < 0 {
		return 0, 0
	}
	left = from + skipped
	if length := bytes.IndexByte(cover[left:], uncovered); length >= 0 {
		return left, left + length
	}
	return left, len(cover)
}
