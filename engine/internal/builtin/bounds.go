package builtin

import (
	"image"

	"github.com/projectionist/projectionist/engine/internal/sprite"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/lingo"
	"github.com/projectionist/projectionist/lingo/vocab"
)

func (b words) rect(s *world.Sprite) image.Rectangle { return sprite.Rect(b.w, b.w.Current, s) }

// spriteBounds binds a sprite's place and size.
func (b words) spriteBounds() {
	w := b.w
	move := func(s *world.Sprite, x, y int) { sprite.MoveTo(w, w.Current, s, image.Pt(x, y)) }
	b.ofSprite("locH", func(s *world.Sprite) lingo.Value { return lingo.Int(s.Loc.X) },
		func(s *world.Sprite, v lingo.Value) { move(s, b.m.Int(v), s.Loc.Y) })
	b.ofSprite("locV", func(s *world.Sprite) lingo.Value { return lingo.Int(s.Loc.Y) },
		func(s *world.Sprite, v lingo.Value) { move(s, s.Loc.X, b.m.Int(v)) })
	b.ofSprite("width", func(s *world.Sprite) lingo.Value { return lingo.Int(b.rect(s).Dx()) },
		func(s *world.Sprite, v lingo.Value) { sprite.Resize(s, image.Pt(b.m.Int(v), b.rect(s).Dy())) })
	b.ofSprite("height", func(s *world.Sprite) lingo.Value { return lingo.Int(b.rect(s).Dy()) },
		func(s *world.Sprite, v lingo.Value) { sprite.Resize(s, image.Pt(b.rect(s).Dx(), b.m.Int(v))) })
	b.ofSprite("left", func(s *world.Sprite) lingo.Value { return lingo.Int(b.rect(s).Min.X) }, nil)
	b.ofSprite("top", func(s *world.Sprite) lingo.Value { return lingo.Int(b.rect(s).Min.Y) }, nil)
	b.ofSprite("right", func(s *world.Sprite) lingo.Value { return lingo.Int(b.rect(s).Max.X) }, nil)
	b.ofSprite("bottom", func(s *world.Sprite) lingo.Value { return lingo.Int(b.rect(s).Max.Y) }, nil)
	b.ofSprite("stretch", func(s *world.Sprite) lingo.Value { return lingo.Bool(s.Stretch) },
		func(s *world.Sprite, v lingo.Value) { s.Size, s.Stretch, s.Sized = b.rect(s).Size(), b.truth(v), false })

	b.m.BindProperty(vocab.Sprite, "loc", lingo.Property{
		Get: func(t lingo.Target) (lingo.Value, error) { return lingo.Point(b.sprite(t.ID).Loc), nil },
		Set: func(t lingo.Target, v lingo.Value) error {
			p, err := b.m.Point(v)
			if err == nil {
				move(b.sprite(t.ID), p.X, p.Y)
			}
			return err
		},
	})
	b.m.BindProperty(vocab.Sprite, "rect", lingo.Property{
		Get: func(t lingo.Target) (lingo.Value, error) { return lingo.Rect(b.rect(b.sprite(t.ID))), nil },
		Set: func(t lingo.Target, v lingo.Value) error {
			r, err := b.m.Rect(v)
			if err == nil {
				sprite.SetRect(w, w.Current, b.sprite(t.ID), r)
			}
			return err
		},
	})
	b.action("spriteBox", func(a lingo.Args) {
		sprite.SetRect(w, w.Current, b.sprite(a.At(0)), image.Rect(a.Int(1), a.Int(2), a.Int(3), a.Int(4)))
	})
	constrain := func(a lingo.Args) image.Point {
		return sprite.Constrain(b.rect(b.sprite(a.At(0))), image.Pt(a.Int(1), a.Int(1)))
	}
	b.function("constrainH", func(a lingo.Args) lingo.Value { return lingo.Int(constrain(a).X) })
	b.function("constrainV", func(a lingo.Args) lingo.Value { return lingo.Int(constrain(a).Y) })
}
