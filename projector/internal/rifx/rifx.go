// Package rifx reads the container of Director 4 movies and projector bundles.
package rifx

import (
	"encoding/binary"
	"errors"
	"fmt"

	"github.com/projectionist/projectionist/internal/binread"
	"github.com/projectionist/projectionist/projector/internal/span"
)

// MovieOwner owns the chunks that belong to no member.
const MovieOwner = 1024

const (
	headerSize = 8
	entrySize  = 20
	usualMapAt = 44
	mapHeader  = 24
	keySize    = 12
	maxEntries = 1 << 20
)

// Chunk is an entry of the map. Its id is its place there.
type Chunk struct {
	Tag    string // empty for a free slot
	Offset int64  // of its header
	Size   int64
}

// Key says whose a chunk is.
type Key struct {
	Owner int
	Tag   string
}

// File is a container's map.
type File struct {
	Order  binary.ByteOrder
	Form   string
	Chunks []Chunk

	data span.Data
	end  int64 // as its header says, which is wrong in some files that are whole
}

// Form tells whether a container starts at an offset, and of what form.
func Form(d span.Data, start int64) (form string, order binary.ByteOrder, ok bool) {
	head := span.Peek(d, start, 12)
	if len(head) < 12 {
		return "", nil, false
	}
	switch string(head[:4]) {
	case "RIFX":
		order = binary.BigEndian
	case "XFIR":
		order = binary.LittleEndian
	default:
		return "", nil, false
	}
	return tag(binread.New(head, order).At(8)), order, true
}

func tag(r *binread.Reader) string { return string(binary.BigEndian.AppendUint32(nil, r.U32())) }

// Open reads the map of the container that starts at an offset of a data fork.
func Open(d span.Data, start int64) (*File, error) {
	form, order, ok := Form(d, start)
	if !ok {
		return nil, fmt.Errorf("no movie starts at offset %d", start)
	}
	f := &File{Order: order, Form: form, data: d}
	r := binread.New(span.Peek(d, start, 28), order)
	f.end = start + headerSize + int64(r.At(4).U32())
	if tag(r.At(12)) != "imap" {
		return nil, errors.New("cut short or damaged: it has no map of its chunks")
	}
	mapAt := int64(r.At(24).U32())
	// A movie cut out of a projector, or a projector whose program grew or shrank,
	// has every offset wrong by the same amount. Entry 0 is the container itself.
	if !f.isMap(mapAt) && f.isMap(start+usualMapAt) {
		if err := f.readMap(start + usualMapAt); err != nil {
			return nil, err
		}
		if len(f.Chunks) > 0 && f.Chunks[0].Offset+usualMapAt == mapAt {
			shift := f.Chunks[0].Offset - start
			for i := range f.Chunks {
				f.Chunks[i].Offset -= shift
			}
			return f, nil
		}
	}
	if !f.isMap(mapAt) {
		return nil, fmt.Errorf("cut short or damaged: the map of its chunks is not at offset %d of %d", mapAt, d.Size())
	}
	return f, f.readMap(mapAt)
}

func (f *File) isMap(at int64) bool {
	return tag(binread.New(span.Peek(f.data, at, 4), f.Order)) == "mmap"
}

func (f *File) readMap(at int64) error {
	r := binread.New(span.Peek(f.data, at+headerSize, mapHeader), f.Order)
	header, size, count := int64(r.U16()), int(r.U16()), r.At(8).S32()
	if r.Err() != nil || size < entrySize || count < 0 || count > maxEntries {
		return errors.New("the map of its chunks is damaged")
	}
	table, err := span.Read(f.data, at+headerSize+header, int64(count)*int64(size))
	if err != nil {
		return fmt.Errorf("the map of its chunks: %w", err)
	}
	r = binread.New(table, f.Order)
	f.Chunks = make([]Chunk, count)
	for i := range f.Chunks {
		c := Chunk{Tag: tag(r.At(i * size)), Size: int64(r.U32()), Offset: int64(r.U32())}
		if c.Tag != "free" && c.Tag != "junk" {
			f.Chunks[i] = c
		}
	}
	return nil
}

// CheckWhole tells a file that was cut short from one with a damaged entry: its header
// agrees that there is more, or a chunk's own header does, or several chunks are lost.
func (f *File) CheckWhole() error {
	lost, end, agreed := 0, f.end, f.end > f.data.Size()
	for _, c := range f.Chunks {
		if c.Tag == "" || c.Tag == "RIFX" || c.Size == 0 || span.Holds(f.data, c.Offset+headerSize, c.Size) {
			continue
		}
		lost, end = lost+1, max(end, c.Offset+headerSize+c.Size)
		agreed = agreed || int64(binread.New(span.Peek(f.data, c.Offset+4, 4), f.Order).U32()) == c.Size
	}
	if lost > 1 || lost == 1 && agreed {
		return fmt.Errorf("cut short: it has %d bytes of %d", f.data.Size(), end)
	}
	return nil
}

// Body gives a live chunk's bytes, or nil.
func (f *File) Body(id int) span.Data {
	if id < 0 || id >= len(f.Chunks) || f.Chunks[id].Tag == "" {
		return nil
	}
	return span.Part(f.data, f.Chunks[id].Offset+headerSize, f.Chunks[id].Size)
}

// Read brings a live chunk into memory.
func (f *File) Read(id int) ([]byte, error) {
	if f.Body(id) == nil {
		return nil, fmt.Errorf("chunk %d is missing", id)
	}
	return span.Read(f.data, f.Chunks[id].Offset+headerSize, f.Chunks[id].Size)
}

// First gives the id of the first chunk with a tag, or -1.
func (f *File) First(tag string) int {
	for id, c := range f.Chunks {
		if c.Tag == tag {
			return id
		}
	}
	return -1
}

// Keys gives the ids of chunks by their owner and tag.
func (f *File) Keys() (map[Key]int, error) {
	id := f.First("KEY*")
	if id < 0 {
		return nil, errors.New("it is missing")
	}
	data, err := f.Read(id)
	if err != nil {
		return nil, err
	}
	r := binread.New(data, f.Order)
	header, size, count := int(r.U16()), int(r.U16()), r.At(8).S32()
	if size < keySize || !r.At(header).Fits(count, size) {
		return nil, errors.New("it is damaged")
	}
	keys := make(map[Key]int, count)
	for i := range count {
		id, key := r.At(header+i*size).S32(), Key{r.S32(), tag(r)}
		if id >= 0 && id < len(f.Chunks) && f.Chunks[id].Tag == key.Tag {
			keys[key] = id
		}
	}
	return keys, nil
}
