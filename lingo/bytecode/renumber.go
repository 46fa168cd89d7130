package bytecode

import (
	"fmt"
	"math"
)

// renumber moves a handler from one table of names to another. Operands may change
// width, so jumps and the line table are laid out again.
func renumber(h Handler, from []string, to *NameTable) (Handler, error) {
	code, err := Decode(h.Code)
	if err != nil {
		return h, err
	}
	var b Builder
	// A loop's top can be the target of a jump from either side, so each offset has one label.
	labels := map[int]Label{}
	changed := false
	for i, in := range code {
		if target, ok := in.Target(); ok {
			labels[target] = b.NewLabel()
		}
		if !in.Op.takesName() {
			continue
		}
		if in.Operand >= len(from) {
			return h, fmt.Errorf("name %d at offset %d is not in the table", in.Operand, in.Offset)
		}
		code[i].Operand = to.Index(from[in.Operand])
		changed = changed || code[i].Operand != in.Operand
	}
	if !changed {
		return h, nil
	}
	moved := make(map[int]int, len(code)+1)
	arrive := func(offset int) {
		moved[offset] = b.Len()
		if l, ok := labels[offset]; ok {
			b.Mark(l)
		}
	}
	for _, in := range code {
		arrive(in.Offset)
		if target, ok := in.Target(); ok {
			b.Jump(in.Op, labels[target])
		} else {
			b.Emit(in.Op, in.Operand)
		}
	}
	arrive(len(h.Code))
	h.Lines = moveLines(h.Lines, moved)
	h.Code, err = b.Code()
	return h, err
}

// moveLines carries what a line's byte cannot hold over to the next line.
func moveLines(lines []uint8, moved map[int]int) []uint8 {
	var out []uint8
	oldEnd, newEnd, written := 0, 0, 0
	for _, size := range lines {
		oldEnd += int(size)
		if end, ok := moved[oldEnd]; ok {
			newEnd = end
		}
		size := min(newEnd-written, math.MaxUint8)
		out = append(out, uint8(size))
		written += size
	}
	return out
}
