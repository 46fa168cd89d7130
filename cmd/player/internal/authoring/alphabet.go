package authoring

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/projectionist/projectionist/internal/charset"
	"github.com/projectionist/projectionist/projector/vfs"
)

// alphabet converts between a movie's bytes and text that is safe to edit and print, losing nothing.
// Control characters become their pictures, and bytes that mean nothing become private characters.
type alphabet struct{ charset.Set }

const (
	firstPicture = 0x2400
	firstPrivate = 0xF700
	returnSymbol = "␍"
	charsetNames = "mac-roman windows-1252 shift-jis"
)

func alphabetOf(platform vfs.Platform, japanese bool) alphabet {
	switch {
	case japanese:
		return alphabet{charset.ShiftJIS}
	case platform == vfs.Windows:
		return alphabet{charset.Windows1252}
	}
	return alphabet{charset.MacRoman}
}

// show gives stored text as one line.
func (a alphabet) show(stored string) string {
	var out strings.Builder
	for stored != "" {
		r, size := a.first(stored)
		out.WriteRune(r)
		stored = stored[size:]
	}
	return out.String()
}

func (a alphabet) first(stored string) (r rune, size int) {
	switch b := rune(stored[0]); {
	case b == '\t' || b >= ' ' && b <= '~':
		return b, 1
	case b < ' ':
		return firstPicture + b, 1
	}
	for size := 1; size <= min(2, len(stored)); size++ {
		shown := a.Decode(stored[:size])
		if r, n := utf8.DecodeRuneInString(shown); n == len(shown) && !unicode.IsControl(r) && a.Encode(shown) == stored[:size] {
			return r, size
		}
	}
	return firstPrivate + rune(stored[0]), 1
}

// showFile gives stored text as a file, which ends in one more line end than the text.
func (a alphabet) showFile(stored string) []byte {
	return []byte(strings.ReplaceAll(a.show(stored), returnSymbol, "\n") + "\n")
}

// store is the reverse of show. It also takes accents that stand apart from their letters.
func (a alphabet) store(shown string) (string, error) {
	if stored, err := a.storeExactly(shown); err == nil { // composing would change some kanji
		return stored, nil
	}
	return a.storeExactly(norm.NFC.String(shown))
}

func (a alphabet) storeExactly(shown string) (string, error) {
	var out strings.Builder
	for _, r := range shown {
		switch {
		case r < utf8.RuneSelf:
			out.WriteRune(r)
		case r >= firstPicture && r < firstPicture+' ', r >= firstPrivate && r <= firstPrivate+0xFF:
			out.WriteByte(byte(r))
		default:
			code := a.Encode(string(r))
			if code == "?" {
				return "", fmt.Errorf("%#U is not in the movie's character set, %s", r, strings.Fields(charsetNames)[a.Set])
			}
			out.WriteString(code)
		}
	}
	return out.String(), nil
}

func (a *alphabet) text(name string, p *string) setting {
	return setting{name, func() string { return quote(a.show(*p)) }, func(w word) (err error) {
		const longest = 255 // names are kept with a length byte
		if *p, err = a.store(w.text); err == nil && len(*p) > longest {
			err = fmt.Errorf("it is longer than %d characters", longest)
		}
		return err
	}}
}
