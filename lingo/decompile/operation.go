package decompile

import (
	"strings"

	"github.com/projectionist/projectionist/lingo/bytecode"
)

// operate does one instruction that is no jump. If that completes a statement, it gives the text.
func (l *lifter) operate(in bytecode.Instruction) (text string) {
	if kind, sets, ok := accessOf(in.Op); ok {
		v := l.variable(kind, in.Operand)
		if sets {
			return "set " + v.text + " = " + l.pop().text
		}
		if v.form == unknownVariable && l.handlers.has(v.text) {
			l.failf("a variable would be taken for the handler of its name")
		}
		l.push(v)
		return ""
	}
	switch in.Op {
	case bytecode.Exit, bytecode.ExitMethod:
		return "exit"
	case bytecode.Call, bytecode.CallOwn, bytecode.CallTold, bytecode.CallVar:
		return l.call(in)
	case bytecode.Put, bytecode.PutChunk:
		return l.put(in)
	case bytecode.DeleteChunk:
		return "delete " + l.chunk(l.reference(bytecode.VarKind(in.Operand)), partOfContainer).text
	case bytecode.Hilite:
		return "hilite " + l.chunk(ref("field", l.pop()), partOrWhole).text
	case bytecode.SetNumbered, bytecode.SetThe, bytecode.SetTheOf:
		return l.setProperty(in)
	default:
		l.push(l.value(in))
		return ""
	}
}

func (l *lifter) value(in bytecode.Instruction) expr {
	if _, _, ok := operator(in.Op); ok {
		right := l.pop()
		return binary(in.Op, l.pop(), right)
	}
	switch in.Op {
	case bytecode.PushZero, bytecode.PushInt:
		return wholeNumber(in.Operand)
	case bytecode.PushConst:
		return l.constant(in.Operand)
	case bytecode.PushSymbol:
		return expr{text: "#" + l.name(in), form: symbol}
	case bytecode.PushName:
		return expr{form: nameReference, number: in.Operand}
	case bytecode.PackCommand:
		return expr{form: commandPack, parts: l.popMany(in.Operand)}
	case bytecode.PackValue:
		return expr{form: valuePack, parts: l.popMany(in.Operand)}
	case bytecode.Negate:
		return negate(l.pop())
	case bytecode.Not:
		return prefix("not ", l.pop())
	case bytecode.Intersects, bytecode.Within:
		second := l.pop()
		return collide(in.Op.String(), l.pop(), second)
	case bytecode.GetField:
		return ref("field", l.pop())
	case bytecode.GetChunk:
		return l.chunk(l.pop(), partOfValue)
	case bytecode.MakeList:
		return expr{text: "[" + commas(l.popPack().parts) + "]"}
	case bytecode.MakeProps:
		return l.propertyList(l.popPack().parts)
	case bytecode.GetNumbered:
		return l.numbered(in.Operand, l.popNumber())
	case bytecode.TheFunction:
		l.popPack()
		return the(l.name(in))
	case bytecode.GetThe:
		return the(l.name(in))
	case bytecode.GetTheOf:
		return theOf(l.name(in), l.pop())
	default:
		l.failf("no statement has %s in this place", in.Op)
		return expr{}
	}
}

func constantAt(s *bytecode.Script, operand int) (bytecode.Constant, bool) {
	if operand < 0 || operand%bytecode.Stride != 0 || operand/bytecode.Stride >= len(s.Constants) {
		return bytecode.Constant{}, false
	}
	return s.Constants[operand/bytecode.Stride], true
}

func (l *lifter) constant(operand int) expr {
	switch c, _ := constantAt(l.Script, operand); c.Kind {
	case bytecode.StringConstant:
		return stringLiteral(c.String)
	case bytecode.IntegerConstant:
		return wholeNumber(int(c.Integer))
	case bytecode.FloatConstant:
		return expr{text: floatText(c.Float)}
	}
	l.failf("a constant is missing")
	return expr{}
}

func (l *lifter) propertyList(items []expr) expr {
	if len(items) == 0 {
		return expr{text: "[:]"}
	}
	var pairs []string
	for i := 0; i+1 < len(items); i += 2 {
		key := items[i]
		if key.form == variable || key.form == unknownVariable { // bare, it would be a symbol
			key = bracket(key)
		}
		pairs = append(pairs, key.text+": "+items[i+1].text)
	}
	return expr{text: "[" + strings.Join(pairs, ", ") + "]"}
}

func putOperand(operand int) (word string, kind bytecode.VarKind) {
	words := map[bytecode.PutMode]string{bytecode.Into: "into", bytecode.After: "after", bytecode.Before: "before"}
	return words[bytecode.PutMode(operand>>4)], bytecode.VarKind(operand & 0xF)
}

func (l *lifter) put(in bytecode.Instruction) string {
	word, kind := putOperand(in.Operand)
	target := l.reference(kind)
	if in.Op == bytecode.PutChunk {
		target = l.chunk(target, partOfContainer)
	}
	return "put " + l.pop().text + " " + word + " " + target.text
}
