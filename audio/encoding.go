package audio

import (
	"fmt"
	"io"

	"github.com/projectionist/projectionist/audio/internal/codec"
	"github.com/projectionist/projectionist/internal/binread"
)

// UnsupportedError is a sound that may well be intact, in a codec that the player lacks.
type UnsupportedError struct{ Codec string }

func (e *UnsupportedError) Error() string { return "the sound codec " + e.Codec + " is not supported" }

// Encoding is how the bytes of a sound are to be read. Films use it for their sound tracks.
type Encoding struct {
	name   string
	layout codec.Layout
	rate   float64
}

func newEncoding(kind codec.Kind, channels, width int, rate float64) (Encoding, error) {
	if err := (Format{Rate: rate, Channels: channels}).check(); err != nil {
		return Encoding{}, err
	}
	name := [...]string{
		codec.Unsigned8: "8-bit PCM", codec.MuLaw: "µ-law", codec.ALaw: "A-law", codec.MACE3: "MACE 3:1",
		codec.MACE6: "MACE 6:1", codec.IMA4: "IMA 4:1", codec.IMAWave: "IMA ADPCM", codec.MicrosoftADPCM: "Microsoft ADPCM",
	}[kind]
	if name == "" {
		name = fmt.Sprintf("%d-bit PCM", 8*width)
	}
	layout, ok := codec.NewLayout(kind, channels, width)
	if !ok {
		return Encoding{}, fmt.Errorf("%s cannot come in units of %d bytes", name, width)
	}
	return Encoding{name, layout, rate}, nil
}

// MacEncoding reads the four-character codec tag of a `snd `, AIFF-C or QuickTime sound.
func MacEncoding(tag string, bits, channels int, rate float64) (Encoding, error) {
	kind, width := codec.SignedBig, (bits+7)/8
	switch tag {
	case "raw ", "\x00\x00\x00\x00":
		if width <= 1 {
			kind = codec.Unsigned8
		}
	case "twos", "NONE":
	case "in24":
		width = 3
	case "in32":
		width = 4
	case "sowt":
		kind = codec.SignedLittle
	case "ulaw", "ULAW":
		kind = codec.MuLaw
	case "alaw", "ALAW":
		kind = codec.ALaw
	case "MAC3":
		kind = codec.MACE3
	case "MAC6":
		kind = codec.MACE6
	case "ima4":
		kind = codec.IMA4
	default:
		return Encoding{}, &UnsupportedError{fmt.Sprintf("%+q", tag)}
	}
	return newEncoding(kind, channels, width, rate)
}

// WaveEncoding reads the format record of a WAVE file or an AVI sound stream.
func WaveEncoding(record []byte) (Encoding, error) {
	const extensible = 0xFFFE
	r := binread.Little(record)
	tag, channels, rate := r.U16(), int(r.U16()), float64(r.U32())
	width := int(r.At(12).U16())
	bits := 8 * width / max(channels, 1) // the oldest records end here
	if r.Left() >= 2 {
		bits = int(r.U16())
	}
	if tag == extensible {
		tag = r.At(24).U16()
	}
	if r.Err() != nil {
		return Encoding{}, fmt.Errorf("the sound's format record: %w", r.Err())
	}
	var kind codec.Kind
	switch tag {
	case 0x01:
		if kind, width = codec.SignedLittle, (bits+7)/8; width == 1 {
			kind = codec.Unsigned8
		}
	case 0x02:
		kind = codec.MicrosoftADPCM
	case 0x06:
		kind = codec.ALaw
	case 0x07:
		kind = codec.MuLaw
	case 0x11:
		if kind = codec.IMAWave; bits != 4 {
			return Encoding{}, &UnsupportedError{fmt.Sprintf("IMA ADPCM of %d bits", bits)}
		}
	default:
		return Encoding{}, &UnsupportedError{fmt.Sprintf("0x%04X", tag)}
	}
	return newEncoding(kind, channels, width, rate)
}

// Block is the size of the smallest piece that can be decoded.
func (e Encoding) Block() (bytes, frames int) { return e.layout.Bytes, e.layout.Frames }

// Open makes a sound of the first size bytes of r, which must stay readable.
func (e Encoding) Open(r io.ReaderAt, size int64) (*Sound, error) {
	return e.open(r, size, Format{Frames: maxFrames})
}

// open takes the loop points and the greatest length from f.
func (e Encoding) open(r io.ReaderAt, size int64, f Format) (*Sound, error) {
	f.Rate, f.Channels = e.rate, e.layout.Channels
	if err := f.check(); err != nil {
		return nil, err
	}
	size = max(size, 0)
	f.Frames = min(f.Frames, e.layout.FramesIn(size))
	s, err := New(codec.NewStream(e.layout, r, size), f)
	if err == nil {
		s.codec = e.name
	}
	return s, err
}
