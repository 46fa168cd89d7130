package lingo

import (
	"errors"
	"fmt"

	"github.com/projectionist/projectionist/lingo/bytecode"
)

var errNotPropList = errors.New("a property list is needed, not a linear list")

// bindKeyWords binds the words for property lists. On a linear list, they take an index for a key.
func (m *Machine) bindKeyWords() {
	for name, mustExist := range map[string]bool{"getProp": true, "getaProp": false} {
		get := func(place *Value, a Args) (Value, error) {
			switch {
			case place != nil:
				return *place, nil
			case mustExist:
				return Value{}, m.errNoKey(a.At(1))
			}
			return Value{}, nil
		}
		m.bindList(name,
			func(l *List, a Args) (Value, error) { return get(m.placeOfKey(l, a.At(1)), a) },
			func(o *Object, a Args) (Value, error) { return get(m.inherited(o, m.nameOf(a.At(1))), a) })
	}
	set := func(place *Value, a Args) error {
		if place == nil {
			return m.errNoKey(a.At(1))
		}
		*place = a.At(2)
		return nil
	}
	m.bindList("setProp",
		func(l *List, a Args) (Value, error) { return Value{}, set(m.placeOfKey(l, a.At(1)), a) },
		func(o *Object, a Args) (Value, error) { return Value{}, set(m.inherited(o, m.nameOf(a.At(1))), a) })
	m.bindList("setaProp", m.setaProp, func(o *Object, a Args) (Value, error) {
		name := m.nameOf(a.At(1))
		if name == nil {
			return Value{}, m.errNoKey(a.At(1))
		}
		m.setProperty(o, name, a.At(2))
		return Value{}, nil
	})
	m.bindList("addProp", m.addProp, nil)
	m.bindList("deleteProp", func(l *List, a Args) (Value, error) {
		if i := m.indexOfKey(l, a.At(1)); i >= 0 {
			l.remove(i)
		}
		return Value{}, nil
	}, nil)
	m.bindList("getPropAt", getPropAt, func(o *Object, a Args) (Value, error) {
		i, err := index(a, len(o.names))
		if err != nil {
			return Value{}, err
		}
		return o.names[i].Value(), nil
	})
	m.bindList("findPos", func(l *List, a Args) (Value, error) {
		if i := m.findKey(l, a.At(1)); i >= 0 {
			return Int(i + 1), nil
		}
		return Value{}, nil
	}, nil)
	m.bindList("findPosNear", m.findPosNear, nil)
}

func (m *Machine) errNoKey(key Value) error {
	return fmt.Errorf("there is no property %s", m.brief(key))
}

// nameOf gives the symbol that a key stands for, without making a new one.
func (m *Machine) nameOf(key Value) *Symbol {
	if s := key.Symbol(); s != nil {
		return s
	}
	return m.symbols[bytecode.Fold(m.Text(key))]
}

func (m *Machine) indexOfKey(l *List, key Value) int {
	if l.kind == propList {
		return m.findKey(l, key)
	}
	if i := m.Int(key); i >= 1 && i <= len(l.values) {
		return i - 1
	}
	return -1
}

func (m *Machine) placeOfKey(l *List, key Value) *Value {
	if i := m.indexOfKey(l, key); i >= 0 {
		return &l.values[i]
	}
	return nil
}

func (m *Machine) setaProp(l *List, a Args) (Value, error) {
	if place := m.placeOfKey(l, a.At(1)); place != nil {
		*place = a.At(2)
		return Value{}, nil
	}
	if l.kind != propList && a.At(1).isInteger() {
		return m.setAt(l, a)
	}
	return m.addProp(l, a)
}

func (m *Machine) addProp(l *List, a Args) (Value, error) {
	if l.kind != propList {
		return Value{}, errNotPropList
	}
	m.insert(l, m.placeFor(l, a.At(1)), a.At(1), a.At(2))
	return Value{}, nil
}

func getPropAt(l *List, a Args) (Value, error) {
	i, err := index(a, len(l.values))
	switch {
	case err != nil:
		return Value{}, err
	case l.kind != propList:
		return Int(i + 1), nil
	}
	return l.keys[i], nil
}

func (m *Machine) findPosNear(l *List, a Args) (Value, error) {
	if l.sorted {
		return Int(m.nearest(l, a.At(1)) + 1), nil
	}
	if i := m.findKey(l, a.At(1)); i >= 0 {
		return Int(i + 1), nil
	}
	return Int(len(l.values) + 1), nil
}
