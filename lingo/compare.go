package lingo

import (
	"cmp"

	"github.com/projectionist/projectionist/lingo/internal/code"
)

func outcome[N int32 | float64](a, b N) code.Outcomes {
	// Without branches: 4 for greater or unordered, 2 for equal, 1 for less.
	return code.Greater >> (bit(a <= b) + bit(a < b))
}

// Equal is Lingo's "=".
func (m *Machine) Equal(a, b Value) bool { return m.holds(code.Equal, a, b) }

// holds applies the comparison that accepts the given outcomes.
func (m *Machine) holds(wanted code.Outcomes, a, b Value) bool {
	// Whether two strings or symbols are equal is asked often, and their order is the dearer half.
	if kind := a.Kind(); kind == b.Kind() && (kind == KindString || kind == KindSymbol) && (wanted == code.Equal || wanted == code.Less|code.Greater) {
		return (a.ref == b.ref || kind == KindString && m.collate.Equal(a.chars(), b.chars())) == (wanted == code.Equal)
	}
	w := walk{m: m}
	if wanted == code.Less|code.Greater {
		return !w.holds(code.Equal, a, b)
	}
	return w.holds(wanted, a, b)
}

func (w *walk) holds(wanted code.Outcomes, a, b Value) bool {
	if a.Kind() != KindList && b.Kind() != KindList {
		return w.m.relate(a, b)&wanted != 0
	}
	p := pair(a, b)
	// Director 4 for Windows looks only at the left list's elements.
	if wanted == code.Equal && p.uneven && (!w.m.dialect.Windows || len(p.model.values) > p.length) {
		return false
	}
	if !w.enter(p.model) {
		return false
	}
	defer w.leave()
	for i := range p.length {
		if x, y := p.at(i); !w.holds(wanted, x, y) {
			return false
		}
	}
	return true
}

// relate compares two single values. Texts can be equal and in order at once: "a" and "A".
func (m *Machine) relate(a, b Value) code.Outcomes {
	ka, kb := a.Kind(), b.Kind()
	switch {
	case ka == KindVoid || kb == KindVoid:
		return relateVoid(a, b)
	case ka == KindPicture || kb == KindPicture:
		return 0
	case ka == KindSymbol && a == b, ka == KindObject && a == b, ka == KindWindow && a.bits == b.bits:
		return code.Equal
	case ka == KindWindow && kb == KindWindow:
		return outcome(a.int32(), b.int32())
	case (ka != KindString || kb != KindString) && isNumeric(a) && isNumeric(b):
		return outcome(toFloat(a), toFloat(b))
	}
	x, y := m.Text(a), m.Text(b)
	result := outcome(int32(m.collate.Compare(x, y)), 0)
	if m.collate.Equal(x, y) && (ka != KindSymbol || kb != KindSymbol) {
		result |= code.Equal
	}
	return result
}

func relateVoid(a, b Value) code.Outcomes {
	switch {
	case a.bits&^integerBits == 0 && b.bits&^integerBits == 0:
		return code.Equal
	case a.isVoid():
		return code.Less
	}
	return code.Greater
}

func isNumeric(v Value) bool {
	switch v.Kind() {
	case KindInteger, KindFloat, KindCast:
		return true
	case KindString:
		_, ok := parseNumber(v.chars())
		return ok || v.chars() == ""
	default:
		return false
	}
}

// order is the total order of sort, min and max.
func (m *Machine) order(a, b Value) int {
	switch {
	case a.isInteger() && b.isInteger():
		return cmp.Compare(a.int32(), b.int32())
	case m.holds(code.Less, a, b):
		return -1
	case m.holds(code.Greater, a, b):
		return 1
	}
	return 0
}

// same is how getPos and getOne match: strings with their case, lists by identity.
func (m *Machine) same(a, b Value) bool {
	switch ka, kb := a.Kind(), b.Kind(); {
	case ka == KindList || kb == KindList, ka == KindSymbol && kb == KindSymbol, ka == KindInteger && kb == KindInteger:
		return a == b
	case ka == KindString && kb == KindString:
		return a.chars() == b.chars()
	}
	return m.Equal(a, b)
}
