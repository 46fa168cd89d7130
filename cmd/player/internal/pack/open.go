package pack

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"testing/fstest"

	"github.com/projectionist/projectionist/internal/charset"
	"github.com/projectionist/projectionist/internal/typed"
	"github.com/projectionist/projectionist/projector"
)

// labelOf gives a file's label and its length.
func labelOf(path string) (label, int64, error) {
	info, err := os.Stat(path)
	if err != nil || !info.Mode().IsRegular() { // a pipe would block
		return label{}, 0, ErrNotPacked
	}
	file, err := os.Open(path)
	if err != nil {
		return label{}, info.Size(), ErrNotPacked
	}
	defer file.Close() //nolint:errcheck // it was only read
	l, err := readLabel(file, info.Size())
	return l, info.Size(), err
}

// Is reports whether a file holds a title, even a damaged one.
func Is(path string) bool {
	_, _, err := labelOf(path)
	return !errors.Is(err, ErrNotPacked)
}

// Open opens the title in a packed file. Options that are set go before those that it was packed with.
func Open(path string, options projector.Options) (*projector.Title, error) {
	l, size, err := labelOf(path)
	if err != nil {
		return nil, typed.Named(path, err)
	}
	options.Start, options.Platform = cmp.Or(options.Start, l.start), cmp.Or(options.Platform, l.platform)
	title, err := projector.OpenFS(payload{path, l.player, size - l.player}, payloadName, options)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	if options.Start == l.start {
		title.Name = cmp.Or(charset.Printable(l.name), title.Name)
	}
	return title, nil
}

const payloadName = "title.zip"

// payload is a file system whose one file is the zip.
type payload struct {
	path         string
	offset, size int64
}

func (p payload) Open(name string) (fs.File, error) {
	if name != payloadName {
		return fstest.MapFS{payloadName: {}}.Open(name)
	}
	file, err := os.Open(p.path)
	if err != nil {
		return nil, err
	}
	return section{io.NewSectionReader(file, p.offset, p.size), file}, nil
}

type section struct {
	*io.SectionReader
	file *os.File
}

func (s section) Close() error { return s.file.Close() }

func (s section) Stat() (fs.FileInfo, error) {
	info, err := s.file.Stat()
	return resized{info, s.Size()}, err
}

type resized struct {
	fs.FileInfo
	size int64
}

func (r resized) Size() int64 { return r.size }
