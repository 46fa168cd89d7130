package vfs

import (
	"errors"
	"fmt"
	"io/fs"

	"github.com/projectionist/projectionist/internal/charset"
)

// Error is a failure of the emulated machine, numbered as FileIO and the Mac number it.
type Error int

// The errors.
const (
	ErrFolderFull Error = -33
	ErrDiskFull   Error = -34
	ErrNoVolume   Error = -35
	ErrIO         Error = -36
	ErrBadName    Error = -37
	ErrNotFound   Error = -43
	ErrLocked     Error = -46
	ErrNotEmpty   Error = -47
	ErrExists     Error = -48
	ErrNoDisk     Error = -65
	ErrNoFolder   Error = -120
)

func (e Error) Error() string {
	switch e {
	case ErrFolderFull:
		return "too many files"
	case ErrDiskFull:
		return "the disk is full"
	case ErrNoVolume:
		return "no such volume"
	case ErrBadName:
		return "bad file name"
	case ErrNotFound:
		return "file not found"
	case ErrLocked:
		return "the disc is read-only"
	case ErrNotEmpty:
		return "the folder is not empty"
	case ErrExists:
		return "the name is taken"
	case ErrNoDisk:
		return "no disk in the drive"
	case ErrNoFolder:
		return "folder not found"
	default:
		return "input or output failed"
	}
}

// Is makes a missing file or folder match fs.ErrNotExist.
func (e Error) Is(target error) bool {
	return target == fs.ErrNotExist && (e == ErrNotFound || e == ErrNoFolder)
}

// Code gives FileIO's number for any error: 0 for none, and ErrIO's for a failure of the host.
func Code(err error) int {
	code := ErrIO
	if err == nil {
		return 0
	}
	errors.As(err, &code)
	return int(code)
}

func fail(name string, err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("%s: %w", charset.Printable(name), err)
}
