package world

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/internal/typed"
	"github.com/projectionist/projectionist/lingo"
	"github.com/projectionist/projectionist/lingo/bytecode"
	"github.com/projectionist/projectionist/lingo/compile"
	"github.com/projectionist/projectionist/projector"
	"github.com/projectionist/projectionist/score"
)

// Script is a script, ready to run. All its methods take nil for none.
type Script struct {
	Code *lingo.Script

	loose       *lingo.Handler
	takesClicks bool
	// Before Director 4, a line of a sprite's script marked the sprite.
	Moveable, Editable, Immediate bool
}

// Handler gives the handler with a name, or nil.
func (s *Script) Handler(name *lingo.Symbol) *lingo.Handler {
	if s == nil {
		return nil
	}
	return s.Code.Handler(name)
}

// LooseCode gives the statements that are in no handler, or nil.
func (s *Script) LooseCode() *lingo.Handler {
	if s == nil {
		return nil
	}
	return s.loose
}

// TakesClicks reports whether the script has anything to do for the mouse.
func (s *Script) TakesClicks() bool { return s != nil && s.takesClicks }

// Link makes bytecode runnable.
func (w *World) Link(code *bytecode.Script, origin lingo.Origin) *Script {
	return w.Wrap(w.Lingo.Link(code, origin))
}

// Wrap finds out what the player needs to know of a linked script.
func (w *World) Wrap(linked *lingo.Script) *Script {
	s, code := &Script{Code: linked}, linked.Bytecode()
	if h := s.Code.Handler(w.Lingo.Symbol("")); h != nil && !h.IsEmpty() {
		s.loose = h
	}
	s.takesClicks = s.loose != nil || s.Handler(w.names[MouseDown]) != nil || s.Handler(w.names[MouseUp]) != nil
	for i := range code.Handlers {
		if h := &code.Handlers[i]; h.Name == "" {
			s.readMarks(h.Code)
		}
	}
	return s
}

func (s *Script) readMarks(code []byte) {
	instructions, _ := bytecode.Decode(code) // a fault is reported when the code runs
	for i, in := range instructions {
		if i == 0 || in.Op != bytecode.Call || in.Operand >= len(s.Code.Bytecode().Names) || instructions[i-1].Operand != 0 {
			continue
		}
		switch bytecode.Fold(s.Code.Bytecode().Names[in.Operand]) {
		case "moveablesprite":
			s.Moveable = true
		case "editabletext":
			s.Editable = true
		case "immediatesprite":
			s.Immediate = true
		}
	}
}

// compileOld compiles a script of Director 2 or 3. One that does not parse is reported and left empty.
func (w *World) compileOld(home *projector.Movie, source, name string, options compile.Options) *Script {
	options.Version, options.Outdated = int(home.Version), true
	code, err := compile.Script(source, options)
	if err != nil {
		w.Fail(fmt.Errorf("%s: %s: %w", home.Name, name, err))
	}
	return w.Link(cmp.Or(code, new(bytecode.Script)), lingo.Origin{File: home.Name, Script: name, Source: source})
}

func (m *Member) origin() lingo.Origin {
	return lingo.Origin{File: m.Home.Name, Script: m.String(), Name: m.Name, Source: m.ScriptText}
}

// MemberScript gives the script of a member of any type, or nil. m may be nil.
func (w *World) MemberScript(m *Member) *Script {
	if m != nil && m.Compiled == nil && w.Lingo.Watching() {
		defer func() { m.Compiled = nil }() // linking brings names in, which must wait for the title's own first use
	}
	switch {
	case m == nil:
		return nil
	case m.Compiled != nil || m.Rewritten:
	case m.Home.Version.Old() && strings.TrimSpace(m.ScriptText) != "":
		m.Compiled = w.compileOld(m.Home, m.ScriptText, m.String(), compile.Options{Cast: true})
	case m.ScriptIndex > 0 && m.ScriptIndex <= len(m.Home.Scripts.Scripts) && m.Home.Scripts.Scripts[m.ScriptIndex-1] != nil:
		m.Compiled = w.Link(m.Home.Scripts.Scripts[m.ScriptIndex-1], m.origin())
	}
	return m.Compiled
}

// CastScript gives the script that a member brings to its sprites, or nil.
func (w *World) CastScript(m *Member) *Script {
	if m == nil || m.Type == cast.TypeScript {
		return nil
	}
	return w.MemberScript(m)
}

// ScoreScript gives the script that a cell of the score names, or nil.
func (w *World) ScoreScript(movie *Movie, n score.ScriptNum) *Script {
	if n <= 0 {
		return nil
	}
	if !movie.Version.Old() {
		return w.MemberScript(movie.Member(score.CastNum(n)))
	}
	s, done := movie.ScoreScripts[n]
	if sources := movie.Source.ScoreScripts; !done && int(n) <= len(sources) {
		if strings.TrimSpace(sources[n-1]) != "" {
			s = w.compileOld(movie.Source, sources[n-1], fmt.Sprint("score script ", n), compile.Options{})
		}
		movie.ScoreScripts[n] = s
	}
	return s
}

// Rewrite sets a member's scriptText. With a syntax error the text is kept and the member has no script.
func (w *World) Rewrite(m *Member, source string) error {
	movie := w.Current.Movie
	m.ScriptText, m.Compiled, m.Rewritten = source, nil, true
	code, err := compile.Script(source, compile.Options{
		Movie: m.Script == cast.MovieScript, Cast: m.Type != cast.TypeScript, Outdated: movie.Outdated, Version: int(movie.Version),
	})
	if err != nil {
		err = fmt.Errorf("%s: %w", m, err)
	} else if strings.TrimSpace(source) != "" {
		m.Compiled = w.Link(code, m.origin())
	}
	w.Gather(movie)
	return err
}

// Gather finds the handlers that can be called by name in a movie, and defines its factories.
func (w *World) Gather(movie *Movie) {
	var global []*lingo.Script
	var all []*Script
	add := func(s *Script, isGlobal bool) {
		if s != nil {
			if all = append(all, s); isGlobal || s.Code.Bytecode().Flags&bytecode.GlobalHandlers != 0 {
				global = append(global, s.Code)
			}
		}
	}
	add(movie.MovieScript, true)
	for _, c := range []*Cast{movie.Own, movie.Shared} {
		for _, n := range c.Numbers() {
			switch record := c.Record(n); {
			case record.Type == cast.TypeScript:
				add(w.MemberScript(c.Member(n)), record.Script == cast.MovieScript)
			case record.Type == cast.TypeText && c.Source.Version.Old():
				add(w.macros(c.Member(n)), true)
			case record.Type == cast.TypeText && record.ScriptIndex > 0:
				add(w.MemberScript(c.Member(n)), false)
			}
		}
		if c != nil && c == movie.Shared && c.Source.MovieScript != "" {
			if c.MovieScript == nil {
				c.MovieScript = w.compileOld(c.Source, c.Source.MovieScript, "the movie script", compile.Options{Movie: true})
			}
			add(c.MovieScript, true)
		}
	}
	for _, s := range slices.Backward(all) { // so that the first of two with one name stands
		w.Lingo.DefineFactories(s.Code)
	}
	movie.Scope = lingo.NewScope(global)
	if movie == w.Current.Movie {
		w.Lingo.SetScope(movie.Scope, nil)
	}
}

// macros gives the macros and factories of a text member of Director 2 or 3, which begins with a comment.
func (w *World) macros(m *Member) *Script {
	if m.Macros == nil {
		text, _ := cast.DecodeText(&m.Member) // damage is reported when the text is used
		if strings.HasPrefix(text.Chars, "--") {
			m.Macros = w.compileOld(m.Home, text.Chars, m.String(), compile.Options{Movie: true, TextMember: true})
		}
	}
	return m.Macros
}

// LingoINI gives the script that a Windows projector runs before its first movie, or nil.
func (w *World) LingoINI() *Script {
	source, err := w.Title.LingoINI()
	if err != nil {
		w.Warnf("LINGO.INI cannot be read: %v", err)
	}
	if source = typed.Text([]byte(source)); strings.TrimSpace(source) == "" {
		return nil
	}
	code, err := compile.Script(source, compile.Options{Movie: true, Outdated: true, Version: int(w.Title.Version)})
	if err != nil {
		w.Fail(fmt.Errorf("LINGO.INI: %w", err))
	}
	return w.Link(cmp.Or(code, new(bytecode.Script)), lingo.Origin{File: "LINGO.INI"})
}
