package authoring

import (
	"bytes"
	"errors"
	"fmt"
	"image"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"
	"unicode"

	"pgregory.net/rapid"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/internal/charset"
	"github.com/projectionist/projectionist/internal/proptest"
	"github.com/projectionist/projectionist/lingo/bytecode"
	"github.com/projectionist/projectionist/lingo/compile"
	"github.com/projectionist/projectionist/projector"
	"github.com/projectionist/projectionist/projector/vfs"
	"github.com/projectionist/projectionist/projector/write"
	"github.com/projectionist/projectionist/score"
)

func TestAnyBytesSurviveAsText(t *testing.T) {
	for _, a := range []alphabet{{charset.MacRoman}, {charset.Windows1252}, {charset.ShiftJIS}} {
		for pair := 0x7F00; pair <= 0xFFFF; pair++ {
			stored := string([]byte{byte(pair >> 8), byte(pair)})
			if a.Set != charset.ShiftJIS && stored[0] != stored[1] && pair > 0x8000 {
				continue
			}
			shown := a.show(stored)
			if again, err := a.store(shown); again != stored || charset.Printable(shown) != shown {
				t.Fatalf("set %d: %q is shown as %+q and comes back as %q: %v", a.Set, stored, shown, again, err)
			}
		}
	}
}

func sameMember(t proptest.T, got, want *cast.Member) {
	a, b := *got, *want
	a.Media, b.Media, a.ScriptIndex, b.ScriptIndex = nil, nil, 0, 0
	if strings.TrimSpace(b.ScriptText) == "" {
		b.ScriptText = ""
	}
	proptest.Equal(t, "member", a, b)
	switch want.Type {
	case cast.TypeBitmap:
		proptest.Equal(t, "pixels", must(cast.DecodePixels(got)), must(cast.DecodePixels(want)))
	case cast.TypePalette:
		gotColors, _ := cast.DecodePalette(got)
		wantColors, _ := cast.DecodePalette(want)
		proptest.Equal(t, "colours", gotColors, wantColors)
	default:
		proptest.Equal(t, "media", string(must(cast.ReadMedia(got.Media))), string(must(cast.ReadMedia(want.Media))))
	}
}

func TestRandomMoviesComeBackEqual(outer *testing.T) {
	proptest.Check(outer, func(t *rapid.T) {
		m := write.New(320, 200)
		m.Platform = rapid.SampledFrom([]vfs.Platform{vfs.Mac, vfs.Windows}).Draw(t, "platform")
		m.Frames, m.CreatedBy = proptest.Frames(t, score.Director4, 8), proptest.Bytes(t, 20)
		m.Labels = []score.Label{{Frame: 2, Name: proptest.Bytes(t, 9)}}
		for range rapid.IntRange(0, 5).Draw(t, "members") {
			m.Add(proptest.Member(t, score.Director4))
		}
		data := must(m.Bytes())
		want, got := titleOf(data).Start, loadFrom(t, extracted(outer, data, quietly()))
		proptest.Equal(t, "settings", got.Config, want.Config)
		proptest.Equal(t, "frames", got.Score.Frames(), want.Score.Frames())
		proptest.Equal(t, "labels", got.Labels, want.Labels)
		for _, member := range want.Cast.Members() {
			sameMember(t, got.Cast.Member(member.Number), member)
		}
	})
}

func TestScriptsWithoutSourceAreRebuiltOrKept(t *testing.T) {
	m := write.New(10, 10)
	m.Protected = true
	const source = "global gN\r\ron exitFrame\r  set gN = gN + 1\rend"
	m.AddScript("", cast.ScoreScript, source, must(compile.Script(source, compile.Options{})))
	m.AddScript("", cast.ScoreScript, "", must(compile.Script("set n = 1", compile.Options{Outdated: true})))
	m.AddScript("", cast.MovieScript, "", must(bytecode.Assemble("on odd\ntop:\npushConst \"\xe9\"\npop 1\njumpBack top\nexit\nend", bytecode.GlobalHandlers)))
	var warnings []string
	files := extracted(t, must(m.Bytes()), Options{Warn: func(text string) { warnings = append(warnings, text) }})
	proptest.Equal(t, "text", string(files["members/0001.lingo"].Data), strings.ReplaceAll(source, "\r", "\n")+"\n")
	proptest.Equal(t, "cast", strings.Split(string(files[castFile].Data), "\n")[1:4], []string{
		"1 script lingo=members/0001.lingo", "2 script lingo=members/0002.lingo outdated-lingo",
		"3 script kind=movie lingo=members/0003.lingo bytecode=members/0003.bytecode.txt flags=2",
	})
	proptest.Equal(t, "warnings", len(warnings), 1)
	for i, script := range loadFrom(t, files).Scripts.Scripts {
		proptest.Equal(t, "code", bytecode.Disassemble(script), bytecode.Disassemble(m.Scripts[i]))
		proptest.Equal(t, "flags", script.Flags, m.Scripts[i].Flags)
	}
}

func TestOldMoviesGetScriptMembers(t *testing.T) {
	m := write.New(10, 10)
	m.Version, m.MovieScript = score.Director3, "on startMovie\rif 1 then\rbeep\rend startMovie"
	m.AddText("", "--\rmacro greet\rput 1", 9, 9)
	m.Frame(1).Script = m.AddScoreScript("greet")
	built := loadFrom(t, extracted(t, must(m.Bytes()), quietly()))
	proptest.Equal(t, "version", built.Version, score.Director4)
	proptest.Equal(t, "frame script", built.Cast.Member(score.CastNum(built.Score.Frames()[0].Script)).ScriptText, "greet")
	var global []string
	for _, script := range built.Scripts.Scripts {
		if script.Flags&bytecode.GlobalHandlers != 0 {
			global = append(global, script.Handlers[0].Name)
		}
	}
	proptest.Equal(t, "global handlers", global, []string{"greet", "startMovie"})
}

func TestNamesStayInsideAndApart(t *testing.T) {
	m := write.New(10, 10)
	names := []string{"../../up", `..\up`, "/etc/x", "CON", "same", "SAME", "same", "\x1b[2J\r", strings.Repeat("\xE9", 250), "", "."}
	for _, name := range names {
		m.AddBitmap(name, &cast.Pixels{Size: image.Pt(1, 1), Depth: 8, Index: []uint8{7}})
	}
	movie := &fstest.MapFile{Data: must(m.Bytes())}
	disc := fstest.MapFS{"A.DIR": movie, "SUB/a.dir": movie, "linked.DIR": movie, "NUL.DIR": movie, "title.txt.DIR": movie}
	parent := t.TempDir()
	count := must(Extract(must(projector.OpenFS(disc, ".", projector.Options{Start: "NUL.DIR"})), filepath.Join(parent, "out"), quietly()))
	proptest.Equal(t, "movies", count, len(disc))
	folded := taken{}
	for name := range snapshot(parent) {
		if !strings.HasPrefix(name, "out/") || folded.claim(name) != name || strings.ContainsFunc(name, unicode.IsControl) || strings.Contains(name, "/NUL/") {
			t.Errorf("it wrote %q", name)
		}
	}
	proptest.Equal(t, "files", len(folded), 1+len(disc)*(3+len(names)))
	proptest.Equal(t, "built", must(Build(filepath.Join(parent, "out"), t.TempDir(), quietly())), len(disc))
}

func TestAFolderThatIsNotEmptyNeedsForce(t *testing.T) {
	dir, title := t.TempDir(), titleOf(must(write.New(10, 10).Bytes()))
	must(0, os.WriteFile(filepath.Join(dir, "mine"), nil, 0o666))
	if _, err := Extract(title, dir, quietly()); err == nil || !strings.Contains(err.Error(), "--force") || len(snapshot(dir)) != 1 {
		t.Fatalf("the error is %v", err)
	}
	for range 2 {
		must(Extract(title, dir, Options{Force: true}))
	}
	proptest.Equal(t, "files", slices.Sorted(maps.Keys(snapshot(dir))), []string{"M/cast.txt", "M/movie.txt", "M/score.txt", "mine", "title.txt"})
}

func TestLinksDoNotLeadOut(t *testing.T) {
	dir, elsewhere := t.TempDir(), t.TempDir()
	if err := os.Symlink(elsewhere, filepath.Join(dir, "M")); err != nil {
		t.Skip(err)
	}
	_, err := Extract(titleOf(must(write.New(10, 10).Bytes())), dir, Options{Force: true})
	if err == nil || len(snapshot(elsewhere)) > 0 || len(must(os.ReadDir(dir))) != 1 {
		t.Errorf("the error is %v", err)
	}
}

func TestAFailedBuildWritesNothing(t *testing.T) {
	dir, out := t.TempDir(), t.TempDir()
	must(0, os.CopyFS(dir, os.DirFS(sampleFolder)))
	must(0, os.WriteFile(filepath.Join(dir, "Sample", scoreFile), []byte("projectionist score 1\nframes x\nchannel 0"), 0o666))
	must(0, os.WriteFile(filepath.Join(out, "OLD.DIR"), []byte("old"), 0o666))
	for _, name := range []string{"OLD.DIR", "NEW.DIR", "new/title"} {
		if _, err := Build(dir, filepath.Join(out, name), quietly()); strings.Count(fmt.Sprint(err), scoreFile) != 2 {
			t.Errorf("%s: the error is %v", name, err)
		}
	}
	if len(must(os.ReadDir(out))) != 1 || !bytes.Equal(snapshot(out)["OLD.DIR"].Data, []byte("old")) {
		t.Errorf("it left %v", must(os.ReadDir(out)))
	}
}

func FuzzExtract(f *testing.F) {
	data, _, _ := buildFrom(sampleMovie())
	f.Add(data)
	f.Fuzz(func(t *testing.T, data []byte) {
		title, err := projector.OpenFS(fstest.MapFS{"M.DIR": {Data: data}}, "M.DIR", projector.Options{})
		if err != nil {
			return
		}
		if count, err := Extract(title, t.TempDir(), quietly()); count < 1 || err != nil {
			t.Fatalf("%d movies: %v", count, err)
		}
		var text strings.Builder
		err = errors.Join(Decompile(&text, title, quietly()), Disassemble(&text, title, quietly()))
		if flat := strings.ReplaceAll(text.String(), "\n", ""); err != nil || charset.Printable(flat) != flat {
			t.Fatalf("%v in %q", err, &text)
		}
	})
}
