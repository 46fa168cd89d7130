package compile_test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/internal/corpus"
	"github.com/projectionist/projectionist/lingo/bytecode"
	"github.com/projectionist/projectionist/lingo/compile"
	"github.com/projectionist/projectionist/projector"
)

func eachMovie(t *testing.T, visit func(file string, m *projector.Movie)) {
	t.Helper()
	facts, err := os.ReadFile(corpus.Path(t, "facts.tsv"))
	if err != nil {
		t.Fatal(err)
	}
	for _, row := range strings.Split(strings.TrimSpace(string(facts)), "\n")[1:] {
		file, _, _ := strings.Cut(row, "\t")
		title, err := projector.Open(corpus.Path(t, file), projector.Options{})
		if err != nil {
			t.Fatal(err)
		}
		visit(file, title.Start)
		if err := title.Close(); err != nil {
			t.Error(err)
		}
	}
}

// outline is a script's flags, declarations and code. A name keeps the spelling that Director met first, so case is left out.
func outline(s *bytecode.Script) []string {
	const unused = 0x1
	lines := []string{fmt.Sprintf("flags %x", s.Flags&^unused)}
	for line := range strings.Lines(bytecode.Disassemble(s)) {
		if !strings.Contains(line, `"`) {
			line = bytecode.Fold(line)
		}
		lines = append(lines, line)
	}
	return lines
}

// lineStarts gives the instruction at which each line starts. Offsets would differ with the width of a name's operand.
func lineStarts(s *bytecode.Script) []string {
	var tables []string
	for _, h := range s.Handlers {
		code, _ := bytecode.Decode(h.Code)
		var starts []int
		offset := 0
		for _, size := range h.Lines {
			starts = append(starts, slices.IndexFunc(code, func(in bytecode.Instruction) bool { return in.Offset >= offset }))
			offset += int(size)
		}
		tables = append(tables, fmt.Sprintln(bytecode.Fold(h.Name), h.Line, starts))
	}
	for _, factory := range s.Factories {
		tables = append(tables, lineStarts(factory)...)
	}
	return tables
}

func difference(got, want []string) string {
	for i := range max(len(got), len(want)) {
		if i >= len(got) || i >= len(want) || got[i] != want[i] {
			around := func(lines []string) []string { return lines[max(i-2, 0):min(i+4, len(lines))] }
			return fmt.Sprintf("got  %q\nwant %q", around(got), around(want))
		}
	}
	return ""
}

func TestOutputIsDirectors(t *testing.T) {
	scripts, handlers := 0, 0
	eachMovie(t, func(file string, m *projector.Movie) {
		for _, member := range m.Cast.Members() {
			n := member.ScriptIndex
			if member.ScriptText == "" || n < 1 || n > len(m.Scripts.Scripts) || m.Scripts.Scripts[n-1] == nil {
				continue
			}
			want := m.Scripts.Scripts[n-1]
			got, err := compile.Script(member.ScriptText, compile.Options{
				Movie: member.Script == cast.MovieScript, Cast: member.Type != cast.TypeScript, Outdated: m.OutdatedLingo,
			})
			if err != nil {
				t.Errorf("%s, member %d: %v", file, member.Number, err)
			} else if d := difference(slices.Concat(outline(got), lineStarts(got)), slices.Concat(outline(want), lineStarts(want))); d != "" {
				t.Errorf("%s, member %d:\n%s", file, member.Number, d)
			}
			scripts, handlers = scripts+1, handlers+len(lineStarts(want))
		}
	})
	if t.Logf("compared %d scripts with %d handlers", scripts, handlers); scripts == 0 {
		t.Error("no script has both source and bytecode")
	}
}

func TestEarlySourcesCompile(t *testing.T) {
	count := 0
	eachMovie(t, func(file string, m *projector.Movie) {
		try := func(source string, options compile.Options) {
			if options.Version = int(m.Version); options.Version >= 4 || source == "" {
				return
			}
			count++
			if _, err := compile.Script(source, options); err != nil {
				t.Errorf("%s: %v in %q", file, err, source)
			}
		}
		try(m.MovieScript, compile.Options{Movie: true})
		for _, source := range m.ScoreScripts {
			try(source, compile.Options{})
		}
		for _, member := range m.Cast.Members() {
			try(member.ScriptText, compile.Options{Cast: true})
			if member.Type != cast.TypeText {
				continue
			}
			if text, err := cast.DecodeText(member); err == nil && strings.HasPrefix(text.Chars, "--") {
				try(text.Chars, compile.Options{TextMember: true})
			}
		}
	})
	if t.Logf("compiled %d scripts", count); count == 0 {
		t.Error("no movie of Director 2 or 3 has a script")
	}
}

// Scripts without their source still show which operation Director picks for each property.
func TestPropertiesAreReadAsInBareChunks(t *testing.T) {
	files, err := filepath.Glob(corpus.Path(t, "scripts", "*.Lscr"))
	if err != nil {
		t.Fatal(err)
	}
	seen := map[string]bool{}
	for _, file := range files {
		lscr, _ := os.ReadFile(file)
		lnam, err := os.ReadFile(strings.TrimSuffix(file, "Lscr") + "Lnam")
		if err != nil { // it shares another's names
			continue
		}
		s, err := bytecode.ReadScript(lscr, lnam)
		if err != nil {
			t.Fatal(err)
		}
		for i := range s.Handlers {
			for _, line := range s.Listing(i) {
				op, name, _ := strings.Cut(line, " ")
				if op != "getThe" && op != "theFunction" || seen[line] {
					continue
				}
				seen[line] = true
				if got, err := compile.Expression("the "+name, compile.Scope{}, compile.Options{}); err != nil || !slices.Contains(got.Listing(0), line) {
					t.Errorf("the %s does not compile to %q", name, line)
				}
			}
		}
	}
	if t.Logf("checked %d properties", len(seen)); len(seen) == 0 {
		t.Error("no script reads a property")
	}
}
