package engine_test

import (
	"bytes"
	"cmp"
	"errors"
	"image"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/projectionist/projectionist/engine"
	"github.com/projectionist/projectionist/internal/fixture"
	"github.com/projectionist/projectionist/projector"
	"github.com/projectionist/projectionist/score"
)

// FuzzState changes a few bytes of a good state, where a state as the input would be too long to get anywhere.
func FuzzState(f *testing.F) {
	scripts := busyScripts()
	title := fixture.New(f, scripts)
	title.Main.Stage = image.Rect(0, 0, 24, 24) // or nearly every byte would be a pixel
	title.Other.Stage = title.Main.Stage
	r := start(title.Open(), engine.Options{Seed: 5})
	var bodies [][]byte
	for range 16 {
		future(r, 5, r.Tick()+37)
		state, err := r.Save()
		body, unpackErr := r.Unpacked(state)
		if err = cmp.Or(err, unpackErr); err != nil {
			f.Fatal(err)
		}
		bodies = append(bodies, body)
	}
	f.Add(uint8(0), uint32(0), []byte{})
	f.Add(uint8(7), uint32(20000), []byte{0xFF, 3})
	f.Fuzz(func(_ *testing.T, which uint8, at uint32, patch []byte) {
		body := bytes.Clone(bodies[int(which)%len(bodies)])
		copy(body[int(at*2654435761>>4)%len(body):], patch)
		if r.notices = nil; r.LoadUnpacked(body) == nil {
			future(r, 5, r.Tick()+8)
		}
	})
}

// FuzzLingo runs any text that compiles.
func FuzzLingo(f *testing.F) {
	files, _ := filepath.Glob("testdata/lingo/*.lingo")
	for _, file := range files {
		data, err := os.ReadFile(file)
		if err != nil {
			f.Fatal(err)
		}
		lines := slices.DeleteFunc(strings.Split(string(data), "\n"), func(line string) bool {
			return !strings.HasPrefix(line, "set ") && !strings.HasPrefix(line, "put ")
		})
		for few := range slices.Chunk(lines, 12) {
			f.Add(strings.Join(few, "\n"))
		}
	}
	r := start(fixture.New(f, nil).Open(), engine.Options{DismissAlerts: true, CancelDialogs: true, StayAtEnd: true, CPU: 60_000}).until(1)
	fresh, err := r.Save()
	if err != nil {
		f.Fatal(err)
	}
	f.Fuzz(func(t *testing.T, source string) {
		if r.notices = nil; r.Eval(source, 2) != nil && r.Tick() == 1 {
			return
		}
		r.until(r.Tick() + 5)
		state, err := r.Save()
		if err = cmp.Or(err, r.Load(state), r.Load(fresh)); err != nil && !errors.Is(err, fs.ErrNotExist) {
			t.Fatal(err)
		}
	})
}

// FuzzMovie plays any file that opens.
func FuzzMovie(f *testing.F) {
	title := fixture.New(f, busyScripts())
	for _, sound := range []score.CastNum{7, 8} {
		title.Main.Member(sound).Media = nil // or most bytes would be samples
	}
	files := title.FS()
	f.Add(files[fixture.Start].Data)
	f.Fuzz(func(_ *testing.T, movie []byte) {
		files[fixture.Start] = &fstest.MapFile{Data: movie}
		if opened, err := projector.OpenFS(files, fixture.Start, projector.Options{}); err == nil {
			future(start(opened, engine.Options{DismissAlerts: true, CancelDialogs: true, CPU: 60_000}), 1, 30)
			_ = opened.Close()
		}
	})
}
