package lingo

import (
	"slices"

	"github.com/projectionist/projectionist/lingo/internal/code"
)

// arithmetic applies one of code.Add to code.Mod to any two values.
func (m *Machine) arithmetic(op code.Op, a, b Value) Value {
	w := walk{m: m}
	return w.arithmetic(op, a, b)
}

func (w *walk) arithmetic(op code.Op, a, b Value) Value {
	if a.Kind() == KindList || b.Kind() == KindList {
		return w.listArithmetic(op, a, b)
	}
	a, b = number(a), number(b)
	if op == code.Mod || a.isInteger() && b.isInteger() {
		return w.m.integerArithmetic(op, int32(w.m.Int(a)), int32(w.m.Int(b)))
	}
	x, y := toFloat(a), toFloat(b)
	switch {
	case op == code.Add:
		return Float(x + y)
	case op == code.Sub:
		return Float(x - y)
	case op == code.Mul:
		return Float(float64(x * y))
	case y == 0:
		return w.m.failf("division by zero")
	}
	return Float(x / y)
}

func (m *Machine) integerArithmetic(op code.Op, x, y int32) Value {
	switch {
	case op == code.Add:
		return integer(x + y)
	case op == code.Sub:
		return integer(x - y)
	case op == code.Mul:
		return integer(x * y)
	case y == 0:
		return m.failf("division by zero")
	case op == code.Div:
		return integer(x / y)
	}
	return integer(x % y)
}

// pairing lines up the elements of two values of which one at least is a list.
type pairing struct {
	a, b   Value
	model  *List // the left list, or else the right
	length int
	uneven bool
}

func pair(a, b Value) pairing {
	left, right := a.List(), b.List()
	switch {
	case left == nil:
		return pairing{a, b, right, len(right.values), false}
	case right == nil:
		return pairing{a, b, left, len(left.values), false}
	}
	return pairing{a, b, left, min(len(left.values), len(right.values)), len(left.values) != len(right.values)}
}

func (p pairing) at(i int) (a, b Value) {
	a, b = p.a, p.b
	if l := a.List(); l != nil {
		a = l.values[i]
	}
	if l := b.List(); l != nil {
		b = l.values[i]
	}
	return a, b
}

func (w *walk) listArithmetic(op code.Op, a, b Value) Value {
	p := pair(a, b)
	if !w.enter(p.model) {
		return Value{}
	}
	defer w.leave()
	w.m.Charge(headerBytes + valueBytes*p.length)
	result := &List{values: make([]Value, p.length)}
	if !p.uneven {
		result.kind, result.keys = p.model.kind, slices.Clone(p.model.keys)
	}
	for i := range result.values {
		x, y := p.at(i)
		v := w.arithmetic(op, x, y)
		if result.kind >= pointList {
			v = Int(w.m.Int(v))
		}
		result.values[i] = v
	}
	return result.Value()
}
