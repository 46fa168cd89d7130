package ink

import "github.com/projectionist/projectionist/score"

// operation is what an ink comes to, once the sprite's colours and depth are known.
// The names of the bit operations hold for indices; in RGB, white is all ones and they turn round.
type operation uint8

const (
	replace operation = iota
	or
	xor
	andNot
	invert
	orNot
	xorNot
	and
	xorBack
	skipBack
	tint
	blend
	addPin
	add
	subtractPin
	subtract
	lightest
	darkest
)

// paint is what a tinting ink puts in the place of one class of source pixel.
type paint uint8

const (
	keep paint = iota
	fore
	back
	source
)

// Source is what the choice of a rule needs to know about the sprite's pixels.
type Source uint8

// The kinds of source.
const (
	OneBit   Source = iota // black and white, always tinted
	Deep                   // tinted unless the sprite is black on white
	Colored                // already in its final colours: a tile, or a shape under an arithmetic ink
	Lettered               // text, which comes with its own cover
)

// Rule says how one sprite's pixels combine with the stage's.
type Rule struct {
	op                  operation
	black, white, other paint
	transparency        uint32

	// Fore and Back are the sprite's colours as stage pixels.
	Fore, Back uint32
	// Significant has the bits of an RGB pixel that count when it is compared with Back.
	Significant uint32
}

// Choose gives the rule of an ink. An unknown ink is Copy.
func Choose(ink score.Ink, from Source, foreColor, backColor, transparency uint8) Rule {
	tinted := from == OneBit || from == Deep && (foreColor != BlackIndex || backColor != WhiteIndex)
	either := func(op operation, black, white, other paint) Rule {
		if tinted {
			return Rule{op: tint, black: black, white: white, other: other}
		}
		return Rule{op: op}
	}
	if from == Lettered && (ink == score.InkTransparent || ink == score.InkBackgroundTransparent) {
		return Rule{op: replace}
	}
	switch ink {
	case score.InkTransparent:
		return either(or, fore, keep, keep)
	case score.InkReverse:
		return Rule{op: xor}
	case score.InkGhost:
		return either(andNot, back, keep, keep)
	case score.InkNotCopy:
		return either(invert, back, fore, source)
	case score.InkNotTransparent:
		return either(orNot, keep, fore, keep)
	case score.InkNotReverse:
		return Rule{op: xorNot}
	case score.InkNotGhost:
		return either(and, keep, back, keep)
	case score.InkMask:
		return Rule{op: xorBack}
	case score.InkBackgroundTransparent:
		if from == OneBit {
			return Rule{op: tint, black: fore}
		}
		return Rule{op: skipBack}
	case score.InkBlend:
		if transparency == 0 {
			return Rule{op: replace}
		}
		return Rule{op: blend, transparency: uint32(transparency)}
	case score.InkAddPin:
		return Rule{op: addPin}
	case score.InkAdd:
		return Rule{op: add}
	case score.InkSubtractPin:
		return Rule{op: subtractPin}
	case score.InkSubtract:
		return Rule{op: subtract}
	case score.InkLightest:
		return Rule{op: lightest}
	case score.InkDarkest:
		return Rule{op: darkest}
	}
	return either(replace, fore, back, keep)
}

// Arithmetic reports whether an ink computes with colours, not with indices.
func Arithmetic(ink score.Ink) bool {
	return ink >= score.InkBlend && ink <= score.InkDarkest && ink != score.InkBackgroundTransparent
}

// Matted reports whether an ink draws a bitmap only inside its matte.
func Matted(ink score.Ink, from Source) bool {
	not := ink >= score.InkNotCopy && ink <= score.InkNotGhost
	return ink == score.InkMatte || from != OneBit && (not || Arithmetic(ink))
}

// Steady reports whether drawing twice with an ink is the same as drawing once.
func Steady(ink score.Ink) bool {
	switch ink {
	case score.InkReverse, score.InkNotReverse, score.InkBlend,
		score.InkAddPin, score.InkAdd, score.InkSubtractPin, score.InkSubtract:
		return false
	}
	return true
}
