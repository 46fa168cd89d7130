package write_test

import (
	"bytes"
	"encoding/hex"
	"image"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/internal/corpus"
	"github.com/projectionist/projectionist/internal/proptest"
	"github.com/projectionist/projectionist/lingo/bytecode"
	"github.com/projectionist/projectionist/projector"
	"github.com/projectionist/projectionist/projector/vfs"
	"github.com/projectionist/projectionist/projector/write"
	"github.com/projectionist/projectionist/score"
)

type failer interface {
	Helper()
	Fatal(...any)
	Fatalf(string, ...any)
}

func must[T any](value T, err error) T { return proptest.Must(value, err) }

func open(t failer, name string, data []byte) *projector.Title {
	t.Helper()
	title, err := projector.OpenFS(fstest.MapFS{name: {Data: data}}, name, projector.Options{})
	if err != nil {
		t.Fatal(err)
	}
	if len(title.Start.Damage) > 0 {
		t.Fatal(title.Start.Damage)
	}
	return title
}

func equal[T any](t failer, what string, got, want T) {
	t.Helper()
	proptest.Equal(t, what, got, want)
}

func sameMember(t failer, got, want *cast.Member) {
	t.Helper()
	if got == nil {
		t.Fatalf("member %d is lost", want.Number)
	}
	switch want.Type {
	case cast.TypeBitmap:
		equal(t, "pixels", must(cast.DecodePixels(got)), must(cast.DecodePixels(want)))
	case cast.TypeFilmLoop:
		equal(t, "loop", must(cast.DecodeLoop(got)).Frames(), must(cast.DecodeLoop(want)).Frames())
	default:
		equal(t, "media", string(must(cast.ReadMedia(got.Media))), string(must(cast.ReadMedia(want.Media))))
	}
	a, b := *got, *want
	a.Media, a.Version = b.Media, b.Version
	if a.Bitmap != nil {
		a.Bitmap = new(*a.Bitmap)
		a.Bitmap.DIB = b.Bitmap.DIB
	}
	equal(t, "member", a, b)
}

func listing(scripts *bytecode.Context) (lines []string) {
	for _, script := range scripts.Scripts {
		if script == nil {
			continue
		}
		for i, handler := range script.Handlers {
			lines = append(append(lines, handler.Name), script.Listing(i)...)
		}
	}
	return lines
}

func TestRealMoviesSurviveSaving(t *testing.T) {
	for _, folder := range []string{"d2-mac", "d3-mac", "d4-mac", "d4-win", "inks", "members", "titles", "unit"} {
		start := map[string]string{
			"d2-mac": "autohilite-matte-d2.bin", "d3-mac": "palette2", "d4-mac": "patterns", "d4-win": "PALSWITC",
			"inks": "RUNINKS.EXE", "members": "apple.DIR", "titles": "MYLK.DXR", "unit": "RUNTESTS.EXE",
		}[folder]
		title := must(projector.Open(corpus.Path(t, folder), projector.Options{Start: start}))
		for _, path := range title.Movies() {
			t.Run(folder+"/"+path.String(), func(t *testing.T) {
				want := must(title.Load(path))
				got := open(t, "saved", must(must(write.From(want).MacFile("saved")).MacBinary())).Start
				equal(t, "settings", got.Config, want.Config)
				equal(t, "frames", got.Score.Frames(), want.Score.Frames())
				equal(t, "labels", got.Labels, want.Labels)
				equal(t, "fonts", got.Fonts, want.Fonts)
				equal(t, "scripts", listing(got.Scripts), listing(want.Scripts))
				equal(t, "sources", append(got.ScoreScripts, got.MovieScript), append(slices.Clone(want.ScoreScripts), want.MovieScript))
				equal(t, "members", got.Cast.Len(), want.Cast.Len())
				for _, member := range want.Cast.Members() {
					sameMember(t, got.Cast.Member(member.Number), member)
				}
			})
		}
		equal(t, "closing", title.Close(), nil)
	}
}

func TestSettingsCarryDirectorsChecksum(t *testing.T) {
	// A white 320 × 240 stage for Windows at 15 frames a second; the rule matches every real file.
	want := must(hex.DecodeString("0050045D0000000000F00140000100000C0000000000000000000000000800000000" +
		"0000045D00080000000000000000000000000000000F000200010000003CEB3927BA"))
	if !bytes.Contains(must(write.New(320, 240).Bytes()), want) {
		t.Error("the settings differ")
	}
}

func TestSavingChangesOnlyTheCopy(t *testing.T) {
	m := write.New(100, 80)
	m.AddText("score", "0", 40, 16)
	m.AddScript("", cast.MovieScript, "on go\rend", must(bytecode.Assemble("on go\nexit\nend", bytecode.GlobalHandlers)))
	loaded := open(t, "A.DIR", must(m.Bytes())).Start

	changed := write.From(loaded)
	changed.SetText(changed.Member(1), &cast.Text{Chars: "1200"})
	changed.Member(1).Field.Editable = true
	saved := open(t, "A.DIR", must(changed.Bytes())).Start

	equal(t, "saved text", must(cast.DecodeText(saved.Cast.Member(1))).Chars, "1200")
	equal(t, "saved field", saved.Cast.Member(1).Field.Editable, true)
	equal(t, "saved script", saved.Scripts.Scripts[saved.Cast.Member(2).ScriptIndex-1].Handlers[0].Name, "go")
	equal(t, "loaded text", must(cast.DecodeText(loaded.Cast.Member(1))).Chars, "0")
	equal(t, "loaded field", loaded.Cast.Member(1).Field.Editable, false)
}

func TestProtectionRemovesSource(t *testing.T) {
	m := write.New(100, 80)
	m.Protected = true
	m.AddScript("kept", cast.MovieScript, "-- secret", must(bytecode.Assemble("on go\nexit\nend", bytecode.GlobalHandlers)))
	data := must(m.Bytes())
	got := open(t, "A.DXR", data).Start
	equal(t, "source in the file", bytes.Contains(data, []byte("secret")), false)
	equal(t, "protected", got.Protected, true)
	equal(t, "name", got.Cast.Member(1).Name, "kept")
}

func TestWhatCannotBeWrittenIsRefused(t *testing.T) {
	for want, spoil := range map[string]func(*write.Movie){
		"number of pixels": func(m *write.Movie) { m.AddBitmap("", &cast.Pixels{Size: image.Pt(2, 2), Depth: 8}) },
		"channel's number": func(m *write.Movie) { m.Place(1, 1, 49, score.Sprite{}) },
		"frame's number":   func(m *write.Movie) { m.Frame(0) },
		"stage of":         func(m *write.Movie) { m.Stage.Max.X = 5000 },
		"longer than":      func(m *write.Movie) { m.AddShape(strings.Repeat("n", 300), cast.Oval, 1, 1) },
		"in members":       func(m *write.Movie) { m.AddScoreScript("go 1") },
		"no channel 30": func(m *write.Movie) {
			m.Version, m.Platform = score.Director3, vfs.Mac
			m.Place(1, 1, 30, score.Sprite{Kind: score.KindOval})
		},
	} {
		m := write.New(10, 10)
		spoil(m)
		if _, err := m.Bytes(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error with %q", err, want)
		}
	}
}
