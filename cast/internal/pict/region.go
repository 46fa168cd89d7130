package pict

import (
	"image"
	"slices"
	"sort"

	"github.com/projectionist/projectionist/internal/binread"
)

// region is an area of any outline, as bands of equal rows.
type region struct {
	bounds image.Rectangle
	bands  []band
}

// band lasts from its top to that of the next.
type band struct {
	top   int
	edges []int
}

// mapRegion reads a region: its bounds, and for each row that differs from the last, the columns at which it does.
func (d *decoder) mapRegion(data []byte) *region {
	const endMark = 0x7FFF
	r := binread.Big(data)
	g := &region{bounds: d.mapRect(r.Rect())}
	if r.Left() == 0 && !g.bounds.Empty() {
		g.bands = []band{{g.bounds.Min.Y, []int{g.bounds.Min.X, g.bounds.Max.X}}}
	}
	var edges []int
	for y := r.S16(); y != endMark && r.Err() == nil && d.spend(16*(len(edges)+1)); y = r.S16() {
		edges = slices.Clone(edges)
		for x := r.S16(); x != endMark && r.Err() == nil; x = r.S16() {
			edges = append(edges, d.mapPoint(image.Pt(x, y)).X)
		}
		edges = cancelPairs(edges)
		g.bands = append(g.bands, band{d.mapPoint(image.Pt(0, y)).Y, edges})
	}
	return g
}

// cancelPairs sorts edges, and drops any two that coincide.
func cancelPairs(edges []int) []int {
	slices.Sort(edges)
	kept := edges[:0]
	for _, x := range edges {
		if last := len(kept) - 1; last >= 0 && kept[last] == x {
			kept = kept[:last]
		} else {
			kept = append(kept, x)
		}
	}
	return kept
}

func (g *region) edges(y int) []int {
	next := sort.Search(len(g.bands), func(i int) bool { return g.bands[i].top > y })
	if next == 0 || y >= g.bounds.Max.Y {
		return nil
	}
	return g.bands[next-1].edges
}

func (g *region) area() area {
	return area{g.bounds, func(edges []int, y int) []int { return append(edges, g.edges(y)...) }}
}

// frameRegion gives the pixels of a region that lie within a pen's size of its outside.
func (d *decoder) frameRegion(g *region, pen image.Point) area {
	return area{g.bounds, func(edges []int, y int) []int {
		inner := g.edges(y)
		for near := y - pen.Y; near <= y+pen.Y && len(inner) > 0 && d.spend(16*len(inner)); near++ {
			inner = intersect(nil, inner, g.edges(near))
		}
		edges = append(edges, g.edges(y)...)
		for ; len(inner) >= 2; inner = inner[2:] {
			if left, right := inner[0]+pen.X, inner[1]-pen.X; left < right {
				edges = append(edges, left, right)
			}
		}
		return cancelPairs(edges)
	}}
}
