package main

import (
	"bytes"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/projectionist/projectionist/cmd/player/internal/cli"
	"github.com/projectionist/projectionist/internal/fixture"
)

// TestPlayerFindsItsOwnTitle needs the real program, since that looks at its own file and folder.
func TestPlayerFindsItsOwnTitle(t *testing.T) {
	top := t.TempDir()
	plain := filepath.Join(top, "player.exe")
	if out, err := exec.Command("go", "build", "-ldflags=-s -w", "-o", plain, ".").CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, out)
	}
	flags := []string{"--headless", "--ticks", "30", "--seed", "7", "--hash", "--eval", "put the movie, random(1000)"}
	run := func(program string, args ...string) string {
		command := exec.Command(program, args...)
		command.Dir = t.TempDir()
		command.Env = append(os.Environ(), "HOME="+filepath.Join(top, "home"), "XDG_DATA_HOME=", "XDG_CONFIG_HOME=")
		out, _ := command.CombinedOutput() // the text tells
		return string(out)
	}
	place := func(folder string) string {
		program := filepath.Join(folder, "player.exe")
		if err := os.MkdirAll(folder, 0o755); err != nil {
			t.Fatal(err)
		}
		if err := os.Link(plain, program); err != nil {
			t.Fatal(err)
		}
		return program
	}
	title := fixture.New(t, map[string]string{"frame 6": "on exitFrame\ngo movie \"other\"\nend"})
	movie := title.Write()
	want := run(plain, append(flags, movie)...)
	if !strings.Contains(want, fixture.Start) {
		t.Fatal(want)
	}
	for _, folder := range []string{"home", "below/DATA", "deep/a/b"} {
		if err := os.CopyFS(filepath.Join(top, folder), title.FS()); err != nil {
			t.Fatal(err)
		}
	}
	game := filepath.Join(t.TempDir(), "my game %d.exe")
	if out := run(plain, "pack", movie, "-o", game); !strings.Contains(out, "6 files") {
		t.Fatal(out)
	}
	for _, program := range []string{game, place(filepath.Dir(movie)), place(filepath.Join(top, "below"))} {
		if got := run(program, flags...); got != want {
			t.Errorf("%s gives %q, not %q", program, got, want)
		}
		if got := run(program, append(flags, "--demo")...); strings.Contains(got, fixture.Start) || !strings.Contains(got, "hash: ") {
			t.Errorf("%s --demo gives %q", program, got)
		}
	}
	for _, folder := range []string{"home", "deep"} {
		if got := run(place(filepath.Join(top, folder)), flags...); strings.Contains(got, "hash: ") {
			t.Errorf("the folder %s was taken for a title's: %s", folder, got)
		}
	}
	if got := run(plain, append(flags, game)...); got != want {
		t.Errorf("another player makes %q of the pack", got)
	}
	if got := run(game, "install"); !strings.Contains(got, "packed title") {
		t.Errorf("a pack installs itself: %s", got)
	}
}

func TestCompletion(t *testing.T) {
	for line, want := range map[string]string{"--platform ": "mac\nwin\n:4\n", "info --platform ": "mac\nwin\n:4\n", "--saves ": ":16\n", "--replay ": ":0\n", "GA": ":0\n"} {
		var out bytes.Buffer
		if cli.Main(append([]string{"__complete"}, strings.Split(line, " ")...), nil, &out, io.Discard); out.String() != want {
			t.Errorf("%q completes as %q, not %q", line, &out, want)
		}
	}
}
