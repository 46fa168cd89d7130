// Package collate compares text as Director did: equality ignores case and accents,
// while order is that of a dictionary in which they break ties.
package collate

import (
	"cmp"
	"strings"
)

// Table holds one platform's rules.
type Table struct {
	fold [256]byte
	rank [256]byte
}

// rules lists families of characters. All of a family are equal, and sort in the order given.
// A family that begins with a high code sorts after the one before it.
type rules struct {
	families []string
	twins    string // two codes that neither sorts before the other
}

// Mac gives the rules of Director 2 to 4 on the Macintosh.
func Mac() *Table {
	return build(rules{twins: "i\xF5", families: []string{
		" \xCA", "\"\xC7\xC8\xD2\xD3", "'\xD4\xD5",
		"A\xE7\xCB\xE5\x80\xCC\x81a\x87\x88\x89\x8A\x8B\x8C", "\xAE\xBE",
		"C\x82c\x8D", "E\x83\xE9\xE6\xE8e\x8E\x8F\x90\x91", "Ff", "\xDE", "\xDF",
		"I\xEA\xED\xEB\xECi\xF5\x92\x93\x94\x95", "N\x84n\x96",
		"O\xEE\xF1\xEF\x85\xCD\xAFo\x97\x98\x99\x9A\x9B\xBF", "\xCE\xCF",
		"Ss", "\xA7", "U\xF2\xF4\xF3\x86u\x9C\x9D\x9E\x9F", "Yy\xD8\xD9",
	}})
}

// Windows gives the rules of Director 4 for Windows.
func Windows() *Table {
	return build(rules{families: []string{
		" \xA0", "\"\xAB\xBB", "'\x91\x92",
		"A\xC1\xC0\xC2\xC4\xC3\xC5\xC6a\xE1\xE0\xE2\xE4\xE3\xE5\xE6",
		"C\xC7c\xE7", "D\xD0d\xF0", "E\xC9\xC8\xCA\xCBe\xE9\xE8\xEA\xEB",
		"I\xCD\xCC\xCE\xCFi\xED\xEC\xEE\xEF", "N\xD1n\xF1",
		"O\xD3\xD2\xD4\xD6\xD5\xD8\x8Co\xF3\xF2\xF4\xF6\xF5\xF8\x9C",
		"S\x8As\x9A\xDF", "U\xDA\xD9\xDB\xDCu\xFA\xF9\xFB\xFC", "Y\xDD\x9Fy\xFD\xFF",
		"\xD7", "\xDE\xFE",
	}})
}

func build(r rules) *Table {
	var listed [256]bool
	var runs [256][]string // the families that stand in the place of each code
	var place byte
	for _, family := range r.families {
		// The Windows thorns follow no letter: they stay where their first code is.
		if family[0] < 0x80 || family == "\xD7" {
			place = family[0]
		}
		runs[place] = append(runs[place], family)
		for i := range len(family) {
			listed[family[i]] = true
		}
	}
	t := new(Table)
	var next byte
	for code := range 256 {
		switch {
		case listed[code] || code >= 'a' && code <= 'z':
		case code >= 'A' && code <= 'Z':
			runs[code] = []string{string([]byte{byte(code), byte(code - 'A' + 'a')})}
		default:
			runs[code] = []string{string([]byte{byte(code)})}
		}
		for _, family := range runs[code] {
			for i := range len(family) {
				t.fold[family[i]], t.rank[family[i]] = family[0], next
				next++
			}
		}
	}
	if r.twins != "" {
		t.rank[r.twins[1]] = t.rank[r.twins[0]]
	}
	return t
}

// Equal is Lingo's "=".
func (t *Table) Equal(a, b string) bool {
	if len(a) != len(b) {
		return false
	}
	for i := range len(a) {
		if t.fold[a[i]] != t.fold[b[i]] {
			return false
		}
	}
	return true
}

// Fold gives a key that is the same for all equal texts.
func (t *Table) Fold(s string) string {
	var folded strings.Builder
	folded.Grow(len(s))
	for i := range len(s) {
		folded.WriteByte(t.fold[s[i]])
	}
	return folded.String()
}

// Index is the position of part in s, from 0, or -1.
func (t *Table) Index(s, part string) int {
	return strings.Index(t.Fold(s), t.Fold(part))
}

// CompareFolded orders texts without regard to case and accents.
func (t *Table) CompareFolded(a, b string) int {
	for i := range min(len(a), len(b)) {
		if x, y := t.fold[a[i]], t.fold[b[i]]; x != y {
			return cmp.Compare(t.rank[x], t.rank[y])
		}
	}
	return cmp.Compare(len(a), len(b))
}

// Compare is the order of Lingo's "<" and ">".
func (t *Table) Compare(a, b string) int {
	order := t.CompareFolded(a, b)
	for i := 0; order == 0 && i < len(a); i++ {
		order = cmp.Compare(t.rank[a[i]], t.rank[b[i]])
	}
	return order
}
