package lingo

import (
	"cmp"
	"strings"
)

// shortList is the length up to which looking at each entry is the quickest way.
const shortList = 32

// keyIndex finds the keys of a long property list whose keys are all integers, or all text.
// It is only a cache: it gives what a search from the start would.
type keyIndex struct {
	searches int // that went without it
	covered  int // the keys that are in it
	mixed    bool
	integers map[int32]int
	texts    map[string]int
}

// lookUp gives the place of a key or -1, and whether the index could tell.
func (m *Machine) lookUp(l *List, key Value) (int, bool) {
	const worthBuilding = 8
	if l.index == nil {
		l.index = &keyIndex{}
	}
	x := l.index
	if x.searches++; x.searches < worthBuilding || x.mixed {
		return 0, false
	}
	if x.covered == 0 {
		x.integers, x.texts = map[int32]int{}, map[string]int{}
	}
	for ; x.covered < len(l.keys) && !x.mixed; x.covered++ {
		if k := l.keys[x.covered]; k.isInteger() {
			x.integers[k.int32()] = cmp.Or(x.integers[k.int32()], x.covered+1)
		} else if isText(k) {
			folded := m.keyText(k)
			x.texts[folded] = cmp.Or(x.texts[folded], x.covered+1)
		}
		k := l.keys[x.covered]
		x.mixed = !k.isInteger() && !isText(k) || len(x.integers) > 0 && len(x.texts) > 0
	}
	switch {
	case x.mixed:
	case key.isInteger() && len(x.texts) == 0:
		return x.integers[key.int32()] - 1, true
	case isText(key) && len(x.integers) == 0:
		return x.texts[m.keyText(key)] - 1, true
	}
	return 0, false
}

// isText leaves out names with accents: two such symbols differ, though each equals the same string.
func isText(v Value) bool {
	return v.Kind() == KindString || v.Kind() == KindSymbol && !strings.ContainsFunc(v.chars(), func(r rune) bool { return r > '~' })
}

func (m *Machine) keyText(v Value) string { return m.collate.Fold(v.chars()) }
