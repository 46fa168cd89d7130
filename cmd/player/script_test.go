package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/projectionist/projectionist/cmd/player/internal/cli"
	"github.com/projectionist/projectionist/internal/corpus"
	"github.com/projectionist/projectionist/internal/fixture"
)

// TestCommandLine runs the scripts of testdata/script, each in a folder that holds the fixture as Title.
func TestCommandLine(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir: "testdata/script",
		Setup: func(env *testscript.Env) error {
			return os.CopyFS(filepath.Join(env.WorkDir, "Title"), fixture.New(t, map[string]string{
				"movie": "global clicks\non startMovie\nset clicks = 0\nend\non save\nset f = FileIO(mNew, \"append\", \"score.txt\")\n" +
					"f(mWriteString, \"x\")\nput f(mGetLength)\nend",
				"sprite": "global clicks\non mouseUp\nset clicks = clicks + 1\nput \"caf\" & numToChar(233) & numToChar(27)\nend",
				"check":  "on mouseUp\nalert \"Look\"\nput 1 / 0\nend",
			}).FS())
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"player": playerCommand},
	})
}

// playerCommand is "player CODE ARGS...": it must end with that exit code. An argument "<FILE" is its input,
// and one that begins with "./" lies in the script's folder.
func playerCommand(ts *testscript.TestScript, _ bool, args []string) {
	var input string
	var line []string
	for _, arg := range args[1:] {
		switch {
		case strings.HasPrefix(arg, "<"):
			input = ts.ReadFile(arg[1:])
		case strings.HasPrefix(arg, "./"):
			line = append(line, ts.MkAbs(arg))
		default:
			line = append(line, arg)
		}
	}
	if code := cli.Main(line, strings.NewReader(input), ts.Stdout(), ts.Stderr()); strconv.Itoa(code) != args[0] {
		ts.Fatalf("exit code %d, want %s", code, args[0])
	}
}

func TestInfoAgreesWithAnIndependentReader(t *testing.T) {
	facts, err := os.ReadFile(corpus.Path(t, "facts.tsv"))
	if err != nil {
		t.Fatal(err)
	}
	for _, row := range strings.Split(strings.TrimSpace(string(facts)), "\n")[1:] {
		name, want, _ := strings.Cut(row, "\t")
		var out bytes.Buffer
		var info struct {
			Version, Frames, Members, Labels int
			Platform                         string
			Stage                            struct{ Width, Height int }
		}
		code := cli.Main([]string{"info", "--json", corpus.Path(t, name)}, nil, &out, io.Discard)
		err := json.Unmarshal(out.Bytes(), &info)
		got := fmt.Sprintf("%d\t%s\t%d\t%d\t%d\t%d\t%d", info.Version, info.Platform, info.Stage.Width, info.Stage.Height, info.Frames, info.Members, info.Labels)
		if code != 0 || err != nil || got != want {
			t.Errorf("%s: got %q (%v), want %q", name, got, err, want)
		}
	}
}
