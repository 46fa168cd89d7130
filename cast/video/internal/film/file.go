package film

import (
	"io"
	"sort"
)

// File is the bytes of a film.
type File struct {
	io.ReaderAt
	Size int64
}

// Peek reads up to n bytes at an offset: as many as are there.
func (f File) Peek(offset int64, n int64) []byte {
	if offset < 0 || offset >= f.Size || n <= 0 {
		return nil
	}
	data := make([]byte, min(n, f.Size-offset))
	got, _ := f.ReadAt(data, offset) // a short read shows when the bytes are parsed
	return data[:got]
}

// Extent is a run of bytes in a file.
type Extent struct{ Offset, Size int64 }

// Joined reads scattered extents of a file as one stream.
type Joined struct {
	File File
	Size int64

	parts []part
}

type part struct{ start, offset int64 } // in the stream, in the file

// Add appends as much of an extent as the file has, and reports whether that is all of it.
func (j *Joined) Add(e Extent) bool {
	size := min(e.Size, j.File.Size-e.Offset)
	if size > 0 {
		j.parts = append(j.parts, part{j.Size, e.Offset})
		j.Size += size
	}
	return size == e.Size || e.Size == 0
}

// ReadAt implements io.ReaderAt.
func (j *Joined) ReadAt(p []byte, offset int64) (int, error) {
	done := 0
	for i := sort.Search(len(j.parts), func(i int) bool { return j.parts[i].start > offset }); done < len(p); i++ {
		if offset < 0 || offset >= j.Size {
			return done, io.EOF
		}
		from, end := j.parts[i-1], j.Size
		if i < len(j.parts) {
			end = j.parts[i].start
		}
		want := int(min(int64(len(p)-done), end-offset))
		n, err := j.File.ReadAt(p[done:done+want], from.offset+offset-from.start)
		if done, offset = done+n, offset+int64(n); n < want {
			return done, err
		}
	}
	return done, nil
}
