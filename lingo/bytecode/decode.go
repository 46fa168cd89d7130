package bytecode

import "fmt"

const (
	firstWithOperand = 0x40
	wide             = 0x40 // added to an opcode for each doubling of its operand
	maxOperand       = 0xFFFF
)

// DecodeError tells where a handler's code stops making sense.
type DecodeError struct {
	Offset int
	Reason string
}

func (e *DecodeError) Error() string { return fmt.Sprintf("%s at offset %d", e.Reason, e.Offset) }

// Decode splits a handler's code into instructions. Jump operands stay distances
// from the jump's own offset. With an error come the instructions before it.
func Decode(code []byte) ([]Instruction, error) {
	out := make([]Instruction, 0, len(code)*2/3)
	for at := 0; at < len(code); {
		op, width := Op(code[at]), 0
		if op >= firstWithOperand {
			// C0 to FF are taken as a second spelling of 80 to BF.
			width = min(int(op/wide), 2)
			op = firstWithOperand + op%wide
		}
		if op.name() == "" {
			return out, &DecodeError{at, fmt.Sprintf("unknown opcode %02X", code[at])}
		}
		if at+width >= len(code) {
			return out, &DecodeError{at, fmt.Sprintf("the operand of %s is cut off", op)}
		}
		out = append(out, Instruction{at, op, operand(op, code[at+1:at+1+width])})
		at += 1 + width
	}
	return out, nil
}

func operand(op Op, b []byte) int {
	switch {
	case len(b) == 0:
		return 0
	case len(b) == 1 && op == PushInt:
		return int(int8(b[0]))
	case len(b) == 1:
		return int(b[0])
	case op == PushInt:
		return int(int8(b[0]))<<8 | int(b[1])
	}
	return int(b[0])<<8 | int(b[1])
}

// Target is the offset that a jump goes to; ok is false for any other instruction.
func (in Instruction) Target() (offset int, ok bool) {
	switch in.Op {
	case Jump, JumpUnless:
		return in.Offset + in.Operand, true
	case JumpBack:
		return in.Offset - in.Operand, true
	}
	return 0, false
}

// takesName reports whether the operand indexes the script's names.
func (op Op) takesName() bool {
	switch op {
	case PushSymbol, PushName, GetLoose, GetGlobal, GetProperty, SetLoose, SetGlobal, SetProperty,
		Call, GetThe, SetThe, GetTheOf, SetTheOf, CallTold, TheFunction:
		return true
	}
	return false
}

// String is the operation's name in a disassembly.
func (op Op) String() string {
	if name := op.name(); name != "" {
		return name
	}
	return fmt.Sprintf("op%02X", uint8(op))
}

func (op Op) name() string {
	if int(op) < len(opNames) {
		return opNames[op]
	}
	return ""
}

//nolint:gochecknoglobals // read-only table
var opNames = [...]string{
	Exit: "exit", ExitMethod: "exitMethod", PushZero: "pushZero", Mul: "mul",
	Add: "add", Sub: "sub", Div: "div", Mod: "mod",
	Negate: "negate", Join: "join", JoinSpaced: "joinSpaced", Less: "less",
	LessEqual: "lessEqual", NotEqual: "notEqual", Equal: "equal", Greater: "greater",
	GreaterEq: "greaterEq", And: "and", Or: "or", Not: "not",
	Contains: "contains", Starts: "starts", GetChunk: "getChunk", Hilite: "hilite",
	Intersects: "intersects", Within: "within", GetField: "getField", BeginTell: "beginTell",
	EndTell: "endTell", MakeList: "makeList", MakeProps: "makeProps", PushInt: "pushInt",
	PackCommand: "packCommand", PackValue: "packValue", PushConst: "pushConst", PushSymbol: "pushSymbol",
	PushName: "pushName", GetLoose: "getLoose", GetGlobal: "getGlobal", GetProperty: "getProperty",
	GetArg: "getArg", GetLocal: "getLocal", SetLoose: "setLoose", SetGlobal: "setGlobal",
	SetProperty: "setProperty", SetArg: "setArg", SetLocal: "setLocal", Jump: "jump",
	JumpBack: "jumpBack", JumpUnless: "jumpUnless", CallOwn: "callOwn", Call: "call",
	CallVar: "callVar", Put: "put", PutChunk: "putChunk", DeleteChunk: "deleteChunk",
	GetNumbered: "getNumbered", SetNumbered: "setNumbered", GetThe: "getThe", SetThe: "setThe",
	GetTheOf: "getTheOf", SetTheOf: "setTheOf", CallTold: "callTold", Peek: "peek",
	Pop: "pop", TheFunction: "theFunction",
}
