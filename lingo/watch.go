package lingo

import (
	"errors"
	"slices"
	"strings"

	"github.com/projectionist/projectionist/lingo/compile"
)

// Watch evaluates an expression over globals and properties, and leaves the machine as it was.
// The expression cannot call handlers, or any function that would change something.
func (m *Machine) Watch(source string) (Value, error) {
	const fuel = 100_000
	m.watching = true
	defer func(result Value, thread *Thread, fuel int64) {
		m.watching, m.result, m.thread, m.fuel, m.signal = false, result, thread, fuel, signalNone
	}(m.result, m.thread, m.fuel)
	key := snippetKey{source: source, isExpression: true}
	h := m.compiled[key]
	if h == nil {
		compiled, err := compile.Expression(source, compile.Scope{UndeclaredGlobal: true}, m.compileOptions(true))
		if err != nil {
			return Value{}, err
		}
		if _, err := compile.Statements("set x = ("+source+")", compile.Scope{UndeclaredGlobal: true}, m.compileOptions(true)); err != nil {
			return Value{}, err // Expression ignores what follows the first one
		}
		h = m.link(compiled, Origin{}).handlers[0]
		m.compiled[key] = h
	}
	var t Thread
	t.Begin(h)
	m.result = Value{}
	if _, _, err := m.Run(&t, fuel); err != nil {
		return Value{}, errors.Unwrap(err)
	}
	return m.result, nil
}

// Watching reports whether a Watch is under way, in which a host's getters must change nothing.
func (m *Machine) Watching() bool { return m.watching }

// isPure reports whether a built-in word changes nothing.
func isPure(name *Symbol) bool {
	return slices.Contains(strings.Fields(`abs atan cast chars chartonum constrainh constrainv cos count exp findpos findposnear
		float floatp getaprop getat getlast getone getpos getprop getpropat ilk inflate inside integer integerp intersect label
		length list listp log map marker max min numtochar objectp offset pi picturep point power rect return rollover sin
		soundbusy sqrt string stringp symbolp tan union voidp`), name.key)
}

// Unseen runs what a host does only to look, so that the names which it brings in count as a Watch's.
func (m *Machine) Unseen(look func()) {
	m.watching = true
	look()
	m.watching = false
}
