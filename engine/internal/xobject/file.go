package xobject

import (
	"strings"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/lingo"
	"github.com/projectionist/projectionist/projector/vfs"
)

func readChar(_ call, f *File) lingo.Value {
	if f.Position >= len(f.Data) {
		f.Status = errEndOfFile
		return lingo.Int(-1)
	}
	f.Position++
	return lingo.Int(f.Data[f.Position-1])
}

// token skips characters of one set and reads up to one of another, which it includes only if it skips none.
func (f *File) token(skip, stop string) lingo.Value {
	in := func(set string) bool { return strings.IndexByte(set, f.Data[f.Position]) >= 0 }
	for f.Position < len(f.Data) && in(skip) {
		f.Position++
	}
	start := f.Position
	for f.Position < len(f.Data) && !in(stop) {
		f.Position++
	}
	if start == len(f.Data) {
		f.Status = errEndOfFile
	} else if skip == "" && f.Position < len(f.Data) {
		f.Position++
	}
	return lingo.String(string(f.Data[start:f.Position]))
}

func readPicture(c call, f *File) lingo.Value {
	pixels, err := cast.DecodePicture(f.Data)
	if err != nil {
		c.w.Warnf("%s: %v", f.Path, err)
	}
	if pixels == nil {
		f.Status = int(vfs.ErrIO)
		return lingo.Value{}
	}
	f.Position = len(f.Data)
	return (&world.Picture{Pixels: pixels, RegPoint: pixels.Size.Div(2)}).Value()
}

func setPosition(c call, f *File) lingo.Value {
	if f.Position = max(0, c.Int(0)); f.Position > len(f.Data) {
		f.Position, f.Status = len(f.Data), errEndOfFile
	}
	return lingo.Int(f.Status)
}

func (f *File) write(w *world.World, text string) lingo.Value {
	switch {
	case !f.Writable:
		f.Status = errNotWritable
	case f.Position+len(text) > maxFile:
		f.Status = int(vfs.ErrDiskFull)
	default:
		if f.Replaces {
			f.Data, f.Replaces = f.Data[:f.Position], false
		}
		overwritten := copy(f.Data[f.Position:], text)
		f.Data = append(f.Data, text[overwritten:]...)
		f.Position += len(text)
		if !f.Dirty {
			f.Dirty, w.Unflushed = true, append(w.Unflushed, f)
		}
	}
	return lingo.Int(f.Status)
}

// Flush implements world.Flusher.
func (f *File) Flush(w *world.World) {
	if !f.Dirty {
		return
	}
	f.Dirty = false
	if err := w.Title.Files.WriteFile(f.Path, f.Data); err != nil {
		f.Status = vfs.Code(err)
		w.Warnf("%s was not saved: %v", f.Path, err)
	}
}

// Flush writes back the files that have been written to and not closed. It is done whenever no handler
// is under way, so a file is on the host whole or as it was, and none is lost for want of mDispose.
func Flush(w *world.World) {
	for _, f := range w.Unflushed {
		f.Flush(w)
	}
	w.Unflushed = nil
}
