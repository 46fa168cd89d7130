package engine_test

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"math/rand/v2"
	"os"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/projectionist/projectionist/engine"
	"github.com/projectionist/projectionist/internal/fixture"
	"github.com/projectionist/projectionist/projector"
)

// future is all that can be seen and heard of a run from some point on.
func future(r *run, seed uint64, until int64) string {
	heard := sha256.New()
	for r.Tick() < until && r.Ending() == engine.Running {
		r.Step(monkey(r.Player, seed))
		_ = binary.Write(heard, binary.LittleEndian, r.Samples()) // a hash takes all
	}
	screen, _ := r.Screen()
	saves, _ := r.title.Files.Overlay().Content()
	return fmt.Sprintf("tick %d at %v, hash %.6x, sound %.6x, screen %.6x, saves %.6x", r.Tick(), r.Place(), r.Hash(), heard.Sum(nil),
		sha256.Sum256(screen.Pix), sha256.Sum256(fmt.Append(nil, saves)))
}

// checkStates plays with random input, and holds a fresh player that loads a state to the same future.
func checkStates(t *testing.T, open func() *projector.Title, seed uint64, rounds int) {
	t.Helper()
	random := rand.New(rand.NewPCG(seed, 0))
	straight := start(open(), engine.Options{Seed: uint32(seed), StayAtEnd: true, DiscSpeed: int(seed % 2 * 8)})
	for range rounds {
		future(straight, seed, straight.Tick()+random.Int64N(200))
		state, err := straight.Save()
		if err != nil {
			t.Fatal(err)
		}
		loaded := start(open(), engine.Options{StayAtEnd: true})
		if err := loaded.Load(state); err != nil {
			t.Fatalf("seed %d, tick %d: %v", seed, straight.Tick(), err)
		}
		from := straight.Tick()
		if got, want := future(loaded, seed, from+90), future(straight, seed, from+90); got != want {
			t.Fatalf("seed %d, loaded at tick %d:\n got %s\nwant %s", seed, from, got, want)
		}
	}
}

func TestLoadedStateHasTheSameFuture(t *testing.T) {
	title := fixture.New(t, busyScripts())
	for seed := range uint64(6) {
		checkStates(t, title.Open, seed+1, 12)
	}
}

func TestLoadedStateHasTheSameFutureInRealTitles(t *testing.T) {
	for _, name := range []string{"titles/mylk/MYLK.DXR", "titles/mylk/MLKER.DXR", "titles/apple/AppleGame.dir", "unit/RUNTESTS.EXE"} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			checkStates(t, func() *projector.Title { return openCorpus(t, name) }, 2, 20)
		})
	}
}

func TestStateInMidTick(t *testing.T) {
	title := fixture.New(t, busyScripts())
	straight, stopped := start(title.Open(), engine.Options{}), start(title.Open(), engine.Options{})
	stopped.StopAfter(7)
	stopped.until(10_000)
	state, err := stopped.Save()
	loaded := start(title.Open(), engine.Options{})
	if err = cmp.Or(err, loaded.Load(state)); err != nil || stopped.Ending() != engine.FrameLimit {
		t.Fatal(err, stopped.Ending())
	}
	if loaded.until(300).Hash() != straight.until(300).Hash() {
		t.Error("the run went on differently")
	}
}

func TestStateFollowsAMovedTitle(t *testing.T) {
	title := fixture.New(t, map[string]string{"frame 1": "on exitFrame\ngo movie \"other\"\nend"})
	state, err := start(title.Open(), engine.Options{}).until(30).Save()
	moved := fstest.MapFS{}
	for name, file := range title.FS() {
		moved["deep/"+strings.ToLower(name)] = file
	}
	elsewhere, openErr := projector.OpenFS(moved, "deep/main.dir", projector.Options{})
	if err = cmp.Or(err, openErr); err != nil {
		t.Fatal(err)
	}
	r := start(elsewhere, engine.Options{})
	if err := r.Load(state); err != nil || !strings.EqualFold(r.Place().Movie, "other.dir") {
		t.Error(err, r.Place())
	}
}

func TestBadStateChangesNothing(t *testing.T) {
	r := start(fixture.New(t, busyScripts()).Open(), engine.Options{}).until(100)
	good, _ := r.Save()
	foreign, _ := start(fixture.New(t, nil).Open(), engine.Options{}).Save()
	newer, flipped := bytes.Clone(good), bytes.Clone(good)
	newer[bytes.IndexByte(good, 0)+1] = 100
	flipped[len(good)/2] ^= 1
	for reason, state := range map[string][]byte{
		"not a state": []byte("hello"), "another title": foreign, "newer player": newer, "cut short": good[:len(good)/2], "damaged": flipped,
	} {
		if err := r.Load(state); err == nil || !strings.Contains(err.Error(), reason) {
			t.Errorf("got %v, want %q", err, reason)
		}
		if after, _ := r.Save(); !bytes.Equal(after, good) {
			t.Errorf("%s: the player has changed", reason)
		}
	}
}

func TestLookingChangesNothing(t *testing.T) {
	title := fixture.New(t, busyScripts())
	plain, watched := start(title.Open(), engine.Options{Seed: 3}), start(title.Open(), engine.Options{Seed: 3})
	statements := 0
	watched.Debug(func(s *engine.Stop) bool {
		if statements++; statements%500 == 0 && s.Calls()[0].Handler != s.Handler {
			t.Errorf("stopped in %s, under %v", s.Handler, s.Calls())
		}
		return true
	})
	for range 1500 {
		events := monkey(plain.Player, 3)
		plain.Step(events)
		watched.Step(events)
		watched.Screen()
		watched.Cursor()
		watched.Sprites()
		watched.value(t, "[the movieTime of sprite 7, the selStart, soundBusy(2), #List, turns]")
	}
	if plain.Hash() != watched.Hash() || statements == 0 {
		t.Errorf("the runs differ after %d statements", statements)
	}
	for _, expression := range []string{"random(5)", "act(1)", `window "new"`, "1 +", "1 2"} {
		if v, err := watched.Watch(expression); err == nil {
			t.Errorf("%s gave %v", expression, v)
		}
	}
}

// A state that a release wrote must load in every later one. Its title is kept with it,
// since the fixture's own bytes may change.
func TestReleasedStatesStillLoad(t *testing.T) {
	const folder = "testdata/state-1"
	if _, err := os.Stat(folder); err != nil && os.Getenv("WRITE_STATE_SAMPLE") != "" {
		writeStateSample(t, folder)
	}
	title, err := projector.Open(folder+"/title/"+fixture.Start, projector.Options{})
	state, stateErr := os.ReadFile(folder + "/state")
	want, wantErr := os.ReadFile(folder + "/hash")
	if err = cmp.Or(err, stateErr, wantErr); err != nil {
		t.Fatal(err)
	}
	defer title.Close() //nolint:errcheck // only read
	r := start(title, engine.Options{DismissAlerts: true, CancelDialogs: true})
	if err := r.Load(state); err != nil {
		t.Fatal(err)
	}
	if got := fmt.Sprintf("%x\n", r.until(r.Tick()+600).Hash()); got != string(want) {
		t.Errorf("ten seconds later the hash is %s, want %s", got, want)
	}
}

func writeStateSample(t *testing.T, folder string) {
	title := fixture.New(t, busyScripts())
	r := start(title.Open(), engine.Options{Seed: 5, DismissAlerts: true, CancelDialogs: true}).until(700)
	state, err := r.Save()
	hash := fmt.Appendf(nil, "%x\n", r.until(r.Tick()+600).Hash())
	err = cmp.Or(err, os.CopyFS(folder+"/title", title.FS()), os.WriteFile(folder+"/state", state, 0o644), os.WriteFile(folder+"/hash", hash, 0o644))
	if err != nil {
		t.Fatal(err)
	}
}
