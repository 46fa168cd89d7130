package engine_test

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/projectionist/projectionist/engine"
	"github.com/projectionist/projectionist/engine/replay"
	"github.com/projectionist/projectionist/internal/fixture"
)

// Each file of testdata/lingo is a talk with the Message window, in the title of package fixture.
//
//	put 1 + 1        a statement, a block, or a handler to define
//	-- 2             what it must print; "-- error: …", "-- missing: …", "-- warning: …" and "-- alert: …" match a part
//	= x = 1          a printed line that does not begin with dashes
//	> step 4         lets ticks pass
//	> move 10 20     an event of a replay, and then a tick; "click X Y" and "type KEY…" stand for several
//	> pixel 5 5      prints a colour of the stage, "> screen" the bounds of the screen, "> loud" whether there is sound
//	# …              a comment
//
// Sections "-- NAME --" at the end give members their scripts. Expectations are from Director's manuals
// and the unit suite's rules, unless a comment says otherwise.
// After each line the player is saved and loaded, so that every file also tests states.
func TestLingo(t *testing.T) {
	files, err := filepath.Glob("testdata/lingo/*.lingo")
	if err != nil || len(files) == 0 {
		t.Fatal("no files", err)
	}
	for _, file := range files {
		t.Run(strings.TrimSuffix(filepath.Base(file), ".lingo"), func(t *testing.T) {
			t.Parallel()
			archive, err := txtar.ParseFile(file)
			if err != nil {
				t.Fatal(err)
			}
			scripts := map[string]string{}
			for _, section := range archive.Files {
				scripts[section.Name] = string(section.Data)
			}
			talk := &talk{t: t, file: file}
			talk.player = engine.New(fixture.New(t, scripts).Open(), engine.Options{Seed: 1, StayAtEnd: true, Report: talk.hear})
			talk.player.Step(nil)
			talk.run(string(archive.Comment))
		})
	}
}

type talk struct {
	t        *testing.T
	file     string
	player   *engine.Player
	heard    []string
	handlers string
}

func (k *talk) hear(n engine.Notice) {
	k.heard = append(k.heard, map[engine.Topic]string{
		engine.Alert: "-- alert: ", engine.ScriptError: "-- error: ", engine.Missing: "-- missing: ", engine.Warning: "-- warning: ",
	}[n.Topic]+n.Text)
}

func (k *talk) run(text string) {
	pending := ""
	for i, line := range strings.Split(text+"nothing", "\n") {
		place := fmt.Sprintf("%s:%d", k.file, i+1)
		switch {
		case line == "" || strings.HasPrefix(line, "# "):
			continue
		case pending == "" && (strings.HasPrefix(line, "--") || strings.HasPrefix(line, "= ")):
			k.expect(place, strings.TrimPrefix(line, "= "))
			continue
		case len(k.heard) > 0:
			k.t.Errorf("%s: before this line came %q", place, k.heard)
			k.heard = nil
		}
		if directive, ok := strings.CutPrefix(line, "> "); ok {
			k.direct(place, strings.Fields(directive))
		} else {
			pending = k.say(pending + line + "\n")
		}
		state, err := k.player.Save()
		if err == nil {
			err = k.player.Load(state)
		}
		if err != nil {
			k.t.Fatalf("%s: %v", place, err)
		}
	}
}

// say runs text if it is complete, and gives it back if it is not.
func (k *talk) say(text string) string {
	var err error
	if strings.HasPrefix(text, "on ") || strings.HasPrefix(text, "factory ") {
		if !strings.HasSuffix(text, "\nend\n") {
			return text
		}
		k.handlers = text + k.handlers
		err = k.player.Define(k.handlers)
	} else if err = k.player.Eval(text, 600); errors.Is(err, engine.ErrIncomplete) {
		return text
	}
	if err != nil {
		k.hear(engine.Notice{Topic: engine.ScriptError, Text: err.Error()})
	}
	return ""
}

func (k *talk) expect(place, want string) {
	if len(k.heard) == 0 {
		k.t.Errorf("%s: nothing came, want %s", place, want)
		return
	}
	got := k.heard[0]
	k.heard = k.heard[1:]
	topic, part, isNotice := strings.Cut(want, ": ")
	if isNotice && slices.Contains([]string{"-- error", "-- missing", "-- warning", "-- alert"}, topic) {
		if strings.HasPrefix(got, topic) && strings.Contains(got, part) {
			return
		}
	}
	if got != want {
		k.t.Errorf("%s: got %s, want %s", place, got, want)
	}
}

func (k *talk) direct(place string, words []string) {
	number := func(i int) int { n, _ := strconv.Atoi(words[i]); return n }
	switch words[0] {
	case "step":
		for range number(1) {
			k.player.Step(nil)
		}
	case "click":
		k.direct(place, []string{"move", words[1], words[2]})
		k.direct(place, []string{"down"})
		k.direct(place, []string{"up"})
	case "type":
		for _, key := range words[1:] {
			k.direct(place, []string{"keydown", key})
			k.direct(place, []string{"keyup", key})
		}
	case "pixel":
		c := k.player.Stage().RGBAAt(number(1), number(2))
		k.heard = append(k.heard, fmt.Sprintf("-- %02X%02X%02X", c.R, c.G, c.B))
	case "screen":
		picture, _ := k.player.Screen()
		k.heard = append(k.heard, fmt.Sprint("-- ", picture.Rect))
	case "loud":
		k.player.Step(nil)
		k.heard = append(k.heard, fmt.Sprint("-- ", slices.ContainsFunc(k.player.Samples(), func(s int16) bool { return s != 0 })))
	case "ended":
		k.heard = append(k.heard, fmt.Sprint("-- ", k.player.Ending() != engine.Running))
	default:
		r, err := replay.Parse([]byte("0 " + strings.Join(words, " ")))
		if err != nil {
			k.t.Fatalf("%s: %v", place, err)
		}
		k.player.Step(r.At(0))
	}
}
