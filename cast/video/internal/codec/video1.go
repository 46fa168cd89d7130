package codec

import "github.com/projectionist/projectionist/internal/binread"

// video1 is Microsoft Video 1: blocks of one, two or eight colours, from the bottom up.
type video1 struct{ canvas }

func newVideo1(c canvas) Decoder { return video1{c} }

func (d video1) Decode(sample []byte) (bool, error) {
	if d.format.Depth == 8 {
		return decodeVideo1(d.picture, d.picture.Index, sample, video1Indices)
	}
	return decodeVideo1(d.picture, d.picture.RGB, sample, video1Colors)
}

// video1Indices reads the colours of a block, and gives how many there are.
func video1Indices(r *binread.Reader, code uint16, colors *[8]uint8) int {
	switch {
	case code < 0x8000:
		return copy(colors[:], r.Bytes(2))
	case code >= 0x9000:
		return copy(colors[:], r.Bytes(8))
	}
	colors[0] = uint8(code)
	return 1
}

func video1Colors(r *binread.Reader, code uint16, colors *[8]uint32) int {
	if code >= 0x8000 {
		colors[0] = rgb555(code)
		return 1
	}
	first, count := r.U16(), 2
	if first >= 0x8000 {
		count = 8
	}
	colors[0] = rgb555(first)
	for i := 1; i < count; i++ {
		colors[i] = rgb555(r.U16())
	}
	return count
}

func decodeVideo1[P pixel](p *Picture, pixels []P, sample []byte, read func(*binread.Reader, uint16, *[8]P) int) (bool, error) {
	const skipCode, skipMask = 0x8400, 0xFC00
	// Part blocks at the edges are not coded.
	across, down := p.Size.X/side, p.Size.Y/side
	r, skipped := binread.Little(sample), false
	var colors [8]P
	for n := 0; n < across*down; n++ {
		if r.Left() == 0 {
			return false, nil
		}
		code := r.U16()
		if code&skipMask == skipCode {
			n, skipped = n+max(int(code-skipCode), 1)-1, true
			continue
		}
		count := read(r, code, &colors)
		if r.Err() != nil {
			return false, errShort
		}
		bottom := ((down-n/across)*side-1)*p.Stride + n%across*side
		for i := range side * side {
			x, y, pick := i%side, i/side, 0
			if count > 1 {
				pick = int(^code >> i & 1)
			}
			if count == 8 { // each quarter has its own pair
				pick += y&2*2 + x&2
			}
			pixels[bottom-y*p.Stride+x] = colors[pick]
		}
	}
	return !skipped, nil
}
