package syntax

import (
	"fmt"
	"slices"
	"strconv"
)

// The limits on a source. Director's own editor held 32 KB.
const (
	MaxSource  = 1 << 20
	MaxNesting = 200
)

// Error is a mistake in a source.
type Error struct {
	Line       int
	Message    string
	Incomplete bool // the source ended inside a block
}

// Dialect selects what the parser lets pass.
type Dialect struct {
	// Lax forgives an unclosed block or string and a stray "end if". Director 2 and 3
	// compiled a script when it ran, so titles shipped with such slips.
	Lax bool
	// TextMember ignores whatever is outside macros, factories and handlers.
	TextMember bool
}

// parser keeps its first error, and from then on sees only the end of the text.
type parser struct {
	Dialect
	source string
	tokens []token
	at     int
	err    *Error

	depth    int
	inIndex  bool // between "char" and its "of"
	inTarget bool // in what a statement changes, outside any brackets
	// forgiving makes an expression end before the operator whose operand is wrong.
	forgiving bool

	script  *Script
	handler *Handler
	open    []string // the blocks around this place: "if", "repeat" or "tell"
}

func newParser(source string, dialect Dialect) *parser {
	p := &parser{Dialect: dialect, script: &Script{}}
	if len(source) > MaxSource {
		p.err = &Error{Line: 1, Message: fmt.Sprintf("a script may be at most %d bytes long", MaxSource)}
		source = ""
	}
	p.source, p.tokens, p.handler = source, scan(source), &p.script.Loose
	return p
}

func (p *parser) peek(ahead int) *token {
	last := len(p.tokens) - 1
	if p.err != nil {
		return &p.tokens[last]
	}
	return &p.tokens[min(p.at+ahead, last)]
}

func (p *parser) take() *token {
	t := p.peek(0)
	if t.kind != endOfText {
		p.at++
	}
	return t
}

func (p *parser) line() int { return p.peek(0).line }

// sees reports whether these words or marks come next.
func (p *parser) sees(keys ...string) bool {
	for i, key := range keys {
		if p.peek(i).key != key {
			return false
		}
	}
	return true
}

func (p *parser) accept(keys ...string) bool {
	seen := p.sees(keys...)
	if seen {
		p.at += len(keys)
	}
	return seen
}

func (p *parser) acceptAny(keys ...string) bool { return slices.ContainsFunc(keys, p.acceptOne) }

func (p *parser) acceptOne(key string) bool { return p.accept(key) }

func (p *parser) expect(key string) {
	if !p.accept(key) {
		p.expected(strconv.Quote(key))
	}
}

func (p *parser) name(what string) string {
	if p.peek(0).kind != name {
		p.expected(what)
	}
	return p.take().text
}

func (p *parser) atLineEnd() bool { return p.peek(0).kind <= endOfLine }

func (p *parser) skipLineEnds() {
	for p.peek(0).kind == endOfLine {
		p.at++
	}
}

func (p *parser) skipRestOfLine() {
	for !p.atLineEnd() {
		p.at++
	}
}

func (p *parser) endLine() {
	if !p.atLineEnd() {
		p.expected("the end of the line")
	}
}

func (p *parser) fail(message string) {
	if p.err == nil {
		p.err = &Error{Line: p.line(), Message: message}
	}
}

func (p *parser) expected(what string) {
	const longest = 40
	t := p.peek(0)
	found := strconv.Quote(t.text[:min(len(t.text), longest)])
	switch t.kind {
	case endOfText, endOfLine:
		found = "the end of the line"
	case quoted, unclosed:
		found = "the string " + found
	}
	p.fail(fmt.Sprintf("expected %s, found %s", what, found))
}

// nest counts a level of nesting, which the caller gives back with unnest.
func (p *parser) nest() {
	if p.depth++; p.depth > MaxNesting {
		p.fail(fmt.Sprintf("blocks and expressions may be nested at most %d deep", MaxNesting))
	}
}

func (p *parser) unnest() { p.depth-- }
