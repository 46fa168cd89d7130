package projector

import (
	"errors"
	"slices"
	"strings"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/projector/internal/filename"
	"github.com/projectionist/projectionist/projector/vfs"
	"github.com/projectionist/projectionist/score"
)

func movieExtensions() []string { return []string{".dir", ".dxr", ".mmm", ""} }

func movieSearch(from vfs.Path, paths []vfs.Path) vfs.Search {
	return vfs.Search{From: from, Paths: paths, Extensions: movieExtensions(), Anywhere: true}
}

// FindMovie gives the path of the movie that Lingo means by a name: one in the running
// projector, or else a file, searched for from the current movie's folder and "the searchPath".
func (t *Title) FindMovie(name string, from vfs.Path, searchPaths ...vfs.Path) (vfs.Path, error) {
	search := movieSearch(from, searchPaths)
	bundled, ok := t.program.findBundled(name)
	if !ok {
		return t.Files.Find(name, search)
	}
	// A stub may go to a movie of its own name in another folder.
	if meant, err := t.Files.Resolve(name, t.program.Path.Folder()); err == nil && meant.Folder() != t.program.Path.Folder() {
		search.Anywhere = false
		if found, err := t.Files.Find(name, search); err == nil && found.Folder() == meant.Folder() {
			return found, nil
		}
	}
	return bundled, nil
}

// recentMovies is how many movies stay loaded, so that going back to one costs nothing.
const recentMovies = 8

type loaded struct {
	disc  int
	movie *Movie
}

// Load reads the movie at a path that FindMovie, Movies, a Program or a Movie gave.
// The path of a projector gives its first movie.
func (t *Title) Load(p vfs.Path) (*Movie, error) {
	f, disc, err := t.openOnAnyDisc(p)
	inside := ""
	if err != nil {
		var outerErr error
		if f, disc, outerErr = t.openOnAnyDisc(p.Folder()); outerErr != nil {
			return nil, err
		}
		inside = p.Name()
	}
	if i := slices.IndexFunc(t.recent, func(l loaded) bool { return l.disc == disc && l.movie.Path == p }); i >= 0 && !f.Saved {
		hit := t.recent[i]
		t.recent = append(slices.Delete(t.recent, i, i+1), hit)
		return hit.movie, nil
	}
	m, err := readMovie(f, inside)
	if err != nil {
		return nil, inFile(p.String(), err)
	}
	if !f.Saved {
		t.recent = append(t.recent[max(0, len(t.recent)+1-recentMovies):], loaded{disc, m})
	}
	return m, nil
}

// openOnAnyDisc lets a state find a movie that played on after its disc was changed.
func (t *Title) openOnAnyDisc(p vfs.Path) (vfs.File, int, error) {
	inserted := t.Files.Inserted()
	f, err := t.Files.Open(p)
	if err == nil {
		return f, inserted, nil
	}
	defer t.Files.Insert(inserted) //nolint:errcheck // it was in the drive before
	for disc := 0; t.Files.Insert(disc) == nil; disc++ {
		if f, err := t.Files.Open(p); err == nil {
			return f, disc, nil
		}
	}
	return f, 0, err
}

func readMovie(f vfs.File, inside string) (*Movie, error) {
	c, err := identify(f)
	if err != nil {
		return nil, err
	}
	path, i := f.Path, 0
	if c.isProjector {
		names := c.names(f.Path.Name())
		if inside != "" {
			i = slices.IndexFunc(names, func(name string) bool { return filename.Fold(name) == filename.Fold(inside) })
		}
		if i < 0 || c.movies[i].read == nil {
			return nil, errors.New("the projector does not hold that movie")
		}
		path = path.Join(names[i])
	} else if inside != "" {
		return nil, vfs.ErrNoFolder
	}
	m, err := c.movies[i].read()
	if err != nil {
		return nil, err
	}
	m.Name, m.Path, m.Folder = path.Name(), path, f.Path.Folder()
	return m, nil
}

func sharedCastNames(version score.Version) []string {
	if version.Old() {
		return []string{"Shared Cast", "SHARDCST.MMM", "Shared Cast.MMM"}
	}
	return []string{"Shared.Dir", "Shared.Dxr"}
}

func isSharedCast(name string) bool {
	return slices.Contains([]string{"shared cast", "shardcst"}, movieKey(name)) ||
		slices.Contains([]string{"shared.dir", "shared.dxr"}, filename.Fold(name))
}

// SharedCast loads the shared cast that goes with a movie: the running projector's,
// or the one in the movie's folder. Having none is normal, and gives nil.
func (t *Title) SharedCast(m *Movie) (*Movie, error) {
	if isSharedCast(m.Name) {
		return nil, nil
	}
	// Director 4 plays the movies of Director 3 with its own shared cast, once that is converted.
	names := sharedCastNames(m.Version)
	if m.Version.Old() && !t.Version.Old() {
		names = append(names, sharedCastNames(t.Version)...)
	}
	var bundled, beside []vfs.Path
	for _, name := range names {
		if p, ok := t.program.findBundled(name); ok {
			bundled = append(bundled, p)
		}
		if entry, err := t.Files.Stat(m.Folder.Join(name)); err == nil && !entry.IsFolder {
			beside = append(beside, entry.Path)
		}
	}
	// A folder of movies away from the projector has its own.
	found := slices.Concat(beside, bundled)
	if len(bundled) > 0 && m.Folder == t.program.Path.Folder() {
		found = bundled
	}
	if len(found) == 0 {
		return nil, nil
	}
	return t.Load(found[0])
}

// OpenLinked opens the file of a linked member of a movie. Where a title for two platforms
// has only the other's kind of file, it finds that: INTRO.AVI for Intro.mov.
// For a member that is a linked movie, give the file's Path to Load.
func (t *Title) OpenLinked(m *Movie, member *cast.Member, searchPaths ...vfs.Path) (vfs.File, error) {
	name := member.File
	if folder := member.Folder; folder != "" && !strings.ContainsAny(name, ":") {
		switch {
		case strings.HasSuffix(folder, ":") && len(folder) != len("C:"), strings.HasSuffix(folder, `\`):
			name = folder + name
		case strings.Contains(folder, `\`) || len(folder) == len("C:"):
			name = folder + `\` + name
		default:
			name = folder + ":" + name
		}
	}
	return t.OpenMedia(name, member.Type, m.Folder, searchPaths...)
}

// OpenMedia opens a sound, film, picture or movie that Lingo names, searched for like a linked member of that type.
func (t *Title) OpenMedia(name string, kind cast.Type, from vfs.Path, searchPaths ...vfs.Path) (vfs.File, error) {
	search := movieSearch(from, searchPaths)
	switch kind {
	case cast.TypeSound:
		search.Extensions = []string{".aif", ".wav", ".aiff", ".aifc", ".snd", ""}
	case cast.TypeDigitalVideo:
		search.Extensions = []string{".mov", ".avi", ".qt", ".moov", ""}
	case cast.TypeBitmap, cast.TypePicture:
		search.Extensions = []string{".pct", ".pic", ".pict", ".bmp", ".dib", ""}
	default:
	}
	p, err := t.Files.Find(name, search)
	if err != nil {
		return vfs.File{}, err
	}
	return t.Files.Open(p)
}
