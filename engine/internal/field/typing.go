package field

import (
	"strings"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/engine/event"
	"github.com/projectionist/projectionist/engine/internal/media"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/internal/charset"
	"github.com/projectionist/projectionist/lingo"
	"github.com/projectionist/projectionist/score"
)

// maxTyped is how long the user can make a text, as in Director.
const maxTyped = 32767

// Type does what a key does in the field that has the focus.
func Type(w *world.World, win *world.Window, key world.Keystroke) {
	m := Focused(w, win)
	if m == nil {
		return
	}
	text := media.Text(w, m)
	span := Selection(win, text)
	if position, moves := moved(w, win, m, key); moves {
		anchor := position
		if key.Shift {
			anchor = min(win.Focus.Anchor, len(text.Chars))
		}
		Select(w, win, anchor, position)
		scrollTo(w, m, position)
		return
	}
	switch {
	case key.Command:
		shortcut(w, win, m, key)
	case key.Key == event.Tab && m.Field.AutoTab:
		tab(w, win, key.Shift)
	case key.Key == event.Backspace, key.Key == event.Delete:
		if span.Start == span.End {
			span = neighbour(w, text.Chars, span.Start, key.Key == event.Delete)
		}
		insert(w, win, m, span, "")
	case key.Char >= " " || key.Char == "\r":
		insert(w, win, m, span, key.Char)
	}
}

// neighbour gives the character before or after a position, which in Japanese may be two bytes.
func neighbour(w *world.World, text string, position int, after bool) lingo.Span {
	width := func(at int) int {
		if c := text[at]; w.Charset() == charset.ShiftJIS && (c > 0x80 && c < 0xA0 || c >= 0xE0) {
			return min(2, len(text)-at)
		}
		return 1
	}
	before := position
	for at := 0; at < position; at += width(at) {
		before = at
	}
	switch {
	case !after:
		return lingo.Span{Start: before, End: position}
	case position == len(text):
		return lingo.Span{Start: position, End: position}
	}
	return lingo.Span{Start: position, End: position + width(position)}
}

// moved gives where a key takes the caret, if it is one that moves it.
func moved(w *world.World, win *world.Window, m *world.Member, key world.Keystroke) (int, bool) {
	text := media.Text(w, m)
	span := Selection(win, text)
	from := span.End
	if win.Focus.Anchor >= span.End {
		from = span.Start
	}
	collapses := span.Start != span.End && !key.Shift
	switch key.Key {
	case event.Left:
		if collapses {
			return span.Start, true
		}
		return neighbour(w, text.Chars, from, false).Start, true
	case event.Right:
		if collapses {
			return span.End, true
		}
		return neighbour(w, text.Chars, from, true).End, true
	case event.UpArrow:
		return media.Box(w, m, 0).LinesAway(from, -1), true
	case event.DownArrow:
		return media.Box(w, m, 0).LinesAway(from, 1), true
	case event.Home:
		return 0, true
	case event.End:
		return len(text.Chars), true
	default:
		return 0, false
	}
}

// shortcut is select all, cut, copy and paste, on a clipboard that only the title sees.
func shortcut(w *world.World, win *world.Window, m *world.Member, key world.Keystroke) {
	text := media.Text(w, m)
	span := Selection(win, text)
	switch letter := strings.ToLower(key.Char); letter {
	case "a":
		Select(w, win, 0, len(text.Chars))
	case "c", "x":
		w.Clipboard = m.Copy()
		w.Clipboard.Text = &cast.Text{Chars: text.Chars[span.Start:span.End], Runs: []cast.Run{StyleAt(text, span.Start)}}
		if letter == "x" {
			insert(w, win, m, span, "")
		}
	case "v":
		if w.Clipboard != nil && w.Clipboard.Field != nil {
			insert(w, win, m, span, media.Text(w, w.Clipboard).Chars)
		}
	}
}

func insert(w *world.World, win *world.Window, m *world.Member, span lingo.Span, with string) {
	before := media.Text(w, m)
	if with != "" && len(before.Chars)+len(with) > maxTyped || Replace(w, m, span, with) != nil {
		return
	}
	if with != "" && m.Field.Box == cast.LimitToFieldSize && media.Box(w, m, 0).Overflows() {
		m.Text = before
		w.Changed(m)
		return
	}
	caret := span.Start + len(with)
	Select(w, win, caret, caret)
	scrollTo(w, m, caret)
}

func scrollTo(w *world.World, m *world.Member, position int) {
	m.Field.Scroll = media.Box(w, m, 0).ScrollToShow(position, m.Field.Scroll)
}

// tab moves the focus to the next editable channel, or the one before, and selects its text.
func tab(w *world.World, win *world.Window, backwards bool) {
	step := score.Channel(1)
	if backwards {
		step = score.Channels - 1
	}
	for ch, tried := win.Focus.Channel, 0; tried < score.Channels; tried++ {
		ch = (ch-1+step)%score.Channels + 1
		if m := Editable(win, win.Sprites.At(ch)); m != nil {
			Focus(win, ch)
			Select(w, win, 0, len(media.Text(w, m).Chars))
			return
		}
	}
}
