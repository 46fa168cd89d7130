package compile_test

import (
	"iter"
	"os"
	"strings"
	"testing"

	"github.com/projectionist/projectionist/lingo/bytecode"
	"github.com/projectionist/projectionist/lingo/compile"
	"github.com/projectionist/projectionist/lingo/internal/code"
)

func cases(tb testing.TB, file string) iter.Seq2[string, string] {
	tb.Helper()
	text, err := os.ReadFile("testdata/" + file + ".txt")
	if err != nil {
		tb.Fatal(err)
	}
	return func(yield func(string, string) bool) {
		for line := range strings.Lines(string(text)) {
			source, want, ok := strings.Cut(line, " =>")
			if ok && !yield(strings.ReplaceAll(source, "|", "\r"), strings.TrimSpace(want)) {
				return
			}
		}
	}
}

// Whatever the compiler gives, the machine must accept.
func FuzzCompile(f *testing.F) {
	for _, file := range []string{"statements", "expressions", "outdated", "mistakes"} {
		for source := range cases(f, file) {
			f.Add(source, file == "outdated")
		}
	}
	f.Add("macro m a\rexit\rfactory F\rmethod mNew\rinstance i\rme(mGo, i)", true)
	f.Fuzz(func(t *testing.T, source string, early bool) {
		var options compile.Options
		if early {
			options.Version = 3
		}
		whole, _ := compile.Script(source, options)
		statements, _ := compile.Statements(source, scope(), options)
		expression, _ := compile.Expression(source, scope(), options)
		for _, s := range append([]*bytecode.Script{whole, statements, expression}, whole.Factories...) {
			for i := 0; s != nil && i < len(s.Handlers); i++ {
				if _, err := code.Translate(s, &s.Handlers[i]); err != nil {
					t.Errorf("%v in\n%s", err, bytecode.Disassemble(s))
				}
			}
		}
	})
}

func BenchmarkScript(b *testing.B) {
	var source strings.Builder
	for statement := range cases(b, "statements") {
		source.WriteString("on h a, b\r" + statement + "\rend\r")
	}
	b.SetBytes(int64(source.Len()))
	for b.Loop() {
		if _, err := compile.Script(source.String(), compile.Options{}); err != nil {
			b.Fatal(err)
		}
	}
}
