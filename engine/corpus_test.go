package engine_test

import (
	"crypto/sha256"
	"flag"
	"image"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/projectionist/projectionist/engine"
	"github.com/projectionist/projectionist/internal/corpus"
	"github.com/projectionist/projectionist/internal/typed"
	"github.com/projectionist/projectionist/projector"
)

func TestUnitSuiteOfTheRealDirector(t *testing.T) {
	r := start(openCorpus(t, "unit/RUNTESTS.EXE"), engine.Options{Strict: true}).until(36_000)
	output := strings.Join(r.said(engine.Output), "\n")
	if passed := strings.Count(output, "[PASS]"); passed != 147 || strings.Contains(output, "[FAIL]") || r.Ending() != engine.Quitted {
		t.Errorf("%d passed, ending %d:\n%v", passed, r.Ending(), r.notices)
	}
}

func TestTextComparesAsInTheRealDirector(t *testing.T) {
	for _, c := range []struct {
		movie, table string
		button       image.Point
	}{
		{"SORT-D4W.DIR", "D4.0w.text", image.Point{}},
		{"SortingOrder4.dir", "D4.0.text", image.Point{}},
		{"SortingOrder3.0.bin", "D3.1.text", image.Pt(60, 162)},
		{"D4-mac-equality-movie.bin", "D3-mac-equalitytable.txt", image.Pt(70, 54)},
		{"D3-mac-equality-movie.bin", "D3-mac-equalitytable.txt", image.Pt(70, 54)},
		{"EQD4W.DIR", "D4-win-equalitytable.txt", image.Pt(80, 70)},
	} {
		t.Run(c.movie, func(t *testing.T) {
			table, err := os.ReadFile(corpus.Path(t, "strings", c.table))
			if err != nil {
				t.Fatal(err)
			}
			r := start(openCorpus(t, "strings/"+c.movie), engine.Options{Strict: true}).click(c.button.X, c.button.Y).until(600)
			rows := regexp.MustCompile(`-- "\d.*"|\[.*\]`)
			got := rows.FindAllString(strings.Join(append(r.said(engine.Output), r.value(t, "table")), "\n"), -1)
			if want := rows.FindAllString(typed.Text(table), -1); len(want) == 0 || !slices.Equal(got, want) {
				t.Errorf("got %v\nwant %v", got, want)
			}
		})
	}
}

// corpusMovies gives every movie and projector of Director 2 to 4.
func corpusMovies(tb testing.TB) []string {
	facts, err := os.ReadFile(corpus.Path(tb, "facts.tsv"))
	if err != nil {
		tb.Fatal(err)
	}
	var names []string
	for _, row := range strings.Split(strings.TrimSpace(string(facts)), "\n")[1:] {
		if name, _, _ := strings.Cut(row, "\t"); !strings.HasPrefix(name, "newer/") {
			names = append(names, name)
		}
	}
	return names
}

func TestEveryRealMoviePlays(t *testing.T) {
	for _, name := range corpusMovies(t) {
		r := start(openCorpus(t, name), engine.Options{Strict: true, DismissAlerts: true}).until(600)
		if r.Ending() == engine.Failed || r.Arrivals() == 0 {
			t.Errorf("%s: %d arrivals, %v %v", name, r.Arrivals(), r.said(engine.Missing), r.said(engine.ScriptError))
		}
	}
}

//nolint:gochecknoglobals // a flag
var monkeyFor = flag.Duration("monkey", 0, "go on with the monkey for this long")

func TestMonkey(t *testing.T) {
	names, began, runs := corpusMovies(t), time.Now(), 0
	for seed := uint64(1); seed == 1 || time.Since(began) < *monkeyFor; seed++ {
		for _, name := range names {
			var opened []*projector.Title
			checkStates(t, func() *projector.Title {
				title, err := projector.Open(corpus.Path(t, name), projector.Options{})
				if err != nil {
					t.Fatal(err)
				}
				opened = append(opened, title)
				return title
			}, seed, int(min(seed*seed, 8)))
			for _, title := range opened {
				_ = title.Close()
			}
			runs++
		}
	}
	t.Logf("%d runs", runs)
}

func TestAppleGameIsPlayedThroughARound(t *testing.T) {
	r := start(openCorpus(t, "titles/apple/AppleGame.dir"), engine.Options{Strict: true}).until(60)
	button := r.Sprites()[slices.IndexFunc(r.Sprites(), func(s engine.Sprite) bool { return s.Script == 101 })].Rect
	r.click((button.Min.X+button.Max.X)/2, (button.Min.Y+button.Max.Y)/2).until(3600)
	if credits := r.value(t, "gCredits"); credits != "5" || r.Ending() != engine.Running {
		t.Errorf("%s credits, ending %d: %v", credits, r.Ending(), r.notices)
	}
}

func TestMylkIsClickedThrough(t *testing.T) {
	var hashes [2][sha256.Size]byte
	for i := range hashes {
		r := start(openCorpus(t, "titles/mylk/MYLK.DXR"), engine.Options{Strict: true}).until(1500)
		var movies []string
		for _, p := range []image.Point{
			{246, 167}, {42, 308}, {42, 308}, {363, 103}, {30, 323}, {431, 307}, {42, 308}, {148, 90}, {451, 322}, {42, 308}, {144, 94}, {451, 322}, {364, 83},
		} {
			movies = append(movies, strings.TrimSuffix(r.click(p.X, p.Y).until(r.Tick()+150).Place().Movie, ".DXR"))
		}
		if got := strings.Join(slices.Compact(movies), " "); got != "MYLK MBARN MYLK MSHARP MYLK MEDAM MYLK MSWISS" || len(r.notices) > 0 {
			t.Errorf("went through %s, with %v", got, r.notices)
		}
		hashes[i] = r.Hash()
	}
	if hashes[0] != hashes[1] {
		t.Error("the same run gave two hashes")
	}
}
