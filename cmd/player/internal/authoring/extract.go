package authoring

import (
	"fmt"
	"io"
	"iter"
	"path"
	"slices"
	"strings"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/projector"
	"github.com/projectionist/projectionist/projector/vfs"
	"github.com/projectionist/projectionist/projector/write"
	"github.com/projectionist/projectionist/score"
)

// unpacking is a title on its way into a folder.
type unpacking struct {
	Options
	title   *projector.Title
	out     *output
	index   *sheet
	folders taken // of the movies
	places  taken // in the title that Build will make
	linked  map[vfs.Path]bool
}

// Extract writes every movie of a title into a folder of its own below dir, and gives their number.
// With an error, dir is as it was.
func Extract(title *projector.Title, dir string, options Options) (int, error) {
	out, err := newOutput(dir, options.Force)
	if err != nil {
		return 0, err
	}
	u := &unpacking{options, title, out, newSheet("title"), taken{titleFile: true, linkedFolder: true}, taken{}, map[vfs.Path]bool{}}
	count := 0
	for m := range options.movies(title) {
		if out.err != nil {
			break
		}
		u.movie(m)
		count++
	}
	out.put(titleFile, u.index.bytes())
	return count, out.finish()
}

// movies loads the movies of a title one by one, and warns of their damage.
func (o Options) movies(title *projector.Title) iter.Seq[*projector.Movie] {
	paths := []vfs.Path{title.Start.Path}
	if !o.Only {
		paths = title.Movies()
	}
	return func(yield func(*projector.Movie) bool) {
		for _, p := range paths {
			m, err := title.Load(p)
			if err != nil {
				o.Warn(fmt.Sprintf("left out: %v", err))
				continue
			}
			for _, damage := range m.Damage {
				o.Warn(fmt.Sprintf("%s: %v", m.Name, damage))
			}
			if !yield(m) {
				return
			}
		}
	}
}

// place gives the path in a built title for a file of the original.
func (u *unpacking) place(folder vfs.Path, name string) string {
	var names []string
	for _, name := range append(folder.Names(), name) {
		names = append(names, safeName(name))
	}
	return u.places.claim(path.Join(names...))
}

// builtName is what a movie is called once it is of Director 4.
func builtName(m *projector.Movie) string {
	extension := path.Ext(m.Name)
	switch {
	case !m.Version.Old():
	case isSharedCast(m):
		return "SHARED.DIR"
	case strings.EqualFold(extension, ".mmm"):
		return strings.TrimSuffix(m.Name, extension) + ".DIR"
	}
	return m.Name
}

func (u *unpacking) movie(m *projector.Movie) {
	stem := m.Name
	if extension := path.Ext(stem); slices.Contains([]string{".dir", ".dxr", ".mmm"}, strings.ToLower(extension)) {
		stem = strings.TrimSuffix(stem, extension)
	}
	x := &extraction{terms: newTerms(), unpacking: u, source: m, folder: u.folders.claim(safeName(stem))}
	u.index.add("movie", quote(x.folder), "file="+quote(u.place(m.Folder, builtName(m))))
	if x.shared, _ = u.title.SharedCast(m); x.shared == nil { // a damaged one is reported in its own turn
		x.shared = m
	}
	x.run()
}

// link copies the file of a linked member. A linked movie is extracted like any other.
func (x *extraction) link(m *cast.Member) {
	if !m.Linked || m.Type == cast.TypeMovie {
		return
	}
	file, err := x.title.OpenLinked(x.source, m)
	if err != nil {
		x.warnf("member %d: its file %s: %v", m.Number, x.show(m.File), err)
		return
	}
	if x.linked[file.Path] {
		return
	}
	x.linked[file.Path] = true
	place := x.place(file.Path.Folder(), file.Path.Name())
	x.index.add("linked", quote(place))
	x.out.stream(path.Join(linkedFolder, place), func(w io.Writer) error {
		if _, err := io.Copy(w, io.NewSectionReader(file.Data, 0, file.Data.Size())); err != nil {
			return fmt.Errorf("copying %s: %w", file.Path, err)
		}
		return nil
	})
	if file.Resource.Size() > 0 { // a Mac's films and sounds may have all that matters there
		fork, err := cast.ReadMedia(file.Resource)
		if err == nil {
			fork, err = write.File{Type: file.Type, Creator: file.Creator, Resource: fork}.AppleDouble()
		}
		if err != nil {
			x.warnf("%s: its resource fork is left out: %v", file.Path, err)
			return
		}
		x.index.add("linked", quote(sideFile(place)))
		x.out.put(path.Join(linkedFolder, sideFile(place)), fork)
	}
}

// sideFile names the AppleDouble file that holds another's resource fork.
func sideFile(name string) string { return path.Join(path.Dir(name), "._"+path.Base(name)) }

// extraction is one movie on its way into its folder.
type extraction struct {
	*terms
	*unpacking
	source, shared *projector.Movie
	folder         string
	scriptBase     score.ScriptNum // added to the numbers of an old movie's score scripts
}

func (x *extraction) put(name string, data []byte) { x.out.put(path.Join(x.folder, name), data) }

func (x *extraction) warnf(format string, args ...any) {
	x.Warn(x.source.Name + ": " + fmt.Sprintf(format, args...))
}

func (x *extraction) run() {
	m := write.From(x.source)
	x.alphabet, x.fonts, x.usual = alphabetOf(m.Platform, x.Japanese), m.Fonts, m.Palette
	if x.outdated = m.OutdatedLingo; m.Version.Old() {
		x.convertScripts(m)
	}
	for _, member := range m.Members {
		x.learn(member)
	}
	x.put(movieFile, x.formatMovie(m))
	x.put(scoreFile, x.formatScore(x.frames(m.Score), m.Labels))
	s := newSheet("cast")
	for _, member := range m.Members {
		x.member(s, member)
		x.link(member)
	}
	x.put(castFile, s.bytes())
}
