// Package indeo3 decodes Intel's Indeo Video 3 to planes of brightness and colour.
package indeo3

import (
	"errors"
	"fmt"
	"image"

	"github.com/projectionist/projectionist/cast/video/internal/film"
	"github.com/projectionist/projectionist/internal/binread"
)

// Pixels have seven bits.
const (
	levels = 128
	middle = levels / 2
)

// Plane is one component of a picture. The colour planes have a pixel for every 4 × 4 of brightness.
type Plane struct {
	Size image.Point
	pix  []uint8 // starts with a row of the middle level, from which the top row is predicted
}

func newPlane(size image.Point) Plane {
	p := Plane{size, make([]uint8, size.X*(size.Y+1))}
	for x := range size.X {
		p.pix[x] = middle
	}
	return p
}

// Row gives a row of pixels, from 0 to 127.
func (p *Plane) Row(y int) []uint8 { return p.pix[(y+1)*p.Size.X:][:p.Size.X] }

// Frame is the planes Y, V and U, in the order of the header.
type Frame [3]Plane

// Decoder keeps two frames: each sample says which it replaces, and may copy from the other.
// The zero value is ready.
type Decoder struct {
	frames [2]Frame
	shown  *Frame
}

// Frame is the picture decoded last, or nil.
func (d *Decoder) Frame() *Frame { return d.shown }

// Forget drops both frames.
func (d *Decoder) Forget() { d.shown = nil }

func (d *Decoder) reset(size image.Point) {
	colors := image.Pt((size.X/4+3)&^3, (size.Y/4+3)&^3)
	for i := range d.frames {
		if f := &d.frames[i]; f[0].Size != size {
			*f = Frame{newPlane(size), newPlane(colors), newPlane(colors)}
			continue
		}
		for _, p := range d.frames[i] {
			clear(p.pix[p.Size.X:])
		}
	}
}

// header is what a sample says about all its planes.
type header struct {
	flags     uint16
	isEmpty   bool
	size      image.Point
	offsets   [3]int
	firstBook int
	bookPairs []byte // for cells whose lines take turns between two codebooks
}

// The flags of a header.
const (
	eightBitPixels = 0x0002
	halfPixelMoves = 0x0030
	secondFrame    = 0x0200
)

// wrapperSize is the part of a sample before the header, from whose start offsets count.
const wrapperSize = 16

func readHeader(data []byte) (header, error) {
	const version, emptyBits = 32, 128
	r := binread.Little(data)
	if r.U16() != version {
		return header{}, errors.New("it has no Indeo 3 header")
	}
	h := header{flags: r.U16(), isEmpty: r.U32() <= emptyBits, firstBook: int(r.U8())}
	if h.isEmpty {
		return h, nil
	}
	h.size.Y, h.size.X = int(r.At(12).U16()), int(r.U16())
	h.offsets = [3]int{r.S32(), r.S32(), r.S32()}
	h.bookPairs = r.At(32).Bytes(16)
	switch {
	case r.Err() != nil:
		return h, errors.New("its header is cut off")
	case h.flags&(eightBitPixels|halfPixelMoves) != 0:
		return h, &film.UnsupportedError{What: "Indeo 3 with 8-bit pixels or half-pixel motion"}
	case h.size.X < 16 || h.size.X > 640 || h.size.Y < 16 || h.size.Y > 480 || h.size.X%4 != 0 || h.size.Y%4 != 0:
		return h, fmt.Errorf("an Indeo 3 picture cannot be %d × %d", h.size.X, h.size.Y)
	}
	return h, nil
}

// Decode reports whether the sample needed nothing from those before it.
func (d *Decoder) Decode(sample []byte) (standsAlone bool, err error) {
	data := sample[min(wrapperSize, len(sample)):]
	h, err := readHeader(data)
	if err != nil || h.isEmpty {
		return false, err
	}
	if d.shown == nil || d.shown[0].Size != h.size {
		d.reset(h.size)
	}
	other := &d.frames[1]
	if d.shown = &d.frames[0]; h.flags&secondFrame != 0 {
		d.shown, other = other, d.shown
	}
	standsAlone = true
	for i, stripWidth := range [...]int{160, 40, 40} {
		if h.offsets[i] < 0 || h.offsets[i] > len(data) {
			return false, errors.New("a plane lies outside it")
		}
		p := planeDecoder{header: &h, plane: &d.shown[i], other: &other[i], stripWidth: stripWidth}
		if p.decode(data[h.offsets[i]:]); p.in.err != nil {
			return false, p.in.err
		}
		standsAlone = standsAlone && !p.borrowed
	}
	return standsAlone, nil
}
