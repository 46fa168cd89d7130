package projector

import (
	"cmp"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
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
// The whole file system is the disc, unless the name is of an image or archive.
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
	if err == nil {
		err = t.begin(src, options)
	}
	err = inFile(path, err)
	for i := 0; err == nil && i < len(options.MoreDiscs); i++ {
		var more source
		if more, err = t.openHost(options.MoreDiscs[i]); err == nil {
			t.discs = append(t.discs, more.sideFor(t.Platform))
		}
		err = inFile(options.MoreDiscs[i], err)
	}
	if err != nil {
		_ = t.Close() // nothing was written
		return nil, err
	}
	t.Files = vfs.New(t.Platform, t.discs[0], t.discs[1:]...)
	return t, nil
}

func (t *Title) openHost(path string) (source, error) {
	full, err := filepath.Abs(path)
	if err != nil {
		return source{}, err
	}
	// The person named the link, so it is followed, unlike those inside a title.
	if real, err := filepath.EvalSymlinks(full); err == nil {
		full = real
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

func (t *Title) begin(src source, options Options) error {
	chosen, err := src.choose(options)
	if err != nil {
		return err
	}
	t.discs, t.whole = append([]*volume.Volume{chosen.disc}, src.otherDiscs(chosen)...), src.file == ""
	t.Files = vfs.New(cmp.Or(options.Platform, chosen.platform, vfs.Mac), chosen.disc)
	if err := t.start(chosen); err != nil {
		if t.whole {
			return inFile(chosen.path.String(), err)
		}
		return err
	}
	t.Version = t.Start.Version
	t.Platform = cmp.Or(options.Platform, t.program.platform, chosen.platform, t.Start.Platform)
	t.Name = charset.Printable(displayName(chosen, src))
	return nil
}

func (t *Title) start(chosen candidate) (err error) {
	if t.program, err = t.readProgram(chosen.path); err != nil {
		return err
	}
	t.first = t.program
	first := t.program.Movies[0]
	if chosen.movie != "" {
		first, _ = t.program.findBundled(chosen.movie)
		t.program.Movies = []vfs.Path{first}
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
