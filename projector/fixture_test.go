package projector_test

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"image"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/internal/disctest"
	"github.com/projectionist/projectionist/internal/proptest"
	"github.com/projectionist/projectionist/lingo/bytecode"
	"github.com/projectionist/projectionist/projector"
	"github.com/projectionist/projectionist/projector/vfs"
	"github.com/projectionist/projectionist/projector/write"
	"github.com/projectionist/projectionist/score"
)

type files = map[string][]byte

func must[T any](value T, err error) T { return proptest.Must(value, err) }

func equal[T any](tb testing.TB, what string, got, want T) {
	tb.Helper()
	proptest.Equal(tb, what, got, want)
}

// movie makes a Director 4 movie that is known by its mark, and whose script names other movies.
func movie(mark string, leadsTo ...string) *write.Movie {
	m := write.New(64, 48)
	m.CreatedBy = mark
	pixels := &cast.Pixels{Size: image.Pt(100, 100), Depth: 8}
	for i := range 100 * 100 {
		pixels.Index = append(pixels.Index, uint8(i*i/7+len(mark)))
	}
	m.Place(1, 2, 1, write.Sprite(m.AddBitmap("picture", pixels), 32, 24))
	if len(leadsTo) > 0 {
		code := "on leave\npushConst \"" + strings.Join(leadsTo, "\"\npushConst \"") + "\"\nexit\nend"
		m.AddScript("", cast.MovieScript, "", must(bytecode.Assemble(code, bytecode.GlobalHandlers)))
	}
	return m
}

func oldMovie(mark string, platform vfs.Platform) *write.Movie {
	m := movie(mark)
	m.Version, m.Platform = score.Director3, platform
	return m
}

func dir(mark string, leadsTo ...string) []byte { return must(movie(mark, leadsTo...).Bytes()) }

func exe(mark string) []byte {
	return must((&write.Projector{Movies: []write.Listed{{Name: "STUB.DIR", Movie: movie(mark)}}}).Windows())
}

func macApp(name, mark string) []byte {
	return must(must((&write.Projector{Movies: []write.Listed{{Name: "Stub", Movie: movie(mark)}}}).Mac(name)).MacBinary())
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

func openFiles(tb testing.TB, all files, name string) *projector.Title {
	tb.Helper()
	return open(tb, filepath.Join(disctest.Folder(tb, all), name), projector.Options{})
}

// goTo does what Lingo's "go to movie" needs.
func goTo(tb testing.TB, title *projector.Title, name string, from *projector.Movie) *projector.Movie {
	tb.Helper()
	path, err := title.FindMovie(name, from.Folder)
	if err != nil {
		tb.Fatal(err)
	}
	return must(title.Load(path))
}

// contents sums the bytes of every movie's file, by name.
func contents(title *projector.Title) []string {
	var sums []string
	for _, path := range title.Movies() {
		m := must(title.Load(path))
		var data []byte
		if f, err := title.Files.Open(path); err == nil {
			data = must(f.Bytes())
		}
		sums = append(sums, fmt.Sprintf("%s %d %x", strings.ToUpper(m.Name), m.Cast.Len(), sha256.Sum256(data)))
	}
	slices.Sort(sums)
	return sums
}

func replaced(data []byte, old, with string) []byte {
	if !bytes.Contains(data, []byte(old)) {
		panic("the fixture lacks " + old)
	}
	return bytes.ReplaceAll(data, []byte(old), []byte(with))
}
