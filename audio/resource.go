package audio

import (
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"

	"github.com/projectionist/projectionist/internal/binread"
	"github.com/projectionist/projectionist/internal/float80"
)

// The Sound Manager's headers and the commands that point at them.
const (
	standardHeader   = 0x00
	extendedHeader   = 0xFF
	compressedHeader = 0xFE
	shortHeaderSize  = 22
	longHeaderSize   = 64

	soundCommand  = 0x50
	bufferCommand = 0x51
	hasOffset     = 0x8000
)

// peek gives a reader of the bytes at an offset: up to n, as many as there are before size.
func peek(r io.ReaderAt, size, offset int64, n int, order binary.ByteOrder) *binread.Reader {
	data := make([]byte, max(0, min(int64(n), size-offset)))
	got, _ := r.ReadAt(data, offset) // a short read shows when the bytes are parsed
	return binread.New(data[:got], order)
}

// OpenResource opens a `snd ` chunk or resource. It reads only the header now, so r
// must stay readable. A sound that is cut short is as long as what is there.
func OpenResource(r io.ReaderAt, size int64) (*Sound, error) {
	offset, err := findSoundHeader(peek(r, size, 0, 512, binary.BigEndian))
	if err != nil {
		return nil, err
	}
	h := peek(r, size, offset, longHeaderSize, binary.BigEndian)
	count, rate := int64(h.At(4).U32()), float64(h.U32())/0x10000
	f := Format{LoopStart: int64(h.U32()), LoopEnd: int64(h.U32())}
	tag, bits, channels, headerSize := "raw ", 8, 1, int64(shortHeaderSize)
	switch kind := h.U8(); kind {
	case standardHeader:
	case extendedHeader, compressedHeader:
		// Only the low half of the channel count is meaningful in early headers.
		channels, count, headerSize = int(count&0xFFFF), int64(h.At(22).U32()), longHeaderSize
		bits = int(h.At(48).U16())
		if kind == compressedHeader {
			tag, bits = compressionTag(h), int(h.At(62).U16())
		}
	default:
		return nil, fmt.Errorf("the sound header is of the unknown kind 0x%02X", kind)
	}
	if h.Err() != nil {
		return nil, fmt.Errorf("the sound header: %w", h.Err())
	}
	e, err := MacEncoding(tag, bits, channels, rate)
	if err != nil {
		return nil, err
	}
	f.Frames = count * int64(e.layout.Frames) // a compressed header counts packets
	offset += headerSize
	return e.open(io.NewSectionReader(r, offset, size-offset), size-offset, f)
}

func findSoundHeader(r *binread.Reader) (int64, error) {
	switch format := r.U16(); {
	case format == 1:
		r.Skip(6 * int(r.U16()))
	case format == 2:
		r.Skip(2)
	case r.Err() == nil:
		return 0, fmt.Errorf("a sound resource has format 1 or 2, not %d", format)
	}
	for range r.U16() {
		command, _, offset := r.U16()&^hasOffset, r.U16(), r.U32()
		if r.Err() == nil && (command == soundCommand || command == bufferCommand) {
			return int64(offset), nil
		}
	}
	if r.Err() != nil {
		return 0, fmt.Errorf("the sound resource: %w", r.Err())
	}
	return 0, errors.New("the sound resource holds commands but no samples")
}

func compressionTag(h *binread.Reader) string {
	switch id := h.At(56).S16(); {
	case id == 3:
		return "MAC3"
	case id == 4:
		return "MAC6"
	case id > 0:
		return fmt.Sprintf("compression %d", id)
	}
	return string(h.At(40).Bytes(4))
}

// EncodeResource gives a sound as a `snd ` chunk with samples of 8 or 16 bits.
func EncodeResource(s *Sound, bits int) ([]byte, error) {
	const middleC, sampledSynth, initMono, initStereo, headerOffset = 60, 5, 0x80, 0xC0, 20
	f := s.format
	rate := math.Round(f.Rate * 0x10000)
	if bits != 8 && bits != 16 || rate > math.MaxUint32 {
		return nil, fmt.Errorf("a sound resource cannot hold %d bits at %g Hz", bits, f.Rate)
	}
	samples := make([]int16, int(f.Frames)*f.Channels)
	if err := s.ReadFrames(samples, 0); err != nil {
		return nil, err
	}
	kind, count, options := byte(extendedHeader), f.Channels, uint16(initStereo)
	if f.Channels == 1 {
		options = initMono
		if bits == 8 {
			kind, count = standardHeader, len(samples)
		}
	}
	if !s.loops && f.LoopStart == 0 && f.LoopEnd == f.Frames {
		f.LoopEnd = 0 // or Director 3 would repeat it
	}
	big := binary.BigEndian
	var out []byte
	for _, v := range []uint16{1, 1, sampledSynth, 0, options, 1, hasOffset | bufferCommand, 0} {
		out = big.AppendUint16(out, v)
	}
	for _, v := range []uint32{headerOffset, 0, uint32(count), uint32(rate), uint32(f.LoopStart), uint32(f.LoopEnd)} {
		out = big.AppendUint32(out, v)
	}
	out = append(out, kind, middleC)
	if kind == extendedHeader {
		extended := float80.Encode(f.Rate)
		out = slices.Concat(big.AppendUint32(out, uint32(f.Frames)), extended[:], make([]byte, 12), []byte{0, byte(bits)}, make([]byte, 14))
	}
	for _, v := range samples {
		if bits == 8 {
			out = append(out, byte(v>>8)^0x80)
		} else {
			out = big.AppendUint16(out, uint16(v))
		}
	}
	return out, nil
}
