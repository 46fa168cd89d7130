package lingo

import "fmt"

type objectKind uint8

const (
	scriptObject objectKind = iota
	childObject
	factoryObject // also an XObject
	instanceObject
)

// Object is a script, a child of one, a factory or XObject, or an instance of those.
type Object struct {
	kind     objectKind
	disposed bool
	id       uint32 // serial; 0 for scripts and factories
	name     string
	script   *Script
	native   Native

	names  []*Symbol
	values []Value
	array  []Value // of mPut and mGet
}

// Native is an XObject, or an instance of one, written in Go.
type Native interface {
	// Method gives the method with a name in lower case, or nil.
	Method(name string) Builtin
	// MessageList gives the method table, a method on each line.
	MessageList() string
	// Bytes is the memory that it holds.
	Bytes() int
}

// Value gives the object as a value.
func (o *Object) Value() Value { return tagged(KindObject, 0, o) }

// dispose ends the object's life, as mDispose does.
func (o *Object) dispose() { *o = Object{kind: o.kind, id: o.id, name: o.name, disposed: true} }

// DefineXObject makes an XObject known by name, or with nil forgets it.
func (m *Machine) DefineXObject(name string, class Native) {
	s := m.Symbol(name)
	if s.factory = nil; class != nil {
		s.factory = &Object{kind: factoryObject, name: name, native: class}
	}
}

// NewInstance makes an instance of the XObject with a name.
func (m *Machine) NewInstance(name string, native Native) Value {
	o := m.newObject(instanceObject, nil)
	o.name, o.native = name, native
	return o.Value()
}

func (m *Machine) newObject(kind objectKind, script *Script) *Object {
	m.objects++
	m.Charge(2 * headerBytes)
	o := &Object{kind: kind, id: m.objects, script: script}
	if script != nil {
		o.name = script.origin.Name
	}
	if kind == childObject {
		m.declare(o)
	}
	return o
}

// declare gives an object the properties of its script, all VOID.
func (m *Machine) declare(o *Object) {
	for _, name := range o.script.code.Properties {
		o.names = append(o.names, m.Symbol(name))
	}
	o.values = make([]Value, len(o.names))
}

func (o *Object) hasMethods() bool { return o.kind >= factoryObject }

func (o *Object) show(out []byte) []byte {
	place := address + 16*uint64(o.id)
	switch o.kind {
	case scriptObject:
		return fmt.Appendf(out, `(script "%s")`, o.name)
	case childObject:
		return fmt.Appendf(out, `<offspring "%s" 2 %x>`, o.name, place)
	case factoryObject:
		return fmt.Appendf(out, `<Factory "%s">`, o.name)
	default:
		return fmt.Appendf(out, "<Object:%x>", place)
	}
}

// own gives the place of a property that the object itself has, or nil.
func (o *Object) own(name *Symbol) *Value {
	for i, own := range o.names {
		if own == name {
			return &o.values[i]
		}
	}
	return nil
}

func (o *Object) add(name *Symbol, v Value) {
	o.names, o.values = append(o.names, name), append(o.values, v)
}

func (m *Machine) ancestor(o *Object) *Object {
	if place := o.own(m.known.ancestor); place != nil {
		return place.Object()
	}
	return nil
}

// inherited finds a property in an object or its ancestors, which may form a ring.
func (m *Machine) inherited(o *Object, name *Symbol) *Value {
	for depth := 0; o != nil && depth < maxNesting; o, depth = m.ancestor(o), depth+1 {
		if place := o.own(name); place != nil {
			return place
		}
	}
	return nil
}

// answer finds a handler in an object or its ancestors, along with the one that has it.
func (m *Machine) answer(o *Object, name *Symbol) (*Handler, *Object) {
	for depth := 0; o != nil && depth < maxNesting; o, depth = m.ancestor(o), depth+1 {
		if h := o.script.Handler(name); h != nil {
			return h, o
		}
	}
	return nil, nil
}

// getProperty reads a bare property name in a handler. One that was never set is VOID.
func (m *Machine) getProperty(receiver *Object, name *Symbol) Value {
	if place := m.inherited(receiver, name); place != nil {
		return *place
	}
	if name == m.known.me {
		return receiver.Value()
	}
	return Value{}
}

func (m *Machine) setProperty(receiver *Object, name *Symbol, v Value) {
	if place := m.inherited(receiver, name); place != nil {
		*place = v
		return
	}
	receiver.add(name, v)
}
