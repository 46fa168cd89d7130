package lingo

import (
	"fmt"

	"github.com/projectionist/projectionist/lingo/bytecode"
	"github.com/projectionist/projectionist/lingo/internal/code"
)

// Origin says where a script is from, for messages.
type Origin struct {
	File   string // the movie or source file
	Script string // such as `script 3 "Rules"`; empty for a whole source file
	Name   string // the member's name, which a child object prints
	Source string // its text, for a debugger, if it is known
}

// Script is a compiled script, linked to a machine.
type Script struct {
	origin    Origin
	code      *bytecode.Script
	handlers  []*Handler
	constants []Value
	factories []*Script
	// self is the script or factory as an object. Handlers that are called without
	// a receiver use its properties.
	self *Object
}

// Handler is one handler of a script. It is verified at its first call.
type Handler struct {
	script *Script
	code   *bytecode.Handler
	name   *Symbol

	instrs          []code.Instr
	quick           []code.Quick
	origins         []code.Origin
	names           []*Symbol
	args, variables int
	slots           int
}

// Link makes a compiled script runnable.
func (m *Machine) Link(compiled *bytecode.Script, origin Origin) *Script {
	s := m.link(compiled, origin)
	for _, factory := range compiled.Factories {
		origin.Script, origin.Name = "factory "+factory.Factory, factory.Factory
		s.factories = append(s.factories, m.link(factory, origin))
	}
	return s
}

func (m *Machine) link(compiled *bytecode.Script, origin Origin) *Script {
	s := &Script{origin: origin, code: compiled}
	for i := range compiled.Handlers {
		h := &compiled.Handlers[i]
		s.handlers = append(s.handlers, &Handler{script: s, code: h, name: m.Symbol(h.Name)})
	}
	for _, c := range compiled.Constants {
		switch c.Kind {
		case bytecode.StringConstant:
			s.constants = append(s.constants, String(c.String))
		case bytecode.FloatConstant:
			s.constants = append(s.constants, Float(c.Float))
		default:
			s.constants = append(s.constants, integer(c.Integer))
		}
	}
	s.self = &Object{kind: scriptObject, script: s, name: origin.Name}
	if compiled.Flags&bytecode.IsFactory != 0 {
		s.self.kind = factoryObject
	} else {
		m.declare(s.self)
	}
	return s
}

// Handler gives the script's handler with a name, or nil. Loose code has the empty name.
func (s *Script) Handler(name *Symbol) *Handler {
	if s == nil {
		return nil
	}
	for _, h := range s.handlers {
		if h.name == name {
			return h
		}
	}
	return nil
}

// IsEmpty reports whether the handler does nothing but end.
func (h *Handler) IsEmpty() bool { return len(h.code.Code) <= 1 }

// Bytecode gives what the script was linked from.
func (s *Script) Bytecode() *bytecode.Script { return s.code }

// Value is "script x".
func (s *Script) Value() Value { return s.self.Value() }

func (m *Machine) prepare(h *Handler) error {
	body, err := code.Translate(h.script.code, h.code)
	if err != nil {
		return err
	}
	if len(m.symbols) > maxSymbols {
		return fmt.Errorf("a title may use at most %d names", maxSymbols)
	}
	h.instrs, h.quick, h.origins, h.slots = body.Instrs, body.Quick, body.Origins, body.Slots
	h.args, h.variables = len(h.code.Args), len(h.code.Args)+len(h.code.Locals)
	h.names = make([]*Symbol, len(body.Names))
	for i, name := range body.Names {
		h.names[i] = m.Symbol(name)
	}
	return nil
}

// variable gives the slot of the argument or local with a name, or -1.
func (h *Handler) variable(name *Symbol) int {
	for slot := range h.variables {
		if other := code.VariableName(h.code, slot); len(other) == len(name.key) && bytecode.Fold(other) == name.key {
			return slot
		}
	}
	return -1
}

// Scope is the movie scripts of one movie: the handlers that can be called by name.
type Scope struct {
	scripts  []*Script
	handlers map[*Symbol]*Handler
}

// NewScope gathers movie scripts. Of two handlers with one name, the earlier wins.
func NewScope(scripts []*Script) *Scope {
	scope := &Scope{scripts: scripts, handlers: map[*Symbol]*Handler{}}
	for _, s := range scripts {
		for _, h := range s.handlers {
			if scope.handlers[h.name] == nil && h.name.key != "" {
				scope.handlers[h.name] = h
			}
		}
	}
	return scope
}

// Handler gives the movie handler with a name, or nil.
func (s *Scope) Handler(name *Symbol) *Handler {
	if name.scope != s {
		name.scope, name.handler = s, s.handlers[name]
	}
	return name.handler
}

// SetScope says whose handlers answer calls. During a tell, outer is the teller's
// scope, which is asked for what nothing else has; otherwise it is nil.
func (m *Machine) SetScope(current, outer *Scope) { m.scope, m.outerScope = current, outer }

// DefineFactories makes the factories in a script's text known by name. They outlive its movie.
func (m *Machine) DefineFactories(s *Script) {
	for _, factory := range s.factories {
		m.Symbol(factory.code.Factory).factory = factory.self
	}
}
