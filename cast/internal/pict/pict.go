// Package pict draws QuickDraw pictures of versions 1 and 2.
package pict

import (
	"bytes"
	"errors"
	"fmt"
	"image"

	"github.com/projectionist/projectionist/internal/binread"
	"github.com/projectionist/projectionist/internal/font"
)

const (
	fileHeaderSize = 512
	versionAt      = 10

	white = 0xFFFFFF
	black = 0

	// A picture may paint each of its pixels overdraw times, and spareWork times MaxPixels besides.
	overdraw  = 8
	spareWork = 4
)

// Picture is 0xRRGGBB for each pixel of a picture's frame. What it leaves undrawn is white.
type Picture struct {
	Size image.Point
	RGB  []uint32
}

// Options is what a picture does not say itself.
type Options struct {
	MaxPixels int
	// FontName gives the name of one of the Mac's standard font numbers.
	FontName func(number int) string
}

// Body gives a picture without the header that a file has, or false if the data is not one.
func Body(data []byte) ([]byte, bool) {
	for _, start := range [...]int{0, fileHeaderSize} {
		// Some writers put no-ops before the version.
		version := data[min(start+versionAt, len(data)):]
		version = bytes.TrimLeft(version[:min(len(version), 8)], "\x00")
		if bytes.HasPrefix(version, []byte{0x11, 1}) || bytes.HasPrefix(version, []byte{0x11, 2, 0xFF}) {
			return data[start:], true
		}
	}
	return nil, false
}

// decoder is the graphics port that a picture's opcodes draw in.
type decoder struct {
	Picture
	Options
	r *binread.Reader

	wide   bool            // opcodes are words
	source image.Rectangle // the coordinates that map onto the frame
	work   int             // pixels that may still be painted
	err    error           // stops the drawing
	lack   error           // something was left out
	hidden bool

	fore, back, operand, hilite uint32
	hiliting                    bool
	clipData                    []byte
	clip                        *region // nil is no limit

	pen     pen
	fill    pattern
	erase   pattern
	rect    image.Rectangle // the last one, for the "same" opcodes
	corner  image.Point
	polygon []image.Point
	region  *region
	text    textState
	fonts   *font.Library

	spans, clipped []int // scratch
}

// Decode draws the body of a picture. A damaged one gives what was drawn up to the damage,
// together with the error; one past the limit gives nil.
func Decode(body []byte, options Options) (*Picture, error) {
	r := binread.Big(body)
	frame := r.At(2).Rect()
	size := frame.Size()
	switch {
	case r.Err() != nil:
		return nil, r.Err()
	case frame.Empty():
		return nil, errors.New("the picture's frame is empty")
	case size.Y > options.MaxPixels/size.X:
		return nil, fmt.Errorf("%d × %d pixels are more than the limit of %d", size.X, size.Y, options.MaxPixels)
	}
	d := &decoder{
		Picture: Picture{size, make([]uint32, size.X*size.Y)}, Options: options, r: r,
		source: frame, work: spareWork*options.MaxPixels + overdraw*size.X*size.Y,
		back: white, hilite: defaultHilite,
		pen:  pen{size: image.Pt(1, 1), mode: patCopy, pattern: pattern{bits: solid}},
		fill: pattern{bits: solid},
		text: textState{mode: srcOr, numerator: image.Pt(1, 1), denominator: image.Pt(1, 1), names: map[int]string{}},
	}
	for i := range d.RGB {
		d.RGB[i] = white
	}
	if err := d.run(); err != nil {
		return &d.Picture, err
	}
	return &d.Picture, d.lack
}

func (d *decoder) run() error {
	// Some writers leave out the end mark, so running out between two opcodes is no damage.
	for d.r.Left() > 0 {
		at, op := d.r.Offset(), opcode(d.r.U8())
		if d.wide {
			op = op<<8 | opcode(d.r.U8())
		}
		if op == opEnd {
			break
		}
		d.do(op)
		if d.wide && d.r.Left() > 0 {
			d.r.Skip(d.r.Offset() & 1)
		}
		d.fail(d.r.Err())
		if d.err != nil {
			return fmt.Errorf("opcode %#04x at offset %d: %w", uint16(op), at, d.err)
		}
	}
	return nil
}

func (d *decoder) fail(err error) {
	if d.err == nil {
		d.err = err
	}
}

// spend reports whether the picture may do some more work.
func (d *decoder) spend(pixels int) bool {
	if d.work -= pixels; d.work < 0 {
		d.fail(errors.New("the picture draws over itself more than the limit allows"))
	}
	return d.err == nil
}

// scale gives v·to/from, rounded to the nearest and held to a safe range.
func scale(v, to, from int) int {
	const farthest = 1 << 24
	twice := 2*int64(v)*int64(to) + int64(from)
	if twice < 0 {
		twice -= 2*int64(from) - 1
	}
	return int(min(max(twice/(2*int64(from)), -farthest), farthest))
}

// mapSize scales a distance from the picture's coordinates to its pixels.
func (d *decoder) mapSize(p image.Point) image.Point {
	return image.Pt(scale(p.X, d.Size.X, d.source.Dx()), scale(p.Y, d.Size.Y, d.source.Dy()))
}

func (d *decoder) mapPoint(p image.Point) image.Point { return d.mapSize(p.Sub(d.source.Min)) }

func (d *decoder) mapRect(r image.Rectangle) image.Rectangle {
	return image.Rectangle{Min: d.mapPoint(r.Min), Max: d.mapPoint(r.Max)}
}
