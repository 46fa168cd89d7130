package decompile

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/projectionist/projectionist/lingo/bytecode"
	"github.com/projectionist/projectionist/lingo/internal/syntax"
	"github.com/projectionist/projectionist/lingo/vocab"
)

// Disassemble lists a script and its factories for people, with offsets and with the meaning of operands.
// The lines of its source, which may be empty, stand as comments above the code that they made.
func Disassemble(script *bytecode.Script, source string) []string {
	sourceLines := strings.Split(strings.NewReplacer("\r\n", "\r", "\n", "\r").Replace(source), "\r")
	var lines []string
	for _, s := range append([]*bytecode.Script{script}, script.Factories...) {
		lines = slices.Concat(lines, declare("factory", []string{s.Factory}), declare("global", s.Globals), declare("property", s.Properties))
		for i := range s.Handlers {
			for _, r := range listing(s, i, lineNotes(&s.Handlers[i], sourceLines)) {
				lines = append(lines, r.text)
			}
		}
	}
	return lines
}

// lineNotes describes the source line that starts at each offset.
func lineNotes(h *bytecode.Handler, source []string) map[int]string {
	notes, offset := map[int]string{}, 0
	for i, size := range h.Lines {
		if line := h.Line + i; size > 0 {
			notes[offset] = fmt.Sprint("line ", line+1)
			if line >= 0 && line < len(source) && source[line] != "" {
				notes[offset] += ": " + strings.Trim(source[line], " \t")
			}
		}
		offset += int(size)
	}
	return notes
}

func listing(s *bytecode.Script, handler int, notes map[int]string) []row {
	h := &s.Handlers[handler]
	head := "on " + h.Name + " " + strings.Join(h.Args, ", ")
	if s.Factory != "" {
		head = "method " + h.Name + " " + strings.Join(h.Args[min(1, len(h.Args)):], ", ")
	} else if h.Name == "" {
		head = "statements outside any handler"
	}
	rows := []row{{noCode, strings.TrimSuffix(head, " ")}}
	for _, line := range slices.Concat(declare("global", h.Globals), declare("local", h.Locals)) {
		rows = append(rows, row{noCode, indent + line})
	}
	code, _ := bytecode.Decode(h.Code) // the listing ends with the error
	bare := *s
	bare.Constants = nil // the listing would escape every letter with an accent
	next := 0
	for _, line := range bare.Listing(handler) {
		if next == len(code) || strings.HasPrefix(line, "L") { // no operation starts with a capital
			rows = append(rows, row{noCode, line})
			continue
		}
		in := code[next]
		if note, ok := notes[in.Offset]; ok {
			rows = append(rows, row{noCode, indent + "-- " + note})
		}
		if c, ok := constantAt(s, in.Operand); ok && in.Op == bytecode.PushConst {
			line = in.Op.String() + " " + constantText(c)
		} else if gloss := explain(s, h, code[max(0, next-1)], in); gloss != "" {
			line += " (" + gloss + ")"
		}
		rows = append(rows, row{in.Offset, fmt.Sprintf("%6d  %s", in.Offset, line)})
		next++
	}
	return append(rows, row{noCode, "end"})
}

func constantText(c bytecode.Constant) string {
	const longest = 2000
	switch {
	case c.Kind == bytecode.IntegerConstant:
		return strconv.Itoa(int(c.Integer))
	case c.Kind == bytecode.FloatConstant:
		return floatText(c.Float)
	case len(c.String) > longest:
		return fmt.Sprintf("%s and %d more bytes", stringLiteral(c.String[:longest]).text, len(c.String)-longest)
	}
	return stringLiteral(c.String).text
}

// explain says what an operand means together with the number that was pushed before it.
func explain(s *bytecode.Script, h *bytecode.Handler, before, in bytecode.Instruction) string {
	pushed := before.Op == bytecode.PushInt || before.Op == bytecode.PushZero
	switch in.Op {
	case bytecode.GetNumbered, bytecode.SetNumbered:
		if pushed {
			return explainNumbered(in.Operand, before.Operand)
		}
	case bytecode.CallVar, bytecode.Put, bytecode.PutChunk, bytecode.DeleteChunk:
		word, kind := putOperand(in.Operand)
		kinds := []string{"", "name", "global", "property", "argument", "local", "field"}
		if int(kind) < len(kinds) {
			word += " " + kinds[kind]
		}
		if pushed && (kind == bytecode.VarArg || kind == bytecode.VarLocal) {
			word += " " + variableName(s, h, kind, before.Operand)
		}
		return strings.Trim(word, " ")
	default:
	}
	return ""
}

func explainNumbered(bank, id int) string {
	if u, ok := unitAt(id - 1); ok && bank == bankCount {
		return "the number of " + unitWord(u) + "s"
	}
	if u, ok := unitAt(id - idLastChar); ok && bank == bankGeneral {
		return "the last " + unitWord(u)
	}
	switch owner, name, ok := vocab.Numbered(bank, id); {
	case !ok:
		return ""
	case owner == vocab.Movie:
		return "the " + name
	default:
		return "the " + name + " of " + owner.String()
	}
}

func unitAt(n int) (syntax.Unit, bool) { return syntax.Unit(n), n >= 0 && n <= int(syntax.Line) }
