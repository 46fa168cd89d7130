package lingo

import (
	"math"
	"strings"

	"github.com/projectionist/projectionist/internal/exact"
)

func (m *Machine) bindNumbers() {
	for name, function := range map[string]func(float64) float64{
		"sin": exact.Sin, "cos": exact.Cos, "tan": exact.Tan, "atan": exact.Atan, "exp": exact.Exp, "log": exact.Log,
	} {
		m.bindFunction(name, func(a Args) Value { return Float(function(toFloat(a.At(0)))) })
	}
	m.bindFunction("power", func(a Args) Value { return Float(exact.Pow(toFloat(a.At(0)), toFloat(a.At(1)))) })
	m.bindFunction("pi", func(Args) Value { return Float(math.Pi) })
	m.bindFunction("sqrt", m.sqrt)
	m.bindFunction("abs", abs)
	m.bindFunction("integer", m.integer)
	m.bindFunction("float", float)
	m.bindFunction("random", func(a Args) Value { return Int(m.random(a.Int(0))) })
	m.bindFunction("framesToHMS", framesToHMS)
	m.bindFunction("HMStoFrames", hmsToFrames)
	m.bindSetting("maxInteger", func() Value { return integer(math.MaxInt32) }, nil)
	m.bindSetting("randomSeed", func() Value { return Int(m.seed) }, func(v Value) { m.setSeed(uint32(m.Int(v))) })
	m.bindSetting("floatPrecision", func() Value { return Int(m.floatPrecision) }, func(v Value) {
		m.floatPrecision = max(0, min(19, m.Int(v)))
	})
}

func (m *Machine) sqrt(a Args) Value {
	root := math.Sqrt(toFloat(a.At(0)))
	if m.dialect.Version < 4 && a.At(0).isInteger() {
		return integer(truncate(root + 0.5))
	}
	return Float(root)
}

func abs(a Args) Value {
	v := number(a.At(0))
	if v.isFloat() {
		return Float(math.Abs(v.float()))
	}
	return integer(max(v.int32(), -v.int32()))
}

func (m *Machine) integer(a Args) Value {
	switch v := a.At(0); v.Kind() {
	case KindFloat:
		if m.dialect.Version < 4 {
			return Int(m.Int(v))
		}
		return integer(truncate(v.float() + 0.5)) // so -1.7 gives -1, until Director 5
	case KindString:
		word, _, _ := strings.Cut(strings.TrimLeft(v.chars(), " \t"), " ")
		if f, ok := parseNumber(word); ok && numberEnd(word, true) == len(word) {
			return integer(truncate(f))
		}
		return Value{}
	case KindVoid:
		return v
	default:
		return number(v)
	}
}

func float(a Args) Value {
	v := a.At(0)
	if _, ok := parseNumber(v.chars()); v.Kind() == KindString && !ok {
		return v
	}
	return Float(toFloat(v))
}

func (m *Machine) setSeed(seed uint32) { m.seed = max(seed, 1) }

// random draws from Director's own sequence, so that a title which sets the randomSeed
// deals what it dealt then.
func (m *Machine) random(n int) int {
	const widest = 65535
	mix := func(v int32) int32 { return (v<<13 ^ v) - v>>21 }
	m.seed = m.seed>>1 ^ m.seed&1*0xA3000000
	v := mix(int32(m.seed) * 71)
	p := (15731*v*v*v + 789221*v + 1376312589) & math.MaxInt32
	if n <= 0 || n > widest {
		n = widest
	}
	return int(mix(p+v)&math.MaxInt32)%n + 1
}
