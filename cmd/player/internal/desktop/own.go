// Package desktop is what the player does when it is double-clicked.
package desktop

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/adrg/xdg"

	"github.com/projectionist/projectionist/cmd/player/internal/pack"
	"github.com/projectionist/projectionist/projector"
)

// OwnTitle gives the path to play when none is named: this program if a title is packed into it,
// or its folder if that is a title's. Otherwise it gives none.
func OwnTitle() []string {
	self, err := Program()
	if err != nil {
		return nil
	}
	if pack.Is(self) {
		return []string{self}
	}
	folder := filepath.Dir(self)
	if app, ok := bundle(self); ok {
		folder = filepath.Dir(app)
	}
	if isShared(folder) || !holdsTitle(folder) {
		return nil
	}
	return []string{folder}
}

// Program gives the full path of the running program, past any links.
func Program() (string, error) {
	self, err := os.Executable()
	if err != nil {
		return "", err
	}
	return filepath.EvalSymlinks(self)
}

// bundle gives the macOS application that a program lies in.
func bundle(program string) (string, bool) {
	app, ok := strings.CutSuffix(filepath.Dir(program), filepath.FromSlash("/Contents/MacOS"))
	return app, ok && filepath.Ext(app) == ".app"
}

// isShared knows the folders where things of every kind pile up.
func isShared(folder string) bool {
	info, err := os.Stat(folder)
	return err != nil || slices.ContainsFunc([]string{
		xdg.Home, xdg.UserDirs.Desktop, xdg.UserDirs.Download, xdg.UserDirs.Documents, os.TempDir(), "/tmp", "/Applications",
	}, func(shared string) bool {
		other, err := os.Stat(shared)
		return err == nil && os.SameFile(info, other)
	})
}

// holdsTitle looks no further than a folder's own files, and those of the folders in it if it has few.
// A title that is too new, or could start in several ways, counts: the user should hear of it.
func holdsTitle(folder string) bool {
	title, err := projector.OpenFS(shallow{os.DirFS(folder)}, ".", projector.Options{})
	if err == nil {
		return title.Close() == nil
	}
	choice := (*projector.ChoiceError)(nil)
	return errors.As(err, &choice) || errors.Is(err, projector.ErrTooNew)
}

type shallow struct{ fs.FS }

func (s shallow) Stat(name string) (fs.FileInfo, error) { return fs.Stat(s.FS, name) }

func (s shallow) ReadDir(name string) ([]fs.DirEntry, error) {
	const few = 32
	entries, err := fs.ReadDir(s.FS, name)
	goesDown := name == "." && len(entries) <= few
	return slices.DeleteFunc(entries, func(e fs.DirEntry) bool {
		holdsForks := slices.Contains([]string{".AppleDouble", ".rsrc", ".finf"}, e.Name())
		return e.Type()&fs.ModeSymlink != 0 || e.IsDir() && !goesDown && !holdsForks
	}), err
}
