package code

import (
	"fmt"

	"github.com/projectionist/projectionist/lingo/bytecode"
)

// chunkValues is how many stack values make a chunk expression.
const chunkValues = 8

// variable is a slot, or the name of a global or property.
type variable struct {
	kind bytecode.VarKind
	n    int32
}

func (v variable) inSlot() bool { return v.kind == bytecode.VarArg || v.kind == bytecode.VarLocal }

func (t *translator) arg(operand int) variable {
	return variable{bytecode.VarArg, t.index(operand, len(t.handler.Args), "argument")}
}

func (t *translator) local(operand int) variable {
	return variable{bytecode.VarLocal, int32(len(t.handler.Args)) + t.index(operand, len(t.handler.Locals), "local")}
}

func (t *translator) operandVariable() variable {
	switch t.at.Op {
	case bytecode.GetArg, bytecode.SetArg:
		return t.arg(t.at.Operand)
	case bytecode.GetLocal, bytecode.SetLocal:
		return t.local(t.at.Operand)
	case bytecode.GetProperty, bytecode.SetProperty:
		return variable{bytecode.VarProperty, t.name()}
	default:
		return variable{bytecode.VarGlobal, t.name()}
	}
}

// popVariable takes a reference from the stack.
func (t *translator) popVariable(kind bytecode.VarKind) variable {
	switch kind {
	case bytecode.VarArg:
		return t.arg(t.popInteger())
	case bytecode.VarLocal:
		return t.local(t.popInteger())
	case bytecode.VarName, bytecode.VarGlobal, bytecode.VarProperty:
		if e := t.pop(); e.form == name {
			return variable{kind, e.n}
		}
		t.fail("a variable's name is needed")
	default:
		t.fail(fmt.Sprintf("there is no kind of variable %d", kind))
	}
	return variable{}
}

func (t *translator) get(v variable) {
	switch {
	case v.inSlot():
		t.push(entry{form: inVariable, n: v.n})
	case v.kind == bytecode.VarProperty:
		t.produce(Instr{Op: GetProperty, B: v.n})
	default:
		t.produce(Instr{Op: GetGlobal, B: v.n})
	}
}

func (t *translator) set(v variable) {
	switch {
	case v.kind == bytecode.VarProperty:
		t.emit(Instr{Op: SetProperty, A: t.popValue(), B: v.n})
	case !v.inSlot():
		t.emit(Instr{Op: SetGlobal, A: t.popValue(), B: v.n})
	case t.producer() != nil:
		t.producer().A = v.n
		t.drop(1)
	default:
		value := t.pop()
		t.settle() // older reads of the variable must not see the new value
		if value.form == integer {
			t.emit(Instr{Op: LoadInt, A: v.n, B: value.n})
		} else {
			t.emit(Instr{Op: Move, A: v.n, B: t.place(value, t.top())})
		}
	}
}

func (t *translator) put(mode bytecode.PutMode, kind bytecode.VarKind, inChunk bool) {
	if mode < bytecode.Into || mode > bytecode.Before {
		t.fail(fmt.Sprintf("there is no mode of put %d", mode))
	}
	switch {
	case kind == bytecode.VarField && inChunk:
		t.emit(Instr{Op: PutField, Mode: uint8(mode), A: t.popRun(chunkValues + 2)})
		return
	case kind == bytecode.VarField:
		t.emit(Instr{Op: PutWhole, Mode: uint8(mode), A: t.popRun(2)})
		return
	}
	v := t.popVariable(kind)
	switch {
	case inChunk:
		t.get(v)
		t.emit(Instr{Op: Put, Mode: uint8(mode), A: t.popRun(chunkValues + 2)})
		t.push(entry{})
	case mode != bytecode.Into:
		t.get(v)
		t.binary(Binary, uint8(bytecode.Join))
		if join := &t.body.Instrs[len(t.body.Instrs)-1]; mode == bytecode.After {
			join.B, join.C = join.C, join.B
		}
	}
	t.set(v)
}

func (t *translator) deleteChunk(kind bytecode.VarKind) {
	if kind == bytecode.VarField {
		t.emit(Instr{Op: DeleteField, A: t.popRun(chunkValues + 1)})
		return
	}
	v := t.popVariable(kind)
	t.get(v)
	t.emit(Instr{Op: Delete, A: t.popRun(chunkValues + 1)})
	t.push(entry{})
	t.set(v)
}

func (t *translator) getChunk() {
	first := len(t.stack) - chunkValues - 1
	used, only := 0, 0
	for i := 0; first >= t.joined && i < chunkValues; i++ {
		if !t.stack[first+i].zero {
			used, only = used+1, i
		}
	}
	if used != 1 || only%2 != 0 {
		t.emit(Instr{Op: GetChunk, A: t.popRun(chunkValues + 1)})
		t.push(entry{})
		return
	}
	index := t.place(t.stack[first+only], t.slot(first+only))
	text := t.popValue()
	t.drop(chunkValues)
	t.produce(Instr{Op: GetOneChunk, Mode: uint8(only / 2), B: index, C: text})
}
