package builtin

import (
	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/engine/internal/sprite"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/lingo"
	"github.com/projectionist/projectionist/lingo/vocab"
	"github.com/projectionist/projectionist/score"
)

// sprite gives a channel of the current movie. Titles often reach past the channels that exist,
// with "the clickOn" for one, so any other number gives a sprite that is empty and keeps nothing.
func (b words) sprite(channel lingo.Value) *world.Sprite {
	if s := b.w.Current.Sprites.At(score.Channel(b.m.Int(channel))); s != nil {
		return s
	}
	return new(world.Sprite)
}

// ofSprite binds a property of sprites. set may be nil.
func (b words) ofSprite(name string, get func(*world.Sprite) lingo.Value, set func(*world.Sprite, lingo.Value)) {
	p := lingo.Property{Get: func(t lingo.Target) (lingo.Value, error) { return get(b.sprite(t.ID)), nil }}
	if set != nil {
		p.Set = func(t lingo.Target, v lingo.Value) error { set(b.sprite(t.ID), v); return nil }
	}
	b.m.BindProperty(vocab.Sprite, name, p)
}

func (b words) spriteFlag(name string, place func(*world.Sprite) *bool) {
	b.ofSprite(name, func(s *world.Sprite) lingo.Value { return lingo.Bool(*place(s)) },
		func(s *world.Sprite, v lingo.Value) { *place(s) = b.truth(v) })
}

func (b words) spriteByte(name string, place func(*world.Sprite) *uint8) {
	b.ofSprite(name, func(s *world.Sprite) lingo.Value { return lingo.Int(*place(s)) },
		func(s *world.Sprite, v lingo.Value) { *place(s) = uint8(b.m.Int(v)) })
}

func (b words) sprites() {
	w := b.w
	b.spriteFlag("puppet", func(s *world.Sprite) *bool { return &s.Puppet })
	b.spriteFlag("immediate", func(s *world.Sprite) *bool { return &s.Immediate })
	b.spriteFlag("trails", func(s *world.Sprite) *bool { return &s.Trails })
	b.spriteFlag("moveableSprite", func(s *world.Sprite) *bool { return &s.Moveable })
	b.spriteFlag("editableText", func(s *world.Sprite) *bool { return &s.Editable })
	b.spriteByte("foreColor", func(s *world.Sprite) *uint8 { return &s.Fore })
	b.spriteByte("backColor", func(s *world.Sprite) *uint8 { return &s.Back })
	for _, name := range []string{"visible", "visibility"} {
		b.ofSprite(name, func(s *world.Sprite) lingo.Value { return lingo.Bool(!s.Hidden) },
			func(s *world.Sprite, v lingo.Value) { s.Hidden = !b.truth(v) })
	}
	b.ofSprite("castNum", func(s *world.Sprite) lingo.Value {
		if s.Kind.IsShape() {
			return lingo.Int(0)
		}
		return lingo.Int(s.Member)
	}, func(s *world.Sprite, v lingo.Value) { sprite.SetMember(w, w.Current, s, max(0, w.CastNum(v))) })
	b.ofSprite("type", func(s *world.Sprite) lingo.Value { return lingo.Int(s.Kind) },
		func(s *world.Sprite, v lingo.Value) { s.Kind = score.Kind(b.within(v, 0, int(score.KindMember))) })
	b.ofSprite("ink", func(s *world.Sprite) lingo.Value { return lingo.Int(s.Ink) },
		func(s *world.Sprite, v lingo.Value) { s.Ink = score.Ink(b.m.Int(v) & 0x3F) })
	b.ofSprite("lineSize", func(s *world.Sprite) lingo.Value { return lingo.Int(max(1, s.LineSize) - 1) },
		func(s *world.Sprite, v lingo.Value) { s.LineSize = uint8(b.within(v, 0, 14) + 1) })
	b.ofSprite("blend", blend, func(s *world.Sprite, v lingo.Value) {
		s.Blend, s.HasBlend = uint8((100-b.within(v, 0, 100))*255/100), true
	})
	b.ofSprite("pattern", b.pattern, b.setPattern)
	b.ofSprite("constraint", func(s *world.Sprite) lingo.Value { return lingo.Int(s.Constraint) },
		func(s *world.Sprite, v lingo.Value) { s.Constraint = score.Channel(b.within(v, 0, score.Channels)) })
	b.ofSprite("cursor", func(s *world.Sprite) lingo.Value { return cursorValue(s.Cursor) },
		func(s *world.Sprite, v lingo.Value) { s.Cursor = b.cursor(v) })
	b.ofSprite("scriptNum", func(s *world.Sprite) lingo.Value { return lingo.Int(s.Script) }, nil)
	b.ofSprite("scoreColor", func(s *world.Sprite) lingo.Value { return lingo.Int(s.ScoreColor) }, nil)

	b.marking("puppetSprite", func(s *world.Sprite) *bool { return &s.Puppet })
	b.marking("immediateSprite", func(s *world.Sprite) *bool { return &s.Immediate })
	b.marking("moveableSprite", func(s *world.Sprite) *bool { return &s.Moveable })
	b.marking("editableText", func(s *world.Sprite) *bool { return &s.Editable })
}

// marking binds a command that sets a flag of a channel, or without arguments that of the script's own sprite.
func (b words) marking(name string, place func(*world.Sprite) *bool) {
	b.action(name, func(a lingo.Args) {
		if a.Len() > 0 {
			*place(b.sprite(a.At(0))) = a.Len() == 1 || a.Bool(1)
		} else if m := b.w.Handling(); m != nil {
			*place(b.sprite(lingo.Int(m.Channel))) = true
		}
	})
}

func blend(s *world.Sprite) lingo.Value {
	if !s.HasBlend && s.Ink != score.InkBlend {
		return lingo.Int(100)
	}
	return lingo.Int(((255-int(s.Blend))*100 + 127) / 255)
}

func (b words) pattern(s *world.Sprite) lingo.Value {
	if m := sprite.Member(b.w.Current, s); m != nil && m.Shape != nil {
		return lingo.Int(m.Shape.Pattern)
	}
	if s.Kind.IsShape() {
		return lingo.Int(s.Member)
	}
	return lingo.Int(0)
}

func (b words) setPattern(s *world.Sprite, v lingo.Value) {
	pattern := b.within(v, 1, 64)
	if m := sprite.Member(b.w.Current, s); m != nil && m.Shape != nil {
		m.Shape.Pattern = cast.Pattern(pattern)
		b.w.Changed(m)
	} else if s.Kind.IsShape() {
		s.Member = score.CastNum(pattern)
	}
}
