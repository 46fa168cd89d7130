package builtin

import (
	"image"
	"strings"

	"github.com/projectionist/projectionist/engine/internal/media"
	"github.com/projectionist/projectionist/engine/internal/sprite"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/lingo"
	"github.com/projectionist/projectionist/render"
	"github.com/projectionist/projectionist/score"
)

func (b words) pointer() image.Point { return b.w.Local(b.w.Current, b.w.Input.Pointer) }

func (b words) mouse() {
	w, in := b.w, &b.w.Input
	b.reading("mouseH", func() lingo.Value { return lingo.Int(b.pointer().X) })
	b.reading("mouseV", func() lingo.Value { return lingo.Int(b.pointer().Y) })
	b.reading("mouseDown", func() lingo.Value { return lingo.Bool(in.Down) })
	b.reading("mouseUp", func() lingo.Value { return lingo.Bool(!in.Down) })
	b.reading("stillDown", func() lingo.Value { return lingo.Bool(in.StillDown()) })
	b.reading("doubleClick", func() lingo.Value { return lingo.Bool(in.DoubleClick) })
	b.reading("clickOn", func() lingo.Value { return lingo.Int(in.ClickOn) })
	b.reading("clickLoc", func() lingo.Value { return lingo.Point(in.ClickLoc) })
	b.function("rollOver", func(a lingo.Args) lingo.Value {
		if a.Len() == 0 {
			return lingo.Int(sprite.Top(w, w.Current, b.pointer(), nil))
		}
		return lingo.Bool(sprite.RollOver(w, w.Current, b.sprite(a.At(0)), b.pointer()))
	})
	b.reading("mouseCast", func() lingo.Value {
		if _, m := b.underPointer(); m != nil {
			return lingo.Int(m.Number)
		}
		return lingo.Int(-1)
	})
	b.mouseChunk("mouseChar", func(before string) int { return len(before) })
	b.mouseChunk("mouseLine", func(before string) int { return strings.Count(before[:len(before)-1], "\r") + 1 })
	b.mouseChunk("mouseItem", func(before string) int {
		return strings.Count(before[:len(before)-1], string([]byte{b.m.ItemDelimiter()})) + 1
	})
	b.mouseChunk("mouseWord", func(before string) int {
		words := 0
		for i := range len(before) {
			if before[i] > ' ' && (i == 0 || before[i-1] <= ' ') {
				words++
			}
		}
		return max(1, words)
	})
	b.action("cursor", func(a lingo.Args) { w.Current.Cursor = b.cursor(a.At(0)) })
	b.flag("beepOn", &w.Settings.BeepOn)
	b.number("buttonStyle", &w.Settings.ButtonStyle)
	b.number("checkBoxAccess", &w.Settings.CheckBoxAccess)
	b.number("checkBoxType", &w.Settings.CheckBoxType)
}

func (b words) underPointer() (*world.Sprite, *world.Member) {
	win := b.w.Current
	s := win.Sprites.At(sprite.Top(b.w, win, b.pointer(), nil))
	if s == nil {
		return nil, nil
	}
	return s, sprite.Member(win, s)
}

// mouseChunk binds the number of a chunk under the pointer. count gets the text up to and with that character.
func (b words) mouseChunk(name string, count func(before string) int) {
	b.reading(name, func() lingo.Value {
		s, m := b.underPointer()
		if m == nil || m.Field == nil {
			return lingo.Int(-1)
		}
		box, text, p := media.Box(b.w, m, media.ButtonKind(s, m)), media.Text(b.w, m).Chars, b.pointer().Sub(s.Loc)
		at, onChar := box.CharAt(p, m.Field.Scroll)
		if !onChar {
			at = box.PositionAt(p, m.Field.Scroll)
		}
		if text == "" {
			return lingo.Int(-1)
		}
		return lingo.Int(count(text[:min(at+1, len(text))]))
	})
}

// cursor reads a number, or a list of a member and its mask.
func (b words) cursor(v lingo.Value) world.Cursor {
	if v.List() == nil {
		return world.Cursor{ID: render.CursorID(b.m.Int(v))}
	}
	var members [2]score.CastNum
	for i, id := range v.List().Values() {
		if i < len(members) {
			members[i] = max(0, b.w.CastNum(id))
		}
	}
	return world.Cursor{Image: members[0], Mask: members[1]}
}

func cursorValue(c world.Cursor) lingo.Value {
	switch {
	case c.Image == 0:
		return lingo.Int(c.ID)
	case c.Mask == 0:
		return lingo.NewList(lingo.Int(c.Image)).Value()
	}
	return lingo.NewList(lingo.Int(c.Image), lingo.Int(c.Mask)).Value()
}
