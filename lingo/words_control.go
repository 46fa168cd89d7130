package lingo

import (
	"errors"
	"maps"
	"slices"
	"strings"

	"github.com/projectionist/projectionist/lingo/bytecode"
	"github.com/projectionist/projectionist/lingo/compile"
	"github.com/projectionist/projectionist/lingo/internal/code"
)

// bindFunction binds a word that cannot fail but through failf.
func (m *Machine) bindFunction(name string, run func(Args) Value) {
	m.Bind(name, func(a Args) (Value, error) { return run(a), nil })
}

func (m *Machine) bindControl() {
	m.bindFunction("nothing", func(Args) Value { return Value{} })
	m.bindFunction("return", func(a Args) Value { m.Leave(); return a.At(0) })
	m.bindFunction("abort", func(Args) Value { m.raise(signalAbort); return Value{} })
	m.bindFunction("param", func(a Args) Value { return m.param(a.Int(0)) })
	m.bindSetting("paramCount", func() Value { return Int(m.handlerFrame().argc) }, nil)
	m.bindSetting("result", m.Result, nil)
	m.Bind("do", func(a Args) (Value, error) { return Value{}, m.runText(a.Text(0), false) })
	m.Bind("value", m.value)
	m.Bind("birth", m.birth)
	m.bindFunction("factory", func(a Args) Value {
		if s := m.symbols[bytecode.Fold(a.Text(0))]; s != nil && s.factory != nil {
			return s.factory.Value()
		}
		return integer(0)
	})
	m.bindFunction("put", m.put)
	m.bindFunction("showGlobals", m.showGlobals)
	m.bindFunction("showLocals", m.showLocals)
	m.bindFunction("clearGlobals", func(Args) Value {
		for _, s := range m.globals() {
			if s.key != "version" {
				s.global = Value{}
			}
		}
		return Value{}
	})
}

// handlerFrame gives the frame of the running handler, looking through any "do".
func (m *Machine) handlerFrame() *frame {
	i := len(m.thread.frames) - 1
	for m.thread.frames[i].ending == givesBackLocals {
		i--
	}
	return &m.thread.frames[i]
}

func (m *Machine) param(n int) Value {
	f := m.handlerFrame()
	switch {
	case n < 1 || n > int(f.argc):
		return Value{}
	case n <= f.handler.args:
		return m.thread.slots[int(f.base)+n-1]
	}
	return (*f.extra)[n-1-f.handler.args]
}

func (m *Machine) value(a Args) (Value, error) {
	if a.At(0).Kind() != KindString {
		return a.At(0), nil
	}
	source := a.Text(0)
	if source == "" {
		return integer(0), nil
	}
	// Titles read numbers from fields this way, in their inner loops.
	if len(source) < 10 && numberEnd(source, true) == len(source) {
		return Int(m.Int(a.At(0))), nil
	}
	err := m.runText(source, true)
	if bad := (*compile.Error)(nil); errors.As(err, &bad) {
		return Value{}, nil
	}
	return Value{}, err
}

func (m *Machine) birth(a Args) (Value, error) {
	parent := a.At(0).Object()
	if parent == nil || parent.hasMethods() {
		return Value{}, m.Expected("a script", a.At(0))
	}
	child := m.newObject(childObject, parent.script)
	h := parent.script.Handler(m.known.birth)
	if h == nil {
		return child.Value(), nil
	}
	a.values[0] = child.Value()
	m.callNext(h, child, a.values, givesResult)
	return Value{}, nil
}

func (m *Machine) put(a Args) Value {
	shown := make([]string, a.Len())
	for i, v := range a.values {
		if shown[i] = m.Show(v); m.signal != signalNone {
			return Value{}
		}
	}
	m.host.Print("-- " + strings.Join(shown, " "))
	return Value{}
}

// globals gives the globals that are set, by name.
func (m *Machine) globals() []*Symbol {
	set := slices.DeleteFunc(slices.Collect(maps.Values(m.symbols)), func(s *Symbol) bool { return s.global.isVoid() })
	slices.SortFunc(set, func(a, b *Symbol) int { return strings.Compare(a.key, b.key) })
	return set
}

func (m *Machine) showGlobals(Args) Value {
	m.host.Print("-- Global Variables --")
	for _, s := range m.globals() {
		m.host.Print(s.name + " = " + m.Show(s.global))
	}
	return Value{}
}

func (m *Machine) showLocals(Args) Value {
	m.host.Print("-- Local Variables --")
	f := m.thread.top()
	for slot := range f.handler.variables {
		if name := code.VariableName(f.handler.code, slot); name != "" {
			m.host.Print(name + " = " + m.Show(m.thread.slots[int(f.base)+slot]))
		}
	}
	return Value{}
}
