package audio

import (
	"bufio"
	"encoding/binary"
	"errors"
	"io"
	"math"
)

const (
	waveHeaderSize = 44
	// maxWaveData also stands for "to the end of the file" while the length is unknown.
	maxWaveData = math.MaxUint32 - waveHeaderSize + 1
)

// WaveWriter streams the mix to a WAVE file.
type WaveWriter struct {
	target io.Writer
	buffer *bufio.Writer
	size   int64
}

// NewWaveWriter starts a file of 16-bit stereo at Rate.
func NewWaveWriter(w io.Writer) *WaveWriter {
	buffer := bufio.NewWriterSize(w, 1<<16)
	_, _ = buffer.Write(waveHeader(maxWaveData)) // only fills the buffer
	return &WaveWriter{target: w, buffer: buffer}
}

// Write appends interleaved samples.
func (w *WaveWriter) Write(samples []int16) error {
	if w.size+2*int64(len(samples)) > maxWaveData {
		return errors.New("a WAVE file cannot hold more than 4 GB, which is 6.7 hours")
	}
	w.size += 2 * int64(len(samples))
	for len(samples) > 0 {
		n := min(len(samples), w.buffer.Available()/2)
		data := w.buffer.AvailableBuffer()
		for _, v := range samples[:n] {
			data = binary.LittleEndian.AppendUint16(data, uint16(v))
		}
		_, err := w.buffer.Write(data)
		if samples = samples[n:]; err == nil && len(samples) > 0 {
			err = w.buffer.Flush()
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// Close flushes, and puts the true length in the header if the target can seek. A file
// without it plays all the same. The target stays open.
func (w *WaveWriter) Close() error {
	if err := w.buffer.Flush(); err != nil {
		return err
	}
	file, ok := w.target.(io.WriteSeeker)
	if !ok {
		return nil
	}
	if _, err := file.Seek(-w.size-waveHeaderSize, io.SeekCurrent); err != nil {
		return nil // a pipe
	}
	if _, err := file.Write(waveHeader(uint32(w.size))); err != nil {
		return err
	}
	_, err := file.Seek(w.size, io.SeekCurrent)
	return err
}

func waveHeader(size uint32) []byte {
	const pcm, channels, frameBytes, bits = 1, 2, 4, 16
	little := binary.LittleEndian
	out := append(little.AppendUint32([]byte("RIFF"), size+waveHeaderSize-8), "WAVEfmt "...)
	for _, v := range []uint32{16, pcm | channels<<16, Rate, Rate * frameBytes, frameBytes | bits<<16} {
		out = little.AppendUint32(out, v)
	}
	return little.AppendUint32(append(out, "data"...), size)
}
