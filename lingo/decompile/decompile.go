// Package decompile rebuilds readable Lingo from the bytecode of Director 4, and lists bytecode for people.
//
// Every handler's text is compiled again and compared with the code that it came from.
// One that does not agree is given as commented disassembly instead.
// All text is bytes in the movie's character set, and may hold control characters.
package decompile

import (
	"fmt"
	"slices"
	"sort"
	"strings"

	"github.com/projectionist/projectionist/lingo/bytecode"
	"github.com/projectionist/projectionist/lingo/compile"
)

// Source is the Lingo of a script and its factories.
type Source struct {
	Lines []string
	// Handlers has those of the script, and then those of each factory, in the order of the bytecode.
	Handlers []Handler
	// Options compile the text into the script again.
	Options compile.Options
}

// Handler ties a handler's code to the text. Lines count from 1.
type Handler struct {
	Factory, Name string
	// First and Last are its lines. Last is the smaller if it has none, as empty loose code.
	First, Last int
	// Steps has the start of each line that has code, in order of offset and of line.
	Steps []Step
	// Fault says why it is commented disassembly, with a step for each instruction, and not Lingo.
	Fault error
}

// Step is where the code of a line starts.
type Step struct{ Offset, Line int }

// Line gives the line that made the byte at an offset of the handler's code.
func (h *Handler) Line(offset int) int {
	if i := sort.Search(len(h.Steps), func(i int) bool { return h.Steps[i].Offset > offset }); i > 0 {
		return h.Steps[i-1].Line
	}
	return h.First
}

// Text joins the lines with Director's line end, a carriage return.
func (s *Source) Text() string { return strings.Join(s.Lines, "\r") }

// Script rebuilds the text of a script.
func Script(script *bytecode.Script) *Source {
	s := &Source{Options: optionsFor(script)}
	globals := script.Globals
	if len(script.Handlers) > 0 && script.Handlers[0].Name == "" {
		globals = slices.Concat(globals, script.Handlers[0].Globals)
	}
	s.Lines = declare("global", globals)
	shared := slices.Clone(s.Lines)
	for _, part := range append([]*bytecode.Script{script}, script.Factories...) {
		s.part(newUnit(part, script.Globals, shared, s.Options))
	}
	return s
}

func optionsFor(script *bytecode.Script) compile.Options {
	options := compile.Options{Movie: script.Flags&bytecode.GlobalHandlers != 0}
	options.Outdated = script.Flags&bytecode.UndeclaredGlobal != 0
	if len(script.Handlers) > 0 && options.Movie {
		options.Outdated = script.Handlers[0].Name == "" && len(script.Handlers[0].Locals) == 0
	}
	return options
}

// part adds a script's own handlers, or a factory.
func (s *Source) part(u *unit) {
	if u.Factory != "" {
		s.gap()
	}
	s.Lines = append(s.Lines, u.head...)
	instances := u.instances
	for i := range u.Handlers {
		h := Handler{Factory: u.Factory, Name: u.Handlers[i].Name}
		rows, err := u.handler(i, instances)
		if h.Fault = err; err != nil {
			rows = commented(u.Script, i, err)
		} else {
			instances = nil
		}
		if len(rows) > 0 {
			s.gap()
		}
		h.First = len(s.Lines) + 1
		for _, r := range rows {
			if r.offset != noCode {
				h.Steps = append(h.Steps, Step{r.offset, len(s.Lines) + 1})
			}
			s.Lines = append(s.Lines, strings.Split(r.text, "\r")...) // the text of a "when" may be continued
		}
		h.Last = len(s.Lines)
		s.Handlers = append(s.Handlers, h)
	}
	s.Lines = append(s.Lines, instances...)
}

func (s *Source) gap() {
	if len(s.Lines) > 0 {
		s.Lines = append(s.Lines, "")
	}
}

// declare gives a line of the names that can be written, and a comment on each of the others.
func declare(word string, names []string) []string {
	var lines, good []string
	for _, name := range names {
		if isName(name) {
			good = append(good, name)
		} else if name != "" {
			lines = append(lines, fmt.Sprintf("-- %s %+q", word, name))
		}
	}
	if len(good) > 0 {
		lines = append(lines, word+" "+strings.Join(good, ", "))
	}
	return lines
}

func commented(s *bytecode.Script, handler int, why error) []row {
	rows := append([]row{{noCode, "Not rebuilt, because " + why.Error() + ":"}}, listing(s, handler, nil)...)
	for i := range rows {
		text := strings.NewReplacer("\r", "?", "\n", "?").Replace(rows[i].text)
		if bare := strings.TrimRight(text, " \t"); strings.HasSuffix(bare, "\xC2") || strings.HasSuffix(bare, "\xAC") {
			text += "." // or the comment would go on in the next line
		}
		rows[i].text = "-- " + text
	}
	return rows
}
