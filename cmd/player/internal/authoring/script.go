package authoring

import (
	"cmp"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strings"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/lingo/bytecode"
	"github.com/projectionist/projectionist/lingo/compile"
	"github.com/projectionist/projectionist/lingo/decompile"
	"github.com/projectionist/projectionist/projector"
	"github.com/projectionist/projectionist/score"
)

func (e *entry) compileOptions() compile.Options {
	options := compile.Options{Movie: e.Script == cast.MovieScript, Cast: e.Type != cast.TypeScript, Outdated: e.outdated}
	if e.early {
		options.Version = int(score.Director3)
	}
	return options
}

func compileMacros(text string) (*bytecode.Script, error) {
	return compile.Script(text, compile.Options{Movie: true, TextMember: true, Version: int(score.Director3)})
}

// compiled gives a member's bytecode, or nil.
func compiled(m *projector.Movie, member *cast.Member) *bytecode.Script {
	if n := member.ScriptIndex; n >= 1 && n <= len(m.Scripts.Scripts) {
		return m.Scripts.Scripts[n-1]
	}
	return nil
}

// script writes a member's Lingo: its own text, or else what can be rebuilt from its bytecode.
// Where that text would not make the same script, the bytecode goes with it.
func (x *extraction) script(e *entry, stem string) {
	var mistake error
	if e.macros {
		text, _ := cast.DecodeText(e.Member) // damage has been reported
		_, mistake = compileMacros(text.Chars)
	}
	source, code, enough := e.ScriptText, compiled(x.source, e.Member), true
	switch {
	case strings.TrimSpace(source) != "":
		e.early = x.source.Version.Old()
		_, err := compile.Script(source, e.compileOptions())
		mistake, enough = cmp.Or(err, mistake), err == nil
	case code != nil:
		if source, enough = e.decompile(code); !enough {
			x.warnf("member %d: its script cannot all be rebuilt as Lingo, and is kept as bytecode too", e.Number)
		}
	case !e.macros:
		return
	}
	if e.faulty = mistake != nil; e.faulty {
		x.warnf("member %d: its script does not compile: %v", e.Number, mistake)
	}
	if source != "" || code != nil {
		e.lingo = stem + ".lingo"
		x.put(e.lingo, x.showFile(source))
	}
	if !enough && code != nil {
		e.listing, e.flags = stem+".bytecode.txt", code.Flags
		x.put(e.listing, x.showFile(strings.ReplaceAll(strings.TrimSuffix(bytecode.Disassemble(code), "\n"), "\n", "\r")))
	}
}

// decompile reports whether Build would compile the text as the decompiler meant it.
// A script may be older than its movie's setting for outdated Lingo, and then gets its own.
func (e *entry) decompile(code *bytecode.Script) (text string, enough bool) {
	source := decompile.Script(code)
	text = source.Text()
	meant, err := compile.Script(text, source.Options)
	if err != nil || slices.ContainsFunc(source.Handlers, func(h decompile.Handler) bool { return h.Fault != nil }) {
		return text, false
	}
	for range 2 {
		if built, err := compile.Script(text, e.compileOptions()); err == nil && reflect.DeepEqual(built, meant) {
			return text, true
		}
		e.outdated = !e.outdated
	}
	return text, false
}

// script compiles a member's Lingo into the movie.
func (b *building) script(e *entry) error {
	var code *bytecode.Script
	if e.lingo != "" {
		source, err := b.in.stored(e.lingo, b.alphabet)
		if err != nil {
			return about(e.lingo, err)
		}
		if e.ScriptText = source; e.listing == "" {
			code, err = compile.Script(source, e.compileOptions())
			b.checkLingo(e, e.lingo, err)
		} else {
			b.in.warnf(castFile, e.line, "%s is not compiled while the line has bytecode=", e.lingo)
		}
	}
	if e.macros {
		text, _ := cast.DecodeText(e.Member) // it has just been made
		macros, err := compileMacros(text.Chars)
		if b.checkLingo(e, e.file, err); code == nil {
			code = macros
		} else {
			b.movie.AddScript("", cast.MovieScript, "", macros) // a member has room for one script
		}
	}
	if e.listing != "" {
		listing, err := b.in.stored(e.listing, b.alphabet)
		if err == nil {
			code, err = bytecode.Assemble(strings.ReplaceAll(listing, "\r", "\n"), e.flags)
		}
		if err != nil {
			return about(e.listing, err)
		}
	}
	b.movie.SetScript(e.Member, e.ScriptText, code)
	return nil
}

func (b *building) checkLingo(e *entry, file string, err error) {
	line := 0
	if mistake := (*compile.Error)(nil); errors.As(err, &mistake) {
		line, err = mistake.Line, errors.New(b.show(mistake.Message))
	}
	if err != nil && e.faulty {
		b.in.warnf(file, line, "%v; the handler is left out", err)
	} else {
		b.in.check(file, line, err)
	}
}

// about says which file, named on a line, an error is about.
func about(name string, err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("%s: %v", name, cause(err)) //nolint:errorlint // wrapped, a path error would lose the name again
}
