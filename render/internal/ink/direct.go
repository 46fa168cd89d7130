package ink

// Direct draws a row of RGB pixels onto a row of a 16- or 32-bit stage.
func (r *Rule) Direct(dst, src []uint32) {
	dst = dst[:len(src)]
	switch r.op {
	case replace:
		copy(dst, src)
	case or, orNot:
		flip := whiteIf(r.op == orNot)
		for i, s := range src {
			dst[i] &= s ^ flip
		}
	case xor, xorNot:
		flip := whiteIf(r.op == xor)
		for i, s := range src {
			dst[i] ^= s ^ flip
		}
	case and, andNot:
		flip := whiteIf(r.op == andNot)
		for i, s := range src {
			dst[i] |= s ^ flip
		}
	case invert, xorBack:
		flip := WhiteRGB ^ r.Back&whiteIf(r.op == xorBack)
		for i, s := range src {
			dst[i] = s ^ flip
		}
	case skipBack:
		key, significant := r.Back, r.Significant
		for i, s := range src {
			if (s^key)&significant != 0 {
				dst[i] = s
			}
		}
	case tint:
		r.tintDirect(dst, src)
	case blend:
		BlendDirect(dst, src, uint8(r.transparency))
	default:
		arithmetic(r.op, dst, src)
	}
}

func whiteIf(condition bool) uint32 {
	if condition {
		return WhiteRGB
	}
	return 0
}

func (r *Rule) tintDirect(dst, src []uint32) {
	paints := [4]uint32{fore: r.Fore, back: r.Back}
	for i, s := range src {
		choice := r.other
		switch s {
		case BlackRGB:
			choice = r.black
		case WhiteRGB:
			choice = r.white
		}
		paints[keep], paints[source] = dst[i], s
		dst[i] = paints[choice&3]
	}
}

// BlendDirect mixes src into dst, of which transparency/255 stays.
func BlendDirect(dst, src []uint32, transparency uint8) {
	dst = dst[:len(src)]
	for i, s := range src {
		dst[i] = mix(dst[i], s, uint32(transparency))
	}
}

func mix(d, s, transparency uint32) uint32 {
	stage, sprite := transparency+1, 255-transparency
	redBlue := (s&0xFF00FF)*sprite + (d&0xFF00FF)*stage
	green := (s&0x00FF00)*sprite + (d&0x00FF00)*stage
	return (redBlue&0xFF00FF00 | green&0x00FF0000) >> 8
}

// arithmetic works on the three components at once, with no carry between them.
func arithmetic(op operation, dst, src []uint32) {
	dst = dst[:len(src)]
	switch op {
	case addPin:
		for i, s := range src {
			dst[i] = pinnedSum(dst[i], s)
		}
	case add:
		for i, s := range src {
			dst[i] = sum(dst[i], s)
		}
	case subtractPin:
		for i, s := range src {
			dst[i] = pinnedDifference(dst[i], s)
		}
	case subtract:
		for i, s := range src {
			dst[i] = sum(dst[i]^WhiteRGB, s) ^ WhiteRGB
		}
	case lightest:
		for i, s := range src {
			dst[i] = s + pinnedDifference(dst[i], s)
		}
	default:
		for i, s := range src {
			dst[i] -= pinnedDifference(dst[i], s)
		}
	}
}

func sum(a, b uint32) uint32 { return (a&0x7F7F7F + b&0x7F7F7F) ^ (a^b)&0x808080 }

func pinnedSum(a, b uint32) uint32 {
	low := a&0x7F7F7F + b&0x7F7F7F
	carries := (a&b | (a|b)&low) & 0x808080
	return low | (a|b)&0x808080 | (carries<<1 - carries>>7)
}

func pinnedDifference(a, b uint32) uint32 { return pinnedSum(a^WhiteRGB, b) ^ WhiteRGB }
