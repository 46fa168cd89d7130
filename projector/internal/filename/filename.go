// Package filename compares the names of files as Macs, DOS and today's hosts spell them.
package filename

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/projectionist/projectionist/internal/charset"
)

// Fold gives the key under which names are the same.
func Fold(name string) string {
	return strings.ToLower(norm.NFC.String(strings.Trim(name, " ")))
}

// Compare orders names as the Finder does, and by their bytes where that makes them equal.
func Compare(a, b string) int {
	if order := strings.Compare(Fold(a), Fold(b)); order != 0 {
		return order
	}
	return strings.Compare(a, b)
}

// Clean makes a name fit to be one part of a path. A colon becomes the slash
// that it stands for on macOS.
func Clean(name string) string { return strings.ReplaceAll(norm.NFC.String(name), ":", "/") }

// Decode reads a name of unknown character set: as Japanese if it looks it, or else in the usual set.
func Decode(raw string, usual charset.Set) string {
	if text := charset.ShiftJIS.Decode(raw); japanese(text) {
		return text
	}
	return usual.Decode(raw)
}

// japanese wants kana or several kanji in a row: an accented letter
// and its neighbour also read as one kanji.
func japanese(text string) bool {
	found, run := false, 0
	for _, r := range text {
		switch {
		case r == utf8.RuneError:
			return false
		case r >= 0x3041 && r <= 0x30FF, r >= 0xFF10 && r <= 0xFF5A:
			found = true
		case unicode.Is(unicode.Han, r):
			run++
			found = found || run > 1
		default:
			run = 0
		}
	}
	return found
}

// FromHost reads a name that a host folder or an archive gives.
func FromHost(raw string, usual charset.Set) string {
	if !utf8.ValidString(raw) {
		return Clean(Decode(raw, usual))
	}
	if decoded, ok := fromPunycode(raw); ok {
		return Clean(decoded)
	}
	return Clean(raw)
}

// Readings gives every text that a title's bytes may mean, the likeliest first.
func Readings(raw string, usual charset.Set) []string {
	readings := []string{Decode(raw, usual)}
	for _, set := range []charset.Set{charset.MacRoman, charset.Windows1252, charset.ShiftJIS} {
		if text := set.Decode(raw); !slices.Contains(readings, text) && !strings.ContainsRune(text, utf8.RuneError) {
			readings = append(readings, text)
		}
	}
	if utf8.ValidString(raw) && !slices.Contains(readings, raw) {
		readings = append(readings, raw)
	}
	return readings
}

// Encode gives bytes for a title, which Readings turns back into the name.
func Encode(name string, usual charset.Set) string {
	for _, set := range []charset.Set{usual, charset.ShiftJIS, charset.MacRoman, charset.Windows1252} {
		if raw := set.Encode(name); set.Decode(raw) == name {
			return raw
		}
	}
	return name
}

// Split parts a name from its extension, which keeps its dot. Only what DOS
// would take for one counts: the Mac's "Act 1.5" and "Mr. Smith" have none.
func Split(name string) (stem, extension string) {
	dot := strings.LastIndexByte(name, '.')
	if dot <= 0 || len(name)-dot > 4 || !strings.ContainsFunc(name[dot:], unicode.IsLetter) || strings.Contains(name[dot:], " ") {
		return name, ""
	}
	return name[:dot], name[dot:]
}

// Stem is a name without its extension.
func Stem(name string) string {
	stem, _ := Split(name)
	return stem
}

// Extension is a name's extension in lower case, with its dot.
func Extension(name string) string {
	_, extension := Split(name)
	return strings.ToLower(extension)
}
