package lingo

import "slices"

// backlog is what has been added to a long sorted list since it was last looked at. Putting each entry
// in its place at once would move half of the list; merging them all when it is next read moves it once.
type backlog struct {
	order   func(a, b Value) int
	entries [][2]Value // key and value
}

// addInOrder is "add" and "addProp" on a sorted list. It reports whether it has taken the entry.
func (m *Machine) addInOrder(l *List, key, v Value) bool {
	const worthDeferring = 256
	if l.unsettled++; l.unsettled == worthDeferring && m.isInOrder(l.sortKeys()) {
		l.backlog = &backlog{order: m.order}
	}
	if l.backlog == nil || key.Kind() != l.sortKeys()[0].Kind() {
		if l.backlog != nil {
			l.settle()
		}
		return false
	}
	if m.grow(len(l.values) + len(l.backlog.entries) + 1) {
		l.backlog.entries = append(l.backlog.entries, [2]Value{key, v})
		m.Charge(2 * valueBytes)
	}
	return true
}

// isInOrder reports whether keys are of one kind that has a plain order, and in it. Only then does it
// make no difference when an entry is put in its place.
func (m *Machine) isInOrder(keys []Value) bool {
	if len(keys) == 0 {
		return false
	}
	kind := keys[0].Kind()
	return (kind == KindInteger || kind == KindString || kind == KindSymbol) &&
		!slices.ContainsFunc(keys, func(k Value) bool { return k.Kind() != kind }) && slices.IsSortedFunc(keys, m.order)
}

// settle merges the backlog in, from the back, each entry after its equals.
func (l *List) settle() {
	b := l.backlog
	if l.unsettled, l.backlog = 0, nil; b == nil {
		return
	}
	slices.SortStableFunc(b.entries, func(x, y [2]Value) int { return b.order(x[0], y[0]) })
	old := len(l.values) - 1
	l.values, l.index = append(l.values, make([]Value, len(b.entries))...), nil
	if l.kind == propList {
		l.keys = append(l.keys, make([]Value, len(b.entries))...)
	}
	keys := l.sortKeys()
	for i, entry := range slices.Backward(b.entries) {
		for ; old >= 0 && b.order(keys[old], entry[0]) > 0; old-- {
			keys[old+i+1], l.values[old+i+1] = keys[old], l.values[old]
		}
		keys[old+i+1], l.values[old+i+1] = entry[0], entry[1]
	}
}
