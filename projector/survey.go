package projector

import (
	"bytes"
	"errors"
	"slices"

	"github.com/projectionist/projectionist/projector/internal/filename"
	"github.com/projectionist/projectionist/projector/internal/span"
	"github.com/projectionist/projectionist/projector/internal/volume"
	"github.com/projectionist/projectionist/projector/vfs"
)

// candidate is a file that could start a title.
type candidate struct {
	disc *volume.Volume
	path vfs.Path
	*content
	stored vfs.Path // as a person sees it on the host
	movie  string   // the one inside a projector that was asked for
}

// findings is what a volume holds of Director's.
type findings struct {
	found []candidate
	// refusal is the most telling reason why some file cannot be played.
	refusal error
	weight  int
	damage  error // of the volume itself
}

// filter says at little cost whether a file is worth a look.
type filter func(*volume.Entry) bool

// notMedia leaves out what makes up the bulk of a disc.
func notMedia(e *volume.Entry) bool {
	switch e.Type() {
	case "APPL", "MV93", "M!93", "VWMD", "VWPR", "VWSC":
		return true
	case "MooV", "AIFF", "AIFC", "PICT", "sfil":
		return false
	}
	switch filename.Extension(e.Name) {
	case ".aif", ".wav", ".snd", ".mid", ".mov", ".avi", ".mpg", ".pct", ".pic", ".bmp", ".dib", ".gif", ".jpg", ".png", ".tif",
		".txt", ".ini", ".inf", ".htm", ".pdf", ".doc", ".wri", ".hlp", ".dll", ".drv", ".ttf", ".fon", ".ico":
		return false
	}
	return true
}

// everyFile passes all that could be Director's, at the cost of one small read.
func everyFile(e *volume.Entry) bool {
	if !notMedia(e) {
		return false
	}
	head := span.Peek(e.Stored(), 0, 4)
	if e.HasFork() || filename.Extension(e.StoredName()) == ".hqx" {
		return true
	}
	wrapped := len(head) == 4 && head[0] == 0 && (head[1] >= 1 && head[1] <= 63 || head[2] != 0)
	return wrapped || len(head) == 0 && span.Len(e.Stored()) > 0 || // identify tells why it cannot be read
		slices.ContainsFunc([]string{"RIFX", "XFIR", "RIFF", "MZ", "PJ9", "39JP", "59JP", "(Thi"}, func(mark string) bool {
			return bytes.HasPrefix(head, []byte(mark))
		})
}

// programs passes what may be a projector. Off its disc, a Mac program has no sign of being one.
func programs(e *volume.Entry) bool {
	extension := filename.Extension(e.Name)
	untyped := e.Type() == "" && (extension == "" || extension == ".bin" || extension == ".hqx" || e.HasFork())
	return (extension == ".exe" || e.Type() == "APPL" || untyped) && everyFile(e)
}

// usualMovies passes what is named or typed as movies are, which spares opening thousands of data files.
func usualMovies(e *volume.Entry) bool {
	typed := e.Type() != "" && e.Type() != "TEXT" // which is what mastering programs give any file of a PC
	return (typed || e.HasFork() || slices.Contains(movieExtensions(), filename.Extension(e.Name))) && everyFile(e)
}

func openEntry(path vfs.Path, e *volume.Entry) vfs.File {
	f := e.Open()
	return vfs.File{Path: path, Data: f.Data, Resource: f.Resource, FinderInfo: vfs.FinderInfo{Type: f.Type, Creator: f.Creator}}
}

func survey(disc *volume.Volume, depth int, wanted filter) findings {
	var all findings
	all.damage = disc.Root.Walk(depth, func(names []string, e *volume.Entry) {
		if !wanted(e) {
			return
		}
		f := openEntry(vfs.Disc.Join(names...), e)
		c, err := identify(f)
		if err == nil {
			all.found = append(all.found, candidate{disc: disc, path: f.Path, content: c, stored: f.Path.Folder().Join(e.StoredName())})
		} else if weight := refusalWeight(f, err); weight > all.weight {
			all.refusal, all.weight = inFile(f.Path.String(), err), weight
		}
	})
	return all
}

const damagedWeight = 4

// refusalWeight ranks the reasons by how much they tell about a title.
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
	return damagedWeight
}
