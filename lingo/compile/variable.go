package compile

import "github.com/projectionist/projectionist/lingo/bytecode"

// variable is what a name stands for. Its kind is VarName for a global that nothing declares.
type variable struct {
	kind bytecode.VarKind
	name string
	slot int
}

// known finds a name that is declared, or has been set or read above.
func (g *generator) known(name string) (variable, bool) {
	if g.properties.has(name) || g.isMethod && bytecode.Fold(name) == "me" {
		return variable{kind: bytecode.VarProperty, name: name}, true
	}
	if slot, ok := g.args.find(name); ok {
		return variable{bytecode.VarArg, name, slot}, true
	}
	// Only a Scope can have a local with the name of a global: it is an argument of the running handler.
	if slot, ok := g.locals.find(name); ok && !g.declared.has(name) {
		return variable{bytecode.VarLocal, name, slot}, true
	}
	if g.declared.has(name) || g.globals.has(name) {
		return variable{kind: bytecode.VarGlobal, name: name}, true
	}
	return variable{kind: bytecode.VarName, name: name}, false
}

func (g *generator) isKnown(name string) bool {
	_, ok := g.known(name)
	return ok
}

// variable makes a new local of a name that is not known.
func (g *generator) variable(name string) variable {
	v, ok := g.known(name)
	if ok || g.allGlobal {
		return v
	}
	slot := len(g.out.Locals)
	g.locals[bytecode.Fold(name)] = slot
	g.out.Locals = append(g.out.Locals, name)
	return variable{bytecode.VarLocal, name, slot}
}

func (g *generator) get(v variable) { g.access(v, 0) }

func (g *generator) set(v variable) { g.access(v, bytecode.SetLoose-bytecode.GetLoose) }

// access relies on the five operations that get, and the five that set, being in the order of the kinds.
func (g *generator) access(v variable, shift bytecode.Op) {
	op := bytecode.GetLoose + bytecode.Op(v.kind-bytecode.VarName) + shift
	if v.inSlot() {
		g.code.Emit(op, v.slot*bytecode.Stride)
	} else {
		g.named(op, v.name)
	}
}

func (v variable) inSlot() bool { return v.kind == bytecode.VarArg || v.kind == bytecode.VarLocal }

// reference pushes the variable itself, for the operations that take a kind.
func (g *generator) reference(v variable) {
	if v.inSlot() {
		g.integer(v.slot * bytecode.Stride)
	} else {
		g.named(bytecode.PushName, v.name)
	}
}

// castNumber reads the names A11 to H88 of outdated Lingo.
func (g *generator) castNumber(name string) (int, bool) {
	if len(name) != 3 || !g.options.outdated() || g.isKnown(name) {
		return 0, false
	}
	const side = 8
	bank, row, column := bytecode.Fold(name)[0]-'a', name[1]-'1', name[2]-'1'
	return (int(bank)*side+int(row))*side + int(column) + 1, bank < side && row < side && column < side
}
