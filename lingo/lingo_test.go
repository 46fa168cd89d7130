package lingo

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/projectionist/projectionist/internal/proptest"
	"github.com/projectionist/projectionist/lingo/bytecode"
	"github.com/projectionist/projectionist/lingo/compile"
)

// What Lingo means is tested in Lingo, in package engine. These tests are of the machine beneath it.

// bareHost has no movie.
type bareHost struct{ printed []string }

var errNoMovie = errors.New("there is no movie")

func (*bareHost) FieldText(Value) (string, error)     { return "", errNoMovie }
func (*bareHost) EditField(Value, Span, string) error { return errNoMovie }
func (*bareHost) Hilite(Value, Span) error            { return errNoMovie }
func (*bareHost) Intersects(int, int) bool            { return false }
func (*bareHost) Within(int, int) bool                { return false }
func (*bareHost) Tell(Value) error                    { return nil }
func (*bareHost) EndTell()                            {}
func (*bareHost) Holds(*Census)                       {}
func (h *bareHost) Print(line string)                 { h.printed = append(h.printed, line) }

// passive is a debugger that only keeps the machine off its short cuts.
type passive struct{}

func (passive) Statement(Call, int, bool) bool { return true }

// runFirst runs a script's first handler in slices of fuel, and tells all that happened.
func runFirst(script *bytecode.Script, d Debugger, slice int64, slices int) string {
	host := new(bareHost)
	m := NewMachine(host, Dialect{Version: 4}, 1)
	m.SetDebugger(d)
	s := m.Link(script, Origin{File: "test", Script: "script 1"})
	m.SetScope(NewScope([]*Script{s}), nil)
	var t Thread
	t.Begin(s.handlers[0])
	var log []string
	for status := OutOfFuel; status != Ended && len(log) < slices; {
		var spent int64
		var err error
		status, spent, err = m.Run(&t, slice)
		log = append(log, fmt.Sprint(spent, err))
	}
	return fmt.Sprint(host.printed, log)
}

func mustCompile(t proptest.T, source string) *bytecode.Script {
	script, err := compile.Script(source, compile.Options{Movie: true, Version: 4})
	if err != nil {
		t.Fatalf("%v in\n%s", err, source)
	}
	return script
}

func drawExpression(t *rapid.T, depth int) string {
	if depth == 0 || rapid.IntRange(0, 3).Draw(t, "leaf") == 0 {
		return rapid.SampledFrom([]string{"a", "b", "i", "g", "p", "unset", "0", "1", "3", "(-2)", "2147483647", "0.0", "1.5", `"2"`, "#x", "#y"}).Draw(t, "value")
	}
	form := rapid.SampledFrom([]string{
		"(%s + %s)", "(%s - %s)", "(%s * %s)", "(%s / %s)", "(%s mod %s)", "(%s < %s)", "(%s <= %s)", "(%s = %s)", "(%s <> %s)", "(%s > %s)",
		"(%s and %s)", "(%s or %s)", "(%s + %s)", "(abs(%s) - float(%s))", "(sqrt(%s) + -(%s))", "(length(%s) + (not %s))", "charToNum(char %s of (%s & \"ab\"))",
		"(the x of [#y: %s, #x: %s])", "pick(%s, %s)", "getaProp([#x: %s, 1: 2], %s)", "(getAt(l, 2) + count([%s, %s]))",
		"(integer(%s) + voidP(%s))", "getaProp([0: 5, 1: %s, 3: 7], %s)",
	}).Draw(t, "form")
	return fmt.Sprintf(form, drawExpression(t, depth-1), drawExpression(t, depth-1))
}

func TestShortCutsChangeNeitherResultsNorTime(t *testing.T) {
	proptest.Check(t, func(t *rapid.T) {
		e := func() string { return drawExpression(t, 2) }
		script := mustCompile(t, fmt.Sprintf(`global g
property p
on main
  set l = [1, 2, 3]
  set a = 2
  set b = 0.5
  set g = 7
  set p = 1
  if FALSE then set unset = 0
  repeat with i = 1 to 4
    put %s
    if %s then set a = %s
    else set g = %s
    set p = %s
    setAt l, i, %s
    add l, a
    pick a, i
    put the result, l
  end repeat
end
on pick x, y
  if x < y then return x
  set z = y
  return z
end`, e(), e(), e(), e(), e(), e()))
		slice := rapid.Int64Range(1, 60).Draw(t, "fuel")
		proptest.Equal(t, "the run", runFirst(script, nil, slice, 1000), runFirst(script, passive{}, slice, 1000))
	})
}

func TestTimeIsOneForEachInstruction(t *testing.T) {
	// 2 to start, 11 passes of a test of 4, 10 of a body of 2 and a step of 5, and the exit.
	script := mustCompile(t, "on main\nrepeat with i = 1 to 10\nset x = i\nend repeat\nend")
	if got := runFirst(script, nil, 1000, 1); got != "[] [117 <nil>]" {
		t.Error(got)
	}
}

func TestHandlerWithMoreSlotsThanTheWindow(t *testing.T) {
	script := mustCompile(t, "on main\nset n = 2\nput count(["+strings.Repeat("n + 1, ", 400)+"n]) * n\nend")
	if got := runFirst(script, nil, 10_000, 1); !strings.HasPrefix(got, "[-- 802]") {
		t.Error(got)
	}
}

func handlerOf(code []byte) *bytecode.Script {
	return &bytecode.Script{
		Names:     []string{"put", "x", "return", "value", "main", "getAt"},
		Constants: []bytecode.Constant{{Kind: bytecode.StringConstant, String: "a b"}, {Kind: bytecode.FloatConstant, Float: 1.5}},
		Handlers:  []bytecode.Handler{{Name: "main", Code: code, Args: []string{"a"}, Locals: []string{"b"}}},
	}
}

func TestBadBytecodeIsAScriptError(t *testing.T) {
	for want, code := range map[string][]byte{
		"offset 1: unknown opcode 3F":     {0x03, 0x3F},
		"offset 1: the stack is empty":    {0x03, 0x05},
		"offset 0: there is no constant":  {0x44, 0x60},
		"offset 0: there is no local":     {0x4C, 0x06},
		"offset 2: there is no name 9":    {0x42, 0x00, 0x57, 0x09},
		"offset 2: there is no handler 4": {0x42, 0x00, 0x56, 0x04},
		"offset 0: the jump to 1 lands":   {0x93, 0x00, 0x01, 0x01},
		"offset 0: the operand of":        {0x81, 0x00},
	} {
		if got := runFirst(handlerOf(code), nil, 100, 1); !strings.Contains(got, want) || !strings.Contains(got, "script 1, handler main") {
			t.Errorf("got %s, want %q", got, want)
		}
	}
}

// FuzzBytecode runs whatever the verifier lets through, with and without the short cuts.
func FuzzBytecode(f *testing.F) {
	f.Add([]byte{0x41, 0x05, 0x52, 0x00, 0x4C, 0x00, 0x44, 0x06, 0x05, 0x42, 0x01, 0x57, 0x00, 0x54, 0x09})
	f.Add([]byte{0x45, 0x01, 0x03, 0x43, 0x02, 0x1E, 0x64, 0x00, 0x41, 0x01, 0x43, 0x02, 0x57, 0x05, 0x42, 0x01, 0x56, 0x00, 0x01})
	f.Add([]byte{0x44, 0x00, 0x43, 0x01, 0x46, 0x03, 0x58, 0x01, 0x4B, 0x00, 0x95, 0x00, 0x04, 0x1C, 0x01})
	f.Fuzz(func(t *testing.T, code []byte) {
		if quick, slow := runFirst(handlerOf(code), nil, 50, 3), runFirst(handlerOf(code), passive{}, 50, 3); quick != slow {
			t.Errorf("with short cuts %s, without %s", quick, slow)
		}
	})
}

func TestMemoryMeetsItsLimit(t *testing.T) {
	script := mustCompile(t, `on main
  set s = "x"
  repeat with i = 1 to 22
    put s after s
  end repeat
  repeat with i = 1 to 100
    set garbage = i & s
  end repeat
  put "garbage does not count"
  set kept = []
  repeat with i = 1 to 100
    add kept, i & s
  end repeat
end`)
	if got := runFirst(script, nil, 1<<20, 1); !strings.Contains(got, "garbage does not count") || !strings.Contains(got, "Lingo may hold at most 192 MB") {
		t.Error(got)
	}
}
