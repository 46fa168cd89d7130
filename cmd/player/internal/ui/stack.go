package ui

import (
	"image"
	"math"
	"slices"
	"time"
)

// Stack is the pages that are open. The top one is shown, and takes the input.
type Stack struct {
	Theme *Theme
	// Opaque says that there is nothing under the pages, so that the last one cannot be left.
	Opaque bool

	visits  []*visit
	changed bool
	shift   bool
	pressed *visit // the page on which the button went down
	sought  string // what has been typed to find an item
	typed   time.Time
}

// visit is an open page.
type visit struct {
	Page
	build     func() Page
	stale     bool
	layout    layout
	pictures  map[image.Image]*image.RGBA
	focus     int // -1 if nothing works
	scroll    float64
	text      string // in the page's field
	untouched bool   // so that typing replaces it
}

// Push opens a page. It is built again whenever one of its items has done something.
func (s *Stack) Push(build func() Page) {
	s.visits, s.changed, s.sought = append(s.visits, &visit{build: build, stale: true}), true, ""
}

// Pop closes the top page.
func (s *Stack) Pop() { s.PopTo(len(s.visits) - 1) }

// PopTo closes all but some pages.
func (s *Stack) PopTo(depth int) {
	s.visits = slices.Delete(s.visits, max(0, min(depth, len(s.visits))), len(s.visits))
	s.Refresh()
}

// Depth is the number of open pages.
func (s *Stack) Depth() int { return len(s.visits) }

// Top gives the page that is shown.
func (s *Stack) Top() Page {
	if v := s.top(); v != nil {
		return v.Page
	}
	return Page{}
}

// Refresh has the pages built and laid out again.
func (s *Stack) Refresh() {
	for _, v := range s.visits {
		v.stale = true
	}
	s.changed = true
}

// Changed reports whether Paint would give another picture than at the last call of this.
func (s *Stack) Changed() (changed bool) {
	changed, s.changed = s.changed, false
	return changed
}

func (s *Stack) canLeave() bool { return !s.Opaque || len(s.visits) > 1 }

func (s *Stack) top() *visit {
	if len(s.visits) == 0 {
		return nil
	}
	v := s.visits[len(s.visits)-1]
	if !v.stale {
		return v
	}
	first := v.pictures == nil
	v.Page, v.stale, v.pictures = v.build(), false, map[image.Image]*image.RGBA{}
	if v.layout = s.Theme.layOut(v.Page); first {
		v.focus, v.untouched = v.Focus, true
		if field := v.field(); field >= 0 {
			v.text = v.Items[field].Value
		}
	}
	if v.focus = min(v.focus, len(v.Items)-1); v.focus < 0 || !v.Items[v.focus].works() {
		v.step(1)
	}
	if v.scrollBy(0); first {
		v.reveal()
	}
	return v
}

func (v *visit) field() int {
	return slices.IndexFunc(v.Items, func(i Item) bool { return i.Kind == Field })
}

func (v *visit) focused() Item {
	if v.focus < 0 {
		return Item{}
	}
	return v.Items[v.focus]
}

// box gives an item's place in the window.
func (v *visit) box(i int) Box {
	b := v.layout.items[i]
	return Box{b.X + v.layout.body.X, b.Y + v.layout.body.Y - v.scroll, b.W, b.H}
}

func (v *visit) scrollBy(by float64) {
	v.scroll = max(0, min(v.scroll+by, v.layout.height-v.layout.body.H))
}

func (v *visit) reveal() {
	if v.focus >= 0 {
		b := v.layout.items[v.focus]
		v.scroll = min(max(v.scroll, b.Y+b.H+margin-v.layout.body.H), b.Y-margin)
		v.scrollBy(0)
	}
}

// step goes to the next or previous item that works, round the ends.
func (v *visit) step(by int) {
	for n := range len(v.Items) {
		if i := (max(v.focus, -1) + by*(n+1) + 2*len(v.Items)) % len(v.Items); v.Items[i].works() {
			v.focus = i
			return
		}
	}
	v.focus = -1
}

// climb goes to the nearest item above or below. It scrolls instead past text that would go unseen.
func (v *visit) climb(by float64) {
	best, bestDistance := -1, math.Inf(1)
	for i, b := range v.layout.items {
		if v.focus < 0 || !v.Items[i].works() {
			continue
		}
		from := v.layout.items[v.focus]
		if distance := 1000*(b.Y-from.Y)*by + math.Abs(b.X-from.X); (b.Y-from.Y)*by > 0 && distance < bestDistance {
			best, bestDistance = i, distance
		}
	}
	before := v.scroll
	if best >= 0 {
		v.focus = best
	} else if v.scrollBy(by * 2 * rowHeight); v.scroll != before || v.focus < 0 {
		return
	} else if len(v.Items) < 30 {
		v.step(int(by))
	}
	v.reveal()
}
