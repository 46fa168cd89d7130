package bytecode

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// Assemble makes a script from text with one instruction on each line:
//
//	global gTotal
//	on countDown n
//	  local unused
//	top:
//	  getArg n
//	  jumpUnless done
//	  pushConst "text"
//	  packCommand 1
//	  call put
//	  jumpBack top
//	done:
//	  exit
//	end
//
// "property" and "factory NAME" lines are as in Lingo, and "-" is the empty name.
// A number in place of a name, variable or label is the raw operand, so that tests
// can make code that no compiler would. Nothing is added or verified.
func Assemble(text string, flags Flags) (*Script, error) {
	root := &Script{Flags: flags}
	a := assembler{script: root}
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		word, rest := splitLine(line)
		var err error
		switch {
		case word == "" || strings.HasPrefix(word, "--"):
		case a.handler != nil:
			err = a.inHandler(word, rest)
		case word == "on" && rest != "":
			names := splitNames(rest)
			a.handler = &Handler{Name: names[0], Args: append([]string(nil), names[1:]...)}
			a.code, a.labels, a.later = Builder{}, map[string]Label{}, lines[i+1:]
		case word == "global":
			a.script.Globals = append(a.script.Globals, splitNames(rest)...)
		case word == "property":
			a.script.Properties = append(a.script.Properties, splitNames(rest)...)
		case word == "factory":
			a.script = &Script{Flags: IsFactory, Factory: rest}
			root.Factories = append(root.Factories, a.script)
			root.Flags |= DefinesFactories
		default:
			err = fmt.Errorf("%q is outside a handler", word)
		}
		if err != nil {
			return nil, fmt.Errorf("line %d: %w", i+1, err)
		}
	}
	if a.handler != nil {
		return nil, errors.New("the last handler has no end")
	}
	root.Names = a.names.Names
	for _, factory := range root.Factories {
		factory.Names = root.Names
	}
	return root, nil
}

type assembler struct {
	script  *Script
	names   NameTable
	handler *Handler
	code    Builder
	labels  map[string]Label
	later   []string // the lines after the handler's first
}

func splitLine(line string) (word, rest string) {
	word, rest, _ = strings.Cut(strings.TrimSpace(line), " ")
	return word, strings.TrimSpace(rest)
}

func splitNames(text string) []string {
	names := strings.Fields(strings.ReplaceAll(text, ",", " "))
	for i, name := range names {
		if name == nameless {
			names[i] = ""
		}
	}
	if len(names) == 0 {
		return []string{""}
	}
	return names
}

func (a *assembler) inHandler(word, rest string) (err error) {
	switch {
	case word == "end":
		a.handler.Code, err = a.code.Code()
		a.script.Handlers = append(a.script.Handlers, *a.handler)
		a.handler = nil
	case word == "local":
		a.handler.Locals = append(a.handler.Locals, splitNames(rest)...)
	case word == "global":
		a.handler.Globals = append(a.handler.Globals, splitNames(rest)...)
	case strings.HasSuffix(word, ":"):
		a.code.Mark(a.label(strings.TrimSuffix(word, ":")))
	default:
		err = a.instruction(word, rest)
	}
	return err
}

func (a *assembler) label(name string) Label {
	if _, ok := a.labels[name]; !ok {
		a.labels[name] = a.code.NewLabel()
	}
	return a.labels[name]
}

func (a *assembler) instruction(word, operand string) error {
	index := slices.IndexFunc(opNames[:], func(name string) bool { return strings.EqualFold(name, word) })
	if index < 0 {
		return fmt.Errorf("there is no operation %q", word)
	}
	op := Op(index)
	if (op >= firstWithOperand) != (operand != "") {
		return fmt.Errorf("%s has the wrong number of operands", op)
	}
	raw, notNumber := strconv.ParseInt(operand, 0, 32)
	_, jumps := Instruction{Op: op}.Target()
	n, err := int(raw), error(nil)
	switch {
	case op == PushConst:
		n, err = a.constant(operand)
	case operand == "" || notNumber == nil:
	case jumps:
		a.code.Jump(op, a.label(operand))
		return nil
	case op.takesName():
		n = a.names.Index(operand)
	case op == GetArg || op == SetArg:
		n, err = find(a.handler.Args, operand, Stride)
	case op == GetLocal || op == SetLocal:
		n, err = find(a.handler.Locals, operand, Stride)
	case op == CallOwn:
		n, err = find(a.handlerNames(), operand, 1)
	default:
		err = fmt.Errorf("%s needs a number", op)
	}
	a.code.Emit(op, n)
	return err
}

func find(names []string, name string, stride int) (int, error) {
	i := slices.IndexFunc(names, func(n string) bool { return Fold(spell(n)) == Fold(name) })
	if i < 0 {
		return 0, fmt.Errorf("%q is not declared", name)
	}
	return i * stride, nil
}

// handlerNames lists the script's handlers, those still to come included.
func (a *assembler) handlerNames() []string {
	var names []string
	for _, h := range a.script.Handlers {
		names = append(names, h.Name)
	}
	names = append(names, a.handler.Name)
	for _, line := range a.later {
		word, rest := splitLine(line)
		if word == "factory" {
			break
		}
		if word == "on" {
			names = append(names, splitNames(rest)[0])
		}
	}
	return names
}

func (a *assembler) constant(text string) (int, error) {
	var c Constant
	if s, err := strconv.Unquote(text); err == nil {
		c = Constant{Kind: StringConstant, String: s}
	} else if n, err := strconv.ParseInt(text, 10, 32); err == nil {
		c = Constant{Kind: IntegerConstant, Integer: int32(n)}
	} else if f, err := strconv.ParseFloat(text, 64); err == nil {
		c = Constant{Kind: FloatConstant, Float: f}
	} else {
		return 0, fmt.Errorf("%s is not a constant", text)
	}
	a.script.Constants = append(a.script.Constants, c)
	return (len(a.script.Constants) - 1) * Stride, nil
}
