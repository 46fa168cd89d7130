package lingo

import (
	"fmt"
	"slices"

	"github.com/projectionist/projectionist/lingo/internal/code"
)

// Thread is a stack of handlers that have begun and not ended.
type Thread struct {
	frames []frame
	slots  []Value
}

// ending says what a frame does when it returns.
type ending uint8

const (
	givesResult      ending = iota
	givesReceiver           // mNew
	disposesReceiver        // mDispose
	givesBackLocals         // do and value, which work on a copy of the caller's variables
)

type frame struct {
	handler        *Handler
	receiver       *Object
	extra          *[]Value // the arguments that the handler does not declare
	base           int32    // its first slot
	pc             int32
	count          int32 // of the bytecode instructions before pc
	argc           int32
	ending         ending
	isEntry        bool // begun by the host
	tells          uint8
	keepsArguments bool // they are its locals: it is the debugger's statement
}

// signal is how an operation asks the running loop for more than a result.
type signal uint8

const (
	signalNone   signal = iota
	signalCall          // run next
	signalReturn        // with the builtin's result
	signalAbort
	signalSuspend
	signalFault
)

type pendingCall struct {
	handler  *Handler
	receiver *Object
	args     []Value
	ending   ending
}

// callNext has a handler supply the result of the builtin that is running.
func (m *Machine) callNext(h *Handler, receiver *Object, args []Value, ending ending) {
	m.next = pendingCall{h, receiver, append(m.next.args[:0], args...), ending}
	m.raise(signalCall)
}

func (m *Machine) raise(s signal) {
	if m.signal != signalFault {
		m.signal = s
	}
}

// Suspend makes Run come back once the builtin or setter that calls it has returned.
func (m *Machine) Suspend() { m.raise(signalSuspend) }

// Leave ends the handler that called the running builtin.
func (m *Machine) Leave() { m.raise(signalReturn) }

// Supply replaces the result of the builtin that suspended the thread.
func (t *Thread) Supply(v Value) {
	if len(t.frames) == 0 {
		return
	}
	if f := t.top(); f.awaitsResult() {
		t.slots[f.base+f.handler.instrs[f.pc-1].A] = v
	}
}

// Begin starts a handler on top of whatever the thread holds. Run then runs it.
func (t *Thread) Begin(h *Handler, args ...Value) {
	t.begin(pendingCall{handler: h, args: args})
}

// Send starts the handler or method with which an object answers a message,
// and reports whether it has one.
func (m *Machine) Send(t *Thread, to Value, message *Symbol, args ...Value) bool {
	h, owner := m.answer(to.Object(), message)
	if h != nil {
		t.begin(pendingCall{handler: h, receiver: owner, args: append([]Value{to}, args...)})
	}
	return h != nil
}

// begin leaves the checks to the first Run, which can report a failure.
func (t *Thread) begin(call pendingCall) {
	t.frames = append(t.frames, frame{
		handler: call.handler, receiver: call.receiver, base: t.place(call.args),
		argc: int32(len(call.args)), pc: notEntered, isEntry: true,
	})
}

const notEntered = -1

func (t *Thread) top() *frame { return &t.frames[len(t.frames)-1] }

// place copies arguments above all that is in use, and gives their first slot.
func (t *Thread) place(args []Value) int32 {
	base := 0
	if len(t.frames) > 0 {
		f := t.top()
		base = int(f.base) + max(f.handler.slots, int(f.argc))
	}
	t.reserve(base + len(args))
	copy(t.slots[base:], args)
	return int32(base)
}

func (t *Thread) reserve(slots int) {
	if slots += code.Window; slots > len(t.slots) {
		t.slots = slices.Grow(t.slots, slots-len(t.slots))
		t.slots = t.slots[:cap(t.slots)]
	}
}

// enter readies the top frame, whose arguments are in place, for its first instruction.
func (m *Machine) enter(t *Thread) error {
	f := t.top()
	h := f.handler
	f.pc = 0
	if h.instrs == nil {
		if err := m.prepare(h); err != nil {
			return err
		}
	}
	if len(t.frames) > maxCalls || int(f.base)+h.slots > maxSlots {
		return fmt.Errorf("handlers call one another too deeply (the limit is %d calls)", maxCalls)
	}
	t.reserve(int(f.base) + h.slots)
	if f.receiver == nil {
		f.receiver = h.script.self
	}
	slots, given := t.slots[f.base:], int(f.argc)
	if f.ending != givesBackLocals && !f.keepsArguments && given > h.args {
		extra := slices.Clone(slots[h.args:given])
		f.extra, given = &extra, h.args
	}
	for i := given; i < h.variables; i++ {
		slots[i] = Value{}
	}
	return nil
}

// pop ends the top frame, and any tell that it left open.
func (m *Machine) pop(t *Thread) {
	for range t.top().tells {
		m.host.EndTell()
	}
	t.frames = t.frames[:len(t.frames)-1]
}

// unwind ends all frames down to and including the innermost entry.
func (m *Machine) unwind(t *Thread) {
	for isEntry := false; !isEntry; {
		isEntry = t.top().isEntry
		m.pop(t)
	}
}

// leave returns from the top frame, and reports whether that was an entry.
func (m *Machine) leave(t *Thread, v Value) bool {
	f := t.top() // which stays in memory
	m.pop(t)
	switch f.ending {
	case givesResult:
	case givesReceiver:
		v = f.receiver.Value()
	case disposesReceiver:
		f.receiver.dispose()
	case givesBackLocals:
		copy(t.slots[t.top().base:], t.slots[f.base:f.base+f.argc])
	}
	wantsValue := false
	if !f.isEntry {
		caller := t.top()
		site := &caller.handler.instrs[caller.pc-1]
		t.slots[caller.base+site.A].set(&v)
		wantsValue = site.Mode != 0
	}
	if !wantsValue && !v.isVoid() {
		m.result = v
	}
	return f.isEntry
}
