package font

import (
	"fmt"
	"strings"

	"github.com/projectionist/projectionist/assets"
)

// likeness is a kind of font that has a stand-in.
type likeness uint8

const (
	unknown likeness = iota
	helvetica
	arial // and Windows's other fonts without serifs, whose lines are higher than Helvetica's
	geneva
	chicago
	times
	newYork
	courier
	monaco
	symbol
	dingbats
)

func likenessOf(name string) likeness {
	name = strings.ToLower(name)
	has := func(parts ...string) bool {
		for _, part := range parts {
			if strings.Contains(name, part) {
				return true
			}
		}
		return false
	}
	switch {
	case has("chicago", "charcoal") || name == "system":
		return chicago
	case has("geneva", "osaka"):
		return geneva
	case has("monaco", "terminal", "fixedsys"):
		return monaco
	case has("courier", "typewriter", "console") || strings.HasSuffix(name, "mono"):
		return courier
	case has("symbol"):
		return symbol
	case has("dingbats"):
		return dingbats
	case has("arial", "ms sans"):
		return arial
	case has("helv", "sans", "gothic", "swiss", "avant", "futura", "univers"):
		return helvetica
	case has("new york", "bookman", "schlbk", "schoolbook"):
		return newYork
	case has("times", "tms", "serif", "roman", "palatino", "antiqua", "garamond", "chancery", "baskerville",
		"bodoni", "caslon", "century", "goudy", "minion", "venice", "london"):
		return times
	}
	return unknown
}

// HasStandIn reports whether a font's name says what it looks like.
func HasStandIn(name string) bool { return likenessOf(name) != unknown }

// styleInName finds the style of fonts such as "Arial Bold" and Adobe's "BI Times BoldItalic".
func styleInName(name string) (style Style) {
	name = strings.ToLower(name)
	if strings.Contains(name, "bold") || strings.Contains(name, "black") {
		style |= Bold
	}
	if strings.Contains(name, "italic") || strings.Contains(name, "oblique") || strings.Contains(name, "chancery") {
		style |= Italic
	}
	return style
}

func (l *Library) standIn(request Request) *Font {
	like := likenessOf(request.Name)
	typeface, size, style := like.choose(request.Size, request.Style|styleInName(request.Name))
	const smallestLegible = 8
	size = max(size-request.Squeeze*max(size/20, 1), min(size, smallestLegible))
	f := &Font{
		Metrics: like.metrics(request.Size), Size: size, StandIn: true,
		faces: []face{l.hinted(typeface, size)}, recode: like.recode, style: style,
	}
	if like == geneva && request.Squeeze == 0 {
		f.narrowest = 3 // keeps i, j and l apart at size 9
	}
	f.Identity = fmt.Sprintf("stand-in %d %d %d", like, typeface, f.narrowest)
	return f
}

// choose gives the typeface and size whose widths come nearest, and the styles that are left to derive.
// The Mac's own fonts had no bold or italic faces.
func (like likeness) choose(size int, style Style) (assets.Typeface, int, Style) {
	among := func(plain, bold, italic assets.Typeface) (assets.Typeface, int, Style) {
		switch {
		case style&Italic != 0:
			return italic, size, style &^ Italic
		case style&Bold != 0:
			return bold, size, style &^ Bold
		}
		return plain, size, style
	}
	switch like {
	case chicago:
		return assets.SansBold, size + (size+6)/12, style
	case geneva, dingbats:
		if size < 10 { // real fields of Geneva 9 need more lines in the wide face
			return assets.Sans, size, style
		}
		return assets.WideSans, size, style
	case newYork:
		return assets.WideSerif, size, style
	case monaco:
		return assets.WideMono, max(size, min(size+1, 10)), style
	case courier:
		return assets.Mono, size, style
	case times, symbol:
		return among(assets.Serif, assets.SerifBold, assets.SerifItalic)
	}
	return among(assets.Sans, assets.SansBold, assets.SansItalic)
}

// metrics gives the figures that real movies hold, and for other sizes ones in proportion.
func (like likeness) metrics(size int) Metrics {
	var known map[int]Metrics
	height, ascent := 133, 100 // hundredths of the size
	switch like {
	case geneva:
		known = map[int]Metrics{9: {12, 10}, 18: {23, 18}, 24: {29, 22}}
	case arial:
		known, height = map[int]Metrics{9: {12, 9}, 12: {16, 12}, 14: {17, 13}, 36: {45, 35}}, 128
	case monaco:
		known = map[int]Metrics{9: {11, 9}}
	case newYork:
		known = map[int]Metrics{9: {12, 10}, 18: {23, 17}, 24: {29, 21}}
	case times:
		height, ascent = 104, 77
	case courier:
		height, ascent = 100, 80
	case helvetica, unknown:
		height, ascent = 117, 86
	}
	if m, ok := known[size]; ok {
		return m
	}
	return Metrics{(size*height + 50) / 100, (size*ascent + 50) / 100}
}

// recode gives the character that a font shows in the place of another.
func (like likeness) recode(r rune) rune {
	const appleLogo = 0xF8FF
	switch {
	case r == appleLogo:
		return '◆'
	case like == chicago && r >= 0x11 && r <= 0x14:
		return []rune("⌘✓◆◆")[r-0x11]
	case like == symbol && r >= 'A' && r <= 'Z':
		return []rune("ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ")[r-'A']
	case like == symbol && r >= 'a' && r <= 'z':
		return []rune("αβχδεφγηιϕκλμνοπθρστυϖωξψζ")[r-'a']
	case like == dingbats && r > ' ' && r <= '~':
		// Unicode has Zapf's set in its own order, but for those that it already had elsewhere.
		if at := strings.IndexRune("%*+Hlnstuw", r); at >= 0 {
			return []rune("☎☛☞★●■▲▼◆◗")[at]
		}
		return 0x2700 + r - ' '
	}
	return r
}
