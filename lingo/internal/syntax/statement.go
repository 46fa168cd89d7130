package syntax

import (
	"strings"

	"github.com/projectionist/projectionist/lingo/bytecode"
)

// statement gives a nil Action for a declaration.
func (p *parser) statement() Statement {
	p.nest()
	defer p.unnest()
	line := p.line()
	if p.peek(0).kind != name || p.sees("end") || p.sees("else") {
		p.expected("a statement")
	}
	return Statement{line, p.action(p.take())}
}

func (p *parser) action(first *token) Action {
	switch first.key {
	case "global":
		p.handler.Globals = append(p.handler.Globals, p.names()...)
		return nil
	case "property", "instance":
		p.script.Properties = append(p.script.Properties, p.names()...)
		return nil
	case "set":
		return p.set()
	case "put":
		return p.put()
	case "delete":
		if p.atChunk() || p.sees("the", "last") {
			return Delete{p.target()}
		}
	case "hilite":
		if p.atChunk() || p.sees("the", "last") || p.sees("field") || p.sees("cast") {
			return Hilite{p.target()}
		}
	case "if":
		return p.ifStatement(first.line)
	case "repeat":
		return p.repeat()
	case "tell":
		return p.tell()
	case "exit":
		if p.accept("repeat") {
			return ExitRepeat{}
		}
		return Exit{}
	case "next":
		if p.accept("repeat") {
			return NextRepeat{}
		}
	case "when":
		return p.when()
	}
	return Call{first.text, p.commandArgs(first.key)}
}

func (p *parser) set() Action {
	target := p.target()
	if !p.acceptAny("=", "to") {
		p.expected(`"to" or "="`)
	}
	return Set{target, p.expression()}
}

func (p *parser) put() Action {
	if p.atStatementEnd() || p.atBracketedArgs() {
		return Call{"put", p.args()}
	}
	value := p.expression()
	for mode, word := range [...]string{bytecode.Into: "into", bytecode.After: "after", bytecode.Before: "before"} {
		if word != "" && p.accept(word) {
			return Put{value, p.target(), bytecode.PutMode(mode)}
		}
	}
	return Call{"put", p.moreArgs(value)}
}

// when sets a primary event handler to the rest of the line, as text.
func (p *parser) when() Action {
	event := p.peek(0)
	if !p.acceptAny("keydown", "keyup", "mousedown", "mouseup", "timeout") {
		p.expected("keyDown, keyUp, mouseDown, mouseUp or timeOut")
	}
	start := p.peek(0).end
	p.expect("then")
	p.skipRestOfLine()
	text := p.source[start:p.peek(0).start]
	if p.peek(0).kind == endOfLine {
		text += "\r"
	}
	return Set{The{Name: event.text + "Script"}, String(text)}
}

// commandArgs reads the arguments of a command, some of which have words of their own.
func (p *parser) commandArgs(command string) []Expr {
	switch command {
	case "go":
		p.accept("to")
		if word := p.peek(0); p.acceptLast("loop", "next", "previous") {
			return []Expr{Symbol(word.key)}
		}
		return p.destination()
	case "play":
		if p.acceptLast("done") {
			return nil
		}
		return p.destination()
	case "sound":
		if verb := p.peek(0); p.acceptAny("fadein", "fadeout", "playfile", "stop", "close") {
			return append([]Expr{Symbol(verb.text)}, p.args()...)
		}
	case "open":
		if !p.atStatementEnd() && !p.atBracketedArgs() {
			document := p.expression()
			p.accept("with")
			return p.moreArgs(document)
		}
	case "mci":
		if p.atUnquotedCommand() {
			start := p.peek(0).start
			p.skipRestOfLine()
			return []Expr{String(strings.TrimSpace(p.source[start:p.tokens[p.at-1].end]))}
		}
	}
	return p.args()
}

// atUnquotedCommand tells "mci play intro" from "mci command" and "mci verb && device".
func (p *parser) atUnquotedCommand() bool {
	second := p.peek(1)
	return p.peek(0).kind == name && !p.sees("the") && !p.sees("field") && !p.atChunk() &&
		second.kind > endOfLine && second.kind != mark && second.key != "else" && second.key != "end"
}

// acceptLast takes one of the words if the statement ends with it.
func (p *parser) acceptLast(keys ...string) bool {
	start := p.at
	if p.acceptAny(keys...) && p.atStatementEnd() {
		return true
	}
	p.at = start
	return false
}

// destination reads the frame and movie of "go" and "play".
func (p *parser) destination() []Expr {
	if p.sees("movie") && p.startsOperand(1) {
		p.at++
		return []Expr{Integer(1), p.expression()}
	}
	if p.sees("frame") && p.startsOperand(1) && !p.sees("frame", "(", ")") {
		p.at++
	}
	if p.atStatementEnd() || p.atBracketedArgs() {
		return p.args()
	}
	frame := p.expression()
	if p.accept("of") {
		p.accept("movie")
		return []Expr{frame, p.expression()}
	}
	if p.sees("movie") && p.startsOperand(1) {
		p.at++
	}
	return p.moreArgs(frame)
}

// atBracketedArgs tells "f (a, b)" from "f (a) + 1, b": the brackets must reach the statement's end.
func (p *parser) atBracketedArgs() bool {
	if !p.sees("(") {
		return false
	}
	start := p.at
	defer func() { p.at = start }()
	for depth := 0; !p.atLineEnd(); {
		switch p.take().key {
		case "(":
			depth++
		case ")":
			if depth--; depth == 0 {
				return p.atStatementEnd()
			}
		}
	}
	return true
}

func (p *parser) args() []Expr {
	switch {
	case p.atStatementEnd():
		return nil
	case p.atBracketedArgs():
		return p.bracketedArgs()
	}
	p.accept(",")
	return p.moreArgs(p.expression())
}

// moreArgs reads to the end of the statement. Commas may be left out.
func (p *parser) moreArgs(first Expr) []Expr {
	args := []Expr{first}
	for p.accept(","); !p.atStatementEnd(); p.accept(",") {
		args = append(args, p.expression())
	}
	return args
}
