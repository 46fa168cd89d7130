// Package float80 converts the Macintosh's 80-bit floats, which Lingo constants and AIFF rates use.
package float80

import (
	"encoding/binary"
	"math"
)

// Size is the length of one in bytes.
const Size = 10

const (
	signBit     = 0x8000
	maxExponent = 0x7FFF
	bias        = 16446 // for a mantissa read as a 64-bit integer
)

// Decode rounds to the nearest double.
func Decode(b [Size]byte) float64 {
	head, mantissa := binary.BigEndian.Uint16(b[:]), binary.BigEndian.Uint64(b[2:])
	exponent := int(head & maxExponent)
	if exponent == maxExponent && mantissa<<1 != 0 {
		return math.NaN()
	}
	v := math.Inf(1)
	if exponent != maxExponent {
		v = math.Ldexp(float64(mantissa), exponent-bias)
	}
	if head&signBit != 0 {
		return -v
	}
	return v
}

// Encode is exact.
func Encode(v float64) (b [Size]byte) {
	var head uint16
	var mantissa uint64
	switch {
	case math.IsNaN(v):
		head, mantissa = maxExponent, 1<<62
	case math.IsInf(v, 0):
		head = maxExponent
	case v != 0:
		fraction, exponent := math.Frexp(math.Abs(v))
		head, mantissa = uint16(exponent-64+bias), uint64(math.Ldexp(fraction, 53))<<11
	}
	if math.Signbit(v) {
		head |= signBit
	}
	binary.BigEndian.PutUint16(b[:], head)
	binary.BigEndian.PutUint64(b[2:], mantissa)
	return b
}
