package compile

import (
	"github.com/projectionist/projectionist/lingo/bytecode"
	"github.com/projectionist/projectionist/lingo/internal/syntax"
)

// lastChunk is the index that stands for "the last".
const lastChunk = -30000

// ranges is the first and last index of each unit. Nil is pushed as 0.
type ranges [syntax.Line + 1][2]syntax.Expr

// gather merges chunks of ever larger units, and gives the text that they are part of.
// "The last" has an index only in a container; in a value it is a property.
func gather(e syntax.Expr, isContainer bool) (r ranges, of syntax.Expr) {
	for smallest := syntax.Char; ; {
		if isContainer {
			e = ungroup(e)
		}
		c, ok := e.(syntax.Chunk)
		if !ok || c.Unit < smallest || c.First == nil && !isContainer {
			return r, e
		}
		if c.First == nil {
			c.First = syntax.Integer(lastChunk)
		}
		r[c.Unit] = [2]syntax.Expr{c.First, c.Last}
		e, smallest = c.Of, c.Unit+1
	}
}

func ungroup(e syntax.Expr) syntax.Expr {
	for {
		group, ok := e.(syntax.Group)
		if !ok {
			return e
		}
		e = group.Inner
	}
}

func (g *generator) ranges(r ranges) {
	for _, ends := range r {
		for _, index := range ends {
			if index == nil {
				index = syntax.Integer(0)
			}
			g.expr(index)
		}
	}
}

func (g *generator) chunk(c syntax.Chunk) {
	if c.First == nil {
		g.expr(c.Of)
		g.numbered(bytecode.GetNumbered, bankGeneral, idLastChar+int(c.Unit))
		return
	}
	r, of := gather(c, false)
	g.ranges(r)
	g.expr(of)
	g.op(bytecode.GetChunk)
}

// member recognises "field n", "cast n" and the text of either.
func member(e syntax.Expr) (syntax.Ref, bool) {
	if the, ok := e.(syntax.The); ok && bytecode.Fold(the.Name) == "text" {
		e = the.Of
	}
	r, ok := e.(syntax.Ref)
	return r, ok && (r.Kind == syntax.Field || r.Kind == syntax.Cast)
}

// container pushes a reference to a variable or a field.
func (g *generator) container(e syntax.Expr) bytecode.VarKind {
	if field, ok := member(e); ok {
		g.expr(field.ID)
		return bytecode.VarField
	}
	name, ok := e.(syntax.Name)
	if !ok {
		g.fail("expected a variable or a field to change")
	}
	v := g.variable(string(name))
	g.reference(v)
	return max(v.kind, bytecode.VarGlobal)
}

func (g *generator) put(value, target syntax.Expr, mode bytecode.PutMode) {
	target = ungroup(target)
	if the, ok := target.(syntax.The); ok && mode == bytecode.Into {
		g.property(the, value)
		return
	}
	g.expr(value)
	if name, ok := target.(syntax.Name); ok && mode == bytecode.Into {
		g.set(g.variable(string(name)))
		return
	}
	op := bytecode.Put
	if _, ok := target.(syntax.Chunk); ok {
		var r ranges
		r, target = gather(target, true)
		g.ranges(r)
		op = bytecode.PutChunk
	}
	g.code.Emit(op, int(mode)<<4|int(g.container(target)))
}

func (g *generator) deleteChunk(target syntax.Expr) {
	r, of := gather(target, true)
	g.ranges(r)
	g.code.Emit(bytecode.DeleteChunk, int(g.container(of)))
}

func (g *generator) hilite(target syntax.Expr) {
	r, of := gather(target, true)
	field, ok := member(of)
	if !ok {
		g.fail("expected a field to hilite")
		return
	}
	g.ranges(r)
	g.expr(field.ID)
	g.op(bytecode.Hilite)
}
