package projector

import (
	"bytes"
	"errors"
	"slices"

	"github.com/projectionist/projectionist/projector/internal/filename"
	"github.com/projectionist/projectionist/projector/internal/riff"
	"github.com/projectionist/projectionist/projector/internal/rifx"
	"github.com/projectionist/projectionist/projector/internal/span"
	"github.com/projectionist/projectionist/projector/vfs"
)

// content is what a file holds: one movie, or a projector's.
type content struct {
	isProjector bool
	platform    vfs.Platform // 0 where only the movie's settings tell
	options     PlayOptions
	resources   Resources
	movies      []slot // never empty
}

// slot is a movie of a file, not yet read.
type slot struct {
	name string                 // as its projector gives it
	read func() (*Movie, error) // nil for a file that the projector only names
}

func oneMovie(read func() (*Movie, error)) *content { return &content{movies: []slot{{read: read}}} }

// identify goes by a file's bytes, never by its name, and reads little of it.
func identify(f vfs.File) (*content, error) {
	if _, err := span.Read(f.Data, 0, min(f.Data.Size(), 12)); err != nil {
		return nil, err
	}
	form, _, chunked := rifx.Form(f.Data, 0)
	switch {
	case chunked && (form == "MV93" || form == "MC95"):
		return oneMovie(func() (*Movie, error) { return readWithFork(f) }), nil
	case chunked && (form == "FGDM" || form == "FGDC"):
		return nil, tooNew("a Shockwave movie")
	case riff.Is(f.Data, 0):
		return oneMovie(func() (*Movie, error) { return readConverted(f.Data) }), nil
	case span.Has(f.Data, 0, "MZ"):
		return windowsProjector(f)
	}
	resources, damage := ReadResources(f)
	if c, err := macProjector(f, resources); c != nil || err != nil {
		return c, err
	}
	if bases := movieBases(resources); len(bases) > 0 {
		return oneMovie(func() (*Movie, error) {
			m, err := readForked(resources, bases[0], resourceFork(f).Size())
			if err == nil {
				m.damaged("the file", damage)
			}
			return m, err
		}), nil
	}
	if damage != nil && f.Data.Size() == 0 {
		return nil, damage
	}
	return nil, explain(f)
}

func readWithFork(f vfs.File) (*Movie, error) {
	m, err := readChunked(f.Data, 0, f.Data.Size())
	if err != nil {
		return nil, err
	}
	m.Resources, err = ReadResources(f)
	m.damaged("the file", err)
	return m, nil
}

// Causes that tell more about a folder than that it has no movie.
var (
	errStuffIt   = errors.New("it is a StuffIt archive, which the player cannot read; unpack it first with unar or The Unarchiver, which keep resource forks")
	errInstaller = errors.New("it is an installer, which the player cannot run; run it on an old or emulated machine, then open the folder that it made")
	errLostFork  = errors.New("it is empty; if it is a Mac file, its resource fork was lost in copying: " +
		"open the disc image or archive that it came from, or copy it as MacBinary")
)

// explain says what a file is that is not Director's.
func explain(f vfs.File) error {
	head := span.Peek(f.Data, 0, 16)
	starts := func(marks ...string) bool {
		return slices.ContainsFunc(marks, func(mark string) bool { return bytes.HasPrefix(head, []byte(mark)) })
	}
	switch {
	case starts("SIT!", "StuffIt", "SITD", "ST46", "ST50", "ST60", "ST65") || len(head) >= 14 && string(head[10:14]) == "rLau":
		return errStuffIt
	case starts("SVCT", "\x13\x5D\x65\x8C", "ISc(", "SZDD", "KWAJ", "MSCF") || f.Type == "APPL" && isInstallerName(f.Path.Name()):
		return errInstaller
	case len(head) == 0 && f.Resource.Size() == 0:
		return errLostFork
	case len(head) < 12 && starts("RIFX", "XFIR", "RIFF"):
		return errors.New("cut short: it ends inside its header")
	case starts("Rar!"):
		return foreign("it is a RAR archive; unpack it first")
	case starts("\x1F\x8B", "BZh", "\xFD7zXZ"):
		return foreign("it is compressed with gzip, bzip2 or xz; unpack it first")
	case starts("MComprHD", "ECM\x00") || span.Has(f.Data, f.Data.Size()-512, "koly"):
		return foreign("it is a compressed disc image; convert it to ISO or BIN/CUE first")
	case starts("RIFF"):
		return foreign("it is a sound, a film or another kind of RIFF file")
	case f.Type == "APPL":
		return foreign("it is some other Mac program")
	}
	return ErrNotDirector
}

func isInstallerName(name string) bool { return hasWord(name, "install", "setup", "instal") }

// hasWord reports whether a name holds any of the words, which are in lower case.
func hasWord(name string, words ...string) bool {
	folded := []byte(filename.Fold(name))
	return slices.ContainsFunc(words, func(word string) bool { return bytes.Contains(folded, []byte(word)) })
}
