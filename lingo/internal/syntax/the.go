package syntax

import (
	"slices"
	"sync"

	"github.com/projectionist/projectionist/lingo/bytecode"
	"github.com/projectionist/projectionist/lingo/vocab"
)

// ownerless holds the properties of the movie and the system, in lower case.
//
//nolint:gochecknoglobals // read-only table
var ownerless = sync.OnceValue(func() map[string]bool {
	names := map[string]bool{}
	for _, w := range vocab.Words() {
		if w.Kind == vocab.Property && w.Owner == vocab.Movie {
			names[bytecode.Fold(w.Name)] = true
		}
	}
	return names
})

func unit(key string) (Unit, bool) {
	i := slices.Index([]string{Char: "char", Word: "word", Item: "item", Line: "line"}, key)
	return Unit(i), i >= 0
}

func pluralUnit(key string) (Unit, bool) {
	i := slices.Index([]string{Char: "chars", Word: "words", Item: "items", Line: "lines"}, key)
	return Unit(i), i >= 0
}

func (p *parser) atChunk() bool {
	_, ok := unit(p.peek(0).key)
	return ok && p.startsOperand(1)
}

func (p *parser) chunk() Expr {
	var c Chunk
	c.Unit, _ = unit(p.take().key)
	c.First = p.expressionIn(true)
	if p.accept("to") {
		c.Last = p.expressionIn(true)
	}
	c.Of = p.whole()
	return c
}

// whole reads the text that a chunk is part of.
func (p *parser) whole() Expr {
	if !p.acceptAny("of", "in") {
		p.expected(`"of"`)
	}
	return p.operand()
}

// the reads what follows "the".
func (p *parser) the() Expr {
	key := p.peek(0).key
	property := p.name("the name of a property")
	switch key {
	case "short", "long", "abbr", "abbrev", "abbreviated":
		if key[0] == 'a' {
			key = "abbr"
		}
		if p.sees("date") || p.sees("time") {
			return The{Name: key + " " + p.take().key}
		}
	case "last":
		if u, ok := unit(p.peek(0).key); ok {
			p.at++
			return Chunk{Unit: u, Of: p.whole()}
		}
	case "number":
		if count := p.count(); count != nil {
			return count
		}
	}
	// In "word the mouseWord of field 1" and "go the frame of movie m", "of" is not the property's.
	if p.inIndex && ownerless()[key] || p.sees("of", "movie") && p.startsOperand(2) || !p.accept("of") {
		return The{Name: property}
	}
	return The{property, p.owner()}
}

// count reads what follows "the number" if something is counted, and else gives nil.
func (p *parser) count() Expr {
	if u, ok := pluralUnit(p.peek(1).key); ok && p.sees("of") {
		p.at += 2
		return ChunkCount{u, p.whole()}
	}
	switch {
	case p.accept("of", "castmembers"):
		return The{Name: "number of castMembers"}
	case p.accept("of", "menus"):
		return The{Name: "number of menus"}
	case p.accept("of", "menuitems"):
		return The{"number of menuItems", Ref{Kind: Menu, ID: p.menu()}}
	}
	return nil
}

func (p *parser) menu() Expr {
	if !p.accept("of", "menu") && !p.accept("in", "menu") {
		p.expected(`"of menu"`)
	}
	return p.id()
}

func (p *parser) owner() Expr {
	switch kind := RefKind(p.peek(0).key); {
	case !p.startsOperand(1):
	case kind == Sprite || kind == Sound || kind == Menu:
		p.at++
		return Ref{Kind: kind, ID: p.id()}
	case kind == MenuItem:
		p.at++
		return Ref{Kind: kind, ID: p.expressionIn(true), Menu: p.menu()}
	}
	return p.operand()
}
