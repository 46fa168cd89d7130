package font

import (
	"errors"
	"fmt"
	"image"

	xfont "golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
	"golang.org/x/text/encoding/charmap"
)

// outlined is a TrueType or OpenType font from outside, at one size.
// Its hinting programs are a stranger's code, and are not run.
type outlined struct {
	font   *sfnt.Font
	size   int
	buffer sfnt.Buffer
}

// parseOutlines reads a font, or the first of a collection.
func parseOutlines(data []byte) (*sfnt.Font, error) {
	if len(data) == 0 {
		return nil, errors.New("the font is empty")
	}
	collection, err := sfnt.ParseCollection(data)
	if err != nil {
		return nil, fmt.Errorf("not a usable TrueType or OpenType font: %w", err)
	}
	f, err := collection.Font(0)
	if err != nil {
		return nil, fmt.Errorf("not a usable TrueType or OpenType font: %w", err)
	}
	return f, nil
}

func (o *outlined) index(r rune) sfnt.GlyphIndex {
	const symbols = 0xF000 // where Windows keeps the characters of a picture font
	index, _ := o.font.GlyphIndex(&o.buffer, r)
	if code, ok := charmap.Windows1252.EncodeRune(r); index == 0 && ok {
		index, _ = o.font.GlyphIndex(&o.buffer, symbols+rune(code))
	}
	return index
}

func (o *outlined) advance(r rune) (int, bool) {
	index := o.index(r)
	if index == 0 || r < ' ' {
		return 0, false
	}
	advance, err := o.font.GlyphAdvance(&o.buffer, index, fixed.I(o.size), xfont.HintingNone)
	return min(max(advance.Round(), 0), 4*o.size), err == nil
}

func (o *outlined) picture(r rune) *image.Alpha {
	// A glyph that cannot be read has no segments, and is blank.
	segments, _ := o.font.LoadGlyph(&o.buffer, o.index(r), fixed.I(o.size), nil)
	var outline path
	for _, segment := range segments {
		var to [3]image.Point
		for i, p := range segment.Args {
			const farthest = 8 * MaxSize * 64
			to[i] = image.Pt(int(min(max(p.X, -farthest), farthest)), int(min(max(p.Y, -farthest), farthest))).Mul(unit / 64)
		}
		switch segment.Op {
		case sfnt.SegmentOpMoveTo:
			outline.moveTo(to[0])
		case sfnt.SegmentOpLineTo:
			outline.lineTo(to[0])
		case sfnt.SegmentOpQuadTo:
			outline.curveTo(to[:2]...)
		case sfnt.SegmentOpCubeTo:
			outline.curveTo(to[:]...)
		}
	}
	return outline.fill(o.size)
}

func (o *outlined) metrics() Metrics {
	m, err := o.font.Metrics(&o.buffer, fixed.I(o.size), xfont.HintingNone)
	if err != nil || m.Ascent <= 0 {
		return Metrics{o.size * 4 / 3, o.size}
	}
	return Metrics{m.Height.Round(), m.Ascent.Round()}
}

// nameAndStyle gives the family and the style that a font states.
func nameAndStyle(f *sfnt.Font) (string, Style, error) {
	name, err := f.Name(nil, sfnt.NameIDFamily)
	if err != nil {
		return "", 0, fmt.Errorf("the font has no name: %w", err)
	}
	subfamily, _ := f.Name(nil, sfnt.NameIDSubfamily)
	return name, styleInName(subfamily), nil
}
