package codec

import (
	"bytes"
	"image"
	"image/color"
	"image/jpeg"

	"github.com/projectionist/projectionist/cast/video/internal/film"
)

// photoJPEG has a whole JPEG file in each sample.
type photoJPEG struct{ canvas }

func newJPEG(c canvas) Decoder { return photoJPEG{c} }

func (d photoJPEG) Decode(sample []byte) (bool, error) {
	config, err := jpeg.DecodeConfig(bytes.NewReader(sample))
	if err == nil {
		err = film.CheckSize(image.Pt(config.Width, config.Height))
	}
	if err != nil {
		return false, err
	}
	decoded, err := jpeg.Decode(bytes.NewReader(sample))
	if err != nil {
		return false, err
	}
	at := func(x, y int) (r, g, b uint8) {
		c := color.RGBAModel.Convert(decoded.At(x, y)).(color.RGBA)
		return c.R, c.G, c.B
	}
	switch m := decoded.(type) {
	case *image.YCbCr:
		at = func(x, y int) (r, g, b uint8) {
			c := m.COffset(x, y)
			return color.YCbCrToRGB(m.Y[m.YOffset(x, y)], m.Cb[c], m.Cr[c])
		}
	case *image.Gray:
		at = func(x, y int) (r, g, b uint8) {
			level := m.Pix[m.PixOffset(x, y)]
			return level, level, level
		}
	}
	p := d.picture
	size := decoded.Bounds().Intersect(image.Rectangle{Max: p.Size}).Size()
	for y := range size.Y {
		for x := range size.X {
			r, g, b := at(x, y)
			p.RGB[y*p.Stride+x] = uint32(r)<<16 | uint32(g)<<8 | uint32(b)
		}
	}
	return size == p.Size, nil
}
