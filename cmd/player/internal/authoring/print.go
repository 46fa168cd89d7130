package authoring

import (
	"bufio"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/internal/charset"
	"github.com/projectionist/projectionist/lingo/bytecode"
	"github.com/projectionist/projectionist/lingo/compile"
	"github.com/projectionist/projectionist/lingo/decompile"
	"github.com/projectionist/projectionist/projector"
)

// found is a script of a movie. Before Director 4 its code is what the player's own compiler makes.
type found struct {
	what, source string
	code         *bytecode.Script
}

// Disassemble prints the bytecode of every script of a title, in UTF-8 without control characters.
func Disassemble(w io.Writer, title *projector.Title, options Options) error {
	return printScripts(w, title, options, func(_ *projector.Movie, s found) []string {
		return decompile.Disassemble(s.code, s.source)
	})
}

// Decompile prints the Lingo that the bytecode of every script of a title gives.
// Movies of Director 2 and 3 have no bytecode, and their text is printed as it is.
func Decompile(w io.Writer, title *projector.Title, options Options) error {
	return printScripts(w, title, options, func(m *projector.Movie, s found) []string {
		if m.Version.Old() {
			return strings.Split(strings.TrimRight(s.source, "\r"), "\r")
		}
		source := decompile.Script(s.code)
		for _, h := range source.Handlers {
			if h.Fault != nil {
				options.Warn(fmt.Sprintf("%s: %s: %+q is shown as bytecode, because %v", m.Name, s.what, h.Name, h.Fault))
			}
		}
		return source.Lines
	})
}

func printScripts(w io.Writer, title *projector.Title, options Options, linesOf func(*projector.Movie, found) []string) error {
	out := bufio.NewWriter(w)
	for m := range options.movies(title) {
		a := alphabetOf(m.Platform, options.Japanese)
		scripts := scriptsOf(m, a)
		if m.Version.Old() {
			scripts = oldScriptsOf(m, a, options.Warn)
		}
		for _, s := range scripts {
			text := []string{"-- " + charset.Printable(m.Name) + ": " + s.what}
			for _, line := range linesOf(m, s) {
				text = append(text, a.show(line))
			}
			if _, err := out.WriteString(strings.Join(text, "\n") + "\n\n"); err != nil {
				return err
			}
		}
	}
	return out.Flush()
}

func describe(m *cast.Member, a alphabet) string {
	kind, name := "cast script", ""
	if m.Type == cast.TypeScript {
		kind = map[bool]string{true: "movie script", false: "score script"}[m.Script == cast.MovieScript]
	}
	if m.Name != "" {
		name = quote(a.show(m.Name))
	}
	return join(kind, fmt.Sprint(m.Number), name)
}

func scriptsOf(m *projector.Movie, a alphabet) []found {
	var all []found
	shown := map[*bytecode.Script]bool{nil: true}
	for _, member := range m.Cast.Members() {
		if code := compiled(m, member); code != nil {
			all, shown[code] = append(all, found{describe(member, a), member.ScriptText, code}), true
		}
	}
	for _, code := range m.Scripts.Scripts {
		if code != nil {
			for _, factory := range code.Factories {
				shown[factory] = true
			}
		}
	}
	for i, code := range m.Scripts.Scripts {
		if !shown[code] {
			all = append(all, found{what: fmt.Sprintf("leftover script %d, which no member has", i+1), code: code})
		}
	}
	return all
}

func oldScriptsOf(m *projector.Movie, a alphabet, warn func(string)) []found {
	var all []found
	add := func(what, source string, options compile.Options) {
		options.Version = int(m.Version)
		code, err := compile.Script(source, options)
		if err != nil {
			warn(fmt.Sprintf("%s: %s: %v", m.Name, what, err))
		}
		all = append(all, found{what, source, code})
	}
	add("movie script", m.MovieScript, compile.Options{Movie: true})
	for i, source := range m.ScoreScripts {
		add(fmt.Sprint("score script ", i+1), source, compile.Options{})
	}
	for _, member := range m.Cast.Members() {
		add(describe(member, a), member.ScriptText, compile.Options{Cast: true})
		if member.Type != cast.TypeText {
			continue
		}
		if text, _ := cast.DecodeText(member); hasMacros(text) { // what is left of damaged text still runs
			add(fmt.Sprint("macros in text ", member.Number), text.Chars, compile.Options{TextMember: true})
		}
	}
	return slices.DeleteFunc(all, func(s found) bool { return strings.TrimSpace(s.source) == "" })
}

// hasMacros is how Director 2 and 3 tell a text member that is a script.
func hasMacros(text *cast.Text) bool { return strings.HasPrefix(text.Chars, "--") }
