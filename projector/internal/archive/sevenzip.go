package archive

import (
	"errors"
	"fmt"
	"io/fs"

	"github.com/bodgit/sevenzip"

	"github.com/projectionist/projectionist/projector/internal/span"
)

func is7z(d span.Data) bool { return span.Has(d, 0, "7z\xBC\xAF\x27\x1C") }

func (a *Set) list7z(d span.Data, s *spool, root *folder) error {
	var r *sevenzip.Reader
	err := guarded(func() (err error) {
		if err = check7z(d); err == nil {
			r, err = sevenzip.NewReader(d, d.Size())
		}
		return err
	})
	if isEncrypted(err) {
		return ErrEncrypted
	}
	if err != nil {
		return fmt.Errorf("the archive is damaged or cut short: %w", err)
	}
	var first *packed
	lastOfStream := map[int]*packed{}
	for _, f := range r.File {
		if err := a.admit(f.UncompressedSize); err != nil {
			return err
		}
		file := &packed{spool: s, size: int64(f.UncompressedSize), crc: f.CRC32, open: f.Open}
		if file.size > 0 {
			file.before, lastOfStream[f.Stream] = lastOfStream[f.Stream], file
			if first == nil {
				first = file
			}
		}
		if f.Mode().IsDir() {
			root.add(f.Name, nil, true)
		} else if f.Mode()&fs.ModeType == 0 {
			root.add(f.Name, file, true)
		}
	}
	// Where only the contents are encrypted, reading is the one way to tell.
	if first != nil {
		if _, err := first.ReadAt(make([]byte, 1), 0); isEncrypted(err) {
			return ErrEncrypted
		}
	}
	return nil
}

func isEncrypted(err error) bool {
	var failure *sevenzip.ReadError
	return errors.Is(err, ErrEncrypted) || errors.As(err, &failure) && failure.Encrypted
}

// guarded turns a library's panic on damaged input into an error.
func guarded(f func() error) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("%v", cause)
		}
	}()
	return f()
}
