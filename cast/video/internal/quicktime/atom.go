// Package quicktime reads QuickTime movies.
package quicktime

import (
	"bytes"
	"compress/zlib"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"iter"

	"github.com/projectionist/projectionist/cast/video/internal/film"
	"github.com/projectionist/projectionist/internal/binread"
)

const (
	atomHeader = 8
	// maxHeader bounds the moov atom, which is read whole. An hour of film has about 1 MB.
	maxHeader   = 64 << 20
	maxTopAtoms = 4096
)

// atom is the contents of an atom.
type atom []byte

// children gives the last one as far as it is there.
func (a atom) children() iter.Seq2[string, atom] {
	return func(yield func(string, atom) bool) {
		for len(a) >= atomHeader {
			size := int(min(int64(binary.BigEndian.Uint32(a)), int64(len(a))))
			if size == 0 {
				size = len(a)
			}
			if size < atomHeader || !yield(string(a[4:atomHeader]), a[atomHeader:size]) {
				return
			}
			a = a[size:]
		}
	}
}

// find follows a path of tags, and gives nil if it leads nowhere.
func (a atom) find(path ...string) atom {
	if len(path) == 0 {
		return a
	}
	for tag, child := range a.children() {
		if tag == path[0] {
			return child.find(path[1:]...)
		}
	}
	return nil
}

func (a atom) reader() *binread.Reader { return binread.Big(a) }

// table is the rows of 32-bit numbers that follow a version and a count.
type table struct {
	data    []byte
	columns int
}

// table keeps the rows that are there, whatever the count says.
func (a atom) table(countAt, columns int) table {
	r := a.reader().At(countAt)
	rows := min(int64(r.U32()), int64(r.Left()/(4*columns)))
	return table{r.Bytes(int(rows) * 4 * columns), columns}
}

func (t table) rows() int { return len(t.data) / (4 * t.columns) }

func (t table) at(row, column int) int64 {
	return int64(binary.BigEndian.Uint32(t.data[4*(row*t.columns+column):]))
}

// Sniff reports whether a file that starts with these bytes looks like a movie.
func Sniff(head []byte) bool {
	if len(head) < atomHeader {
		return false
	}
	switch string(head[4:atomHeader]) {
	case "moov", "mdat", "ftyp", "free", "skip", "wide", "pnot", "PICT":
		return true
	}
	return false
}

// findHeader reads the moov atom of a movie that is all in one file.
func findHeader(file film.File) (atom, error) {
	offset := int64(0)
	for range maxTopAtoms {
		r := binread.Big(file.Peek(offset, 2*atomHeader))
		size, tag := int64(r.U32()), string(r.Bytes(4))
		switch size {
		case 0:
			size = file.Size - offset
		case 1:
			size = int64(r.U32())<<32 | int64(r.U32())
		}
		if r.Err() != nil || size < atomHeader {
			break
		}
		if size = min(size, file.Size-offset); tag == "moov" {
			if size > maxHeader {
				return nil, fmt.Errorf("the movie's header may be at most %d MB", maxHeader>>20)
			}
			return file.Peek(offset+int64(r.Offset()), size-int64(r.Offset())), nil
		}
		offset += size
	}
	return nil, errors.New("the QuickTime movie has no header (moov): it is cut short, or has lost its resource fork")
}

// expand gives a header that may be compressed in its plain form.
func expand(moov atom) (atom, error) {
	packed := moov.find("cmov", "cmvd")
	if len(packed) < 4 {
		return moov, nil
	}
	if method := string(moov.find("cmov", "dcom")); method != "zlib" {
		return nil, &film.UnsupportedError{What: fmt.Sprintf("a movie header compressed with %+.4q", method)}
	}
	var plain atom
	r, err := zlib.NewReader(bytes.NewReader(packed[4:]))
	if err == nil {
		plain, err = io.ReadAll(io.LimitReader(r, min(int64(packed.reader().U32()), maxHeader)))
	}
	if err != nil {
		return nil, fmt.Errorf("the movie's compressed header: %w", err)
	}
	return plain.find("moov"), nil
}
