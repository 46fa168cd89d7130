package filename

import (
	"slices"
	"strings"
	"unicode"
)

// fromPunycode reads a name that a disc dumper coded whole by RFC 3492. The idna
// package cannot: it splits at dots and refuses the dumper's escapes.
func fromPunycode(name string) (string, bool) {
	const base, tMin, tMax, skew, damp = 36, 1, 26, 38, 700
	coded, ok := strings.CutPrefix(name, "xn--")
	if !ok {
		return "", false
	}
	var out []rune
	if dash := strings.LastIndexByte(coded, '-'); dash >= 0 {
		out, coded = []rune(coded[:dash]), coded[dash+1:]
	}
	code, place, bias, divisor := int64(0x80), int64(0), int64(72), int64(damp)
	for coded != "" {
		delta := int64(0)
		for weight, k := int64(1), int64(base); ; k += base {
			if coded == "" || weight > 1<<32 {
				return "", false
			}
			digit := int64(strings.IndexRune("abcdefghijklmnopqrstuvwxyz0123456789", unicode.ToLower(rune(coded[0]))))
			if digit < 0 {
				return "", false
			}
			coded, delta = coded[1:], delta+digit*weight
			threshold := min(max(k-bias, tMin), tMax)
			if digit < threshold {
				break
			}
			weight *= base - threshold
		}
		count := int64(len(out) + 1)
		if code += (place + delta) / count; code > unicode.MaxRune {
			return "", false
		}
		place = (place + delta) % count
		out = slices.Insert(out, int(place), rune(code))
		place++

		delta /= divisor
		delta += delta / count
		for bias, divisor = 0, 2; delta > (base-tMin)*tMax/2; bias += base {
			delta /= base - tMin
		}
		bias += (base - tMin + 1) * delta / (delta + skew)
	}
	return unescape(out), len(out) > 0
}

// unescape restores the characters that hosts forbid, each stored as U+0081 and itself plus 0x80.
func unescape(name []rune) string {
	const escape, escapeItself = 0x81, 0x79
	var out strings.Builder
	for i := 0; i < len(name); i++ {
		r := name[i]
		if r == escape && i+1 < len(name) {
			if i++; name[i] != escapeItself {
				r = name[i] - 0x80
			}
		}
		out.WriteRune(r)
	}
	return out.String()
}
