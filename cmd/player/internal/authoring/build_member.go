package authoring

import (
	"bytes"
	"errors"
	"image"
	"slices"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/score"
)

// setRect works out what follows from a member's size.
func (e *entry) setRect() {
	r := e.rect()
	if r == nil || e.size.X == unset {
		return
	}
	*r = image.Rectangle{Min: e.origin, Max: e.origin.Add(e.size)}
	if f := e.Field; f != nil {
		f.BoxHeight, f.TextHeight = orElse(f.BoxHeight, e.size.Y), orElse(f.TextHeight, e.size.Y)
	}
	if b := e.Bitmap; b != nil {
		b.RegPoint = e.origin.Add(image.Pt(orElse(e.reg.X, e.size.X/2), orElse(e.reg.Y, e.size.Y/2)))
		b.Pitch = cast.Pitch(max(0, e.size.X), b.Depth)
	}
}

// fill gives a member its media.
func (b *building) fill(e *entry) error {
	var media []byte
	var err error
	switch {
	case e.file != "" && e.raw != "":
		return errors.New("a member has either file= or raw=")
	case e.file != "":
		media, err = b.media(e)
		err = about(e.file, err)
	case e.raw != "":
		media, err = b.in.read(e.raw, largestMedia)
		err = about(e.raw, err)
	case e.Field != nil:
		media, err = cast.EncodeText(&cast.Text{Runs: b.runsOf("", e.styles)})
	}
	if err == nil && e.rect() != nil && e.size.X == unset {
		return errors.New("it needs a size, as in size=200,20")
	}
	e.Media = bytes.NewReader(media)
	e.setRect()
	return err
}

func (b *building) media(e *entry) ([]byte, error) {
	switch e.Type {
	case cast.TypeText, cast.TypeButton:
		chars, err := b.in.stored(e.file, b.alphabet)
		if err != nil {
			return nil, err
		}
		return cast.EncodeText(&cast.Text{Chars: chars, Runs: b.runsOf(chars, e.styles)})
	case cast.TypePalette:
		palette, err := readPalette(b.in, e.file)
		if err != nil {
			return nil, err
		}
		return cast.EncodePalette(palette), nil
	case cast.TypeFilmLoop:
		return b.filmLoop(e)
	default:
	}
	data, err := b.in.read(e.file, largestMedia)
	switch {
	case err != nil:
		return nil, err
	case e.Type == cast.TypeBitmap:
		return b.bitmap(e, data)
	case e.Type == cast.TypeSound:
		return decodeSound(data, e)
	case len(data) <= pictHeader || slices.Contains([]string{"\x89P", "BM", "\xFF\xD8"}, string(data[:2])):
		return nil, errors.New("it is not a PICT file; for a PNG, make the member a bitmap")
	}
	return data[pictHeader:], nil
}

func (b *building) bitmap(e *entry, data []byte) ([]byte, error) {
	picture, err := decodePNG(data)
	if err != nil {
		return nil, err
	}
	var pixels *cast.Pixels
	if colors, known := colorsOf(e.Bitmap, func(n score.CastNum) *cast.Member { return b.members[n] }); known && !e.indices {
		var changed int
		if pixels, changed = pixelsOf(picture, e.Bitmap.Depth, colors); changed > 0 {
			b.in.warnf(e.file, 0, "the member's palette lacks %d of its colours, which became the nearest that it has", changed)
		}
	} else if pixels, err = indicesOf(picture, e.Bitmap.Depth); err != nil {
		return nil, err
	}
	e.size = pixels.Size
	return cast.EncodePixels(pixels, score.Director4)
}

func (b *building) filmLoop(e *entry) ([]byte, error) {
	frames, _ := b.readScore(b.in, e.file)
	data, err := score.Encode(frames, score.Director4)
	if err == nil && e.size.X == unset {
		loop, _ := score.Decode(data, score.Director4) // it has just been made
		bounds := cast.New(b.movie.Members).Bounds(loop)
		e.origin, e.size = bounds.Min, bounds.Size()
	}
	return data, err
}
