package compile

import (
	"github.com/projectionist/projectionist/lingo/bytecode"
	"github.com/projectionist/projectionist/lingo/internal/syntax"
)

// loop is where "next repeat" and "exit repeat" go.
type loop struct {
	next, end bytecode.Label
	tells     int // how many were open at its start
}

func (g *generator) statements(body []syntax.Statement) {
	for _, s := range body {
		g.moveTo(s.Line)
		g.action(s.Action)
	}
}

func (g *generator) action(action syntax.Action) {
	switch s := action.(type) {
	case syntax.Call:
		g.call(s, bytecode.PackCommand)
	case syntax.Set:
		g.put(s.Value, s.Target, bytecode.Into)
	case syntax.Put:
		g.put(s.Value, s.Target, s.Mode)
	case syntax.Delete:
		g.deleteChunk(s.Target)
	case syntax.Hilite:
		g.hilite(s.Target)
	case syntax.If:
		g.branches(s.Branches)
	case syntax.While:
		g.repeat(s.Block, func() { g.expr(s.Condition) }, func() {}, func() {})
	case syntax.Count:
		g.count(s)
	case syntax.Each:
		g.each(s)
	case syntax.Tell:
		g.tell(s)
	case syntax.Exit:
		g.exit()
	case syntax.ExitRepeat:
		g.leavePass("exit repeat", func(l loop) bytecode.Label { return l.end })
	case syntax.NextRepeat:
		g.leavePass("next repeat", func(l loop) bytecode.Label { return l.next })
	}
}

func (g *generator) branches(branches []syntax.Branch) {
	end := g.code.NewLabel()
	for i, b := range branches {
		otherwise := g.code.NewLabel()
		if b.Condition != nil {
			g.expr(b.Condition)
			g.code.Jump(bytecode.JumpUnless, otherwise)
		}
		g.statements(b.Body)
		if i+1 < len(branches) {
			g.moveTo(branches[i+1].Line)
			g.code.Jump(bytecode.Jump, end)
		}
		g.code.Mark(otherwise)
	}
	g.code.Mark(end)
}

// repeat lays out any loop: the test, the start of a pass, the body, the step.
func (g *generator) repeat(block syntax.Block, test, begin, step func()) {
	top, l := g.code.NewLabel(), loop{g.code.NewLabel(), g.code.NewLabel(), g.tells}
	g.code.Mark(top)
	test()
	g.code.Jump(bytecode.JumpUnless, l.end)
	begin()
	g.loops = append(g.loops, l)
	g.statements(block.Body)
	g.loops = g.loops[:len(g.loops)-1]
	g.moveTo(block.EndLine)
	g.code.Mark(l.next)
	step()
	g.code.Jump(bytecode.JumpBack, top)
	g.code.Mark(l.end)
}

func (g *generator) count(s syntax.Count) {
	within, stride := bytecode.LessEqual, 1
	if s.Down {
		within, stride = bytecode.GreaterEq, -1
	}
	g.expr(s.From)
	v := g.variable(string(s.Variable))
	g.set(v)
	test := func() {
		g.get(v)
		g.expr(s.Limit)
		g.op(within)
	}
	step := func() {
		g.integer(stride)
		g.get(v)
		g.op(bytecode.Add)
		g.set(v)
	}
	g.repeat(s.Block, test, func() {}, step)
}

// each keeps the list, its count and the index on the stack.
func (g *generator) each(s syntax.Each) {
	g.expr(s.List)
	g.code.Emit(bytecode.Peek, 0)
	g.code.Emit(bytecode.PackValue, 1)
	g.named(bytecode.Call, "count")
	g.integer(1)
	test := func() {
		g.code.Emit(bytecode.Peek, 0)
		g.code.Emit(bytecode.Peek, 2)
		g.op(bytecode.LessEqual)
	}
	begin := func() {
		g.code.Emit(bytecode.Peek, 2)
		g.code.Emit(bytecode.Peek, 1)
		g.code.Emit(bytecode.PackValue, 2)
		g.named(bytecode.Call, "getAt")
		g.set(g.variable(string(s.Variable)))
	}
	step := func() {
		g.integer(1)
		g.op(bytecode.Add)
	}
	g.repeat(s.Block, test, begin, step)
	g.code.Emit(bytecode.Pop, 3)
}

func (g *generator) leavePass(statement string, target func(loop) bytecode.Label) {
	if len(g.loops) == 0 {
		g.fail(`expected a "repeat" around "` + statement + `"`)
		return
	}
	l := g.loops[len(g.loops)-1]
	for range g.tells - l.tells {
		g.op(bytecode.EndTell)
	}
	g.code.Jump(bytecode.Jump, target(l))
}

func (g *generator) tell(s syntax.Tell) {
	g.expr(s.Window)
	g.op(bytecode.BeginTell)
	g.tells++
	g.statements(s.Body)
	g.tells--
	g.moveTo(s.EndLine)
	g.op(bytecode.EndTell)
}
