package projector

import (
	"io/fs"

	"github.com/projectionist/projectionist/internal/charset"
	"github.com/projectionist/projectionist/projector/internal/filename"
	"github.com/projectionist/projectionist/projector/internal/volume"
	"github.com/projectionist/projectionist/projector/vfs"
)

// side is one file system of a disc. A hybrid has one for each platform.
type side struct {
	*volume.Volume
	platform vfs.Platform // 0 if either could read it
}

// source is what a path turned out to hold.
type source struct {
	name  string // of the folder, image or archive
	sides []side
	file  vfs.Path // the movie or projector, if the path named one
	more  []source // further images in the same folder or archive
}

func (s source) sideFor(platform vfs.Platform) *volume.Volume {
	for _, side := range s.sides {
		if side.platform == platform || side.platform == 0 && platform == vfs.Windows {
			return side.Volume
		}
	}
	return s.sides[0].Volume
}

func (s source) otherDiscs(chosen candidate) []*volume.Volume {
	var discs []*volume.Volume
	for _, more := range s.more {
		discs = append(discs, more.sideFor(chosen.platform))
	}
	return discs
}

// openIn opens what the names lead to in a host folder.
func (t *Title) openIn(v *volume.Volume, names []string) (source, error) {
	entry, path := v.Root, vfs.Disc
	for _, name := range names {
		folder := entry
		if entry = folder.Child(filename.FromHost(name, charset.Windows1252)); entry == nil {
			if _, err := folder.Children(); err != nil {
				return source{}, err
			}
			return source{}, fs.ErrNotExist
		}
		path = path.Join(entry.Name)
	}
	if entry.IsFolder() {
		return source{name: v.Label, sides: []side{{Volume: v}}}, nil
	}
	return source{name: v.Label, sides: []side{{Volume: v}}, file: path}, nil
}
