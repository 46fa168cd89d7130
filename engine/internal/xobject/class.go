// Package xobject is the XObjects and XCMDs that titles use, written anew. A title's own native code is never run.
package xobject

import (
	"fmt"
	"slices"
	"strings"

	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/lingo"
	"github.com/projectionist/projectionist/projector/vfs"
)

// class is an XObject.
type class struct {
	name    string
	files   []string // what its libraries are called, in lower case and without an extension, besides its name
	methods []method
	unknown bool // the player lacks it, so all its methods are neutral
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
	w    *world.World
	self *Instance
}

// Instance is an XObject or one of its instances.
type Instance struct {
	State
	w     *world.World
	class *class
}

// State is all that an instance remembers, as plain data.
type State struct {
	File    *File
	Texts   []string
	Numbers []int
}

// instance makes a new instance of the class that is called.
func (c call) instance(state State) lingo.Value {
	return c.w.Lingo.NewInstance(c.self.class.name, &Instance{state, c.w, c.self.class})
}

// Method implements lingo.Native.
func (x *Instance) Method(name string) lingo.Builtin {
	i := slices.IndexFunc(x.class.methods, func(m method) bool { return strings.EqualFold(m.name, name) })
	var m method
	switch {
	case i >= 0:
		m = x.class.methods[i]
	case name == "mnew" || name == "mdispose":
		m = method{signature: "X", name: name}
	case x.class.unknown && len(x.class.methods) == 0 && !lingo.IsStandardMethod(name):
		m = method{signature: "I", name: name}
	default:
		return nil
	}
	return func(a lingo.Args) (lingo.Value, error) {
		switch c := (call{a, x.w, x}); {
		case m.run != nil:
			return m.run(c), nil
		case name == "mnew":
			return c.instance(State{}), nil
		}
		return neutral(m.signature), nil
	}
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
	for _, m := range x.class.methods {
		fmt.Fprintf(&table, "%-6s %s\r", m.signature, m.name)
	}
	return table.String()
}

// Answer gives the value that a finished dialog returns to the method that opened it.
func Answer(w *world.World, d *world.Dialog) lingo.Value {
	switch {
	case d.Wants == world.ChoiceNumber:
		return lingo.Int(d.Choice)
	case d.Wants == world.ChoiceText && d.Choice != 0:
		return lingo.String(w.Charset().Encode(d.PopUp.Items[d.Choice-1].Text))
	case d.Wants == world.PathText && d.Path != "":
		return lingo.String(w.Title.Files.Spell(d.Path))
	case d.Wants == world.OpenFile && d.Path != "":
		return openFile(call{w: w, self: &Instance{class: fileIO()}}, d.Mode, d.Path)
	case d.Wants == world.OpenFile:
		return lingo.Int(vfs.ErrNotFound)
	}
	return lingo.String("")
}
