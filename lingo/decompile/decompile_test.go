package decompile_test

import (
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/projectionist/projectionist/lingo/bytecode"
	"github.com/projectionist/projectionist/lingo/compile"
	"github.com/projectionist/projectionist/lingo/decompile"
)

func compiled(tb testing.TB, source string) *bytecode.Script {
	tb.Helper()
	script, err := compile.Script(source, compile.Options{Movie: true})
	if err != nil {
		tb.Fatal(err)
	}
	return script
}

func assembled(t *testing.T, text string) *bytecode.Script {
	t.Helper()
	script, err := bytecode.Assemble(strings.ReplaceAll(text, ";", "\n"), bytecode.GlobalHandlers)
	if err != nil {
		t.Fatal(err)
	}
	return script
}

func sample(tb testing.TB) string {
	tb.Helper()
	text, err := os.ReadFile("testdata/canonical.lingo")
	if err != nil {
		tb.Fatal(err)
	}
	return strings.TrimSuffix(strings.ReplaceAll(string(text), "\r\n", "\n"), "\n")
}

func TestCanonicalTextComesBackAsWritten(t *testing.T) {
	got, want := decompile.Script(compiled(t, sample(t))).Lines, strings.Split(sample(t), "\n")
	for i := range min(len(got), len(want)) {
		if got[i] != want[i] {
			t.Fatalf("line %d is %q, want %q", i+1, got[i], want[i])
		}
	}
	if len(got) != len(want) {
		t.Errorf("%d lines, want %d", len(got), len(want))
	}
}

// The compiler's own table of lines is an independent account of the same text.
func TestOffsetsLeadToTheirLines(t *testing.T) {
	script := compiled(t, sample(t))
	source := decompile.Script(script)
	for i, h := range slices.Concat(script.Handlers, script.Factories[0].Handlers) {
		got, offset := &source.Handlers[i], 0
		if got.Name != h.Name || got.First != h.Line || source.Lines[got.Last-1] != "end" || got.Line(len(h.Code)-1) != got.Last {
			t.Errorf("%s is at %+v", h.Name, got)
		}
		for n, size := range h.Lines {
			for at := range size {
				want := h.Line + n + 1
				if at < 3 && strings.Contains(source.Lines[want-1], "else if") {
					want-- // the jump over it stays above, so that a breakpoint on the line is at its condition
				}
				if got.Line(offset) != want {
					t.Fatalf("%s: offset %d is of line %d, want %d", h.Name, offset, got.Line(offset), want)
				}
				offset++
			}
		}
	}
}

func TestOtherSpellingsOfTheSameCodeAreRebuilt(t *testing.T) {
	for code, want := range map[string]string{
		"pushInt -5;setArg a":               "set a = -5",
		"getThe mouseH;setArg a":            "set a = the mouseH",
		"pushInt 13;getNumbered 7;setArg a": "set a = the key",
		"pushInt 1;pushZero;put 0x14":       "put 1 into a",
		"packCommand 0;call f":              "f",
		"getLoose g;setArg a":               "set a = g",
		`pushConst "say \"hi\"\r";setArg a`: `set a = "say " & QUOTE & "hi" & QUOTE & RETURN`,
	} {
		source := decompile.Script(assembled(t, "on f a;"+code+";exit;end"))
		if got := source.Lines[len(source.Lines)-2]; got != "  "+want {
			t.Errorf("%s gives %q, want %q", code, source.Lines, want)
		}
	}
}

func TestWhatNoSourceMakesIsCommentedOut(t *testing.T) {
	for code, why := range map[string]string{
		"pushInt 1;exit;exit": "left over",
		"add;exit":            "value is missing",
		"pushInt 1;setArg a":  "does not end in an exit",
		"top:;packCommand 0;call beep;jumpBack top;exit":         "jumpBack",
		"jump over;packCommand 0;call beep;over:;exit":           "jumps that way",
		"pushInt 1;jumpUnless 1;exit":                            "leads nowhere",
		"pushInt 99;getNumbered 7;setArg a;exit":                 "not known",
		"pushSymbol 500;setArg a;exit":                           "name is missing",
		"pushInt 1;beginTell;exit":                               "not ended",
		"packCommand 0;call exit;exit":                           "other code",
		`pushConst "a\nquit\n";setArg a;exit`:                    "does not compile",
		`pushConst " beep\rquit\r";pushInt 1;setNumbered 0;exit`: "other code",
	} {
		source := decompile.Script(assembled(t, "on bad a;"+code+";end;on good;exit;end"))
		bad := source.Handlers[0]
		if bad.Fault == nil || !strings.Contains(bad.Fault.Error(), why) {
			t.Errorf("%s: the fault is %v, want %q", code, bad.Fault, why)
		}
		if again := compiled(t, source.Text()); len(again.Handlers) != 1 || again.Handlers[0].Name != "good" {
			t.Errorf("%s: more than the good handler is left in %q", code, source.Lines)
		}
		if line := source.Lines[bad.Line(0)-1]; !strings.HasPrefix(line, "--      0  ") {
			t.Errorf("%s: offset 0 is at %q", code, line)
		}
	}
}

func TestRunawayTextIsRefused(t *testing.T) {
	code := `on f;pushConst "` + strings.Repeat("x", 60_000) + `";` + strings.Repeat("pushInt 1;join;", 2000) + "setGlobal g;exit;end"
	if fault := decompile.Script(assembled(t, code)).Handlers[0].Fault; fault == nil || !strings.Contains(fault.Error(), "too long") {
		t.Errorf("the fault is %v", fault)
	}
}

func TestDisassemblyExplainsItself(t *testing.T) {
	const source = "on f n\r  if n then put \"\xE9\" after n\r  set the locH of sprite 2 to 1.5\rend"
	const want = `on f n
  -- line 2: if n then put "` + "\xE9" + `" after n
     0  getArg n
     2  jumpUnless L1
     5  pushConst "` + "\xE9" + `"
     7  pushZero
     8  put 0x24 (after argument n)
L1:
  -- line 3: set the locH of sprite 2 to 1.5
    10  pushInt 2
    12  pushConst 1.5
    14  pushInt 13
    16  setNumbered 6 (the locH of sprite)
    18  exit
end`
	if got := strings.Join(decompile.Disassemble(compiled(t, source), source), "\n"); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func FuzzScript(f *testing.F) {
	script := compiled(f, sample(f))
	for _, h := range script.Handlers {
		f.Add(h.Code, "x")
	}
	f.Fuzz(func(t *testing.T, code []byte, name string) {
		s := *script
		s.Names = append([]string{name}, s.Names[1:]...)
		s.Constants = append([]bytecode.Constant{{Kind: bytecode.StringConstant, String: name}}, s.Constants[1:]...)
		s.Handlers = []bytecode.Handler{{Name: "f", Code: code, Args: []string{"a", "b"}, Locals: []string{"i", name, "z"}, Lines: code}}
		decompile.Disassemble(&s, name)
		source := decompile.Script(&s)
		want := 1
		if source.Handlers[0].Fault != nil {
			want = 0
		}
		if again, err := compile.Script(source.Text(), source.Options); err != nil || len(again.Handlers) != want {
			t.Fatalf("%v in %q", err, source.Lines)
		}
	})
}
