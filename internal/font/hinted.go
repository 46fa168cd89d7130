package font

import (
	"image"

	"github.com/golang/freetype/truetype"
	xfont "golang.org/x/image/font"
	"golang.org/x/image/math/fixed"

	"github.com/projectionist/projectionist/assets"
)

// hintedUpTo is the largest size at which a glyph's own fitting to the pixels decides its advance.
// Above it the advance is the design's, rounded, which is what gives Times 18 the widths seen on a Mac.
const hintedUpTo = 14

// hinted is an embedded typeface, fitted to the pixels by its own TrueType programs.
// Without them, unsmoothed text of 9 to 12 pixels is barely legible.
type hinted struct {
	library  *Library
	typeface assets.Typeface
	size     int
	loaded   map[rune]hintedGlyph
}

type hintedGlyph struct {
	outline *path
	advance int
}

func (l *Library) hinted(typeface assets.Typeface, size int) face {
	return &hinted{library: l, typeface: typeface, size: size, loaded: map[rune]hintedGlyph{}}
}

// font is nil only if the embedded file cannot be parsed.
func (h *hinted) font() *truetype.Font {
	parsed, ok := h.library.parsed[h.typeface]
	if !ok {
		parsed, _ = truetype.Parse(h.typeface.TrueType())
		h.library.parsed[h.typeface] = parsed
	}
	return parsed
}

func (h *hinted) advance(r rune) (int, bool) {
	f := h.font()
	if r < ' ' || f == nil || f.Index(r) == 0 {
		return 0, false
	}
	if h.size > hintedUpTo {
		return f.HMetric(fixed.I(h.size), f.Index(r)).AdvanceWidth.Round(), true
	}
	return h.load(r).advance, true
}

func (h *hinted) picture(r rune) *image.Alpha {
	outline := h.load(r).outline
	delete(h.loaded, r)
	return outline.fill(h.size)
}

func (h *hinted) load(r rune) hintedGlyph {
	g, ok := h.loaded[r]
	if ok {
		return g
	}
	f := h.font()
	buffer, ok := fit(f, h.size, r)
	if !ok {
		buffer = new(truetype.GlyphBuf)
		ok = buffer.Load(f, fixed.I(h.size), f.Index(r), xfont.HintingNone) == nil
	}
	g = hintedGlyph{&path{}, buffer.AdvanceWidth.Round()}
	if ok {
		start := 0
		for _, end := range buffer.Ends {
			g.outline.addContour(buffer.Points[start:end])
			start = end
		}
	}
	h.loaded[r] = g
	return g
}

// fit runs a glyph's program. The library's interpreter panics on some sound ones, such as that of ® at 9 pixels,
// where it divides by zero, and that cannot be told beforehand. It only ever runs the embedded fonts.
func fit(f *truetype.Font, size int, r rune) (buffer *truetype.GlyphBuf, ok bool) {
	defer func() { _ = recover() }()
	buffer = new(truetype.GlyphBuf) // a glyph's program can leave values behind that the next would see
	return buffer, buffer.Load(f, fixed.I(size), f.Index(r), xfont.HintingFull) == nil
}

// addContour follows TrueType's points, of which two off the curve imply one on it between them.
func (p *path) addContour(points []truetype.Point) {
	at := func(i int) (_ image.Point, onCurve bool) {
		point := points[(i+len(points))%len(points)]
		return image.Pt(int(point.X), -int(point.Y)).Mul(unit / 64), point.Flags&1 != 0
	}
	for i := -1; i < len(points) && len(points) > 0; i++ {
		here, onCurve := at(i)
		end := here
		if next, nextOnCurve := at(i + 1); !onCurve && nextOnCurve {
			end = next
		} else if !onCurve {
			end = here.Add(next).Div(2)
		}
		switch {
		case i < 0:
			p.moveTo(end)
		case onCurve:
			p.lineTo(end)
		default:
			p.curveTo(here, end)
		}
	}
}
