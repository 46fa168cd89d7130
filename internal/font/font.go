// Package font gives the unsmoothed glyphs of a font that is asked for by name, size and style:
// from the fonts that a title brought, or else from an embedded stand-in.
//
// A Library and its Fonts fill caches as they are used, and so belong to one goroutine.
package font

import (
	"image"
	"unicode"
)

// MaxSize is the largest size that is drawn, in pixels to the em.
const MaxSize = 512

// Style is a set of QuickDraw's text styles.
type Style uint8

// The styles, with the bits that movies and pictures give them.
const (
	Bold Style = 1 << iota
	Italic
	Underline
	Outline
	Shadow
	Condense
	Extend
)

// Metrics is the height of a line, and the part of it above the baseline.
type Metrics struct{ Height, Ascent int }

// Span is a run of a glyph's pixels, counted from the pen on the baseline.
type Span struct{ Y, Left, Right int16 }

// face is one typeface at one size.
type face interface {
	// advance reports false if the face lacks the character.
	advance(r rune) (int, bool)
	// picture has the pen at 0,0.
	picture(r rune) *image.Alpha
}

// Font is a typeface at one size and in one style.
type Font struct {
	Metrics
	// Identity differs between any two fonts that draw differently.
	Identity string
	Size     int
	// StandIn tells an embedded font from a title's own.
	StandIn bool
	// Windows is set for a title's own font whose characters are in the order of Windows.
	Windows bool

	faces     []face // in the order in which a character is looked for
	recode    func(rune) rune
	style     Style // what the faces do not have of themselves
	narrowest int   // the least advance of a letter
	ascii     [128]*glyph
	further   map[rune]*glyph
}

type glyph struct {
	from    face // nil if no face has it
	char    rune
	advance int
	spans   []Span
	drawn   bool
}

func (f *Font) glyph(r rune) *glyph {
	if uint32(r) < uint32(len(f.ascii)) {
		if f.ascii[r] == nil {
			f.ascii[r] = f.find(r)
		}
		return f.ascii[r]
	}
	g := f.further[r]
	if g == nil {
		if f.further == nil {
			f.further = map[rune]*glyph{}
		}
		g = f.find(r)
		f.further[r] = g
	}
	return g
}

func (f *Font) find(r rune) *glyph {
	if r == '\t' {
		r = ' '
	}
	if f.recode != nil {
		r = f.recode(r)
	}
	for _, from := range f.faces {
		if advance, ok := from.advance(r); ok {
			if unicode.IsLetter(r) {
				advance = max(advance, f.narrowest)
			}
			return &glyph{from: from, char: r, advance: f.style.widen(advance)}
		}
	}
	switch {
	case r < ' ' || r >= 0x7F && r < 0xA0:
		return &glyph{from: f.faces[0], drawn: true}
	case FullWidth(r):
		return &glyph{advance: f.Size}
	}
	return &glyph{advance: (f.Size + 1) / 2}
}

// FullWidth reports whether a character is one of the square ones of Japanese.
func FullWidth(r rune) bool {
	return r >= 0x2E80 && r < 0xA000 || r >= 0xF900 && r < 0xFB00 || r >= 0xFF00 && r <= 0xFF60 || r >= 0xFFE0 && r <= 0xFFE6
}

// Has reports whether a character has a glyph. One that has none is drawn as a box.
func (f *Font) Has(r rune) bool { return f.glyph(r).from != nil }

// Advance is how far a character moves the pen.
func (f *Font) Advance(r rune) int { return f.glyph(r).advance }

// Width is the sum of the advances of UTF-8 text.
func (f *Font) Width(text string) (width int) {
	for _, r := range text {
		width += f.Advance(r)
	}
	return width
}

// Spans gives a character's pixels. The caller must not change them.
func (f *Font) Spans(r rune) []Span {
	g := f.glyph(r)
	if !g.drawn {
		g.drawn = true
		if g.from == nil {
			g.spans = spansOf(missingBox(g.advance, f.Size))
		} else {
			g.spans = spansOf(f.style.apply(g.from.picture(g.char), g.advance))
		}
	}
	return g.spans
}

func missingBox(advance, size int) *image.Alpha {
	box := image.NewAlpha(image.Rect(1, -size*3/4, max(advance-1, 2), 0))
	inside := box.Rect.Inset(1)
	eachPoint(box.Rect, func(p image.Point) {
		if !p.In(inside) {
			mark(box, p)
		}
	})
	return box
}

func spansOf(picture *image.Alpha) []Span {
	var spans []Span
	eachMark(picture, func(p image.Point) {
		if last := len(spans) - 1; last >= 0 && int(spans[last].Y) == p.Y && int(spans[last].Right) == p.X {
			spans[last].Right++
		} else {
			spans = append(spans, Span{int16(p.Y), int16(p.X), int16(p.X + 1)})
		}
	})
	return spans
}
