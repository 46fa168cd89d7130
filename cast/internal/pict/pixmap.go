package pict

import (
	"errors"
	"fmt"
	"image"
)

// The ways in which the rows of a deep pixel map are packed. Any other is by runs.
const (
	notPacked  = 1
	noFourth   = 2
	packedFrom = 8 // bytes in a row; shorter ones are never packed
)

// pixMap describes rows of pixels that are still to be read.
type pixMap struct {
	bounds                            image.Rectangle
	pitch, depth, packing, components int
	colors                            [256]uint32
}

// readPixMap reads the header of a bitmap or pixel map, and its colour table if it is indexed.
func (d *decoder) readPixMap(indexed bool) *pixMap {
	const inColor, pitchBits, inOrder = 0x8000, 0x7FFF, 0x8000
	r := d.r
	flagged := int(r.U16())
	m := &pixMap{bounds: r.Rect(), pitch: flagged & pitchBits, depth: 1, colors: [256]uint32{white, black}}
	if flagged&inColor == 0 && indexed {
		return m
	}
	r.Skip(2)
	m.packing = r.S16()
	r.Skip(14)
	m.depth, m.components = r.S16(), r.S16()
	r.Skip(14)
	if !indexed {
		return m
	}
	r.Skip(4)
	flags, count := r.U16(), r.S16()+1
	for i := 0; i < count && r.Err() == nil; i++ {
		index := int(r.U16())
		if flags&inOrder != 0 {
			index = i
		}
		m.colors[index&0xFF] = d.readRGB()
	}
	return m
}

// eachRow reads the rows of a pixel map, as colours.
func (d *decoder) eachRow(m *pixMap, packed bool, visit func(row []uint32, y int)) {
	size := m.bounds.Size()
	d.fail(d.r.Err())
	switch m.depth {
	case 1, 2, 4, 8, 16, 32:
	default:
		d.fail(fmt.Errorf("no picture is %d bits deep", m.depth))
	}
	if d.err != nil || m.bounds.Empty() {
		return
	}
	if m.pitch*8 < size.X*min(m.depth, 24) {
		d.fail(errors.New("its rows are too short for its width"))
		return
	}
	packed = packed && m.pitch >= packedFrom && (m.depth <= 8 || m.packing != notPacked)
	buffer, row := make([]byte, max(m.pitch, 4*size.X)), make([]uint32, size.X)
	for y := 0; y < size.Y && d.spend(size.X+len(buffer)/16); y++ {
		layout := d.readRow(m, packed, buffer)
		if d.r.Err() != nil {
			d.fail(fmt.Errorf("its pixels end in row %d of %d", y+1, size.Y))
			return
		}
		m.convert(row, buffer, layout)
		visit(row, m.bounds.Min.Y+y)
	}
}

// rowLayout says where the red, green and blue of a 32-bit row are.
type rowLayout struct{ first, nextPixel, nextComponent int }

func (d *decoder) readRow(m *pixMap, packed bool, buffer []byte) rowLayout {
	const longestShortRow = 250
	width := m.bounds.Dx()
	switch {
	case !packed:
		copy(buffer, d.r.Bytes(m.pitch))
		return rowLayout{1, 4, 1}
	case m.depth == 32 && m.packing == noFourth:
		copy(buffer, d.r.Bytes(3*width))
		return rowLayout{0, 3, 1}
	}
	length := int(d.r.U8())
	if m.pitch > longestShortRow {
		length = length<<8 | int(d.r.U8())
	}
	unit := 1
	if m.depth == 16 {
		unit = 2
	}
	unpackBits(buffer, d.r.Bytes(length), unit)
	if m.components == 4 {
		return rowLayout{width, 1, width}
	}
	return rowLayout{0, 1, width}
}

// unpackBits undoes runs of bytes or of words. What the data does not reach is zero.
func unpackBits(out, data []byte, unit int) {
	for len(data) > 0 && len(out) > 0 {
		code := int(int8(data[0]))
		data = data[1:]
		length, times := unit, 1-code
		switch {
		case code == -128:
			continue
		case code >= 0:
			length, times = (code+1)*unit, 1
		}
		length = min(length, len(data))
		for range times {
			out = out[copy(out, data[:length]):]
		}
		data = data[length:]
	}
	clear(out)
}

func (m *pixMap) convert(row []uint32, bytes []byte, layout rowLayout) {
	for x := range row {
		switch m.depth {
		case 32:
			at := layout.first + x*layout.nextPixel
			row[x] = uint32(bytes[at])<<16 | uint32(bytes[at+layout.nextComponent])<<8 | uint32(bytes[at+2*layout.nextComponent])
		case 16:
			word := uint32(bytes[2*x])<<8 | uint32(bytes[2*x+1])
			high := word&0x7C00<<9 | word&0x03E0<<6 | word&0x001F<<3
			row[x] = high | high>>5&0x070707
		default:
			bit := x * m.depth
			row[x] = m.colors[bytes[bit/8]<<(bit%8)>>(8-m.depth)]
		}
	}
}
