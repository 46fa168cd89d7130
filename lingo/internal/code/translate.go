package code

import (
	"errors"
	"fmt"

	"github.com/projectionist/projectionist/lingo/bytecode"
)

type translator struct {
	script    *bytecode.Script
	handler   *bytecode.Handler
	variables int32 // the slots of arguments and locals

	body  Body
	names map[string]int32
	err   *Error

	at        bytecode.Instruction
	count     int32 // of the instructions up to and including at
	statement int32 // the offset of the statement that has made no Instr yet, or -1

	stack      []entry
	settled    int // the positions below this are in place
	joined     int // the positions below this came by several paths
	labels     map[int]*label
	blockStart int // no jump lands after this instruction
}

// Translate verifies a handler of a script and pre-decodes it. A refusal is an *Error.
func Translate(script *bytecode.Script, handler *bytecode.Handler) (*Body, error) {
	instructions, err := bytecode.Decode(handler.Code)
	if bad := (*bytecode.DecodeError)(nil); errors.As(err, &bad) {
		return nil, &Error{Offset: bad.Offset, Reason: bad.Reason}
	}
	instructions = append(instructions, bytecode.Instruction{Offset: len(handler.Code), Op: bytecode.Exit})
	t := &translator{script: script, handler: handler, names: map[string]int32{}}
	t.variables = int32(len(handler.Args) + len(handler.Locals))
	t.body.Slots = int(t.variables) + 1
	t.findLabels(instructions)
	for _, in := range instructions {
		if t.err != nil {
			return nil, t.err
		}
		t.arrive(in)
		if t.count == 0 || t.endsStatement() {
			t.statement = int32(in.Offset)
		}
		t.at = in
		t.count++
		t.translate()
	}
	if t.err != nil {
		return nil, t.err
	}
	t.body.Quick = quicken(&t.body)
	return &t.body, nil
}

// endsStatement reports whether the last instruction leaves nothing for the next.
func (t *translator) endsStatement() bool {
	switch t.at.Op {
	case bytecode.Jump, bytecode.JumpBack, bytecode.JumpUnless, bytecode.Exit, bytecode.ExitMethod, bytecode.Pop,
		bytecode.SetLoose, bytecode.SetGlobal, bytecode.SetProperty, bytecode.SetArg, bytecode.SetLocal,
		bytecode.Put, bytecode.PutChunk, bytecode.DeleteChunk, bytecode.Hilite, bytecode.BeginTell, bytecode.EndTell,
		bytecode.SetNumbered, bytecode.SetThe, bytecode.SetTheOf:
		return true
	case bytecode.Call, bytecode.CallTold, bytecode.CallOwn, bytecode.CallVar:
		return t.body.Instrs[len(t.body.Instrs)-1].Mode == 0
	default:
		return false
	}
}

func (t *translator) fail(reason string) {
	if t.err == nil {
		t.err = &Error{Offset: t.at.Offset, Reason: reason}
	}
}

func (t *translator) emit(in Instr) {
	in.Cost = t.count
	t.body.Instrs = append(t.body.Instrs, in)
	t.body.Origins = append(t.body.Origins, Origin{Offset: int32(t.at.Offset), Count: t.count, Statement: t.statement})
	t.statement = -1
}

func (t *translator) intern(text string) int32 {
	index, ok := t.names[text]
	if !ok {
		index = int32(len(t.body.Names))
		t.names[text] = index
		t.body.Names = append(t.body.Names, text)
	}
	return index
}

// name resolves the operand in the script's table of names.
func (t *translator) name() int32 {
	if t.at.Operand >= len(t.script.Names) {
		t.fail(fmt.Sprintf("there is no name %d", t.at.Operand))
		return t.intern("")
	}
	return t.intern(t.script.Names[t.at.Operand])
}

// index undoes the stride of an operand, and checks it against the size of its table.
func (t *translator) index(operand, size int, what string) int32 {
	if operand < 0 || operand%bytecode.Stride != 0 || operand/bytecode.Stride >= size {
		t.fail(fmt.Sprintf("there is no %s at %d", what, operand))
		return 0
	}
	return int32(operand / bytecode.Stride)
}

func (t *translator) translate() {
	switch op, n := t.at.Op, t.at.Operand; op {
	case bytecode.Exit, bytecode.ExitMethod:
		t.emit(Instr{Op: Exit})
	case bytecode.PushZero, bytecode.PushInt:
		t.push(entry{form: integer, n: int32(n), zero: n == 0})
	case bytecode.PushConst:
		t.constant(t.index(n, len(t.script.Constants), "constant"))
	case bytecode.PushSymbol:
		t.produce(Instr{Op: LoadSymbol, B: t.name()})
	case bytecode.PushName:
		t.push(entry{form: name, n: t.name()})
	case bytecode.PackCommand, bytecode.PackValue:
		t.push(entry{form: pack, n: int32(n), wantsValue: op == bytecode.PackValue})
	case bytecode.Peek:
		t.peek(n)
	case bytecode.Pop:
		t.drop(n)

	case bytecode.GetLoose, bytecode.GetGlobal, bytecode.GetProperty, bytecode.GetArg, bytecode.GetLocal:
		t.get(t.operandVariable())
	case bytecode.SetLoose, bytecode.SetGlobal, bytecode.SetProperty, bytecode.SetArg, bytecode.SetLocal:
		t.set(t.operandVariable())
	case bytecode.Put, bytecode.PutChunk:
		t.put(bytecode.PutMode(n>>4), bytecode.VarKind(n&15), op == bytecode.PutChunk)
	case bytecode.DeleteChunk:
		t.deleteChunk(bytecode.VarKind(n))
	case bytecode.GetChunk:
		t.getChunk()
	case bytecode.Hilite:
		t.emit(Instr{Op: Hilite, A: t.popRun(chunkValues + 1)})

	case bytecode.Jump, bytecode.JumpBack, bytecode.JumpUnless:
		t.jump()
	case bytecode.Call, bytecode.CallTold, bytecode.CallOwn, bytecode.CallVar:
		t.call()
	case bytecode.MakeList, bytecode.MakeProps:
		t.list()
	case bytecode.BeginTell:
		t.emit(Instr{Op: Tell, A: t.popRun(1)})
	case bytecode.EndTell:
		t.emit(Instr{Op: EndTell})

	case bytecode.GetNumbered, bytecode.SetNumbered, bytecode.GetThe, bytecode.SetThe,
		bytecode.GetTheOf, bytecode.SetTheOf, bytecode.TheFunction:
		t.property()
	default:
		t.operator()
	}
}

func (t *translator) constant(index int32) {
	if t.err != nil {
		return
	}
	if c := t.script.Constants[index]; c.Kind == bytecode.IntegerConstant {
		t.push(entry{form: integer, n: c.Integer})
		return
	}
	t.produce(Instr{Op: LoadConst, B: index})
}

func (t *translator) peek(below int) {
	if below >= len(t.stack) {
		t.fail("the stack is empty")
		return
	}
	t.settle()
	t.produce(Instr{Op: Move, B: t.top() - 1 - int32(below)})
}

func (t *translator) list() {
	first, args := t.popPack()
	in := Instr{Op: MakeList, A: first, B: args.n}
	if t.at.Op == bytecode.MakeProps {
		in.Op = MakeProps
		if args.n%2 != 0 {
			t.fail("a property list has a key without a value")
		}
	}
	t.emit(in)
	t.push(entry{})
}
