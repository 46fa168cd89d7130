package filename

import (
	"strings"
)

const (
	shortStem = 8
	dosMarks  = "_-!#$%&'()@^`{}~"
)

func isLetter(r rune) bool { return r >= 'A' && r <= 'Z' || r >= 'a' && r <= 'z' }
func isDigit(r rune) bool  { return r >= '0' && r <= '9' }
func isDOS(r rune) bool    { return isLetter(r) || isDigit(r) || strings.ContainsRune(dosMarks, r) }

// IsShort reports whether DOS could hold the name.
func IsShort(name string) bool {
	stem, extension, _ := strings.Cut(name, ".")
	return stem != "" && len(stem) <= shortStem && len(extension) <= 3 &&
		!strings.ContainsFunc(stem+extension, func(r rune) bool { return !isDOS(r) })
}

// Short gives the 8.3 names, in upper case, that a long name may have been given:
// by Director 4, by Director 3, by a CD mastering program, and by Windows 95.
func Short(name string) []string {
	stem, extension := Split(strings.ToUpper(name))
	plain := keep(stem, isDOS)
	mastered := strings.Map(func(r rune) rune {
		if isLetter(r) || isDigit(r) {
			return r
		}
		return '_'
	}, stem)
	if plain == "" {
		return nil
	}
	return []string{
		cut(plain, shortStem) + extension,
		withoutVowels(stem) + extension,
		cut(mastered, shortStem) + extension,
		cut(plain, shortStem-2) + "~1" + extension,
	}
}

func cut(text string, n int) string { return text[:min(len(text), n)] }

func keep(text string, wanted func(rune) bool) string {
	return strings.Map(func(r rune) rune {
		if wanted(r) {
			return r
		}
		return -1
	}, text)
}

// withoutVowels is Director 3's rule, by which "SHARED CAST" gives SHARDCST.
func withoutVowels(stem string) string {
	digits := stem[len(strings.TrimRightFunc(stem, isDigit)):]
	digits = digits[max(0, len(digits)-(shortStem-1)):]
	letters := keep(stem, func(r rune) bool { return isLetter(r) || r == '_' })
	isVowel := func(i int) bool { return i > 0 && strings.IndexByte("AEIOU", letters[i]) >= 0 }
	room := shortStem - len(digits)
	vowels := room
	for i := range letters {
		if !isVowel(i) {
			vowels--
		}
	}
	var out []byte
	for i := range letters {
		if isVowel(i) {
			if vowels--; vowels < 0 {
				continue
			}
		}
		out = append(out, letters[i])
	}
	return cut(string(out), room) + digits
}
