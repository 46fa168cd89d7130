package syntax

import (
	"slices"
	"strconv"
)

// statements reads lines up to an "end", an "else", a definition or the end of the text.
func (p *parser) statements() []Statement {
	var body []Statement
	for {
		p.skipLineEnds()
		if p.atStrayEnd(body) {
			p.skipRestOfLine()
			continue
		}
		if p.peek(0).kind == endOfText || p.sees("end") || p.sees("else") || p.atDefinition() {
			return body
		}
		if s := p.statement(); s.Action != nil {
			body = append(body, s)
		}
		leftOpen := p.Lax && (p.sees("end") || p.atDefinition()) // an unclosed block has run to its handler's end
		if !p.atStatementEnd() && !leftOpen {
			p.endLine()
		}
	}
}

// atStrayEnd finds an "end" that closes nothing, such as "end if" below a one-line "if".
func (p *parser) atStrayEnd(before []Statement) bool {
	if !p.atBlockEnd() {
		return false
	}
	word := p.peek(1).key
	if word == "if" && len(before) > 0 && (len(p.open) == 0 || p.open[len(p.open)-1] != word) {
		if _, afterIf := before[len(before)-1].Action.(If); afterIf {
			return true
		}
	}
	return p.Lax && !slices.Contains(p.open, word)
}

func (p *parser) atBlockEnd() bool {
	return p.sees("end", "if") || p.sees("end", "repeat") || p.sees("end", "tell")
}

func (p *parser) atStatementEnd() bool { return p.atLineEnd() || p.sees("else") || p.atBlockEnd() }

func (p *parser) inside(word string) []Statement {
	p.open = append(p.open, word)
	body := p.statements()
	p.open = p.open[:len(p.open)-1]
	return body
}

func (p *parser) block(word string) Block {
	p.endLine()
	b := Block{Body: p.inside(word), EndLine: p.line()}
	p.closeBlock(word)
	return b
}

func (p *parser) closeBlock(word string) {
	closer := strconv.Quote("end " + word)
	switch {
	case p.err != nil:
	case p.accept("end", word):
		if p.Lax && !p.atStatementEnd() {
			p.skipRestOfLine()
		}
	case p.Lax:
	case p.peek(0).kind == endOfText:
		p.fail("expected " + closer + ", found the end of the script")
		p.err.Incomplete = true
	default:
		p.expected(closer)
	}
}

func (p *parser) ifStatement(line int) Action {
	var s If
	for conditional := true; ; conditional = p.accept("if") {
		branch := Branch{Line: line}
		if conditional {
			branch.Condition = p.expression()
			p.lookPastLineEnds("then")
			p.expect("then")
		}
		isBlock := p.atLineEnd()
		if isBlock {
			branch.Body = p.inside("if")
		} else if only := p.statement(); only.Action != nil {
			branch.Body = []Statement{only}
		}
		s.Branches = append(s.Branches, branch)
		if conditional && p.lookPastLineEnds("else") {
			line = p.take().line
			continue
		}
		if isBlock {
			p.closeBlock("if")
		} else {
			p.accept("end", "if")
		}
		return s
	}
}

// lookPastLineEnds moves to a word if only line ends come before it.
func (p *parser) lookPastLineEnds(key string) bool {
	start := p.at
	if p.skipLineEnds(); p.sees(key) {
		return true
	}
	p.at = start
	return false
}

func (p *parser) repeat() Action {
	if p.accept("while") {
		return While{Condition: p.expression(), Block: p.block("repeat")}
	}
	if !p.accept("with") {
		p.expected(`"while" or "with"`)
	}
	variable := Name(p.name("a variable"))
	if p.accept("in") {
		return Each{Variable: variable, List: p.expression(), Block: p.block("repeat")}
	}
	if !p.accept("=") {
		p.expected(`"=" or "in"`)
	}
	s := Count{Variable: variable, From: p.expression(), Down: p.accept("down")}
	p.expect("to")
	s.Limit = p.expression()
	s.Block = p.block("repeat")
	return s
}

func (p *parser) tell() Action {
	s := Tell{Window: p.expression()}
	if !p.accept("to") {
		s.Block = p.block("tell")
	} else if only := p.statement(); only.Action != nil {
		s.Block = Block{Body: []Statement{only}, EndLine: p.line()}
	}
	return s
}
