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
//
// While it runs, fuel is the true fuel plus the count of bytecode instructions before pc.
// Straight code therefore costs nothing to account for, and a jump one addition.
func (m *Machine) execute(t *Thread) Value {
load:
	f := t.top()
	h := f.handler
	instrs, slots, pc := h.instrs, t.slots[f.base:], f.pc
	fuel := m.fuel + int64(f.count)
	for {
		in := &instrs[pc]
		pc++
		switch in.Op {
		case code.Move:
			slots[in.A] = slots[in.B]
			continue
		case code.LoadInt:
			slots[in.A] = integer(in.B)
			continue
		case code.LoadConst:
			slots[in.A] = h.script.constants[in.B]
			continue
		case code.LoadSymbol:
			slots[in.A] = h.names[in.B].Value()
			continue
		case code.GetGlobal:
			slots[in.A] = h.names[in.B].global
			continue
		case code.SetGlobal:
			h.names[in.B].global = slots[in.A]
			continue

		case code.Add:
			if a, b := &slots[in.B], &slots[in.C]; a.isInteger() && b.isInteger() {
				slots[in.A] = integer(a.int32() + b.int32())
				continue
			} else if a.isFloat() && b.isFloat() {
				slots[in.A] = Float(a.float() + b.float())
				continue
			}
		case code.Sub:
			if a, b := &slots[in.B], &slots[in.C]; a.isInteger() && b.isInteger() {
				slots[in.A] = integer(a.int32() - b.int32())
				continue
			} else if a.isFloat() && b.isFloat() {
				slots[in.A] = Float(a.float() - b.float())
				continue
			}
		case code.Mul:
			if a, b := &slots[in.B], &slots[in.C]; a.isInteger() && b.isInteger() {
				slots[in.A] = integer(a.int32() * b.int32())
				continue
			} else if a.isFloat() && b.isFloat() {
				slots[in.A] = Float(float64(a.float() * b.float()))
				continue
			}
		case code.AddInt:
			if a := &slots[in.B]; a.isInteger() {
				slots[in.A] = integer(a.int32() + in.C)
				continue
			}
		case code.SubInt:
			if a := &slots[in.B]; a.isInteger() {
				slots[in.A] = integer(a.int32() - in.C)
				continue
			}
		case code.MulInt:
			if a := &slots[in.B]; a.isInteger() {
				slots[in.A] = integer(a.int32() * in.C)
				continue
			}
		case code.DivInt:
			if a := &slots[in.B]; a.isInteger() && in.C > 0 {
				slots[in.A] = integer(a.int32() / in.C)
				continue
			}
		case code.ModInt:
			if a := &slots[in.B]; a.isInteger() && in.C > 0 {
				slots[in.A] = integer(a.int32() % in.C)
				continue
			}
		case code.Compare:
			if a, b := &slots[in.B], &slots[in.C]; a.isInteger() && b.isInteger() {
				slots[in.A] = Bool(outcome(a.int32(), b.int32())&in.Mode != 0)
				continue
			} else if a.isFloat() && b.isFloat() {
				slots[in.A] = Bool(outcome(a.float(), b.float())&in.Mode != 0)
				continue
			}
		case code.And:
			if a, b := &slots[in.B], &slots[in.C]; a.isInteger() && b.isInteger() {
				slots[in.A] = Bool(a.int32() != 0 && b.int32() != 0)
				continue
			}

		case code.Jump:
			pc, fuel = in.A, fuel+int64(in.Cost)
			continue
		case code.Loop:
			if pc, fuel = in.A, fuel+int64(in.Cost); fuel > int64(in.B) {
				continue
			}
			f.pc, f.count, m.fuel = pc, in.B, fuel-int64(in.B)
			return Value{}
		case code.JumpUnless:
			if a := &slots[in.B]; a.isInteger() {
				if a.int32() == 0 {
					pc, fuel = in.A, fuel+int64(in.Cost)
				}
				continue
			}
		case code.Branch:
			if a, b := &slots[in.B], &slots[in.C]; a.isInteger() && b.isInteger() {
				if outcome(a.int32(), b.int32())&in.Mode == 0 {
					pc, fuel = in.A, fuel+int64(in.Cost)
				}
				continue
			}
		case code.BranchInt:
			if a := &slots[in.B]; a.isInteger() {
				if outcome(a.int32(), in.C)&in.Mode == 0 {
					pc, fuel = in.A, fuel+int64(in.Cost)
				}
				continue
			}

		case code.Call, code.CallOwn:
			f.pc, f.count, m.fuel = pc, in.Cost, fuel-int64(in.Cost)
			called := m.call(t, f, in, slots[in.A:in.A+in.B])
			if m.signal != signalNone || m.fuel <= 0 {
				return slots[in.A]
			}
			if called {
				goto load
			}
			fuel = m.fuel + int64(in.Cost)
			continue
		case code.Return, code.Exit:
			var v Value
			if in.Op == code.Return {
				v = slots[in.A]
			}
			m.fuel = fuel - int64(in.Cost)
			if f.isEntry {
				m.signal = signalReturn
				return v
			}
			m.leave(t, v)
			goto load
		default:
		}

		count := h.origins[pc-1].Count
		f.pc, f.count, m.fuel = pc, count, fuel-int64(count)
		jumps := m.operate(f, in, slots)
		switch {
		case m.signal == signalReturn:
			return slots[in.A]
		case m.signal != signalNone, in.Op == code.CallVar && m.fuel <= 0:
			return Value{}
		case jumps:
			pc, fuel = in.A, fuel+int64(in.Cost)
		}
	}
}
