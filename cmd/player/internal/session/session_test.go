package session

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"
	"image"
	"image/jpeg"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/projectionist/projectionist/engine"
	"github.com/projectionist/projectionist/engine/event"
	"github.com/projectionist/projectionist/engine/replay"
	"github.com/projectionist/projectionist/internal/corpus"
	"github.com/projectionist/projectionist/internal/fixture"
	"github.com/projectionist/projectionist/internal/proptest"
	"github.com/projectionist/projectionist/projector"
	"github.com/projectionist/projectionist/projector/vfs"
)

// game counts clicks and keys into its globals, draws chance at each, and saves the count.
func game(tb testing.TB) *fixture.Title {
	return fixture.New(tb, map[string]string{"movie": `on mouseDown
global gClicks, gLuck
set gClicks = gClicks + 1
set gLuck = random(1000) + the mouseH
set f = FileIO(mNew, "write", "count.txt")
f(mWriteString, string(gClicks))
f(mDispose)
if gClicks = 50 then quit
end`})
}

func start(tb testing.TB, options Options) *Session {
	tb.Helper()
	return proptest.Must(New(game(tb).Open(), options))
}

// play clicks twice a second, at places that depend on a seed.
func play(tb testing.TB, s *Session, until int64, seed int) {
	tb.Helper()
	for s.Player.Tick() < until && s.Player.Ending() == engine.Running {
		tick := int(s.Player.Tick())
		events := map[int][]event.Event{5: {{Kind: event.Move, At: image.Pt(250+(tick+seed)%60, 220)}, {Kind: event.Down}}, 9: {{Kind: event.Up}}}
		proptest.Equal(tb, "stepping", s.Step(events[tick%30]), nil)
	}
}

// follow plays a replay in a fresh session.
func follow(tb testing.TB, file []byte) (*Session, error) {
	tb.Helper()
	r := proptest.Must(replay.Parse(file))
	s := start(tb, Options{Following: r})
	for s.Player.Tick() < r.End && s.Player.Ending() == engine.Running {
		if err := s.Step(nil); err != nil {
			return s, err
		}
	}
	return s, nil
}

func verifies(tb testing.TB, s *Session) *replay.Header {
	tb.Helper()
	again, err := follow(tb, s.Replay())
	proptest.Equal(tb, "following", err, nil)
	proptest.Equal(tb, "hash", again.Player.Hash(), s.Player.Hash())
	return again.Recording.Header
}

func saved(s *Session) *State { return proptest.Must(ParseState(proptest.Must(s.Save()).Bytes())) }

func TestAnyMixOfRewindsAndLoadsLeavesARecordingThatVerifies(t *testing.T) {
	for seed := range uint64(12) {
		chance, s := rand.New(rand.NewPCG(seed, 0)), start(t, Options{Rewinds: true, Engine: engine.Options{Seed: uint32(seed)}})
		name := filepath.Join(t.TempDir(), "run")
		recorder, states := proptest.Must(s.Record(name)), []*State{saved(s)}
		for range 14 {
			switch tick := s.Player.Tick(); chance.IntN(5) {
			case 0:
				states = append(states, saved(s))
			case 1:
				proptest.Equal(t, "loading", s.Load(states[chance.IntN(len(states))]), nil)
			case 2:
				proptest.Equal(t, "rewinding", s.Rewind(tick-chance.Int64N(150)), nil)
			default:
				play(t, s, tick+chance.Int64N(130), chance.IntN(60))
			}
			proptest.Equal(t, "flushing", recorder.Flush(), nil)
			proptest.Equal(t, "file", string(proptest.Must(os.ReadFile(name)))+fmt.Sprintln(s.Recording.End, "end"), string(s.Recording.Bytes()))
			proptest.Equal(t, "timer", int64(s.Timer.Time), s.Player.Tick())
		}
		proptest.Equal(t, "starts from a state", verifies(t, s).State != nil, false)
	}
}

func TestARewindArrivesWhereTheRunWasAndIsOneRerecord(t *testing.T) {
	s := start(t, Options{Rewinds: true})
	play(t, s, 97, 0)
	want := s.Player.Hash()
	play(t, s, 400, 0)
	proptest.Equal(t, "errors", errors.Join(s.Rewind(300), s.Rewind(97)), nil)
	proptest.Equal(t, "hash", s.Player.Hash(), want)
	h := verifies(t, s)
	proptest.Equal(t, "header", fmt.Sprint(h.Rerecords, h.Aids), "1 [rewind]")
}

func TestLargeStatesAreThinnedAndKeepTheirReach(t *testing.T) {
	const budget, last = 20_000, 2 * rewindTicks
	var h history
	for tick := int64(0); tick <= last; tick += rememberEvery {
		if h.add(moment{tick: tick, state: make([]byte, 500)}, budget); h.size() > budget {
			t.Fatalf("%d bytes at tick %d", h.size(), tick)
		}
	}
	if first := h.moments[0].tick; first > last-rewindTicks {
		t.Errorf("the oldest state is at tick %d", first)
	}
	for i, m := range h.moments[1:] {
		if gap := m.tick - h.moments[i].tick; gap > rewindTicks/8 {
			t.Errorf("%d ticks lie before the state at %d", gap, m.tick)
		}
	}
}

func TestAChangedClickDivergesAtTheNextCheckpoint(t *testing.T) {
	s := start(t, Options{})
	play(t, s, 300, 0)
	_, err := follow(t, bytes.Replace(s.Replay(), []byte("155 move 285"), []byte("155 move 286"), 1))
	proptest.Equal(t, "error", err, error(&Diverged{Tick: 180, LastAgreed: 120}))
}

func TestARunThatQuitsVerifiesAndOneThatQuitsEarlyDoesNot(t *testing.T) {
	s := start(t, Options{})
	play(t, s, 3000, 0)
	proptest.Equal(t, "ending", s.Player.Ending(), engine.Quitted)
	verifies(t, s)
	longer := fmt.Appendf(s.Recording.AppendLines(s.Recording.AppendHeader(nil), 0), "9000 check 0000000000000000\n")
	if _, err := follow(t, longer); err == nil {
		t.Error("a checkpoint after the title's end passed")
	}
}

func TestAStateInMidTickGoesOnLikeTheWholeRun(t *testing.T) {
	straight, first, second := start(t, Options{}), start(t, Options{}), start(t, Options{})
	play(t, straight, 200, 0)
	first.Player.StopAfter(10)
	play(t, first, 200, 0)
	proptest.Equal(t, "loading", second.Load(saved(first)), nil)
	proptest.Equal(t, "in mid-tick", second.MidTick(), true)
	play(t, second, 200, 0)
	proptest.Equal(t, "events", second.Recording.Events, straight.Recording.Events)
	proptest.Equal(t, "hash", second.Player.Hash(), straight.Player.Hash())
	verifies(t, second)
}

func TestAnotherMannerOrAnEditBeginsARecordingFromAState(t *testing.T) {
	first, second := start(t, Options{Engine: engine.Options{DismissAlerts: true, Seed: 5}}), start(t, Options{})
	play(t, first, 100, 0)
	proptest.Equal(t, "errors", errors.Join(second.Load(saved(first)), first.Player.Eval("set gClicks = 9", 1), first.Edit()), nil)
	for _, s := range []*Session{first, second} {
		play(t, s, 200, 0)
		proptest.Equal(t, "starts from a state", verifies(t, s).State != nil, true)
	}
}

func TestABadStateLeavesTheRunAlone(t *testing.T) {
	s, other := start(t, Options{}), proptest.Must(New(fixture.New(t, nil).Open(), Options{}))
	file := saved(s).Bytes()
	play(t, s, 100, 0)
	want := s.Replay()
	flipped, newer := bytes.Clone(file), bytes.Clone(file[:len(file)-crc32.Size])
	flipped[len(file)/2]++
	newer[len(stateMark)] += 2
	for reason, data := range map[string][]byte{
		"another title": saved(other).Bytes(), "damaged": flipped, "cut short": file[:len(file)/2], "not a state": []byte("text"),
		"newer player": binary.BigEndian.AppendUint32(newer, crc32.ChecksumIEEE(newer)),
	} {
		state, err := ParseState(data)
		if err == nil {
			err = s.Load(state)
		}
		if err == nil || !strings.Contains(err.Error(), reason) {
			t.Errorf("got %v, want %s", err, reason)
		}
	}
	proptest.Equal(t, "run", string(s.Replay()), string(want))
}

func TestFollowingARecordingWritesNoSavedGame(t *testing.T) {
	s := start(t, Options{})
	play(t, s, 60, 0)
	folder, title := t.TempDir(), game(t).Open()
	title.Files.SetOverlay(proptest.Must(vfs.OpenOverlay(folder)))
	again := proptest.Must(New(title, Options{Following: proptest.Must(replay.Parse(s.Replay()))}))
	play(t, again, 120, 0)
	proptest.Equal(t, "the title has written", len(proptest.Must(title.Files.Overlay().Content())) > 0, true)
	proptest.Equal(t, "files", len(proptest.Must(os.ReadDir(folder))), 0)
	proptest.Equal(t, "aids", verifies(t, again).Aids, []string{"take-over"})
}

func TestARaceRefusesAidsAndResetsToAnEmptyDisk(t *testing.T) {
	s := start(t, Options{Race: true, Rewinds: true})
	play(t, s, 100, 0)
	want := s.Replay()
	for _, err := range []error{s.Use(Paused), s.Rewind(0), s.Load(saved(s))} {
		proptest.Equal(t, "error", err, ErrRace)
	}
	proptest.Equal(t, "restarting", s.Restart(engine.Options{}), nil)
	play(t, s, 100, 0)
	proptest.Equal(t, "second run", string(s.Replay()), string(want))
	proptest.Equal(t, "race", verifies(t, s).Race, true)
}

func sampleState() []byte { return proptest.Must(os.ReadFile("testdata/version1.state")) }

// The engine's own part has its version and its samples in package engine.
func TestVersion1(t *testing.T) {
	state := proptest.Must(ParseState(sampleState()))
	recording, picture := proptest.Must(state.unpackRecording()), proptest.Must(jpeg.DecodeConfig(bytes.NewReader(state.Thumbnail)))
	got := fmt.Sprintln(state.Movie, state.Tick, int(state.progress.Time), len(recording.Events), recording.End, picture.Width)
	proptest.Equal(t, "state", got, "SAMPLE.DIR 100 100 12 100 320\n")
	proptest.Equal(t, "file", state.Bytes(), sampleState())
}

func FuzzParseState(f *testing.F) {
	f.Add(sampleState()[len(stateMark) : len(sampleState())-crc32.Size])
	f.Fuzz(func(t *testing.T, body []byte) {
		data := append([]byte(stateMark), body...)
		if state, err := ParseState(binary.BigEndian.AppendUint32(data, crc32.ChecksumIEEE(data))); err == nil {
			if r, err := state.unpackRecording(); err == nil && r.Header == nil {
				t.Error("a recording without a header was let through")
			}
		}
	})
}

func mylk(b *testing.B, options Options) *Session {
	title := proptest.Must(projector.Open(corpus.Path(b, "titles", "mylk", "MYLK.DXR"), projector.Options{}))
	b.Cleanup(func() { _ = title.Close() })
	return proptest.Must(New(title, options))
}

// playMylk clicks all over the stage for five minutes.
func playMylk(b *testing.B) *Session {
	s, chance := mylk(b, Options{}), rand.New(rand.NewPCG(1, 1))
	for tick := range 5 * 60 * 60 {
		var events []event.Event
		if tick%4 == 0 {
			events = append(events, event.Event{Kind: event.Move, At: image.Pt(chance.IntN(480), chance.IntN(360))})
		}
		if kind := map[int]event.Kind{0: event.Down, 3: event.Up}[tick%90]; kind != 0 {
			events = append(events, event.Event{Kind: kind})
		}
		proptest.Equal(b, "stepping", s.Step(events), nil)
	}
	return s
}

func BenchmarkVerifyMylk(b *testing.B) {
	file := playMylk(b).Replay()
	var ticks int64
	for b.Loop() {
		r := proptest.Must(replay.Parse(file))
		s := mylk(b, Options{Following: r})
		for s.Player.Tick() < r.End && s.Player.Ending() == engine.Running {
			if err := s.Step(nil); err != nil {
				b.Fatal(err)
			}
		}
		ticks += s.Player.Tick()
	}
	b.ReportMetric(float64(ticks)/60/b.Elapsed().Seconds(), "×real-time")
}

func BenchmarkMylkStateFile(b *testing.B) {
	s := playMylk(b)
	file := saved(s).Bytes()
	b.Run("save", func(b *testing.B) {
		for b.Loop() {
			proptest.Must(s.Save()).Bytes()
		}
	})
	b.Run("load", func(b *testing.B) {
		for b.Loop() {
			proptest.Equal(b, "loading", s.Load(proptest.Must(ParseState(file))), nil)
		}
	})
}

func TestAFullRecordingGoesOnFromAState(t *testing.T) {
	s := start(t, Options{Rewinds: true})
	play(t, s, 30, 1)
	s.Recording.Events = append(s.Recording.Events, make([]replay.Timed, replay.MaxLines-len(s.Recording.Events)-2)...)
	play(t, s, 130, 1)
	if h := verifies(t, s); h.State == nil || len(h.Aids) > 0 || len(s.Recording.Events) > 20 {
		t.Errorf("it has %d events, aids %q and a state of %d bytes", len(s.Recording.Events), h.Aids, len(h.State))
	}
}
