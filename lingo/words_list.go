package lingo

import (
	"errors"
	"fmt"
	"slices"
)

var errNotLinear = errors.New("a linear list is needed, not a property list")

// listWord is a word whose first argument is a list.
type listWord func(l *List, a Args) (Value, error)

// bindList binds a list word. With withObject, it also takes an object's properties as a list.
func (m *Machine) bindList(name string, run listWord, withObject func(o *Object, a Args) (Value, error)) {
	m.Bind(name, func(a Args) (Value, error) {
		first := a.At(0)
		if l := first.List(); l != nil {
			return run(l, a)
		}
		if o := first.Object(); o != nil && withObject != nil {
			return withObject(o, a)
		}
		return Value{}, m.Expected("a list", first)
	})
	m.Symbol(name).builtin.claims = KindList
}

func (m *Machine) bindLists() {
	m.bindFunction("list", func(a Args) Value {
		m.Charge(valueBytes * a.Len())
		return NewList(slices.Clone(a.values)...).Value()
	})
	m.bindList("count", func(l *List, _ Args) (Value, error) { return Int(len(l.values)), nil },
		func(o *Object, _ Args) (Value, error) { return Int(len(o.values)), nil })
	m.bindList("getAt", getAt, nil)
	m.bindList("setAt", m.setAt, nil)
	m.bindList("deleteAt", deleteAt, nil)
	m.bindList("getLast", func(l *List, _ Args) (Value, error) {
		if len(l.values) == 0 {
			return Value{}, nil
		}
		return l.values[len(l.values)-1], nil
	}, nil)
	m.bindList("add", func(l *List, a Args) (Value, error) { return m.addAt(l, m.placeFor(l, a.At(1))+1, a.At(1)) }, nil)
	m.bindList("append", func(l *List, a Args) (Value, error) { return m.addAt(l, len(l.values)+1, a.At(1)) }, nil)
	m.bindList("addAt", func(l *List, a Args) (Value, error) { return m.addAt(l, a.Int(1), a.At(2)) }, nil)
	m.bindList("getPos", func(l *List, a Args) (Value, error) { return Int(m.position(l, a.At(1)) + 1), nil }, nil)
	m.bindList("getOne", func(l *List, a Args) (Value, error) {
		i := m.position(l, a.At(1))
		if i >= 0 && l.kind == propList {
			return l.keys[i], nil
		}
		return Int(i + 1), nil
	}, nil)
	m.bindList("deleteOne", func(l *List, a Args) (Value, error) {
		if i := m.position(l, a.At(1)); i >= 0 {
			l.remove(i)
		}
		return Value{}, nil
	}, nil)
	m.bindList("sort", func(l *List, _ Args) (Value, error) { m.sort(l); return Value{}, nil }, nil)
	m.bindFunction("max", func(a Args) Value { return m.extreme(a, slices.MaxFunc) })
	m.bindFunction("min", func(a Args) Value { return m.extreme(a, slices.MinFunc) })
	m.bindKeyWords()
	m.bindPacked()
	m.deferAdding("add", linearList, 1)
	m.deferAdding("addProp", propList, 2)
}

// deferAdding lets a word that adds to a sorted list use its backlog. value is the argument that holds the value.
func (m *Machine) deferAdding(name string, kind listKind, value int) {
	b := m.Symbol(name).builtin
	atOnce := b.run
	b.run = func(a Args) (Value, error) {
		l, isList := a.At(0).ref.(*List)
		if !isList || !l.sorted || l.kind != kind {
			return atOnce(a)
		}
		if !m.addInOrder(l, a.At(1), a.At(value)) {
			m.insert(l, m.placeFor(l, a.At(1)), a.At(1), a.At(value))
		}
		return Value{}, nil
	}
}

// index checks the second argument against a length, and counts it from 0.
func index(a Args, length int) (int, error) {
	i := a.Int(1)
	if i < 1 || i > length {
		return 0, fmt.Errorf("%w: the list has %d entries", errIndex(i), length)
	}
	return i - 1, nil
}

func getAt(l *List, a Args) (Value, error) {
	i, err := index(a, len(l.values))
	if err != nil {
		return Value{}, err
	}
	return l.values[i], nil
}

func (m *Machine) setAt(l *List, a Args) (Value, error) {
	if i := a.Int(1); i > len(l.values) && l.kind == linearList {
		return m.addAt(l, i, a.At(2))
	}
	i, err := index(a, len(l.values))
	if err == nil {
		l.values[i] = a.At(2)
	}
	return Value{}, err
}

func deleteAt(l *List, a Args) (Value, error) {
	i, err := index(a, len(l.values))
	if err == nil {
		l.remove(i)
	}
	return Value{}, err
}

func (m *Machine) addAt(l *List, position int, v Value) (Value, error) {
	switch {
	case l.kind == propList:
		return Value{}, errNotLinear
	case position < 1:
		return Value{}, errIndex(position)
	}
	m.insert(l, position-1, Value{}, v)
	return Value{}, nil
}

func (m *Machine) position(l *List, v Value) int {
	return slices.IndexFunc(l.values, func(other Value) bool { return m.same(other, v) })
}

func (m *Machine) extreme(a Args, pick func([]Value, func(a, b Value) int) Value) Value {
	values := a.values
	if l := a.At(0).List(); l != nil && a.Len() == 1 {
		values = l.values
	}
	if len(values) == 0 {
		return integer(0)
	}
	return pick(values, m.order)
}
