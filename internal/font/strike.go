package font

import (
	"image"

	"golang.org/x/text/encoding/charmap"
)

// maxStrikeSide bounds the glyphs of a bitmap font. Neither system made them above 255 pixels.
const maxStrikeSide = 512

// strike is a bitmap font of one size.
type strike struct {
	Metrics
	size    int
	windows bool
	glyphs  [256]strikeGlyph
}

// strikeGlyph says where a glyph's bits are; they stay in the font's file until it is drawn.
type strikeGlyph struct {
	present bool
	advance int
	rect    image.Rectangle     // from the pen
	bit     func(x, y int) bool // from the top left of rect
}

// scaledStrike is a strike at any size, with its pixels repeated or dropped.
type scaledStrike struct {
	*strike
	to int
}

func (s scaledStrike) scale(v int) int { return v * s.to / s.size }

func (s scaledStrike) glyph(r rune) strikeGlyph {
	codes := charmap.Macintosh
	if s.windows {
		codes = charmap.Windows1252
	}
	code, ok := codes.EncodeRune(r)
	if !ok || r == '\r' || r == '\n' {
		return strikeGlyph{}
	}
	return s.glyphs[code]
}

func (s scaledStrike) advance(r rune) (int, bool) {
	g := s.glyph(r)
	return min((g.advance*s.to+s.size/2)/s.size, 4*MaxSize), g.present
}

func (s scaledStrike) picture(r rune) *image.Alpha {
	g := s.glyph(r)
	rect := image.Rect(s.scale(g.rect.Min.X), s.scale(g.rect.Min.Y), s.scale(g.rect.Max.X), s.scale(g.rect.Max.Y))
	picture := image.NewAlpha(rect.Intersect(image.Rect(-MaxSize, -2*MaxSize, 2*MaxSize, MaxSize)))
	eachPoint(picture.Rect, func(p image.Point) {
		if from := p.Sub(rect.Min); g.bit(from.X*g.rect.Dx()/rect.Dx(), from.Y*g.rect.Dy()/rect.Dy()) {
			mark(picture, p)
		}
	})
	return picture
}

func (s scaledStrike) metrics() Metrics { return Metrics{s.scale(s.Height), s.scale(s.Ascent)} }
