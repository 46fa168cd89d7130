package lingo

import (
	"slices"

	"github.com/projectionist/projectionist/lingo/bytecode"
	"github.com/projectionist/projectionist/lingo/compile"
)

// snippetKey names text that was compiled while the title ran.
type snippetKey struct {
	source       string
	within       *Handler // whose variables it sees; nil for none
	isExpression bool
}

// maxSnippets bounds the cache. Titles compile the same few lines again and again.
const maxSnippets = 512

// Statements compiles text as the Message window does: its variables are globals.
// Primary event handlers and menu items are run this way too.
func (m *Machine) Statements(source string, origin Origin) (*Handler, error) {
	compiled, err := compile.Statements(source, compile.Scope{UndeclaredGlobal: true}, m.compileOptions(true))
	if err != nil {
		return nil, err
	}
	return m.Link(compiled, origin).handlers[0], nil
}

func (m *Machine) compileOptions(outdated bool) compile.Options {
	return compile.Options{Version: m.dialect.Version, Outdated: outdated || m.dialect.Version < 4}
}

// runText is "do" and "value": it runs text with the running handler's variables.
func (m *Machine) runText(source string, isExpression bool) error {
	f := m.thread.top()
	key := snippetKey{source, f.handler, isExpression}
	h := m.compiled[key]
	if h == nil {
		var err error
		if h, err = m.compileWithin(key, false); err != nil {
			return err
		}
		if len(m.compiled) == maxSnippets {
			clear(m.compiled)
		}
		m.compiled[key] = h
	}
	m.callNext(h, f.receiver, m.thread.slots[f.base:][:f.handler.variables], givesBackLocals)
	return nil
}

// compileWithin compiles text with a handler's names. With seesGlobals, any other name is a global.
func (m *Machine) compileWithin(key snippetKey, seesGlobals bool) (*Handler, error) {
	outer, script := key.within.code, key.within.script
	scope := compile.Scope{
		Locals:           slices.Concat(outer.Args, outer.Locals),
		Properties:       script.code.Properties,
		Globals:          slices.Concat(script.code.Globals, outer.Globals),
		Method:           script.code.Flags&bytecode.IsFactory != 0,
		UndeclaredGlobal: seesGlobals || script.code.Flags&bytecode.UndeclaredGlobal != 0,
	}
	translate, word := compile.Statements, "do"
	if key.isExpression {
		translate, word = compile.Expression, "value"
	}
	compiled, err := translate(key.source, scope, m.compileOptions(scope.UndeclaredGlobal))
	if err != nil {
		return nil, err
	}
	// A "do" within this text must see the same names.
	compiled.Properties, compiled.Globals = scope.Properties, scope.Globals
	compiled.Flags |= script.code.Flags & (bytecode.IsFactory | bytecode.UndeclaredGlobal)
	return m.link(compiled, Origin{File: script.origin.File, Script: "the text given to " + word}).handlers[0], nil
}
