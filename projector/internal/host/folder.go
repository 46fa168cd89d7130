package host

import (
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"strings"
)

const forkSuffix = "/..namedfork/rsrc"

// Open reads a host folder. No link leads out of it.
func Open(folder string) (*Tree, error) {
	root, err := os.OpenRoot(folder)
	if err != nil {
		return nil, err
	}
	t := &Tree{fsys: fenced{root}, nativeForks: runtime.GOOS == "darwin"}
	t.pool.also = root
	return t, nil
}

// fenced differs from Root.FS in taking names that are not UTF-8, as old discs leave them.
type fenced struct{ root *os.Root }

func (f fenced) Open(name string) (fs.File, error) {
	// A Root opens each part of a path as a folder, which the way to a fork is not.
	if owner, ok := strings.CutSuffix(name, forkSuffix); ok {
		if _, err := f.root.Stat(owner); err != nil {
			return nil, err
		}
		return os.Open(filepath.Join(f.root.Name(), owner) + forkSuffix)
	}
	return f.root.Open(filepath.FromSlash(name))
}

// Stat spares opening a link's target, which would block if it is a pipe.
func (f fenced) Stat(name string) (fs.FileInfo, error) {
	if owner, ok := strings.CutSuffix(name, forkSuffix); ok {
		return os.Stat(filepath.Join(f.root.Name(), owner) + forkSuffix)
	}
	return f.root.Stat(filepath.FromSlash(name))
}
