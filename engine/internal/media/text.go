package media

import (
	"maps"
	"slices"
	"strings"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/render"
	"github.com/projectionist/projectionist/score"
)

// firstExtraFont is above the numbers that movies give their fonts.
const firstExtraFont cast.FontID = 0xF000

// Text gives the content of a field or button.
func Text(w *world.World, m *world.Member) *cast.Text {
	if m.Text != nil {
		return m.Text
	}
	if m.Decoded.Text == nil {
		text, err := cast.DecodeText(&m.Member)
		if err != nil {
			w.Damaged(m, err)
		}
		m.Decoded.Text = text
		w.Cache.Add(m, len(text.Chars))
	}
	return m.Decoded.Text
}

// ButtonKind gives the kind of button that a sprite is, or 0. Director 2 made buttons of plain text members.
func ButtonKind(s *world.Sprite, m *world.Member) cast.ButtonKind {
	switch {
	case m == nil || m.Field == nil:
		return 0
	case m.Field.Button == 0 && s.Kind >= score.KindPushButton && s.Kind <= score.KindRadioButton:
		return cast.PushButton + cast.ButtonKind(s.Kind-score.KindPushButton)
	}
	return m.Field.Button
}

// Box lays out a field, or a button of some kind.
func Box(w *world.World, m *world.Member, kind cast.ButtonKind) *render.TextBox {
	if m.Decoded.Box != nil && m.Decoded.BoxKind == kind {
		w.Cache.Touch(m)
		return m.Decoded.Box
	}
	field := *m.Field
	field.Button = kind
	box := Fonts(w).Layout(*Text(w, m), field, fontTable(w, m))
	if box.NeedsFont() {
		w.Lackf("its Japanese text needs a font: name one with --font")
	}
	grown := box.Bytes()
	if m.Decoded.Box != nil {
		grown = 0
	}
	m.Decoded.Box, m.Decoded.BoxKind = box, kind
	w.Cache.Add(m, grown)
	return box
}

func fontTable(w *world.World, m *world.Member) render.FontTable {
	table := render.FontTable{Fonts: m.Home.Fonts, FontMap: m.Home.FontMap.Source, Charset: w.CharsetOf(m.Home)}
	if len(w.ExtraFonts) > 0 {
		table.Fonts = cast.Fonts{}
		maps.Copy(table.Fonts, m.Home.Fonts)
		for i, name := range w.ExtraFonts {
			table.Fonts[firstExtraFont+cast.FontID(i)] = cast.Font{Name: name, Windows: w.OnWindows()}
		}
	}
	return table
}

// Font gives what a font's number stands for in a member's text.
func Font(w *world.World, m *world.Member, id cast.FontID) cast.Font { return fontTable(w, m).Font(id) }

// FontID gives a number for a font's name in a member's text.
func FontID(w *world.World, m *world.Member, name string) cast.FontID {
	const mostExtra = 1000
	fonts := fontTable(w, m).Fonts
	for _, id := range slices.Sorted(maps.Keys(fonts)) {
		if strings.EqualFold(fonts[id].Name, name) {
			return id
		}
	}
	if len(w.ExtraFonts) == mostExtra {
		return 0
	}
	w.ExtraFonts = append(w.ExtraFonts, name)
	return firstExtraFont + cast.FontID(len(w.ExtraFonts)-1)
}
