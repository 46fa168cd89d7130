package render

import (
	"image"
	"slices"

	"github.com/projectionist/projectionist/internal/widget"
	"github.com/projectionist/projectionist/render/internal/ink"
	"github.com/projectionist/projectionist/score"
)

// backdrop is how much of a text's background an ink takes.
type backdrop uint8

const (
	noBackdrop backdrop = iota
	characterCells
	wholeBox
)

func backdropOf(which score.Ink) backdrop {
	switch which {
	case score.InkTransparent, score.InkBackgroundTransparent, score.InkReverse, score.InkGhost, score.InkMask, score.InkDarkest:
		return noBackdrop
	}
	if which >= score.InkNotCopy && which <= score.InkMatte || ink.Arithmetic(which) {
		return characterCells
	}
	return wholeBox
}

// textCanvas holds a part of a text box before it is inked. A pixel that is 0 was not drawn.
type textCanvas struct {
	area      image.Rectangle
	pixels    []widget.Color
	shadowing bool // everything is drawn black
}

// drawn marks a colour on the canvas. With widget.Invert and without this, the stage itself is inverted.
const drawn widget.Color = 1 << 24

func (c *textCanvas) reset(area image.Rectangle) {
	count := area.Dx() * area.Dy()
	c.area, c.pixels = area, slices.Grow(c.pixels[:0], count)[:count]
	clear(c.pixels)
}

func (c *textCanvas) row(y, left, right int) []widget.Color {
	return c.pixels[(y-c.area.Min.Y)*c.area.Dx()+left-c.area.Min.X:][:right-left]
}

// Fill makes the canvas a widget.Target.
func (c *textCanvas) Fill(area image.Rectangle, color widget.Color) {
	if c.shadowing {
		color = widget.Black
	}
	for y := area.Min.Y; y < area.Max.Y; y++ {
		row := c.row(y, area.Min.X, area.Max.X)
		for x := range row {
			if color == widget.Invert {
				row[x] ^= widget.Invert
			} else {
				row[x] = color | drawn
			}
		}
	}
}

func (p *painter[P]) drawText(sprite *Sprite, areas []image.Rectangle) {
	var bounds image.Rectangle
	for _, area := range areas {
		bounds = bounds.Union(area)
	}
	p.text.reset(bounds)
	pen := widget.Pen{Target: &p.text, Origin: sprite.rect().Min, Clip: bounds}
	sprite.Text.paint(&p.text, pen, &sprite.Look, backdropOf(sprite.Ink))
	p.useInk(sprite, ink.Lettered)
	for _, area := range areas {
		for y := area.Min.Y; y < area.Max.Y; y++ {
			p.putText(p.row(y, area.Min.X, area.Max.X), p.text.row(y, area.Min.X, area.Max.X))
		}
	}
}

// putText inks the runs of a canvas's row that were drawn.
func (p *painter[P]) putText(dst []P, row []widget.Color) {
	source, inverter := p.source[:len(row)], p.display.inverter()
	last, value := widget.Color(0), P(0)
	for x := 0; x < len(row); {
		left := x
		for ; x < len(row) && row[x]&drawn != 0; x++ {
			if row[x] != last {
				last, value = row[x], p.display.color(uint32(row[x]&widget.White))
				if last&widget.Invert != 0 {
					value ^= inverter
				}
			}
			source[x] = value
		}
		if x > left {
			p.put(dst[left:x], source[left:x])
		}
		for ; x < len(row) && row[x]&drawn == 0; x++ {
			if row[x] != 0 {
				dst[x] ^= inverter
			}
		}
	}
}
