package projector

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/projectionist/projectionist/internal/charset"
	"github.com/projectionist/projectionist/projector/internal/filename"
	"github.com/projectionist/projectionist/projector/internal/host"
	"github.com/projectionist/projectionist/projector/internal/volume"
	"github.com/projectionist/projectionist/projector/vfs"
)

// Options steer the opening of a title. The zero value lets the title decide.
type Options struct {
	// Start names the projector or movie to start, by as much of the end of its path as tells it apart.
	Start string
	// Platform is the machine to emulate, and the side of a hybrid disc.
	Platform vfs.Platform
	// MoreDiscs are host paths of the title's other discs.
	MoreDiscs []string
}

// Open opens a movie, a projector, a folder, a disc image or an archive.
// A movie or projector has its folder for its disc. An error is one line that names the path.
func Open(path string, options Options) (*Title, error) {
	t := &Title{}
	src, err := t.openHost(path)
	return t.finish(path, src, options, err)
}

// OpenFS is like Open for a name in a file system; "." is the whole of it.
// A movie or projector has the whole file system for its disc.
func OpenFS(fsys fs.FS, name string, options Options) (*Title, error) {
	t := &Title{}
	tree := host.New(fsys)
	t.closers = append(t.closers, tree)
	var names []string
	if name != "." && name != "" {
		names = strings.Split(name, "/")
	}
	src, err := t.openIn(volume.New("", tree.Root()), names)
	return t.finish(name, src, options, err)
}

func (t *Title) finish(path string, src source, options Options, err error) (*Title, error) {
	var o opened
	if err == nil {
		o, err = t.enter(src, options, 0)
	}
	err = inFile(path, err)
	for i := 0; err == nil && i < len(options.MoreDiscs); i++ {
		if src, err = t.openHost(options.MoreDiscs[i]); err == nil && src.file != "" {
			err = errors.New("it is not a folder, a disc image or an archive")
		} else if err == nil {
			o.more = append(o.more, t.innermost(src))
		}
		err = inFile(options.MoreDiscs[i], err)
	}
	if err == nil {
		err = inFile(path, t.begin(o, options.Platform))
	}
	if err != nil {
		_ = t.Close() // nothing was written
		return nil, err
	}
	return t, nil
}

func (t *Title) openHost(path string) (source, error) {
	full, err := filepath.Abs(path)
	if err != nil {
		return source{}, err
	}
	// The person named the link, so it is followed, unlike those inside a title.
	if target, err := filepath.EvalSymlinks(full); err == nil {
		full = target
	}
	folder, names := full, []string(nil)
	info, statErr := os.Stat(full)
	switch {
	case statErr == nil && !info.IsDir() && !info.Mode().IsRegular():
		return source{}, errors.New("it is neither a file nor a folder")
	case statErr != nil || !info.IsDir():
		folder, names = filepath.Dir(full), []string{filepath.Base(full)}
	}
	tree, err := host.Open(folder)
	if err != nil {
		return source{}, cmp.Or(statErr, err)
	}
	t.closers = append(t.closers, tree)
	label := filename.FromHost(strings.Trim(filepath.Base(folder), `/\`), charset.Windows1252)
	src, err := t.openIn(volume.New(label, tree.Root()), names)
	if errors.Is(err, fs.ErrNotExist) { // a file whose fork alone is there was found
		err = cmp.Or(statErr, err)
	}
	return src, err
}

func (t *Title) begin(o opened, platform vfs.Platform) error {
	t.whole = o.file == ""
	t.Files = vfs.New(cmp.Or(platform, vfs.Mac), o.start.disc) // until the start tells the platform
	if err := t.start(o.start); err != nil {
		if o.start.path != o.file {
			return inFile(o.start.path.String(), err)
		}
		return err
	}
	t.Name, t.Version = charset.Printable(displayName(o.start, o.source)), t.Start.Version
	t.Platform = cmp.Or(platform, t.program.platform, t.Start.Platform)
	// Copies of a CD often lack the empty sectors at its end.
	const padding = 152 * 2048
	if lacking := o.start.disc.Lacking; lacking > padding {
		t.Warnings = append(t.Warnings, inFile(o.name, fmt.Errorf("the disc image is cut short by %d bytes", lacking)))
	}
	side := t.Platform
	if len(o.sides) > 1 {
		if side = vfs.Windows; o.start.disc == o.sides[1] {
			side = vfs.Mac
		}
	}
	t.discs = []*volume.Volume{o.start.disc}
	for _, more := range o.more {
		t.discs = append(t.discs, more.sidesFor(side)[0])
	}
	t.Files = vfs.New(t.Platform, t.discs[0], t.discs[1:]...)
	return nil
}

func (t *Title) start(chosen candidate) (err error) {
	if t.program, err = t.readProgram(chosen.path); err != nil {
		return err
	}
	t.first = t.program
	first := t.program.Movies[0]
	if chosen.movie != "" {
		first = chosen.path.Join(chosen.movie)
		t.program.Movies = t.program.Movies[max(0, slices.Index(t.program.Movies, first)):]
	}
	t.Start, err = t.Load(first)
	if named := (*fileError)(nil); first == t.program.Path && errors.As(err, &named) {
		return named.cause // the caller names this file
	}
	return err
}

// displayName prefers the name of the disc or folder where the program's own says nothing.
func displayName(chosen candidate, src source) string {
	name := chosen.path.Name()
	if extension := filename.Extension(name); extension == ".exe" || extension == ".bin" || movieKey(name) != filename.Fold(name) {
		name = filename.Stem(name)
	}
	if isStartName(name) || isInstallerName(name) {
		return cmp.Or(src.name, chosen.disc.Label, name)
	}
	return name
}
