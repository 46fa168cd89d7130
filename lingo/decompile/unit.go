package decompile

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/projectionist/projectionist/lingo/bytecode"
	"github.com/projectionist/projectionist/lingo/compile"
	"github.com/projectionist/projectionist/lingo/internal/syntax"
)

const (
	indent = "  "
	noCode = -1
)

// row is a line of text, and the offset at which its code starts.
type row struct {
	offset int
	text   string
}

// unit is a script or a factory, with what all its handlers see.
type unit struct {
	*bytecode.Script
	options compile.Options

	shared, head []string // the lines above the script, and above this part of it
	instances    []string // a factory declares them inside a method
	declared     nameSet
	handlers     nameSet
}

// nameSet holds names in lower case.
type nameSet map[string]bool

func newNameSet(lists ...[]string) nameSet {
	set := nameSet{}
	for _, name := range slices.Concat(lists...) {
		set[bytecode.Fold(name)] = true
	}
	return set
}

func (s nameSet) has(name string) bool { return s[bytecode.Fold(name)] }

func newUnit(s *bytecode.Script, globals, shared []string, options compile.Options) *unit {
	u := &unit{Script: s, options: options, shared: shared, declared: newNameSet(globals, s.Properties), handlers: nameSet{}}
	if s.Factory != "" {
		u.head, u.instances, u.declared["me"] = declare("factory", []string{s.Factory}), declare("instance", s.Properties), true
		return u
	}
	u.head = declare("property", s.Properties)
	for _, h := range s.Handlers {
		u.handlers[bytecode.Fold(h.Name)] = true
	}
	return u
}

// handler gives the checked text of a handler, with some lines of declarations at its top.
func (u *unit) handler(index int, declarations []string) ([]row, error) {
	h := &u.Handlers[index]
	body, last, err := lift(u, h)
	if err != nil {
		return nil, err
	}
	var rows []row
	if h.Name == "" {
		if index > 0 {
			return nil, errors.New("only the first handler can be without a name")
		}
		rows, err = layOut(nil, body, 0)
	} else {
		rows, err = u.named(h, declarations, body)
		rows = append(rows, row{last, "end"})
	}
	if err == nil {
		err = u.verify(h, rows)
	}
	return rows, err
}

func (u *unit) named(h *bytecode.Handler, declarations []string, body []statement) ([]row, error) {
	word, args := "on", h.Args
	if u.Factory != "" {
		word, args = "method", args[min(1, len(args)):]
	}
	if slices.ContainsFunc(append([]string{h.Name}, args...), func(name string) bool { return !isName(name) }) {
		return nil, errors.New("its name or an argument's cannot be written")
	}
	rows := []row{{noCode, strings.TrimSuffix(fmt.Sprintf("%s %s %s", word, h.Name, strings.Join(args, ", ")), " ")}}
	for _, line := range slices.Concat(declarations, declare("global", u.globalsOf(h))) {
		rows = append(rows, row{noCode, indent + line})
	}
	return layOut(rows, body, 1)
}

// globalsOf adds the undeclared globals to a handler's own, where the compiler would make locals of them.
func (u *unit) globalsOf(h *bytecode.Handler) []string {
	if u.options.Outdated && !u.options.Movie && u.Factory == "" {
		return h.Globals
	}
	var names bytecode.NameTable
	for _, name := range h.Globals {
		names.Index(name)
	}
	code, _ := bytecode.Decode(h.Code) // it has been lifted
	for _, in := range code {
		if in.Op == bytecode.GetLoose || in.Op == bytecode.SetLoose {
			names.Index(variableName(u.Script, h, bytecode.VarName, in.Operand))
		}
	}
	return names.Names
}

func layOut(rows []row, body []statement, depth int) (_ []row, err error) {
	if depth > syntax.MaxNesting {
		return nil, errors.New("its blocks are nested too deeply")
	}
	for _, s := range body {
		for _, c := range s.clauses {
			if rows, err = layOut(append(rows, row{c.offset, strings.Repeat(indent, depth) + c.text}), c.body, depth+1); err != nil {
				return nil, err
			}
		}
	}
	return rows, nil
}

func isName(text string) bool {
	for i, c := range []byte(text) {
		letter := c|0x20 >= 'a' && c|0x20 <= 'z' || c == '_' || c >= 0x80
		if !letter && (i == 0 || c != '.' && (c < '0' || c > '9')) {
			return false
		}
	}
	return text != ""
}
