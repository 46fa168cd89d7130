package compile_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/projectionist/projectionist/lingo/bytecode"
	"github.com/projectionist/projectionist/lingo/compile"
)

// listing gives the first handler on one line, without its last instruction and with "push" left out.
func listing(s *bytecode.Script) string {
	lines := s.Listing(0)
	return strings.NewReplacer("pushInt ", "", "pushZero", "0", "pushConst ", "", "pushSymbol ", "#").Replace(strings.Join(lines[:len(lines)-1], "; "))
}

func scope() compile.Scope {
	return compile.Scope{Locals: []string{"a", "b"}, Globals: []string{"g"}, Properties: []string{"p"}}
}

// Each line of these files is some Lingo, "=>", and its code. In the Lingo, "|" ends a line.
func TestStatements(t *testing.T) {
	for file, options := range map[string]compile.Options{"statements": {}, "expressions": {}, "outdated": {Version: 3}} {
		for source, want := range cases(t, file) {
			translate := compile.Statements
			if file == "expressions" {
				translate, want = compile.Expression, want+"; packCommand 1; call return"
			}
			s, err := translate(source, scope(), options)
			if err != nil {
				t.Errorf("%q: %v", source, err)
			} else if got := listing(s); got != want {
				t.Errorf("%q\ngot  %s\nwant %s", source, got, want)
			}
		}
	}
}

func TestMistakes(t *testing.T) {
	for source, want := range cases(t, "mistakes") {
		if _, err := compile.Script(source, compile.Options{}); err == nil || err.Error() != want {
			t.Errorf("%q\ngot  %v\nwant %s", source, err, want)
		}
	}
}

func script(t *testing.T, source string, options compile.Options) *bytecode.Script {
	t.Helper()
	s, err := compile.Script(strings.ReplaceAll(source, "|", "\r"), options)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func TestScripts(t *testing.T) {
	for _, c := range []struct {
		source  string
		options compile.Options
		flags   bytecode.Flags
		want    string
	}{
		{"property p|global g|on one me, p|two p, g|end one|on two|set x = one", compile.Options{Movie: true}, bytecode.GlobalHandlers,
			"property p|global g|on one me p|getProperty p|getGlobal g|packCommand 2|callOwn two|exit|end|on two|local x|packValue 0|callOwn one|setLocal x|exit|end"},
		{"on h|end|set x = 1", compile.Options{}, 0, "on -|local x|pushInt 1|setLocal x|exit|end|on h|exit|end"},
		{"global g|set x = g|on h|set y = g", compile.Options{Outdated: true}, bytecode.OldScoreScript | bytecode.UndeclaredGlobal,
			"on -|global g|getGlobal g|setLoose x|exit|end|on h|getLoose g|setLoose y|exit|end"},
		{"on h|set y = A11", compile.Options{Outdated: true, Cast: true}, 0, "on h|local y|pushInt 1|setLocal y|exit|end"},
		{"-- notes|It's \"free text|macro m a, b|exit|factory F|method mNew n|instance i|me(mGo)|method mGo|set i = me",
			compile.Options{Version: 2, TextMember: true}, bytecode.GlobalHandlers | bytecode.DefinesFactories,
			"on m a b|exit|exit|end|factory F|property i|on mNew - n|pushSymbol mGo|packCommand 1|pushName me|callVar 3|exitMethod|end|" +
				"on mGo -|getProperty me|setProperty i|exitMethod|end"},
	} {
		s := script(t, c.source, c.options)
		got := strings.NewReplacer("\n  ", "|", "\n", "|").Replace(strings.TrimSpace(bytecode.Disassemble(s)))
		if got != c.want || s.Flags != c.flags {
			t.Errorf("%s\ngot  %x %s\nwant %x %s", c.source, s.Flags, got, c.flags, c.want)
		}
	}
}

func TestLineEndsAndContinuationMarks(t *testing.T) {
	const want = `"ab"; 1; add; packCommand 1; call put; packCommand 0; call beep`
	for _, end := range []string{"\r", "\n", "\r\n"} {
		for _, mark := range []string{"\xC2", "\xAC", "¬", "\xC2 \t"} {
			source := strings.NewReplacer("|", end, "~", mark+end).Replace("on h|\tput \"a~b\"~\t+ 1 -- so~that is all||beep|end|")
			s := script(t, source, compile.Options{})
			if h := s.Handlers[0]; listing(s) != want || h.Line != 1 || !slices.Equal(h.Lines, []uint8{9, 0, 0, 0, 0, 4}) {
				t.Errorf("%q gives %s from line %d: %v", source, listing(s), h.Line, h.Lines)
			}
		}
	}
}

func TestLongLineSpillsInTheLineTable(t *testing.T) {
	h := script(t, "on h|put 1"+strings.Repeat("+1", 99)+"|beep|end", compile.Options{}).Handlers[0]
	if !slices.Equal(h.Lines, []uint8{255, 52}) {
		t.Errorf("%v for %d bytes", h.Lines, len(h.Code))
	}
}

func TestScopeKeepsItsSlots(t *testing.T) {
	method := compile.Scope{Locals: []string{"", "n"}, Method: true}
	s, err := compile.Statements("put me after n\rset fresh = 1", method, compile.Options{})
	if err != nil || listing(s) != "getProperty me; 6; put 0x25; 1; setLocal fresh" || !slices.Equal(s.Handlers[0].Locals, []string{"", "n", "fresh"}) {
		t.Fatal(err, bytecode.Disassemble(s))
	}
	s, err = compile.Statements("set x = y", compile.Scope{UndeclaredGlobal: true}, compile.Options{})
	if err != nil || listing(s) != "getLoose y; setLoose x" {
		t.Fatal(err, bytecode.Disassemble(s))
	}
}

func TestIncomplete(t *testing.T) {
	for source, want := range map[string]bool{
		"if a then": true, "repeat while a\rif b then\rend if\r": true, "tell a": true, "if a then b\relse": true,
		"if a": false, "put (1": false, "repeat while a\rput )": false,
	} {
		_, err := compile.Statements(source, scope(), compile.Options{})
		if mistake, ok := errors.AsType[*compile.Error](err); !ok || mistake.Incomplete != want {
			t.Errorf("%q: %#v", source, err)
		}
	}
}

func TestSoundHandlersOutliveAMistake(t *testing.T) {
	s, err := compile.Script("on a\rc\rend\ron b\rput (\rend\ron c\rbeep\rend", compile.Options{})
	if err == nil || len(s.Handlers) != 2 || listing(s) != "packCommand 0; callOwn c" {
		t.Error(err, bytecode.Disassemble(s))
	}
}

func TestLimits(t *testing.T) {
	for source, want := range map[string]string{
		"put " + strings.Repeat("(", 100000):                               "nested at most 200 deep",
		"put " + strings.Repeat("char 1 of ", 50000):                       "nested at most 200 deep",
		strings.Repeat("if 1 then\r", 50000):                               "nested at most 200 deep",
		strings.Repeat(" ", 1<<20+1):                                       "at most 1048576 bytes",
		"if 1 then\r" + strings.Repeat("beep\r", 20000) + "end if":         "too large",
		"put 1" + strings.Repeat("+1", 50000):                              "",
		"if 1 then beep\r" + strings.Repeat("else if 1 then beep\r", 1000): "",
	} {
		if _, err := compile.Script(source, compile.Options{}); (err == nil) != (want == "") || err != nil && !strings.Contains(err.Error(), want) {
			t.Errorf("%.30q: got %v, want %q", source, err, want)
		}
	}
}

func TestTheEndOfAnEarlyHandlerClosesItsBlocks(t *testing.T) {
	s, err := compile.Script("on f\rif 1 then\rbeep\rend f\rmacro g\rrepeat while 1\rbeep\rmacro h", compile.Options{Version: 3, Movie: true})
	if err != nil || len(s.Handlers) != 3 {
		t.Errorf("%d handlers, and the error %v", len(s.Handlers), err)
	}
}
