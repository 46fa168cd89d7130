package codec

// maceFrames is what a packet of either ratio expands to.
const maceFrames = 6

// mace is one channel of Macintosh Audio Compression and Expansion. Every byte holds
// three codes, of three, two and three bits, each a signed step at the present loudness.
type mace struct {
	loudness         int16
	carry            int16 // the part of the last value that the next starts from
	feedback         int16 // at 6:1, how large that part is, out of 32768
	last, beforeLast int16 // at 6:1, halved
}

// step reads a code of two or three bits. Those with the top bit set mirror the others.
func (m *mace) step(code byte, bits int) int32 {
	top := byte(1) << (bits - 1)
	code &= 2*top - 1
	negative := code >= top
	if negative {
		code ^= 2*top - 1
	}
	row := m.loudness >> 4 & 0x7F
	var size, change int16
	if bits == 3 {
		size, change = maceWide[row][code], [...]int16{-13, 8, 76, 222}[code]
	} else {
		size, change = maceNarrow[row][code], [...]int16{-18, 140}[code]
	}
	m.loudness = max(0, m.loudness+change-m.loudness>>5)
	if negative {
		return ^int32(size)
	}
	return int32(size)
}

// maceLimit saturates as the format does: what falls below the range lands on -32767.
func maceLimit(v int32) int32 {
	if v < -32768 {
		return -32767
	}
	return min(v, 32767)
}

// maceSample keeps the eight bits that MACE was made for, and repeats them below.
func maceSample(v int32) int32 { return v&0xFF00 | v>>8&0xFF }

func (m *mace) expand3(out *channel, codes byte) {
	for _, bits := range [...]int{3, 2, 3} {
		v := maceLimit(m.step(codes, bits) + int32(m.carry))
		m.carry = int16(v - v>>3)
		out.put(maceSample(v))
		codes >>= bits
	}
}

// expand6 takes the codes from the top down, and interpolates two samples for each.
func (m *mace) expand6(out *channel, codes byte) {
	shift := 8
	for _, bits := range [...]int{3, 2, 3} {
		shift -= bits
		step, last, beforeLast := m.step(codes>>shift, bits), int32(m.last), int32(m.beforeLast)
		change := int32(506)
		if (step < 0) != (last < 0) {
			change = -314
		}
		m.feedback = int16(maceLimit(int32(m.feedback) + change))
		v := maceLimit(step + int32(m.carry))
		m.carry = int16(v * int32(m.feedback) >> 15)
		half := v >> 1
		slope := (beforeLast - half) >> 2
		out.put(maceSample(last + beforeLast - slope))
		out.put(maceSample(last + half + slope))
		m.last, m.beforeLast = int16(half), m.last
	}
}
