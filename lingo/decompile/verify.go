package decompile

import (
	"errors"
	"math"
	"slices"
	"strings"

	"github.com/projectionist/projectionist/lingo/bytecode"
	"github.com/projectionist/projectionist/lingo/compile"
	"github.com/projectionist/projectionist/lingo/vocab"
)

// verify compiles a handler's text alone, and compares what the two codes do.
func (u *unit) verify(h *bytecode.Handler, rows []row) error {
	lines := slices.Concat(u.shared, u.head, u.instances)
	for _, r := range rows {
		lines = append(lines, r.text)
	}
	again, err := compile.Script(strings.Join(lines, "\r")+"\r", u.options)
	if err != nil {
		return errors.New("the text for it does not compile")
	}
	if u.Factory != "" && len(again.Factories) == 1 {
		again = again.Factories[0]
	}
	if len(rows) == 0 {
		return nil
	}
	if last := len(again.Handlers) - 1; last < 0 || !slices.Equal(meaning(again, &again.Handlers[last]), meaning(u.Script, h)) {
		return errors.New("the text for it compiles to other code")
	}
	return nil
}

// act is an instruction with its operand resolved.
type act struct {
	op     bytecode.Op
	number int
	float  float64
	text   string
}

// meaning gives code in one form for all the ways in which a compiler may say the same.
func meaning(s *bytecode.Script, h *bytecode.Handler) []act {
	code, _ := bytecode.Decode(h.Code) // it has been lifted or compiled
	var acts []act
	starts := make([]int, len(code))
	for i, in := range code {
		starts[i] = len(acts)
		if in.Op == bytecode.EndTell && leadsToJump(code[i:]) {
			continue // whether Director ends a tell on leaving a pass is not known
		}
		acts = appendActs(acts, s, h, in)
	}
	for i, in := range code {
		if offset, ok := in.Target(); ok {
			target, _ := indexOf(code, offset)
			acts[starts[i]].number = starts[target]
		}
	}
	return acts
}

func leadsToJump(code []bytecode.Instruction) bool {
	const mostTells = 200
	i := slices.IndexFunc(code[:min(len(code), mostTells)], func(in bytecode.Instruction) bool { return in.Op != bytecode.EndTell })
	return i > 0 && code[i].Op == bytecode.Jump
}

func appendActs(acts []act, s *bytecode.Script, h *bytecode.Handler, in bytecode.Instruction) []act {
	name := func(kind bytecode.VarKind, operand int) string {
		return bytecode.Fold(variableName(s, h, kind, operand))
	}
	if kind, sets, ok := accessOf(in.Op); ok {
		return append(acts, access(kind, sets, name(kind, in.Operand)))
	}
	last := len(acts) - 1
	switch in.Op {
	case bytecode.ExitMethod:
		return append(acts, act{op: bytecode.Exit})
	case bytecode.PushZero, bytecode.PushInt:
		return appendConstant(acts, bytecode.Constant{Kind: bytecode.IntegerConstant, Integer: int32(in.Operand)})
	case bytecode.PushConst:
		c, _ := constantAt(s, in.Operand)
		return appendConstant(acts, c)
	case bytecode.CallOwn:
		return append(acts, act{op: bytecode.Call, text: bytecode.Fold(s.Handlers[in.Operand].Name)})
	case bytecode.TheFunction:
		if acts[last] == (act{op: bytecode.PackValue}) {
			return append(acts[:last], act{op: bytecode.GetThe, text: name(bytecode.VarName, in.Operand)})
		}
	case bytecode.PushSymbol, bytecode.PushName, bytecode.Call, bytecode.CallTold,
		bytecode.GetThe, bytecode.SetThe, bytecode.GetTheOf, bytecode.SetTheOf:
		return append(acts, act{op: in.Op, text: name(bytecode.VarName, in.Operand)})
	case bytecode.GetNumbered, bytecode.SetNumbered:
		return appendNumbered(acts, in)
	case bytecode.CallVar, bytecode.Put, bytecode.PutChunk, bytecode.DeleteChunk:
		word, kind := putOperand(in.Operand)
		if kind == bytecode.VarArg || kind == bytecode.VarLocal {
			acts[last] = act{op: bytecode.PushName, text: name(kind, acts[last].number)}
		}
		if in.Op == bytecode.Put && word == "into" && kind != bytecode.VarField {
			return append(acts[:last], access(kind, true, acts[last].text))
		}
		return append(acts, act{op: in.Op, number: int(max(kind, bytecode.VarGlobal)), text: word})
	default:
	}
	return append(acts, act{op: in.Op, number: in.Operand})
}

func access(kind bytecode.VarKind, sets bool, name string) act {
	a := act{op: bytecode.GetLoose, number: int(max(kind, bytecode.VarGlobal)), text: name}
	if sets {
		a.op = bytecode.SetLoose
	}
	return a
}

func appendConstant(acts []act, c bytecode.Constant) []act {
	switch c.Kind {
	case bytecode.StringConstant:
		for i, piece := range pieces(c.String) {
			if acts = append(acts, act{op: bytecode.PushConst, text: piece}); i > 0 {
				acts = append(acts, act{op: bytecode.Join})
			}
		}
		return acts
	case bytecode.IntegerConstant:
		acts = append(acts, act{op: bytecode.PushInt, number: max(int(c.Integer), -int(c.Integer))})
	default:
		acts = append(acts, act{op: bytecode.PushConst, number: int(c.Kind), float: math.Abs(c.Float)})
	}
	if c.Integer < 0 || math.Signbit(c.Float) {
		acts = append(acts, act{op: bytecode.Negate})
	}
	return acts
}

func appendNumbered(acts []act, in bytecode.Instruction) []act {
	last, bank := len(acts)-1, in.Operand
	switch owner, name, _ := vocab.Numbered(bank, acts[last].number); {
	case owner == vocab.Movie && in.Op == bytecode.GetNumbered:
		return append(acts[:last], act{op: bytecode.GetThe, text: bytecode.Fold(name)})
	case owner == vocab.Movie:
		return append(acts[:last], act{op: bytecode.SetThe, text: bytecode.Fold(name)})
	case owner == vocab.Cast && bank != bankCastChunk: // videos have a bank of their own
		bank, _, _ = vocab.Number(owner, name)
	}
	return append(acts, act{op: in.Op, number: bank})
}
