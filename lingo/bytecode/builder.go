package bytecode

import (
	"errors"
	"fmt"
	"math"
)

// Builder encodes one handler's code the way Director does: each operand in the
// shortest form, except that forward jumps are always wide. The zero value is ready.
type Builder struct {
	code   []byte
	labels []label
	err    error
}

// Label is a place in the code that jumps go to.
type Label int

type label struct {
	offset  int   // -1 until marked
	waiting []int // offsets of the forward jumps to it
}

// Len is the offset of the next instruction.
func (b *Builder) Len() int { return len(b.code) }

// Emit appends an instruction. The operand is ignored if the operation takes none.
func (b *Builder) Emit(op Op, operand int) {
	low, narrow, high := 0, math.MaxUint8, maxOperand
	if op == PushInt {
		low, narrow, high = math.MinInt16, math.MaxInt8, math.MaxInt16
	}
	switch {
	case op < firstWithOperand:
		b.code = append(b.code, byte(op))
	case operand < low || operand > high:
		b.fail(fmt.Errorf("the operand %d of %s does not fit in 16 bits", operand, op))
	case operand <= narrow && operand >= math.MinInt8:
		b.code = append(b.code, byte(op), byte(operand))
	default:
		b.code = append(b.code, byte(op+wide), byte(operand>>8), byte(operand))
	}
}

// NewLabel makes a label that is yet to be marked.
func (b *Builder) NewLabel() Label {
	b.labels = append(b.labels, label{offset: -1})
	return Label(len(b.labels) - 1)
}

// Mark puts a label at the next instruction.
func (b *Builder) Mark(l Label) {
	for _, at := range b.labels[l].waiting {
		distance := len(b.code) - at
		if distance > maxOperand {
			b.fail(fmt.Errorf("a jump over %d bytes does not fit in 16 bits", distance))
		}
		b.code[at+1], b.code[at+2] = byte(distance>>8), byte(distance)
	}
	b.labels[l] = label{offset: len(b.code)}
}

// Jump appends a jump: JumpBack to a marked label, or Jump or JumpUnless to one marked later.
func (b *Builder) Jump(op Op, to Label) {
	l := &b.labels[to]
	switch {
	case (op == JumpBack) != (l.offset >= 0):
		b.fail(fmt.Errorf("%s at offset %d goes the wrong way", op, len(b.code)))
	case op == JumpBack:
		b.Emit(op, len(b.code)-l.offset)
	default:
		l.waiting = append(l.waiting, len(b.code))
		b.code = append(b.code, byte(op+wide), 0, 0)
	}
}

// Code gives the bytes, or the first thing that could not be encoded.
func (b *Builder) Code() ([]byte, error) {
	for _, l := range b.labels {
		if len(l.waiting) > 0 {
			b.fail(errors.New("a jump goes to a label that is nowhere"))
		}
	}
	return b.code, b.err
}

func (b *Builder) fail(err error) {
	if b.err == nil {
		b.err = err
	}
}
