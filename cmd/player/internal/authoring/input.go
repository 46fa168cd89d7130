package authoring

import (
	"errors"
	"fmt"
	"io/fs"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/internal/charset"
	"github.com/projectionist/projectionist/internal/typed"
)

const (
	largestText  = 64 << 20
	largestMedia = cast.MaxMediaSize
	mostMistakes = 50
)

// Mistakes is what is wrong with a folder. Each names its file, and its line if it has one.
type Mistakes []error

func (m Mistakes) Error() string { return errors.Join(m...).Error() }

// input is a folder that is being built.
type input struct {
	files    fs.FS
	shown    string // what messages call the top of files
	dir      string
	mistakes *Mistakes
	warn     func(string)
}

func (in input) sub(dir string) input {
	in.dir = path.Join(in.dir, dir)
	return in
}

func (in input) place(name string, line int) string {
	if name = filepath.Join(in.shown, in.dir, name); line > 0 {
		return fmt.Sprintf("%s:%d", name, line)
	}
	return name
}

// check notes a mistake, and reports whether there was none. Line 0 is the whole file.
func (in input) check(name string, line int, err error) bool {
	switch count := len(*in.mistakes); {
	case err == nil:
	case count < mostMistakes:
		*in.mistakes = append(*in.mistakes, typed.Named(in.place(name, line), err))
	case count == mostMistakes:
		*in.mistakes = append(*in.mistakes, errors.New("there are more mistakes"))
	}
	return err == nil
}

func (in input) hopeless() bool { return len(*in.mistakes) > mostMistakes }

func (in input) warnf(name string, line int, format string, args ...any) {
	in.warn(in.place(name, line) + ": " + fmt.Sprintf(format, args...))
}

// find gives the path of a file whose name may have changed its case on the way here.
func (in input) find(name string) (string, fs.FileInfo, error) {
	name = path.Join(in.dir, name)
	info, err := fs.Stat(in.files, name)
	if !errors.Is(err, fs.ErrNotExist) {
		return name, info, err
	}
	found := "."
	for part := range strings.SplitSeq(name, "/") {
		entries, _ := fs.ReadDir(in.files, found) // Stat tells the cause
		if i := slices.IndexFunc(entries, func(e fs.DirEntry) bool { return fold(e.Name()) == fold(part) }); i >= 0 {
			part = entries[i].Name()
		}
		found = path.Join(found, part)
	}
	info, err = fs.Stat(in.files, found)
	return found, info, err
}

func (in input) has(name string) bool {
	_, _, err := in.find(name)
	return !errors.Is(err, fs.ErrNotExist)
}

// regular is like find, but refuses what could not be read to an end.
func (in input) regular(name string, limit int64) (string, error) {
	found, info, err := in.find(name)
	switch {
	case err != nil:
	case !info.Mode().IsRegular():
		err = errors.New("it is not a plain file")
	case info.Size() > limit:
		err = fmt.Errorf("it is larger than the limit of %d MB", limit>>20)
	}
	return found, err
}

func (in input) read(name string, limit int64) ([]byte, error) {
	found, err := in.regular(name, limit)
	if err != nil {
		return nil, err
	}
	return fs.ReadFile(in.files, found)
}

// text reads a file as UTF-8 with LF line ends.
func (in input) text(name string) (string, error) {
	data, err := in.read(name, largestText)
	text := typed.Text(data)
	if strings.Contains(text, "\x00") {
		return "", errors.New("it is not text, or is UTF-16 without a byte-order mark; save it as UTF-8")
	}
	if !utf8.ValidString(text) {
		in.warnf(name, 0, "it is not UTF-8, and was read as Windows-1252")
		text = charset.Windows1252.Decode(text)
	}
	return text, err
}

// stored reads a file that showFile wrote. Characters that the movie cannot hold are noted as mistakes.
func (in input) stored(name string, a alphabet) (string, error) {
	text, err := in.text(name)
	lines := strings.Split(strings.TrimSuffix(text, "\n"), "\n")
	for i := range lines {
		var lacking error
		lines[i], lacking = a.store(lines[i])
		in.check(name, i+1, lacking)
	}
	return strings.Join(lines, "\r"), err
}

// sheet reads a file of some kind, and hands over each line after the one with the version.
// It reports whether the file was of that kind.
func (in input) sheet(name, kind string, read func(line) error) (headed bool) {
	text, err := in.text(name)
	if !in.check(name, 0, err) {
		return false
	}
	for number, text := range typed.Lines([]byte(text)) {
		words, err := split(text)
		switch {
		case !headed:
			if !in.check(name, number, checkHead(words, kind)) {
				return false
			}
			headed = true
		case in.hopeless():
			return true
		case in.check(name, number, err):
			in.check(name, number, read(line{number, words}))
		}
	}
	if !headed {
		in.check(name, 1, checkHead(nil, kind))
	}
	return headed
}

func checkHead(words []word, kind string) error {
	switch {
	case len(words) != 3 || !words[0].is("projectionist") || !words[1].is(kind):
		return fmt.Errorf("the first line must be \"projectionist %s %d\"", kind, formatVersion)
	case !words[2].is(fmt.Sprint(formatVersion)):
		return fmt.Errorf("this player reads version %d of the format, not %s", formatVersion, shorten(words[2].text))
	}
	return nil
}
