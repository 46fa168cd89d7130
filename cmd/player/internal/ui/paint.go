package ui

import (
	"cmp"
	"image"
	"strings"

	"golang.org/x/image/draw"
)

const cardRim, cardText = 5, 46

// Paint gives the picture of the top page, whose bounds are its place in the window, or nil if there is none.
func (s *Stack) Paint() *image.RGBA {
	v := s.top()
	if v == nil {
		return nil
	}
	t, l := s.Theme, v.layout
	whole := Box{0, 0, t.W, t.H}
	c := t.Canvas(l.frame)
	if s.Opaque || v.Full {
		c = t.Canvas(whole)
		c.Fill(whole, 0, Night)
	}
	if v.Full {
		c.masthead(l.head, v.Page)
	} else {
		c.Fill(l.frame, 12, Lit)
		c.Fill(l.frame.Inset(1), 11, Panel)
		c.head(l.head, v.Page, s.canLeave())
	}
	body := c.clipped(Box{l.body.X - gap, l.body.Y, l.body.W + 2*gap, l.body.H})
	for i, item := range v.Items {
		if b := v.box(i); b.Y+b.H >= l.body.Y && b.Y <= l.body.Y+l.body.H {
			body.item(v, b, item, i == v.focus)
		}
	}
	if l.height > l.body.H+1 {
		length := max(24, l.body.H*l.body.H/l.height)
		c.Fill(Box{l.body.X + l.body.W + 12, l.body.Y + (l.body.H-length)*v.scroll/(l.height-l.body.H), 4, length}, 2, Faint)
	}
	hint := cmp.Or(v.Hint, "Arrows choose  ·  Return does it  ·  Esc goes back")
	c.Text(Box{l.body.X, l.body.Y + l.body.H, l.body.W, footRoom}, hint, Style{Size: 12, Color: Muted.Alpha(190), Align: Centre})
	return c.Picture
}

func (c Canvas) head(b Box, p Page, canLeave bool) {
	if canLeave {
		c.Icon(Box{b.X - 3, b.Y + 19, 16, 16}, back, Muted, Panel)
		b.X, b.W = b.X+20, b.W-20
	}
	c.Text(Box{b.X, b.Y + 14, b.W, 26}, p.Title, Style{Size: 20, Bold: true, Color: Text})
	style := Style{Size: 13, Color: Muted}
	c.Text(Box{b.X, b.Y + 40, b.W, 18}, c.tail(p.Subtitle, style, b.W), style)
}

// masthead is the head of a full page, under a strip of film.
func (c Canvas) masthead(b Box, p Page) {
	c.Fill(Box{0, 0, c.W, 16}, 0, Raised)
	for x := 6.0; x < c.W; x += 20 {
		c.Fill(Box{x, 4, 10, 8}, 2, Night)
	}
	c.Icon(Box{b.X, b.Y + 37, 48, 48}, ReelIcon, Amber, Night)
	c.Text(Box{b.X + 62, b.Y + 36, b.W - 62, 30}, p.Title, Style{Size: 27, Bold: true, Color: Text})
	c.Text(Box{b.X + 62, b.Y + 67, b.W - 62, 20}, p.Subtitle, Style{Size: 14, Color: Muted})
}

func (c Canvas) item(v *visit, b Box, item Item, focused bool) {
	switch item.Kind {
	case Row:
		c.row(b, item, focused)
	case Button:
		style, fill := buttonStyle(), Raised
		if style.Color = cmp.Or(item.Color, Text); focused {
			style.Color, fill = Night, Amber
		} else if !item.works() {
			style.Color = Faint
		}
		c.Fill(b, 8, fill)
		c.Text(b, item.Label, style)
	case Card:
		c.card(v, b, item, focused)
	case Field:
		style := Style{Size: 14, Color: Text}
		c.Fill(b, 7, map[bool]Color{true: Amber, false: Lit}[focused])
		c.Fill(b.Inset(1.5), 6, Night)
		text := c.tail(v.text, style, b.W-26)
		if focused && v.untouched && text != "" {
			c.Fill(Box{b.X + 9, b.Y + 7, c.Width(text, style) + 2, b.H - 14}, 2, Amber.Alpha(80))
		} else if focused {
			c.Fill(Box{b.X + 11 + c.Width(text, style), b.Y + 8, 1.5, b.H - 16}, 0, Amber)
		}
		c.Text(Box{b.X + 10, b.Y, b.W - 20, b.H}, text, style)
	case Note:
		for i, line := range c.Wrap(item.Label, noteStyle(item), b.W) {
			c.Text(Box{b.X, b.Y + float64(i)*noteLine, b.W, noteLine}, line, noteStyle(item))
		}
	case Heading:
		c.Text(Box{b.X, b.Y + 14, b.W, b.H - 14}, strings.ToUpper(item.Label), Style{Size: 12, Bold: true, Color: Amber})
	}
}

// valueRoom is the width at a row's end in which an adjustable value stands between its arrows.
const valueRoom = 150

func (c Canvas) row(b Box, item Item, focused bool) {
	label, value, under := Style{Size: 15, Color: Text}, Style{Size: 14, Color: cmp.Or(item.Color, Muted), Align: Right}, Panel
	if focused {
		c.Fill(Box{b.X - 8, b.Y, b.W + 16, b.H}, 7, Lit)
		c.Fill(Box{b.X - 8, b.Y + 8, 3, b.H - 16}, 1.5, Amber)
		value.Color, under = cmp.Or(item.Color, Amber), Lit
	} else if !item.works() {
		label.Color, value.Color = Faint, Faint
	}
	middle := b.Y + b.H/2
	if b.X, b.W = b.X+2, b.W-2; item.Icon != NoIcon {
		c.Icon(Box{b.X, middle - 9, 18, 18}, item.Icon, cmp.Or(item.Color, Muted), under)
		b.X, b.W = b.X+28, b.W-28
	}
	if item.Leads || item.Adjust != nil {
		c.Icon(Box{b.X + b.W - 12, middle - 6, 12, 12}, forward, value.Color, under)
		b.W -= 18
	}
	room := min(c.Width(item.Value, value), b.W/2)
	if item.Adjust != nil {
		room, value.Align = valueRoom-36, Centre
		c.Icon(Box{b.X + b.W - room - 18, middle - 6, 12, 12}, back, value.Color, under)
	}
	c.Text(Box{b.X + b.W - room, b.Y, room, b.H}, item.Value, value)
	b.W -= room + 22
	c.Text(Box{b.X, b.Y, b.W, rowHeight}, item.Label, label)
	c.Text(Box{b.X, b.Y + 25, b.W, 18}, item.Detail, Style{Size: 12, Color: Muted})
}

func (c Canvas) card(v *visit, b Box, item Item, focused bool) {
	if focused {
		c.Fill(b.Inset(-2), 10, Amber)
	}
	c.Fill(b, 8, map[bool]Color{true: Lit, false: Raised}[focused])
	window := Box{b.X + cardRim, b.Y + cardRim, b.W - 2*cardRim, b.H - cardRim - cardText}
	c.Fill(window, 0, Night)
	if r := c.pixels(window); item.Picture != nil {
		if v.pictures[item.Picture] == nil {
			v.pictures[item.Picture] = fitted(item.Picture, r.Size())
		}
		small := v.pictures[item.Picture]
		draw.Draw(c.Picture, small.Rect.Add(r.Min.Add(r.Size().Sub(small.Rect.Size()).Div(2))), small, image.Point{}, draw.Src)
	} else {
		side := window.H / 3
		c.Icon(Box{window.X + (window.W-side)/2, window.Y + side, side, side}, item.Icon, Lit, Night)
	}
	if item.Value != "" {
		style := Style{Size: 12, Bold: true, Color: Night, Align: Centre}
		width := c.Width(item.Value, style) + 18
		badge := Box{window.X + window.W - width - 6, window.Y + window.H - 26, width, 20}
		c.Fill(badge.Inset(-1), 11, Night)
		c.Fill(badge, 10, cmp.Or(item.Color, Amber))
		c.Text(badge, item.Value, style)
	}
	top := window.Y + window.H
	c.Text(Box{b.X + 9, top + 5, b.W - 18, 20}, item.Label, Style{Size: 14, Bold: true, Color: map[bool]Color{true: Text, false: Faint}[item.works()]})
	c.Text(Box{b.X + 9, top + 24, b.W - 18, 16}, item.Detail, Style{Size: 12, Color: Muted})
}
