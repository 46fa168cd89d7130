package engine

import (
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/internal/charset"
	"github.com/projectionist/projectionist/lingo"
	"github.com/projectionist/projectionist/lingo/bytecode"
)

// Stop is the player just before a statement of Lingo. It holds only during the call that is given it.
// Of the Player's own methods, only those that change nothing may be used meanwhile.
type Stop struct {
	// Call is the innermost of Calls, without its Source and Variables.
	Call
	// Depth is the number of handlers that have begun and not ended, and First says that it is its handler's first.
	Depth int
	First bool

	w *world.World
}

// Call is a handler that has begun and not ended.
type Call struct {
	Movie, Script, Handler string
	Offset                 int
	Line                   int // in the script's text, from 1; 0 if the movie does not say
	// Source is the script's text, if the movie has it. Code is its bytecode, of whose handlers this is at Index.
	Source string
	Code   *bytecode.Script
	Index  int
	// Variables are its arguments and locals, and its receiver's properties.
	Variables []Variable
}

// Variable is a name with its value, as put would show it. Both are UTF-8.
type Variable struct{ Name, Value string }

// Debug has a function called before each statement, or with nil no longer. That changes neither results nor timing.
// If it gives false, the Step ends at once, and the player must Load a state before it goes on.
func (p *Player) Debug(before func(*Stop) bool) {
	p.before = before
	p.attach()
}

func (p *Player) attach() {
	if p.w.Lingo.SetDebugger(nil); p.before != nil {
		p.w.Lingo.SetDebugger(debugger{p})
	}
}

type debugger struct{ p *Player }

func (d debugger) Statement(at lingo.Call, depth int, first bool) bool {
	w := d.p.w
	at.Source = ""
	goesOn := d.p.before(&Stop{described(w.Charset(), at), depth, first, w})
	if !goesOn {
		w.Ending = world.Failed
	}
	return goesOn
}

// Calls gives the handlers under way, innermost first.
func (s *Stop) Calls() []Call {
	var calls []Call
	for _, c := range s.w.Lingo.Calls() {
		calls = append(calls, described(s.w.Charset(), c))
	}
	return calls
}

func described(set charset.Set, c lingo.Call) Call {
	return Call{
		Movie: c.File, Script: set.Decode(c.Script), Handler: set.Decode(c.Handler), Offset: c.Offset, Line: c.Line,
		Source: set.Decode(c.Source), Code: c.Code, Index: c.Index, Variables: variables(set, c.Variables),
	}
}

// Run runs statements with the variables of one of Calls. Any other name is a global.
// What takes emulated time, such as go, happens when the stopped handler next gives way.
func (s *Stop) Run(call int, statements string) error {
	return s.w.Lingo.RunStopped(call, s.w.Charset().Encode(statements))
}

// Globals gives the globals that are set, by name.
func (p *Player) Globals() []Variable { return variables(p.w.Charset(), p.w.Lingo.Globals()) }

func variables(set charset.Set, all []lingo.Variable) []Variable {
	var decoded []Variable
	for _, v := range all {
		decoded = append(decoded, Variable{set.Decode(v.Name), set.Decode(v.Value)})
	}
	return decoded
}
