// Package xobject is the XObjects and XCMDs that titles use, written anew. A title's own native code is never run.
package xobject

import (
	"fmt"
	"slices"
	"strings"

	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/lingo"
)

// class is an XObject.
type class struct {
	name    string
	aliases []string // what else titles call the XObject
	files   []string // what else its libraries are called, in lower case and without an extension
	methods []method
	lacking []method // those that only the title's own table has; they are neutral
	unknown bool     // the player lacks it altogether, and has said so
}

// method is a line of a method table, with what it does.
type method struct {
	// signature has a letter for the result and one for each argument: I integer, S string,
	// X nothing, O object, P picture, L any value, V any number of arguments.
	signature, name string
	// run is nil where succeeding and doing nothing is all that a title needs.
	run func(call) lingo.Value
}

// command is an XCMD or XFCN. It takes and gives text.
type command struct {
	name  string
	files []string
	run   func(call) string
}

// call is one call of a method or command.
type call struct {
	lingo.Args
	w      *world.World
	self   *Instance
	method method
}

// Instance is an XObject or one of its instances.
type Instance struct {
	State
	w     *world.World
	class *class
}

// State is all that an instance remembers, as plain data.
type State struct {
	File       *File
	Menu       *popMenu
	Masks      eventMasks
	Segment    segment
	FirstDrive byte // where LabelDrv's search begins; 0 for C
}

// instance makes a new instance of the class that is called.
func (c call) instance(state State) lingo.Value {
	return c.w.Lingo.NewInstance(c.self.class.name, &Instance{state, c.w, c.self.class})
}

func find(methods []method, name string) (method, bool) {
	if i := slices.IndexFunc(methods, func(m method) bool { return strings.EqualFold(m.name, name) }); i >= 0 {
		return methods[i], true
	}
	return method{}, false
}

// Method implements lingo.Native.
func (x *Instance) Method(name string) lingo.Builtin {
	m, found := find(x.class.methods, name)
	if !found {
		if m, found = find(x.class.lacking, name); !x.class.unknown {
			m.run = missing
		}
	}
	switch {
	case found:
	case name == "mnew" || name == "mdispose":
		m = method{signature: "X", name: name}
	case x.class.unknown && len(x.class.lacking) == 0 && !lingo.IsStandardMethod(name):
		m = method{signature: "I", name: name}
	default:
		return nil
	}
	return func(a lingo.Args) (lingo.Value, error) {
		switch c := (call{a, x.w, x, m}); {
		case m.run != nil:
			return m.run(c), nil
		case name == "mnew":
			return c.instance(State{}), nil
		}
		return neutral(m.signature), nil
	}
}

// missing stands for a method that the player lacks.
func missing(c call) lingo.Value {
	c.w.Lackf("the method %s of the XObject %s is missing from the player", c.method.name, c.self.class.name)
	return neutral(c.method.signature)
}

// alike gives methods that all do the same. The table has a signature and a name for each.
func alike(run func(call) lingo.Value, table string) []method {
	var methods []method
	for words := range slices.Chunk(strings.Fields(table), 2) {
		methods = append(methods, method{words[0], words[1], run})
	}
	return methods
}

func number(n int) func(call) lingo.Value { return func(call) lingo.Value { return lingo.Int(n) } }

func text(s string) func(call) lingo.Value { return func(call) lingo.Value { return lingo.String(s) } }

// does makes a method that gives the neutral value of its signature.
func does(run func(call)) func(call) lingo.Value {
	return func(c call) lingo.Value { run(c); return neutral(c.method.signature) }
}

func givesText(run func(call) string) func(call) lingo.Value {
	return func(c call) lingo.Value { return lingo.String(run(c)) }
}

func givesInt(run func(call) int) func(call) lingo.Value {
	return func(c call) lingo.Value { return lingo.Int(run(c)) }
}

func givesBool(run func(call) bool) func(call) lingo.Value {
	return func(c call) lingo.Value { return lingo.Bool(run(c)) }
}

func neutral(signature string) lingo.Value {
	switch {
	case strings.HasPrefix(signature, "S"):
		return lingo.String("")
	case strings.HasPrefix(signature, "X"):
		return lingo.Value{}
	}
	return lingo.Int(0)
}

// MessageList implements lingo.Native.
func (x *Instance) MessageList() string {
	var table strings.Builder
	for _, m := range slices.Concat(x.class.methods, x.class.lacking) {
		fmt.Fprintf(&table, "%-6s %s\r", m.signature, m.name)
	}
	return table.String()
}
