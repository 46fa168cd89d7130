package lingo

import "slices"

// A long linear list of numbers is packed as it grows: it keeps only their bits, which take a third of the memory
// and are nothing for the collector to scan. That made a sieve of 1,500,000 entries four times as fast.
// The words in this file work on it as it is, and anything else unpacks it.

const worthPacking = 4096

// pack packs a list that is about to outgrow its room, if it can be.
func (l *List) pack() {
	n := len(l.values)
	if n < worthPacking || n < cap(l.values) || l.kind != linearList || l.sorted || l.unpacked ||
		slices.ContainsFunc(l.values, func(v Value) bool { return v.ref != nil }) {
		return
	}
	l.packed = make([]uint64, n)
	for i, v := range l.values {
		l.packed[i] = v.bits
	}
	l.values = nil
}

func (l *List) unpack() {
	if l.packed == nil {
		return
	}
	l.values = make([]Value, len(l.packed))
	for i, bits := range l.packed {
		l.values[i].bits = bits
	}
	l.packed, l.unpacked = nil, true
}

// packedWord does a word's work on a packed list, or reports that it cannot.
type packedWord func(l *List, a Args) (result Value, done bool)

func (m *Machine) bindPacked() {
	for name, word := range map[string]packedWord{
		"count": countPacked, "getAt": getAtPacked, "setAt": setAtPacked, "append": m.appendPacked, "add": m.appendPacked,
	} {
		b := m.Symbol(name).builtin
		plain := b.run
		b.run = func(a Args) (Value, error) {
			if l, isList := a.At(0).ref.(*List); isList {
				if v, done := word(l, a); done {
					return v, nil
				}
			}
			return plain(a)
		}
	}
}

func countPacked(l *List, _ Args) (Value, bool) { return Int(len(l.packed)), l.packed != nil }

func getAtPacked(l *List, a Args) (Value, bool) {
	if i := a.Int(1); i >= 1 && i <= len(l.packed) {
		return Value{bits: l.packed[i-1]}, true
	}
	return Value{}, false
}

func setAtPacked(l *List, a Args) (Value, bool) {
	i, v := a.Int(1), a.At(2)
	done := i >= 1 && i <= len(l.packed) && v.ref == nil
	if done {
		l.packed[i-1] = v.bits
	}
	return Value{}, done
}

func (m *Machine) appendPacked(l *List, a Args) (Value, bool) {
	v := a.At(1)
	if v.ref == nil {
		l.pack()
	}
	n := len(l.packed)
	if n == 0 || n == maxList || v.ref != nil {
		return Value{}, false
	}
	if n == cap(l.packed) {
		l.packed = append(make([]uint64, 0, min(2*n, maxList)), l.packed...)
	}
	l.packed = append(l.packed, v.bits)
	m.Charge(2 * valueBytes)
	return Value{}, true
}
