package projector_test

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/projectionist/projectionist/internal/corpus"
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

func open(tb testing.TB, path string, options projector.Options) *projector.Title {
	tb.Helper()
	title, err := projector.Open(path, options)
	if err != nil {
		tb.Fatal(err)
	}
	tb.Cleanup(func() {
		if err := title.Close(); err != nil {
			tb.Error(err)
		}
	})
	return title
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
			if _, err := title.SharedCast(m); err != nil {
				t.Error(err)
			}
		})
	}
}
