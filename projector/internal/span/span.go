// Package span handles stretches of bytes that stay in their file until they are read.
package span

import (
	"bytes"
	"errors"
	"fmt"
	"io"
)

// Data is bytes that can be read at any offset, by several goroutines at once.
type Data interface {
	io.ReaderAt
	Size() int64
}

// Of holds bytes that are already in memory.
func Of(data []byte) Data { return bytes.NewReader(data) }

// Len is the size of data that may be nil.
func Len(d Data) int64 {
	if d == nil {
		return 0
	}
	return d.Size()
}

// Part is size bytes from an offset. It keeps that size even if d ends sooner,
// so that reading it tells of the damage.
func Part(d Data, offset, size int64) Data { return io.NewSectionReader(d, offset, size) }

// Clip is as much of a Part as d holds.
func Clip(d Data, offset, size int64) Data {
	offset = min(max(offset, 0), d.Size())
	return Part(d, offset, max(0, min(size, d.Size()-offset)))
}

// Holds reports whether size bytes at an offset lie inside d.
func Holds(d Data, offset, size int64) bool {
	return offset >= 0 && size >= 0 && offset <= Len(d) && size <= Len(d)-offset
}

// MaxRead is the most that Read brings into memory.
const MaxRead = 128 << 20

// Read gives exactly size bytes from an offset.
func Read(d Data, offset, size int64) ([]byte, error) {
	if !Holds(d, offset, size) {
		return nil, fmt.Errorf("cut short: %d bytes are needed at offset %d of %d", size, offset, Len(d))
	}
	if size > MaxRead {
		return nil, fmt.Errorf("%d bytes are more than the limit of %d", size, MaxRead)
	}
	data := make([]byte, size)
	if size == 0 {
		return data, nil
	}
	n, err := d.ReadAt(data, offset)
	switch {
	case n == len(data):
		return data, nil
	case errors.Is(err, io.EOF):
		return nil, fmt.Errorf("cut short: only %d of %d bytes are there", n, size)
	}
	return nil, err
}

// All reads the whole of data that may be nil.
func All(d Data) ([]byte, error) { return Read(d, 0, Len(d)) }

// Peek gives up to size bytes from an offset, for telling what a file is.
func Peek(d Data, offset int64, size int) []byte {
	if offset < 0 || offset >= Len(d) {
		return nil
	}
	data := make([]byte, min(int64(size), d.Size()-offset))
	n, _ := d.ReadAt(data, offset)
	return data[:n]
}

// Has reports whether the text stands at an offset.
func Has(d Data, offset int64, text string) bool { return string(Peek(d, offset, len(text))) == text }
