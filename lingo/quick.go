package lingo

import (
	"math"

	"github.com/projectionist/projectionist/lingo/internal/code"
)

// window is the slots of the running frame, and whatever lies above them.
type window = [code.Window]Value

// sprint runs instructions for as long as they have a short cut, which covers numbers, variables, jumps
// and plain calls. It gives the index, in what is then the top frame, of the first that has none
// or for which the fuel is too low.
//
// It calls nothing, so that its few variables stay in registers.
// Meanwhile m.fuel is the true fuel plus the count of bytecode instructions before pc. Straight code therefore
// costs nothing to account for, and a jump one addition.
func (m *Machine) sprint(pc int) int {
	f := m.thread.top()
	instrs, slots := f.handler.quick, (*window)(m.thread.slots[f.base:])
	for ; ; pc++ {
		in := &instrs[pc]
		switch in.Op {
		case code.QuickMove:
			slots[in.A].set(&slots[in.B])
		case code.QuickLoadInt:
			slots[in.A].setInt(in.N)
		case code.QuickLoadConst:
			slots[in.A].set(&f.handler.script.constants[in.N])
		case code.QuickLoadSymbol:
			slots[in.A] = Value{uint64(KindSymbol) << 32, f.handler.names[in.N]}
		case code.QuickGetGlobal:
			slots[in.A].set(&f.handler.names[in.N].global)
		case code.QuickSetGlobal:
			f.handler.names[in.N].global.set(&slots[in.A])
		case code.QuickGetProperty:
			place := f.receiver.own(f.handler.names[in.N])
			if place == nil {
				return pc
			}
			slots[in.A].set(place)
		case code.QuickSetProperty:
			place := f.receiver.own(f.handler.names[in.N])
			if place == nil {
				return pc
			}
			place.set(&slots[in.A])

		case code.QuickAdd:
			a, b := slots[in.B].bits, slots[in.C].bits
			if bothIntegers(a, b) {
				slots[in.A].setInt(int32(a) + int32(b))
			} else if x, y, ok := floats(a, b); ok {
				slots[in.A].setFloat(x + y)
			} else {
				return pc
			}
		case code.QuickSub:
			a, b := slots[in.B].bits, slots[in.C].bits
			if bothIntegers(a, b) {
				slots[in.A].setInt(int32(a) - int32(b))
			} else if x, y, ok := floats(a, b); ok {
				slots[in.A].setFloat(x - y)
			} else {
				return pc
			}
		case code.QuickMul:
			a, b := slots[in.B].bits, slots[in.C].bits
			if bothIntegers(a, b) {
				slots[in.A].setInt(int32(a) * int32(b))
			} else if x, y, ok := floats(a, b); ok {
				slots[in.A].setFloat(float64(x * y))
			} else {
				return pc
			}
		case code.QuickDiv:
			a, b := slots[in.B].bits, slots[in.C].bits
			x, isX := asFloat(a)
			y, isY := asFloat(b)
			switch {
			case !isX || !isY || y == 0:
				return pc
			case bothIntegers(a, b):
				slots[in.A].setInt(int32(a) / int32(b))
			default:
				slots[in.A].setFloat(x / y)
			}
		case code.QuickMod:
			a, b := slots[in.B].bits, slots[in.C].bits
			if !bothIntegers(a, b) || int32(b) <= 0 {
				return pc
			}
			slots[in.A].setInt(int32(a) % int32(b))
		case code.QuickAddInt:
			if a := &slots[in.B]; a.isInteger() {
				slots[in.A].setInt(a.int32() + in.N)
			} else if a.isFloat() && in.N != 0 { // taking 0 from -0.0 is not adding it
				slots[in.A].setFloat(a.float() + float64(in.N))
			} else {
				return pc
			}
		case code.QuickMulInt:
			if a := &slots[in.B]; a.isInteger() {
				slots[in.A].setInt(a.int32() * in.N)
			} else if a.isFloat() {
				slots[in.A].setFloat(float64(a.float() * float64(in.N)))
			} else {
				return pc
			}
		case code.QuickDivInt:
			if !slots[in.B].isInteger() {
				return pc
			}
			slots[in.A].setInt(slots[in.B].int32() / in.N)
		case code.QuickModInt:
			if !slots[in.B].isInteger() {
				return pc
			}
			slots[in.A].setInt(slots[in.B].int32() % in.N)
		case code.QuickCompare:
			a, b := slots[in.B].bits, slots[in.C].bits
			if bothIntegers(a, b) {
				slots[in.A].setBool(outcome(int32(a), int32(b))&uint8(in.N) != 0)
			} else if x, y, ok := floats(a, b); ok {
				slots[in.A].setBool(outcome(x, y)&uint8(in.N) != 0)
			} else if result, ok := symbols(&slots[in.B], &slots[in.C]); ok && isEquality(in.N) {
				slots[in.A].setBool(result&uint8(in.N) != 0)
			} else {
				return pc
			}
		case code.QuickAnd, code.QuickOr:
			a, b := slots[in.B].bits, slots[in.C].bits
			if !bothIntegers(a, b) {
				return pc
			}
			slots[in.A].setBool(bit(int32(a) != 0)+bit(int32(b) != 0) > bit(in.Op == code.QuickAnd))

		case code.QuickNegate:
			if a := &slots[in.B]; a.isInteger() {
				slots[in.A].setInt(-a.int32())
			} else if a.isFloat() {
				slots[in.A].setFloat(0 - a.float())
			} else {
				return pc
			}
		case code.QuickNot:
			slots[in.A].setBool(slots[in.B].bits&^integerBits == 0)

		case code.QuickChar:
			t, isText := slots[in.C].ref.(*text)
			at := uint(slots[in.B].int32() - 1)
			if !isText || slots[in.C].Kind() != KindString || !slots[in.B].isInteger() || at >= uint(len(t.chars)) {
				return pc
			}
			slots[in.A] = Value{uint64(KindString) << 32, &m.chars[t.chars[at]]}
		case code.QuickGetTheOf, code.QuickSetTheOf:
			var place *Value
			name := f.handler.names[in.N]
			if o, ok := slots[in.A].ref.(*Object); ok {
				place = o.own(name)
			} else if l, ok := slots[in.A].ref.(*List); ok && l.unsettled == 0 && len(l.keys) <= shortList {
				if at := l.symbolAt(name); at >= 0 {
					place = &l.values[at]
				}
			}
			switch {
			case place == nil:
				return pc
			case in.Op == code.QuickGetTheOf:
				slots[in.A].set(place)
			default:
				place.set(&slots[in.A+1])
			}

		case code.QuickJump:
			pc, m.fuel = int(in.To)-1, m.fuel+int64(in.Cost)
		case code.QuickCount:
			counter, loop := &slots[in.A], &instrs[pc+1]
			if !counter.isInteger() || m.fuel+int64(loop.Cost) <= int64(loop.N) {
				return pc
			}
			counter.bits = integerBits | uint64(uint32(counter.int32()+in.N))
			pc, m.fuel = int(loop.To)-1, m.fuel+int64(loop.Cost)
			// The test at the head of the loop nearly always lets it go on.
			if test := &instrs[loop.To]; test.B == in.A && test.Op == code.QuickBranchInt {
				if outcome(counter.int32(), test.N)&test.C != 0 {
					pc++
				}
			} else if limit := &slots[test.C]; test.B == in.A && test.Op == code.QuickBranch && limit.isInteger() {
				if outcome(counter.int32(), limit.int32())&uint8(test.N) != 0 {
					pc++
				}
			}
		case code.QuickLoop:
			if m.fuel+int64(in.Cost) <= int64(in.N) {
				return pc
			}
			pc, m.fuel = int(in.To)-1, m.fuel+int64(in.Cost)
		case code.QuickJumpUnless:
			if !slots[in.B].isInteger() {
				return pc
			}
			if slots[in.B].int32() == 0 {
				pc, m.fuel = int(in.To)-1, m.fuel+int64(in.Cost)
			}
		case code.QuickBranch:
			a, b := slots[in.B].bits, slots[in.C].bits
			var result code.Outcomes
			if bothIntegers(a, b) {
				result = outcome(int32(a), int32(b))
			} else if x, y, ok := floats(a, b); ok {
				result = outcome(x, y)
			} else if result, ok = symbols(&slots[in.B], &slots[in.C]); !ok || !isEquality(in.N) {
				return pc
			}
			if result&uint8(in.N) == 0 {
				pc, m.fuel = int(in.To)-1, m.fuel+int64(in.Cost)
			}
		case code.QuickBranchInt:
			var result code.Outcomes
			if a := &slots[in.B]; a.isInteger() {
				result = outcome(a.int32(), in.N)
			} else if a.isFloat() {
				result = outcome(a.float(), float64(in.N))
			} else {
				return pc
			}
			if result&in.C == 0 {
				pc, m.fuel = int(in.To)-1, m.fuel+int64(in.Cost)
			}

		case code.QuickList:
			// These words win over handlers when they are given a list.
			l, isList := slots[in.B].ref.(*List)
			if !isList || l.unsettled != 0 || m.fuel <= int64(in.Cost) {
				return pc
			}
			key, at, word := &slots[in.C], -1, code.ListWord(in.N>>8)
			if word&code.ByIndex != 0 && key.isInteger() {
				at = int(key.int32()) - 1
			} else if name, isName := key.ref.(*Symbol); isName && word&code.ByKey != 0 && len(l.keys) <= shortList {
				at = l.symbolAt(name)
			} else if word&code.ByKey != 0 && key.isInteger() && len(l.keys) <= shortList {
				at = l.integerAt(key.bits)
			}
			switch found := uint(at) < uint(len(l.values)); {
			case found && word&code.Writes == 0:
				slots[in.A].set(&l.values[at])
			case found:
				l.values[at] = slots[uint8(in.To)] // set would first wait for a long list's memory
				slots[in.A].setBits(0)
			case word == code.Counts:
				slots[in.A].setInt(int32(len(l.values) + len(l.packed)))
			case word == code.Appends && l.kind == linearList && !l.sorted && len(l.values) < min(cap(l.values), maxList):
				l.values = l.values[:len(l.values)+1]
				l.values[len(l.values)-1] = *key
				slots[in.A].setBits(0)
				m.allocated += 2 * valueBytes
			case uint(at) < uint(len(l.packed)) && word == code.ByIndex:
				slots[in.A].setBits(l.packed[at])
			case uint(at) < uint(len(l.packed)) && slots[uint8(in.To)].ref == nil:
				l.packed[at] = slots[uint8(in.To)].bits
				slots[in.A].setBits(0)
			case word == code.Appends && key.ref == nil && len(l.packed) < cap(l.packed):
				l.packed = l.packed[:len(l.packed)+1]
				l.packed[len(l.packed)-1] = key.bits
				slots[in.A].setBits(0)
				m.allocated += 2 * valueBytes
			default:
				return pc
			}
			pc += int(uint8(in.N))
		case code.QuickFunction:
			a, name := &slots[in.A], f.handler.names[in.N]
			t, isText := a.ref.(*text)
			x, isNumber := asFloat(a.bits)
			switch word := code.Function(in.B); {
			case name.scope != m.scope || name.handler != nil || m.fuel <= int64(in.Cost):
				return pc
			case word == code.Length && isText:
				a.setInt(int32(len(t.chars)))
			case word == code.CharToNum && isText && a.Kind() == KindString && t.chars != "":
				a.setInt(int32(t.chars[0]))
			case word == code.Float && isNumber:
				a.setFloat(x)
			case word == code.Integer && isNumber && x >= 0 && x < math.MaxInt32-1 && m.dialect.Version >= 4:
				a.setInt(int32(x + 0.5))
			case word == code.VoidP:
				a.setBool(a.isVoid())
			case word == code.Sqrt && isNumber && x >= 0 && m.dialect.Version >= 4:
				a.setFloat(math.Sqrt(x))
			case word == code.Abs && a.isFloat():
				a.setFloat(math.Abs(x))
			case word == code.Abs && isNumber:
				a.setInt(max(a.int32(), -a.int32()))
			default:
				return pc
			}
		case code.QuickCall, code.QuickCallOwn:
			var h *Handler
			receiver := f.receiver
			if in.Op == code.QuickCallOwn {
				h = f.handler.script.handlers[in.N]
			} else if name := f.handler.names[in.N]; name.scope == m.scope && name.handler != nil {
				h, receiver = name.handler, name.handler.script.self
			} else {
				return pc
			}
			t := m.thread
			base, n := int(f.base)+int(in.A), len(t.frames)
			if h.quick == nil || int(in.To) != h.args || h.name.builtin != nil || in.To > 0 && slots[in.A].bits>>32 == uint64(KindObject) ||
				m.fuel <= int64(in.Cost) || n >= min(cap(t.frames), maxCalls) || base+h.slots+code.Window > min(len(t.slots), maxSlots) {
				return pc
			}
			f.pc, f.count, t.frames = int32(pc+1), in.Cost, t.frames[:n+1]
			f = &t.frames[n]
			// Field by field, since clearing it as a whole would be a call.
			f.handler, f.receiver, f.extra, f.base, f.argc = h, receiver, nil, int32(base), in.To
			f.pc, f.count, f.ending, f.isEntry, f.tells, f.keepsArguments = 0, 0, givesResult, false, 0, false
			for i := base + h.args; i < base+h.variables; i++ {
				t.slots[i].setBits(0)
			}
			instrs, slots, pc, m.fuel = h.quick, (*window)(t.slots[base:]), -1, m.fuel-int64(in.Cost)
		case code.QuickReturn, code.QuickExit:
			if f.isEntry || f.ending != givesResult || f.tells != 0 {
				return pc
			}
			result := &Value{}
			if in.Op == code.QuickReturn {
				result = &slots[in.A]
			}
			t := m.thread
			t.frames = t.frames[:len(t.frames)-1]
			f = t.top()
			site := &f.handler.instrs[f.pc-1]
			if t.slots[f.base+site.A].set(result); site.Mode == 0 && !result.isVoid() {
				m.result = *result
			}
			instrs, slots, pc, m.fuel = f.handler.quick, (*window)(t.slots[f.base:]), int(f.pc)-1, m.fuel-int64(in.Cost)+int64(f.count)
		default:
			return pc
		}
	}
}
