// Package syntax parses the Lingo of Director 2, 3 and 4 into trees.
//
// Lingo reserves few words, so the parser decides by context. It knows nothing of
// variables: what a name stands for is left to the compiler.
package syntax

import "github.com/projectionist/projectionist/lingo/bytecode"

// Script is a whole text, or one factory in it.
type Script struct {
	Factory    string // its name, if this is a factory
	Loose      Handler
	Handlers   []Handler
	Properties []string
	Globals    []string
	Factories  []*Script
}

// Handler is a handler, a macro, a method or the loose statements of a script.
type Handler struct {
	Name     string
	Params   []string
	Globals  []string
	Body     []Statement
	Position int // where the heading ends in the source
	// The body lies between these lines, which count from 1.
	HeadLine, EndLine int
}

// Statement is an action and the line on which it starts.
type Statement struct {
	Line   int
	Action Action
}

// Action is one kind of statement.
type Action interface{ action() }

type (
	// Set is "set target to value".
	Set struct{ Target, Value Expr }
	// Put is "put value into target", or after or before it.
	Put struct {
		Value, Target Expr
		Mode          bytecode.PutMode
	}
	// Delete is "delete chunk".
	Delete struct{ Target Expr }
	// Hilite is "hilite chunk".
	Hilite struct{ Target Expr }
	// If holds the branches of "if", "else if" and "else".
	If struct{ Branches []Branch }
	// While is "repeat while".
	While struct {
		Condition Expr
		Block
	}
	// Count is "repeat with v = from to limit".
	Count struct {
		Variable    Name
		From, Limit Expr
		Down        bool
		Block
	}
	// Each is "repeat with v in list".
	Each struct {
		Variable Name
		List     Expr
		Block
	}
	// Tell is "tell window".
	Tell struct {
		Window Expr
		Block
	}
	// Exit is "exit".
	Exit struct{}
	// ExitRepeat is "exit repeat".
	ExitRepeat struct{}
	// NextRepeat is "next repeat".
	NextRepeat struct{}
)

// Branch is one arm of an If. That of a plain "else" has no condition.
type Branch struct {
	Line      int
	Condition Expr
	Body      []Statement
}

// Block is the statements up to an "end".
type Block struct {
	Body    []Statement
	EndLine int
}

// Expr is one kind of expression.
type Expr interface{ expr() }

type (
	// Integer is a whole number.
	Integer int32
	// Float is a number with a point or an exponent, or too large for an Integer.
	Float float64
	// String is text in quotes, or a constant such as RETURN.
	String string
	// Symbol is "#name".
	Symbol string
	// Name is a lone identifier.
	Name string
	// Group is an expression in parentheses.
	Group struct{ Inner Expr }
	// Unary is "-" or "not".
	Unary struct {
		Op      bytecode.Op
		Operand Expr
	}
	// Chain applies its terms from left to right. It is flat so that a long sum is no deep tree.
	Chain struct {
		First Expr
		Terms []Term
	}
	// Call is a command or a function.
	Call struct {
		Name string
		Args []Expr
	}
	// List is in brackets. The items of a property list are key, value, key, value…
	List struct {
		Items []Expr
		Keyed bool
	}
	// Ref is a word such as "cast" or "sprite" with the number or name that follows it.
	Ref struct {
		Kind RefKind
		ID   Expr
		Menu Expr // of a MenuItem
	}
	// Chunk is "word first to last of text". Last may be nil; First is nil for "the last word".
	Chunk struct {
		Unit            Unit
		First, Last, Of Expr
	}
	// ChunkCount is "the number of words in text".
	ChunkCount struct {
		Unit Unit
		Of   Expr
	}
	// The is a property. Of is nil for those of the movie and the system.
	The struct {
		Name string
		Of   Expr
	}
)

// Term is an operator and its right operand.
type Term struct {
	Op      bytecode.Op
	Operand Expr
}

// RefKind is the word that starts a Ref, in lower case.
type RefKind string

// The kinds of Ref.
const (
	Cast      RefKind = "cast"
	Field     RefKind = "field"
	ScriptRef RefKind = "script"
	Window    RefKind = "window"
	Sprite    RefKind = "sprite"
	Sound     RefKind = "sound"
	Menu      RefKind = "menu"
	MenuItem  RefKind = "menuitem"
)

// Unit is a kind of chunk.
type Unit int

// The units, from the smallest.
const (
	Char Unit = iota
	Word
	Item
	Line
)

func (Set) action()        {}
func (Put) action()        {}
func (Delete) action()     {}
func (Hilite) action()     {}
func (If) action()         {}
func (While) action()      {}
func (Count) action()      {}
func (Each) action()       {}
func (Tell) action()       {}
func (Exit) action()       {}
func (ExitRepeat) action() {}
func (NextRepeat) action() {}
func (Call) action()       {}

func (Integer) expr()    {}
func (Float) expr()      {}
func (String) expr()     {}
func (Symbol) expr()     {}
func (Name) expr()       {}
func (Group) expr()      {}
func (Unary) expr()      {}
func (Chain) expr()      {}
func (Call) expr()       {}
func (List) expr()       {}
func (Ref) expr()        {}
func (Chunk) expr()      {}
func (ChunkCount) expr() {}
func (The) expr()        {}
