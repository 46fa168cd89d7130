// Package code verifies a handler's bytecode and pre-decodes it for the machine.
//
// The depth of Director's stack is known at every instruction, so each stack position
// becomes a numbered slot after the handler's arguments and locals. Pushes of variables
// and small integers then fold into the instruction that uses them. At every call and
// jump, the only places where a handler can stop, the slots hold just what the stack would.
package code

import (
	"fmt"

	"github.com/projectionist/projectionist/lingo/vocab"
)

// Op is a pre-decoded operation. In the comments A, B and C are slots unless marked.
type Op uint8

// The operations.
const (
	Move        Op = iota // A ← B
	LoadInt               // A ← the integer B
	LoadConst             // A ← constant B
	LoadSymbol            // A ← name B
	GetGlobal             // A ← the global named B
	SetGlobal             // the global named B ← A
	GetProperty           // A ← the receiver's property named B
	SetProperty           // the receiver's property named B ← A

	Add // A ← B + C, and so on
	Sub
	Mul
	Div
	Mod
	AddInt // the same with the integer C
	SubInt
	MulInt
	DivInt
	ModInt
	Compare // A ← B against C gives one of the outcomes in Mode
	And
	Or
	Binary // A ← the bytecode operation Mode of B and C
	Unary  // A ← the bytecode operation Mode of B

	Jump       // to instruction A
	Loop       // back to instruction A, which has B instructions of bytecode before it
	JumpUnless // to A unless B
	Branch     // to A unless B against C gives one of the outcomes in Mode
	BranchInt  // the same with the integer C

	Call     // name C with the B arguments from A; the result goes to A if Mode is 1
	CallOwn  // the same for handler C of this script
	BareName // settle what the first argument of the next CallVar stands for
	CallVar  // as Call, through the variable whose value is at A+B+1
	Return   // with A
	Exit

	MakeList  // A ← the B values from A
	MakeProps // the same, as keys and values

	GetChunk    // A ← the chunk at A… of A+8
	GetOneChunk // A ← chunk number B, of unit Mode, of C
	LastChunk   // A ← the last of unit Mode in A
	CountChunks // A ← the number of unit Mode in A
	Put         // A ← A put, by Mode, into the chunk at A+1… of A+9
	Delete      // A ← A+8 without the chunk at A…
	PutField    // as Put, in the field A+9
	PutWhole    // A put, by Mode, into all of the field A+1
	DeleteField // as Delete, in the field A+8
	Hilite      // the chunk at A… of the field A+8

	GetThe   // A ← the property named C of Owner, whose target is the B values from A
	SetThe   // that property ← A+B
	GetTheOf // A ← the property named C of A
	SetTheOf // that property ← A+1
	Tell     // window A
	EndTell
)

// Outcomes is a set of results of a comparison.
type Outcomes = uint8

// The outcomes.
const (
	Less Outcomes = 1 << iota
	Equal
	Greater
)

// Instr is one pre-decoded instruction.
type Instr struct {
	Op      Op
	Mode    uint8
	Owner   vocab.Owner
	A, B, C int32
	// Cost keeps time by the original instructions. In a jump it is how many of them are
	// passed over, negative going back; in all others, how many lie up to its own end.
	Cost int32
}

// Origin ties an Instr to the bytecode instruction that completed it.
type Origin struct {
	Offset int32
	Count  int32 // of the instructions up to and including it
	// Statement is the offset of the statement that this Instr begins, or -1.
	Statement int32
}

// Body is a verified handler.
type Body struct {
	Instrs  []Instr
	Quick   []Quick
	Origins []Origin
	Names   []string
	Slots   int
}

// Error says where and why bytecode was refused.
type Error struct {
	Offset int
	Reason string
}

func (e *Error) Error() string {
	return fmt.Sprintf("bad bytecode at offset %d: %s", e.Offset, e.Reason)
}
