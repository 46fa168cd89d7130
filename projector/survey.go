package projector

import (
	"errors"
	"slices"

	"github.com/projectionist/projectionist/projector/internal/filename"
	"github.com/projectionist/projectionist/projector/internal/volume"
	"github.com/projectionist/projectionist/projector/vfs"
)

// candidate is a file that could start a title.
type candidate struct {
	disc        *volume.Volume
	path        vfs.Path
	movie       string // the one inside a projector that was asked for
	isProjector bool
	platform    vfs.Platform
	size        int64
}

// findings is what a volume holds of Director's.
type findings struct {
	found []candidate
	// refusal is the most telling reason why some file cannot be played.
	refusal error
	weight  int
}

// filter says by its name and type alone whether a file is worth a look.
type filter func(*volume.Entry) bool

// everyFile leaves out only the media that make up the bulk of a disc.
func everyFile(e *volume.Entry) bool {
	if programs(e) || slices.Contains([]string{"MV93", "M!93", "VWMD", "VWPR", "VWSC", "MV95", "M!95"}, e.Type()) {
		return true
	}
	return !slices.Contains([]string{
		".aif", ".wav", ".snd", ".mid", ".mov", ".avi", ".mpg", ".pct", ".pic", ".bmp", ".dib", ".gif", ".jpg", ".png", ".tif",
		".txt", ".ini", ".inf", ".htm", ".pdf", ".doc", ".wri", ".hlp", ".dll", ".drv", ".ttf", ".fon", ".ico",
	}, filename.Extension(e.Name))
}

// programs passes what may be a projector. A Mac program out of its disc shows no sign of it.
func programs(e *volume.Entry) bool {
	extension := filename.Extension(e.Name)
	return extension == ".exe" || e.Type() == "APPL" || e.Type() == "" && (extension == "" || extension == ".bin" || extension == ".hqx")
}

func openEntry(path vfs.Path, e *volume.Entry) vfs.File {
	f := e.Open()
	return vfs.File{Path: path, Data: f.Data, Resource: f.Resource, FinderInfo: vfs.FinderInfo{Type: f.Type, Creator: f.Creator}}
}

func survey(disc *volume.Volume, depth int, wanted filter) findings {
	var all findings
	disc.Root.Walk(depth, func(names []string, e *volume.Entry) {
		if !wanted(e) {
			return
		}
		f := openEntry(vfs.Disc.Join(names...), e)
		c, err := identify(f)
		if err == nil {
			all.found = append(all.found, candidate{
				disc: disc, path: f.Path, isProjector: c.isProjector, platform: c.platform, size: f.Data.Size() + f.Resource.Size(),
			})
		} else if weight := refusalWeight(f, err); weight > all.weight {
			all.refusal, all.weight = inFile(f.Path.String(), err), weight
		}
	})
	return all
}

func refusalWeight(f vfs.File, err error) int {
	switch {
	case errors.Is(err, ErrNotDirector):
		return 0
	case errors.Is(err, ErrTooNew):
		return 5
	case errors.Is(err, errStuffIt):
		return 3
	case errors.Is(err, errInstaller):
		return 2
	case errors.Is(err, errLostFork):
		if filename.Extension(f.Path.Name()) != "" || f.Path.Name()[0] == '.' {
			return 0
		}
		return 1
	}
	return 4
}
