package codec

import "encoding/binary"

const (
	ima4Bytes       = 34
	ima4Frames      = 64
	imaHeader       = 4 // bytes for each channel
	microsoftHeader = 7
	lastIMAStep     = int32(len(imaSteps) - 1)
)

// ima is one channel of IMA ADPCM.
type ima struct{ sample, step int32 }

// advance moves by a difference in the direction of the code's sign, and adapts the step.
func (s *ima) advance(code byte, difference int32) int32 {
	if code&8 != 0 {
		difference = -difference
	}
	s.sample = saturate(s.sample + difference)
	change := int32(-1)
	if code&4 != 0 {
		change = 2 + 2*int32(code&3)
	}
	s.step = max(0, min(s.step+change, lastIMAStep))
	return s.sample
}

func (s *ima) appleBlock(out *channel, block []byte) {
	// The header has only the top nine bits of the sample. While it agrees with the
	// running one, the running one is the more exact.
	header := int32(int16(binary.BigEndian.Uint16(block)))
	stated := ima{header &^ 0x7F, min(header&0x7F, lastIMAStep)}
	if gap := stated.sample - s.sample; stated.step != s.step || gap > 0x7F || gap < -0x7F {
		*s = stated
	}
	for i := range ima4Frames {
		code, size := block[2+i/2]>>(i%2*4), imaSteps[s.step]
		bits := int32(code)
		out.put(s.advance(code, size>>3+(bits&1)*(size>>2)+(bits>>1&1)*(size>>1)+(bits>>2&1)*size))
	}
}

// imaWaveBlock reads a block in which the channels take turns every four bytes.
func imaWaveBlock(out *channel, block []byte, c, frames int) {
	header := block[c*imaHeader:]
	s := ima{int32(int16(binary.LittleEndian.Uint16(header))), min(int32(header[2]), lastIMAStep)}
	out.put(s.sample)
	for i := range frames - 1 {
		code := block[((1+i/8)*out.stride+c)*4+i%8/2] >> (i % 2 * 4)
		out.put(s.advance(code, (2*int32(code&7)+1)*imaSteps[s.step]>>3))
	}
}

// microsoftBlock reads a block in which the channels take turns at every field and code.
func microsoftBlock(out *channel, block []byte, c, frames int) {
	const minStep, maxStep = 16, 1 << 21 // the upper one keeps products within 32 bits
	predictors := [...][2]int32{{256, 0}, {512, -256}, {0, 0}, {192, 64}, {240, 0}, {460, -208}, {392, -232}}
	growth := [...]int32{230, 230, 230, 230, 307, 409, 512, 614, 768}
	channels := out.stride
	field := func(n int) int32 { return int32(int16(binary.LittleEndian.Uint16(block[channels+2*(n*channels+c):]))) }
	weights := predictors[min(int(block[c]), len(predictors)-1)]
	step, last, beforeLast := field(0), field(1), field(2)
	out.put(beforeLast)
	out.put(last)
	codes := block[microsoftHeader*channels:]
	for i := range frames - 2 {
		n := i*channels + c
		code := int32(int8(codes[n/2]<<(n%2*4)) >> 4)
		last, beforeLast = saturate((last*weights[0]+beforeLast*weights[1])/256+code*step), last
		step = max(minStep, min(step*growth[max(code, -code)]>>8, maxStep))
		out.put(last)
	}
}
