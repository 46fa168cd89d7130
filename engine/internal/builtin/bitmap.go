package builtin

import (
	"cmp"
	"image"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/engine/internal/media"
	"github.com/projectionist/projectionist/engine/internal/sprite"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/lingo"
	"github.com/projectionist/projectionist/lingo/vocab"
	"github.com/projectionist/projectionist/score"
)

// bitmaps binds the properties of members that are pictures.
func (b words) bitmaps() {
	w := b.w
	record := func(m *world.Member) *cast.Bitmap { return cmp.Or(m.Bitmap, new(cast.Bitmap)) }
	b.ofMember("depth", func(m *world.Member) lingo.Value { return lingo.Int(record(m).Depth) }, nil)
	b.ofMember("palette", func(m *world.Member) lingo.Value { return lingo.Int(record(m).Palette) },
		func(m *world.Member, v lingo.Value) error {
			record(m).Palette = score.PaletteID(w.CastNum(v))
			w.Changed(m)
			return nil
		})
	b.ofMember("regPoint", func(m *world.Member) lingo.Value { return lingo.Point(record(m).RegPoint) },
		func(m *world.Member, v lingo.Value) error {
			p, err := b.m.Point(v)
			if err == nil {
				record(m).RegPoint, m.Relinked = image.Pt(sprite.Short(p.X), sprite.Short(p.Y)), false
				w.Changed(m)
			}
			return err
		})
	b.m.BindProperty(vocab.Cast, "picture", lingo.Property{Get: b.picture, Set: b.setPicture})
}

func (b words) picture(t lingo.Target) (lingo.Value, error) {
	m, err := b.w.Member(t.ID)
	if err != nil {
		return lingo.Value{}, err
	}
	img := media.Image(b.w, m)
	if img == nil {
		return lingo.Value{}, nil
	}
	p := &world.Picture{Pixels: img.Pixels(), RegPoint: img.Place(image.Point{}, img.Size()).Min.Mul(-1)}
	if m.Bitmap != nil {
		p.Palette = m.Bitmap.Palette
	}
	return p.Value(), nil
}

// setPicture may also fill an empty slot.
func (b words) setPicture(t lingo.Target, v lingo.Value) error {
	p := world.PictureOf(v)
	if p == nil {
		return b.m.Expected("a picture", v)
	}
	n, err := b.slot(t.ID)
	if err != nil {
		return err
	}
	m := b.blankMember(n, cast.TypeBitmap)
	m.Picture = p.Pixels
	m.Bitmap = &cast.Bitmap{
		Rect: image.Rectangle{Max: p.Pixels.Size}, RegPoint: p.RegPoint, Depth: p.Pixels.Depth, Palette: p.Palette,
		Pitch: cast.Pitch(p.Pixels.Size.X, p.Pixels.Depth),
	}
	b.replace(n, m)
	return nil
}
