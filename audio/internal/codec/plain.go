package codec

// decodePlain handles the kinds in which each sample stands alone.
func (l Layout) decodePlain(dst []int16, src []byte) {
	width := l.Bytes / l.Channels
	dst = dst[:len(src)/width]
	switch {
	case l.Kind == Unsigned8:
		for i := range dst {
			dst[i] = int16(src[i]^0x80) << 8
		}
	case l.Kind == MuLaw:
		for i := range dst {
			dst[i] = muLaw(src[i])
		}
	case l.Kind == ALaw:
		for i := range dst {
			dst[i] = aLaw(src[i])
		}
	case width == 1:
		for i := range dst {
			dst[i] = int16(src[i]) << 8
		}
	default:
		high, low := 0, 1
		if l.Kind == SignedLittle {
			high, low = width-1, width-2
		}
		for i := range dst {
			dst[i] = int16(src[i*width+high])<<8 | int16(src[i*width+low])
		}
	}
}

// muLaw and aLaw follow ITU-T G.711: a sign, three bits of exponent, four of mantissa.
func muLaw(code byte) int16 {
	const bias = 0x84
	code = ^code
	v := (int16(code&15)<<3+bias)<<(code>>4&7) - bias
	if code&0x80 != 0 {
		return -v
	}
	return v
}

func aLaw(code byte) int16 {
	code ^= 0x55
	v := int16(code&15)<<4 + 8
	if exponent := code >> 4 & 7; exponent > 0 {
		v = (v + 0x100) << (exponent - 1)
	}
	if code&0x80 == 0 {
		return -v
	}
	return v
}
