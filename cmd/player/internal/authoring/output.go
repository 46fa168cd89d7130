package authoring

import (
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"

	"github.com/projectionist/projectionist/internal/typed"
)

// output fills a folder. Files gather in a hidden folder inside it, and take their places only when all are written.
type output struct {
	dir     string
	root    *os.Root // refuses every way out, links too
	made    []string // the folders that were not there, innermost first
	staging string
	names   []string
	err     error
}

func newOutput(dir string, force bool) (*output, error) {
	entries, err := os.ReadDir(dir)
	switch {
	case err != nil && !errors.Is(err, fs.ErrNotExist):
		return nil, typed.Named(dir, err)
	case len(entries) > 0 && !force:
		return nil, fmt.Errorf("%s: the folder is not empty; name another, or add --force to write over its files", dir)
	}
	o := &output{dir: dir, staging: ".unfinished-" + rand.Text()}
	for missing := filepath.Clean(dir); missing != filepath.Dir(missing); missing = filepath.Dir(missing) {
		if _, err := os.Lstat(missing); !errors.Is(err, fs.ErrNotExist) {
			break
		}
		o.made = append(o.made, missing)
	}
	if err = os.MkdirAll(dir, 0o777); err == nil {
		o.root, err = os.OpenRoot(dir)
	}
	return o, typed.Named(dir, err)
}

// put writes a file. The first failure is kept for finish.
func (o *output) put(name string, data []byte) {
	o.stream(name, func(w io.Writer) error {
		_, err := w.Write(data)
		return err
	})
}

func (o *output) stream(name string, fill func(io.Writer) error) {
	if o.err != nil {
		return
	}
	staged := path.Join(o.staging, name)
	err := o.root.MkdirAll(path.Dir(staged), 0o777)
	var f *os.File
	if err == nil {
		f, err = o.root.OpenFile(staged, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	}
	if err == nil {
		err = fill(f)
		if closeErr := f.Close(); err == nil {
			err = closeErr
		}
	}
	o.names = append(o.names, name)
	o.fail(name, err)
}

func (o *output) fail(name string, err error) {
	if o.err == nil {
		o.err = typed.Named(filepath.Join(o.dir, name), err)
	}
}

// finish moves the files into place, unless something has failed.
func (o *output) finish() error {
	for _, name := range o.names { // whatever is in the way shows before anything is replaced
		if info, err := o.root.Lstat(name); err == nil && info.IsDir() {
			o.fail(name, errors.New("a folder has this name"))
		} else if o.err == nil {
			o.fail(name, o.root.MkdirAll(path.Dir(name), 0o777))
		}
	}
	for _, name := range o.names {
		if o.err == nil {
			o.fail(name, o.root.Rename(path.Join(o.staging, name), name))
		}
	}
	o.fail(o.staging, o.root.RemoveAll(o.staging))
	o.fail(".", o.root.Close())
	for _, dir := range o.made {
		if o.err != nil {
			_ = os.Remove(dir) // the failure that matters is already known
		}
	}
	return o.err
}
