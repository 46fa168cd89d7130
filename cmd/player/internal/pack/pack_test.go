package pack

import (
	"bytes"
	"context"
	"errors"
	"flag"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/projectionist/projectionist/internal/disctest"
	"github.com/projectionist/projectionist/internal/fixture"
	"github.com/projectionist/projectionist/projector"
	"github.com/projectionist/projectionist/projector/vfs"
	"github.com/projectionist/projectionist/projector/write"
)

const fakePlayer = "MZ stands for the player\n"

func must[T any](t testing.TB, v T, err error) T {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
	return v
}

func put(t testing.TB, path, text string) string {
	t.Helper()
	return must(t, path, errors.Join(os.MkdirAll(filepath.Dir(path), 0o755), os.WriteFile(path, []byte(text), 0o644)))
}

func request(t testing.TB, title string) Request {
	folder := t.TempDir()
	return Request{Title: title, Player: put(t, filepath.Join(folder, "player"), fakePlayer), Out: filepath.Join(folder, "out")}
}

func packed(t *testing.T, r Request) *projector.Title {
	t.Helper()
	if _, err := Write(t.Context(), r); err != nil {
		t.Fatal(err)
	}
	title, err := Open(r.Out, projector.Options{})
	t.Cleanup(func() { _ = must(t, title, err).Close() })
	return must(t, title, err)
}

// disc describes all that a title can see.
func disc(title *projector.Title) []string {
	seen := []string{title.Name, title.Digest(), title.Platform.String(), title.Files.Label(vfs.Disc), string(title.Start.Path)}
	title.Files.Walk(func(p vfs.Path) { seen = append(seen, string(p)) })
	return seen
}

func TestEveryWrappingIsTheSameOncePacked(t *testing.T) {
	movie := fixture.New(t, nil).Write()
	folder := filepath.Dir(movie)
	put(t, filepath.Join(folder, "More", fixture.Start), "no movie")
	for _, w := range append(disctest.Wrappings(),
		disctest.Wrapping{Name: "movie", Make: func(testing.TB, string) string { return movie }},
		disctest.Wrapping{Name: "image without an extension", Make: func(tb testing.TB, folder string) string {
			bare := filepath.Join(tb.TempDir(), "Disc")
			return must(tb, bare, os.Rename(disctest.ISO(tb, folder), bare))
		}},
	) {
		t.Run(w.Name, func(t *testing.T) {
			r := request(t, w.Make(t, folder))
			if r.Options.Platform = vfs.Mac; r.Title != movie {
				r.Options.Start = "main"
			}
			original, err := projector.Open(r.Title, r.Options)
			defer must(t, original, err).Close() //nolint:errcheck // it was only read
			if got, want := disc(packed(t, r)), disc(original); !slices.Equal(got, want) {
				t.Errorf("packed it is %q, not %q", got, want)
			}
		})
	}
}

func TestSheetBringsItsTracksAndNothingElse(t *testing.T) {
	sheet := disctest.BinCue(t, disctest.ISO(t, filepath.Dir(fixture.New(t, nil).Write())), 1, make([]byte, 2352))
	put(t, filepath.Join(filepath.Dir(sheet), "diary.txt"), "private")
	r := request(t, sheet)
	r.Options.Start = "main"
	tracks := packed(t, r).Files.Tracks()
	if data, _ := os.ReadFile(r.Out); len(tracks) != 2 || tracks[1].Audio == nil || bytes.Contains(data, []byte("diary")) {
		t.Errorf("the tracks are %v, or a file beside the sheet was packed", tracks)
	}
}

func TestOnlyTheTitleIsPacked(t *testing.T) {
	movie := fixture.New(t, nil).Write()
	folder := filepath.Dir(movie)
	put(t, filepath.Join(folder, ".git", "config"), "PRIVATE")
	_ = os.Symlink(put(t, filepath.Join(folder, "..", "key"), "PRIVATE"), filepath.Join(folder, "link"))
	_ = os.Symlink(".", filepath.Join(folder, "ring"))
	r := Request{Title: movie, Player: put(t, filepath.Join(folder, "player"), fakePlayer), Out: filepath.Join(folder, "game")}
	packed(t, r)
	first, _ := os.ReadFile(r.Out)
	if bytes.Contains(first, []byte("PRIVATE")) || bytes.Count(first, []byte(fakePlayer)) != 1 {
		t.Error("the pack holds what is no part of the title")
	}
	// Packing again, with the pack as the player, gives the same file.
	must(t, 0, os.Remove(r.Player))
	r.Player = r.Out
	packed(t, r)
	if second, _ := os.ReadFile(r.Out); !bytes.Equal(first, second) {
		t.Errorf("%d bytes became %d", len(first), len(second))
	}
}

func TestRefusals(t *testing.T) {
	movie := fixture.New(t, nil).Write()
	original, _ := os.ReadFile(movie)
	huge := fixture.New(t, nil).Write()
	must(t, 0, os.Truncate(put(t, filepath.Join(filepath.Dir(huge), "VAST"), ""), 5<<30))
	stopped, stop := context.WithCancel(t.Context())
	stop()
	for cause, change := range map[string]func(*Request){
		"not a Director":        func(r *Request) { r.Title = r.Player },
		"is not a packed title": func(r *Request) { r.Out = movie },
		"not a program":         func(r *Request) { r.Player = movie },
		"absent":                func(r *Request) { r.Out = filepath.Join(r.Out, "absent", "game") },
		"more than 4 GB":        func(r *Request) { r.Title = huge },
		"interrupted":           func(*Request) {},
	} {
		r := request(t, movie)
		folder := filepath.Dir(r.Out)
		change(&r)
		_, err := Write(stopped, r)
		left, _ := os.ReadDir(folder)
		if now, _ := os.ReadFile(movie); err == nil || !strings.Contains(err.Error(), cause) || len(left) != 1 || !bytes.Equal(now, original) {
			t.Errorf("want %q, got %v, leaving %v", cause, err, left)
		}
	}
}

const sample = "testdata/pack-1"

var rewrite = flag.Bool("sample", false, "write the sample of the present format") //nolint:gochecknoglobals // a test's flag

func TestReleasedPacksStillOpen(t *testing.T) {
	if *rewrite {
		movie := write.New(64, 48)
		movie.Place(1, 1, 1, write.Sprite(movie.AddText("note", "packed", 40, 16), 0, 0))
		data, err := movie.Bytes()
		r := request(t, put(t, filepath.Join(t.TempDir(), "Sample", "FIRST.DIR"), string(must(t, data, err))))
		r.Out, r.Options.Platform = sample, vfs.Mac
		packed(t, r)
	}
	title, err := Open(sample, projector.Options{})
	defer must(t, title, err).Close() //nolint:errcheck // it was only read
	if got := title.Files.Spell(title.Start.Path); got != "Sample:FIRST.DIR" {
		t.Errorf("it starts with %s", got)
	}
	data, _ := os.ReadFile(sample)
	for cause, change := range map[string][2]string{"newer player": {beginning + "1", beginning + "2"}, "label": {"\nplayer ", "\nplayer 9999"}, "damaged": {"PK\x01\x02", "????"}} {
		path := put(t, filepath.Join(t.TempDir(), "game"), strings.Replace(string(data), change[0], change[1], 1))
		if _, err := Open(path, projector.Options{}); !Is(path) || err == nil || !strings.Contains(err.Error(), cause) || !strings.Contains(err.Error(), path) {
			t.Errorf("want %q, got %v", cause, err)
		}
	}
}

func FuzzLabel(f *testing.F) {
	f.Add([]byte("MZ"+label{player: 2, name: "a", start: "b"}.String()), "\nplayer 1\n"+beginning+"9"+ending)
	f.Fuzz(func(t *testing.T, data []byte, name string) {
		if l, err := readLabel(bytes.NewReader(data), int64(len(data))); err == nil && (l.player < 0 || l.player >= int64(len(data))) {
			t.Errorf("%v lies outside the file", l)
		}
		want := label{player: int64(len(data)), name: name, start: name, platform: vfs.Mac}
		file := append(slices.Clone(data), want.String()...)
		if got, err := readLabel(bytes.NewReader(file), int64(len(file))); len(want.String()) <= maxLabel && (err != nil || got != want) {
			t.Errorf("%v was read as %v: %v", want, got, err)
		}
	})
}
