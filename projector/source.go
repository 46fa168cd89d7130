package projector

import (
	"cmp"
	"errors"
	"io/fs"
	"slices"
	"strings"

	"github.com/projectionist/projectionist/internal/charset"
	"github.com/projectionist/projectionist/projector/internal/archive"
	"github.com/projectionist/projectionist/projector/internal/cue"
	"github.com/projectionist/projectionist/projector/internal/filename"
	"github.com/projectionist/projectionist/projector/internal/hfs"
	"github.com/projectionist/projectionist/projector/internal/iso9660"
	"github.com/projectionist/projectionist/projector/internal/sector"
	"github.com/projectionist/projectionist/projector/internal/span"
	"github.com/projectionist/projectionist/projector/internal/volume"
	"github.com/projectionist/projectionist/projector/vfs"
)

// source is what a path turned out to hold.
type source struct {
	name string // of the folder, image or archive
	// sides is its file systems. A hybrid disc has that of Windows, then the Mac's.
	sides []*volume.Volume
	file  vfs.Path // the movie or projector, if the path named one
	image bool
}

// sidesFor gives the sides with a platform's own first.
func (s source) sidesFor(platform vfs.Platform) []*volume.Volume {
	sides := slices.Clone(s.sides)
	if platform == vfs.Mac {
		slices.Reverse(sides)
	}
	return sides
}

// openIn opens what the names lead to in a host folder.
func (t *Title) openIn(v *volume.Volume, names []string) (source, error) {
	folder, entry, path := v.Root, v.Root, vfs.Disc
	for _, name := range names {
		folder = entry
		if entry = folder.Child(filename.FromHost(name, charset.Windows1252)); entry == nil {
			_, err := folder.Children()
			return source{}, cmp.Or(err, fs.ErrNotExist)
		}
		path = path.Join(entry.Name)
	}
	if entry.IsFolder() {
		if entry != v.Root {
			v = volume.Sub(entry)
		}
		return source{name: v.Label, sides: []*volume.Volume{v}}, nil
	}
	if _, err := identify(openEntry(path, entry)); errors.Is(err, ErrNotDirector) {
		if src, err := t.openContainer(folder, entry); !errors.Is(err, errNoContainer) {
			return src, err
		}
	}
	return source{name: v.Label, sides: []*volume.Volume{v}, file: path}, nil
}

var errNoContainer = errors.New("it is neither a disc image nor an archive")

func containerName(file *volume.Entry) string {
	if dot := strings.LastIndexByte(file.Name, '.'); dot > 0 && isContainerName(file.Name) {
		return file.Name[:dot]
	}
	return file.Name
}

// openContainer opens a file of a folder as an archive, a CUE sheet or a disc image.
func (t *Title) openContainer(folder, file *volume.Entry) (src source, err error) {
	d, name := file.Open().Data, containerName(file)
	switch sheet := folder.Child(name + ".cue"); {
	case archive.Is(d):
		src, err = t.openArchive(d, name)
	case cue.Is(d):
		src, err = t.openSheet(folder, d, name)
	case sheet != nil && filename.Extension(file.Name) == ".bin" && cue.Is(sheet.Open().Data):
		if src, err = t.openSheet(folder, sheet.Open().Data, name); err == nil {
			break
		}
		fallthrough // the sheet only adds the audio tracks
	default:
		src, err = openImage(d)
	}
	src.name = cmp.Or(src.name, name)
	return src, err
}

// openArchive takes off the folders that only wrap the title.
func (t *Title) openArchive(d span.Data, name string) (source, error) {
	root, err := t.archives.Open(d)
	if err != nil {
		return source{}, err
	}
	v := volume.New(name, root)
	for {
		children, _ := v.Root.Children()
		if len(children) != 1 || !children[0].IsFolder() {
			return source{name: name, sides: []*volume.Volume{v}}, nil
		}
		v = volume.Sub(children[0])
	}
}

func openImage(d span.Data) (source, error) {
	if _, err := span.Read(d, 0, min(d.Size(), 1)); err != nil {
		return source{}, err
	}
	d = sector.Cook(d)
	src := source{image: true}
	var damage error
	add := func(v *volume.Volume, err error) {
		if damage = cmp.Or(damage, err); err == nil {
			src.sides = append(src.sides, v)
		}
	}
	if iso9660.Is(d) {
		add(iso9660.Open(d))
	}
	if part := hfs.Find(d); part != nil {
		add(hfs.Open(part))
	}
	if len(src.sides) == 0 {
		return src, cmp.Or(damage, errNoContainer)
	}
	return src, nil
}

func (t *Title) openSheet(folder *volume.Entry, text span.Data, name string) (source, error) {
	sheet, err := cue.Parse(text)
	if err != nil {
		return source{}, err
	}
	files := make([]span.Data, len(sheet.Files))
	for i, f := range sheet.Files {
		// Only the last name counts, so that a sheet reaches nothing outside its folder.
		names := filename.Readings(f.Name, charset.Windows1252)
		if len(files) == 1 { // the pair is often renamed without a look inside
			names = append(names, name+".bin", name+".img", name+".iso")
		}
		for _, name := range names {
			if e := folder.Child(name[strings.LastIndexAny(name, `/\`)+1:]); e != nil && files[i] == nil {
				files[i] = e.Stored()
			}
		}
	}
	disc, err := sheet.Lay(files)
	if err != nil {
		return source{}, err
	}
	src, err := openImage(disc.Data)
	if errors.Is(err, errNoContainer) {
		return src, errors.New("the data track of the CUE sheet has neither ISO 9660 nor HFS, or is cut short")
	}
	for _, side := range src.sides {
		side.Tracks = disc.Tracks
	}
	for _, err := range disc.Silent {
		t.Warnings = append(t.Warnings, inFile(name, err))
	}
	return src, err
}
