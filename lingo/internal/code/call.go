package code

import (
	"fmt"
	"strings"

	"github.com/projectionist/projectionist/lingo/bytecode"
)

func (t *translator) call() {
	switch t.at.Op {
	case bytecode.CallVar:
		t.callVariable()
	case bytecode.CallOwn:
		if t.at.Operand >= len(t.script.Handlers) {
			t.fail(fmt.Sprintf("there is no handler %d", t.at.Operand))
		}
		t.emitCall(CallOwn, int32(t.at.Operand))
	default:
		callee := t.name()
		if n := len(t.stack); n > 0 && t.stack[n-1] == (entry{form: pack, n: 1}) && strings.EqualFold(t.body.Names[callee], "return") {
			t.drop(1)
			t.emit(Instr{Op: Return, A: t.popValue()})
			return
		}
		t.emitCall(Call, callee)
	}
}

func (t *translator) emitCall(op Op, callee int32) {
	first, args := t.popPack()
	t.finishCall(Instr{Op: op, A: first, B: args.n, C: callee}, args)
}

func (t *translator) finishCall(in Instr, args entry) {
	if args.wantsValue {
		in.Mode = 1
		t.push(entry{})
	}
	t.emit(in)
}

func (t *translator) callVariable() {
	v := t.popVariable(bytecode.VarKind(t.at.Operand))
	if t.err != nil {
		return
	}
	callee := v.n
	if v.inSlot() {
		callee = t.intern(VariableName(t.handler, int(v.n)))
	}
	t.get(v)
	from := t.popValue()
	home := t.top()
	first, args := t.popPack()
	if from != home {
		t.emit(Instr{Op: Move, A: home, B: from})
	}
	t.emit(Instr{Op: BareName, Mode: 1, A: first, B: args.n, C: callee})
	t.finishCall(Instr{Op: CallVar, A: first, B: args.n, C: callee}, args)
}

// VariableName names the argument or local in a slot.
func VariableName(h *bytecode.Handler, slot int) string {
	if slot < len(h.Args) {
		return h.Args[slot]
	}
	return h.Locals[slot-len(h.Args)]
}
