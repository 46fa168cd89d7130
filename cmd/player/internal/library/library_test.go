package library

import (
	"errors"
	"fmt"
	"os"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/projectionist/projectionist/cmd/player/internal/home"
	"github.com/projectionist/projectionist/internal/proptest"
	"github.com/projectionist/projectionist/internal/typed"
)

func sample() []byte { return []byte(typed.Text(proptest.Must(os.ReadFile("testdata/version1.txt")))) }

func TestVersion1(t *testing.T) {
	var e Entry
	proptest.Equal(t, "error", e.parse(sample()), nil)
	proptest.Equal(t, "entry", fmt.Sprintf("%s %q %s %v", e.Name, e.Paths, e.Start, e.Played), `Sample #1 ["games/disc 1.iso" "games/disc\n2.iso"] GAME.EXE 1h2m3s`)
	proptest.Equal(t, "file", e.bytes(), sample())
}

func TestTwoPlayersAtOnceLoseNoTime(t *testing.T) {
	h, title := home.Home{Data: t.TempDir()}, t.TempDir()
	var players sync.WaitGroup
	for range 8 {
		players.Go(func() {
			if err := Note(Entry{Shelf: h.Shelf("a"), Name: "\"%\\\n#", Place: Place{Paths: []string{title}}, Played: time.Minute}); err != nil {
				t.Error(err)
			}
		})
	}
	players.Wait()
	entries, _ := List(h)
	proptest.Equal(t, "entry", fmt.Sprintln(len(entries), entries[0].Name, entries[0].Played, entries[0].Moved()), "1 \"%\\\n# 8m0s false\n")
	proptest.Equal(t, "removing", os.Remove(title), nil)
	proptest.Equal(t, "moved", entries[0].Moved(), true)
}

func TestABrokenFileCostsOneTitleAndIsKept(t *testing.T) {
	h := home.Home{Data: t.TempDir()}
	broken := h.Shelf("b")
	proptest.Equal(t, "errors", errors.Join(home.Write(h.Shelf("a").Entry(), sample()), home.Write(broken.Entry(), []byte("played long"))), nil)
	entries, problems := List(h)
	if len(entries) != 1 || len(problems) != 1 || !strings.HasPrefix(problems[0].Error(), broken.Entry()+": line 1") {
		t.Errorf("got %v and %v", entries, problems)
	}
	if Note(Entry{Shelf: broken, Place: Place{Demo: true}}) == nil {
		t.Error("the broken file is not reported")
	}
	proptest.Equal(t, "file", string(proptest.Must(os.ReadFile(broken.Entry()))), "played long")
}

func FuzzParse(f *testing.F) {
	f.Add(sample())
	f.Fuzz(func(t *testing.T, data []byte) {
		var e, again Entry
		if e.parse(data) == nil && again.parse(e.bytes()) == nil {
			proptest.Equal(t, "place", again.Place, e.Place)
		}
	})
}
