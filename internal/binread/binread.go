// Package binread reads binary records without trusting their lengths.
package binread

import (
	"encoding/binary"
	"fmt"
	"image"
)

// Reader walks a byte slice. A read past the end gives zeros and is remembered,
// so that a parser reads a whole record and checks Err once.
type Reader struct {
	data  []byte
	at    int
	order binary.ByteOrder
	err   error
}

// Big reads big-endian data, the order of nearly every Director chunk.
func Big(data []byte) *Reader { return New(data, binary.BigEndian) }

// Little reads little-endian data.
func Little(data []byte) *Reader { return New(data, binary.LittleEndian) }

// New reads data in the given byte order.
func New(data []byte, order binary.ByteOrder) *Reader {
	return &Reader{data: data, order: order}
}

// Err reports the first read or seek that left the data.
func (r *Reader) Err() error { return r.err }

// Offset is the position of the next read.
func (r *Reader) Offset() int { return r.at }

// Left is the number of bytes not yet read.
func (r *Reader) Left() int { return len(r.data) - r.at }

// At moves to an offset from the start, and returns r for the next read.
func (r *Reader) At(offset int) *Reader {
	if offset < 0 || offset > len(r.data) {
		if r.err == nil {
			r.err = fmt.Errorf("offset %d lies outside the %d bytes that are there", offset, len(r.data))
		}
		offset = len(r.data)
	}
	r.at = offset
	return r
}

// Skip passes over n bytes.
func (r *Reader) Skip(n int) { r.Bytes(n) }

// Bytes gives the next n bytes without copying them, or nil if they are not all there.
func (r *Reader) Bytes(n int) []byte {
	if !r.Fits(n, 1) {
		return nil
	}
	r.at += n
	return r.data[r.at-n : r.at : r.at]
}

// Fits reports whether count records of the given size follow, and fails the reader if not.
// Call it before allocating for a count that came from a file.
func (r *Reader) Fits(count, size int) bool {
	if count >= 0 && size > 0 && count <= r.Left()/size {
		return true
	}
	if r.err == nil {
		r.err = fmt.Errorf("cut short: %d bytes are needed at offset %d of %d", count*size, r.at, len(r.data))
	}
	r.at = len(r.data)
	return false
}

// U8 reads a byte.
func (r *Reader) U8() uint8 {
	if b := r.Bytes(1); b != nil {
		return b[0]
	}
	return 0
}

// U16 reads an unsigned 16-bit number.
func (r *Reader) U16() uint16 {
	if b := r.Bytes(2); b != nil {
		return r.order.Uint16(b)
	}
	return 0
}

// U32 reads an unsigned 32-bit number.
func (r *Reader) U32() uint32 {
	if b := r.Bytes(4); b != nil {
		return r.order.Uint32(b)
	}
	return 0
}

// S16 reads a signed 16-bit number.
func (r *Reader) S16() int { return int(int16(r.U16())) }

// S32 reads a signed 32-bit number.
func (r *Reader) S32() int { return int(int32(r.U32())) }

// PString reads a length byte and that many characters.
func (r *Reader) PString() string { return string(r.Bytes(int(r.U8()))) }

// Point reads a QuickDraw point: y, then x.
func (r *Reader) Point() image.Point {
	y := r.S16()
	return image.Pt(r.S16(), y)
}

// Rect reads a QuickDraw rectangle as stored: it may be empty or inside out.
func (r *Reader) Rect() image.Rectangle {
	topLeft := r.Point()
	return image.Rectangle{Min: topLeft, Max: r.Point()}
}
