package code

import (
	"fmt"

	"github.com/projectionist/projectionist/lingo/bytecode"
)

// label is a place where jumps land.
type label struct {
	before  int32 // the count of bytecode instructions before it
	instr   int32
	depth   int
	waiting []int // forward jumps that still lack instr
}

func destination(in bytecode.Instruction) (offset int, isJump bool) {
	switch in.Op {
	case bytecode.Jump, bytecode.JumpUnless:
		return in.Offset + in.Operand, true
	case bytecode.JumpBack:
		return in.Offset - in.Operand, true
	default:
		return 0, false
	}
}

func (t *translator) findLabels(instructions []bytecode.Instruction) {
	before := make(map[int]int32, len(instructions))
	for i, in := range instructions {
		before[in.Offset] = int32(i)
	}
	t.labels = map[int]*label{}
	for _, in := range instructions {
		offset, isJump := destination(in)
		if !isJump {
			continue
		}
		count, ok := before[offset]
		if !ok || offset == in.Offset && in.Op != bytecode.JumpBack {
			t.at = in
			t.fail(fmt.Sprintf("the jump to %d lands on no other instruction", offset))
			return
		}
		t.labels[offset] = &label{before: count}
	}
}

// arrive joins the paths that meet at an instruction. What only some left on the stack is dropped.
func (t *translator) arrive(next bytecode.Instruction) {
	l := t.labels[next.Offset]
	if l == nil {
		return
	}
	t.settle()
	fallsThrough := t.at.Op != bytecode.Jump && t.at.Op != bytecode.JumpBack
	if len(l.waiting) == 0 || fallsThrough && len(t.stack) < l.depth {
		l.depth = len(t.stack)
	}
	for len(t.stack) < l.depth {
		t.push(entry{})
	}
	t.drop(len(t.stack) - l.depth)
	t.blockStart = len(t.body.Instrs)
	t.joined = l.depth
	l.instr = int32(t.blockStart)
	for _, jump := range l.waiting {
		t.body.Instrs[jump].A = l.instr
	}
}

func (t *translator) jump() {
	offset, _ := destination(t.at)
	l := t.labels[offset]
	in := Instr{Op: Jump}
	if t.at.Op == bytecode.JumpUnless {
		in = t.condition()
	}
	t.settle()
	if t.at.Op == bytecode.JumpBack {
		in = Instr{Op: Loop, A: l.instr, B: l.before}
		if len(t.stack) < l.depth {
			t.fail("the loop takes more from the stack than it puts there")
		}
	} else {
		if len(l.waiting) == 0 || len(t.stack) < l.depth {
			l.depth = len(t.stack)
		}
		l.waiting = append(l.waiting, len(t.body.Instrs))
	}
	t.emit(in)
	t.body.Instrs[len(t.body.Instrs)-1].Cost = l.before - t.count
}

// condition pops what a conditional jump tests, folding in a comparison that has just made it.
func (t *translator) condition() Instr {
	last := t.producer()
	if last == nil || last.Op != Compare {
		return Instr{Op: JumpUnless, B: t.popValue()}
	}
	in := Instr{Op: Branch, Mode: last.Mode, B: last.B, C: last.C}
	t.drop(1)
	t.retract()
	if n := len(t.body.Instrs); n > t.blockStart {
		if load := t.body.Instrs[n-1]; load.Op == LoadInt && load.A == in.C && in.C == t.top()+1 {
			in.Op, in.C = BranchInt, load.B
			t.retract()
		}
	}
	return in
}

func (t *translator) retract() {
	n := len(t.body.Instrs) - 1
	t.statement = max(t.statement, t.body.Origins[n].Statement)
	t.body.Instrs, t.body.Origins = t.body.Instrs[:n], t.body.Origins[:n]
}
