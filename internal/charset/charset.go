// Package charset converts between a movie's bytes and Unicode.
//
// Text from a title stays in its own character set, in Go strings, until it is
// drawn or printed: Lingo counts and compares bytes.
package charset

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/unicode/norm"
)

// Set is a character set that titles use.
type Set uint8

// The character sets.
const (
	MacRoman Set = iota
	Windows1252
	ShiftJIS
	DOS // code page 437, for the names on discs and in archives
)

func (s Set) encoding() encoding.Encoding {
	switch s {
	case Windows1252:
		return charmap.Windows1252
	case ShiftJIS:
		return japanese.ShiftJIS
	case DOS:
		return charmap.CodePage437
	default:
		return charmap.Macintosh
	}
}

// Decode turns a title's bytes into UTF-8.
func (s Set) Decode(text string) string {
	if isASCII(text) {
		return text
	}
	// These decoders replace what they cannot read, and never fail.
	decoded, _ := s.encoding().NewDecoder().String(text)
	return decoded
}

// Encode turns UTF-8 into a title's bytes. A character that the set lacks becomes "?".
func (s Set) Encode(text string) string {
	if isASCII(text) {
		return text
	}
	encoder := s.encoding().NewEncoder()
	var out strings.Builder
	for _, r := range norm.NFC.String(text) {
		code, err := encoder.String(string(r))
		if err != nil {
			code = "?"
		}
		out.WriteString(code)
	}
	return out.String()
}

// Printable makes UTF-8 text safe as one line on a terminal:
// control characters and invalid bytes become visible stand-ins.
func Printable(text string) string {
	const controlPictures = 0x2400
	return strings.Map(func(r rune) rune {
		switch {
		case r == '\t':
			return r
		case r < ' ':
			return controlPictures + r
		case unicode.IsControl(r), unicode.Is(unicode.Bidi_Control, r):
			return utf8.RuneError
		}
		return r
	}, text)
}

func isASCII(text string) bool {
	for i := range len(text) {
		if text[i] >= utf8.RuneSelf {
			return false
		}
	}
	return true
}
