package code

// form says where the value of a stack position is.
type form uint8

const (
	inPlace    form = iota // in the position's own slot
	inVariable             // still in the slot n
	integer                // the integer n, not yet stored
	name                   // a reference to the variable with name n
	pack                   // the mark above n arguments
)

// entry is what the translator knows of one stack position.
type entry struct {
	form       form
	n          int32
	zero       bool // known to be the integer 0, wherever it is
	wantsValue bool // of a pack
}

// maxSlots is far above any real handler: a list literal has at most 65,535 values.
const maxSlots = 1 << 17

func (t *translator) slot(position int) int32 { return t.variables + int32(position) }

func (t *translator) top() int32 { return t.slot(len(t.stack)) }

func (t *translator) push(e entry) {
	t.stack = append(t.stack, e)
	t.body.Slots = max(t.body.Slots, int(t.top()))
	if t.body.Slots > maxSlots {
		t.fail("the stack grows too deep")
	}
}

func (t *translator) drop(n int) {
	if n > len(t.stack) {
		t.fail("the stack is empty")
		n = len(t.stack)
	}
	t.stack = t.stack[:len(t.stack)-n]
	t.settled = min(t.settled, len(t.stack))
	t.joined = min(t.joined, len(t.stack))
}

func (t *translator) pop() entry {
	var e entry
	if len(t.stack) > 0 {
		e = t.stack[len(t.stack)-1]
	}
	t.drop(1)
	return e
}

// popValue gives the slot that holds the top value.
func (t *translator) popValue() int32 {
	e := t.pop()
	return t.place(e, t.top())
}

// place makes sure that a value is in some slot: its variable's, or else home.
func (t *translator) place(e entry, home int32) int32 {
	switch e.form {
	case inVariable:
		return e.n
	case integer:
		t.emit(Instr{Op: LoadInt, A: home, B: e.n})
	case name, pack:
		t.fail("a value is needed")
	case inPlace:
	}
	return home
}

// popInteger takes an operand that Director's compiler always gives as a literal.
func (t *translator) popInteger() int {
	e := t.pop()
	if e.form != integer {
		t.fail("a literal integer is needed")
	}
	return int(e.n)
}

// popRun stores the top n values in their own slots, pops them, and gives the first slot.
func (t *translator) popRun(n int) int32 {
	t.settle()
	t.drop(n)
	return t.top()
}

// popPack gives the first slot and the count of a call's arguments.
func (t *translator) popPack() (first int32, args entry) {
	if args = t.pop(); args.form != pack {
		t.fail("an argument pack is needed")
		args = entry{}
	}
	return t.popRun(int(args.n)), args
}

// settle stores every value in its own slot.
func (t *translator) settle() {
	for ; t.settled < len(t.stack); t.settled++ {
		e, home := &t.stack[t.settled], t.slot(t.settled)
		if from := t.place(*e, home); from != home {
			t.emit(Instr{Op: Move, A: home, B: from})
		}
		e.form = inPlace
	}
}

// produce emits an instruction whose result is the new top of the stack.
func (t *translator) produce(in Instr) {
	in.A = t.top()
	t.emit(in)
	t.push(entry{})
}

// producer gives the instruction that has just made the only unsettled value, if there is one
// and it could as well put its result elsewhere.
func (t *translator) producer() *Instr {
	last := len(t.body.Instrs) - 1
	if last < t.blockStart || len(t.stack) == 0 || t.settled < len(t.stack)-1 || t.stack[len(t.stack)-1].form != inPlace {
		return nil
	}
	in := &t.body.Instrs[last]
	free := in.Op <= Unary && in.Op != SetGlobal && in.Op != SetProperty || in.Op == GetOneChunk
	if !free || in.A != t.top()-1 || t.body.Origins[last].Count != t.count-1 {
		return nil
	}
	return in
}
