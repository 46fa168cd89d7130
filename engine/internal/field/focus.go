package field

import (
	"strings"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/engine/internal/media"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/lingo"
	"github.com/projectionist/projectionist/score"
)

// caretBlink is the Macintosh's usual setting.
const caretBlink = 32

// Editable gives the member of a sprite that the user can type in, or nil.
func Editable(win *world.Window, s *world.Sprite) *world.Member {
	if s == nil || !s.Shows() || s.Kind.IsShape() {
		return nil
	}
	m := win.Movie.Member(s.Member)
	if m == nil || m.Field == nil || media.ButtonKind(s, m) != 0 || !s.Editable && !m.Field.Editable {
		return nil
	}
	return m
}

// Focused gives the member that takes a window's keys, or nil. If the last one has gone,
// the lowest editable channel takes over.
func Focused(w *world.World, win *world.Window) *world.Member {
	f := &win.Focus
	if m := Editable(win, win.Sprites.At(f.Channel)); m != nil && m.Number == f.Member {
		return m
	}
	if f.Channel != 0 {
		*f = world.Focus{}
	}
	for ch := score.Channel(1); ch <= score.Channels; ch++ {
		if m := Editable(win, win.Sprites.At(ch)); m != nil {
			// A selection that Lingo made before the field came stands.
			if f.Channel = ch; f.Member != m.Number && (f.Member != 0 || f.SelEnd == 0) {
				end := len(media.Text(w, m).Chars)
				Select(w, win, end, end)
			}
			f.Member = m.Number
			return m
		}
	}
	return nil
}

// Focus gives a channel the keys.
func Focus(win *world.Window, ch score.Channel) {
	win.Focus.Channel, win.Focus.Member = ch, win.Sprites.At(ch).Member
	win.Stale = true
}

// Select selects from an anchor to a position on either side of it.
func Select(w *world.World, win *world.Window, anchor, position int) {
	f := &win.Focus
	f.Anchor, f.SelStart, f.SelEnd = anchor, min(anchor, position), max(anchor, position)
	f.CaretFrom, f.CaretOff, win.Stale = w.Now.Ticks(), false, true
}

// Selection gives the part of a text that is selected.
func Selection(win *world.Window, text *cast.Text) lingo.Span {
	return clamp(lingo.Span{Start: win.Focus.SelStart, End: win.Focus.SelEnd}, len(text.Chars))
}

// Hilite selects a span of a member, and gives it the focus if it can take it.
func Hilite(w *world.World, win *world.Window, m *world.Member, span lingo.Span) {
	for ch := score.Channel(1); ch <= score.Channels; ch++ {
		if Editable(win, win.Sprites.At(ch)) == m {
			Focus(win, ch)
			break
		}
	}
	if win.Focus.Member != m.Number {
		win.Focus.Channel, win.Focus.Member = 0, m.Number
	}
	Select(w, win, span.Start, span.End)
}

// Blink turns the caret on and off, and reports whether it did so now.
func Blink(w *world.World, win *world.Window) bool {
	f := &win.Focus
	off := w.Since(f.CaretFrom)/caretBlink%2 == 1
	if f.Channel == 0 || f.SelStart != f.SelEnd || off == f.CaretOff {
		return false
	}
	f.CaretOff = off
	return true
}

// WordAt gives the span of the word round a position.
func WordAt(text string, position int) lingo.Span {
	position = min(position, len(text))
	end := strings.IndexAny(text[position:], " \t\r")
	if end < 0 {
		end = len(text) - position
	}
	return lingo.Span{Start: strings.LastIndexAny(text[:position], " \t\r") + 1, End: position + end}
}
