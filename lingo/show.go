package lingo

import (
	"fmt"
	"math"
	"strconv"
)

// Show gives a value as "put" prints it.
func (m *Machine) Show(v Value) string {
	w := walk{m: m}
	return string(w.show(nil, v))
}

// brief shows a value in a message, where a long one would drown the cause.
func (m *Machine) brief(v Value) string {
	const longest = 40
	if l := v.List(); l != nil && l.kind <= propList {
		return "a list"
	}
	s := m.Show(v)
	if len(s) > longest {
		return s[:longest] + "..."
	}
	return s
}

func (w *walk) show(out []byte, v Value) []byte {
	switch v.Kind() {
	case KindVoid:
		if w.m.dialect.Version < 4 {
			return append(out, "<NoValue>"...)
		}
		return append(out, "<Void>"...)
	case KindInteger:
		return strconv.AppendInt(out, int64(v.int32()), 10)
	case KindFloat:
		return appendFloat(out, v.float(), w.m.floatPrecision)
	case KindString:
		return append(append(append(out, '"'), v.chars()...), '"')
	case KindSymbol:
		return append(append(out, '#'), v.chars()...)
	case KindList:
		return w.showList(out, v.List())
	case KindCast:
		return fmt.Appendf(out, "(cast %d)", v.int32())
	case KindWindow:
		if v.chars() == "" {
			return append(out, "(the stage)"...)
		}
		return fmt.Appendf(out, `(window "%s")`, v.chars())
	case KindObject:
		o, _ := v.ref.(*Object)
		return o.show(out)
	default:
		return fmt.Appendf(out, "<Picture:%x>", address)
	}
}

func appendFloat(out []byte, f float64, decimals int) []byte {
	switch {
	case math.IsNaN(f):
		return append(out, "NAN"...)
	case math.IsInf(f, 1):
		return append(out, "INF"...)
	case math.IsInf(f, -1):
		return append(out, "-INF"...)
	}
	return strconv.AppendFloat(out, f, 'f', decimals, 64)
}

func (w *walk) showList(out []byte, l *List) []byte {
	if !w.enter(l) {
		return out
	}
	defer w.leave()
	opening, closing := "[", "]"
	switch {
	case l.kind == pointList:
		opening, closing = "point(", ")"
	case l.kind == rectList:
		opening, closing = "rect(", ")"
	case l.kind == propList && len(l.values) == 0:
		opening = "[:"
	}
	out = append(out, opening...)
	for i, v := range l.values {
		if w.failed = w.failed || !w.m.fits(len(out)); w.failed {
			break
		}
		if i > 0 {
			out = append(out, ", "...)
		}
		if l.kind == propList {
			out = append(w.show(out, l.keys[i]), ": "...)
		}
		out = w.show(out, v)
	}
	return append(out, closing...)
}
