package lingo

import (
	"github.com/projectionist/projectionist/lingo/bytecode"
	"github.com/projectionist/projectionist/lingo/vocab"
)

// Symbol is a name, of which a machine has one for all spellings. It holds all that
// the name stands for, so that running code looks nothing up by text.
type Symbol struct {
	name        string // as first met
	key         string // in lower case
	provisional bool   // only a watch has used it, so the title's spelling is yet to come

	global     Value
	builtin    *builtin
	properties []boundProperty
	factory    *Object // or XObject

	// handler is what scope has under this name; it is looked up again when the scope changes.
	scope   *Scope
	handler *Handler
}

type boundProperty struct {
	owner vocab.Owner
	Property
}

// Key gives the name in lower case.
func (s *Symbol) Key() string { return s.key }

// Value gives the symbol as a value.
func (s *Symbol) Value() Value { return tagged(KindSymbol, 0, s) }

func (s *Symbol) property(owner vocab.Owner) *Property {
	for i := range s.properties {
		if s.properties[i].owner == owner {
			return &s.properties[i].Property
		}
	}
	return nil
}

// Symbol gives the symbol with a name.
func (m *Machine) Symbol(name string) *Symbol {
	key := bytecode.Fold(name)
	s := m.symbols[key]
	if s == nil {
		s = &Symbol{name: name, key: key, provisional: m.watching}
		m.symbols[key] = s
	} else if s.provisional && !m.watching {
		s.name, s.provisional = name, false
	}
	return s
}

// SetGlobal sets a global variable.
func (m *Machine) SetGlobal(name string, v Value) { m.Symbol(name).global = v }
