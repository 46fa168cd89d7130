package decompile

import (
	"slices"
	"strings"

	"github.com/projectionist/projectionist/lingo/bytecode"
)

// repeat reads a loop's body, up to the instruction that begins its step, and moves to the one after the loop.
func (l *lifter) repeat(offset int, head string, next, after int) statement {
	body := l.block(scope{end: next, next: next, exit: after})
	l.at = after
	return statement{clauses: []clause{{offset, head, body}, {offset: l.code[next].Offset, text: "end repeat"}}}
}

// loop reads "repeat while", or "repeat with" if the statement before it sets the counter.
func (l *lifter) loop(condition expr, start, after int, before []statement) []statement {
	const stepLength = 5 // with the jump back
	next := after - stepLength
	if next < l.at || len(before) == 0 || len(before[len(before)-1].clauses) != 1 || !l.counts(condition, start, next) {
		return append(before, l.repeat(l.code[start].Offset, "repeat while "+condition.text, after-1, after))
	}
	set, to := before[len(before)-1].clauses[0], " to "
	if condition.op == bytecode.GreaterEq {
		to = " down to "
	}
	head := "repeat with " + strings.TrimPrefix(set.text, "set ") + to + condition.parts[1].text
	return append(before[:len(before)-1], l.repeat(set.offset, head, next, after))
}

// counts reports whether the set before a loop, its test and its last statement are of one counter.
func (l *lifter) counts(condition expr, start, next int) bool {
	stride, ok := map[bytecode.Op]int{bytecode.LessEqual: 1, bytecode.GreaterEq: -1}[condition.op]
	if !ok || condition.parts[0].form != variable && condition.parts[0].form != unknownVariable {
		return false
	}
	get := l.code[start]
	set := bytecode.Instruction{Op: get.Op + bytecode.SetLoose - bytecode.GetLoose, Operand: get.Operand}
	return l.matches(start-1, set) &&
		l.matches(next, op(bytecode.PushInt, stride), get, op(bytecode.Add, 0), set) &&
		!slices.ContainsFunc(l.lastJump[next+1:next+5], func(from int) bool { return from != 0 })
}

func op(op bytecode.Op, operand int) bytecode.Instruction {
	return bytecode.Instruction{Op: op, Operand: operand}
}

const anyOperand = -1 << 20

func (l *lifter) matches(at int, pattern ...bytecode.Instruction) bool {
	return at+len(pattern) <= len(l.code) && slices.EqualFunc(l.code[at:at+len(pattern)], pattern, func(in, want bytecode.Instruction) bool {
		return in.Op == want.Op && (in.Operand == want.Operand || want.Operand == anyOperand)
	})
}

// each reads "repeat with … in", which keeps the list, its count and the index on the stack.
// The names that it calls are left to the check by compiling.
func (l *lifter) each(s scope, start int) statement {
	const test, stepLength = 7, 3
	opening := []bytecode.Instruction{
		op(bytecode.Peek, 0), op(bytecode.PackValue, 1), op(bytecode.Call, anyOperand), op(bytecode.PushInt, 1),
		op(bytecode.Peek, 0), op(bytecode.Peek, 2), op(bytecode.LessEqual, 0), op(bytecode.JumpUnless, anyOperand),
		op(bytecode.Peek, 2), op(bytecode.Peek, 1), op(bytecode.PackValue, 2), op(bytecode.Call, anyOperand),
	}
	if l.matches(l.at, opening...) {
		after, set := l.targets[l.at+test], l.at+len(opening)
		kind, sets, _ := accessOf(l.code[set].Op)
		if next := after - stepLength; sets && next > set && after < s.end &&
			l.matches(next, op(bytecode.PushInt, 1), op(bytecode.Add, 0), op(bytecode.JumpBack, anyOperand), op(bytecode.Pop, 3)) {
			head := "repeat with " + l.variable(kind, l.code[set].Operand).text + " in " + l.head().text
			l.at = set + 1
			loop := l.repeat(l.code[start].Offset, head, next, after)
			l.at++
			return loop
		}
	}
	l.failf("no loop peeks that way")
	return statement{}
}
