package vfs

import (
	"slices"
	"strings"

	"github.com/projectionist/projectionist/projector/internal/filename"
	"github.com/projectionist/projectionist/projector/internal/volume"
)

// Search says where and how Find looks.
type Search struct {
	From  Path   // the current movie's folder
	Paths []Path // Lingo's "the searchPath"
	// Extensions, each with its dot, are tried after the name as it stands:
	// added to it, then in place of its own. An empty one tries the bare name.
	Extensions []string
	// Anywhere finally takes the nearest file of that name on the whole disc,
	// as a person would have when Director asked where it was.
	Anywhere bool
}

// Find looks for a file that a title names by a path of its author's machine.
//
// After the path as it stands, it tries ever shorter tails of it under the folder
// From, that folder's parents and the search paths; then all that again with 8.3 names.
func (m *Machine) Find(name string, search Search) (Path, error) {
	if len(name) > maxSpelling {
		return "", ErrBadName
	}
	if search.From == "" {
		search.From = Disc
	}
	spellings := slices.DeleteFunc(m.spellings(name), func(s spelling) bool { return len(s.names) == 0 })
	for _, short := range []bool{false, true} {
		f := finder{m, search, short}
		for _, s := range spellings {
			if at, ok := f.near(s); ok {
				return at.path, nil
			}
		}
	}
	if search.Anywhere {
		if p, ok := m.anywhere(spellings, search.Extensions); ok {
			return p, nil
		}
	}
	return "", fail(filename.Decode(name, m.charset()), ErrNotFound)
}

type finder struct {
	*Machine
	Search
	short bool
}

func (f finder) near(s spelling) (place, bool) {
	literal := f.literal(s, f.From)
	if at, ok := f.under(f.top(literal.Volume()), literal.Names()); ok {
		return at, true
	}
	names := slices.DeleteFunc(slices.Clone(s.names), func(name string) bool { return name == ".." })
	if s.volume != "" && !s.drive {
		names = slices.Insert(names, 0, s.volume) // a copy of a disc is often a folder of its name
	}
	folders := f.folders()
	// The longest tail comes first, or B:Intro would find the Intro beside the movie.
	for names = names[max(0, len(names)-maxDepth):]; len(names) > 0; names = names[1:] {
		for _, folder := range folders {
			if at, ok := f.under(folder, names); ok {
				return at, true
			}
		}
	}
	return place{}, false
}

func (f finder) folders() []place {
	paths := []Path{f.From}
	for p := f.From; p != p.Folder(); p = p.Folder() {
		paths = append(paths, p.Folder())
	}
	paths = append(paths, f.Paths...)
	if f.From.Volume() != Disc {
		paths = append(paths, Disc)
	}
	places := make([]place, len(paths))
	for i, p := range paths {
		places[i] = f.at(p)
	}
	return places
}

func (f finder) under(folder place, names []string) (place, bool) {
	if len(names) == 0 {
		return place{}, false
	}
	for _, name := range names[:len(names)-1] {
		if folder = f.step(folder, name); !folder.isFolder() {
			return place{}, false
		}
	}
	for _, name := range variants(names[len(names)-1], f.Extensions) {
		if at := f.step(folder, name); at.isFile() {
			return at, true
		}
	}
	return place{}, false
}

// step matches a long name with a short one, never two long ones that shorten alike.
func (f finder) step(folder place, name string) place {
	at := f.child(folder, name)
	if at.exists() || !f.short || folder.entry == nil {
		return at
	}
	if filename.IsShort(name) {
		if long := folder.entry.ChildShortened(name); long != nil {
			return f.child(folder, long.Name)
		}
		return at
	}
	for _, short := range filename.Short(name) {
		if at := f.child(folder, short); at.exists() {
			return at
		}
	}
	return at
}

func variants(name string, extensions []string) []string {
	names := []string{name}
	stem, own := filename.Split(name)
	for _, extension := range extensions {
		if extension != "" {
			names = append(names, name+extension)
		}
	}
	for _, extension := range extensions {
		if own != "" && !strings.EqualFold(own, extension) {
			names = append(names, stem+extension)
		}
	}
	return names
}

func (m *Machine) anywhere(spellings []spelling, extensions []string) (Path, bool) {
	for _, s := range spellings {
		for _, name := range variants(s.names[len(s.names)-1], extensions) {
			if names := m.discs[m.inserted].Locate(name); names != nil {
				return Disc.Join(names...), true
			}
		}
	}
	return "", false
}

// Walk visits every file of the disc in the drive, nearest the top first. It passes over damaged folders.
func (m *Machine) Walk(visit func(Path)) {
	_ = m.discs[m.inserted].Root.Walk(volume.MaxDepth, func(names []string, _ *volume.Entry) { visit(Disc.Join(names...)) })
}
