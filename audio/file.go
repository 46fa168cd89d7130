package audio

import (
	"encoding/binary"
	"errors"
	"fmt"
	"io"

	"github.com/projectionist/projectionist/internal/binread"
	"github.com/projectionist/projectionist/internal/float80"
)

// maxChunks is how far into a file its format and samples are sought. Real ones have under ten.
const maxChunks = 1000

// OpenFile opens an AIFF, AIFF-C or WAVE file, whatever it is called. It reads only the
// headers now, so r must stay readable. A sound that is cut short is as long as what is there.
func OpenFile(r io.ReaderAt, size int64) (*Sound, error) {
	head := peek(r, size, 0, 12, binary.BigEndian)
	switch string(head.Bytes(4)) + string(head.At(8).Bytes(4)) {
	case "FORMAIFF":
		return openAIFF(soundFile{r, size, binary.BigEndian}, false)
	case "FORMAIFC":
		return openAIFF(soundFile{r, size, binary.BigEndian}, true)
	case "RIFFWAVE":
		return openWave(soundFile{r, size, binary.LittleEndian})
	}
	return nil, errors.New("not an AIFF or WAVE sound")
}

type soundFile struct {
	r     io.ReaderAt
	size  int64
	order binary.ByteOrder
}

// find gives the part of a chunk that is in the file. The outer length is ignored: it is often wrong.
func (f soundFile) find(tag string) (offset, size int64, err error) {
	offset = 12
	for range maxChunks {
		h := peek(f.r, f.size, offset, 8, f.order)
		found, size := string(h.Bytes(4)), int64(h.U32())
		if h.Err() != nil {
			break
		}
		offset += 8
		if found == tag {
			return offset, min(size, f.size-offset), nil
		}
		offset += size
		// Some writers leave out the byte that pads a chunk to even length.
		if size%2 == 1 && peek(f.r, f.size, offset, 1, f.order).U8() < 'A' {
			offset++
		}
	}
	return 0, 0, fmt.Errorf("the sound file has no %q chunk", tag)
}

func (f soundFile) record(tag string) (*binread.Reader, error) {
	offset, size, err := f.find(tag)
	return peek(f.r, offset+size, offset, 64, f.order), err
}

func openAIFF(f soundFile, compressed bool) (*Sound, error) {
	common, err := f.record("COMM")
	if err != nil {
		return nil, err
	}
	channels, blocks, bits, rate := common.S16(), int64(common.U32()), common.S16(), common.Bytes(float80.Size)
	if common.Err() != nil {
		return nil, fmt.Errorf("chunk COMM: %w", common.Err())
	}
	tag := "NONE"
	if compressed && common.Left() >= 4 {
		tag = string(common.Bytes(4))
	}
	e, err := MacEncoding(tag, bits, channels, float80.Decode([float80.Size]byte(rate)))
	if err != nil {
		return nil, err
	}
	offset, size, err := f.find("SSND")
	if err != nil && blocks > 0 { // an empty sound needs no such chunk
		return nil, err
	}
	skip := 8 + int64(peek(f.r, f.size, offset, 4, f.order).U32())
	format := Format{Frames: maxFrames}
	if blocks > 0 && e.layout.Frames == 1 { // writers disagree on what a compressed file counts
		format.Frames = blocks
	}
	return e.open(io.NewSectionReader(f.r, offset+skip, max(0, size-skip)), size-skip, format)
}

func openWave(f soundFile) (*Sound, error) {
	record, err := f.record("fmt ")
	if err != nil {
		return nil, err
	}
	e, err := WaveEncoding(record.Bytes(record.Left()))
	if err != nil {
		return nil, err
	}
	offset, size, err := f.find("data")
	if err != nil {
		return nil, err
	}
	if size == 0 { // a recording that was never closed
		size = f.size - offset
	}
	return e.Open(io.NewSectionReader(f.r, offset, size), size)
}
