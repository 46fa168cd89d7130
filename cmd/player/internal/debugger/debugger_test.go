package debugger

import (
	"bufio"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/google/go-dap"

	"github.com/projectionist/projectionist/cmd/player/internal/session"
	"github.com/projectionist/projectionist/engine"
	"github.com/projectionist/projectionist/engine/event"
	"github.com/projectionist/projectionist/internal/fixture"
)

const testScript = `global total
on exitFrame
  set total = total + 1
  set twice = double(total)
  put twice
  if total < 3 then go the frame
end
on double n
  set n = n * 2
  return n
end`

// debug plays the fixture for at most ten seconds under a front. With protected, its scripts have no text.
func debug(t *testing.T, protected bool, say func(string), front func(*Debugger)) {
	t.Helper()
	title := fixture.New(t, map[string]string{"frame 1": testScript, "frame 6": "on exitFrame\ngo movie \"other\"\nend"})
	for _, m := range title.Main.Members {
		if protected {
			m.ScriptText = ""
		}
	}
	var d *Debugger
	s, err := session.New(title.Open(), session.Options{Rewinds: true, Engine: engine.Options{Report: func(n engine.Notice) {
		if !d.Repeating() {
			say(n.Text)
		}
	}}})
	if err != nil {
		t.Fatal(err)
	}
	d = New(t.Context(), s)
	var done sync.WaitGroup
	done.Go(func() { front(d) })
	for err == nil && s.Player.Tick() < 600 {
		err = d.Step(nil)
	}
	d.Close()
	if done.Wait(); !errors.Is(err, ErrQuit) {
		t.Errorf("the run ended with %v", err)
	}
}

// talk types the lines of a transcript that follow the prompt, and wants the whole of it back.
func talk(t *testing.T, protected bool, transcript string) {
	t.Helper()
	var out strings.Builder
	typed := regexp.MustCompile(`(?m)^\(debug\) (.*)$`).FindAllStringSubmatch(transcript, -1)
	debug(t, protected, func(line string) { out.WriteString(line + "\n") }, func(d *Debugger) {
		d.Terminal(func(prompt string) (string, error) {
			if len(typed) == 0 {
				return "", io.EOF
			}
			line := typed[0][1]
			typed = typed[1:]
			out.WriteString(prompt + line + "\n")
			return line, nil
		}, &out)
	})
	if out.String() != transcript {
		t.Errorf("got\n%s\nwant\n%s", &out, transcript)
	}
}

func TestTerminalStepsBothWays(t *testing.T) {
	talk(t, false, `stopped at the beginning; "help" lists the commands
(debug) break double
breakpoint 1: handler double
(debug) c
stopped at handler double: tick 4, MAIN.DIR, frame 1
#0 double in MAIN.DIR: script 17 "frame 1", line 9: set n = n * 2
(debug) stack
#0 double in MAIN.DIR: script 17 "frame 1", line 9: set n = n * 2
#1 exitFrame in MAIN.DIR: script 17 "frame 1", line 4: set twice = double(total)
(debug) step
#0 double in MAIN.DIR: script 17 "frame 1", line 10: return n
(debug) locals
n = 2
(debug) back
#0 double in MAIN.DIR: script 17 "frame 1", line 9: set n = n * 2
(debug) locals
n = 1
(debug) out
#0 exitFrame in MAIN.DIR: script 17 "frame 1", line 5: put twice
(debug) next
-- 2
#0 exitFrame in MAIN.DIR: script 17 "frame 1", line 6: if total < 3 then go the frame
(debug) c
stopped at handler double: tick 8, MAIN.DIR, frame 1
#0 double in MAIN.DIR: script 17 "frame 1", line 9: set n = n * 2
(debug) reverse
#0 double in MAIN.DIR: script 17 "frame 1", line 9: set n = n * 2
(debug) put n, total, the ticks
-- 1 1 4
(debug) set n = 21
(debug) put (
error: line 1: expected ")", found the end of the line
(debug) delete
(debug) break 17:6
breakpoint 2: line 6 of 17
(debug) c
-- 42
stopped at line 6 of 17: tick 4, MAIN.DIR, frame 1
#0 exitFrame in MAIN.DIR: script 17 "frame 1", line 6: if total < 3 then go the frame
(debug) globals
total = 1
version = "4.0.4"
`)
}

func TestTerminalWaitsForTheWorldInAProtectedMovie(t *testing.T) {
	talk(t, true, `stopped at the beginning; "help" lists the commands
(debug) watch total
breakpoint 1: a change of total
(debug) c
stopped at a change of total from <Void> to 1: tick 4, MAIN.DIR, frame 1
#0 exitFrame in MAIN.DIR: script 17 "frame 1", line 5: set twice = double(total)
(debug) delete 1
(debug) break frame middle
breakpoint 2: frame middle
(debug) break movie other
breakpoint 3: movie other
(debug) c
-- 2
-- 4
-- 6
stopped at frame middle: tick 17, MAIN.DIR, frame 3
(debug) locals
no handler is running
(debug) tick
stopped: tick 18, MAIN.DIR, frame 3
(debug) c
stopped at movie other: tick 32, OTHER.DIR, frame 1
#0 exitFrame in MAIN.DIR: script 22 "frame 6", line 3: end
(debug) sprites
sprite 1: cast 1 "square", rect(10, 10, 40, 40), ink 0
`)
}

// editor is the other end of the protocol.
type editor struct {
	t   *testing.T
	in  *bufio.Reader
	out io.Writer
	seq int
}

func await[M dap.Message](e *editor) M {
	for {
		message, err := dap.ReadProtocolMessage(e.in)
		if failure, failed := message.(*dap.ErrorResponse); err != nil || failed {
			panic(fmt.Sprint(err, failure))
		}
		if wanted, ok := message.(M); ok {
			return wanted
		}
	}
}

func ask[M dap.Message](e *editor, command, arguments string) M {
	e.seq++
	request := fmt.Appendf(nil, `{"seq":%d,"type":"request","command":%q,"arguments":{%s}}`, e.seq, command, arguments)
	go func() { _ = dap.WriteBaseMessage(e.out, request) }() // the answer shows whether it came
	return await[M](e)
}

func (e *editor) expect(line int, variable, value string) {
	top := ask[*dap.StackTraceResponse](e, "stackTrace", `"threadId":1`).Body.StackFrames[0]
	locals := ask[*dap.ScopesResponse](e, "scopes", fmt.Sprint(`"frameId":`, top.Id)).Body.Scopes[0]
	got := ask[*dap.VariablesResponse](e, "variables", fmt.Sprint(`"variablesReference":`, locals.VariablesReference)).Body.Variables
	if top.Line != line || len(got) != 1 || got[0].Name != variable || got[0].Value != value {
		e.t.Errorf("at line %d with %v; want line %d with %s = %s", top.Line, got, line, variable, value)
	}
}

func TestProtocol(t *testing.T) {
	requests, toAdapter := io.Pipe()
	fromAdapter, answers := io.Pipe()
	adapter, e := NewAdapter(answers), &editor{t: t, in: bufio.NewReader(fromAdapter), out: toAdapter}
	var editing sync.WaitGroup
	editing.Go(func() {
		if !ask[*dap.InitializeResponse](e, "initialize", `"adapterID":"lingo"`).Body.SupportsStepBack {
			t.Error("it cannot step back")
		}
		ask[*dap.LaunchResponse](e, "launch", "")
		ask[*dap.SetFunctionBreakpointsResponse](e, "setFunctionBreakpoints", `"breakpoints":[{"name":"double"}]`)
		ask[*dap.StoppedEvent](e, "configurationDone", "")
		e.expect(9, "n", "1")
		ask[*dap.StoppedEvent](e, "next", `"threadId":1`)
		e.expect(10, "n", "2")
		ask[*dap.StoppedEvent](e, "stepBack", `"threadId":1`)
		e.expect(9, "n", "1")
		source := ask[*dap.LoadedSourcesResponse](e, "loadedSources", "").Body.Sources[0]
		if text := ask[*dap.SourceResponse](e, "source", fmt.Sprint(`"sourceReference":`, source.SourceReference)).Body.Content; text != testScript {
			t.Errorf("the source is %q", text)
		}
		ask[*dap.SetBreakpointsResponse](e, "setBreakpoints", fmt.Sprintf(`"source":{"name":%q},"breakpoints":[{"line":6}]`, source.Name))
		if said := ask[*dap.OutputEvent](e, "continue", `"threadId":1`).Body.Output; said != "-- 2\n" {
			t.Errorf("the title said %q", said)
		}
		await[*dap.StoppedEvent](e)
		e.expect(6, "twice", "2")
		if got := ask[*dap.EvaluateResponse](e, "evaluate", `"expression":"total + 1"`).Body.Result; got != "2" {
			t.Errorf("total + 1 is %s", got)
		}
		ask[*dap.TerminatedEvent](e, "disconnect", "")
	})
	debug(t, false, func(line string) { _, _ = fmt.Fprintln(adapter, line) }, func(d *Debugger) { adapter.Serve(d, requests) })
	editing.Wait()
}

func TestTrace(t *testing.T) {
	var lines []string
	var hashes [2][sha256.Size]byte
	for i := range hashes {
		s, err := session.New(fixture.New(t, map[string]string{"frame 1": testScript}).Open(), session.Options{})
		if i == 1 && err == nil {
			Trace(s, func(line string) { lines = append(lines, line) })
		}
		for tick := 0; tick < 5 && err == nil; tick++ {
			err = s.Step([]event.Event{{Kind: event.Down}}[:tick/4])
		}
		if hashes[i] = s.Player.Hash(); err != nil {
			t.Fatal(err)
		}
	}
	want := []string{
		"0 frame 1 of MAIN.DIR start", "4 down", `4  exitFrame() in MAIN.DIR: script 17 "frame 1"`,
		`4    double(1) in MAIN.DIR: script 17 "frame 1"`, "4 frame 1 of MAIN.DIR start",
	}
	if !slices.Equal(lines, want) || hashes[0] != hashes[1] {
		t.Errorf("got %q", lines)
	}
}
