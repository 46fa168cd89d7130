package bytecode

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// Disassemble gives a script and its factories as text, in the form that Assemble reads.
func Disassemble(s *Script) string {
	var out strings.Builder
	declare := func(prefix string, names []string) {
		if len(names) > 0 {
			fmt.Fprintf(&out, "%s %s\n", prefix, spell(names...))
		}
	}
	if s.Factory != "" {
		declare("factory", []string{s.Factory})
	}
	declare("property", s.Properties)
	declare("global", s.Globals)
	for i, h := range s.Handlers {
		declare("on", append([]string{h.Name}, h.Args...))
		declare("  local", h.Locals)
		declare("  global", h.Globals)
		for _, line := range s.Listing(i) {
			fmt.Fprintf(&out, "  %s\n", line)
		}
		out.WriteString("end\n")
	}
	for _, factory := range s.Factories {
		out.WriteString(Disassemble(factory))
	}
	return out.String()
}

// Listing gives one handler's instructions and labels, with names and constants resolved,
// so that equal listings mean equal code whatever the order of the tables.
func (s *Script) Listing(handler int) []string {
	h := &s.Handlers[handler]
	code, err := Decode(h.Code)
	var targets []int
	for _, in := range code {
		if target, ok := in.Target(); ok {
			targets = append(targets, target)
		}
	}
	slices.Sort(targets)
	targets = slices.Compact(targets)
	var lines []string
	for _, in := range code {
		if n, ok := slices.BinarySearch(targets, in.Offset); ok {
			lines = append(lines, fmt.Sprintf("L%d:", n+1))
		}
		line := in.Op.String()
		if target, ok := in.Target(); ok {
			n, _ := slices.BinarySearch(targets, target)
			line += fmt.Sprintf(" L%d", n+1)
		} else if in.Op >= firstWithOperand {
			line += " " + s.operandText(h, in)
		}
		lines = append(lines, line)
	}
	if err != nil {
		lines = append(lines, "-- "+err.Error())
	}
	return lines
}

// operandText falls back on the bare number for an index that is out of range.
func (s *Script) operandText(h *Handler, in Instruction) string {
	slot := func(count int) bool { return in.Operand%Stride == 0 && in.Operand/Stride < count }
	switch op, n := in.Op, in.Operand; {
	case op.takesName() && n < len(s.Names):
		return spell(s.Names[n])
	case op == CallOwn && n < len(s.Handlers):
		return spell(s.Handlers[n].Name)
	case (op == GetArg || op == SetArg) && slot(len(h.Args)):
		return spell(h.Args[n/Stride])
	case (op == GetLocal || op == SetLocal) && slot(len(h.Locals)):
		return spell(h.Locals[n/Stride])
	case op == PushConst && slot(len(s.Constants)):
		return s.Constants[n/Stride].text()
	case op == Put || op == PutChunk:
		return fmt.Sprintf("0x%02x", n)
	}
	return strconv.Itoa(in.Operand)
}

func (c Constant) text() string {
	switch c.Kind {
	case StringConstant:
		return strconv.QuoteToASCII(c.String)
	case IntegerConstant:
		return strconv.Itoa(int(c.Integer))
	}
	text := strconv.FormatFloat(c.Float, 'g', -1, 64)
	if !strings.ContainsAny(text, ".eIN") {
		text += ".0"
	}
	return text
}

// nameless stands for the empty name of loose code and of a method's receiver.
const nameless = "-"

func spell(names ...string) string {
	names = slices.Clone(names)
	for i, name := range names {
		if name == "" {
			names[i] = nameless
		}
	}
	return strings.Join(names, " ")
}
