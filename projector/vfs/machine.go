// Package vfs is the file system of the emulated machine: the title as a CD,
// beside a hard disk. All that a title writes, on either, goes to an Overlay.
//
// Names that come from a title or go to it are bytes in its character set.
// A Path and the names of entries are UTF-8. No result depends on the host's order of files.
package vfs

import (
	"cmp"
	"io"
	"slices"

	"github.com/projectionist/projectionist/projector/internal/filename"
	"github.com/projectionist/projectionist/projector/internal/span"
	"github.com/projectionist/projectionist/projector/internal/volume"
)

// Platform is a kind of machine, numbered as in a movie's settings. The zero value is neither.
type Platform uint8

// The platforms.
const (
	Mac     Platform = 1
	Windows Platform = 2
)

// String is "mac", "win" or empty.
func (p Platform) String() string {
	switch p {
	case Mac:
		return "mac"
	case Windows:
		return "win"
	}
	return ""
}

// Data is a fork or a part of one, read on demand. Any goroutine may read it until the title is closed.
type Data interface {
	io.ReaderAt
	Size() int64
}

// FinderInfo is a Mac file's two codes, empty where they are not known.
type FinderInfo struct{ Type, Creator string }

// File is a file out of whatever wrapped it. It needs no closing, and later writes do not change it.
type File struct {
	Path           Path
	Data, Resource Data // never nil
	FinderInfo
	Saved bool // it comes from the overlay
}

// Bytes reads the whole data fork, up to 128 MB.
func (f File) Bytes() ([]byte, error) {
	data, err := span.All(f.Data)
	return data, fail(f.Path.String(), err)
}

// Entry is a line of a folder's listing.
type Entry struct {
	Path     Path
	IsFolder bool
}

// Machine is the two volumes. One goroutine uses it at a time.
type Machine struct {
	// Locked makes writes to the disc fail, for a title that finds its CD that way.
	Locked bool

	platform Platform
	discs    []*volume.Volume
	inserted int
	overlay  *Overlay
}

// New makes a machine with an empty overlay in memory. Package projector calls it.
func New(platform Platform, first *volume.Volume, more ...*volume.Volume) *Machine {
	return &Machine{platform: platform, discs: append([]*volume.Volume{first}, more...), overlay: NewOverlay()}
}

// Overlay holds what the title has written.
func (m *Machine) Overlay() *Overlay { return m.overlay }

// SetOverlay replaces the overlay. The caller closes the old one.
func (m *Machine) SetOverlay(o *Overlay) { m.overlay = o }

// place is a path and what is there, in the overlay and on the disc.
type place struct {
	path  Path
	saved *item
	entry *volume.Entry
	given bool // a folder that every machine has
}

func (p place) exists() bool { return p.given || p.saved != nil || p.entry != nil }

func (p place) isFolder() bool {
	if p.saved != nil {
		return p.saved.isFolder
	}
	return p.given || p.entry != nil && p.entry.IsFolder()
}

func (p place) isFile() bool { return p.exists() && !p.isFolder() }

func (m *Machine) top(v Path) place {
	if v == Disc {
		return place{path: Disc, entry: m.discs[m.inserted].Root}
	}
	return place{path: v, given: v == HardDisk}
}

// child gives the path as it is stored, if anything is there.
func (m *Machine) child(folder place, name string) place {
	at := place{path: folder.path.Join(name)}
	if !folder.isFolder() {
		return at
	}
	if folder.entry != nil {
		if at.entry = folder.entry.Child(at.path.Name()); at.entry != nil {
			at.path = folder.path.Join(at.entry.Name)
		}
	}
	if folder.given {
		for _, given := range m.givenFolders() {
			if given.key() == at.path.key() {
				at.path, at.given = given, true
			}
		}
	}
	if len(m.overlay.items) > 0 {
		if at.saved = m.overlay.items[at.path.key()]; at.saved != nil && at.entry == nil && !at.given {
			at.path = folder.path.Join(at.saved.path.Name())
		}
	}
	return at
}

func (m *Machine) at(p Path) place {
	at := m.top(p.Volume())
	for _, name := range p.Names() {
		at = m.child(at, name)
	}
	return at
}

func (m *Machine) missing(p Path) error {
	if !m.at(p.Folder()).isFolder() {
		return fail(p.String(), ErrNoFolder)
	}
	return fail(p.String(), ErrNotFound)
}

// Stat tells what is at a path, in any case, and how its path is stored.
func (m *Machine) Stat(p Path) (Entry, error) {
	at := m.at(p)
	if !at.exists() {
		return Entry{}, m.missing(p)
	}
	return Entry{at.path, at.isFolder()}, nil
}

// Open gives a file, from the overlay if it is there.
func (m *Machine) Open(p Path) (File, error) {
	at := m.at(p)
	if !at.isFile() {
		return File{}, m.missing(p)
	}
	if at.saved != nil {
		data, err := m.overlay.read(at.saved)
		return File{at.path, span.Of(data), span.Of(nil), at.saved.info, true}, fail(p.String(), err)
	}
	f := at.entry.Open()
	return File{at.path, f.Data, f.Resource, FinderInfo{f.Type, f.Creator}, false}, nil
}

// List gives a folder's files and folders, those of the overlay among them, in order of name.
func (m *Machine) List(p Path) ([]Entry, error) {
	folder := m.at(p)
	if !folder.isFolder() {
		return nil, fail(p.String(), ErrNoFolder)
	}
	places, err := m.children(folder)
	entries := make([]Entry, len(places))
	for i, at := range places {
		entries[i] = Entry{at.path, at.isFolder()}
	}
	return entries, fail(p.String(), err)
}

func (m *Machine) children(folder place) ([]place, error) {
	var places []place
	var err error
	if folder.entry != nil {
		var entries []*volume.Entry
		entries, err = folder.entry.Children()
		for _, entry := range entries {
			places = append(places, m.child(folder, entry.Name))
		}
	}
	listed := len(places)
	for _, given := range m.givenFolders() {
		if given.Folder() == folder.path {
			places = append(places, m.child(folder, given.Name()))
		}
	}
	for _, saved := range m.overlay.inside(folder.path) {
		if at := m.child(folder, saved.path.Name()); at.entry == nil && !at.given {
			places = append(places, at)
		}
	}
	if len(places) > listed {
		slices.SortFunc(places, func(a, b place) int { return filename.Compare(a.path.Name(), b.path.Name()) })
	}
	return places, err
}

// SystemFolder is the hard disk's WINDOWS or System Folder.
func (m *Machine) SystemFolder() Path { return m.givenFolders()[0] }

// PreferencesFolder is where the platform's programs keep their settings.
func (m *Machine) PreferencesFolder() Path {
	if m.platform == Windows {
		return m.SystemFolder()
	}
	return m.givenFolders()[1]
}

func (m *Machine) givenFolders() []Path {
	if m.platform == Windows {
		return []Path{"C:WINDOWS", "C:WINDOWS:SYSTEM", "C:TEMP"}
	}
	return []Path{"C:System Folder", "C:System Folder:Preferences", "C:System Folder:Extensions"}
}

// Volumes gives the top folders, the hard disk first.
func (m *Machine) Volumes() []Path { return []Path{HardDisk, Disc} }

// Label is the name of the volume that a path lies on, in UTF-8.
func (m *Machine) Label(p Path) string {
	switch {
	case p.Volume() == Disc:
		return cmp.Or(m.discs[m.inserted].Label, "Untitled")
	case m.platform == Windows:
		return "MS-DOS_6"
	}
	return "Macintosh HD"
}
