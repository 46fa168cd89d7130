package compile

import (
	"slices"

	"github.com/projectionist/projectionist/lingo/bytecode"
	"github.com/projectionist/projectionist/lingo/internal/syntax"
)

// compiler holds what a script shares with its factories.
type compiler struct {
	options Options
	names   bytecode.NameTable
	err     *Error
}

// unit is a script or factory in the making.
type unit struct {
	*compiler
	*bytecode.Script
	isMethod bool // its handlers have "me" as their receiver

	properties, globals, handlers nameSet
	constants                     map[bytecode.Constant]int
}

// nameSet gives the place of each name in a list, whatever its case.
type nameSet map[string]int

// newNameSet keeps the first place of a name that is there twice.
func newNameSet(names []string) nameSet {
	set := make(nameSet, len(names))
	for i, name := range slices.Backward(names) {
		set[bytecode.Fold(name)] = i
	}
	return set
}

func (s nameSet) find(name string) (int, bool) {
	i, ok := s[bytecode.Fold(name)]
	return i, ok
}

func (s nameSet) has(name string) bool {
	_, ok := s.find(name)
	return ok
}

func distinct(names []string) []string {
	var table bytecode.NameTable
	for _, name := range names {
		table.Index(name)
	}
	return table.Names
}

func (c *compiler) newUnit(properties, globals []string) *unit {
	return &unit{
		compiler:   c,
		Script:     &bytecode.Script{Properties: distinct(properties), Globals: distinct(globals)},
		properties: newNameSet(properties),
		globals:    newNameSet(globals),
		constants:  map[bytecode.Constant]int{},
	}
}

func (c *compiler) script(tree *syntax.Script, globals []string) *bytecode.Script {
	u := c.newUnit(tree.Properties, globals)
	trees := tree.Handlers
	switch hasLoose := len(tree.Loose.Body) > 0; {
	case tree.Factory != "":
		u.Factory, u.Flags, u.Globals, u.isMethod = tree.Factory, bytecode.IsFactory, nil, true
	case c.options.Movie || c.options.TextMember:
		u.Flags = bytecode.GlobalHandlers
	case !hasLoose && (c.options.Cast || c.options.early() && len(trees) > 0):
	case c.options.outdated():
		u.Flags = bytecode.OldScoreScript | bytecode.UndeclaredGlobal
		tree.Loose.Globals, u.Globals, u.globals = slices.Concat(globals, tree.Loose.Globals), nil, nil
	}
	if len(tree.Loose.Body) > 0 || u.Flags&bytecode.OldScoreScript != 0 {
		trees = slices.Insert(trees, 0, tree.Loose)
	}
	names := make([]string, len(trees))
	for i, h := range trees {
		names[i] = h.Name
	}
	if !u.isMethod {
		u.handlers = newNameSet(names)
	}
	for i := range trees {
		allGlobal := u.Flags&bytecode.UndeclaredGlobal != 0 || names[i] == "" && c.options.outdated()
		u.Handlers = append(u.Handlers, u.handler(&trees[i], nil, allGlobal))
	}
	return u.Script
}

func (c *compiler) finish(script *bytecode.Script) (*bytecode.Script, error) {
	script.Names = c.names.Names
	for _, factory := range script.Factories {
		factory.Names = c.names.Names
	}
	if c.err != nil {
		return script, c.err
	}
	return script, nil
}

func (u *unit) constant(c bytecode.Constant) int {
	i, ok := u.constants[c]
	if !ok {
		i = len(u.Constants)
		u.constants[c] = i
		u.Constants = append(u.Constants, c)
	}
	return i * bytecode.Stride
}
