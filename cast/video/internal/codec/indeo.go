package codec

import (
	"image"
	"slices"

	"github.com/projectionist/projectionist/cast/video/internal/indeo3"
)

// indeo turns planes into RGB only for the frames that are shown, and not for those that a seek passes.
type indeo struct {
	canvas
	indeo3.Decoder
	stale  bool
	colors [2][]int // a row of V and one of U
}

func newIndeo(c canvas) Decoder { return &indeo{canvas: c} }

func (d *indeo) Forget() { d.Decoder.Forget() }

func (d *indeo) Decode(sample []byte) (bool, error) {
	d.stale = true
	return d.Decoder.Decode(sample)
}

// A sample of colour lies in the middle of 4 × 4 pixels. A Catmull-Rom curve through four
// samples gives the colour of each row, and of each two pixels in it. Weights are out of 1024.
//
//nolint:gochecknoglobals // read-only tables
var (
	rowWeights  = [4][4]int{{-49, 987, 93, -7}, {-75, 745, 399, -45}, {-45, 399, 745, -75}, {-7, 93, 987, -49}}
	pairWeights = [2][4]int{{-72, 888, 232, -24}, {-24, 232, 888, -72}}
)

// margin is how many samples the curve reaches beyond an edge.
const margin = 2

func (d *indeo) Picture() *Picture {
	f, p := d.Frame(), d.picture
	if !d.stale || f == nil {
		return p
	}
	d.stale = false
	last := f[0].Size.Sub(image.Pt(1, 1)) // the container may state a larger size
	for y := range p.Size.Y {
		row := min(y, last.Y)
		brightness, v, u := f[0].Row(row), d.colorRow(0, row), d.colorRow(1, row)
		for x := 0; x < p.Size.X; x += 2 {
			left := min(x, last.X-1)
			first, weights := (left+2)/4, &pairWeights[(left+2)%4/2]
			red, green, blue := chroma(weigh(u[first:], weights), weigh(v[first:], weights))
			for i, level := range brightness[left : left+2] {
				luma := (2*int(level)-16)*76309 + 1<<15
				p.RGB[y*p.Stride+x+i] = rgb((luma+red)>>16, (luma+green)>>16, (luma+blue)>>16)
			}
		}
	}
	return p
}

// colorRow gives the samples of a colour plane at the height of a row of pixels, with their margins.
func (d *indeo) colorRow(color, y int) []int {
	f := d.Frame()
	samples := f[0].Size.Div(4)
	row := slices.Grow(d.colors[color][:0], samples.X+2*margin)[:samples.X+2*margin]
	clear(row)
	for i, weight := range rowWeights[(y+2)%4] {
		source := f[1+color].Row(max(0, min((y+2)/4-margin+i, samples.Y-1)))
		for x := range row {
			row[x] += weight * int(source[max(0, min(x-margin, samples.X-1))])
		}
	}
	d.colors[color] = row
	return row
}

// weigh gives a colour difference of eight bits, and five more of fraction.
func weigh(samples []int, w *[4]int) int {
	s := (*[4]int)(samples)
	return (s[0]*w[0]+s[1]*w[1]+s[2]*w[2]+s[3]*w[3])>>14 - 128<<5
}

// chroma is what ITU-R BT.601 adds to the brightness, with 16 bits of fraction.
func chroma(u, v int) (red, green, blue int) { return 3269 * v, -802*u - 1665*v, 4131 * u }
