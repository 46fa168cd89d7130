// Package avi reads Video for Windows files.
package avi

import (
	"encoding/binary"
	"iter"

	"github.com/projectionist/projectionist/cast/video/internal/film"
)

const chunkHeader = 8

// chunk is the contents of a chunk. A list goes by its type, which is not part of its contents.
type chunk struct {
	tag    string // always four bytes
	isList bool
	film.Extent
}

func (c chunk) end() int64 { return c.Offset + c.Size }

// Sniff reports whether a file that starts with these bytes is an AVI file.
func Sniff(head []byte) bool {
	return len(head) >= 12 && string(head[:4]) == "RIFF" && string(head[8:12]) == "AVI "
}

// chunkAt is not ok at the end of the file, or where there is no tag.
func chunkAt(file film.File, offset int64) (c chunk, ok bool) {
	head := file.Peek(offset, chunkHeader+4)
	if len(head) < chunkHeader {
		return c, false
	}
	for _, b := range head[:4] {
		if b < ' ' || b > '~' {
			return c, false
		}
	}
	c.tag = string(head[:4])
	c.Extent = film.Extent{Offset: offset + chunkHeader, Size: int64(binary.LittleEndian.Uint32(head[4:]))}
	if (c.tag == "LIST" || c.tag == "RIFF") && len(head) == chunkHeader+4 {
		c.tag, c.isList = string(head[chunkHeader:]), true
		c.Offset, c.Size = c.Offset+4, max(c.Size-4, 0)
	}
	return c, true
}

// children gives the chunks of a header list, or of the file.
func children(file film.File, list film.Extent) iter.Seq[chunk] {
	const most = 1024
	return func(yield func(chunk) bool) {
		for i, offset := 0, list.Offset; i < most && offset < list.Offset+list.Size; i++ {
			c, ok := chunkAt(file, offset)
			if !ok || !yield(c) {
				return
			}
			offset = c.end() + c.Size%2
		}
	}
}
