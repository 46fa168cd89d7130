// Package whole writes files whole or not at all.
package whole

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/projectionist/projectionist/internal/typed"
)

// File is a file in the making, beside its place. Whatever has that name stays until Commit.
type File struct {
	*os.File
	name, target string
}

// Create begins a file. A device or pipe is written directly, and a link is followed.
func Create(name string) (*File, error) {
	target := name
	if resolved, err := filepath.EvalSymlinks(name); err == nil {
		target = resolved
	}
	mode := fs.FileMode(0o644)
	if info, err := os.Stat(name); err == nil && !info.Mode().IsRegular() {
		f, err := os.OpenFile(name, os.O_WRONLY, 0)
		return &File{File: f, name: name}, typed.Named(name, err)
	} else if err == nil {
		mode = info.Mode().Perm()
	}
	f, err := os.CreateTemp(filepath.Dir(target), ".part-*")
	if err != nil {
		return nil, typed.Named(name, err)
	}
	_ = f.Chmod(mode) // some file systems have no modes
	return &File{f, name, target}, nil
}

// Commit puts the file in its place.
func (f *File) Commit() error {
	if f.target == "" {
		return typed.Named(f.name, f.Close())
	}
	err := errors.Join(f.Sync(), f.Close())
	if err == nil {
		err = os.Rename(f.Name(), f.target)
	}
	if err != nil {
		f.Abort()
	}
	return typed.Named(f.name, err)
}

// Abort drops the file. After Commit it does nothing.
func (f *File) Abort() {
	if _ = f.Close(); f.target != "" {
		_ = os.Remove(f.Name())
	}
}

// WriteFile makes or replaces a file. An error names the file and the cause.
func WriteFile(name string, data []byte) error {
	f, err := Create(name)
	if err != nil {
		return err
	}
	if _, err := f.Write(data); err != nil {
		f.Abort()
		return typed.Named(name, err)
	}
	return f.Commit()
}
