// Package binwrite builds the binary records that package binread reads.
package binwrite

import (
	"encoding/binary"
	"fmt"
	"image"
	"math"
)

// Writer grows a byte slice. A value that does not fit its field is remembered,
// so that an encoder writes a whole record and checks once, in Result.
type Writer struct {
	data  []byte
	order binary.AppendByteOrder
	err   error
}

// Big writes big-endian data.
func Big() *Writer { return &Writer{order: binary.BigEndian} }

// Little writes little-endian data.
func Little() *Writer { return &Writer{order: binary.LittleEndian} }

// Result gives what was written, or the first failure.
func (w *Writer) Result() ([]byte, error) {
	if w.err != nil {
		return nil, w.err
	}
	return w.data, nil
}

// Len is the number of bytes written.
func (w *Writer) Len() int { return len(w.data) }

func (w *Writer) check(value int, lowest, highest int64) {
	if w.err == nil && (int64(value) < lowest || int64(value) > highest) {
		w.err = fmt.Errorf("%d is out of range: the file holds %d to %d there", value, lowest, highest)
	}
}

// Embed writes the result of another encoder, or takes over its failure.
func (w *Writer) Embed(data []byte, err error) {
	if w.err == nil {
		w.err = err
	}
	w.data = append(w.data, data...)
}

// Bytes writes bytes as they are.
func (w *Writer) Bytes(data ...byte) { w.data = append(w.data, data...) }

// String writes characters with no length.
func (w *Writer) String(text string) { w.data = append(w.data, text...) }

// Zeros writes n zero bytes.
func (w *Writer) Zeros(n int) { w.data = append(w.data, make([]byte, n)...) }

// Align pads with zeros to a multiple of n bytes.
func (w *Writer) Align(n int) { w.Zeros((n - len(w.data)%n) % n) }

// U8 writes a byte.
func (w *Writer) U8(value int) {
	w.check(value, 0, math.MaxUint8)
	w.data = append(w.data, byte(value))
}

// U16 writes unsigned 16-bit numbers.
func (w *Writer) U16(values ...int) {
	for _, value := range values {
		w.check(value, 0, math.MaxUint16)
		w.data = w.order.AppendUint16(w.data, uint16(value))
	}
}

// S16 writes signed 16-bit numbers.
func (w *Writer) S16(values ...int) {
	for _, value := range values {
		w.check(value, math.MinInt16, math.MaxInt16)
		w.data = w.order.AppendUint16(w.data, uint16(value))
	}
}

// S32 writes signed 32-bit numbers, which also serve for lengths and offsets.
func (w *Writer) S32(values ...int) {
	for _, value := range values {
		w.check(value, math.MinInt32, math.MaxInt32)
		w.data = w.order.AppendUint32(w.data, uint32(value))
	}
}

// U32 writes an unsigned 32-bit number.
func (w *Writer) U32(value uint32) { w.data = w.order.AppendUint32(w.data, value) }

// PString writes a length byte and the characters.
func (w *Writer) PString(text string) {
	if len(text) > math.MaxUint8 && w.err == nil {
		w.err = fmt.Errorf("a name of %d characters is longer than the limit of %d", len(text), math.MaxUint8)
	}
	w.U8(len(text))
	w.String(text)
}

// Point writes a QuickDraw point: y, then x.
func (w *Writer) Point(p image.Point) { w.S16(p.Y, p.X) }

// Rect writes a QuickDraw rectangle.
func (w *Writer) Rect(r image.Rectangle) {
	w.Point(r.Min)
	w.Point(r.Max)
}

// Flag gives the bits if on is set, and otherwise none.
func Flag(on bool, bits int) int {
	if on {
		return bits
	}
	return 0
}
