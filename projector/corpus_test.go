package projector_test

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/projectionist/projectionist/audio"
	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/internal/corpus"
	"github.com/projectionist/projectionist/internal/disctest"
	"github.com/projectionist/projectionist/projector"
)

func facts(t *testing.T) map[string]string {
	t.Helper()
	table, err := os.ReadFile(corpus.Path(t, "facts.tsv"))
	if err != nil {
		t.Fatal(err)
	}
	rows := map[string]string{}
	for _, line := range strings.Split(strings.TrimSpace(string(table)), "\n")[1:] {
		file, rest, _ := strings.Cut(line, "\t")
		rows[file] = rest
	}
	return rows
}

func TestCorpusAgreesWithAnIndependentReader(t *testing.T) {
	for file, want := range facts(t) {
		t.Run(file, func(t *testing.T) {
			title := open(t, corpus.Path(t, file), projector.Options{})
			m := title.Start
			got := fmt.Sprintf("%d\t%s\t%d\t%d\t%d\t%d\t%d",
				title.Version, title.Platform, m.Stage.Dx(), m.Stage.Dy(), m.Score.Len(), m.Cast.Len(), len(m.Labels))
			if got != want {
				t.Errorf("got %s, want %s", got, want)
			}
			for _, err := range m.Damage {
				t.Error(err)
			}
			for _, member := range m.Cast.Members() {
				if err := decode(member); err != nil {
					t.Errorf("member %d: %v", member.Number, err)
				}
			}
			if _, err := title.SharedCast(m); err != nil {
				t.Error(err)
			}
		})
	}
}

func decode(m *cast.Member) (err error) {
	switch {
	case m.Linked:
	case m.Type == cast.TypeBitmap:
		_, err = cast.DecodePixels(m)
	case m.Type == cast.TypeText, m.Type == cast.TypeButton:
		_, err = cast.DecodeText(m)
	case m.Type == cast.TypePalette:
		_, err = cast.DecodePalette(m)
	case m.Type == cast.TypeFilmLoop:
		_, err = cast.DecodeLoop(m)
	case m.Type == cast.TypeSound:
		_, err = audio.OpenResource(m.Media, m.Media.Size())
	}
	return err
}

func TestCorpusTitles(t *testing.T) {
	mylk := open(t, corpus.Path(t, "titles", "mylk"), projector.Options{})
	equal(t, "start", mylk.Start.Name, "MYLK.DXR")
	equal(t, "protected", mylk.Start.Protected, true)
	equal(t, "movies", len(mylk.Movies()), 8)
	equal(t, "second movie", goTo(t, mylk, "mbarn.dir", mylk.Start).Name, "MBARN.DXR")
	equal(t, "shared cast", must(mylk.SharedCast(mylk.Start)).Cast.Members()[0].Number, 999)

	inks := open(t, corpus.Path(t, "inks"), projector.Options{})
	equal(t, "start", inks.Start.Path.String(), "RUNINKS.EXE/RUNINKS.DIR")
	colors := goTo(t, inks, "INK8COL", inks.Start)
	var linked []string
	for _, m := range colors.Cast.Members() {
		if m.Linked {
			linked = append(linked, must(inks.OpenLinked(colors, m)).Path.String())
		}
	}
	equal(t, "linked files", linked, []string{"PAL.BMP"})

	putter := open(t, corpus.Path(t, "d3-mac", "side-files"), projector.Options{})
	equal(t, "shared cast", must(putter.SharedCast(putter.Start)).Cast.Members()[0].Number, 321)
}

func TestCorpusOfLaterVersionsIsRefusedByName(t *testing.T) {
	for file, want := range map[string]string{"director5.dir": "Director 5", "much-later.dir": "Director 6 or later", "shockwave.dcr": "Shockwave"} {
		refused(t, corpus.Path(t, "newer", file), projector.Options{}, want)
	}
}

func BenchmarkOpenMylk(b *testing.B) {
	folder := corpus.Path(b, "titles", "mylk")
	run := func(name, path string) {
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				equal(b, "closing", must(projector.Open(path, projector.Options{})).Close(), nil)
			}
		})
	}
	run("movie", corpus.Path(b, "titles", "mylk", "MYLK.DXR"))
	run("folder", folder)
	run("zip", disctest.Zip(b, folder))
	run("7z", disctest.SevenZip(b, folder))
	run("crowded CD", disctest.Crowded(b, folder))
}
