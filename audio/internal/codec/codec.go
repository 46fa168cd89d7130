// Package codec turns stored sound into 16-bit samples, a block at a time.
package codec

// Kind is a way of storing samples.
type Kind uint8

// The kinds.
const (
	Unsigned8 Kind = iota
	SignedBig
	SignedLittle
	MuLaw
	ALaw
	MACE3
	MACE6
	IMA4
	IMAWave
	MicrosoftADPCM
)

// MaxChannels is stereo.
const MaxChannels = 2

// Layout says how a stream divides into blocks.
type Layout struct {
	Kind          Kind
	Channels      int
	Bytes, Frames int // of one block
}

// NewLayout describes a stream. The width is the bytes of one sample for signed
// samples, and of one block for the ADPCM of WAVE files; other kinds fix their own.
func NewLayout(kind Kind, channels, width int) (l Layout, ok bool) {
	if channels < 1 || channels > MaxChannels {
		return l, false
	}
	l = Layout{Kind: kind, Channels: channels, Bytes: channels, Frames: 1}
	switch kind {
	case SignedBig, SignedLittle:
		l.Bytes *= width
		return l, width >= 1 && width <= 4
	case MACE3:
		l.Bytes, l.Frames = 2*channels, maceFrames
	case MACE6:
		l.Frames = maceFrames
	case IMA4:
		l.Bytes, l.Frames = ima4Bytes*channels, ima4Frames
	case IMAWave, MicrosoftADPCM:
		l.Bytes, l.Frames = width, l.partial(width)
	}
	return l, l.Frames > 0
}

// partial is the number of frames in the first bytes of a block. WAVE files may end in a short one.
func (l Layout) partial(bytes int) int {
	switch each := bytes / l.Channels; {
	case l.Kind == IMAWave && each >= imaHeader:
		return 1 + (each-imaHeader)/4*8
	case l.Kind == MicrosoftADPCM && each >= microsoftHeader:
		return 2 + (bytes-microsoftHeader*l.Channels)*2/l.Channels
	}
	return 0
}

// FramesIn is the number of frames that a stream of this many bytes holds.
func (l Layout) FramesIn(bytes int64) int64 {
	return bytes/int64(l.Bytes)*int64(l.Frames) + int64(l.partial(int(bytes%int64(l.Bytes))))
}

// Chained reports whether a block needs the State that the blocks before it left.
func (l Layout) Chained() bool { return l.Kind == MACE3 || l.Kind == MACE6 || l.Kind == IMA4 }

// State is what passes from block to block. A stream starts with the zero value.
type State struct {
	mace [MaxChannels]mace
	ima  [MaxChannels]ima
}

// Decode turns whole blocks into interleaved samples. Any bytes are valid.
func (l Layout) Decode(dst []int16, src []byte, state *State) {
	if l.Frames == 1 && l.Kind <= ALaw {
		l.decodePlain(dst, src)
		return
	}
	for ; len(src) >= l.Bytes; src, dst = src[l.Bytes:], dst[l.Frames*l.Channels:] {
		for c := range l.Channels {
			out := channel{dst, c, l.Channels}
			switch l.Kind {
			case MACE3:
				state.mace[c].expand3(&out, src[2*c])
				state.mace[c].expand3(&out, src[2*c+1])
			case MACE6:
				state.mace[c].expand6(&out, src[c])
			case IMA4:
				state.ima[c].appleBlock(&out, src[c*ima4Bytes:][:ima4Bytes])
			case IMAWave:
				imaWaveBlock(&out, src[:l.Bytes], c, l.Frames)
			case MicrosoftADPCM:
				microsoftBlock(&out, src[:l.Bytes], c, l.Frames)
			}
		}
	}
}

// channel writes one channel of interleaved samples.
type channel struct {
	samples    []int16
	at, stride int
}

func (c *channel) put(v int32) {
	c.samples[c.at] = int16(v)
	c.at += c.stride
}

func saturate(v int32) int32 { return max(-32768, min(v, 32767)) }
