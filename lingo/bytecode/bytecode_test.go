package bytecode

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/projectionist/projectionist/internal/corpus"
)

const sample = `property pSize
global gTotal
on exitFrame n
  local i
  global gOther
  L1:
  getArg n
  jumpUnless L2
  pushConst "caf\x8e"
  pushConst -70000
  pushConst 2.0
  pushInt -300
  packCommand 4
  callOwn later
  getGlobal gTotal
  setLocal i
  jumpBack L1
  L2:
  exit
end
on later
  exit
end
factory Stack
property depth
on mNew - size
  getArg size
  setProperty depth
  exitMethod
end
`

func mustAssemble(tb testing.TB, text string) *Script {
	tb.Helper()
	s, err := Assemble(text, GlobalHandlers)
	if err != nil {
		tb.Fatal(err)
	}
	return s
}

// store stands in for a movie file.
type store [][]byte

func (s *store) add(_ string, data []byte) int {
	*s = append(*s, data)
	return len(*s) - 1
}

func (s *store) get(id int) ([]byte, error) {
	if id < 0 || id >= len(*s) {
		return nil, errors.New("no such chunk")
	}
	return (*s)[id], nil
}

func write(tb testing.TB, scripts ...*Script) (lctx []byte, chunks *store) {
	tb.Helper()
	chunks = &store{}
	lctx, err := WriteContext(&Context{Scripts: scripts}, chunks.add)
	if err != nil {
		tb.Fatal(err)
	}
	return lctx, chunks
}

func TestDecode(t *testing.T) {
	got, err := Decode([]byte{0x41, 0xFF, 0x81, 0xFE, 0xD4, 0x42, 0xFF, 0x97, 0xFF, 0x01, 0xD7, 0, 2, 0x01})
	want := []Instruction{{0, PushInt, -1}, {2, PushInt, -300}, {5, PackCommand, 255}, {7, Call, 0xFF01}, {10, Call, 2}, {13, Exit, 0}}
	if err != nil || !slices.Equal(got, want) {
		t.Errorf("got %v, %v", got, err)
	}
	for _, code := range [][]byte{{3, 0}, {3, 0x47, 0}, {3, 0x41}, {3, 0x81, 0}, {3, 0x7F, 0}} {
		var bad *DecodeError
		if _, err := Decode(code); !errors.As(err, &bad) || bad.Offset != 1 {
			t.Errorf("% X: got %v, want an error at offset 1", code, err)
		}
	}
}

func TestDisassemblyReadsBack(t *testing.T) {
	if got := Disassemble(mustAssemble(t, sample)); got != sample {
		t.Errorf("got\n%s", got)
	}
}

func TestAssembleRefuses(t *testing.T) {
	for _, body := range []string{"fly", "jump nowhere", "getLocal x", "pushInt 40000", "pushInt", "a:\njump a", "pushConst x"} {
		if _, err := Assemble("on f\n"+body+"\nend", 0); err == nil {
			t.Errorf("%q assembles", body)
		}
	}
}

func TestWriteMergesNames(t *testing.T) {
	var crowd strings.Builder
	for i := range 300 {
		fmt.Fprintf(&crowd, "pushSymbol s%d\n", i)
	}
	first, second := mustAssemble(t, "on crowd\n"+crowd.String()+"end"), mustAssemble(t, sample)
	second.Handlers[0].Lines = []uint8{5, 13, 4, 2}
	lctx, chunks := write(t, first, nil, second)
	c, errs := ReadContext(lctx, chunks.get)
	if len(errs) > 0 || len(c.Scripts) != 4 || c.Scripts[1] != nil {
		t.Fatalf("got %v, %v", c.Scripts, errs)
	}
	if got := Disassemble(c.Scripts[2]); got != sample {
		t.Errorf("got\n%s", got)
	}
	if got := c.Scripts[2].Handlers[0].Lines; !bytes.Equal(got, []uint8{5, 13, 5, 2}) {
		t.Errorf("after getGlobal grew, the lines are %v", got)
	}
}

func TestEventSlots(t *testing.T) {
	got := eventSlots(mustAssemble(t, "on -\nend\non MOUSEDOWN\nend"))
	if want := []int{1, 0, -1, -1, -1, -1, -1, -1, -1, -1, 0}; !slices.Equal(got, want) {
		t.Errorf("got %v", got)
	}
}

func TestDamagedScriptIsLeftOut(t *testing.T) {
	lctx, chunks := write(t, mustAssemble(t, sample), mustAssemble(t, "on f\nexit\nend"))
	(*chunks)[1] = (*chunks)[1][:100]
	c, errs := ReadContext(lctx, chunks.get)
	if len(errs) != 1 || c.Scripts[0] != nil || c.Scripts[1] == nil {
		t.Errorf("got %v, %v", c.Scripts, errs)
	}
}

func TestCorpusScriptsReadBack(t *testing.T) {
	paths, _ := filepath.Glob(corpus.Path(t, "scripts", "*.Lscr"))
	if len(paths) == 0 {
		t.Fatal("no scripts")
	}
	for _, path := range paths {
		lscr, _ := os.ReadFile(path)
		var lnam []byte
		// Several scripts share the names of the longest common stem.
		for stem := path; lnam == nil && stem != ""; stem = stem[:len(stem)-1] {
			lnam, _ = os.ReadFile(stem + ".Lnam")
		}
		s, err := ReadScript(lscr, lnam)
		if err != nil {
			t.Fatalf("%s: %v", path, err)
		}
		_, chunks := write(t, s)
		again, err := ReadScript((*chunks)[1], (*chunks)[0])
		if err != nil || !reflect.DeepEqual(s, again) {
			t.Errorf("%s differs after writing: %v", path, err)
		}
		if got, want := (*chunks)[1][56:60], lscr[56:60]; !bytes.Equal(got, want) {
			t.Errorf("%s: the filled event slots are % X, and Director's % X", path, got, want)
		}
	}
}

func FuzzReadContext(f *testing.F) {
	lctx, chunks := write(f, mustAssemble(f, sample))
	f.Add(lctx, (*chunks)[0], (*chunks)[1], (*chunks)[2])
	f.Fuzz(func(t *testing.T, lctx, lnam, first, second []byte) {
		c, _ := ReadContext(lctx, (&store{lnam, first, second}).get)
		for _, s := range c.Scripts {
			if s != nil {
				_, _ = Assemble(Disassemble(s), 0)
			}
		}
		out := &store{}
		if lctx, err := WriteContext(c, out.add); err == nil {
			if _, errs := ReadContext(lctx, out.get); len(errs) > 0 {
				t.Errorf("what was written does not read: %v", errs)
			}
		}
	})
}
