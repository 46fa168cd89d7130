package syntax

import (
	"strconv"

	"github.com/projectionist/projectionist/lingo/bytecode"
)

// binding is how tightly an operator holds its operands.
type binding int

const (
	logical binding = iota + 1
	comparing
	joining
	adding
	multiplying
)

// operator gives a binding of 0 for what is no operator.
func operator(key string) (bytecode.Op, binding) {
	switch key {
	case "and":
		return bytecode.And, logical
	case "or":
		return bytecode.Or, logical
	case "<":
		return bytecode.Less, comparing
	case "<=":
		return bytecode.LessEqual, comparing
	case ">":
		return bytecode.Greater, comparing
	case ">=":
		return bytecode.GreaterEq, comparing
	case "=":
		return bytecode.Equal, comparing
	case "<>":
		return bytecode.NotEqual, comparing
	case "contains":
		return bytecode.Contains, comparing
	case "starts":
		return bytecode.Starts, comparing
	case "&":
		return bytecode.Join, joining
	case "&&":
		return bytecode.JoinSpaced, joining
	case "+":
		return bytecode.Add, adding
	case "-":
		return bytecode.Sub, adding
	case "*":
		return bytecode.Mul, multiplying
	case "/":
		return bytecode.Div, multiplying
	case "mod":
		return bytecode.Mod, multiplying
	}
	return 0, 0
}

func (p *parser) expression() Expr { return p.chain(logical) }

// enclosed reads an expression in brackets, where an "of" cannot belong to a chunk outside.
func (p *parser) enclosed() Expr { return p.expressionIn(false) }

func (p *parser) expressionIn(index bool) Expr {
	inIndex, inTarget := p.inIndex, p.inTarget
	p.inIndex, p.inTarget = index, false
	e := p.expression()
	p.inIndex, p.inTarget = inIndex, inTarget
	return e
}

// target reads what a statement changes.
func (p *parser) target() Expr {
	p.inTarget = true
	e := p.operand()
	p.inTarget = false
	return e
}

// id reads what follows a word such as "sprite". That is one operand, except in a target,
// where an operator can belong to nothing else: "set the ink of sprite n + 1 to 8".
func (p *parser) id() Expr {
	if !p.inTarget {
		return p.operand()
	}
	p.inTarget = false
	return p.chain(joining)
}

func (p *parser) chain(loosest binding) Expr {
	c := Chain{First: p.operand()}
	for {
		op, strength := operator(p.peek(0).key)
		if strength < loosest {
			break
		}
		start := p.at
		p.at++
		right := p.chain(strength + 1)
		if p.err != nil && p.forgiving && p.depth == 0 {
			p.err, p.at = nil, start
			break
		}
		c.Terms = append(c.Terms, Term{op, right})
	}
	if c.Terms == nil {
		return c.First
	}
	return c
}

// startsOperand tells "field n" from a variable called field, by the token after the word.
func (p *parser) startsOperand(ahead int) bool {
	t := p.peek(ahead)
	switch t.key {
	case "(", "[", "#":
		return true
	case "-": // a sign if it leans on what follows
		return p.peek(ahead+1).start == t.end && p.peek(ahead-1).end < t.start
	case "end":
		return p.peek(ahead+1).key != "if"
	case "down":
		return p.peek(ahead+1).key != "to"
	}
	return t.kind > endOfLine && t.kind != mark && !isReserved(t.key)
}

// isReserved lists the words that can never be a value.
func isReserved(key string) bool {
	switch key {
	case "then", "else", "to", "of", "in", "into", "after", "before", "with",
		"and", "or", "mod", "contains", "starts", "intersects", "within":
		return true
	}
	return false
}

func (p *parser) operand() Expr {
	p.nest()
	defer p.unnest()
	switch t := p.peek(0); {
	case t.kind == number:
		return numberValue(p.take().text)
	case t.kind == quoted || t.kind == unclosed && p.Lax:
		return String(p.take().text)
	case t.kind == unclosed:
		p.fail("expected a quote to close the string, found the end of the line")
	case p.accept("#"):
		return Symbol(p.name("the name of a symbol"))
	case p.accept("-"):
		return Unary{bytecode.Negate, p.operand()}
	case p.accept("+"):
		return p.operand()
	case p.accept("not"):
		return Unary{bytecode.Not, p.operand()}
	case p.accept("("):
		inner := p.enclosed()
		p.expect(")")
		return Group{inner}
	case p.accept("["):
		return p.list()
	case t.kind == name && !isReserved(t.key):
		return p.named()
	}
	p.expected("a value")
	return Integer(0)
}

func numberValue(text string) Expr {
	if n, err := strconv.ParseInt(text, 10, 32); err == nil {
		return Integer(n)
	}
	f, _ := strconv.ParseFloat(text, 64) // the scanner passes only numbers; one too large is infinite
	return Float(f)
}

func (p *parser) named() Expr {
	switch key := p.peek(0).key; {
	case p.accept("the"):
		return p.the()
	case p.atChunk():
		return p.chunk()
	case !p.startsOperand(1):
	case key == "field" || key == "cast" || key == "script" || key == "window":
		p.at++
		return Ref{Kind: RefKind(key), ID: p.id()}
	case p.accept("sprite"):
		return p.collision()
	}
	t := p.take()
	if value := constant(t.key); value != nil {
		return value
	}
	if p.sees("(") {
		return Call{t.text, p.bracketedArgs()}
	}
	return Name(t.text)
}

func constant(key string) Expr {
	switch key {
	case "true":
		return Integer(1)
	case "false":
		return Integer(0)
	case "empty":
		return String("")
	case "return":
		return String("\r")
	case "quote":
		return String(`"`)
	case "tab":
		return String("\t")
	case "enter":
		return String("\x03")
	case "backspace":
		return String("\b")
	}
	return nil
}

func (p *parser) collision() Expr {
	first, op := p.expression(), bytecode.Intersects
	if p.accept("within") {
		op = bytecode.Within
	} else if !p.accept("intersects") {
		p.expected(`"intersects" or "within"`)
	}
	if p.sees("sprite") && p.startsOperand(1) {
		p.at++
	}
	return Chain{first, []Term{{op, p.operand()}}}
}

func (p *parser) bracketedArgs() []Expr {
	var args []Expr
	for p.expect("("); !p.sees(")") && !p.atLineEnd(); p.accept(",") {
		args = append(args, p.enclosed())
	}
	p.expect(")")
	return args
}

func (p *parser) list() Expr {
	if p.accept(":", "]") {
		return List{Keyed: true}
	}
	var l List
	for !p.sees("]") && !p.atLineEnd() {
		item := p.enclosed()
		if l.Items == nil {
			l.Keyed = p.sees(":")
		}
		if l.Keyed {
			p.expect(":")
			l.Items = append(l.Items, item)
			item = p.enclosed()
		}
		l.Items = append(l.Items, item)
		if !p.accept(",") && !p.sees("]") {
			p.expected(`"," or "]"`)
		}
	}
	p.expect("]")
	return l
}
