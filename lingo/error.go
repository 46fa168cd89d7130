package lingo

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/projectionist/projectionist/lingo/internal/code"
)

// Error is a script error, with the chain of handlers that it ended.
type Error struct {
	Cause error
	Chain []Place // innermost first, and cut short if it is long
}

// Place is a point in a handler.
type Place struct {
	Origin
	Handler string // empty for loose code
	Offset  int    // in the bytecode
	Line    int    // in the script's text; 0 if the movie does not say
}

func (e *Error) Unwrap() error { return e.Cause }

func (e *Error) Error() string {
	var out strings.Builder
	// Lingo from a source file begins with the file and line, as a compiler's errors do.
	if i := slices.IndexFunc(e.Chain, func(p Place) bool { return p.Script == "" && p.Line > 0 }); i >= 0 {
		fmt.Fprintf(&out, "%s:%d: %v", e.Chain[i].File, e.Chain[i].Line, e.Cause)
		for j, place := range e.Chain {
			if j > 0 {
				out.WriteString("; called from " + place.String())
			} else if place.Handler != "" || place.Script != "" {
				out.WriteString("; in " + place.String())
			}
		}
		return out.String()
	}
	for i, place := range e.Chain {
		if i == 0 {
			fmt.Fprintf(&out, "%s: %s: %v", place.File, place, e.Cause)
			continue
		}
		out.WriteString("; called from ")
		if place.File != e.Chain[0].File {
			out.WriteString(place.File + ", ")
		}
		out.WriteString(place.String())
	}
	if len(e.Chain) == 0 {
		return e.Cause.Error()
	}
	return out.String()
}

func (p Place) String() string {
	var parts []string
	if p.Script != "" {
		parts = append(parts, p.Script)
	}
	if p.Handler != "" {
		parts = append(parts, "handler "+p.Handler)
	}
	if p.Line > 0 {
		parts = append(parts, fmt.Sprint("line ", p.Line))
	} else {
		parts = append(parts, fmt.Sprint("offset ", p.Offset))
	}
	return strings.Join(parts, ", ")
}

// Expected makes the error for a value of the wrong type.
func (m *Machine) Expected(what string, got Value) error {
	return fmt.Errorf("%s is needed, not %s", what, m.brief(got))
}

func errIndex(i int) error { return fmt.Errorf("index %d is out of range", i) }

func (h *Handler) place(offset int) Place {
	p := Place{Origin: h.script.origin, Handler: h.code.Name, Offset: offset}
	for i, length := range h.code.Lines {
		if offset -= int(length); offset < 0 {
			p.Line = h.code.Line + i + 1
			break
		}
	}
	return p
}

// explain describes the frames from the top of the thread down to the innermost entry.
func (t *Thread) explain(cause error) *Error {
	const longestChain = 12
	e := &Error{Cause: cause}
	for i := len(t.frames) - 1; i >= 0 && len(e.Chain) < longestChain; i-- {
		f, offset := &t.frames[i], 0
		if bad := (*code.Error)(nil); f.handler.instrs == nil && errors.As(cause, &bad) {
			offset = bad.Offset
		} else if f.pc > 0 {
			offset = int(f.handler.origins[f.pc-1].Offset)
		}
		e.Chain = append(e.Chain, f.handler.place(offset))
		if f.isEntry {
			break
		}
	}
	return e
}

// UndefinedError is a call of a handler that no script has.
type UndefinedError struct {
	Name string
	Args int
}

func (e *UndefinedError) Error() string { return "handler not defined: " + e.Name }
