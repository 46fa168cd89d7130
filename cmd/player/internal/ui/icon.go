package ui

import "math"

// Icon is a small picture.
type Icon uint8

// The icons.
const (
	NoIcon Icon = iota
	PlayIcon
	PauseIcon
	RewindIcon
	FastIcon
	FolderIcon
	FileIcon
	ReelIcon
	forward
	back
)

// Icon paints an icon in a square, over a background of a given colour.
func (c Canvas) Icon(b Box, icon Icon, with, over Color) {
	part := func(x, y, w, h float64) Box { return Box{b.X + x*b.W, b.Y + y*b.H, w * b.W, h * b.H} }
	switch icon {
	case PlayIcon:
		c.polygon(b, with, .18, .08, .92, .5, .18, .92)
	case PauseIcon:
		c.Fill(part(.15, .1, .26, .8), 1, with)
		c.Fill(part(.59, .1, .26, .8), 1, with)
	case RewindIcon:
		c.polygon(b, with, 0, .5, .5, .12, .5, .5, 1, .12, 1, .88, .5, .5, .5, .88)
	case FastIcon:
		c.polygon(b, with, 1, .5, .5, .12, .5, .5, 0, .12, 0, .88, .5, .5, .5, .88)
	case FolderIcon:
		c.Fill(part(0, .1, .48, .4), 2, with)
		c.Fill(part(0, .24, 1, .66), 2, with)
	case FileIcon:
		c.polygon(b, with, .14, .02, .58, .02, .86, .3, .86, .98, .14, .98)
	case ReelIcon:
		c.Fill(b, b.W, with)
		for i := range 5 {
			sin, cos := math.Sincos(float64(i) * 2 * math.Pi / 5)
			c.Fill(part(.385+.27*sin, .385-.27*cos, .23, .23), b.W, over)
		}
		c.Fill(part(.455, .455, .09, .09), b.W, over)
	case forward:
		c.polygon(b, with, .25, .17, .37, .05, .82, .5, .37, .95, .25, .83, .58, .5)
	case back:
		c.polygon(b, with, .75, .17, .63, .05, .18, .5, .63, .95, .75, .83, .42, .5)
	}
}
