// Package library remembers the titles that have been played. Each has a file on its own shelf,
// so that one broken file costs one title, and two players at once lose nothing.
package library

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/projectionist/projectionist/cmd/player/internal/home"
	"github.com/projectionist/projectionist/internal/typed"
)

const maxBytes = 1 << 20

// Place is where a title is.
type Place struct {
	Paths []string // the title, then its other discs
	Start string   // see projector.Options
	Demo  bool
}

// Entry is a title in the library.
type Entry struct {
	Shelf home.Shelf
	Name  string
	Place
	Played time.Duration
	Last   time.Time
}

// Moved reports whether the title is no longer where it was.
func (e Entry) Moved() bool {
	return slices.ContainsFunc(e.Paths, func(path string) bool { _, err := os.Stat(path); return err != nil })
}

// Resumable reports whether the title left a state at its last exit.
func (e Entry) Resumable() bool {
	_, err := os.Stat(e.Shelf.State(home.Resume))
	return err == nil
}

// List gives the titles, the latest first, and what is wrong with the files of those that it leaves out.
func List(h home.Home) (entries []Entry, problems []error) {
	folders, err := os.ReadDir(h.Titles())
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, []error{typed.Named(h.Titles(), err)}
	}
	for _, folder := range folders {
		e := Entry{Shelf: h.Shelf(folder.Name())}
		data, err := typed.ReadFile(e.Shelf.Entry(), maxBytes)
		if errors.Is(err, fs.ErrNotExist) || !folder.IsDir() {
			continue
		} else if err == nil {
			err = typed.Named(e.Shelf.Entry(), e.parse(data))
		}
		if err != nil {
			problems = append(problems, err)
		} else {
			entries = append(entries, e)
		}
	}
	slices.SortStableFunc(entries, func(a, b Entry) int { return b.Last.Compare(a.Last) })
	return entries, problems
}

// Note puts a title into the library, or brings its entry up to date, and adds Played to its time.
// A broken file stays as it is.
func Note(e Entry) error {
	return home.Update(e.Shelf.Entry(), maxBytes, func(data []byte) ([]byte, error) {
		var old Entry
		if len(data) > 0 {
			if err := old.parse(data); err != nil {
				return nil, err
			}
		}
		e.Played += old.Played
		return e.bytes(), nil
	})
}

// Forget takes a title out of the library. Its saved games, states and settings stay.
func Forget(shelf home.Shelf) error { return typed.Named(shelf.Entry(), os.Remove(shelf.Entry())) }

func (e Entry) bytes() []byte {
	quote := func(s string) string { return strings.ReplaceAll(strconv.Quote(s), "#", `\x23`) }
	out := fmt.Appendf(nil, "version 1\nname %s\n", quote(e.Name))
	for _, path := range e.Paths {
		out = fmt.Appendf(out, "path %s\n", quote(path))
	}
	if e.Demo {
		out = append(out, "demo\n"...)
	}
	return fmt.Appendf(out, "start %s\nplayed %s\nlast %s\n", quote(e.Start), e.Played.Round(time.Second), e.Last.UTC().Format(time.RFC3339))
}

func (e *Entry) parse(data []byte) error {
	for number, line := range typed.Lines(data) {
		name := strings.Fields(line)[0]
		if err := e.set(strings.ToLower(name), strings.TrimSpace(line[len(name):])); err != nil {
			return fmt.Errorf("line %d: %w", number, err)
		}
	}
	if len(e.Paths) == 0 && !e.Demo {
		return errors.New("it has no path")
	}
	return nil
}

func (e *Entry) set(name, value string) (err error) {
	if strings.HasPrefix(value, `"`) {
		if value, err = strconv.Unquote(value); err != nil {
			return errors.New("its quotes are not right")
		}
	}
	switch name {
	case "version":
		if value != "1" {
			err = fmt.Errorf("this player reads version 1 of the format, not %.20q", value)
		}
	case "name":
		e.Name = value
	case "path":
		e.Paths = append(e.Paths, value)
	case "start":
		e.Start = value
	case "demo":
		e.Demo = true
	case "played":
		e.Played, err = time.ParseDuration(strings.ToLower(value))
	case "last":
		e.Last, err = time.Parse(time.RFC3339, strings.ToUpper(value))
	default:
		err = fmt.Errorf("%.40q is no line of a library file", name)
	}
	return err
}
