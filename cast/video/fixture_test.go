package video_test

import (
	"image"
	"image/color"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/projectionist/projectionist/audio"
	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/cast/video"
	"github.com/projectionist/projectionist/cast/video/internal/author"
)

func colorsOf(p *cast.Pixels) []uint32 {
	if p == nil {
		return nil
	}
	colors := slices.Clone(p.RGB)
	for _, i := range p.Index {
		c := p.Colors[i]
		colors = append(colors, uint32(c.R)<<16|uint32(c.G)<<8|uint32(c.B))
	}
	return colors
}

func samplesOf(tb testing.TB, s *audio.Sound) []int16 {
	tb.Helper()
	samples := make([]int16, int(s.Format().Frames)*s.Format().Channels)
	if err := s.ReadFrames(samples, 0); err != nil {
		tb.Fatal(err)
	}
	return samples
}

// checkAnyOrder asks for the frames in a seeded disorder, and then in order.
func checkAnyOrder(tb testing.TB, c *video.Clip) {
	tb.Helper()
	pictures := make([][]uint32, c.Info().Frames)
	for _, n := range rand.New(rand.NewPCG(1, 2)).Perm(len(pictures)) {
		pictures[n] = colorsOf(c.Picture(n))
	}
	for n, want := range pictures {
		if !slices.Equal(colorsOf(c.Picture(n)), want) {
			tb.Fatalf("frame %d depends on what was decoded before", n)
		}
	}
}

// blues is a palette in which a colour's value is its index.
func blues() []color.RGBA {
	palette := make([]color.RGBA, 256)
	for i := range palette {
		palette[i] = color.RGBA{B: uint8(i), A: 0xFF}
	}
	return palette
}

func gradients(count int, indexed bool) []*cast.Pixels {
	var frames []*cast.Pixels
	for n := range count {
		p := &cast.Pixels{Size: image.Pt(7, 5), Colors: blues()}
		for i := range p.Size.X * p.Size.Y {
			if indexed {
				p.Index = append(p.Index, uint8(40*n+i))
			} else {
				p.RGB = append(p.RGB, uint32(n<<20|i<<10|i))
			}
		}
		frames = append(frames, p)
	}
	return frames
}

// ramp is a sound at the rate of the mix in which a sample's value is its place.
func ramp(tb testing.TB, frames int) *audio.Sound {
	tb.Helper()
	samples := make([]int16, frames)
	for i := range samples {
		samples[i] = int16(i)
	}
	s, err := audio.FromSamples(samples, audio.Format{Rate: audio.Rate, Channels: 1})
	if err != nil {
		tb.Fatal(err)
	}
	return s
}

func encode(tb testing.TB, d video.Draft) []byte {
	tb.Helper()
	data, err := video.Encode(d)
	if err != nil {
		tb.Fatal(err)
	}
	return data
}

func quickTime(tb testing.TB, tracks ...author.Track) []byte {
	tb.Helper()
	data, moov, err := author.QuickTime(tracks...)
	if err != nil {
		tb.Fatal(err)
	}
	return append(data, moov...)
}

func avi(tb testing.TB, hasIndex bool, tracks ...author.Track) []byte {
	tb.Helper()
	data, err := author.AVI(hasIndex, tracks...)
	if err != nil {
		tb.Fatal(err)
	}
	return data
}

// flat is a track of 4 × 2 pixels at ten frames a second, each of one colour.
func flat(colors ...byte) author.Track {
	t := author.Track{Tag: "raw ", Depth: 8, Rate: 10, Size: image.Pt(4, 2), Palette: blues()}
	for _, c := range colors {
		t.Samples = append(t.Samples, author.Sample{Data: slices.Repeat([]byte{c}, 8), Key: true})
	}
	return t
}
