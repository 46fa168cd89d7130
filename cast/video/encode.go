package video

import (
	"encoding/binary"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/projectionist/projectionist/audio"
	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/cast/video/internal/author"
	"github.com/projectionist/projectionist/cast/video/internal/film"
)

// Draft is a clip to be written. It needs frames, a sound or both.
type Draft struct {
	AVI       bool // and not QuickTime
	FrameRate int
	// Frames are of one size, and all RGB or all indices into the Colors of the first.
	Frames []*cast.Pixels
	Sound  *audio.Sound
}

// Encode writes an uncompressed clip, with its sound in 16 bits at a whole number of hertz.
func Encode(d Draft) ([]byte, error) {
	var tracks []author.Track
	if len(d.Frames) > 0 {
		t, err := d.videoTrack()
		if err != nil {
			return nil, err
		}
		tracks = append(tracks, t)
	}
	if d.Sound != nil {
		t, err := d.soundTrack()
		if err != nil {
			return nil, err
		}
		tracks = append(tracks, t)
	}
	switch {
	case len(tracks) == 0:
		return nil, errors.New("a clip needs frames or a sound")
	case d.AVI:
		return author.AVI(true, tracks...)
	}
	data, moov, err := author.QuickTime(tracks...)
	return append(data, moov...), err
}

func (d Draft) videoTrack() (author.Track, error) {
	first := d.Frames[0]
	t := author.Track{Tag: "raw ", Depth: 24, Rate: d.FrameRate, Size: first.Size}
	if d.AVI {
		t.Tag = "\x00\x00\x00\x00"
	}
	if first.Index != nil {
		t.Depth, t.Palette = 8, first.Colors
	}
	if d.FrameRate < 1 {
		return t, errors.New("a clip needs a frame rate")
	}
	if t.Depth == 8 && (len(t.Palette) == 0 || len(t.Palette) > 256) {
		return t, errors.New("a clip of indices needs from 1 to 256 colours")
	}
	if err := film.CheckSize(t.Size); err != nil {
		return t, err
	}
	for i, p := range d.Frames {
		if p.Size != t.Size || (p.Index == nil) != (first.Index == nil) || len(p.Index)+len(p.RGB) != p.Size.X*p.Size.Y {
			return t, fmt.Errorf("frame %d is not of the clip's size and depth", i+1)
		}
		t.Samples = append(t.Samples, author.Sample{Data: d.pack(p), Key: true})
	}
	return t, nil
}

func (d Draft) pack(p *cast.Pixels) []byte {
	var data []byte
	for y := range p.Size.Y {
		if d.AVI {
			y = p.Size.Y - 1 - y
		}
		for at := y * p.Size.X; at < (y+1)*p.Size.X; at++ {
			switch {
			case p.Index != nil:
				data = append(data, p.Index[at])
			case d.AVI:
				data = append(data, byte(p.RGB[at]), byte(p.RGB[at]>>8), byte(p.RGB[at]>>16))
			default:
				data = append(data, byte(p.RGB[at]>>16), byte(p.RGB[at]>>8), byte(p.RGB[at]))
			}
		}
		data = append(data, make([]byte, -len(data)&3)...)
	}
	return data
}

func (d Draft) soundTrack() (author.Track, error) {
	f := d.Sound.Format()
	t := author.Track{Tag: "twos", Depth: 16, Rate: int(math.Round(f.Rate)), Channels: f.Channels}
	var order binary.AppendByteOrder = binary.BigEndian
	if d.AVI {
		order = binary.LittleEndian
	}
	samples := make([]int16, int(f.Frames)*f.Channels)
	err := d.Sound.ReadFrames(samples, 0)
	for chunk := range slices.Chunk(samples, max(1, t.Rate/max(d.FrameRate, 1))*f.Channels) {
		var data []byte
		for _, v := range chunk {
			data = order.AppendUint16(data, uint16(v))
		}
		t.Samples = append(t.Samples, author.Sample{Data: data, Key: true})
	}
	return t, err
}
