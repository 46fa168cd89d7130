package compile

import (
	"math"
	"slices"

	"github.com/projectionist/projectionist/lingo/bytecode"
	"github.com/projectionist/projectionist/lingo/internal/syntax"
)

// generator writes the code of one handler.
type generator struct {
	*unit
	code bytecode.Builder
	out  bytecode.Handler

	args, locals, declared nameSet
	allGlobal              bool // there are no locals but those of a Scope

	loops []loop
	tells int // how many are open

	line    int   // of the statement in hand
	lineEnd []int // the length of the code at the end of each line of the body
	failed  bool
}

// handler compiles one handler. A faulty one keeps its place, which calls refer to, and does nothing.
func (u *unit) handler(tree *syntax.Handler, locals []string, allGlobal bool) bytecode.Handler {
	g := &generator{unit: u, allGlobal: allGlobal, line: tree.HeadLine + 1}
	g.out = bytecode.Handler{
		Name: tree.Name, Args: tree.Params, Locals: slices.Clone(locals), Globals: distinct(tree.Globals),
		Position: tree.Position, Line: tree.HeadLine,
	}
	if u.Factory != "" {
		g.out.Args = slices.Concat([]string{""}, tree.Params)
	}
	g.args, g.locals, g.declared = newNameSet(g.out.Args), newNameSet(locals), newNameSet(tree.Globals)
	g.statements(tree.Body)
	g.moveTo(tree.EndLine)
	g.exit()
	code, err := g.code.Code()
	if err != nil {
		g.line = max(tree.HeadLine, 1)
		g.fail("the handler is too large: " + err.Error())
	}
	if g.failed {
		code, g.lineEnd = []byte{byte(bytecode.Exit)}, nil
	}
	g.out.Code, g.out.Lines = code, lineTable(g.lineEnd)
	return g.out
}

func (g *generator) fail(message string) {
	g.failed = true
	if g.err == nil || g.line < g.err.Line {
		g.err = &Error{Line: g.line, Message: message}
	}
}

// moveTo makes the code from here on belong to a line.
func (g *generator) moveTo(line int) {
	for ; g.line < line; g.line++ {
		g.lineEnd = append(g.lineEnd, g.code.Len())
	}
}

// lineTable carries what a line's byte cannot hold over to the next line.
func lineTable(ends []int) []uint8 {
	var table []uint8
	written := 0
	for _, end := range ends {
		size := min(end-written, math.MaxUint8)
		table = append(table, uint8(size))
		written += size
	}
	return table
}

func (g *generator) op(op bytecode.Op) { g.code.Emit(op, 0) }

func (g *generator) named(op bytecode.Op, name string) { g.code.Emit(op, g.names.Index(name)) }

func (g *generator) exit() {
	if g.Factory != "" {
		g.op(bytecode.ExitMethod)
	} else {
		g.op(bytecode.Exit)
	}
}
