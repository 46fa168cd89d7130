package lingo

import (
	"cmp"
	"maps"
	"math"
	"slices"

	"github.com/projectionist/projectionist/internal/wire"
	"github.com/projectionist/projectionist/lingo/bytecode"
)

// Archive saves a machine and the values that its host holds, or loads them into a new machine.
// It is for package engine.
type Archive struct {
	// Native and Picture code what only the host knows.
	Native  func(*Native)
	Picture func(*Picture)

	c      *wire.Codec
	m      *Machine
	tables map[tableKey]*nameTable
}

// Archive begins with the machine itself. Native and Picture must be set before the codec is drained.
func (m *Machine) Archive(c *wire.Codec) *Archive {
	a := &Archive{c: c, m: m, tables: map[tableKey]*nameTable{}}
	wire.Int(c, &m.seed, &m.objects)
	wire.Int(c, &m.itemDelimiter)
	wire.Range(c, &m.floatPrecision, math.MinInt8, math.MaxInt8)
	// Every name is kept, since it prints as it was first spelled.
	var symbols []*Symbol
	for _, key := range slices.Sorted(maps.Keys(m.symbols)) {
		if s := m.symbols[key]; !s.provisional {
			symbols = append(symbols, s)
		}
	}
	wire.Slice(c, &symbols, a.symbol)
	for _, s := range symbols {
		a.Value(&s.global)
		a.object(&s.factory)
	}
	a.Value(&m.result)
	return a
}

func (a *Archive) symbol(place **Symbol) {
	wire.Shared(a.c, place, func(s *Symbol) *Symbol {
		name := cmp.Or(s, new(Symbol)).name
		if wire.Text(a.c, &name); s == nil {
			s = a.m.Symbol(name)
			s.name = name
		}
		return s
	})
	if !a.c.Require(*place != nil, "a name is missing") {
		*place = new(Symbol)
	}
}

// Value codes a value.
func (a *Archive) Value(v *Value) {
	c, kind := a.c, v.Kind()
	wire.Range(c, &kind, KindVoid, KindFloat)
	n, chars := v.int32(), v.chars()
	var made Value
	switch kind {
	case KindInteger, KindCast:
		wire.Int(c, &n)
		made = tagged(kind, n, nil)
	case KindFloat:
		f := v.float()
		c.Float(&f)
		made = Float(f)
	case KindString:
		// Many places may hold one long string.
		t, _ := v.ref.(*text)
		wire.Later(c, &t, func(t *text) { wire.Text(c, &t.chars) })
		made = tagged(kind, 0, present(c, t))
	case KindWindow:
		wire.Int(c, &n)
		wire.Text(c, &chars)
		made = Window(int(n), chars)
	case KindSymbol:
		s := v.Symbol()
		a.symbol(&s)
		made = s.Value()
	case KindList:
		l := v.List()
		wire.Later(c, &l, a.list)
		made = present(c, l).Value()
	case KindObject:
		o, _ := v.ref.(*Object)
		a.object(&o)
		made = present(c, o).Value()
	case KindPicture:
		p := v.Picture()
		wire.Later(c, &p, func(p *Picture) { a.Picture(p) })
		made = present(c, p).Value()
	case KindVoid:
	}
	if c.Loading() {
		*v = made
	}
}

func present[T text | List | Object | Picture](c *wire.Codec, p *T) *T {
	if !c.Require(p != nil, "a value is missing") {
		return new(T)
	}
	return p
}

// Values codes a list of values.
func (a *Archive) Values(values *[]Value) { wire.Slice(a.c, values, a.Value) }

func (a *Archive) list(l *List) {
	wire.Range(a.c, &l.kind, linearList, rectList)
	a.c.Bool(&l.sorted)
	a.Values(&l.values)
	if l.kind == propList {
		a.Values(&l.keys)
	}
	want := [...]int{linearList: len(l.values), propList: len(l.keys), pointList: 2, rectList: 4}[l.kind]
	a.c.Require(len(l.values) == want, "a list has the wrong length")
}

func (a *Archive) object(place **Object) {
	c := a.c
	wire.Later(c, place, func(o *Object) {
		wire.Range(c, &o.kind, scriptObject, instanceObject)
		wire.Int(c, &o.id)
		wire.Text(c, &o.name)
		if c.Bool(&o.disposed); c.Flag(o.native != nil) {
			a.Native(&o.native)
		}
		a.Script(&o.script)
		wire.Slice(c, &o.names, a.symbol)
		a.Values(&o.values)
		a.Values(&o.array)
		c.Require(len(o.names) == len(o.values) && (o.disposed || o.script != nil || o.native != nil && o.hasMethods()), "an object is not whole")
	})
}

// Script codes a script, or nil, with its code: it may have been compiled while the title ran, or outlived its movie.
func (a *Archive) Script(place **Script) {
	c := a.c
	wire.Later(c, place, func(s *Script) {
		wire.Text(c, &s.origin.File, &s.origin.Script, &s.origin.Name, &s.origin.Source)
		if a.bytecode(&s.code); c.Require(s.code != nil, "a script has no code") && c.Loading() {
			*s = *a.m.link(s.code, s.origin)
			for _, h := range s.handlers {
				h.script = s
			}
		}
		a.object(&s.self)
		wire.Slice(c, &s.factories, func(f **Script) { a.Script(f); c.Require(*f != nil, "a factory is missing") })
		c.Require(s.self != nil, "a script is not whole")
	})
}

func (a *Archive) bytecode(place **bytecode.Script) {
	c := a.c
	wire.Shared(c, place, func(s *bytecode.Script) *bytecode.Script {
		s = cmp.Or(s, new(bytecode.Script))
		wire.Int(c, &s.Flags)
		wire.Text(c, &s.Factory)
		a.names(&s.Names)
		c.Texts(&s.Properties)
		c.Texts(&s.Globals)
		wire.Slice(c, &s.Constants, func(k *bytecode.Constant) {
			wire.Int(c, &k.Kind)
			wire.Text(c, &k.String)
			wire.Int(c, &k.Integer)
			c.Float(&k.Float)
		})
		wire.Slice(c, &s.Handlers, func(h *bytecode.Handler) {
			wire.Text(c, &h.Name)
			c.Bytes(&h.Code)
			c.Bytes(&h.Lines)
			c.Texts(&h.Args)
			c.Texts(&h.Locals)
			c.Texts(&h.Globals)
			wire.Int(c, &h.Position, &h.Line)
		})
		return s
	})
}

// nameTable is a table of names that the scripts of a cast share.
type nameTable struct{ names []string }

func (a *Archive) names(place *[]string) {
	var table *nameTable
	if names := *place; len(names) > 0 {
		key := tableKey{&names[0], len(names)}
		if a.tables[key] == nil {
			a.tables[key] = &nameTable{names}
		}
		table = a.tables[key]
	}
	wire.Shared(a.c, &table, func(t *nameTable) *nameTable {
		t = cmp.Or(t, new(nameTable))
		a.c.Texts(&t.names)
		return t
	})
	if table != nil {
		*place = table.names
	}
}

type tableKey struct {
	first  *string
	length int
}

// Handler codes a handler, or nil. It drains the codec, since a handler is known by its script.
func (a *Archive) Handler(place **Handler) {
	var script *Script
	var index int
	if h := *place; h != nil {
		script, index = h.script, slices.Index(h.script.handlers, h)
	}
	a.Script(&script)
	a.c.Drain()
	wire.Int(a.c, &index)
	if script != nil && a.c.Require(index >= 0 && index < len(script.handlers), "a handler is missing") {
		*place = script.handlers[index]
	}
}

// Scope codes the movie scripts of a movie.
func (a *Archive) Scope(place **Scope) {
	scripts := (*place).scripts
	wire.Slice(a.c, &scripts, func(s **Script) { a.Script(s); a.c.Require(*s != nil, "a script is missing") })
	if a.c.Drain(); a.c.Loading() && !a.c.Failed() {
		*place = NewScope(scripts)
	}
}
