package lingo

import (
	"fmt"
	"slices"

	"github.com/projectionist/projectionist/lingo/bytecode"
	"github.com/projectionist/projectionist/lingo/internal/code"
	"github.com/projectionist/projectionist/lingo/vocab"
)

// Survey is what a script asks of the world round it, as far as that shows without running it.
type Survey struct {
	Defines []string // handlers and factories, and the variables that it sets and so may call
	Calls   []Use
	// Faults holds an *Error for each handler that cannot run and each property that does not exist.
	Faults []error
}

// Use is a call of a handler or built-in word.
type Use struct {
	Name  string
	Place Place
	Args  int
	// Text is its last argument, if that is or ends in a literal string.
	Text   string
	IsText bool
	Joined bool // something unknown comes before Text
}

// Survey verifies all handlers of a script and its factories, and lists what they use.
func (m *Machine) Survey(s *Script) Survey {
	var found Survey
	for _, script := range append([]*Script{s}, s.factories...) {
		found.Defines = append(append(found.Defines, script.code.Factory), script.code.Properties...)
		for _, h := range script.handlers {
			found.Defines = slices.Concat(found.Defines, []string{h.code.Name}, h.code.Args, h.code.Locals)
			m.surveyHandler(h, &found)
		}
	}
	return found
}

func (m *Machine) surveyHandler(h *Handler, found *Survey) {
	if h.instrs == nil {
		if err := m.prepare(h); err != nil {
			found.Faults = append(found.Faults, &Error{err, []Place{h.place(0)}})
			return
		}
	}
	for i, in := range h.instrs {
		place := h.place(int(h.origins[i].Offset))
		switch in.Op {
		case code.SetGlobal, code.SetProperty:
			found.Defines = append(found.Defines, h.names[in.B].name)
		case code.Call, code.CallVar:
			use := Use{Name: h.names[in.C].name, Place: place, Args: int(in.B)}
			if in.Op == code.Call && in.B > 0 {
				h.lastArgument(i, &use)
			}
			found.Calls = append(found.Calls, use)
		case code.GetThe, code.SetThe:
			if name := h.names[in.C]; findProperty(in.Owner, name) == nil && (in.Owner != vocab.Movie || name.builtin == nil) {
				found.Faults = append(found.Faults, &Error{fmt.Errorf("there is no property %s", describe(in.Owner, name)), []Place{place}})
			}
		default:
		}
	}
}

// lastArgument looks for a literal string at the end of the call that is instruction i.
func (h *Handler) lastArgument(i int, use *Use) {
	slot := h.instrs[i].A + h.instrs[i].B - 1
	for i--; i >= 0; i-- {
		switch in := h.instrs[i]; {
		case in.Op == code.Binary && bytecode.Op(in.Mode) == bytecode.Join && in.A == slot && !use.Joined:
			slot, use.Joined = in.C, true
		case in.Op == code.LoadConst && in.A == slot:
			v := h.script.constants[in.B]
			use.Text, use.IsText = v.chars(), v.Kind() == KindString
			return
		case in.Op != code.LoadInt && in.Op != code.Move || in.A == slot:
			return
		}
	}
}

// Has reports whether a name can be called without any script: as a built-in word, a property or an XObject.
func (m *Machine) Has(name string) bool {
	s := m.Symbol(name)
	return s.builtin != nil || s.factory != nil || s.property(vocab.Movie) != nil || s == m.known.me
}
