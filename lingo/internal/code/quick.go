package code

import (
	"math"
	"slices"

	"github.com/projectionist/projectionist/lingo/bytecode"
)

// Window is how many slots a Quick can name. A frame is given at least so many, which lets
// the compiler drop every bounds check from the machine's inner loop.
const Window = 256

// Quick is an instruction again, at the same index, in the form that the inner loop takes.
type Quick struct {
	Op      QuickOp
	A, B, C uint8 // slots; C holds the Outcomes of a branch against an integer
	N       int32 // an integer, or the index of a name, constant or handler; the Outcomes of other comparisons
	To      int32 // where a jump goes; a call's count of arguments
	Cost    int32
}

// QuickOp is an operation with a short cut for the usual kinds of value. The others are Slow.
type QuickOp uint8

// The operations, named after those that they stand for.
const (
	Slow QuickOp = iota
	QuickMove
	QuickLoadInt
	QuickLoadConst
	QuickLoadSymbol
	QuickGetGlobal
	QuickSetGlobal
	QuickGetProperty
	QuickSetProperty
	QuickAdd
	QuickSub
	QuickMul
	QuickDiv
	QuickMod
	QuickAddInt
	QuickMulInt
	QuickDivInt
	QuickModInt
	QuickCompare
	QuickAnd
	QuickOr
	QuickJump
	QuickLoop
	QuickJumpUnless
	QuickBranch
	QuickBranchInt
	QuickCall
	QuickCallOwn
	QuickReturn
	QuickExit
	QuickNegate
	QuickNot
	QuickGetTheOf
	QuickSetTheOf
	QuickChar
	// QuickCount is an AddInt to a variable together with the Loop that follows it: the end of "repeat with".
	QuickCount
	// QuickList is a Call on the list in B, with the key in C and the value in To. N has the ListWord above
	// a byte that says for how many more instructions it stands: it reads variables without their first being moved.
	QuickList
	// QuickFunction is a Call of the Function in B, unless a movie has a handler of its name.
	QuickFunction
)

// quicken gives the quick forms of a body's instructions.
func quicken(body *Body) []Quick {
	quick := make([]Quick, len(body.Instrs))
	for i, in := range body.Instrs {
		if body.Slots < Window {
			quick[i] = quickForm(in)
		}
		if q := &quick[i]; q.Op == QuickCall {
			if word := listWord(body.Names[q.N], q.To); word != 0 {
				*q = Quick{Op: QuickList, A: q.A, B: q.A, C: q.A + 1, To: int32(q.A) + 2, N: int32(word) << 8, Cost: q.Cost}
				takeMoves(body, quick, i)
			} else if f := function(body.Names[q.N]); f != 0 && q.To == 1 {
				q.Op, q.B = QuickFunction, uint8(f)
			}
		}
		if before := &quick[max(0, i-1)]; quick[i].Op == QuickLoop && before.Op == QuickAddInt && before.A == before.B {
			before.Op = QuickCount
		}
	}
	return quick
}

// takeMoves lets the Moves that only ready the arguments of the list word at i each stand for all that follows.
func takeMoves(body *Body, quick []Quick, i int) {
	fused := quick[i]
	for j := i - 1; j >= 0 && quick[j].Op == QuickMove && body.Origins[j].Count == body.Origins[i].Count && quick[j].A >= fused.A; j-- {
		switch from := quick[j].B; quick[j].A - fused.A {
		case 0:
			fused.B = from
		case 1:
			fused.C = from
		default:
			fused.To = int32(from)
		}
		fused.N++
		quick[j] = fused
	}
}

func quickForm(in Instr) Quick {
	q := Quick{A: uint8(in.A), B: uint8(in.B), C: uint8(in.C), Cost: in.Cost}
	switch in.Op {
	case Move, LoadInt, LoadConst, LoadSymbol, GetGlobal, SetGlobal, GetProperty, SetProperty, Add, Sub, Mul, Div, Mod:
		q.Op, q.N = QuickMove+QuickOp(in.Op-Move), in.B
	case AddInt:
		q.Op, q.N = QuickAddInt, in.C
	case SubInt:
		if in.C != math.MinInt32 {
			q.Op, q.N = QuickAddInt, -in.C
		}
	case MulInt:
		q.Op, q.N = QuickMulInt, in.C
	case DivInt, ModInt:
		if in.C > 0 {
			q.Op, q.N = QuickDivInt+QuickOp(in.Op-DivInt), in.C
		}
	case Compare, And, Or:
		q.Op, q.N = QuickCompare+QuickOp(in.Op-Compare), int32(in.Mode)
	case Jump, Loop, JumpUnless:
		q.Op, q.To, q.N = QuickJump+QuickOp(in.Op-Jump), in.A, in.B
	case Branch:
		q.Op, q.To, q.N = QuickBranch, in.A, int32(in.Mode)
	case BranchInt:
		q.Op, q.To, q.N, q.C = QuickBranchInt, in.A, in.C, in.Mode
	case Call, CallOwn:
		q.Op, q.N, q.To = QuickCall+QuickOp(in.Op-Call), in.C, in.B
	case Unary:
		q.Op = map[bytecode.Op]QuickOp{bytecode.Negate: QuickNegate, bytecode.Not: QuickNot}[bytecode.Op(in.Mode)]
	case GetTheOf, SetTheOf:
		q.Op, q.N = QuickGetTheOf+QuickOp(in.Op-GetTheOf), in.C
	case GetOneChunk:
		if in.Mode == 0 {
			q.Op = QuickChar
		}
	case Return:
		q.Op = QuickReturn
	case Exit:
		q.Op = QuickExit
	default:
	}
	return q
}

// ListWord is one of the commonest words for lists.
type ListWord uint8

// What such a word does.
const (
	Writes ListWord = 1 << iota
	ByIndex
	ByKey
	Counts
	Appends
)

// listWord gives the word that a call with some arguments is, or 0.
func listWord(name string, args int32) ListWord {
	type call struct {
		name string
		args int32
	}
	switch (call{bytecode.Fold(name), args}) {
	case call{"count", 1}:
		return Counts
	case call{"append", 2}, call{"add", 2}:
		return Appends
	case call{"getat", 2}:
		return ByIndex
	case call{"setat", 3}:
		return ByIndex | Writes
	case call{"getprop", 2}, call{"getaprop", 2}:
		return ByKey
	case call{"setprop", 3}, call{"setaprop", 3}:
		return ByKey | Writes
	}
	return 0
}

// Function is one of the commonest functions of one argument.
type Function uint8

// The functions.
const (
	Abs Function = iota + 1
	Float
	Sqrt
	Length
	CharToNum
	Integer
	VoidP
)

func function(name string) Function {
	return Function(slices.Index([]string{"abs", "float", "sqrt", "length", "chartonum", "integer", "voidp"}, bytecode.Fold(name)) + 1)
}
