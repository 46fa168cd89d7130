package lingo

import (
	"math"
	"strconv"
	"strings"
)

// address is what a string or symbol counts as in arithmetic: Director used its place in memory.
const address = 1_240_000

// numberEnd gives the length of the number that s begins with, or 0.
func numberEnd(s string, wholeOnly bool) int {
	digitsFrom := func(i int) int {
		for i < len(s) && s[i] >= '0' && s[i] <= '9' {
			i++
		}
		return i
	}
	afterSign := func(i int) int {
		if i < len(s) && (s[i] == '-' || s[i] == '+') {
			return i + 1
		}
		return i
	}
	start := afterSign(0)
	end := digitsFrom(start)
	digits := end - start
	if !wholeOnly && end < len(s) && s[end] == '.' {
		end = digitsFrom(end + 1)
		digits = end - start - 1
	}
	if digits == 0 {
		return 0
	}
	if !wholeOnly && end < len(s) && s[end]|0x20 == 'e' {
		if from := afterSign(end + 1); digitsFrom(from) > from {
			return digitsFrom(from)
		}
	}
	return end
}

// parseNumber reads a string that is wholly a number. Blanks may lead but not trail.
func parseNumber(s string) (float64, bool) {
	s = strings.TrimLeft(s, " \t")
	if s == "" || numberEnd(s, false) != len(s) {
		return 0, false
	}
	f, _ := strconv.ParseFloat(s, 64) // out of range gives an infinity, as it should
	return f, true
}

// number gives the integer or float that a value counts as in arithmetic.
func number(v Value) Value {
	switch v.Kind() {
	case KindInteger, KindFloat:
		return v
	case KindVoid, KindCast, KindWindow:
		return integer(v.int32())
	case KindString:
		if v.chars() == "" {
			return integer(0)
		}
		if f, ok := parseNumber(v.chars()); ok {
			return Float(f)
		}
	default:
	}
	return integer(address)
}

func toFloat(v Value) float64 {
	if v = number(v); v.isFloat() {
		return v.float()
	}
	return float64(v.int32())
}

// truncate saturates, since Go leaves a float that does not fit to the processor.
func truncate(f float64) int32 {
	if math.IsNaN(f) {
		return 0
	}
	return int32(max(math.MinInt32, min(math.MaxInt32, f)))
}

// Int gives the integer that a value counts as where one is needed.
func (m *Machine) Int(v Value) int {
	if v.isInteger() {
		return int(v.int32())
	}
	return m.coerce(v)
}

func (m *Machine) coerce(v Value) int {
	switch v = number(v); {
	case v.isInteger():
		return int(v.int32())
	case m.dialect.Version < 4:
		return int(truncate(math.Round(v.float())))
	}
	return int(truncate(v.float()))
}

// Float gives the float that a value counts as where one is needed.
func (m *Machine) Float(v Value) float64 { return toFloat(v) }

// Text gives a value as string() does.
func (m *Machine) Text(v Value) string {
	switch v.Kind() {
	case KindString, KindSymbol, KindVoid:
		return v.chars()
	case KindInteger:
		return strconv.Itoa(int(v.int32()))
	default:
		return m.Show(v)
	}
}

// newString refuses a string past the limit.
func (m *Machine) newString(s string) Value {
	if !m.fits(len(s)) {
		return Value{}
	}
	m.Charge(headerBytes + len(s))
	return String(s)
}

func (m *Machine) fits(length int) bool {
	if length > maxString {
		m.failf("a string may hold at most %d characters", maxString)
	}
	return length <= maxString
}

// join is "&". It appends in place if nothing has been appended to its left side before.
func (m *Machine) join(left Value, separator string, right Value) Value {
	const worthBuilding = 64
	a, b := m.Text(left), m.Text(right)
	length := len(a) + len(separator) + len(b)
	if !m.fits(length) {
		return Value{}
	}
	if m.Charge(headerBytes + len(b)); length < worthBuilding {
		return String(a + separator + b)
	}
	var builder *strings.Builder
	if t, ok := left.ref.(*text); ok && t.builder != nil && t.builder.Len() == len(a) {
		builder = t.builder
	} else {
		m.Charge(len(a))
		builder = new(strings.Builder)
		builder.Grow(length)
		builder.WriteString(a)
	}
	builder.WriteString(separator)
	builder.WriteString(b)
	return tagged(KindString, 0, &text{builder.String(), builder})
}
