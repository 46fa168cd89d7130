package render_test

import (
	"image"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"golang.org/x/image/font/gofont/goregular"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/internal/binwrite"
	"github.com/projectionist/projectionist/internal/charset"
	"github.com/projectionist/projectionist/render"
	"github.com/projectionist/projectionist/score"
)

func plain(chars string) cast.Text { return cast.Text{Chars: chars, Runs: []cast.Run{cast.PlainRun()}} }

func fieldOf(width int) cast.Field {
	return cast.Field{Rect: image.Rect(0, 0, width, 0), Back: rgb(0xFFFFFF)}
}

const blocksID = 900

// blockFonts has a title's own font, "Blocks", in which each letter is a square of two pixels with an advance of 3.
func blockFonts(t *testing.T) *render.Fonts {
	t.Helper()
	const first, last = ' ', 'z'
	strike := binwrite.Big()
	strike.U16(0x9000, first, last, 3, 0, 0, 2, 2, 0, 2, 0, 1, (2*(last-first)+15)/16)
	strike.String(strings.Repeat("\xFF", (2*(last-first)+15)/16*4))
	for i := range last - first + 3 {
		strike.U16(2 * max(int(i)-1, 0))
	}
	for range last - first + 2 {
		strike.U16(3)
	}
	family := binwrite.Big()
	family.Zeros(52)
	family.U16(0, 3, 0, 7)
	nfnt, _ := strike.Result()
	fond, _ := family.Result()
	fonts := render.NewFonts()
	if err := fonts.AddResources([]render.FontResource{{Type: "FOND", ID: blocksID, Name: "Blocks", Data: fond}, {Type: "NFNT", ID: 7, Data: nfnt}}); err != nil {
		t.Fatal(err)
	}
	return fonts
}

func blocks(chars string) cast.Text {
	return cast.Text{Chars: chars, Runs: []cast.Run{{Font: blocksID, Size: 3}}}
}

func shown(box *render.TextBox, ink score.Ink, look render.TextLook) *render.Stage {
	return stageWith(box.Size(), 8, red, render.Sprite{Text: box, Ink: ink, Look: look})
}

func TestFieldPictures(t *testing.T) {
	fonts := blockFonts(t)
	colored := blocks("ab")
	colored.Runs = append(colored.Runs, cast.Run{Start: 1, Font: blocksID, Size: 3, Height: 4, Ascent: 3, Color: rgb(0x0000FF)})
	for _, c := range []struct {
		name string
		text cast.Text
		set  func(*cast.Field)
		ink  score.Ink
		look render.TextLook
		want string
	}{
		{name: "wraps at a space", text: blocks("a bc"), want: ".##..... .##..... ........ .##.##.. .##.##.. ........"},
		{name: "breaks a long word", text: blocks("abc"), want: ".##.##.. .##.##.. ........ .##..... .##..... ........"},
		{name: "does not wrap", text: blocks("abc"), set: func(f *cast.Field) { f.NoWrap = true }, want: ".##.##.# .##.##.# ........"},
		{name: "centred", text: blocks("a  "), set: func(f *cast.Field) { f.Align = cast.AlignCenter }, want: "...##... ...##... ........"},
		{name: "right", text: blocks("a"), set: func(f *cast.Field) { f.Align = cast.AlignRight }, want: ".....##. .....##. ........"},
		{name: "runs share a baseline", text: colored, want: "........ .##.bb.. .##.bb.. ........"},
		{name: "glyphs only", text: blocks("a"), ink: score.InkBackgroundTransparent, want: "r##rrrrr r##rrrrr rrrrrrrr"},
		{name: "cells only", text: blocks("a"), ink: score.InkMatte, want: "r##.rrrr r##.rrrr r...rrrr"},
		{name: "ghost", text: blocks("a"), ink: score.InkGhost, want: "r..rrrrr r..rrrrr rrrrrrrr"},
		{name: "text shadow", text: blocks("a"), set: func(f *cast.Field) { f.TextShadow = 1 }, want: ".##..... .###.... ..##...."},
		{name: "selection", text: blocks("ab"), look: render.TextLook{SelStart: 1, SelEnd: 2}, want: ".##...#. .##...#. ....###."},
		{name: "caret", text: blocks("ab"), look: render.TextLook{SelStart: 1, SelEnd: 1, Caret: true}, want: ".#####.. .#####.. ...#...."},
		{
			name: "scrolled", text: blocks("a\rbc"), look: render.TextLook{Scroll: 99},
			set: func(f *cast.Field) { f.Box, f.BoxHeight = cast.Fixed, 3 }, want: ".##.##.. .##.##.. ........",
		},
		{
			name: "border, margin and shadow", text: blocks("a"),
			set:  func(f *cast.Field) { f.Rect.Max.X, f.Border, f.Margin, f.BoxShadow = 4, 1, 2, 1 },
			want: "##########r #........## #...##...## #...##...## #........## #........## ########### r##########",
		},
	} {
		t.Run(c.name, func(t *testing.T) {
			field := fieldOf(8)
			if c.set != nil {
				c.set(&field)
			}
			expect(t, shown(fonts.Layout(c.text, field, render.FontTable{}), c.ink, c.look), c.want)
		})
	}
}

func TestTimesWrapsWhereDirectorDid(t *testing.T) {
	text := cast.Text{Chars: "Hamburger", Runs: []cast.Run{{Font: 20, Size: 18, Height: 19, Ascent: 14}}}
	for width, want := range map[int]int{82: 38, 83: 19} {
		field := fieldOf(width)
		field.TextHeight = want
		if got := render.NewFonts().Layout(text, field, render.FontTable{}).TextHeight(); got != want {
			t.Errorf("in %d pixels it is %d high, want %d", width, got, want)
		}
	}
}

func TestStandInShrinksToTheLinesThatDirectorNeeded(t *testing.T) {
	fonts, text := render.NewFonts(), plain("Non Puppeted (NP)")
	height := func(width, stored int, editable bool) int {
		field := fieldOf(width)
		field.TextHeight, field.Editable = stored, editable
		return fonts.Layout(text, field, render.FontTable{}).TextHeight()
	}
	if got := []int{height(119, 0, false), height(119, 16, false), height(119, 16, true), height(85, 16, false)}; !slices.Equal(got, []int{32, 16, 32, 48}) {
		t.Errorf("heights are %v: only a near miss that is not being typed should shrink", got)
	}
}

func TestFontMapLeadsToATitlesOwnFont(t *testing.T) {
	table := render.FontTable{Fonts: cast.Fonts{1: {Name: "Bricks", Windows: true}}, FontMap: "Win:Bricks => Mac:Blocks 9=>3"}
	text := cast.Text{Chars: "a", Runs: []cast.Run{{Font: 1, Size: 9}}}
	fonts := blockFonts(t)
	expect(t, shown(fonts.Layout(text, fieldOf(4), table), 0, render.TextLook{}), ".##. .##. ....")
	if height, ascent := fonts.Metrics(cast.Font{Name: "BLOCKS"}, 6); height != 6 || ascent != 4 {
		t.Errorf("at double size its metrics are %d/%d, want 6/4", height, ascent)
	}
}

func TestPositions(t *testing.T) {
	box := blockFonts(t).Layout(blocks("ab cd\re"), fieldOf(10), render.FontTable{})
	for p, want := range map[image.Point]int{{0, 0}: 0, {3, 1}: 1, {9, 1}: 2, {5, 4}: 4, {9, 4}: 5, {9, 7}: 7, {0, 50}: 7, {9, -5}: 0} {
		if got := box.PositionAt(p, 0); got != want {
			t.Errorf("PositionAt(%v) = %d, want %d", p, got, want)
		}
	}
	if at, ok := box.CharAt(image.Pt(4, 4), 0); at != 4 || !ok {
		t.Errorf("CharAt = %d, %v, want 4", at, ok)
	}
	if _, ok := box.CharAt(image.Pt(11, 4), 0); ok {
		t.Error("there is a character outside the box")
	}
	if got := box.Caret(3, 0); got != image.Rect(0, 3, 1, 6) {
		t.Errorf("the caret at a break is %v, want the start of the later line", got)
	}
	if got := []int{box.LinesAway(1, 1), box.LinesAway(4, -1), box.LinesAway(1, -1), box.LinesAway(1, 9)}; !slices.Equal(got, []int{4, 1, 0, 7}) {
		t.Errorf("LinesAway gives %v", got)
	}
}

func TestScrollBar(t *testing.T) {
	field := fieldOf(50)
	field.Box, field.BoxHeight = cast.Scrolling, 80
	box := render.NewFonts().Layout(plain(strings.Repeat("a\r", 19)+"a"), field, render.FontTable{})
	if box.Size() != image.Pt(66, 80) || box.ScrollLimit() != 240 || !box.Overflows() {
		t.Fatalf("size %v, limit %d", box.Size(), box.ScrollLimit())
	}
	for _, c := range []struct {
		y    int
		part render.ScrollPart
		want int
	}{{5, render.LineUp, 104}, {20, render.PageUp, 56}, {40, render.Thumb, 120}, {55, render.PageDown, 184}, {70, render.LineDown, 136}} {
		p := image.Pt(58, c.y)
		if part := box.ScrollPartAt(p, 120); part != c.part || box.Scrolled(part, p, 120) != c.want {
			t.Errorf("at y %d is part %d, which scrolls to %d; want %d and %d", c.y, part, box.Scrolled(part, p, 120), c.part, c.want)
		}
	}
	if got := []int{box.ScrollToShow(0, 100), box.ScrollToShow(16, 100), box.ScrollToShow(39, 100)}; !slices.Equal(got, []int{0, 100, 240}) {
		t.Errorf("ScrollToShow gives %v", got)
	}
	thumb := image.Rect(51, 49, 65, 63)
	if got := sketch(shown(box, 0, render.TextLook{Scroll: 240}).Surface(), thumb); strings.Contains(got, "#") {
		t.Errorf("the thumb is not at the bottom: %s", got)
	}
}

func TestButtons(t *testing.T) {
	for _, c := range []struct {
		kind cast.ButtonKind
		look render.TextLook
		size image.Point
		row  int
		want string
	}{
		{cast.PushButton, render.TextLook{}, image.Pt(12, 20), 0, "rr########rr"},
		{cast.PushButton, render.TextLook{}, image.Pt(12, 20), 7, "#..........#"},
		{cast.PushButton, render.TextLook{Pressed: true}, image.Pt(12, 20), 7, "############"},
		{cast.CheckBox, render.TextLook{}, image.Pt(24, 16), 5, "#.........#."},
		{cast.CheckBox, render.TextLook{Pressed: true}, image.Pt(24, 16), 5, "##.......##."},
		{cast.CheckBox, render.TextLook{Hilite: true}, image.Pt(24, 16), 5, "#..#...#..#."},
		{cast.CheckBox, render.TextLook{Hilite: true, CheckBoxType: 1}, image.Pt(24, 16), 5, "#.#######.#."},
		{cast.CheckBox, render.TextLook{Hilite: true, CheckBoxType: 2}, image.Pt(24, 16), 5, "###########."},
		{cast.RadioButton, render.TextLook{}, image.Pt(24, 16), 7, "#..........#"},
		{cast.RadioButton, render.TextLook{Hilite: true}, image.Pt(24, 16), 7, "#..######..#"},
	} {
		field := fieldOf(8)
		field.Button = c.kind
		box := render.NewFonts().Layout(plain(""), field, render.FontTable{})
		if got := sketch(shown(box, 0, c.look).Surface(), image.Rect(0, c.row, 12, c.row+1)); got != c.want || box.Size() != c.size {
			t.Errorf("kind %d, %+v: size %v and row %s, want %v and %s", c.kind, c.look, box.Size(), got, c.size, c.want)
		}
	}
}

func TestShiftJIS(t *testing.T) {
	fonts, table := render.NewFonts(), render.FontTable{Charset: charset.ShiftJIS}
	box := fonts.Layout(plain(charset.ShiftJIS.Encode("日本語。")), fieldOf(40), table)
	if !box.NeedsFont() || fonts.Layout(plain("abc"), fieldOf(40), table).NeedsFont() {
		t.Error("NeedsFont does not tell Japanese from Latin")
	}
	if got := box.PositionAt(image.Pt(0, 20), 0); got != 4 {
		t.Errorf("the second line starts at %d, want 4: a full stop may not start it", got)
	}
	if got := box.PositionAt(image.Pt(10, 0), 0); got != 2 {
		t.Errorf("a click gives position %d, want the one after both bytes", got)
	}
	if fonts.SetJapanese([]byte("not a font")) == nil || fonts.SetJapanese(goregular.TTF) != nil {
		t.Error("SetJapanese does not tell a font from other data")
	}
}

// Without a limit, this would draw thousands of huge glyphs over each other.
func TestPiledUpTextIsDrawnInPart(t *testing.T) {
	text := cast.Text{Chars: strings.Repeat("W", 1<<20), Runs: []cast.Run{{Size: 30000, Height: 1, Ascent: 1500}}}
	box := render.NewFonts().Layout(text, fieldOf(32000), render.FontTable{})
	stage := stageWith(image.Pt(640, 480), 8, red, render.Sprite{Text: box, Rect: image.Rect(0, -1400, 0, 0)})
	if !slices.Contains(stage.Surface().Index, black) {
		t.Error("nothing was drawn")
	}
}

func FuzzLayout(f *testing.F) {
	f.Add("Some words\rto wrap \x93\xFA", uint64(1))
	f.Add("", uint64(2))
	fonts := render.NewFonts()
	f.Fuzz(func(t *testing.T, chars string, seed uint64) {
		random := rand.New(rand.NewPCG(seed, 0))
		some := func() int { return (random.IntN(60) - 8) << max(random.IntN(40)-30, 0) }
		text := cast.Text{Chars: chars}
		for range random.IntN(3) {
			text.Runs = append(text.Runs, cast.Run{Start: some(), Height: some(), Ascent: some(), Font: cast.FontID(some()), Size: some() % 40, Style: cast.Style(some())})
		}
		field := cast.Field{
			Rect: image.Rectangle{Max: image.Pt(some(), some())}, BoxHeight: some(), TextHeight: some(), Border: uint8(some()), Margin: uint8(some()),
			Box: cast.BoxType(random.IntN(5)), Button: cast.ButtonKind(random.IntN(8) / 2 % 5), Align: cast.Align(some() % 2),
		}
		box := fonts.Layout(text, field, render.FontTable{Charset: charset.Set(random.IntN(3))})
		p, look := image.Pt(some(), some()), render.TextLook{Scroll: some(), SelStart: some(), SelEnd: some(), Caret: true}
		stageWith(image.Pt(40, 30), 8, red, render.Sprite{Text: box, Look: look, Ink: score.Ink(random.IntN(10))})
		under, _ := box.CharAt(p, some())
		for _, position := range []int{under, box.PositionAt(p, some()), box.LinesAway(some(), some())} {
			if position < 0 || position > len(chars) {
				t.Errorf("position %d lies outside %d characters", position, len(chars))
			}
		}
		for _, scroll := range []int{box.ScrollToShow(some(), some()), box.Scrolled(render.ScrollPart(random.IntN(6)), p, some())} {
			if scroll < 0 || scroll > box.ScrollLimit() {
				t.Errorf("scroll %d lies outside 0 to %d", scroll, box.ScrollLimit())
			}
		}
	})
}

func BenchmarkFirstText(b *testing.B) {
	for b.Loop() {
		text := plain("The quick brown fox jumps over the lazy dog. PACK MY BOX WITH FIVE DOZEN JUGS 0123456789")
		shown(render.NewFonts().Layout(text, fieldOf(300), render.FontTable{}), 0, render.TextLook{})
	}
}
