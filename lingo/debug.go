package lingo

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/projectionist/projectionist/lingo/bytecode"
	"github.com/projectionist/projectionist/lingo/internal/code"
)

// Call is a handler that has begun and not ended, as a debugger sees it.
type Call struct {
	Place
	Code      *bytecode.Script
	Index     int // of the handler in Code
	Variables []Variable
}

// Variable is a name with its value, as put would show it.
type Variable struct{ Name, Value string }

// Debugger watches a machine run.
type Debugger interface {
	// Statement is called before each statement. at has no Variables, and first says that it is its handler's first.
	// If it gives false, Run comes back at once, and the thread is of no further use.
	Statement(at Call, depth int, first bool) bool
}

// SetDebugger attaches a debugger, or with nil takes it off. It changes no result and no timing.
func (m *Machine) SetDebugger(d Debugger) { m.debugger = d }

// stop gives the debugger its turn, if the instruction at pc begins a statement.
func (m *Machine) stop(t *Thread, pc int) bool {
	f := t.top()
	offset := f.handler.origins[pc].Statement
	if offset < 0 {
		return true
	}
	m.stopped = int(offset)
	return m.debugger.Statement(f.handler.callAt(m.stopped), len(t.frames), pc == 0 && f.count == 0)
}

func (h *Handler) callAt(offset int) Call {
	return Call{Place: h.place(offset), Code: h.script.code, Index: slices.Index(h.script.handlers, h)}
}

// Calls gives the handlers of the thread that has stopped, innermost first.
func (m *Machine) Calls() []Call {
	t := m.thread
	var calls []Call
	for i, f := range slices.Backward(t.frames) {
		h, offset := f.handler, m.stopped
		if i < len(t.frames)-1 {
			offset = int(h.origins[max(0, f.pc-1)].Offset)
		}
		call := h.callAt(offset)
		for slot := range h.variables {
			call.Variables = append(call.Variables, Variable{cmp.Or(code.VariableName(h.code, slot), "me"), m.glance(t.slots[int(f.base)+slot])})
		}
		for j, name := range f.receiver.names {
			call.Variables = append(call.Variables, Variable{name.name, m.glance(f.receiver.values[j])})
		}
		calls = append(calls, call)
	}
	return calls
}

// Globals gives the globals that are set, by name.
func (m *Machine) Globals() []Variable {
	var all []Variable
	for _, s := range m.globals() {
		all = append(all, Variable{s.name, m.glance(s.global)})
	}
	return all
}

// glance shows any value within a bounded length, and cannot fail.
func (m *Machine) glance(v Value) string {
	const longest = 2000
	thread := m.thread
	m.thread = nil
	shown := m.Show(v)
	if m.thread = thread; len(shown) > longest {
		return shown[:longest] + "..."
	}
	return shown
}

// RunStopped runs statements with the variables of one of Calls, in no emulated time.
func (m *Machine) RunStopped(call int, source string) error {
	const fuel = 100_000_000
	t := m.thread
	if call < 0 || call >= len(t.frames) {
		return fmt.Errorf("there is no call %d", call)
	}
	f := t.frames[len(t.frames)-1-call]
	h, err := m.compileWithin(snippetKey{source: source, within: f.handler}, true)
	if err != nil {
		return err
	}
	defer func(fuel int64, d Debugger) { m.thread, m.fuel, m.signal, m.debugger = t, fuel, signalNone, d }(m.fuel, m.debugger)
	m.debugger = nil
	variables := t.slots[f.base:][:f.handler.variables]
	var own Thread
	own.begin(pendingCall{handler: h, receiver: f.receiver, args: variables})
	own.top().keepsArguments = true
	status := Suspended
	for status == Suspended && err == nil {
		status, _, err = m.Run(&own, fuel)
	}
	copy(variables, own.slots)
	if status == OutOfFuel {
		m.unwind(&own)
		return errors.New("it does not end")
	}
	return errors.Unwrap(err)
}
