package ink

import "encoding/binary"

// Indexed draws a row of palette indices onto a row of an 8-bit stage.
func (r *Rule) Indexed(dst, src []uint8, colors *Colors) {
	dst = dst[:len(src)]
	switch r.op {
	case replace:
		copy(dst, src)
	case invert:
		inverse := colors.inverses()
		for i, s := range src {
			dst[i] = inverse[s]
		}
	case blend:
		r.BlendIndexed(dst, src, uint8(r.transparency), colors)
	case addPin, add, subtractPin, subtract, lightest, darkest:
		table := colors.pairs(r.op)
		for i, s := range src {
			dst[i] = table[uint16(s)<<8|uint16(dst[i])]
		}
	default:
		r.bitwise(dst, src)
	}
}

// BlendIndexed mixes src into dst, of which transparency/255 stays. Equal pixels stay as they are
// only if the rule is not itself Blend, so that what another ink left alone keeps its index.
func (r *Rule) BlendIndexed(dst, src []uint8, transparency uint8, colors *Colors) {
	dst = dst[:len(src)]
	cube := colors.nearest()
	lastPair, result := -1, uint8(0)
	for i, s := range src {
		d := dst[i]
		if pair := int(s)<<8 | int(d); pair != lastPair {
			lastPair, result = pair, d
			if s != d || r.op == blend {
				result = cube[cell(mix(colors.RGB[d], colors.RGB[s], uint32(transparency)))]
			}
		}
		dst[i] = result
	}
}

const (
	eachByte = 0x0101010101010101
	lowBits  = 0x7F * eachByte
)

// zeros gives 0xFF in each byte that is 0 in v.
func zeros(v uint64) uint64 { return (^((v&lowBits + lowBits) | v | lowBits) >> 7) * 0xFF }

// bitwise handles the inks that need no palette, eight pixels at a time.
func (r *Rule) bitwise(dst, src []uint8) {
	whole := len(src) &^ 7
	r.words(dst[:whole], src[:whole])
	if whole < len(src) {
		var d, s [8]uint8
		copy(d[:], dst[whole:])
		copy(s[:], src[whole:])
		r.words(d[:], s[:])
		copy(dst[whole:], d[:])
	}
}

func (r *Rule) words(dst, src []uint8) {
	op, foreWord, backWord := r.op, uint64(r.Fore)*eachByte, uint64(r.Back)*eachByte
	for ; len(src) >= 8 && len(dst) >= 8; dst, src = dst[8:], src[8:] {
		d, s := binary.LittleEndian.Uint64(dst), binary.LittleEndian.Uint64(src)
		switch op {
		case or:
			d |= s
		case xor:
			d ^= s
		case andNot:
			d &^= s
		case orNot:
			d |= ^s
		case xorNot:
			d ^= ^s
		case and:
			d &= s
		case xorBack:
			d = s ^ backWord
		case skipBack:
			skip := zeros(s ^ backWord)
			d = d&skip | s&^skip
		default:
			paints := [4]uint64{keep: d, fore: foreWord, back: backWord, source: s}
			black, white := zeros(^s), zeros(s)
			d = paints[r.black&3]&black | paints[r.white&3]&white | paints[r.other&3]&^(black|white)
		}
		binary.LittleEndian.PutUint64(dst, d)
	}
}
