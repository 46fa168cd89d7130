package lingo

import (
	"slices"

	"github.com/projectionist/projectionist/lingo/bytecode"
	"github.com/projectionist/projectionist/lingo/internal/code"
)

// operate performs, for values of any kind, what sprint has no short cut for.
// It reports whether a conditional jump is taken.
func (m *Machine) operate(f *frame, in *code.Instr, slots []Value) bool {
	switch in.Op {
	case code.Move:
		slots[in.A] = slots[in.B]
	case code.LoadInt:
		slots[in.A] = integer(in.B)
	case code.LoadConst:
		slots[in.A] = f.handler.script.constants[in.B]
	case code.LoadSymbol:
		slots[in.A] = f.handler.names[in.B].Value()
	case code.GetGlobal:
		slots[in.A] = f.handler.names[in.B].global
	case code.SetGlobal:
		f.handler.names[in.B].global = slots[in.A]

	case code.Jump:
		return true
	case code.JumpUnless:
		return m.Int(slots[in.B]) == 0
	case code.Branch:
		return !m.holds(in.Mode, slots[in.B], slots[in.C])
	case code.BranchInt:
		return !m.holds(in.Mode, slots[in.B], integer(in.C))

	case code.GetProperty:
		slots[in.A] = m.getProperty(f.receiver, f.handler.names[in.B])
	case code.SetProperty:
		m.setProperty(f.receiver, f.handler.names[in.B], slots[in.A])
	case code.Add, code.Sub, code.Mul, code.Div, code.Mod:
		slots[in.A] = m.arithmetic(in.Op, slots[in.B], slots[in.C])
	case code.AddInt, code.SubInt, code.MulInt, code.DivInt, code.ModInt:
		slots[in.A] = m.arithmetic(in.Op-code.AddInt+code.Add, slots[in.B], integer(in.C))
	case code.Compare:
		slots[in.A] = Bool(m.holds(in.Mode, slots[in.B], slots[in.C]))
	case code.And:
		slots[in.A] = Bool(m.Int(slots[in.B]) != 0 && m.Int(slots[in.C]) != 0)
	case code.Or:
		slots[in.A] = Bool(m.Int(slots[in.B]) != 0 || m.Int(slots[in.C]) != 0)
	case code.Binary:
		slots[in.A] = m.binary(bytecode.Op(in.Mode), slots[in.B], slots[in.C])
	case code.Unary:
		slots[in.A] = m.unary(bytecode.Op(in.Mode), slots[in.B])

	case code.BareName:
		m.bareName(f, in, slots)
	case code.CallVar:
		slots[in.A] = m.callVariable(f, in, slots)
	case code.MakeList:
		m.Charge(headerBytes + valueBytes*int(in.B))
		slots[in.A] = NewList(slices.Clone(slots[in.A : in.A+in.B])...).Value()
	case code.MakeProps:
		m.Charge(headerBytes + valueBytes*int(in.B))
		l := &List{kind: propList}
		for i := in.A; i < in.A+in.B; i += 2 {
			l.keys, l.values = append(l.keys, slots[i]), append(l.values, slots[i+1])
		}
		slots[in.A] = l.Value()

	case code.GetThe, code.SetThe, code.GetTheOf, code.SetTheOf:
		m.operateOnProperty(in, f.handler.names[in.C], slots[in.A:])
	case code.Tell:
		m.tell(f, slots[in.A])
	case code.EndTell:
		if f.tells > 0 {
			f.tells--
			m.host.EndTell()
		}
	default:
		m.operateOnChunk(in, slots)
	}
	return false
}

func (m *Machine) binary(op bytecode.Op, a, b Value) Value {
	switch op {
	case bytecode.Join:
		return m.join(a, "", b)
	case bytecode.JoinSpaced:
		return m.join(a, " ", b)
	case bytecode.Contains:
		return Bool(m.collate.Index(m.Text(a), m.Text(b)) >= 0)
	case bytecode.Starts:
		whole, part := m.Text(a), m.Text(b)
		return Bool(len(part) <= len(whole) && m.collate.Equal(whole[:len(part)], part))
	case bytecode.Intersects:
		return Bool(m.host.Intersects(m.Int(a), m.Int(b)))
	default:
		return Bool(m.host.Within(m.Int(a), m.Int(b)))
	}
}

func (m *Machine) unary(op bytecode.Op, v Value) Value {
	switch op {
	case bytecode.Negate:
		return m.arithmetic(code.Sub, integer(0), v)
	case bytecode.Not:
		return Bool(v.isVoid() || v == integer(0))
	default:
		return String(m.fieldText(v))
	}
}

func (m *Machine) tell(f *frame, window Value) {
	if f.tells == maxTells {
		m.failf("tell is nested more than %d deep", maxTells)
		return
	}
	if err := m.host.Tell(window); err != nil {
		m.fail(err)
		return
	}
	f.tells++
}
