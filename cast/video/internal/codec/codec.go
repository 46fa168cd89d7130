// Package codec turns the samples of a video track into pictures.
package codec

import (
	"errors"
	"fmt"
	"image"
	"strings"

	"github.com/projectionist/projectionist/cast/video/internal/film"
)

// Picture is what a decoder draws on. It has palette indices or 0xRRGGBB values, and
// both of its sides are rounded up to whole blocks.
type Picture struct {
	Size   image.Point
	Stride int
	Index  []uint8
	RGB    []uint32
}

// Decoder draws one sample after another on its picture.
type Decoder interface {
	// Decode reports whether the sample left nothing of the picture before it, and
	// needed nothing from earlier samples. After an error, part of it may be drawn.
	Decode(sample []byte) (standsAlone bool, err error)
	// Forget drops all that was learnt from earlier samples, except the picture.
	Forget()
	Picture() *Picture
}

var errShort = errors.New("its data ends too soon")

// Codec is a way of storing pictures.
type Codec struct {
	Name string
	// Indexed tells whether its pictures have palette indices.
	Indexed bool
	New     func() Decoder
}

// Find picks the codec for a format. With an error, it still has a name.
func Find(f film.Format) (Codec, error) {
	c := Codec{Indexed: f.Depth <= 8} // the decoders go by the depth, whether or not there is a palette
	var build func(canvas) Decoder
	fits := true
	switch tag := strings.ToLower(f.Tag); {
	case tag == "cvid":
		c.Indexed = f.Depth == 8 && !f.Grey
		c.Name, build = "Cinepak", newCinepak
	case tag == "rpza" || tag == "azpr":
		c.Name, c.Indexed, build = "Apple Video", false, newAppleVideo
	case tag == "smc ":
		c.Name, build, fits = "Graphics", newGraphics, f.Depth == 8
	case tag == "rle " && !f.Windows:
		c.Name, build, fits = "Animation", newAnimation, isPacked(f.Depth)
	case tag == "raw " || tag == "dib " || tag == "rgb " || tag == "none" || tag == "\x00\x00\x00\x00":
		c.Name, build, fits = "uncompressed", newRaw, isPacked(f.Depth)
	case tag == "jpeg":
		c.Name, c.Indexed, build = "Photo JPEG", false, newJPEG
	case tag == "cram" || tag == "msvc" || tag == "wham":
		c.Name, build, fits = "Microsoft Video 1", newVideo1, f.Depth == 8 || f.Depth == 16
	case tag == "\x01\x00\x00\x00" || tag == "\x02\x00\x00\x00" || tag == "mrle" || tag == "rle " || tag == "rle8":
		c.Name, build, fits = "Microsoft RLE", newRLE, f.Depth == 8 || f.Depth == 4
	case tag == "iv31" || tag == "iv32":
		c.Name, c.Indexed, build = "Indeo 3", false, newIndeo
	default:
		c.Name = fmt.Sprintf("%+q", f.Tag)
		return c, &film.UnsupportedError{What: "the video codec " + c.Name}
	}
	if !fits {
		return c, &film.UnsupportedError{What: fmt.Sprintf("the video codec %s at %d bits", c.Name, f.Depth)}
	}
	if err := film.CheckSize(f.Size); err != nil {
		return c, err
	}
	c.New = func() Decoder { return build(newCanvas(f, c.Indexed)) }
	return c, nil
}

// canvas is what every decoder embeds.
type canvas struct {
	format  film.Format
	picture *Picture
}

func newCanvas(f film.Format, indexed bool) canvas {
	p := &Picture{Size: f.Size, Stride: blocksIn(f.Size.X) * side}
	if area := p.Stride * blocksIn(f.Size.Y) * side; indexed {
		p.Index = make([]uint8, area)
	} else {
		p.RGB = make([]uint32, area)
	}
	return canvas{f, p}
}

func (c canvas) Picture() *Picture { return c.picture }

func (canvas) Forget() {}
