package syntax

// ParseScript reads handlers, macros, factories and loose statements. After a mistake it goes
// on at the next definition, so the script holds the sound ones and the error is the first.
func ParseScript(source string, dialect Dialect) (*Script, *Error) {
	p := newParser(source, dialect)
	top, first := p.script, p.err
	for p.skipLineEnds(); p.peek(0).kind != endOfText; p.skipLineEnds() {
		start := p.at
		switch {
		case p.atDefinition():
			if top.Loose.EndLine == 0 {
				top.Loose.EndLine = p.line()
			}
			p.definition(top)
		case p.TextMember:
			p.skipRestOfLine()
		default:
			p.looseLine(top)
		}
		if p.err != nil {
			if first == nil {
				first = p.err
			}
			p.recover(start)
		}
	}
	if top.Loose.EndLine == 0 {
		top.Loose.EndLine = p.lineAfterText()
	}
	return top, first
}

// ParseStatements reads text that defines nothing. The statements are the script's loose ones.
func ParseStatements(source string, dialect Dialect) (*Script, *Error) {
	p := newParser(source, dialect)
	loose := &p.script.Loose
	loose.Body = p.statements()
	if p.peek(0).kind != endOfText {
		p.expected("a statement")
	}
	loose.EndLine = p.lineAfterText()
	return p.script, p.err
}

// ParseExpression reads the longest expression that the source starts with.
func ParseExpression(source string, dialect Dialect) (Expr, *Error) {
	p := newParser(source, dialect)
	p.forgiving = true
	p.skipLineEnds()
	e := p.expression()
	return e, p.err
}

func (p *parser) lineAfterText() int {
	last := len(p.tokens) - 1
	if last > 0 && p.tokens[last-1].kind == endOfLine && p.tokens[last-1].end == len(p.source) {
		return p.tokens[last].line
	}
	return p.tokens[last].line + 1
}

// recover moves from the line where a faulty part began to the next definition.
func (p *parser) recover(start int) {
	p.err, p.at, p.open = nil, start, nil
	for {
		p.skipRestOfLine()
		p.skipLineEnds()
		if p.peek(0).kind == endOfText || p.atDefinition() {
			return
		}
	}
}

func (p *parser) atDefinition() bool {
	switch p.peek(0).key {
	case "on", "macro", "factory":
		return p.peek(1).kind == name
	case "method":
		return p.peek(1).kind == name && p.script.Factory != ""
	}
	return false
}

func (p *parser) definition(top *Script) {
	word := p.take().key
	if word == "factory" {
		p.script = &Script{Factory: p.take().text}
		top.Factories = append(top.Factories, p.script)
		p.endLine()
		return
	}
	if word != "method" {
		p.script = top
	}
	h := &Handler{Name: p.take().text}
	p.accept(",")
	bracketed := p.accept("(")
	h.Params = p.names()
	if bracketed {
		p.expect(")")
	}
	if p.Lax {
		p.skipRestOfLine()
	}
	p.endLine()
	h.Position, h.HeadLine = p.peek(0).start, p.line()
	p.handler = h
	h.Body = p.statements()
	h.EndLine = p.line()
	switch {
	case p.sees("else") || p.atBlockEnd():
		p.expected("a statement")
	case p.accept("end"):
		p.skipRestOfLine()
	case p.peek(0).kind == endOfText:
		h.EndLine = p.lineAfterText()
	}
	if p.err == nil {
		p.script.Handlers = append(p.script.Handlers, *h)
	}
}

// looseLine reads a declaration or a statement outside any handler.
func (p *parser) looseLine(top *Script) {
	p.handler = &top.Loose
	switch {
	case p.accept("global"):
		top.Globals = append(top.Globals, p.names()...)
	case p.accept("end"): // some close a factory, or close a handler twice
		p.skipRestOfLine()
	default:
		if s := p.statement(); s.Action != nil && p.err == nil {
			top.Loose.Body, top.Loose.EndLine = append(top.Loose.Body, s), 0
		}
	}
	p.endLine()
}

func (p *parser) names() []string {
	var names []string
	for p.peek(0).kind == name && !p.atStatementEnd() {
		names = append(names, p.take().text)
		p.accept(",")
	}
	return names
}
