package assets

import (
	"codeberg.org/go-fonts/dejavu/dejavusans"
	"codeberg.org/go-fonts/dejavu/dejavusansmono"
	"codeberg.org/go-fonts/dejavu/dejavuserif"
	"codeberg.org/go-fonts/liberation/liberationmonoregular"
	"codeberg.org/go-fonts/liberation/liberationsansbold"
	"codeberg.org/go-fonts/liberation/liberationsansitalic"
	"codeberg.org/go-fonts/liberation/liberationsansregular"
	"codeberg.org/go-fonts/liberation/liberationserifbold"
	"codeberg.org/go-fonts/liberation/liberationserifitalic"
	"codeberg.org/go-fonts/liberation/liberationserifregular"
)

// Typeface names an embedded font. Their terms are in the folder licenses.
type Typeface uint8

// The typefaces. The wide ones are DejaVu, and the others Liberation.
const (
	Sans Typeface = iota + 1
	SansBold
	SansItalic
	Serif
	SerifBold
	SerifItalic
	Mono
	WideSans
	WideMono
	WideSerif
)

// TrueType gives the font's file, which must not be changed, or nil if there is no such typeface.
func (t Typeface) TrueType() []byte {
	switch t {
	case Sans:
		return liberationsansregular.TTF
	case SansBold:
		return liberationsansbold.TTF
	case SansItalic:
		return liberationsansitalic.TTF
	case Serif:
		return liberationserifregular.TTF
	case SerifBold:
		return liberationserifbold.TTF
	case SerifItalic:
		return liberationserifitalic.TTF
	case Mono:
		return liberationmonoregular.TTF
	case WideSans:
		return dejavusans.TTF
	case WideMono:
		return dejavusansmono.TTF
	case WideSerif:
		return dejavuserif.TTF
	}
	return nil
}
