package lingo

import (
	"fmt"

	"github.com/projectionist/projectionist/lingo/bytecode"
	"github.com/projectionist/projectionist/lingo/internal/code"
	"github.com/projectionist/projectionist/lingo/vocab"
)

// call performs a Call or CallOwn: it runs a built-in word, or pushes a frame.
func (m *Machine) call(t *Thread, f *frame, in *code.Instr) {
	base := f.base + in.A
	args := t.slots[base : base+in.B]
	var name *Symbol
	var own *Handler
	if in.Op == code.CallOwn {
		own = f.handler.script.handlers[in.C]
		name = own.name
	} else {
		name = f.handler.names[in.C]
	}
	h, receiver, ok := m.resolve(name, own, args)
	switch {
	case !ok:
		t.slots[base] = m.callBuiltin(name, args)
		return
	case receiver == nil && h == own:
		receiver = f.receiver
	}
	t.frames = append(t.frames, frame{handler: h, receiver: receiver, base: base, argc: in.B})
	m.fail(m.enter(t))
}

// resolve follows Director's order of look-up, and gives false if it comes to the builtins.
func (m *Machine) resolve(name *Symbol, own *Handler, args []Value) (*Handler, *Object, bool) {
	if m.watching {
		return nil, nil, false
	}
	if len(args) > 0 {
		switch kind := args[0].Kind(); {
		case kind == KindObject:
			if o := args[0].Object(); o != nil && !o.hasMethods() {
				if o.kind == scriptObject && name == m.known.birth {
					return nil, nil, false
				}
				if h, owner := m.answer(o, name); h != nil {
					return h, owner, true
				}
			}
		case kind != KindVoid && name.builtin != nil && name.builtin.claims == kind:
			return nil, nil, false
		}
	}
	if own != nil {
		return own, nil, true
	}
	h := m.scope.Handler(name)
	if h == nil && name.builtin == nil && m.outerScope != nil {
		h = m.outerScope.handlers[name]
	}
	return h, nil, h != nil
}

func (m *Machine) callBuiltin(name *Symbol, args []Value) Value {
	b := name.builtin
	switch {
	case b == nil && len(args) == 0 && name.property(vocab.Movie) != nil:
		return m.getThe(vocab.Movie, name, Target{})
	case m.watching && !isPure(name):
		return m.failf("%s cannot be called here, since it might change the run", name.name)
	case b == nil:
		m.fail(&UndefinedError{name.name, len(args)})
		return Value{}
	case len(args) < b.minArgs:
		return m.failf("%s needs at least %s, not %d", name.name, arguments(b.minArgs), len(args))
	case b.maxArgs >= 0 && len(args) > b.maxArgs:
		return m.failf("%s takes at most %s, not %d", name.name, arguments(b.maxArgs), len(args))
	}
	v, err := b.run(Args{m, args})
	if err != nil {
		m.fail(fmt.Errorf("%s: %w", name.name, err))
	}
	if v.ref != nil && b.claims != KindList {
		m.chargeFor(v)
	}
	return v
}

func arguments(n int) string {
	if n == 1 {
		return "1 argument"
	}
	return fmt.Sprint(n, " arguments")
}

// callee gives the object that a call through a variable goes to, or nil for an ordinary call.
func callee(variable Value, name *Symbol) *Object {
	if o := variable.Object(); o != nil {
		return o
	}
	return name.factory
}

// bareName handles "f(x)" where the compiler could not tell whether x is a method or a variable.
// If f is no object, x was a variable, or a handler to call.
func (m *Machine) bareName(f *frame, in *code.Instr, slots []Value) {
	called := f.handler.names[in.C]
	name := slots[in.A].Symbol()
	if in.B == 0 || name == nil || callee(slots[in.A+in.B+1], called) != nil {
		return
	}
	v := name.global
	if slot := f.handler.variable(name); slot >= 0 {
		v = slots[slot]
	} else if place := m.inherited(f.receiver, name); place != nil {
		v = *place
	} else if name == m.known.me && f.receiver.hasMethods() {
		v = f.receiver.Value()
	} else if v.isVoid() {
		v = m.unsetName(f, name, called)
	}
	slots[in.A] = v
}

func (m *Machine) unsetName(f *frame, name, called *Symbol) Value {
	if h := m.scope.Handler(name); h != nil && !m.watching {
		m.callNext(h, nil, nil, givesResult)
		return Value{}
	}
	outdated := f.handler.script.code.Flags&bytecode.UndeclaredGlobal != 0 || m.dialect.Version < 4
	switch {
	case name.factory != nil:
		return name.factory.Value()
	case outdated && called.builtin != nil && called.builtin.takesBareNames:
		return String(name.name)
	}
	return Value{}
}

func (m *Machine) callVariable(f *frame, in *code.Instr, slots []Value) Value {
	name, args, variable := f.handler.names[in.C], slots[in.A:in.A+in.B], slots[in.A+in.B+1]
	if o := callee(variable, name); o != nil && !m.watching {
		v, err := m.invoke(o, args)
		m.fail(err)
		m.chargeFor(v)
		if in.Mode == 0 && !v.isVoid() {
			m.result = v
		}
		return v
	}
	own := f.handler.script.Handler(name)
	if f.handler.script.self.hasMethods() {
		own = nil
	}
	h, receiver, ok := m.resolve(name, own, args)
	switch {
	case !ok && variable.Kind() == KindObject && name.builtin == nil:
		return m.failf("the object in %s has been disposed of", name.name)
	case !ok:
		return m.callBuiltin(name, args)
	case receiver == nil && h == own:
		receiver = f.receiver
	}
	m.callNext(h, receiver, args, givesResult)
	return Value{}
}
