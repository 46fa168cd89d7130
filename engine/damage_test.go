package engine_test

import (
	"bytes"
	"flag"
	"math/rand/v2"
	"os"
	"path"
	"strings"
	"testing"
	"testing/fstest"
	"time"

	"github.com/projectionist/projectionist/engine"
	"github.com/projectionist/projectionist/internal/corpus"
	"github.com/projectionist/projectionist/projector"
	"github.com/projectionist/projectionist/projector/vfs"
)

//nolint:gochecknoglobals // a flag
var damagedCopies = flag.Int("damaged", 150, "how many damaged copies of real files to play")

// damage cuts a file short, or changes bytes: anywhere, or near its two ends, where the tables are.
func damage(random *rand.Rand, data []byte) []byte {
	data = bytes.Clone(data)
	if random.IntN(6) == 0 {
		return data[:random.IntN(len(data))]
	}
	for range 1 << random.IntN(8) {
		near := random.IntN(min(len(data), 4096))
		at := []int{random.IntN(len(data)), random.IntN(len(data)), near, len(data) - 1 - near}[random.IntN(4)]
		data[at] = []byte{0, 0x7F, 0x80, 0xFF, byte(random.Uint32()), data[at] + 1}[random.IntN(6)]
	}
	return data
}

func TestDamagedCopiesPlayOrAreRefused(t *testing.T) {
	names, played := corpusMovies(t), 0
	var slowest time.Duration
	for n := range *damagedCopies {
		random, name := rand.New(rand.NewPCG(uint64(n), 0)), names[n%len(names)]
		if n%5 == 4 {
			name = "titles/mylk/" + []string{"MYLK", "MBARN", "MLKER", "MMAGER"}[random.IntN(4)] + ".DXR"
		}
		data, err := os.ReadFile(corpus.Path(t, name))
		if err != nil {
			t.Fatal(err)
		} else if len(data) == 0 {
			continue // all of it is in a side file
		}
		began, base := time.Now(), path.Base(name)
		title, err := projector.OpenFS(fstest.MapFS{base: {Data: damage(random, data)}}, base, projector.Options{})
		if err != nil {
			if !strings.HasPrefix(err.Error(), base+": ") || strings.Contains(err.Error(), "\n") {
				t.Errorf("copy %d: %q is not one line that names the file", n, err)
			}
			continue
		}
		future(start(title, engine.Options{DismissAlerts: true, CancelDialogs: true}), 1, 300)
		engine.Check(title, []vfs.Path{title.Start.Path}, nil)
		_ = title.Close()
		played, slowest = played+1, max(slowest, time.Since(began))
	}
	if t.Logf("%d played, the slowest in %v", played, slowest); played < *damagedCopies/3 {
		t.Errorf("only %d copies played", played)
	}
}
