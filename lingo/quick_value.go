package lingo

import (
	"math"

	"github.com/projectionist/projectionist/lingo/internal/code"
)

// These are small enough to be inlined in sprint.

// setBits stores a number. Most slots hold no pointer already, which spares the write barrier.
func (v *Value) setBits(bits uint64) {
	if v.bits = bits; v.ref != nil {
		v.ref = nil
	}
}

func (v *Value) setInt(n int32) { v.setBits(integerBits | uint64(uint32(n))) }

func (v *Value) setFloat(f float64) {
	bits := math.Float64bits(f)
	if math.IsNaN(f) {
		bits = oneNaN
	}
	v.setBits(bits + floatBias)
}

func (v *Value) setBool(b bool) { v.setInt(int32(bit(b))) }

func (v *Value) set(from *Value) {
	if from.ref == nil {
		v.setBits(from.bits)
	} else {
		*v = *from
	}
}

func bit(b bool) uint8 {
	if b {
		return 1
	}
	return 0
}

func bothIntegers(a, b uint64) bool { return ((a^integerBits)|(b^integerBits))>>32 == 0 }

// asFloat gives the number that some bits are, if they are one.
func asFloat(bits uint64) (float64, bool) {
	if bits >= floatBias {
		return math.Float64frombits(bits - floatBias), true
	}
	return float64(int32(bits)), bits>>32 == uint64(KindInteger)
}

// floats gives two numbers of either kind as floats.
func floats(a, b uint64) (x, y float64, ok bool) {
	x, y, ok = math.Float64frombits(a-floatBias), math.Float64frombits(b-floatBias), true
	if a < floatBias {
		x, ok = float64(int32(a)), a>>32 == uint64(KindInteger)
	}
	if b < floatBias {
		y, ok = float64(int32(b)), ok && b>>32 == uint64(KindInteger)
	}
	return x, y, ok
}

// isEquality reports whether a comparison is "=" or "<>", for which the order of two symbols does not matter.
func isEquality(wanted int32) bool {
	return wanted == int32(code.Equal) || wanted == int32(code.Less|code.Greater)
}

// symbols compares two values, if both are symbols. Those that differ count as in order.
func symbols(a, b *Value) (code.Outcomes, bool) {
	x, isX := a.ref.(*Symbol)
	y, isY := b.ref.(*Symbol)
	return code.Less << bit(x == y), isX && isY
}

// symbolAt finds a symbol among keys that are all symbols up to there, or gives -1.
func (l *List) symbolAt(want *Symbol) int {
	for i := range l.keys {
		if have, isSymbol := l.keys[i].ref.(*Symbol); !isSymbol {
			break
		} else if have == want {
			return i
		}
	}
	return -1
}

// integerAt is symbolAt for the bits of an integer.
func (l *List) integerAt(want uint64) int {
	for i := range l.keys {
		if l.keys[i].bits == want {
			return i
		} else if !l.keys[i].isInteger() {
			break
		}
	}
	return -1
}
