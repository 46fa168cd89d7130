package lingo

import (
	"fmt"

	"github.com/projectionist/projectionist/lingo/bytecode"
	"github.com/projectionist/projectionist/lingo/internal/chunk"
	"github.com/projectionist/projectionist/lingo/internal/collate"
	"github.com/projectionist/projectionist/lingo/vocab"
)

// Dialect says which Director is imitated.
type Dialect struct {
	Version int // 2, 3 or 4
	Windows bool
}

// Host is what the operations of the language itself need from a movie.
type Host interface {
	// FieldText gives the text of the field with a number or name.
	FieldText(field Value) (string, error)
	// EditField replaces a span of a field's text.
	EditField(field Value, span Span, with string) error
	// Hilite selects a span of a field's text.
	Hilite(field Value, span Span) error
	// Intersects and Within compare the sprites in two channels.
	Intersects(a, b int) bool
	Within(a, b int) bool
	// Tell makes a window's movie the current one, until the matching EndTell.
	Tell(window Value) error
	EndTell()
	// Print writes a line to the Message window.
	Print(line string)
	// Holds counts the values, threads and memory that the host keeps for the title.
	Holds(*Census)
}

// Span is the characters from Start up to End, counted from 0.
type Span struct{ Start, End int }

// Machine holds what all scripts of a title share: names, globals and settings.
type Machine struct {
	host    Host
	dialect Dialect
	collate *collate.Table
	symbols map[string]*Symbol
	known   knownSymbols
	arities map[string]arity

	scope, outerScope *Scope
	compiled          map[snippetKey]*Handler

	itemDelimiter  byte
	floatPrecision int
	seed           uint32
	result         Value
	objects        uint32 // the serial id of the newest

	thread    *Thread // the one that is running
	watching  bool
	debugger  Debugger
	stopped   int       // the offset of the statement before which the debugger has its turn
	allocated int       // since the last census
	chars     [256]text // the strings of one character, which so need no memory of their own
	marks     chunk.Marks
	fuel      int64
	signal    signal
	fault     error
	next      pendingCall
}

type knownSymbols struct{ me, ancestor, mNew, birth *Symbol }

// NewMachine makes a machine that has the words of the language itself.
func NewMachine(host Host, dialect Dialect, seed uint32) *Machine {
	m := &Machine{
		host: host, dialect: dialect, collate: collate.Mac(),
		symbols: make(map[string]*Symbol, 1024), compiled: map[snippetKey]*Handler{},
		arities: arities(), scope: new(Scope), itemDelimiter: ',', floatPrecision: 4,
	}
	if dialect.Windows {
		m.collate = collate.Windows()
	}
	m.known = knownSymbols{m.Symbol("me"), m.Symbol("ancestor"), m.Symbol("mNew"), m.Symbol("birth")}
	for i := range m.chars {
		m.chars[i].chars = string([]byte{byte(i)})
	}
	m.setSeed(seed)
	m.bindControl()
	m.bindNumbers()
	m.bindText()
	m.bindLists()
	m.bindGeometry()
	m.bindTypes()
	return m
}

// Builtin is a command or function written in Go.
type Builtin func(Args) (Value, error)

type builtin struct {
	run              Builtin
	minArgs, maxArgs int
	claims           Kind // it wins over a movie's handler if its first argument is of this kind
	takesBareNames   bool
}

// Bind makes a command or function callable. The vocabulary gives its number of arguments,
// and a name that is not in it takes any number.
func (m *Machine) Bind(name string, run Builtin) {
	b := &builtin{run: run, maxArgs: -1}
	s := m.Symbol(name)
	if arity, ok := m.arities[s.key]; ok {
		b.minArgs, b.maxArgs = arity.least, arity.most
	}
	switch s.key {
	case "open", "close", "forget", "movetofront", "movetoback":
		b.claims = KindWindow
	case "go", "play", "label", "puppetsound", "puppetpalette", "installmenu", "sound", "openxlib", "openresfile":
		b.takesBareNames = true
	}
	s.builtin = b
}

// Unbind takes away what Bind gave.
func (m *Machine) Unbind(name string) { m.Symbol(name).builtin = nil }

// Property is the getter and setter of "the name of owner". Set is nil if it cannot be set.
type Property struct {
	Get func(Target) (Value, error)
	Set func(Target, Value) error
}

// Target says whose property is meant.
type Target struct {
	ID   Value // the channel, member, menu, menu item or window
	Menu Value // of a menu item
	Span *Span // the chunk of a field, if one was named
}

// BindProperty makes a property readable and settable.
func (m *Machine) BindProperty(owner vocab.Owner, name string, p Property) {
	s := m.Symbol(name)
	s.properties = append(s.properties, boundProperty{owner, p})
}

// Knows reports whether a command, function or property of the vocabulary is bound.
func (m *Machine) Knows(w vocab.Word) bool {
	s := m.Symbol(w.Name)
	if w.Kind != vocab.Property {
		return s.builtin != nil
	}
	p := s.property(w.Owner)
	return p != nil && (p.Set != nil || !w.Settable)
}

type arity struct{ least, most int }

// arities merges the rows of words that have several.
func arities() map[string]arity {
	all := make(map[string]arity, 256)
	for _, w := range vocab.Words() {
		if w.Kind != vocab.Command && w.Kind != vocab.Function {
			continue
		}
		key, a := bytecode.Fold(w.Name), arity{w.MinArgs, w.MaxArgs}
		if other, ok := all[key]; ok {
			a = arity{min(a.least, other.least), -1}
		}
		all[key] = a
	}
	return all
}

// Result is "the result".
func (m *Machine) Result() Value { return m.result }

// SetResult sets "the result".
func (m *Machine) SetResult(v Value) { m.result = v }

// Fold gives a key that is the same for all texts that Lingo finds equal.
func (m *Machine) Fold(s string) string { return m.collate.Fold(s) }

// failf ends the running chain of handlers as soon as the present operation is over.
// The operation itself goes on with a neutral value.
func (m *Machine) failf(format string, args ...any) Value {
	m.fail(fmt.Errorf(format, args...))
	return Value{}
}

func (m *Machine) fail(err error) {
	if err != nil && m.thread != nil && m.signal != signalFault {
		m.signal, m.fault = signalFault, err
	}
}

// Args is the arguments of a call. It is good only until the call returns.
type Args struct {
	m      *Machine
	values []Value
}

// Len is the number of arguments.
func (a Args) Len() int { return len(a.values) }

// At gives argument i, from 0, or VOID.
func (a Args) At(i int) Value {
	if i < len(a.values) {
		return a.values[i]
	}
	return Value{}
}

// Int gives an argument as an integer.
func (a Args) Int(i int) int { return a.m.Int(a.At(i)) }

// IntOr gives an argument as an integer, or a default if it was left out.
func (a Args) IntOr(i, otherwise int) int {
	if a.At(i).isVoid() {
		return otherwise
	}
	return a.Int(i)
}

// Bool gives an argument as a condition.
func (a Args) Bool(i int) bool { return a.Int(i) != 0 }

// Text gives an argument as string() would.
func (a Args) Text(i int) string { return a.m.Text(a.At(i)) }

// ItemDelimiter is "the itemDelimiter".
func (m *Machine) ItemDelimiter() byte { return m.itemDelimiter }
