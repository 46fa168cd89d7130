package debugger

import (
	"slices"
	"strings"

	"github.com/projectionist/projectionist/engine"
	"github.com/projectionist/projectionist/internal/charset"
	"github.com/projectionist/projectionist/internal/typed"
	"github.com/projectionist/projectionist/lingo/bytecode"
	"github.com/projectionist/projectionist/lingo/decompile"
)

// source is the text of a script: the movie's own, or else decompiled.
type source struct {
	id    int // from 1
	name  string
	lines []string
	// decompiled is nil where the movie has the text and says which line made which code.
	decompiled *decompile.Source
}

// sources is the scripts that have run.
type sources struct {
	all    []*source
	byCode map[*bytecode.Script]*source
}

func newSources() sources { return sources{byCode: map[*bytecode.Script]*source{}} }

// forgetCode is for after a state has been loaded, which brings its own copy of each script.
func (s sources) forgetCode() sources {
	clear(s.byCode)
	return s
}

func sourceName(c *engine.Call) string { return strings.TrimSuffix(c.Movie+": "+c.Script, ": ") }

// of gives the source of a call that has its Source.
func (s *sources) of(c *engine.Call) *source {
	const mostKept = 10_000 // a title may compile text without end
	if known := s.byCode[c.Code]; known != nil {
		return known
	} else if len(s.byCode) > mostKept {
		clear(s.byCode)
	}
	made := &source{name: sourceName(c), lines: strings.Split(typed.Text([]byte(c.Source)), "\n")}
	if c.Source == "" || len(c.Code.Handlers[c.Index].Lines) == 0 {
		made.decompiled = decompile.Script(c.Code)
		made.lines = strings.Split(charset.MacRoman.Decode(made.decompiled.Text()), "\r")
	}
	i := slices.IndexFunc(s.all, func(other *source) bool { return other.name == made.name })
	if i < 0 {
		i, s.all = len(s.all), append(s.all, nil)
	}
	made.id, s.all[i], s.byCode[c.Code] = i+1, made, made
	return made
}

// line gives the line at which the title has stopped, or 0 at the end of a handler.
func (s *sources) line(at *engine.Stop) int {
	text := s.byCode[at.Code]
	if text == nil {
		text = s.of(&at.Calls()[0])
	}
	if at.Offset >= len(at.Code.Handlers[at.Index].Code)-1 {
		return 0
	}
	return text.lineOf(&at.Call)
}

func (s *source) lineOf(c *engine.Call) int {
	if s.decompiled == nil || c.Index >= len(s.decompiled.Handlers) {
		return c.Line
	}
	return s.decompiled.Handlers[c.Index].Line(c.Offset)
}

// text gives a line, fit for a terminal.
func (s *source) text(line int) string {
	if line < 1 || line > len(s.lines) {
		return ""
	}
	return charset.Printable(s.lines[line-1])
}
