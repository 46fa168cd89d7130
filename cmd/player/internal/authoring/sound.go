package authoring

import (
	"bytes"
	"fmt"
	"image"
	"math"
	"slices"

	"github.com/projectionist/projectionist/audio"
	"github.com/projectionist/projectionist/internal/binwrite"
)

// samplesOf decodes a whole sound, and tells how many bits its samples need.
func samplesOf(s *audio.Sound) (samples []int16, bits int, err error) {
	f := s.Format()
	count := f.Frames * int64(f.Channels)
	if count > largestMedia {
		return nil, 0, fmt.Errorf("its %d samples are more than the limit of %d", count, largestMedia)
	}
	samples, bits = make([]int16, count), 8
	err = s.ReadFrames(samples, 0)
	if slices.ContainsFunc(samples, func(v int16) bool { return v&0xFF != 0 }) {
		bits = 16
	}
	return samples, bits, err
}

// encodeWAV notes in the entry what a WAVE file cannot hold: the fraction of a rate, and loop points.
func encodeWAV(s *audio.Sound, e *entry) ([]byte, error) {
	const pcm, formatSize, headerSize = 1, 16, 36
	samples, bits, err := samplesOf(s)
	if err != nil {
		return nil, err
	}
	f := s.Format()
	rate, size, block := uint32(math.Round(f.Rate)), len(samples)*bits/8, f.Channels*bits/8
	if float64(rate) != f.Rate {
		e.rate = math.Round(f.Rate*1e6) / 1e6 // enough for the 16 bits of fraction that a movie has
	}
	if f.LoopStart != 0 || f.LoopEnd != f.Frames {
		e.loop = image.Pt(int(f.LoopStart), int(f.LoopEnd))
	}
	w := binwrite.Little()
	w.String("RIFF")
	w.S32(headerSize + size + size%2)
	w.String("WAVEfmt ")
	w.S32(formatSize)
	w.U16(pcm, f.Channels)
	w.S32(int(rate), int(rate)*block)
	w.U16(block, bits)
	w.String("data")
	w.S32(size)
	out, err := w.Result()
	for _, v := range samples {
		if bits == 8 {
			out = append(out, byte(v>>8)^0x80)
		} else {
			out = append(out, byte(v), byte(v>>8))
		}
	}
	return append(out, make([]byte, size%2)...), err
}

// decodeSound makes a member's media of a WAVE or AIFF file.
func decodeSound(data []byte, e *entry) ([]byte, error) {
	s, err := audio.OpenFile(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, err
	}
	samples, bits, err := samplesOf(s)
	if err != nil {
		return nil, err
	}
	f := s.Format()
	if f.LoopStart, f.LoopEnd = int64(e.loop.X), int64(e.loop.Y); math.Abs(e.rate-f.Rate) < 1 { // or else the file was replaced
		f.Rate = e.rate
	}
	if s, err = audio.FromSamples(samples, f); err != nil {
		return nil, err
	}
	return audio.EncodeResource(s, bits)
}
