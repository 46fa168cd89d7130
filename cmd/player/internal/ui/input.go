package ui

import (
	"slices"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/projectionist/projectionist/render/window"
)

// Handle gives the top page something that the user did.
func (s *Stack) Handle(in window.Input) {
	v := s.top()
	if v == nil {
		return
	}
	focus, scroll, text := v.focus, v.scroll, v.text
	x, y := float64(in.At.X)/s.Theme.Scale, float64(in.At.Y)/s.Theme.Scale
	switch in.Action {
	case window.Moved:
		v.point(x, y)
	case window.Scrolled:
		v.scrollBy(in.Lines * 1.5 * rowHeight)
		v.point(x, y)
	case window.Pressed:
		s.pressed = v
	case window.Released:
		if s.pressed == v {
			s.click(v, x, y)
		}
		s.pressed = nil
	case window.MenuPressed:
		if v.point(x, y) && v.focused().Other != nil {
			s.do(v.focused().Other)
		} else {
			s.leave()
		}
	case window.KeyPressed:
		s.shift = s.shift || in.Key == "shift"
		s.key(v, in.Key)
	case window.KeyReleased:
		s.shift = s.shift && in.Key != "shift"
	case window.Typed:
		s.typeIn(v, in.Char)
	}
	s.changed = s.changed || v.focus != focus || v.scroll != scroll || v.text != text
}

func (s *Stack) do(action func()) {
	if action != nil {
		action()
		s.Refresh()
	}
}

func (s *Stack) leave() {
	if s.canLeave() {
		s.Pop()
	}
}

// point gives the focus to the item at a point, if one that works is there.
func (v *visit) point(x, y float64) bool {
	for i, item := range v.Items {
		if v.layout.body.holds(x, y) && v.box(i).holds(x, y) && item.works() {
			v.focus = i
			return true
		}
	}
	return false
}

func (s *Stack) click(v *visit, x, y float64) {
	head := v.layout.head
	if !v.point(x, y) {
		if !v.Full && (!v.layout.frame.holds(x, y) || (Box{head.X - margin, head.Y, 2 * margin, head.H}).holds(x, y)) {
			s.leave()
		}
		return
	}
	item, b := v.focused(), v.box(v.focus)
	switch fromEnd := b.X + b.W - x; {
	case item.Adjust != nil && fromEnd > valueRoom*0.7 && fromEnd < valueRoom+margin:
		s.do(func() { item.Adjust(-1) })
	case item.Kind != Field:
		s.activate(v)
	}
}

func (s *Stack) activate(v *visit) {
	switch item := v.focused(); {
	case item.Enter != nil:
		s.do(func() { item.Enter(strings.TrimSpace(v.text)) })
	case item.Adjust != nil && item.Do == nil:
		s.do(func() { item.Adjust(1) })
	default:
		s.do(item.Do)
	}
}

func (s *Stack) key(v *visit, key string) {
	if v.Key != nil && key != "escape" {
		s.do(func() { v.Key(key) })
		return
	}
	item, by := v.focused(), 1
	if slices.Contains([]string{"up", "left", "pageup", "home"}, key) || key == "tab" && s.shift {
		by = -1
	}
	switch key {
	case "escape":
		s.leave()
	case "return", "enter":
		s.activate(v)
	case "delete":
		s.do(item.Other)
	case "backspace":
		if _, size := utf8.DecodeLastRuneInString(v.text); item.Kind == Field {
			v.text, v.untouched = v.text[:len(v.text)-size], false
		}
	case "up", "down":
		v.climb(float64(by))
	case "pageup", "pagedown":
		for range 10 {
			v.climb(float64(by))
		}
	case "home", "end":
		v.focus = map[int]int{-1: -1, 1: len(v.Items)}[by]
		v.step(-by)
		v.reveal()
	case "left", "right", "tab":
		switch {
		case key == "tab" || item.Kind == Card || item.Kind == Button:
			v.step(by)
			v.reveal()
		case item.Adjust != nil:
			s.do(func() { item.Adjust(by) })
		case item.Kind == Field:
			v.untouched, s.changed = false, true
		}
	}
}

// typeIn types into a field, where the start of a path also leads. Elsewhere it finds an item by its first letters.
func (s *Stack) typeIn(v *visit, char rune) {
	const longest = 1000
	if field := v.field(); field >= 0 && v.focus != field && strings.ContainsRune(`/~\`, char) {
		v.focus, v.untouched = field, true
		v.reveal()
	}
	if v.focused().Kind == Field {
		if v.untouched {
			v.text, v.untouched = "", false
		}
		if len(v.text) < longest {
			v.text += string(char)
		}
		return
	}
	if time.Since(s.typed) > time.Second {
		s.sought = ""
	}
	s.sought, s.typed = s.sought+strings.ToLower(string(char)), time.Now()
	if s.sought == " " && v.Key == nil {
		s.sought = ""
		s.activate(v)
	} else if i := slices.IndexFunc(v.Items, func(i Item) bool { return i.works() && strings.HasPrefix(strings.ToLower(i.Label), s.sought) }); i >= 0 {
		v.focus = i
		v.reveal()
	}
}
