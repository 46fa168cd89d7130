package lingo

import (
	"image"
	"slices"
	"sort"
)

type listKind uint8

const (
	linearList listKind = iota
	propList
	pointList
	rectList
)

// List is a linear list, a property list, a point or a rect.
type List struct {
	kind   listKind
	sorted bool
	values []Value
	keys   []Value // of a property list

	index     *keyIndex
	unsettled uint32 // entries added in order since it was last looked at
	backlog   *backlog
	packed    []uint64 // the bits of all values, in their place
	unpacked  bool     // it has been, and is not packed again
}

// NewList makes a linear list that owns the given values.
func NewList(values ...Value) *List { return &List{values: values} }

// Point makes a point.
func Point(p image.Point) Value {
	return (&List{kind: pointList, values: []Value{Int(p.X), Int(p.Y)}}).Value()
}

// Rect makes a rect.
func Rect(r image.Rectangle) Value {
	return (&List{kind: rectList, values: []Value{Int(r.Min.X), Int(r.Min.Y), Int(r.Max.X), Int(r.Max.Y)}}).Value()
}

// Value gives the list as a value.
func (l *List) Value() Value { return tagged(KindList, 0, l) }

// Values gives the list's own values, not a copy.
func (l *List) Values() []Value { return l.values }

// Point reads a point, or any list of two numbers.
func (m *Machine) Point(v Value) (image.Point, error) {
	l := v.List()
	if l == nil || len(l.values) != 2 {
		return image.Point{}, m.Expected("a point", v)
	}
	return image.Pt(m.Int(l.values[0]), m.Int(l.values[1])), nil
}

// Rect reads a rect, or any list of four numbers.
func (m *Machine) Rect(v Value) (image.Rectangle, error) {
	l := v.List()
	if l == nil || len(l.values) != 4 {
		return image.Rectangle{}, m.Expected("a rect", v)
	}
	return image.Rectangle{
		Min: image.Pt(m.Int(l.values[0]), m.Int(l.values[1])),
		Max: image.Pt(m.Int(l.values[2]), m.Int(l.values[3])),
	}, nil
}

// grow reports whether a list may reach a length.
func (m *Machine) grow(length int) bool {
	if length > maxList {
		m.failf("a list may hold at most %d entries", maxList)
	}
	return length <= maxList
}

// roomy doubles a full list's room. Go's own growth by a quarter copies a long list five times as often.
func roomy(values []Value) []Value {
	if n := len(values); n == cap(values) && n >= 256 {
		return append(make([]Value, 0, min(2*n, maxList)), values...)
	}
	return values
}

// padded lengthens values with zeros, as setAt and mPut do.
func padded(values []Value, length int) []Value {
	values = slices.Grow(values, max(0, length-len(values)))
	for len(values) < length {
		values = append(values, integer(0))
	}
	return values
}

// insert adds an entry at an index from 0. A point or rect that changes length is a plain list.
func (m *Machine) insert(l *List, at int, key, v Value) {
	if !m.grow(max(at, len(l.values)) + 1) {
		return
	}
	m.Charge(2 * valueBytes * max(1, at-len(l.values)))
	if l.kind == propList {
		if at < len(l.keys) {
			l.index = nil
		}
		l.keys = slices.Insert(l.keys, at, key)
	} else {
		l.kind = linearList
	}
	if at == len(l.values) {
		l.values = append(roomy(l.values), v)
		return
	}
	l.values = slices.Insert(padded(l.values, at), at, v)
}

func (l *List) remove(at int) {
	if l.kind == propList {
		l.keys, l.index = slices.Delete(l.keys, at, at+1), nil
	} else {
		l.kind = linearList
	}
	l.values = slices.Delete(l.values, at, at+1)
}

// sortKeys gives what the list is ordered by.
func (l *List) sortKeys() []Value {
	if l.kind == propList {
		return l.keys
	}
	return l.values
}

// placeFor gives the index at which a new entry belongs: after its equals if sorted, else last.
func (m *Machine) placeFor(l *List, key Value) int {
	keys := l.sortKeys()
	if !l.sorted {
		return len(keys)
	}
	return sort.Search(len(keys), func(i int) bool { return m.order(keys[i], key) > 0 })
}

// nearest gives the index of the first entry of a sorted list that is not below key.
func (m *Machine) nearest(l *List, key Value) int {
	keys := l.sortKeys()
	return sort.Search(len(keys), func(i int) bool { return m.order(keys[i], key) >= 0 || m.Equal(keys[i], key) })
}

// findKey gives the index of the first entry with a key, or -1.
func (m *Machine) findKey(l *List, key Value) int {
	keys, kind := l.sortKeys(), key.Kind()
	if n := len(keys); l.sorted && l.kind == propList && n > shortList && keys[0].Kind() == kind && keys[n-1].Kind() == kind {
		if i := m.nearest(l, key); i < n && m.Equal(keys[i], key) {
			return i
		}
		return -1
	}
	if l.kind == propList && len(keys) > shortList {
		if i, known := m.lookUp(l, key); known {
			return i
		}
	}
	symbol := key.Symbol()
	for i := range keys {
		switch k := &keys[i]; {
		case symbol != nil && k.bits == key.bits:
			if k.Symbol() == symbol {
				return i
			}
		case kind == KindString && k.bits == key.bits:
			if m.collate.Equal(k.chars(), key.chars()) {
				return i
			}
		case kind == KindInteger && k.isInteger():
			if k.bits == key.bits {
				return i
			}
		case m.Equal(*k, key):
			return i
		}
	}
	return -1
}

func (m *Machine) sort(l *List) {
	l.sorted, l.index = true, nil
	if l.kind != propList {
		slices.SortStableFunc(l.values, m.order)
		return
	}
	entries := make([][2]Value, len(l.keys))
	for i := range entries {
		entries[i] = [2]Value{l.keys[i], l.values[i]}
	}
	slices.SortStableFunc(entries, func(a, b [2]Value) int { return m.order(a[0], b[0]) })
	for i, entry := range entries {
		l.keys[i], l.values[i] = entry[0], entry[1]
	}
}
