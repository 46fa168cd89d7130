package render

import (
	"cmp"
	"image"
	"slices"
)

// changes is the difference between two lists of sprites. Its slices are reused from list to list.
type changes struct {
	next     []Footprint
	dirty    []image.Rectangle // to repaint from the stage colour up
	trailing []int             // sprites of next to draw over what is there
	whole    []bool            // for each of next, whether all of it is dirty
	matched  []bool            // for each of the last list
	region   region
	clipped  []image.Rectangle
}

func (c *changes) compare(last []Footprint) {
	c.dirty, c.trailing, c.whole = c.dirty[:0], c.trailing[:0], c.whole[:0]
	c.matched = slices.Grow(c.matched[:0], len(last))[:len(last)]
	clear(c.matched)
	// Matches only run forward, so a sprite that changed places with another counts as changed.
	from := 0
	for i, sprite := range c.next {
		at := slices.IndexFunc(last[from:], func(old Footprint) bool { return old.Key == sprite.Key })
		same := at >= 0 && last[from+at].Bounds == sprite.Bounds && last[from+at].Digest == sprite.Digest
		from += at + 1
		c.whole = append(c.whole, !same && !sprite.Trails)
		switch {
		case same:
			c.matched[from-1] = true
		case sprite.Bounds.Empty():
		case sprite.Trails:
			c.trailing = append(c.trailing, i)
		default:
			c.dirty = append(c.dirty, sprite.Bounds)
		}
	}
	for i, old := range last {
		if !c.matched[i] && !old.Trails && !old.Bounds.Empty() {
			c.dirty = append(c.dirty, old.Bounds)
		}
	}
}

// within gives the parts of some areas that lie inside bounds.
func (c *changes) within(bounds image.Rectangle, areas ...image.Rectangle) []image.Rectangle {
	c.clipped = c.clipped[:0]
	for _, area := range areas {
		if area.Overlaps(bounds) {
			c.clipped = append(c.clipped, area.Intersect(bounds))
		}
	}
	return c.clipped
}

// region cuts overlapping rectangles into ones that cover the same pixels once.
// It must be exact: a bounding box would wipe out trails that nothing has passed over.
type region struct {
	edges      []int
	areas      []image.Rectangle
	open, next []int // the areas that reach the band above, and this one
}

func (r *region) of(rects []image.Rectangle) []image.Rectangle {
	r.edges, r.areas, r.open = r.edges[:0], r.areas[:0], r.open[:0]
	for _, rect := range rects {
		r.edges = append(r.edges, rect.Min.Y, rect.Max.Y)
	}
	slices.Sort(r.edges)
	r.edges = slices.Compact(r.edges)
	slices.SortFunc(rects, func(a, b image.Rectangle) int { return cmp.Compare(a.Min.X, b.Min.X) })
	for i := 1; i < len(r.edges); i++ {
		span := image.Rectangle{Min: image.Pt(0, r.edges[i-1]), Max: image.Pt(0, r.edges[i])}
		r.next = r.next[:0]
		for _, rect := range rects {
			if rect.Min.Y > span.Min.Y || rect.Max.Y < span.Max.Y {
				continue
			}
			if rect.Min.X > span.Max.X {
				r.add(span)
				span.Min.X = rect.Min.X
			}
			span.Max.X = max(span.Max.X, rect.Max.X)
		}
		r.add(span)
		r.open, r.next = r.next, r.open
	}
	return r.areas
}

// add appends a span, or lengthens the area just above it if that has the same sides.
func (r *region) add(span image.Rectangle) {
	if span.Empty() {
		return
	}
	for _, i := range r.open {
		if above := &r.areas[i]; above.Min.X == span.Min.X && above.Max.X == span.Max.X {
			above.Max.Y = span.Max.Y
			r.next = append(r.next, i)
			return
		}
	}
	r.next = append(r.next, len(r.areas))
	r.areas = append(r.areas, span)
}
