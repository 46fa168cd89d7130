package replay

import (
	"fmt"
	"image"
	"os"
	"strings"
	"testing"

	"github.com/projectionist/projectionist/engine/event"
	"github.com/projectionist/projectionist/internal/proptest"
	"github.com/projectionist/projectionist/internal/typed"
)

func sample() []byte { return proptest.Must(os.ReadFile("testdata/version1.replay")) }

func TestVersion1IsReadAndWrittenAlike(t *testing.T) {
	r := proptest.Must(Parse(sample()))
	h := r.Header
	proptest.Equal(t, "header", fmt.Sprintln(h.Name, h.Options.Seed, h.Options.MaxTempo, h.Locked, h.Rerecords, h.Aids, string(h.Saves[0].Data)),
		"Sample #1 7 15 true 3 [rewind state] 42\n")
	proptest.Equal(t, "tick 30", r.At(30), []event.Event{{Kind: event.Move, At: image.Pt(200, -150)}})
	proptest.Equal(t, "character", r.At(60)[0].Char, 'é')
	proptest.Equal(t, "file", string(r.Bytes()), typed.Text(sample()))
}

func TestTypedReplaysAreReadAsEditorsSaveThem(t *testing.T) {
	want := proptest.Must(Parse([]byte("30 move 1 2\n31 keydown space\n")))
	proptest.Equal(t, "end", want.End, 32)
	for _, text := range []string{
		"\uFEFF30 move 1 2\r\n31 keydown space", "\n\n30\tMOVE\t1  2\r\r31 KeyDown SPACE  \n", "# a run\n30 move 1 2 # here\n31 keydown space\n",
	} {
		proptest.Equal(t, text, proptest.Must(Parse([]byte(text))), want)
	}
}

func TestAWrongLineIsNamed(t *testing.T) {
	for text, want := range map[string]string{
		"1 down\n\n2 jump":        `line 3: "jump" is no event`,
		"5 down\n4 up":            "line 2: tick 4 comes after tick 5",
		"1 move 3":                "line 1: move takes two numbers",
		"1 move 3 99999":          "line 1: \"99999\" is no whole number",
		"1 keydown hyper":         "line 1: there is no key",
		"1 end\n2 up":             "line 2: nothing may follow",
		"60 check 12":             "line 1: a checkpoint is 16",
		"replay 2":                "use a newer player",
		"replay 1\nseed -1":       "line 2: ",
		"replay 1\nstate !!":      "line 2: its data are damaged",
		"replay 1\naids \"\x1b\"": "line 2: aids are words",
	} {
		if _, err := Parse([]byte(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gives %v, want %s", text, err, want)
		}
	}
}

func TestAFileCanGrowWithItsRun(t *testing.T) {
	r := proptest.Must(Parse(sample()))
	for _, tick := range []int64{0, 32, 60, 61} {
		early := *r
		early.Cut(tick)
		proptest.Equal(t, "lines", string(r.AppendLines(early.AppendLines(nil, 0), tick)), string(r.AppendLines(nil, 0)))
	}
}

func FuzzParse(f *testing.F) {
	f.Add(sample())
	f.Add([]byte("1 keydown ! x\n2 keyup kp+\n"))
	f.Add([]byte("replay 1\nstate GQZA====\n9 end"))
	f.Fuzz(func(t *testing.T, data []byte) {
		r, err := Parse(data)
		if err != nil || r.End > maxTick {
			return
		}
		again, err := Parse(r.Bytes())
		if err != nil {
			t.Fatalf("what was written cannot be read: %v\n%s", err, r.Bytes())
		}
		proptest.Equal(t, "file", string(again.Bytes()), string(r.Bytes()))
	})
}
