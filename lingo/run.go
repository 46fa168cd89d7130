package lingo

import "github.com/projectionist/projectionist/lingo/internal/code"

// Status says why Run came back.
type Status uint8

// The reasons.
const (
	Ended     Status = iota // the innermost handler that the host began is over
	Suspended               // by a command
	OutOfFuel
)

// Run goes on with a thread for about as many bytecode instructions as fuel says: it looks
// at the fuel only at calls and backward jumps. It gives how many it ran. An error is an
// *Error; it has ended the innermost handler that the host began, and all that it called.
func (m *Machine) Run(t *Thread, fuel int64) (Status, int64, error) {
	m.thread, m.fuel, m.signal = t, fuel, signalNone
	status, err := m.drive(t)
	m.thread = nil
	return status, fuel - m.fuel, err
}

// drive does what execute leaves to it: all that changes the frames, apart from plain calls.
func (m *Machine) drive(t *Thread) (Status, error) {
	for {
		var v Value
		if t.top().pc == notEntered {
			m.fail(m.enter(t))
		}
		if m.signal == signalNone {
			if m.fuel <= 0 {
				return OutOfFuel, nil
			}
			v = m.execute(t)
		}
		raised := m.signal
		m.signal = signalNone
		switch raised {
		case signalCall:
			call := m.next
			t.frames = append(t.frames, frame{
				handler: call.handler, receiver: call.receiver, base: t.place(call.args),
				argc: int32(len(call.args)), pc: notEntered, ending: call.ending,
			})
		case signalReturn:
			if m.leave(t, v) {
				return Ended, nil
			}
		case signalAbort:
			m.unwind(t)
			return Ended, nil
		case signalFault:
			err := t.explain(m.fault)
			m.unwind(t)
			return Ended, err
		case signalSuspend:
			return Suspended, nil
		case signalNone:
		}
	}
}

// execute runs instructions until there is a signal or no fuel. With signalReturn it gives the result.
// Its fuel is kept as sprint keeps it.
func (m *Machine) execute(t *Thread) Value {
	f := t.top()
	pc, fuel := int(f.pc), m.fuel+int64(f.count)
	for {
		if m.debugger == nil && !m.watching {
			m.fuel = fuel
			pc = m.sprint(pc)
			f, fuel = t.top(), m.fuel
		} else if !m.watching && !m.stop(t, pc) {
			m.signal = signalSuspend
			return Value{}
		}
		h := f.handler
		in := &h.instrs[pc]
		pc++
		switch in.Op {
		case code.Call, code.CallOwn:
			f.pc, f.count, m.fuel = int32(pc), in.Cost, fuel-int64(in.Cost)
			if m.call(t, f, in); m.signal != signalNone || m.fuel <= 0 {
				return t.slots[f.base+in.A]
			}
		case code.Return, code.Exit:
			var v Value
			if in.Op == code.Return {
				v = t.slots[f.base+in.A]
			}
			if m.fuel = fuel - int64(in.Cost); f.isEntry {
				m.signal = signalReturn
				return v
			}
			m.leave(t, v)
		case code.Loop:
			if pc, fuel = int(in.A), fuel+int64(in.Cost); fuel > int64(in.B) {
				continue
			}
			f.pc, f.count, m.fuel = in.A, in.B, fuel-int64(in.B)
			return Value{}
		default:
			count, slots := h.origins[pc-1].Count, t.slots[f.base:]
			f.pc, f.count, m.fuel = int32(pc), count, fuel-int64(count)
			jumps := m.operate(f, in, slots)
			switch {
			case m.signal == signalReturn:
				return slots[in.A]
			case m.signal != signalNone, in.Op == code.CallVar && m.fuel <= 0:
				return Value{}
			case jumps:
				pc, fuel = int(in.A), fuel+int64(in.Cost)
			}
			continue
		}
		f = t.top()
		pc, fuel = int(f.pc), m.fuel+int64(f.count)
	}
}
