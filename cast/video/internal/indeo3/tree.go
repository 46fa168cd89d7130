package indeo3

import (
	"encoding/binary"
	"errors"
	"image"
)

// stream is the bytes of a plane. The two-bit codes of its tree come four to a byte,
// which lies among the other data at the place where its first code is needed.
type stream struct {
	data        []byte
	codes, left int
	err         error
}

func (s *stream) fail(reason string) {
	if s.err == nil {
		s.err, s.data = errors.New(reason), nil
	}
}

func (s *stream) byte() int {
	if len(s.data) == 0 {
		s.fail("its data ends too soon")
		return 0
	}
	b := s.data[0]
	s.data = s.data[1:]
	return int(b)
}

func (s *stream) code() int {
	if s.left == 0 {
		s.codes, s.left = s.byte(), 4
	}
	s.left--
	return s.codes >> (2 * s.left) & 3
}

// The codes of the tree. It first cuts the plane into regions, each with a motion or none,
// and then those into cells, each with changes or none.
const (
	cutAcross = iota
	cutDown
	without
	with
)

// planeDecoder draws one plane of one sample.
type planeDecoder struct {
	*header
	in           stream
	plane, other *Plane
	stripWidth   int
	motions      []byte // pairs: down, right
	borrowed     bool   // it has used pixels of an earlier sample
}

// cell is a part of a plane that is coded in one way.
type cell struct {
	image.Rectangle
	moves  bool // it is predicted from the other frame, and not from the row above
	motion image.Point
}

func (p *planeDecoder) decode(data []byte) {
	if len(data) < 4 || int64(binary.LittleEndian.Uint32(data)) > int64(len(data)-4)/2 {
		p.in.fail("its table of motions is cut off")
		return
	}
	end := 4 + 2*int(binary.LittleEndian.Uint32(data))
	p.motions, p.in.data = data[4:end], data[end:]
	p.divide(image.Rectangle{Max: p.plane.Size}, p.region)
}

// divide follows the cuts of an area, and hands each piece on with the code that ended them.
func (p *planeDecoder) divide(area image.Rectangle, piece func(image.Rectangle, int)) {
	for {
		code, first := p.in.code(), area
		switch {
		case p.in.err != nil:
			return
		case code == cutAcross:
			area.Min.Y += half(area.Dy())
			first.Max.Y = area.Min.Y
		case code == cutDown:
			area.Min.X += p.leftPart(area.Dx())
			first.Max.X = area.Min.X
		default:
			piece(area, code)
			return
		}
		if area.Empty() {
			p.in.fail("it cuts a cell that is too small")
			return
		}
		p.divide(first, piece)
	}
}

// half is the first part of a length: half of it to the nearest 8 pixels, and at least 4.
func half(length int) int {
	if length <= 8 {
		return 4
	}
	return (length + 8) / 16 * 8
}

// leftPart cuts a wide area between strips.
func (p *planeDecoder) leftPart(width int) int {
	switch {
	case width > 2*p.stripWidth:
		return 2 * p.stripWidth
	case width > p.stripWidth:
		return p.stripWidth
	}
	return half(width)
}

func (p *planeDecoder) region(area image.Rectangle, code int) {
	c := cell{moves: code == with}
	if c.moves {
		n := 2 * p.in.byte()
		if n >= len(p.motions) {
			p.in.fail("a motion is not in its table")
			return
		}
		c.motion, p.borrowed = image.Pt(int(int8(p.motions[n+1])), int(int8(p.motions[n]))), true
	}
	p.divide(area, func(area image.Rectangle, code int) {
		c.Rectangle = area
		switch reach := (image.Rectangle{image.Pt(0, -1), p.plane.Size}); {
		case !c.Add(c.motion).In(reach):
			p.in.fail("a motion leads out of the picture")
		case code == with:
			p.changeCell(c)
		case p.in.code() > 1 || !c.moves:
			p.in.fail("a cell has neither a motion nor changes")
		default:
			p.move(c)
		}
	})
}

// source is a row of what a moving cell is copied from.
func (p *planeDecoder) source(c cell, y int) []uint8 {
	return p.other.Row(y + c.motion.Y)[c.Min.X+c.motion.X:][:c.Dx()]
}

func (p *planeDecoder) move(c cell) {
	for y := c.Min.Y; y < c.Max.Y; y++ {
		copy(p.plane.Row(y)[c.Min.X:], p.source(c, y))
	}
}
