package code

import "github.com/projectionist/projectionist/lingo/bytecode"

func (t *translator) operator() {
	switch op := t.at.Op; op {
	case bytecode.Add:
		t.arithmetic(Add)
	case bytecode.Sub:
		t.arithmetic(Sub)
	case bytecode.Mul:
		t.arithmetic(Mul)
	case bytecode.Div:
		t.arithmetic(Div)
	case bytecode.Mod:
		t.arithmetic(Mod)
	case bytecode.Less:
		t.binary(Compare, Less)
	case bytecode.LessEqual:
		t.binary(Compare, Less|Equal)
	case bytecode.NotEqual:
		t.binary(Compare, Less|Greater)
	case bytecode.Equal:
		t.binary(Compare, Equal)
	case bytecode.Greater:
		t.binary(Compare, Greater)
	case bytecode.GreaterEq:
		t.binary(Compare, Greater|Equal)
	case bytecode.And:
		t.binary(And, 0)
	case bytecode.Or:
		t.binary(Or, 0)
	case bytecode.Join, bytecode.JoinSpaced, bytecode.Contains, bytecode.Starts, bytecode.Intersects, bytecode.Within:
		t.binary(Binary, uint8(op))
	case bytecode.Negate, bytecode.Not, bytecode.GetField:
		t.produce(Instr{Op: Unary, Mode: uint8(op), B: t.popValue()})
	default:
		t.fail("unknown operation " + op.String())
	}
}

func (t *translator) arithmetic(op Op) {
	if n := len(t.stack); n > 0 && t.stack[n-1].form == integer {
		right := t.pop().n
		t.produce(Instr{Op: op + AddInt - Add, B: t.popValue(), C: right})
		return
	}
	// The order of a sum or product makes no difference, and "repeat with" counts by 1 + v.
	if n := len(t.stack); n > 1 && t.stack[n-2].form == integer && (op == Add || op == Mul) {
		right := t.popValue()
		t.produce(Instr{Op: op + AddInt - Add, B: right, C: t.pop().n})
		return
	}
	t.binary(op, 0)
}

// binary places the right operand last, where a following branch can fold it away.
func (t *translator) binary(op Op, mode uint8) {
	right := t.pop()
	left := t.popValue()
	t.produce(Instr{Op: op, Mode: mode, B: left, C: t.place(right, t.top()+1)})
}
