package render

import (
	"errors"
	"image"
	"image/color"
	"slices"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/render/internal/ink"
	"github.com/projectionist/projectionist/score"
)

// Stage composes lists of sprites on a surface that lasts from one list to the next.
type Stage struct {
	surface *Surface
	color   uint8
	remap   bool
	palette *inkPalette
	recent  []*inkPalette // the most lately used first

	drawn      []Footprint
	background uint32 // the stage colour as last painted
	stale      bool

	changes changes
	painter interface {
		fill(area image.Rectangle, value uint32)
		draw(sprite *Sprite, areas []image.Rectangle)
	}
	tiles [tileCount]*Image
}

// inkPalette is a palette that inks compute in.
type inkPalette struct {
	*ink.Colors
	digest digest
}

// keptPalettes bounds the tables of a stage: a palette takes 33 KB, and 64 KB for each arithmetic ink.
const keptPalettes = 8

// NewStage makes a white stage with the System - Mac palette. See NewSurface for the limits.
func NewStage(size image.Point, depth cast.Depth) *Stage {
	s := &Stage{surface: NewSurface(size, depth), stale: true}
	palette, _ := BuiltinPalette(score.SystemMac, 8)
	s.SetPalette(&palette)
	if s.surface.Depth == 8 {
		s.painter = newPainter(s, s.surface.Index, indexedDisplay{s})
	} else {
		s.painter = newPainter(s, s.surface.RGB, directDisplay{s})
	}
	s.painter.fill(s.surface.Bounds(), s.pixel(s.color))
	return s
}

// Surface gives the stage's own pixels, which the next Draw changes.
func (s *Stage) Surface() *Surface { return s.surface }

// SetColor sets the stage colour. If it is a new one, the next Draw repaints everything.
func (s *Stage) SetColor(index uint8) { s.color = index }

// SetRemap sets the movie's "remap palettes when needed".
func (s *Stage) SetRemap(remap bool) { s.remap = remap }

// SetPalette sets the palette that inks compute in, which is not the one shown during a fade or a cycle.
// The next Draw repaints the sprites whose pixels depend on it. Setting the same one again is cheap.
func (s *Stage) SetPalette(palette *cast.Palette) {
	rgb := ink.PackAll(palette)
	at := slices.IndexFunc(s.recent, func(p *inkPalette) bool { return p.RGB == rgb })
	if at < 0 {
		at = min(len(s.recent), keptPalettes-1)
		s.recent = append(s.recent[:at], &inkPalette{ink.NewColors(palette), emptyDigest.withColors(rgb[:])})
	}
	s.palette = s.recent[at]
	copy(s.recent[1:], s.recent[:at])
	s.recent[0] = s.palette
}

// Nearest gives the index of a colour in the palette that inks compute in.
func (s *Stage) Nearest(c color.RGBA) uint8 { return s.palette.Match(ink.Pack(c)) }

// Invalidate makes the next Draw repaint everything, which wipes out trails.
func (s *Stage) Invalidate() { s.stale = true }

// pixel gives what a colour of the score is on this stage.
func (s *Stage) pixel(index uint8) uint32 {
	switch s.surface.Depth {
	case 8:
		return uint32(index)
	case 16:
		return ink.To16(s.palette.RGB[index])
	}
	return s.palette.RGB[index]
}

// Draw shows a list of sprites, from back to front. It repaints only where the list differs from the
// last one, and returns the bounds of that: the changing area of a transition. It keeps no pointer
// from the list, and allocates only while its caches fill.
func (s *Stage) Draw(sprites []Sprite) image.Rectangle {
	c := &s.changes
	c.next = c.next[:0]
	for i := range sprites {
		sprite := &sprites[i]
		bounds := sprite.Bounds().Intersect(s.surface.Bounds())
		c.next = append(c.next, Footprint{sprite.Key, bounds, sprite.Trails, uint64(s.digestOf(sprite))})
	}
	c.compare(s.drawn)
	s.drawn, c.next = c.next, s.drawn
	if background := s.pixel(s.color); s.stale || background != s.background {
		s.stale, s.background = false, background
		c.dirty, c.trailing = append(c.dirty[:0], s.surface.Bounds()), c.trailing[:0]
	}
	return s.drawTrails(sprites).Union(s.repaint(sprites))
}

// drawTrails puts the changed sprites that leave trails over what is there, and then those in front of them.
func (s *Stage) drawTrails(sprites []Sprite) (changed image.Rectangle) {
	for _, first := range s.changes.trailing {
		area := s.drawn[first].Bounds
		changed = changed.Union(area)
		for i := first; i < len(sprites); i++ {
			if sprite := &sprites[i]; i == first || ink.Steady(sprite.Ink) && !sprite.blended() {
				s.painter.draw(sprite, s.changes.within(s.drawn[i].Bounds, area))
			}
		}
	}
	return changed
}

// repaint draws the dirty region from the stage colour up.
func (s *Stage) repaint(sprites []Sprite) (changed image.Rectangle) {
	c := &s.changes
	region := c.region.of(c.dirty)
	for _, area := range region {
		s.painter.fill(area, s.background)
		changed = changed.Union(area)
	}
	for i := range sprites {
		switch bounds := s.drawn[i].Bounds; {
		case !bounds.Overlaps(changed):
		case c.whole[i]:
			s.painter.draw(&sprites[i], c.within(bounds, bounds))
		default:
			s.painter.draw(&sprites[i], c.within(bounds, region...))
		}
	}
	return changed
}

// Footprint is what a stage remembers of a sprite that it drew.
type Footprint struct {
	Key    Key
	Bounds image.Rectangle
	Trails bool
	Digest uint64
}

// StageState is what a stage's future depends on, besides its colour, palette and remap option.
type StageState struct {
	Surface    *Surface
	Drawn      []Footprint
	Background uint32
	Stale      bool
}

// State gives a copy of the stage's state.
func (s *Stage) State() StageState {
	return StageState{s.surface.Clone(), slices.Clone(s.drawn), s.background, s.stale}
}

// Restore takes up the state of a stage of the same size and depth.
func (s *Stage) Restore(state StageState) error {
	if state.Surface == nil || !s.surface.matches(state.Surface) {
		return errors.New("the saved picture does not have the stage's size and depth")
	}
	s.surface.CopyFrom(state.Surface, s.surface.Bounds())
	s.drawn, s.background, s.stale = slices.Clone(state.Drawn), state.Background, state.Stale
	for i := range s.drawn {
		s.drawn[i].Bounds = s.drawn[i].Bounds.Intersect(s.surface.Bounds())
	}
	return nil
}
