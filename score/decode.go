package score

import (
	"encoding/binary"
	"errors"
	"fmt"

	"github.com/projectionist/projectionist/internal/binread"
)

// MaxFrames is the longest score that is read or written. Director's own limit is 32,000.
const MaxFrames = 65535

const (
	headerSize    = 20
	oldHeaderSize = 4
	patchHeader   = 4
)

// Decode reads a VWSC or SCVW chunk. The Score is never nil: with an error
// it holds the frames before the damage.
func Decode(data []byte, version Version) (*Score, error) {
	s := &Score{version: version}
	if len(data) == 0 {
		return s, nil
	}
	r := binread.Big(data)
	used, first := r.S32(), oldHeaderSize
	if !version.Old() {
		first = r.S32()
		if size := int(r.At(14).U16()); r.Err() == nil && size != recordSize {
			return s, fmt.Errorf("its records have %d bytes, not the %d of Director 4", size, recordSize)
		}
	}
	if r.Err() != nil {
		return s, r.Err()
	}
	if first < oldHeaderSize || first > len(data) || used < 0 {
		return s, errors.New("its header is damaged")
	}
	err := s.readFrames(data[first:max(first, min(used, len(data)))])
	if err == nil && used > len(data) {
		err = fmt.Errorf("cut short after frame %d", s.Len())
	}
	return s, err
}

func (s *Score) readFrames(data []byte) error {
	var raw cells
	s.patches = make([]byte, 0, len(data))
	keyed := 0
	for len(data) >= 2 && u16(data) >= 2 {
		n, length := FrameNum(s.Len()+1), u16(data)
		if n > MaxFrames {
			return fmt.Errorf("it has more than %d frames", MaxFrames)
		}
		if length > len(data) {
			return fmt.Errorf("cut short in frame %d", n)
		}
		if !s.readPatches(data[2:length], &raw) {
			return fmt.Errorf("frame %d is damaged", n)
		}
		data = data[length:]
		s.ends = append(s.ends, uint32(len(s.patches)))
		if len(s.patches)-keyed >= len(raw) {
			s.keys, keyed = append(s.keys, key{n, raw}), len(s.patches)
		}
		if rate, ok := Tempo(raw[tempoAt]).Rate(); ok {
			s.rates = extend(s.rates, n, rate)
		}
		if cell := decodePalette(raw.record(s.version, paletteRecord)); cell.ID != 0 {
			s.palettes = extend(s.palettes, n, cell)
		}
	}
	return nil
}

func (s *Score) readPatches(data []byte, raw *cells) bool {
	for len(data) > 0 {
		var length, offset int
		switch {
		case s.version.Old() && len(data) >= 2:
			length, offset, data = 2*int(data[0]), 2*int(data[1]), data[2:]
		case !s.version.Old() && len(data) >= patchHeader:
			length, offset, data = u16(data), u16(data[2:]), data[patchHeader:]
		default:
			return false
		}
		if length > len(data) {
			return false
		}
		// Bytes for channels that the version does not show are dropped.
		if offset < len(raw) {
			kept := copy(raw[offset:], data[:length])
			s.patches = binary.BigEndian.AppendUint16(s.patches, uint16(kept))
			s.patches = binary.BigEndian.AppendUint16(s.patches, uint16(offset))
			s.patches = append(s.patches, data[:kept]...)
		}
		data = data[length:]
	}
	return true
}
