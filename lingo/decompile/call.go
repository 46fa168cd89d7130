package decompile

import (
	"slices"
	"strings"

	"github.com/projectionist/projectionist/lingo/bytecode"
)

func oneOf(name string, words ...string) bool { return slices.Contains(words, bytecode.Fold(name)) }

// call gives the text of a command, or pushes that of a function.
func (l *lifter) call(in bytecode.Instruction) string {
	callee := l.callee(in)
	pack := l.popPack()
	name, args := callee.text, pack.parts
	if in.Op == bytecode.Call && pack.form == valuePack && len(args) == 1 && oneOf(name, "cast", "script", "window") {
		l.push(ref(bytecode.Fold(name), args[0]))
		return ""
	}
	// A lone first name is compiled as a symbol wherever it could be a method's. See compile's generator.call.
	bracketed := callee.form == variable
	switch {
	case len(args) == 0:
	case in.Op == bytecode.CallVar && args[0].form == symbol && isWord(args[0].text[1:]):
		args[0] = expr{text: args[0].text[1:], form: unknownVariable}
		bracketed = bracketed || looksLikeMethod(args[0].text)
	case args[0].form == unknownVariable, args[0].form == variable && callee.form == variable:
		args[0], bracketed = bracket(args[0]), true
	}
	plain := name + "(" + commas(args) + ")"
	switch {
	case pack.form == valuePack:
		l.push(expr{text: plain})
		return ""
	case bracketed && len(args) > 0:
		return plain
	}
	if text, ok := command(name, args); ok {
		return text
	}
	return plain
}

func looksLikeMethod(name string) bool {
	return len(name) > 1 && name[0] == 'm' && name[1] >= 'A' && name[1] <= 'Z' || oneOf(name, "mnew")
}

func (l *lifter) callee(in bytecode.Instruction) expr {
	switch {
	case in.Op == bytecode.CallVar:
		return l.reference(bytecode.VarKind(in.Operand))
	case in.Op != bytecode.CallOwn:
		return expr{text: l.name(in)}
	case in.Operand < len(l.Handlers):
		return expr{text: l.pick([]string{l.Handlers[in.Operand].Name}, 0)}
	}
	l.failf("the handler that it calls is missing")
	return expr{}
}

// command writes a call without brackets, with the words that some commands have, unless it would be misread.
func command(name string, args []expr) (text string, ok bool) {
	if len(args) == 0 {
		if oneOf(name, "play") {
			name += " done"
		}
		return name, true
	}
	first := args[0]
	word, _, _ := strings.Cut(first.text, " ")
	switch bytecode.Fold(name) {
	case "go", "play":
		return destination(name, args), len(args) <= 2 && !oneOf(word, "loop", "next", "previous", "done", "frame", "movie")
	case "sound":
		verbs := []string{"fadein", "fadeout", "playfile", "stop", "close"}
		if first.form == symbol && oneOf(word[1:], verbs...) {
			return strings.TrimSuffix(name+" "+word[1:]+" "+commas(args[1:]), " "), true
		}
		ok = !oneOf(word, verbs...)
	case "open":
		if ok = true; len(args) == 2 {
			return name + " " + first.text + " with " + args[1].text, true
		}
	case "mci":
		ok = strings.HasPrefix(word, `"`) || first.form == variable
	default:
		ok = !oneOf(name, "delete", "hilite", "next")
	}
	return name + " " + commas(args), ok
}

func destination(name string, args []expr) string {
	frame, goes := args[0], oneOf(name, "go")
	if goes && len(args) == 1 && oneOf(frame.text, "#loop", "#next", "#previous") {
		return name + " " + frame.text[1:]
	}
	if goes {
		name += " to"
	}
	switch {
	case len(args) == 1 && goes && frame.form != integer:
		return name + " " + frame.text
	case len(args) == 1:
		return name + " frame " + frame.text
	case frame.form == integer && frame.number == 1:
		return name + " movie " + args[1].text
	}
	return name + " frame " + frame.text + " of movie " + args[1].text
}
