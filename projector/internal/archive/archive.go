// Package archive reads zip and 7z archives in place, unpacking each file only as far as it is read.
package archive

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/projectionist/projectionist/projector/internal/filename"
	"github.com/projectionist/projectionist/projector/internal/span"
	"github.com/projectionist/projectionist/projector/internal/volume"
)

// The limits of all the archives of one title together.
const (
	MaxUnpacked = 8 << 30
	MaxFiles    = 200_000
)

// ErrEncrypted is an archive that needs a password.
var ErrEncrypted = errors.New("the archive is encrypted; unpack it first, with its password")

// Is reports whether a file is an archive.
func Is(d span.Data) bool { return isZip(d) || is7z(d) }

// Set is the open archives of one title. The zero Set is ready.
type Set struct {
	files    int
	declared uint64
	spools   []*spool
}

// Close removes what was unpacked.
func (a *Set) Close() error {
	var err error
	for _, s := range a.spools {
		err = errors.Join(err, s.close())
	}
	a.spools = nil
	return err
}

// Open lists an archive.
func (a *Set) Open(d span.Data) (*volume.Node, error) {
	root, s := newFolder(), &spool{}
	a.spools = append(a.spools, s)
	list := a.listZip
	if is7z(d) {
		list = a.list7z
	}
	if err := list(d, s, root); err != nil {
		return nil, err
	}
	return &volume.Node{List: root.list}, nil
}

// admit counts a file against the limits by the size that it declares, past which it is never read.
func (a *Set) admit(size uint64) error {
	if a.files++; a.files > MaxFiles {
		return fmt.Errorf("the archive has more than the limit of %d files", MaxFiles)
	}
	if size > MaxUnpacked-a.declared {
		return fmt.Errorf("the archive unpacks to more than the limit of %d GB", MaxUnpacked>>30)
	}
	a.declared += size
	return nil
}

type folder struct {
	nodes   []*volume.Node
	folders map[string]*folder
}

func newFolder() *folder { return &folder{folders: map[string]*folder{}} }

func (f *folder) list() ([]*volume.Node, error) { return f.nodes, nil }

// add puts a file, or for nil a folder, at a path in UTF-8. A path that climbs out of the archive is left out.
func (f *folder) add(path string, data span.Data, costly bool) {
	const deepest = 64
	names := strings.FieldsFunc(path, func(r rune) bool { return r == '/' || r == '\\' })
	names = slices.DeleteFunc(names, func(name string) bool { return name == "." })
	if slices.Contains(names, "..") || len(names) > deepest {
		return
	}
	for i, name := range names {
		node := &volume.Node{Name: filename.FromHost(name, 0), Costly: costly}
		if i == len(names)-1 && data != nil {
			node.File.Data = data
			f.nodes = append(f.nodes, node)
			return
		}
		key := filename.Fold(node.Name)
		if f.folders[key] == nil {
			f.folders[key] = newFolder()
			node.List = f.folders[key].list
			f.nodes = append(f.nodes, node)
		}
		f = f.folders[key]
	}
}
