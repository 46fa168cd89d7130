package compile

import (
	"math"

	"github.com/projectionist/projectionist/lingo/bytecode"
	"github.com/projectionist/projectionist/lingo/internal/syntax"
)

func (g *generator) expr(e syntax.Expr) {
	switch e := e.(type) {
	case syntax.Integer:
		g.integer(int(e))
	case syntax.Float:
		g.literal(bytecode.Constant{Kind: bytecode.FloatConstant, Float: float64(e)})
	case syntax.String:
		g.literal(bytecode.Constant{Kind: bytecode.StringConstant, String: string(e)})
	case syntax.Symbol:
		g.named(bytecode.PushSymbol, string(e))
	case syntax.Name:
		g.name(string(e))
	case syntax.Group:
		g.expr(e.Inner)
	case syntax.Unary:
		g.expr(e.Operand)
		g.op(e.Op)
	case syntax.Chain:
		g.expr(e.First)
		for _, term := range e.Terms {
			g.expr(term.Operand)
			g.op(term.Op)
		}
	case syntax.Call:
		g.call(e, bytecode.PackValue)
	case syntax.List:
		g.list(e)
	case syntax.Ref:
		g.ref(e)
	case syntax.Chunk:
		g.chunk(e)
	case syntax.ChunkCount:
		g.expr(e.Of)
		g.numbered(bytecode.GetNumbered, bankCount, 1+int(e.Unit))
	case syntax.The:
		g.property(e, nil)
	}
}

func (g *generator) integer(n int) {
	switch {
	case n == 0:
		g.op(bytecode.PushZero)
	case n <= math.MaxInt16:
		g.code.Emit(bytecode.PushInt, n)
	default:
		g.literal(bytecode.Constant{Kind: bytecode.IntegerConstant, Integer: int32(n)})
	}
}

func (g *generator) literal(c bytecode.Constant) { g.code.Emit(bytecode.PushConst, g.constant(c)) }

func (g *generator) name(name string) {
	if number, ok := g.castNumber(name); ok {
		g.integer(number)
	} else if g.handlers.has(name) && !g.isKnown(name) {
		g.call(syntax.Call{Name: name}, bytecode.PackValue)
	} else {
		g.get(g.variable(name))
	}
}

func (g *generator) list(l syntax.List) {
	for i, item := range l.Items {
		if key, ok := item.(syntax.Name); ok && l.Keyed && i%2 == 0 {
			item = syntax.Symbol(key)
		}
		g.expr(item)
	}
	g.code.Emit(bytecode.PackValue, len(l.Items))
	if l.Keyed {
		g.op(bytecode.MakeProps)
	} else {
		g.op(bytecode.MakeList)
	}
}

func (g *generator) ref(r syntax.Ref) {
	g.expr(r.ID)
	if r.Kind == syntax.Field {
		g.op(bytecode.GetField)
		return
	}
	g.code.Emit(bytecode.PackValue, 1)
	g.named(bytecode.Call, string(r.Kind))
}

// call passes a lone first name as a symbol where it could be a method's: only
// the running movie knows whether the callee is an object.
func (g *generator) call(c syntax.Call, pack bytecode.Op) {
	callee, isVariable := g.known(c.Name)
	throughVariable := false
	for i, arg := range c.Args {
		if name, ok := arg.(syntax.Name); ok && i == 0 && (isVariable || g.isBare(string(name))) {
			arg, throughVariable = syntax.Symbol(name), true
		}
		g.expr(arg)
	}
	g.code.Emit(pack, len(c.Args))
	own, isOwn := g.handlers.find(c.Name)
	switch {
	case throughVariable || isVariable && len(c.Args) > 0:
		if callee.kind == bytecode.VarGlobal {
			callee.kind = bytecode.VarName
		}
		g.reference(callee)
		g.code.Emit(bytecode.CallVar, int(callee.kind))
	case g.tells > 0 && pack == bytecode.PackCommand:
		g.named(bytecode.CallTold, c.Name)
	case isOwn:
		g.code.Emit(bytecode.CallOwn, own)
	default:
		g.named(bytecode.Call, c.Name)
	}
}

func (g *generator) isBare(name string) bool {
	_, isNumber := g.castNumber(name)
	return !isNumber && !g.isKnown(name)
}
