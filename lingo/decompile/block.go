package decompile

import (
	"slices"

	"github.com/projectionist/projectionist/lingo/bytecode"
)

// clause is a line, and the statements indented below it.
type clause struct {
	offset int
	text   string
	body   []statement
}

// statement is one clause, or those of a block from its head to its "end".
type statement struct {
	clauses []clause
	isIf    bool
}

// scope is where a block lies. Places are indexes of instructions.
type scope struct {
	end        int
	next, exit int  // of the loop around it, or 0
	tells      int  // how many are open inside that loop
	isTell     bool // it ends at its endTell, wherever that is
}

func (s scope) upTo(end int) scope {
	s.end, s.isTell = end, false
	return s
}

func (l *lifter) block(s scope) []statement {
	var body []statement
	for l.at < s.end && l.err == nil && (!s.isTell || l.code[l.at].Op != bytecode.EndTell) {
		body = l.statement(s, body)
	}
	return body
}

// statement adds the next statement to those before it.
func (l *lifter) statement(s scope, before []statement) []statement {
	start := l.at
	line := func(text string) []statement {
		l.spend(text)
		if len(l.stack) > 0 {
			l.failf("a value is left over")
		}
		l.at++
		return append(before, statement{clauses: []clause{{offset: l.code[start].Offset, text: text}}})
	}
	for ; l.at < s.end && l.err == nil; l.at++ {
		switch in := l.code[l.at]; in.Op {
		case bytecode.JumpUnless:
			return l.test(s, start, before)
		case bytecode.Peek:
			return append(before, l.each(s, start))
		case bytecode.BeginTell:
			return append(before, l.tell(s, start))
		case bytecode.EndTell: // on the way out of a pass
		case bytecode.Jump:
			return line(l.leave(s))
		default:
			if text := l.operate(in); text != "" {
				return line(text)
			}
		}
	}
	l.failf("a statement is cut off")
	return before
}

func (l *lifter) leave(s scope) string {
	switch l.targets[l.at] {
	case s.next:
		return "next repeat"
	case s.exit:
		return "exit repeat"
	}
	l.failf("no statement jumps that way")
	return ""
}

// head takes the only value that the first line of a block has, and moves into the block.
func (l *lifter) head() expr {
	e := l.pop()
	if len(l.stack) > 0 {
		l.failf("a value is left over")
	}
	l.at++
	return e
}

func (l *lifter) tell(s scope, start int) statement {
	first := clause{offset: l.code[start].Offset, text: "tell " + l.head().text}
	s.isTell = true
	s.tells++
	if first.body = l.block(s); l.at >= s.end {
		l.failf("a tell is not ended")
		return statement{}
	}
	l.at++
	return statement{clauses: []clause{first, {offset: l.code[l.at-1].Offset, text: "end tell"}}}
}

// test reads an "if" or a loop, from the jump after its condition.
func (l *lifter) test(s scope, start int, before []statement) []statement {
	jump, after := l.at, l.targets[l.at]
	if after > s.end {
		l.failf("the jump leaves its block")
		return before
	}
	condition := l.head()
	if l.code[after-1].Op == bytecode.JumpBack && l.targets[after-1] == start {
		return l.loop(condition, start, after, before)
	}
	clauses := []clause{{offset: l.code[start].Offset, text: "if " + condition.text + " then"}}
	end := []clause{{offset: noCode, text: "end if"}}
	if !l.hasElse(s, jump) {
		clauses[0].body = l.block(s.upTo(after))
		return append(before, statement{append(clauses, end...), true})
	}
	clauses[0].body = l.block(s.upTo(after - 1))
	l.at = after
	otherwise := clause{l.code[after-1].Offset, "else", l.block(s.upTo(l.targets[after-1]))}
	if len(otherwise.body) == 1 && otherwise.body[0].isIf {
		inner := otherwise.body[0].clauses
		otherwise, end = clause{inner[0].offset, "else " + inner[0].text, inner[0].body}, inner[1:]
	}
	return append(before, statement{slices.Concat(clauses, []clause{otherwise}, end), true})
}

// hasElse tells the jump over an "else" from one that belongs to the last statement of the "then".
func (l *lifter) hasElse(s scope, jump int) bool {
	after := l.targets[jump]
	end := l.targets[after-1]
	if l.code[after-1].Op != bytecode.Jump || end > s.end || l.lastJump[after] != jump {
		return false
	}
	// At the end of a pass "next repeat" makes the same code, and is likelier than an empty branch.
	return end != s.next || s.tells == 0 && after-1 > jump+1 && end > after
}
