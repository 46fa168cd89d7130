package home

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"time"

	"github.com/projectionist/projectionist/internal/typed"
	"github.com/projectionist/projectionist/internal/whole"
)

// Write makes or replaces a file whole, with the folders that lead to it.
func Write(name string, data []byte) error {
	if err := os.MkdirAll(filepath.Dir(name), 0o755); err != nil {
		return typed.Named(name, err)
	}
	return whole.WriteFile(name, data)
}

// WriteNew writes a file whose name is the date and time, and gives that name. It replaces none.
func WriteNew(folder, extension string, data []byte) (string, error) {
	if err := os.MkdirAll(folder, 0o755); err != nil {
		return "", typed.Named(folder, err)
	}
	unlock, err := lock(filepath.Join(folder, ".lock"))
	if err != nil {
		return "", typed.Named(folder, err)
	}
	defer unlock()
	stamp := filepath.Join(folder, time.Now().Format("2006-01-02_15.04.05"))
	for name, n := stamp+extension, 2; ; name, n = fmt.Sprintf("%s_%d%s", stamp, n, extension), n+1 {
		if _, err := os.Lstat(name); err != nil {
			return name, whole.WriteFile(name, data)
		}
	}
}

// Update replaces a file by what change makes of it, while no other player does. A missing file is empty.
func Update(name string, limit int64, change func([]byte) ([]byte, error)) error {
	if err := os.MkdirAll(filepath.Dir(name), 0o755); err != nil {
		return typed.Named(name, err)
	}
	unlock, err := lock(name + ".lock")
	if err != nil {
		return typed.Named(name, err)
	}
	defer unlock()
	data, err := typed.ReadFile(name, limit)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	if data, err = change(data); err != nil {
		return typed.Named(name, err)
	}
	return whole.WriteFile(name, data)
}

// lock makes a folder, which only one process can. One that has stood for long was left by a crash.
func lock(name string) (unlock func(), err error) {
	const stale = 3 * time.Second
	for {
		if err := os.Mkdir(name, 0o755); err == nil {
			return func() { _ = os.Remove(name) }, nil // if it stays, it goes stale
		} else if !errors.Is(err, fs.ErrExist) {
			return nil, err
		}
		if info, err := os.Lstat(name); err == nil && time.Since(info.ModTime()).Abs() > stale {
			if err := os.Remove(name); err != nil && !errors.Is(err, fs.ErrNotExist) {
				return nil, err
			}
		}
		time.Sleep(5 * time.Millisecond)
	}
}
