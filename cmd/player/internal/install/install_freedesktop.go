//go:build !windows && !darwin

package install

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"syscall"

	"github.com/adrg/xdg"

	"github.com/projectionist/projectionist/internal/icon"
	"github.com/projectionist/projectionist/internal/typed"
	"github.com/projectionist/projectionist/internal/whole"
)

// file is one that is installed, under the user's data folder.
type file struct {
	name    string
	content func() []byte
}

func files(entry string) []file {
	all := []file{
		{"applications/projectionist.desktop", func() []byte { return []byte(entry) }},
		{"mime/packages/projectionist.xml", func() []byte { return []byte(mimeTypes) }},
	}
	for _, side := range []int{48, 256} {
		all = append(all, file{fmt.Sprintf("icons/hicolor/%dx%[1]d/apps/projectionist.png", side), func() []byte { return icon.PNG(side) }})
	}
	return all
}

// Install registers a program. If a file cannot be written, none that it has made stays.
func Install(program string, report Report) error {
	entry, err := desktopEntry(program)
	if err != nil {
		return typed.Named(program, err)
	}
	var written, made []string
	for _, f := range files(entry) {
		path := filepath.Join(xdg.DataHome, f.name)
		if _, err := os.Lstat(path); err != nil {
			made = append(made, path)
		}
		if err = typed.Named(path, os.MkdirAll(filepath.Dir(path), 0o755)); err == nil {
			err = whole.WriteFile(path, f.content())
		}
		if err != nil {
			for _, path := range made {
				_ = os.Remove(path) // the first failure is the one to tell
				prune(filepath.Dir(path))
			}
			return err
		}
		written = append(written, path)
	}
	for _, path := range written {
		report.Done("wrote " + path)
	}
	for _, i := range indexes() {
		i.update(report)
	}
	return nil
}

// Uninstall takes away what Install made. It leaves saves and settings.
func Uninstall(report Report) error {
	var failures error
	removed := false
	for _, f := range files("") {
		path := filepath.Join(xdg.DataHome, f.name)
		if err := os.Remove(path); err == nil {
			report.Done("removed " + path)
			removed = true
			prune(filepath.Dir(path))
		} else if !errors.Is(err, fs.ErrNotExist) {
			failures = errors.Join(failures, typed.Named(path, err))
		}
	}
	for _, i := range indexes() {
		if removed && !i.drop() {
			i.update(report)
		}
	}
	return failures
}

// prune removes a folder if it is empty, and so on upwards, short of the home or a data folder of the user's choice.
func prune(folder string) {
	top := filepath.Clean(xdg.DataHome)
	if os.Getenv("XDG_DATA_HOME") == "" {
		top = filepath.Clean(xdg.Home)
	}
	for len(folder) > len(top) && syscall.Rmdir(folder) == nil { // a link to a folder stays
		folder = filepath.Dir(folder)
	}
}

// index is a folder whose files a desktop knows only once a tool has listed them.
type index struct {
	folder, tool, from string
	generated          []string
}

func indexes() []index {
	return []index{
		{"mime", "update-mime-database", "shared-mime-info", []string{
			"XMLnamespaces", "aliases", "generic-icons", "globs", "globs2", "icons", "magic", "mime.cache", "subclasses", "treemagic", "types", "version",
			movieType + ".xml", projectorType + ".xml", "application",
		}},
		{"applications", "update-desktop-database", "desktop-file-utils", []string{"mimeinfo.cache"}},
	}
}

func (i index) update(report Report) {
	if out, err := exec.Command(i.tool, filepath.Join(xdg.DataHome, i.folder)).CombinedOutput(); errors.Is(err, exec.ErrNotFound) {
		report.Warn(fmt.Sprintf("%s is missing, so files will not open with a double-click; it is in the package %s", i.tool, i.from))
	} else if err != nil {
		report.Warn(fmt.Sprintf("%s failed: %v: %s", i.tool, err, strings.TrimSpace(string(out))))
	}
}

// drop removes an index that has nothing left to list, and reports whether it has.
func (i index) drop() bool {
	folder := filepath.Join(xdg.DataHome, i.folder)
	entries, _ := os.ReadDir(folder) // one that is gone lists nothing
	if slices.ContainsFunc(entries, func(e fs.DirEntry) bool { return !slices.Contains(i.generated, e.Name()) }) {
		return false
	}
	for _, name := range i.generated {
		_ = os.Remove(filepath.Join(folder, name)) // not every version of the tool makes each
	}
	prune(folder)
	return true
}
