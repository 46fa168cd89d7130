// Package bytecode holds compiled Lingo as Director 4 movies carry it, from bytes and back.
//
// Names and strings are bytes in the movie's character set. Names compare without case.
package bytecode

// Context is all the scripts of one cast.
type Context struct {
	// Scripts is indexed by a member's script index less one. Free and damaged entries are nil.
	Scripts []*Script
}

// Flags says how a script was compiled.
type Flags uint32

// The flags of a script.
const (
	GlobalHandlers   Flags = 0x002 // a movie script
	UndeclaredGlobal Flags = 0x004
	IsFactory        Flags = 0x010
	DefinesFactories Flags = 0x100
	OldScoreScript   Flags = 0x600
)

// Script is one compiled script or factory.
type Script struct {
	Flags      Flags
	Names      []string // what name operands index; shared by the scripts of a context
	Handlers   []Handler
	Constants  []Constant
	Properties []string // for a factory, its instance variables, without the leading junk
	Globals    []string

	Factory   string    // its name, if this is a factory
	Factories []*Script // the factories that its text defines
}

// Handler is one handler, macro or method.
type Handler struct {
	Name    string // empty for loose code
	Code    []byte
	Args    []string // in a method, the first is the nameless receiver
	Locals  []string
	Globals []string

	Position int     // of its body in the source, in characters; often stale
	Line     int     // on which its body starts, counted from 0
	Lines    []uint8 // the bytes of code that each line made
}

// ConstantKind is the type of a constant.
type ConstantKind uint8

// The kinds of constant, numbered as in the file.
const (
	StringConstant  ConstantKind = 1
	IntegerConstant ConstantKind = 4
	FloatConstant   ConstantKind = 9
)

// Constant is a literal too large for an operand.
type Constant struct {
	Kind    ConstantKind
	String  string
	Integer int32
	Float   float64
}
