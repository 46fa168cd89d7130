package projector

import (
	"fmt"
	"slices"
	"strings"

	"github.com/projectionist/projectionist/internal/charset"
	"github.com/projectionist/projectionist/projector/internal/filename"
	"github.com/projectionist/projectionist/projector/vfs"
)

// PlayOptions is what the author chose in making a projector.
type PlayOptions struct {
	PlayEveryMovie      bool // go on to the next of the list after a movie's last frame
	Repeat              bool // and from the last to the first
	WaitForClick        bool // between movies, in Director 2 and 3 on the Mac
	ResizeStage         bool // to each movie, instead of keeping the first one's
	CenterStage         bool
	SwitchDepth         bool
	FullScreen          bool
	TitleBar            bool
	AnimateInBackground bool
}

// Program is what was started: a projector, or a movie on its own.
type Program struct {
	Path        vfs.Path // belongs in a state; Title.Launch takes it
	IsProjector bool
	// Movies is the play list, never empty. The first one starts.
	Movies []vfs.Path
	// Options of a movie on its own are as in Director: the stage fits each movie.
	Options PlayOptions
	// Resources is a Mac projector's fork, whose XObjects and sounds need no opening. A Windows one has only its tiles.
	Resources Resources

	platform vfs.Platform
	bundled  []vfs.Path
}

// Launch makes a projector or movie of the title the running Program, as Lingo's
// "open" does. Any other file gives an error and changes nothing.
func (t *Title) Launch(p vfs.Path) error {
	program, err := t.readProgram(p)
	if err != nil {
		return inFile(p.String(), err)
	}
	t.program = program
	return nil
}

// Program is what runs now.
func (t *Title) Program() *Program { return t.program }

func (t *Title) readProgram(p vfs.Path) (*Program, error) {
	f, _, err := t.openOnAnyDisc(p)
	if err != nil {
		return nil, vfs.ErrNotFound
	}
	c, err := identify(f)
	if err != nil {
		return nil, err
	}
	if !c.isProjector {
		return &Program{Path: f.Path, Movies: []vfs.Path{f.Path}, Options: PlayOptions{ResizeStage: true}}, nil
	}
	program := &Program{Path: f.Path, IsProjector: true, Options: c.options, Resources: c.resources, platform: c.platform}
	for i, name := range c.names(f.Path.Name()) {
		if c.movies[i].read != nil {
			program.bundled = append(program.bundled, f.Path.Join(name))
			// A shared cast is bundled like a movie, but is not one to play.
			if !isSharedCast(name) {
				program.Movies = append(program.Movies, f.Path.Join(name))
			}
			continue
		}
		found, err := t.Files.Find(c.movies[i].name, movieSearch(f.Path.Folder(), nil))
		if err != nil && i == 0 {
			return nil, fmt.Errorf("the movie that it starts is missing: %w", err)
		}
		if err != nil {
			found = f.Path.Folder().Join(name) // for Load to report when its turn comes
		}
		program.Movies = append(program.Movies, found)
	}
	if len(program.Movies) == 0 {
		program.Movies = program.bundled
	}
	return program, nil
}

// names gives each of a projector's movies a file name of its own.
func (c *content) names(projector string) []string {
	set := charset.MacRoman
	if c.platform == vfs.Windows {
		set = charset.Windows1252
	}
	names := make([]string, len(c.movies))
	taken := map[string]bool{}
	for i, movie := range c.movies {
		name := lastName(filename.Decode(movie.name, set))
		if filename.Fold(name) == "" {
			name = filename.Stem(projector)
		}
		for taken[filename.Fold(name)] {
			name = fmt.Sprintf("%s %d", name, i+1)
		}
		names[i], taken[filename.Fold(name)] = name, true
	}
	return names
}

func lastName(path string) string { return filename.Clean(path[strings.LastIndexAny(path, `:\`)+1:]) }

// movieKey is a movie's name without what may differ between a script and a disc.
func movieKey(name string) string {
	if slices.Contains(movieExtensions(), filename.Extension(name)) {
		name = filename.Stem(name)
	}
	return filename.Fold(name)
}

// findBundled finds one of the projector's own movies by the last name of a title's path.
func (p *Program) findBundled(path string) (vfs.Path, bool) {
	var keys []string
	for _, text := range filename.Readings(path, charset.MacRoman) {
		keys = append(keys, movieKey(lastName(text)))
	}
	if p.platform == vfs.Windows && !filename.IsShort(keys[0]) {
		for _, short := range filename.Short(keys[0]) {
			keys = append(keys, filename.Fold(short))
		}
	}
	for _, key := range keys {
		if i := slices.IndexFunc(p.bundled, func(b vfs.Path) bool { return movieKey(b.Name()) == key }); i >= 0 {
			return p.bundled[i], true
		}
	}
	return "", false
}

// LingoINI gives the source text of the LINGO.INI beside the running program,
// which Windows runs before the first movie. It is empty if there is none, and on a Mac.
func (t *Title) LingoINI() (string, error) {
	p := t.program.Path.Folder().Join("LINGO.INI")
	if entry, err := t.Files.Stat(p); err != nil || entry.IsFolder || t.Platform != vfs.Windows {
		return "", nil
	}
	f, err := t.Files.Open(p)
	if err != nil {
		return "", err
	}
	data, err := f.Bytes()
	text, _, _ := strings.Cut(strings.TrimPrefix(string(data), "\xEF\xBB\xBF"), "\x1A")
	return strings.NewReplacer("\r\n", "\r", "\n", "\r").Replace(text), err
}
