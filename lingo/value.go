package lingo

import (
	"math"
	"strings"
)

// Kind is the type of a value.
type Kind uint8

// The kinds of value. Points and rects are lists.
const (
	KindVoid Kind = iota
	KindInteger
	KindString
	KindSymbol
	KindList
	KindObject
	KindCast
	KindWindow
	KindPicture
	KindFloat
)

// Value is any Lingo value. The zero Value is VOID.
type Value struct {
	// A float's bits are moved up by floatBias. With one NaN only, that leaves
	// all below it for the other kinds: a Kind above 32 bits of number.
	bits uint64
	ref  referent
}

const (
	floatBias   = 1 << 48
	integerBits = uint64(KindInteger) << 32
	oneNaN      = 0x7FF8_0000_0000_0000
)

// referent is what a value points to.
type referent interface{ isReferent() }

// text is a string. One that was made by joining remembers its builder, so that
// a loop which keeps appending to a variable does not copy it each time.
type text struct {
	chars   string
	builder *strings.Builder
}

// Picture is an image as a value. Only the host looks inside.
type Picture struct {
	Image interface{ Bytes() int }
}

func (*text) isReferent()    {}
func (*Symbol) isReferent()  {}
func (*List) isReferent()    {}
func (*Object) isReferent()  {}
func (*Picture) isReferent() {}

func tagged(kind Kind, n int32, ref referent) Value {
	return Value{bits: uint64(kind)<<32 | uint64(uint32(n)), ref: ref}
}

func integer(n int32) Value { return Value{bits: integerBits | uint64(uint32(n))} }

// Int makes an integer, which wraps at 32 bits.
func Int[N ~int | ~int8 | ~int32 | ~int64 | ~uint8 | ~uint16 | ~uint32](n N) Value {
	return integer(int32(n))
}

// Bool makes TRUE or FALSE.
func Bool(b bool) Value {
	if b {
		return integer(1)
	}
	return integer(0)
}

// Float makes a floating-point number.
func Float(f float64) Value {
	if math.IsNaN(f) {
		return Value{bits: oneNaN + floatBias}
	}
	return Value{bits: math.Float64bits(f) + floatBias}
}

// String makes a string.
func String(s string) Value { return tagged(KindString, 0, &text{chars: s}) }

// Cast makes a reference to the cast member with a number.
func Cast(number int) Value { return tagged(KindCast, int32(number), nil) }

// Window makes a reference to the host's window with an id.
func Window(id int, name string) Value { return tagged(KindWindow, int32(id), &text{chars: name}) }

// Value makes a value of the picture.
func (p *Picture) Value() Value { return tagged(KindPicture, 0, p) }

// Kind gives the value's type.
func (v Value) Kind() Kind {
	if v.isFloat() {
		return KindFloat
	}
	return Kind(v.bits >> 32)
}

func (v Value) isVoid() bool    { return v.bits == 0 }
func (v Value) isInteger() bool { return v.bits>>32 == uint64(KindInteger) }
func (v Value) isFloat() bool   { return v.bits >= floatBias }
func (v Value) int32() int32    { return int32(uint32(v.bits)) }
func (v Value) float() float64  { return math.Float64frombits(v.bits - floatBias) }

// chars gives a string's characters, or a window's or symbol's name.
func (v Value) chars() string {
	switch ref := v.ref.(type) {
	case *text:
		return ref.chars
	case *Symbol:
		return ref.name
	}
	return ""
}

// Symbol gives the symbol that v is, or nil.
func (v Value) Symbol() *Symbol {
	s, _ := v.ref.(*Symbol)
	return s
}

// List gives the list, point or rect that v is, or nil.
func (v Value) List() *List {
	l, _ := v.ref.(*List)
	if l != nil && (l.unsettled != 0 || l.packed != nil) {
		l.unpack()
		l.settle()
	}
	return l
}

// Object gives the object that v is, or nil if it is none or has been disposed of.
func (v Value) Object() *Object {
	if o, ok := v.ref.(*Object); ok && !o.disposed {
		return o
	}
	return nil
}

// Picture gives the picture that v is, or nil.
func (v Value) Picture() *Picture {
	p, _ := v.ref.(*Picture)
	return p
}

// WindowName gives the name of the window that v is.
func (v Value) WindowName() string { return v.chars() }
