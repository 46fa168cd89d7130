package authoring

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/projectionist/projectionist/internal/typed"
	"github.com/projectionist/projectionist/internal/whole"
)

// listed is a line of the title sheet: a movie's folder or a linked file, and its place in the built title.
type listed struct {
	from, place string
}

// built is a movie's file, and the side file for its resources if it has any.
type built struct{ data, side []byte }

// Build makes the folder of a movie into the file out. The folder of a title becomes the folder out, unless out is
// named like a movie: then it is the title's movie of that name, or else its first. It gives the number of movies.
// What is wrong with the folder comes as Mistakes, and then nothing is written.
func Build(dir, out string, options Options) (int, error) {
	root, err := os.OpenRoot(dir)
	if err != nil {
		return 0, typed.Named(dir, err)
	}
	defer root.Close() //nolint:errcheck // only read
	in := input{root.FS(), dir, ".", &Mistakes{}, options.Warn}
	if in.has(movieFile) {
		return 1, buildFile(in, out)
	}
	if !in.has(titleFile) {
		return 0, fmt.Errorf("%s: it has neither %s nor %s; \"player extract\" makes such folders", dir, movieFile, titleFile)
	}
	movies, linked := readTitle(in)
	if len(*in.mistakes) > 0 {
		return 0, *in.mistakes
	}
	if !slices.Contains([]string{".dir", ".dxr"}, strings.ToLower(filepath.Ext(out))) {
		return len(movies), buildTitle(in, movies, linked, out, options.Force)
	}
	i := max(0, slices.IndexFunc(movies, func(m listed) bool { return stemOf(m.place) == stemOf(filepath.ToSlash(out)) }))
	if len(movies) > 1 || len(linked) > 0 {
		in.warnf(titleFile, 0, "only the movie %s is built; name a folder with -o for the whole title", movies[i].from)
	}
	return 1, buildFile(in.sub(movies[i].from), out)
}

func stemOf(name string) string { return fold(strings.TrimSuffix(path.Base(name), path.Ext(name))) }

func readTitle(in input) (movies, linked []listed) {
	places := taken{}
	in.sheet(titleFile, "title", func(l line) (err error) {
		var item listed
		switch first, words := l.words[0], l.words[1:]; {
		case first.is("movie"):
			err = parse(words, []setting{fileName("folder", &item.from)}, []setting{fileName("file", &item.place)})
			if item.place == "" {
				item.place = item.from + ".DIR"
			}
			if movies = append(movies, item); err == nil && !in.sub(item.from).has(movieFile) {
				err = fmt.Errorf("there is no %s", path.Join(item.from, movieFile))
			}
		case first.is("linked"):
			if err = parse(words, []setting{fileName("file", &item.place)}, nil); err == nil {
				item.from, err = in.regular(path.Join(linkedFolder, item.place), math.MaxInt64)
				linked, err = append(linked, item), about(item.from, err)
			}
		default:
			return fmt.Errorf("a line starts with movie or linked, not %s", shorten(first.key+first.text))
		}
		if err == nil && places.claim(item.place) != item.place {
			err = fmt.Errorf("two files are called %s", item.place)
		}
		return err
	})
	if len(movies) == 0 && len(*in.mistakes) == 0 {
		in.check(titleFile, 0, errors.New("it lists no movie"))
	}
	return movies, linked
}

func buildFile(in input, out string) error {
	movie := buildMovie(in)
	if len(*in.mistakes) > 0 {
		return *in.mistakes
	}
	f, err := whole.Create(out)
	if err != nil {
		return err
	}
	defer f.Abort()
	if _, err := f.Write(movie.data); err != nil {
		return typed.Named(out, err)
	}
	if movie.side != nil {
		if err := whole.WriteFile(filepath.FromSlash(sideFile(filepath.ToSlash(out))), movie.side); err != nil {
			return err
		}
	}
	return f.Commit()
}

func buildTitle(in input, movies, linked []listed, dir string, force bool) error {
	out, err := newOutput(dir, force)
	if err != nil {
		return err
	}
	for _, item := range movies {
		movie := buildMovie(in.sub(item.from))
		if len(*in.mistakes) > 0 {
			out.err = *in.mistakes
		}
		if out.put(item.place, movie.data); movie.side != nil {
			out.put(sideFile(item.place), movie.side)
		}
	}
	for _, item := range linked {
		out.stream(item.place, func(w io.Writer) error {
			f, err := in.files.Open(item.from)
			if err != nil {
				return about(in.place(item.from, 0), err)
			}
			defer f.Close() //nolint:errcheck // only read
			_, err = io.Copy(w, f)
			return err
		})
	}
	return out.finish()
}

func cause(err error) error {
	if failed := (*fs.PathError)(nil); errors.As(err, &failed) {
		return failed.Err
	}
	return err
}
