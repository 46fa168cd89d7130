package ui

import (
	"bytes"
	"fmt"
	"image"
	"strings"
	"testing"

	"github.com/projectionist/projectionist/internal/proptest"
	"github.com/projectionist/projectionist/render/window"
)

func open(size image.Point, density float64, page Page) *Stack {
	s := &Stack{Theme: new(Theme)}
	s.Theme.Fit(size, density)
	s.Push(func() Page { return page })
	return s
}

func press(s *Stack, keys string) {
	for key := range strings.FieldsSeq(keys) {
		s.Handle(window.Input{Action: window.KeyPressed, Key: key})
	}
}

func typeIn(s *Stack, text string) {
	for _, char := range text {
		s.Handle(window.Input{Action: window.Typed, Char: char})
	}
}

// everyKind gives a page whose items say what is done to them.
func everyKind(done *[]string) Page {
	do := func(name string) func() { return func() { *done = append(*done, name) } }
	return Page{Title: "Title", Items: []Item{
		{Kind: Heading, Label: "Heading"}, {Label: "first", Do: do("first"), Other: do("other"), Icon: FolderIcon}, {Label: "dead"},
		{Label: "level", Adjust: func(by int) { do(fmt.Sprint(by))() }},
		{Kind: Note, Label: strings.Repeat("words\x1b\xff ", 30)},
		{Kind: Card, Label: "a", Do: do("a"), Picture: image.NewRGBA(image.Rect(0, 0, 900, 1))}, {Kind: Card, Label: "b", Do: do("b"), Icon: ReelIcon},
		{Kind: Field, Value: "old", Enter: func(text string) { do(text)() }}, {Kind: Button, Label: "last", Do: do("last")},
	}}
}

func TestTheKeyboardReachesEverything(t *testing.T) {
	var done []string
	s := open(image.Pt(320, 240), 1, everyKind(&done))
	press(s, "return delete down left right down return right return end return")
	typeIn(s, "/néw!")
	press(s, "backspace return home")
	typeIn(s, "la")
	press(s, "return escape")
	proptest.Equal(t, "done", strings.Join(done, " "), "first other -1 1 a b last /néw last")
	proptest.Equal(t, "pages", s.Depth(), 0)
}

func TestClicksLandAtAnyDensity(t *testing.T) {
	for _, density := range []float64{1, 1.5, 2} {
		var done []string
		s := open(image.Pt(int(900*density), int(700*density)), density, everyKind(&done))
		click := func(x, y float64) {
			at := image.Pt(s.Theme.pixel(x), s.Theme.pixel(y))
			s.Handle(window.Input{Action: window.Pressed, At: at})
			s.Handle(window.Input{Action: window.Released, At: at})
		}
		for _, c := range []struct {
			item    int
			fromEnd float64
		}{{1, 9}, {2, 9}, {3, 9}, {3, valueRoom - 6}, {6, 9}} {
			b := s.top().box(c.item)
			click(b.X+b.W-c.fromEnd, b.Y+b.H/2)
		}
		proptest.Equal(t, "done", strings.Join(done, " "), "first 1 -1 b")
		click(1, 1)
		proptest.Equal(t, "pages after a click outside", s.Depth(), 0)
	}
}

func TestTheFocusIsSeenInAWindowOfAnySize(t *testing.T) {
	for _, size := range []image.Point{{1, 1}, {40, 900}, {320, 240}, {1920, 1080}} {
		for _, full := range []bool{false, true} {
			page := everyKind(new([]string))
			page.Full = full
			s := open(size, 1, page)
			before := s.Paint()
			press(s, "end")
			if after := s.Paint(); size.X >= 320 && bytes.Equal(before.Pix, after.Pix) {
				t.Errorf("at %v the picture stays the same", size)
			}
			if v := s.top(); size.X >= 320 && !v.layout.body.holds(v.box(v.focus).X+1, v.box(v.focus).Y+rowHeight-1) {
				t.Errorf("at %v the last item is out of sight", size)
			}
		}
	}
}
