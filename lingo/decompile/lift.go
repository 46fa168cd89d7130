package decompile

import (
	"errors"
	"fmt"
	"slices"

	"github.com/projectionist/projectionist/lingo/bytecode"
)

// mostText bounds the bytes that one handler's expressions may pass through. Honest ones need a few thousand.
const mostText = 32 << 20

// lifter runs through a handler's code with a stack of text in place of values. It keeps its first failure.
type lifter struct {
	*unit
	handler *bytecode.Handler
	code    []bytecode.Instruction
	at      int
	err     error

	targets  []int // by instruction, the one that it jumps to
	lastJump []int // by instruction, the last that jumps forward to it, or 0

	stack []expr
	seen  nameSet // the variables that the compiler would know by now, beside the unit's
	spent int
}

// lift gives a handler's statements, and the offset of its closing exit.
func lift(u *unit, h *bytecode.Handler) (body []statement, last int, err error) {
	code, err := bytecode.Decode(h.Code)
	if err != nil {
		return nil, 0, err
	}
	end := len(code) - 1
	if end < 0 || code[end].Op != bytecode.Exit && code[end].Op != bytecode.ExitMethod {
		return nil, 0, errors.New("it does not end in an exit")
	}
	l := &lifter{unit: u, handler: h, code: code, seen: newNameSet(h.Args, h.Globals)}
	l.findJumps()
	l.at = 0
	body = l.block(scope{end: end})
	return body, code[end].Offset, l.err
}

func indexOf(code []bytecode.Instruction, offset int) (int, bool) {
	return slices.BinarySearchFunc(code, offset, func(in bytecode.Instruction, offset int) int { return in.Offset - offset })
}

func (l *lifter) findJumps() {
	l.targets, l.lastJump = make([]int, len(l.code)), make([]int, len(l.code))
	for i, in := range l.code {
		offset, jumps := in.Target()
		if !jumps {
			continue
		}
		target, ok := indexOf(l.code, offset)
		if l.at = i; !ok || target == i {
			l.failf("the jump leads nowhere")
			return
		}
		// A jump to the very next instruction is that of an empty "else", and tells nothing.
		if l.targets[i] = target; in.Op == bytecode.JumpUnless || target > i+1 {
			l.lastJump[target] = i
		}
	}
}

func (l *lifter) failf(format string, args ...any) {
	if l.err == nil {
		l.err = fmt.Errorf("at offset %d %s", l.code[min(l.at, len(l.code)-1)].Offset, fmt.Sprintf(format, args...))
	}
}

func (l *lifter) spend(text string) {
	if l.spent += len(text); l.spent > mostText {
		l.failf("the text grows too long")
	}
}

func (l *lifter) push(e expr) {
	l.spend(e.text)
	l.stack = append(l.stack, e)
}

func (l *lifter) popAny() expr {
	if len(l.stack) == 0 {
		l.failf("a value is missing")
		return expr{}
	}
	e := l.stack[len(l.stack)-1]
	l.stack = l.stack[:len(l.stack)-1]
	return e
}

func (l *lifter) pop() expr {
	e := l.popAny()
	if e.form >= commandPack {
		l.failf("there is no value where one belongs")
	}
	return e
}

func (l *lifter) popMany(count int) []expr {
	values := make([]expr, min(count, len(l.stack)+1))
	for i := range slices.Backward(values) {
		values[i] = l.pop()
	}
	return values
}

func (l *lifter) popPack() expr {
	e := l.popAny()
	if e.form != commandPack && e.form != valuePack {
		l.failf("the arguments are missing")
	}
	return e
}

func (l *lifter) popNumber() int {
	e := l.pop()
	if e.form != integer {
		l.failf("a number is missing")
	}
	return e.number
}

func (l *lifter) pick(names []string, index int) string {
	if index < 0 || index >= len(names) || !isName(names[index]) {
		l.failf("a name is missing or cannot be written")
		return ""
	}
	return names[index]
}

func (l *lifter) name(in bytecode.Instruction) string { return l.pick(l.Names, in.Operand) }

// variableName resolves an operand. It gives "" for one that is out of range.
func variableName(s *bytecode.Script, h *bytecode.Handler, kind bytecode.VarKind, operand int) string {
	names := s.Names
	if kind == bytecode.VarArg || kind == bytecode.VarLocal {
		if names = h.Args; kind == bytecode.VarLocal {
			names = h.Locals
		}
		if operand%bytecode.Stride != 0 {
			return ""
		}
		operand /= bytecode.Stride
	}
	if operand < 0 || operand >= len(names) {
		return ""
	}
	return names[operand]
}

// accessOf tells which kind of variable an operation gets or sets.
func accessOf(op bytecode.Op) (kind bytecode.VarKind, sets, ok bool) {
	switch {
	case op >= bytecode.GetLoose && op <= bytecode.GetLocal:
		return bytecode.VarName + bytecode.VarKind(op-bytecode.GetLoose), false, true
	case op >= bytecode.SetLoose && op <= bytecode.SetLocal:
		return bytecode.VarName + bytecode.VarKind(op-bytecode.SetLoose), true, true
	}
	return 0, false, false
}

func (l *lifter) variable(kind bytecode.VarKind, operand int) expr {
	name := l.pick([]string{variableName(l.Script, l.handler, kind, operand)}, 0)
	e := expr{text: name, form: variable}
	if !l.declared.has(name) && !l.seen.has(name) {
		e.form = unknownVariable
	}
	if kind == bytecode.VarLocal {
		l.seen[bytecode.Fold(name)] = true
	}
	return e
}

// reference takes the variable that an operation with a kind acts on.
func (l *lifter) reference(kind bytecode.VarKind) expr {
	switch kind {
	case bytecode.VarArg, bytecode.VarLocal:
		return l.variable(kind, l.popNumber())
	case bytecode.VarField:
		return ref("field", l.pop())
	default:
	}
	e := l.popAny()
	if e.form != nameReference {
		l.failf("a variable is missing")
	}
	return l.variable(kind, e.number)
}
