package authoring

import (
	"io/fs"
	"os"
	"path/filepath"
	"testing"
	"testing/fstest"

	"github.com/projectionist/projectionist/internal/proptest"
	"github.com/projectionist/projectionist/projector"
)

const sampleFolder = "testdata/format-1"

func must[V any](value V, err error) V { return proptest.Must(value, err) }

func quietly() Options { return Options{Warn: func(string) {}} }

// snapshot reads a folder into memory, where a test may change it.
func snapshot(dir string) fstest.MapFS {
	files := fstest.MapFS{}
	must(0, fs.WalkDir(os.DirFS(dir), ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			files[name] = &fstest.MapFile{Data: must(os.ReadFile(filepath.Join(dir, name)))}
		}
		return err
	}))
	return files
}

func sampleMovie() fstest.MapFS { return snapshot(filepath.Join(sampleFolder, "Sample")) }

func buildFrom(files fs.FS) (data []byte, mistakes Mistakes, warnings []string) {
	data = buildMovie(input{files, "", ".", &mistakes, func(text string) { warnings = append(warnings, text) }}).data
	return data, mistakes, warnings
}

func titleOf(data []byte) *projector.Title {
	return must(projector.OpenFS(fstest.MapFS{"M.DIR": {Data: data}}, "M.DIR", projector.Options{}))
}

func loadFrom(t proptest.T, files fs.FS) *projector.Movie {
	t.Helper()
	data, mistakes, _ := buildFrom(files)
	if mistakes != nil {
		t.Fatalf("%v", mistakes)
	}
	return titleOf(data).Start
}

// extracted gives the folder of a movie's file.
func extracted(t *testing.T, data []byte, options Options) fstest.MapFS {
	dir := t.TempDir()
	must(Extract(titleOf(data), dir, options))
	return snapshot(filepath.Join(dir, "M"))
}
