package desk

import (
	"bytes"
	"image"
	"image/color"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

func screen() image.Rectangle { return image.Rect(10, 20, 410, 320) }

func painted(paint func(*image.RGBA)) *image.RGBA {
	dst := image.NewRGBA(screen())
	paint(dst)
	return dst
}

// changed gives the bounds of the pixels that differ.
func changed(a, b *image.RGBA) image.Rectangle {
	return where(func(p image.Point) bool { return a.RGBAAt(p.X, p.Y) != b.RGBAAt(p.X, p.Y) })
}

func where(test func(image.Point) bool) (bounds image.Rectangle) {
	for y := screen().Min.Y; y < screen().Max.Y; y++ {
		for x := screen().Min.X; x < screen().Max.X; x++ {
			if test(image.Pt(x, y)) {
				bounds = bounds.Union(box(x, y, 1, 1))
			}
		}
	}
	return bounds
}

func middle(r image.Rectangle) image.Point { return r.Min.Add(r.Max).Div(2) }

func items() []Item {
	return []Item{{Text: "New", Shortcut: 'n'}, {Divider: true}, {Text: "Save", Disabled: true}, {Text: "Sound", Checked: true}}
}

func TestMenuBarFollowsThePointer(t *testing.T) {
	d, bar := New(), MenuBar{Menus: []Menu{{Title: "@"}, {"File", items()}}}
	title := middle(d.titles(bar, screen())[1])
	var hilites []int
	for row := range 6 {
		bar = d.Tracked(bar, screen(), title.Add(image.Pt(0, row*lineHeight)))
		hilites = append(hilites, bar.Hilite)
	}
	if bar.Open != 2 || !slices.Equal(hilites, []int{0, 1, 0, 0, 4, 0}) {
		t.Fatalf("menu %d is open, and going down it hilited %v", bar.Open, hilites)
	}
	plain := painted(func(dst *image.RGBA) { d.PaintMenuBar(dst, bar) })
	bar.Hilite = 4
	lit := changed(plain, painted(func(dst *image.RGBA) { d.PaintMenuBar(dst, bar) }))
	if lit.Dy() != lineHeight || d.MenuItemAt(bar, screen(), lit.Min) != 4 || d.MenuItemAt(bar, screen(), lit.Min.Sub(image.Pt(1, 0))) != 0 {
		t.Errorf("the hilite is painted at %v, which is not where the item is hit", lit)
	}
}

func TestEachMarkOfAnItemShows(t *testing.T) {
	d := New()
	var seen [][]byte
	for _, item := range []Item{{}, {Checked: true}, {Disabled: true}, {Divider: true}, {Shortcut: 'q'}, {Style: 1}, {Style: 4}} {
		item.Text = "Quit"
		picture := painted(func(dst *image.RGBA) { d.PaintPopUp(dst, PopUp{Items: []Item{item}}) }).Pix
		if slices.ContainsFunc(seen, func(old []byte) bool { return bytes.Equal(old, picture) }) {
			t.Errorf("%+v looks like another item", item)
		}
		seen = append(seen, picture)
	}
}

func TestPopUpStaysOnTheScreen(t *testing.T) {
	d, at := New(), image.Pt(100, 200)
	if got := d.PopUpItemAt(PopUp{Items: items(), At: at, AtItem: 4}, screen(), at.Add(image.Pt(3, 3))); got != 4 {
		t.Errorf("item %d is under the pointer, want 4", got)
	}
	long := PopUp{Items: slices.Repeat([]Item{{Text: "Chapter"}}, 50), At: screen().Max}
	l := d.layOutMenu(long, screen())
	for i := range long.Items {
		if r := l.item(i); !r.In(d.PopUpBounds(long, screen()).Intersect(screen())) || d.PopUpItemAt(long, screen(), middle(r)) != i+1 {
			t.Errorf("item %d, at %v, cannot be chosen", i+1, r)
		}
	}
}

func TestAlert(t *testing.T) {
	d, alert := New(), Alert{Text: strings.Repeat("Too long to fit. ", 200), Buttons: []string{"Yes", "No"}}
	plain := painted(func(dst *image.RGBA) { d.PaintAlert(dst, alert) })
	for alert.Pressed = 1; alert.Pressed <= 2; alert.Pressed++ {
		lit := changed(plain, painted(func(dst *image.RGBA) { d.PaintAlert(dst, alert) }))
		if got := d.AlertButtonAt(alert, screen(), middle(lit)); got != alert.Pressed {
			t.Errorf("button %d is painted where %d is hit", alert.Pressed, got)
		}
	}
	font := d.system(0)
	if got := wrap(font, "one two three\r\n\rfour five", font.Width("one two"), 4); !slices.Equal(got, []string{"one two", "three", "", "four…"}) {
		t.Errorf("the lines are %q", got)
	}
}

func TestFileDialog(t *testing.T) {
	d := New()
	f := FileDialog{Save: true, Name: "Game", Entries: slices.Repeat([]Entry{{Name: "Old"}}, 30), Scroll: 5}
	f.Entries[5].Disabled = true
	plain := painted(func(dst *image.RGBA) { d.PaintFileDialog(dst, f) })
	litBy := func(f FileDialog) image.Point {
		return middle(changed(plain, painted(func(dst *image.RGBA) { d.PaintFileDialog(dst, f) })))
	}
	for _, part := range []FilePart{FileLineUp, FileLineDown, FileParent, FileDrive, FileCancel, FileAccept} {
		pressed := f
		pressed.Pressed = part
		if got, _ := f.PartAt(screen(), litBy(pressed)); got != part {
			t.Errorf("part %d is painted where %d is hit", part, got)
		}
	}
	for selected, want := range map[int]int{6: 0, 8: 8} {
		chosen := f
		chosen.Selected = selected
		if part, entry := f.PartAt(screen(), litBy(chosen)); part != FileList || entry != want {
			t.Errorf("entry %d is painted where part %d, entry %d is hit", selected, part, entry)
		}
	}
	got := []int{f.Scrolled(screen(), FileLineUp, image.Point{}), f.Scrolled(screen(), FileThumb, screen().Max), f.ScrollToShow(screen(), 2), f.ScrollToShow(screen(), 20)}
	if !slices.Equal(got, []int{4, 21, 1, 11}) {
		t.Errorf("it scrolls to %v", got)
	}
}

func TestWindowFrames(t *testing.T) {
	d := New()
	for kind, want := range map[WindowType][]WindowPart{
		DefaultWindow: {TitleBar, CloseBox}, DocumentWindow: {TitleBar, CloseBox, SizeBox}, AlertWindow: nil, PlainWindow: nil,
		ShadowedWindow: nil, FixedWindow: {TitleBar, CloseBox}, MovableDialog: {TitleBar}, ZoomWindow: {TitleBar, CloseBox, ZoomBox, SizeBox},
		FixedZoom: {TitleBar, CloseBox, ZoomBox}, RoundedWindow: {TitleBar, CloseBox}, PaletteWindow: {TitleBar, CloseBox},
	} {
		w := Window{Type: kind, Content: image.Rect(100, 100, 260, 200), Title: "A title far too long for its bar"}
		picture := painted(func(dst *image.RGBA) { d.PaintWindow(dst, w) })
		var parts []WindowPart
		bounds := where(func(p image.Point) bool {
			part, drawn := w.PartAt(p), picture.RGBAAt(p.X, p.Y) != color.RGBA{}
			if part == Content && drawn {
				t.Fatalf("type %d paints over its content at %v", kind, p)
			}
			if part > Edge && !slices.Contains(parts, part) {
				parts = append(parts, part)
			}
			return drawn
		})
		if slices.Sort(parts); bounds != w.Bounds() || !slices.Equal(parts, want) {
			t.Errorf("type %d covers %v and has parts %v; want %v and %v", kind, bounds, parts, w.Bounds(), want)
		}
	}
}

func TestZoomBoxRunsFromOneRectangleToTheOther(t *testing.T) {
	from, to, blank := image.Rect(20, 30, 40, 50), image.Rect(200, 100, 400, 300), image.NewRGBA(screen())
	for step, want := range map[int]image.Rectangle{1: from, ZoomSteps: to, ZoomSteps + 1: {}} {
		picture := painted(func(dst *image.RGBA) { PaintZoomBox(dst, from, to, step) })
		if got := changed(blank, picture); got != want {
			t.Errorf("step %d covers %v, want %v", step, got, want)
		}
		if PaintZoomBox(picture, from, to, step); !changed(blank, picture).Empty() {
			t.Errorf("painting step %d again does not take it away", step)
		}
	}
}

func TestController(t *testing.T) {
	c := Controller{Width: 176, Duration: 1000}
	var parts []ControllerPart
	for x := range c.Width {
		parts = append(parts, c.PartAt(image.Pt(x, 8)))
	}
	if parts = slices.Compact(parts); !slices.Equal(parts, []ControllerPart{SoundButton, PlayButton, Slider, StepBack, StepForward}) {
		t.Errorf("its parts are %v", parts)
	}
	c.Time = c.TimeAt(image.Pt(88, 8))
	knob := c.Pixels().Index[2*c.Width:][:c.Width]
	if c.Time != 500 || c.TimeAt(image.Pt(999, 0)) != 1000 || !bytes.Equal(knob[83:93], []byte{0, 1, 1, 1, 1, 1, 1, 1, 1, 0}) {
		t.Errorf("the middle of the slider is time %d, and the knob's top is %v", c.Time, knob[83:93])
	}
}

func TestNothingIsPaintedOffAnyScreen(t *testing.T) {
	d, random := New(), rand.New(rand.NewPCG(1, 2))
	some := func() int { return random.IntN(90) - 10 }
	for range 200 {
		whole := image.NewRGBA(image.Rect(0, 0, 100, 100))
		dst := whole.SubImage(box(5, 5, some(), some())).(*image.RGBA)
		text := strings.Repeat("Wide 語\xFF ", random.IntN(9))
		d.PaintMenuBar(dst, MenuBar{Menus: []Menu{{text, items()}, {}}, Open: some() % 4, Hilite: some()})
		d.PaintPopUp(dst, PopUp{Items: items(), At: image.Pt(some(), some()), AtItem: some()})
		d.PaintAlert(dst, Alert{Text: text, Buttons: make([]string, random.IntN(4))})
		d.PaintFileDialog(dst, FileDialog{Save: some()%2 == 0, Name: text, Entries: make([]Entry, random.IntN(9)), Scroll: some(), Selected: some()})
		d.PaintWindow(dst, Window{Type: WindowType(some() % 17), Title: text, Content: image.Rect(some(), some(), some(), some())})
		Controller{Width: some(), Time: some(), Duration: some()}.Pixels()
		for i := 3; i < len(whole.Pix); i += 4 {
			if p := image.Pt(i/4%100, i/400); whole.Pix[i] != 0 && !p.In(dst.Rect) {
				t.Fatalf("%v was painted, outside %v", p, dst.Rect)
			}
		}
	}
}

// PopUpBounds gives the menu's frame.
func (d *Desk) PopUpBounds(menu PopUp, screen image.Rectangle) image.Rectangle {
	return d.layOutMenu(menu, screen).frame
}
