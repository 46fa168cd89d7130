package vfs

import (
	"strings"

	"github.com/projectionist/projectionist/projector/internal/filename"
)

// Path names a file or folder of the emulated machine, whatever its platform:
// a volume's letter, then each name in UTF-8 after a colon. It is plain data, fit for a state.
// A title sees what Machine.Spell makes of it.
type Path string

// The top folders of the two volumes.
const (
	HardDisk Path = "C"
	Disc     Path = "D"
)

// Join adds names to a folder's path.
func (p Path) Join(names ...string) Path {
	for _, name := range names {
		p += Path(":" + filename.Clean(name))
	}
	return p
}

// Volume is the top folder that the path lies under.
func (p Path) Volume() Path {
	volume, _, _ := strings.Cut(string(p), ":")
	return Path(volume)
}

// Names gives the names below the volume.
func (p Path) Names() []string { return strings.Split(string(p), ":")[1:] }

// Name is the last name, or empty for a top folder.
func (p Path) Name() string { return strings.TrimPrefix(string(p[len(p.Folder()):]), ":") }

// Folder is the folder that holds the path. A top folder holds itself.
func (p Path) Folder() Path {
	if colon := strings.LastIndexByte(string(p), ':'); colon >= 0 {
		return p[:colon]
	}
	return p
}

// String gives the names with slashes between, for messages and --start.
func (p Path) String() string {
	if p.Volume() == HardDisk {
		return "C:/" + strings.Join(p.Names(), "/")
	}
	return strings.Join(p.Names(), "/")
}

// key is the same for all spellings of a path.
func (p Path) key() string {
	key := string(p.Volume())
	for _, name := range p.Names() {
		key += ":" + filename.Fold(name)
	}
	return key
}

// The limits of a path that a title makes.
const (
	maxDepth = 32
	maxName  = 200
)

func (p Path) valid() bool {
	names := p.Names()
	for _, name := range names {
		if strings.Trim(name, ". ") == "" || len(escape(name)) > maxName {
			return false
		}
	}
	return (p.Volume() == HardDisk || p.Volume() == Disc) && len(names) <= maxDepth
}
