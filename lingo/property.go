package lingo

import (
	"fmt"

	"github.com/projectionist/projectionist/lingo/internal/code"
	"github.com/projectionist/projectionist/lingo/vocab"
)

func (m *Machine) operateOnProperty(in *code.Instr, name *Symbol, values []Value) {
	switch in.Op {
	case code.GetThe:
		values[0] = m.getThe(in.Owner, name, m.target(values[:in.B]))
	case code.SetThe:
		m.setThe(in.Owner, name, m.target(values[:in.B]), values[in.B])
	case code.GetTheOf:
		values[0] = m.getTheOf(name, values[0])
	default:
		m.setTheOf(name, values[0], values[1])
	}
}

func (m *Machine) target(values []Value) Target {
	switch len(values) {
	case 0:
		return Target{}
	case 1:
		return Target{ID: values[0]}
	case 2:
		return Target{ID: values[0], Menu: values[1]}
	}
	span := m.fieldSpan(values)
	return Target{ID: values[chunkValues], Span: &span}
}

// findProperty lets members and fields answer for one another.
func findProperty(owner vocab.Owner, name *Symbol) *Property {
	p := name.property(owner)
	switch {
	case p == nil && owner == vocab.Cast:
		return name.property(vocab.Field)
	case p == nil && owner == vocab.Field:
		return name.property(vocab.Cast)
	}
	return p
}

func describe(owner vocab.Owner, name *Symbol) string {
	if owner == vocab.Movie {
		return "the " + name.name
	}
	return fmt.Sprintf("the %s of %s", name.name, owner)
}

func (m *Machine) getThe(owner vocab.Owner, name *Symbol, target Target) Value {
	p := findProperty(owner, name)
	switch {
	case p == nil && owner == vocab.Movie && name.builtin != nil:
		return m.callBuiltin(name, nil)
	case p == nil:
		return m.failf("there is no property %s", describe(owner, name))
	}
	v, err := p.Get(target)
	if err != nil {
		return m.failf("%s: %w", describe(owner, name), err)
	}
	if v.ref != nil {
		m.Charge(2 * headerBytes) // a long text or a picture is the host's, and counted there
	}
	return v
}

func (m *Machine) setThe(owner vocab.Owner, name *Symbol, target Target, v Value) {
	switch p := findProperty(owner, name); {
	case m.signal != signalNone:
	case p == nil:
		m.failf("there is no property %s", describe(owner, name))
	case p.Set == nil:
		m.failf("%s cannot be set", describe(owner, name))
	default:
		if err := p.Set(target, v); err != nil {
			m.failf("%s: %w", describe(owner, name), err)
		}
	}
}

// ownerOf gives the owner whose table serves a value's properties.
func ownerOf(v Value) vocab.Owner {
	switch l := v.List(); {
	case v.Kind() == KindCast:
		return vocab.Cast
	case v.Kind() == KindWindow:
		return vocab.Window
	case l != nil && l.kind == pointList:
		return vocab.Point
	case l != nil && l.kind == rectList:
		return vocab.Rect
	}
	return vocab.None
}

// placeOf finds a property of an object or a property list.
func (m *Machine) placeOf(v Value, name *Symbol) *Value {
	if l := v.List(); l != nil && l.kind == propList {
		if i := m.findKey(l, name.Value()); i >= 0 {
			return &l.values[i]
		}
	}
	return m.inherited(v.Object(), name)
}

func (m *Machine) getTheOf(name *Symbol, of Value) Value {
	if owner := ownerOf(of); owner != vocab.None {
		return m.getThe(owner, name, Target{ID: of})
	}
	if place := m.placeOf(of, name); place != nil {
		return *place
	}
	if b := name.builtin; b != nil && b.minArgs == 1 && of.Kind() != KindObject { // "the sqrt of x"
		return m.callBuiltin(name, []Value{of})
	}
	return m.failf("%s has no property %s", m.brief(of), name.name)
}

func (m *Machine) setTheOf(name *Symbol, of, v Value) {
	if owner := ownerOf(of); owner != vocab.None {
		m.setThe(owner, name, Target{ID: of}, v)
	} else if place := m.placeOf(of, name); place != nil {
		*place = v
	} else {
		m.failf("%s has no property %s", m.brief(of), name.name)
	}
}

// bindSetting binds a property of the movie that the machine itself keeps. set may be nil.
func (m *Machine) bindSetting(name string, get func() Value, set func(Value)) {
	p := Property{Get: func(Target) (Value, error) { return get(), nil }}
	if set != nil {
		p.Set = func(_ Target, v Value) error { set(v); return nil }
	}
	m.BindProperty(vocab.Movie, name, p)
}
