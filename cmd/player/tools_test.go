package main

import (
	"bytes"
	"fmt"
	"image"
	"image/draw"
	"image/png"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"unicode"

	"github.com/projectionist/projectionist/assets/demo"
	"github.com/projectionist/projectionist/audio"
	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/cmd/player/internal/cli"
	"github.com/projectionist/projectionist/internal/corpus"
	"github.com/projectionist/projectionist/internal/proptest"
	"github.com/projectionist/projectionist/lingo/compile"
	"github.com/projectionist/projectionist/projector/write"
)

// These tests are of extract, build, disasm and decompile, and of the demo that build makes.

func toolExits(t *testing.T, want int, args ...string) (out, said string) {
	t.Helper()
	var stdout, stderr strings.Builder
	if code := cli.Main(args, strings.NewReader(""), &stdout, &stderr); code != want {
		t.Fatalf("%q: exit code %d, want %d: %s", args, code, want, &stderr)
	}
	return stdout.String(), stderr.String()
}

func toolOutput(t *testing.T, args ...string) string {
	t.Helper()
	out, _ := toolExits(t, 0, args...)
	return out
}

func toolFile(t *testing.T, path string, data []byte) string {
	t.Helper()
	if err := os.WriteFile(path, data, 0o666); err != nil {
		t.Fatal(err)
	}
	return path
}

// clickEverywhere gives a replay that clicks all over a stage.
func clickEverywhere(t *testing.T, width, height, every, until int) string {
	var events []byte
	for tick, n := 60, 0; tick < until; tick, n = tick+every, n+1 {
		events = fmt.Appendf(events, "%d move %d %d\n%d down\n%d up\n", tick, n*137%width, n*89%height, tick+1, tick+3)
	}
	return toolFile(t, filepath.Join(t.TempDir(), "clicks"), events)
}

func TestTheEmbeddedDemoIsBuiltFromItsSources(t *testing.T) {
	built := t.TempDir()
	if _, said := toolExits(t, 0, "build", "../../assets/demo/source", "-o", built); said != "" {
		t.Error(said)
	}
	names := proptest.Must(fs.Glob(demo.Files(), "*"))
	proptest.Equal(t, "movies", names, proptest.Must(fs.Glob(os.DirFS(built), "*")))
	for _, name := range names {
		if !bytes.Equal(proptest.Must(fs.ReadFile(demo.Files(), name)), proptest.Must(os.ReadFile(filepath.Join(built, name)))) {
			t.Errorf("%s is out of date: run go generate ./assets/demo", name)
		}
	}
}

func TestTheDemoIsPlayedThroughAndKeepsItsScore(t *testing.T) {
	saves := t.TempDir()
	play := func(args ...string) string {
		return toolOutput(t, append(args, "--demo", "--headless", "--strict", "--saves", saves, "--eval", "put the movie, bestScore()")...)
	}
	proptest.Equal(t, "left alone", play("--ticks", "3600"), "-- \"START.DIR\" 0\n")
	played := play("--ticks", "6000", "--replay", clickEverywhere(t, 640, 400, 5, 2400))
	if !strings.HasPrefix(played, `-- "START.DIR" `) || strings.HasSuffix(played, " 0\n") {
		t.Errorf("a game ends with %q", played)
	}
	proptest.Equal(t, "the next day", play("--ticks", "60"), played)
}

func TestRebuiltMylkPlaysTheSameUntilItIsChanged(t *testing.T) {
	dir, clicks := t.TempDir(), clickEverywhere(t, 480, 360, 45, 6000)
	folder, built := filepath.Join(dir, "folder"), filepath.Join(dir, "built")
	original := corpus.Path(t, "titles", "mylk")
	toolOutput(t, "extract", original, "-o", folder)
	toolOutput(t, "build", folder, "-o", built)
	play := func(title, movie, ticks string) (digest string) {
		return toolOutput(t, filepath.Join(title, movie), "--headless", "--strict", "--replay", clicks, "--ticks", ticks, "--hash")
	}
	for _, movie := range []string{"MYLK", "MBARN", "MEDAM", "MLKER", "MMAGER", "MSHARP", "MSWISS"} {
		for _, ticks := range []string{"400", "3000"} {
			proptest.Equal(t, movie+" at "+ticks, play(built, movie+".DXR", ticks), play(original, movie+".DXR", ticks))
		}
	}

	// The first frame's script goes straight on to MMAGER.
	for _, name := range proptest.Must(filepath.Glob(filepath.Join(folder, "MMAGER", "members", "*.png"))) {
		black := image.NewRGBA(readScreenshot(t, name).Bounds())
		draw.Draw(black, black.Rect, image.Black, image.Point{}, draw.Src)
		var data bytes.Buffer
		if err := png.Encode(&data, black); err != nil {
			t.Fatal(err)
		}
		toolFile(t, name, data.Bytes())
	}
	script := filepath.Join(folder, "MYLK", "members", "0007.lingo")
	toolFile(t, script, bytes.Replace(proptest.Must(os.ReadFile(script)), []byte("\n"), []byte("\nput \"changed\"\n"), 1))
	toolOutput(t, "build", filepath.Join(folder, "MYLK"), "-o", filepath.Join(built, "MYLK.DXR"))
	toolOutput(t, "build", folder, "-o", filepath.Join(built, "MMAGER.DXR"))
	stage := func(title string) (out string, picture []byte) {
		path := filepath.Join(dir, "stage.png")
		out = toolOutput(t, filepath.Join(title, "MYLK.DXR"), "--headless", "--ticks", "120", "--screenshot", path)
		return out, proptest.Must(os.ReadFile(path))
	}
	_, before := stage(original)
	if out, after := stage(built); !strings.Contains(out, `-- "changed"`) || bytes.Equal(after, before) {
		t.Errorf("the changes do not show; it printed %q", out)
	}
}

func TestEveryCorpusMovieIsRebuiltToTheSamePicture(t *testing.T) {
	rows := strings.Split(strings.TrimSpace(string(proptest.Must(os.ReadFile(corpus.Path(t, "facts.tsv"))))), "\n")[1:]
	dir, built, count := t.TempDir(), map[string]string{}, 0
	for i, row := range rows {
		file, _, _ := strings.Cut(row, "\t")
		original := corpus.Path(t, file)
		if strings.HasSuffix(file, ".EXE") { // a projector's options are not built
			continue
		}
		home := filepath.Dir(original)
		if built[home] == "" {
			folder := filepath.Join(dir, fmt.Sprint("folder", i))
			built[home] = filepath.Join(dir, fmt.Sprint("built", i))
			toolOutput(t, "extract", original, "-o", folder)
			toolOutput(t, "build", folder, "-o", built[home])
		}
		name := toolOutput(t, "info", original)
		name, _, _ = strings.Cut(name[strings.Index(name, "\nstart")+len("\nstart"):], "\n")
		name = strings.NewReplacer("Shared Cast", "SHARED.DIR").Replace(strings.TrimSpace(name))
		var pictures [2][]byte
		for n, movie := range []string{original, filepath.Join(built[home], name)} {
			path := filepath.Join(dir, "stage.png")
			toolOutput(t, movie, "--headless", "--ticks", "90", "--screenshot", path)
			pictures[n] = proptest.Must(os.ReadFile(path))
		}
		if count++; !bytes.Equal(pictures[0], pictures[1]) {
			t.Errorf("%s: the picture differs", file)
		}
	}
	t.Logf("compared %d of %d movies", count, len(rows))
}

func extractedMember(t *testing.T, movie, extension string) string {
	dir := t.TempDir()
	toolOutput(t, "extract", corpus.Path(t, "members", movie), "--only", "-o", dir)
	return proptest.Must(filepath.Glob(filepath.Join(dir, "*", "members", "*"+extension)))[0]
}

func TestExtractedMembersEqualAnotherExtractors(t *testing.T) {
	for _, name := range []string{"apple", "bars", "line", "porteus"} {
		t.Run(name, func(t *testing.T) {
			got := readScreenshot(t, extractedMember(t, fmt.Sprintf("bitmap/%s/%[1]s.DIR", name), ".png"))
			want := readScreenshot(t, corpus.Path(t, "members", "bitmap", name, name+".bmp"))
			// The other pads a picture with white, up to the corner of the canvas that it was painted on.
			padded := image.NewRGBA(want.Bounds())
			draw.Draw(padded, padded.Rect, image.White, image.Point{}, draw.Src)
			draw.Draw(padded, got.Bounds().Add(padded.Rect.Max.Sub(got.Bounds().Max)), got, image.Point{}, draw.Src)
			expectSamePixels(t, padded, want, image.Rectangle{})
		})
	}
	samples := func(path string) (audio.Format, []int16) {
		data := proptest.Must(os.ReadFile(path))
		sound := proptest.Must(audio.OpenFile(bytes.NewReader(data), int64(len(data))))
		all := make([]int16, sound.Format().Frames)
		return sound.Format(), proptest.Must(all, sound.ReadFrames(all, 0))
	}
	gotFormat, got := samples(extractedMember(t, "sound/d4sn0001/d4sn0001.DIR", ".wav"))
	wantFormat, want := samples(corpus.Path(t, "members", "sound", "d4sn0001", "sound.wav"))
	if gotFormat != wantFormat || !slices.Equal(got, want) {
		t.Errorf("the sound is %+v, want %+v", gotFormat, wantFormat)
	}
}

func TestScriptsArePrintedWithoutControlCharacters(t *testing.T) {
	const source = "on startMovie\r  put \"\x1b[2J\xE9\x9D\"\rend"
	m := write.New(10, 10)
	m.Protected = true
	m.AddScript("a\x1b]0;x\x07", cast.MovieScript, source, proptest.Must(compile.Script(source, compile.Options{Movie: true})))
	movie := toolFile(t, filepath.Join(t.TempDir(), "M.DXR"), proptest.Must(m.Bytes()))
	for command, want := range map[string]string{"decompile": "\n  put \"␛[2Jé", "disasm": "     0  pushConst \"␛[2Jé"} {
		out := toolOutput(t, command, movie)
		if !strings.HasPrefix(out, "-- M.DXR: movie script 1 \"a␛]0;x␇\"\non startMovie\n") || !strings.Contains(out, want) ||
			strings.ContainsFunc(out, func(r rune) bool { return r != '\n' && unicode.IsControl(r) }) {
			t.Errorf("%s printed %q", command, out)
		}
	}
}

func TestToolsRefuseBadInput(t *testing.T) {
	dir := t.TempDir()
	junk, out := toolFile(t, filepath.Join(dir, "junk"), []byte("junk")), filepath.Join(dir, "out")
	for _, args := range [][]string{{"extract", junk, "-o", out}, {"build", junk, "-o", out}, {"disasm", junk}, {"decompile", junk}} {
		if _, said := toolExits(t, 1, args...); !strings.Contains(said, junk) || strings.Count(said, "\n") != 1 {
			t.Errorf("%s said %q", args[0], said)
		}
	}
	toolExits(t, 2, "extract", junk)
	toolExits(t, 2, "build", dir)
	toolFile(t, filepath.Join(dir, "movie.txt"), []byte("projectionist movie 1\n\x1b[2J 1"))
	toolFile(t, filepath.Join(dir, "cast.txt"), []byte("projectionist cast 1"))
	_, said := toolExits(t, 1, "build", dir, "-o", out)
	if !strings.Contains(said, "movie.txt:2: ") || !strings.Contains(said, "score.txt: ") || strings.Contains(said, "\x1b") {
		t.Errorf("build said %q", said)
	}
	if _, err := os.Stat(out); err == nil {
		t.Error("it wrote something")
	}
}
