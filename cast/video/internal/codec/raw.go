package codec

import "encoding/binary"

func isPacked(depth int) bool {
	switch depth {
	case 1, 2, 4, 8, 16, 24, 32:
		return true
	}
	return false
}

// unpack draws packed pixels on a row from x on, as far as both go.
func (c canvas) unpack(x, y int, src []byte) {
	p, depth := c.picture, c.format.Depth
	n := min(len(src)*8/depth, p.Size.X-x)
	if n <= 0 {
		return
	}
	at := y*p.Stride + x
	switch {
	case depth == 8:
		copy(p.Index[at:], src[:n])
	case depth < 8:
		for i := range n {
			p.Index[at+i] = src[i*depth/8] << (i * depth % 8) >> (8 - depth)
		}
	case depth == 16:
		c.unpack16(p.RGB[at:at+n], src)
	case c.format.Windows:
		for i := range n {
			bgr := src[i*depth/8:][:3]
			p.RGB[at+i] = uint32(bgr[2])<<16 | uint32(bgr[1])<<8 | uint32(bgr[0])
		}
	default: // an alpha byte comes first
		for i := range n {
			rgb := src[(i+1)*depth/8-3:][:3]
			p.RGB[at+i] = uint32(rgb[0])<<16 | uint32(rgb[1])<<8 | uint32(rgb[2])
		}
	}
}

func (c canvas) unpack16(dst []uint32, src []byte) {
	for i := range dst {
		switch v := binary.LittleEndian.Uint16(src[2*i:]); {
		case c.format.Green6:
			green := uint32(v >> 5 & 0x3F)
			dst[i] = rgb555(v>>1&0x7C00|v&0x1F) | (green<<2|green>>4)<<8
		case c.format.Windows:
			dst[i] = rgb555(v)
		default:
			dst[i] = rgb555(v<<8 | v>>8)
		}
	}
}

// raw is rows of packed pixels. Those of a Windows bitmap run from the bottom up.
type raw struct{ canvas }

func newRaw(c canvas) Decoder { return raw{c} }

// rowBytes is the least that a row takes, and what it takes in a Windows bitmap.
func (c canvas) rowBytes() (least, padded int) {
	least = (c.format.Size.X*c.format.Depth + 7) / 8
	return least, (least + 3) &^ 3
}

func (d raw) Decode(sample []byte) (bool, error) {
	height := d.picture.Size.Y
	least, padded := d.rowBytes()
	stride := len(sample) / height // QuickTime's writers pad rows as they please
	if d.format.Windows {
		stride = min(stride, padded)
	}
	if stride < least {
		return false, errShort
	}
	for row := range height {
		y := row
		if d.format.Windows && !d.format.TopDown {
			y = height - 1 - row
		}
		d.unpack(0, y, sample[row*stride:][:least])
	}
	return true, nil
}
