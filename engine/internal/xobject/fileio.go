package xobject

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"strings"

	"github.com/projectionist/projectionist/engine/internal/dialog"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/lingo"
	"github.com/projectionist/projectionist/projector/vfs"
)

// FileIO's errors that are not the file system's.
const (
	errNotOpen     = -38
	errEndOfFile   = -39
	errNotWritable = -61
)

// maxFile bounds a file that FileIO opens, since it holds the whole of it.
const maxFile = 32 << 20

// File is a file that FileIO has open.
type File struct {
	Path     vfs.Path
	Data     []byte
	Position int
	Status   int
	Writable bool
	Replaces bool // the first write drops the old contents
	Dirty    bool // Data has yet to be written back
}

func fileIO() *class {
	return &class{name: "FileIO", methods: []method{
		{"ISS", "mNew", newFile},
		{"X", "mDispose", onFile(func(c call, f *File) lingo.Value { f.Flush(c.w); return lingo.Value{} })},
		{"S", "mFileName", onFile(fileName)},
		{"S", "mNativeFileName", onFile(fileName)},
		{"II", "mWriteChar", onFile(func(c call, f *File) lingo.Value { return f.write(c.w, string([]byte{byte(c.Int(0))})) })},
		{"IS", "mWriteString", onFile(func(c call, f *File) lingo.Value { return f.write(c.w, c.Text(0)) })},
		{"I", "mReadChar", onFile(readChar)},
		{"S", "mReadWord", onFile(func(_ call, f *File) lingo.Value { return f.token(" \r\n", " \r\n") })},
		{"S", "mReadLine", onFile(func(_ call, f *File) lingo.Value { return f.token("", "\r") })},
		{"S", "mReadFile", onFile(func(_ call, f *File) lingo.Value { return f.token("", "") })},
		{"SSS", "mReadToken", onFile(func(c call, f *File) lingo.Value { return f.token(c.Text(0), c.Text(1)) })},
		{"P", "mReadPICT", onFile(readPicture)},
		{"I", "mGetPosition", onFile(func(_ call, f *File) lingo.Value { return lingo.Int(f.Position) })},
		{"II", "mSetPosition", onFile(setPosition)},
		{"I", "mGetLength", onFile(func(_ call, f *File) lingo.Value { return lingo.Int(len(f.Data)) })},
		{"S", "mGetFinderInfo", onFile(finderInfo)},
		{"ISS", "mSetFinderInfo", onFile(setFinderInfo)},
		{"I", "mDelete", onFile(deleteFile)},
		{"I", "mStatus", fileStatus},
		{"SI", "mError", func(c call) lingo.Value { return lingo.String(errorText(c.Int(0))) }},
		{"II", "mSetOverrideDrive", nil}, // linked files are found on any drive
	}}
}

func onFile(run func(call, *File) lingo.Value) func(call) lingo.Value {
	return func(c call) lingo.Value {
		if c.self.File == nil {
			return lingo.Int(errNotOpen)
		}
		c.self.File.Status = 0
		return run(c, c.self.File)
	}
}

func newFile(c call) lingo.Value {
	mode, name := strings.ToLower(strings.TrimSpace(c.Text(0))), c.Text(1)
	mode, asks := strings.CutPrefix(mode, "?")
	if !slices.Contains([]string{"read", "write", "append"}, mode) {
		return lingo.Int(vfs.ErrBadName)
	}
	if asks {
		request := dialog.File{Save: mode == "write", Name: name, Wants: world.OpenFile, Mode: mode}
		if !request.Save {
			request.Filter = name
		}
		dialog.AskFile(c.w, request)
		return lingo.Value{}
	}
	files := c.w.Title.Files
	path, err := files.Resolve(name, c.w.Folder())
	if name == "" {
		err = vfs.ErrBadName
	}
	// The author's folders are not on this machine, but what lay in them is on the disc.
	if _, missing := files.Stat(path); err == nil && missing != nil && mode == "read" && path.Volume() == vfs.Disc {
		if found, err := files.Find(name, vfs.Search{From: c.w.Folder(), Paths: c.w.SearchPaths()}); err == nil {
			path = found
		}
	}
	if err != nil {
		return lingo.Int(vfs.Code(err))
	}
	return openFile(c, mode, path)
}

func openFile(c call, mode string, path vfs.Path) lingo.Value {
	Flush(c.w)
	files, f := c.w.Title.Files, &File{Path: path, Writable: mode != "read", Replaces: mode == "write"}
	file, err := files.Open(path)
	switch {
	case err == nil && file.Data.Size() > maxFile:
		const outOfMemory = 1
		return lingo.Int(outOfMemory)
	case err == nil && f.Writable && files.Locked && path.Volume() == vfs.Disc:
		err = vfs.ErrLocked
	case err == nil:
		f.Path = file.Path
		f.Data, err = file.Bytes()
	case f.Writable && errors.Is(err, fs.ErrNotExist):
		err = files.WriteFile(path, nil)
	}
	if err != nil {
		return lingo.Int(vfs.Code(err))
	}
	if mode == "append" {
		f.Position = len(f.Data)
	}
	return c.instance(State{File: f})
}

func fileName(c call, f *File) lingo.Value { return lingo.String(c.w.Title.Files.Spell(f.Path)) }

func fileStatus(c call) lingo.Value {
	if c.self.File == nil {
		return lingo.Int(0)
	}
	return lingo.Int(c.self.File.Status)
}

func finderInfo(c call, f *File) lingo.Value {
	file, err := c.w.Title.Files.Open(f.Path)
	f.Status = vfs.Code(err)
	return lingo.String(cmp.Or(file.Type, "TEXT") + " " + cmp.Or(file.Creator, "????"))
}

func setFinderInfo(c call, f *File) lingo.Value {
	f.Flush(c.w)
	code := func(text string) string { return fmt.Sprintf("%-4s", text)[:4] }
	f.Status = vfs.Code(c.w.Title.Files.SetFinderInfo(f.Path, vfs.FinderInfo{Type: code(c.Text(0)), Creator: code(c.Text(1))}))
	return lingo.Int(f.Status)
}

func deleteFile(c call, f *File) lingo.Value {
	f.Dirty, c.self.File = false, nil
	return lingo.Int(vfs.Code(c.w.Title.Files.Remove(f.Path)))
}

func errorText(code int) string {
	return cmp.Or(map[int]string{
		0: "OK", 1: "Memory allocation failure", -33: "File directory full", -34: "Volume full", -35: "Volume not found",
		-36: "I/O Error", -37: "Bad file name", errNotOpen: "File not open", errEndOfFile: "End of file",
		-42: "Too many files open", -43: "File not found", -46: "Volume is locked", -56: "No such drive",
		errNotWritable: "File not open for writing", -65: "No disk in drive", -120: "Directory not found",
	}[code], "Unknown error")
}
