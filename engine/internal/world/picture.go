package world

import (
	"image"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/lingo"
	"github.com/projectionist/projectionist/score"
)

// Picture is what a Lingo picture holds. It never changes.
type Picture struct {
	Pixels   *cast.Pixels
	RegPoint image.Point // from the top left
	Palette  score.PaletteID
}

// Bytes is the memory that it holds.
func (p *Picture) Bytes() int { return len(p.Pixels.Index) + 4*len(p.Pixels.RGB) }

// Value gives the picture as Lingo holds it.
func (p *Picture) Value() lingo.Value { return (&lingo.Picture{Image: p}).Value() }

// PictureOf gives the picture that a value is, or nil.
func PictureOf(v lingo.Value) *Picture {
	if v.Picture() == nil {
		return nil
	}
	p, _ := v.Picture().Image.(*Picture)
	return p
}
