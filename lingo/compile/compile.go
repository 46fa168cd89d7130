// Package compile turns the Lingo of Director 2, 3 and 4 into the bytecode that Director 4 movies carry.
//
// A source is bytes in the movie's character set, with any kind of line end. It may be
// 1 MiB long, and blocks and expressions may be nested 200 deep.
package compile

import (
	"fmt"
	"slices"

	"github.com/projectionist/projectionist/lingo/bytecode"
	"github.com/projectionist/projectionist/lingo/internal/syntax"
)

// Options says what kind of text a source is.
type Options struct {
	// Movie marks a movie script, whose handlers are global.
	Movie bool
	// Cast marks the script of a member that is not itself a script. Its handlers have
	// locals even in outdated Lingo, where those of a score script have none.
	Cast bool
	// Outdated allows Director 3's Lingo, as does a Version below 4: A11 is a cast
	// number, and the variables of score scripts and loose statements are global.
	Outdated bool
	// Version is the Director that the source was written for; 0 means 4. Below 4,
	// a missing or stray "end if" and an unclosed string are forgiven.
	Version int
	// TextMember marks the text of a member that holds macros and factories.
	// They are global, and the text around them is ignored.
	TextMember bool
}

func (o Options) early() bool { return o.Version != 0 && o.Version < 4 }

func (o Options) outdated() bool { return o.Outdated || o.early() }

func (o Options) dialect() syntax.Dialect {
	return syntax.Dialect{Lax: o.early(), TextMember: o.TextMember}
}

// Scope is the variables that text compiled within a running handler can see.
type Scope struct {
	Locals, Properties, Globals []string

	Method           bool // "me" is the receiver
	UndeclaredGlobal bool // other names are globals, not new locals
}

// Error is a mistake in a source.
type Error struct {
	Line       int // from 1
	Message    string
	Incomplete bool // the source ended inside a block, so more lines could mend it
}

func (e *Error) Error() string { return fmt.Sprintf("line %d: %s", e.Line, e.Message) }

// Script compiles the text of a script. Statements outside any handler become a first
// handler with an empty name. With an error, which is an *Error for the first mistake,
// comes a script of the handlers that have none.
func Script(source string, options Options) (*bytecode.Script, error) {
	tree, mistake := syntax.ParseScript(source, options.dialect())
	c := &compiler{options: options, err: (*Error)(mistake)}
	script := c.script(tree, tree.Globals)
	for _, factory := range tree.Factories {
		script.Flags |= bytecode.DefinesFactories
		script.Factories = append(script.Factories, c.script(factory, tree.Globals))
	}
	return c.finish(script)
}

// Statements compiles the text of "do" or of the Message window, as one handler with
// an empty name whose locals begin with the scope's.
func Statements(source string, scope Scope, options Options) (*bytecode.Script, error) {
	tree, mistake := syntax.ParseStatements(source, options.dialect())
	if mistake != nil {
		return nil, (*Error)(mistake)
	}
	scope.Properties = slices.Concat(scope.Properties, tree.Properties)
	return snippet(&tree.Loose, scope, options)
}

// Expression compiles the text of "value", as a handler like that of Statements.
// It returns the longest expression that the source starts with.
func Expression(source string, scope Scope, options Options) (*bytecode.Script, error) {
	e, mistake := syntax.ParseExpression(source, options.dialect())
	if mistake != nil {
		return nil, (*Error)(mistake)
	}
	result := syntax.Statement{Line: 1, Action: syntax.Call{Name: "return", Args: []syntax.Expr{e}}}
	return snippet(&syntax.Handler{Body: []syntax.Statement{result}, EndLine: 2}, scope, options)
}

func snippet(tree *syntax.Handler, scope Scope, options Options) (*bytecode.Script, error) {
	c := &compiler{options: options}
	u := c.newUnit(scope.Properties, scope.Globals)
	u.isMethod = scope.Method
	if scope.UndeclaredGlobal {
		u.Flags = bytecode.UndeclaredGlobal
	}
	u.Handlers = []bytecode.Handler{u.handler(tree, scope.Locals, scope.UndeclaredGlobal)}
	if c.err != nil {
		return nil, c.err
	}
	return c.finish(u.Script)
}
