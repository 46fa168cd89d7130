package main

import (
	"crypto/sha256"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/cmd/player/internal/cli"
	"github.com/projectionist/projectionist/internal/corpus"
	"github.com/projectionist/projectionist/internal/disctest"
	"github.com/projectionist/projectionist/internal/proptest"
	"github.com/projectionist/projectionist/lingo/compile"
	"github.com/projectionist/projectionist/projector/vfs"
	"github.com/projectionist/projectionist/projector/write"
	"github.com/projectionist/projectionist/score"
)

// These tests play titles out of projectors, disc images and archives.

func playDisc(tb testing.TB, args ...string) string {
	tb.Helper()
	var printed, said strings.Builder
	if code := cli.Main(append(args, "--headless", "--strict"), strings.NewReader(""), &printed, &said); code != 0 {
		tb.Fatalf("exit code %d: %s", code, &said)
	}
	return printed.String()
}

func discReplay(tb testing.TB, events string) string {
	return filepath.Join(disctest.Folder(tb, map[string][]byte{"replay.txt": []byte(events)}), "replay.txt")
}

// discMovie shows its text, and a click anywhere on it runs a statement.
func discMovie(version score.Version, platform vfs.Platform, text, onClick string) *write.Movie {
	m := write.New(120, 60)
	m.Version, m.Platform = version, platform
	script := func(event, statement string) score.ScriptNum {
		if version.Old() {
			return m.AddScoreScript(statement)
		}
		source := "on " + event + "\r" + statement + "\rend"
		return score.ScriptNum(m.AddScript("", cast.ScoreScript, source, proptest.Must(compile.Script(source, compile.Options{}))).Number)
	}
	button := write.Sprite(m.AddShape("", cast.Rectangle, 120, 60), 0, 0)
	button.Fore, button.Script = 35, script("mouseUp", onClick)
	m.Place(1, 1, 1, button)
	m.Place(1, 1, 2, write.Sprite(m.AddText("sign", text, 100, 16), 10, 5))
	m.Frame(1).Script = script("exitFrame", "go to the frame")
	return m
}

const discClick = "10 move 60 45\n12 down\n16 up\n"

func playsTheSameHoweverWrapped(t *testing.T, folder, events, ticks, endsIn string) {
	replay := discReplay(t, events)
	outcome := func(t *testing.T, path string) string {
		screenshot := filepath.Join(t.TempDir(), "stage.png")
		printed := playDisc(t, path, "--replay", replay, "--ticks", ticks, "--screenshot", screenshot, "--hash", "--eval", "put the movie")
		return fmt.Sprintf("%sscreenshot: %x", printed, sha256.Sum256(proptest.Must(os.ReadFile(screenshot))))
	}
	want := outcome(t, folder)
	if !strings.Contains(want, endsIn) {
		t.Fatalf("the replay does not lead to %s:\n%s", endsIn, want)
	}
	for _, wrapping := range disctest.Wrappings() {
		t.Run(wrapping.Name, func(t *testing.T) { proptest.Equal(t, "outcome", outcome(t, wrapping.Make(t, folder)), want) })
	}
}

func TestMylkPlaysTheSameHoweverWrapped(t *testing.T) {
	var events strings.Builder
	for i := range 6 {
		tick := 300 + 150*i
		fmt.Fprintf(&events, "%d move %d %d\n%d down\n%d up\n", tick, 40+i*130%400, 40+i*90%280, tick+2, tick+6)
	}
	playsTheSameHoweverWrapped(t, corpus.Path(t, "titles", "mylk"), events.String(), "1200", "MMAGER.DXR")
}

func TestAWrittenTitlePlaysTheSameHoweverWrapped(t *testing.T) {
	first := discMovie(score.Director4, vfs.Windows, "first", `go to movie the pathName & "DATA\SECOND.DIR"`)
	playsTheSameHoweverWrapped(t, disctest.Folder(t, map[string][]byte{
		"GAME.EXE":        proptest.Must((&write.Projector{Movies: []write.Listed{{Name: "FIRST.DIR", Movie: first}}}).Windows()),
		"DATA/SECOND.DXR": proptest.Must(discMovie(score.Director4, vfs.Windows, "second", "nothing").Bytes()),
	}), discClick, "60", "SECOND.DXR")
}

func TestProjectorsGoOnToASecondMovie(t *testing.T) {
	for _, c := range []struct {
		version  score.Version
		platform vfs.Platform
		inside   int // how many of its two movies the projector holds
		first    string
		second   string
	}{
		{score.Director3, vfs.Windows, 0, "FIRST.MMM", "SECNDPRT.MMM"},
		{score.Director3, vfs.Windows, 1, "FIRST.MMM", "SECNDPRT.MMM"},
		{score.Director3, vfs.Windows, 2, "FIRST.MMM", "SECNDPRT.MMM"},
		{score.Director2, vfs.Mac, 1, "First", "Second Part"},
		{score.Director3, vfs.Mac, 0, "First", "Second Part"},
		{score.Director3, vfs.Mac, 2, "First", "Second Part"},
		{score.Director4, vfs.Mac, 1, "First", "Second Part"},
		{score.Director4, vfs.Mac, 2, "First", "Second Part"},
		{score.Director4, vfs.Windows, 2, "FIRST.DIR", "SECONDPA.DIR"},
	} {
		t.Run(fmt.Sprint(c.version, c.platform, c.inside), func(t *testing.T) {
			p := &write.Projector{Version: c.version}
			files := map[string][]byte{}
			for i, listed := range []write.Listed{
				{Name: c.first, Movie: discMovie(c.version, c.platform, "first", `go to movie "Second Part"`)},
				{Name: c.second, Movie: discMovie(c.version, c.platform, "second", "nothing")},
			} {
				switch {
				case i < c.inside:
					p.Movies = append(p.Movies, listed)
				case c.platform == vfs.Mac:
					files[listed.Name+".bin"] = proptest.Must(proptest.Must(listed.Movie.MacFile(listed.Name)).MacBinary())
				default:
					files[listed.Name] = proptest.Must(listed.Movie.Bytes())
				}
			}
			if c.inside == 0 {
				p.Movies = []write.Listed{{Name: c.first}}
			}
			if files["game"] = proptest.Must(p.Windows()); c.platform == vfs.Mac {
				files["game"] = proptest.Must(proptest.Must(p.Mac("Game")).MacBinary())
			}
			args := []string{filepath.Join(disctest.Folder(t, files), "game"), "--ticks", "60", "--eval", `put field "sign"`}
			proptest.Equal(t, "at first", playDisc(t, args...), "-- \"first\"\n")
			proptest.Equal(t, "after a click", playDisc(t, append(args, "--replay", discReplay(t, discClick))...), "-- \"second\"\n")
		})
	}
}

func TestATitleGoesOnFromItsSecondDisc(t *testing.T) {
	disc := func(name, onClick string) string {
		data := proptest.Must(discMovie(score.Director4, vfs.Windows, name, onClick).Bytes())
		return disctest.ISO(t, disctest.Folder(t, map[string][]byte{name + ".DIR": data}))
	}
	printed := playDisc(t, disc("ONE", `go to movie "E:\TWO"`), disc("TWO", "nothing"),
		"--replay", discReplay(t, "5 disc 2\n"+discClick), "--ticks", "60", "--eval", "put the movie")
	proptest.Equal(t, "the movie", printed, "-- \"TWO.DIR\"\n")
}

// BenchmarkFirstFrameOfACrowdedDisc sets a 650 MB image of 10,000 files beside the folder of the same title.
func BenchmarkFirstFrameOfACrowdedDisc(b *testing.B) {
	folder := corpus.Path(b, "titles", "mylk")
	for _, c := range []struct{ name, path string }{{"folder", folder}, {"image", disctest.Crowded(b, folder)}} {
		b.Run(c.name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				playDisc(b, c.path, "--frames", "1")
			}
		})
	}
}
