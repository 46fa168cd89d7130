package avi

import (
	"bufio"
	"encoding/binary"
	"io"

	"github.com/projectionist/projectionist/cast/video/internal/film"
)

const indexEntrySize = 16

// readChunks finds the data of every stream: by the index, or by walking the file if that is absent or wrong.
func (r *reader) readChunks(movi, index chunk) error {
	base, ok := r.indexBase(movi, index)
	if !ok {
		return r.walk(movi)
	}
	const keyFrame = 0x10
	entries := bufio.NewReader(io.NewSectionReader(r.file, index.Offset, index.Size))
	entry := make([]byte, indexEntrySize)
	field := func(n int) int64 { return int64(binary.LittleEndian.Uint32(entry[4*n:])) }
	for range index.Size / indexEntrySize {
		if _, err := io.ReadFull(entries, entry); err != nil {
			return err
		}
		data := film.Extent{Offset: base + field(2) + chunkHeader, Size: field(3)}
		if err := r.add(chunk{tag: string(entry[:4]), Extent: data}, field(1)&keyFrame != 0); err != nil {
			return err
		}
	}
	return nil
}

// indexBase finds what the index counts from: the type of the list of frames, or the start of the file.
func (r *reader) indexBase(movi, index chunk) (base int64, ok bool) {
	if index.Size < indexEntrySize || index.end() > r.file.Size {
		return 0, false
	}
	leadsToItsChunk := func(base, n int64) bool {
		entry := r.file.Peek(index.Offset+n*indexEntrySize, indexEntrySize)
		if len(entry) < indexEntrySize {
			return false
		}
		c, ok := chunkAt(r.file, base+int64(binary.LittleEndian.Uint32(entry[8:])))
		return ok && c.tag[:2] == string(entry[:2])
	}
	for _, base := range []int64{movi.Offset - 4, 0} {
		if leadsToItsChunk(base, 0) && leadsToItsChunk(base, index.Size/indexEntrySize-1) {
			return base, true
		}
	}
	return 0, false
}

// walk steps into every list, and so through the extensions of a long file too.
// Any frame may be a key frame, for all that it knows.
func (r *reader) walk(movi chunk) error {
	offset := movi.Offset
	for range 2 * film.MaxEntries {
		c, ok := chunkAt(r.file, offset)
		if !ok && offset%2 == 0 { // some writers leave out the byte that pads a chunk
			c, ok = chunkAt(r.file, offset-1)
		}
		if !ok {
			break
		}
		if offset = c.Offset; c.isList {
			continue
		}
		if err := r.add(c, true); err != nil {
			return err
		}
		offset += c.Size + c.Size%2
	}
	r.CutShort = r.CutShort || movi.end() > r.file.Size || offset < movi.end()-chunkHeader
	return nil
}

// add gives a chunk to the stream whose number starts its tag.
func (r *reader) add(c chunk, isKey bool) error {
	tens, ones := c.tag[0]-'0', c.tag[1]-'0'
	n := int(tens)*10 + int(ones)
	if tens > 9 || ones > 9 || n >= len(r.streams) {
		return nil
	}
	isWhole := c.end() <= r.file.Size || c.Size == 0
	r.CutShort = r.CutShort || !isWhole
	switch s := r.streams[n]; {
	case s.sound != nil:
		s.sound.Add(c.Extent)
	case s.video == nil || !isWhole || c.tag[2:] == "ix":
	case c.tag[2:] == "pc":
		s.video.Palettes = append(s.video.Palettes, film.PaletteChange{Sample: len(s.video.Samples), Extent: c.Extent})
	default:
		s.video.Samples = append(s.video.Samples, film.Sample{Offset: c.Offset, Size: uint32(c.Size), Key: isKey})
	}
	return r.Reserve(1)
}
