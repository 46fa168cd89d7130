// Package hud paints what lies over a running stage: the timer, the input display, the state of the deck,
// messages and the inspector. Each is plain data, so that it is painted only when it differs.
package hud

import (
	"fmt"
	"image"
	"strings"

	"github.com/projectionist/projectionist/cmd/player/internal/ui"
	"github.com/projectionist/projectionist/engine/event"
)

const edge = 10

// Status is a line in the top left corner, for a deck that does not simply play.
type Status struct {
	Icon ui.Icon
	Text string
}

// Paint gives the picture, whose bounds are its place in the window, or nil if there is nothing to show.
func (s Status) Paint(t *ui.Theme) *image.RGBA {
	if s.Text == "" {
		return nil
	}
	style := ui.Style{Size: 13, Bold: true, Color: ui.Text}
	b := ui.Box{X: edge, Y: edge, W: t.Width(s.Text, style) + 44, H: 28}
	c := t.Canvas(b)
	c.Fill(b, 14, ui.Glass)
	c.Icon(ui.Box{X: b.X + 12, Y: b.Y + 8, W: 12, H: 12}, s.Icon, ui.Amber, ui.Glass)
	c.Text(ui.Box{X: b.X + 31, Y: b.Y, W: b.W - 31, H: b.H}, s.Text, style)
	return c.Picture
}

// Banner is the line along the bottom that says what a race is run with.
type Banner string

const bannerLine = 17

// Paint is like Status.Paint. Nothing is cut off, since moderators need all of it.
func (b Banner) Paint(t *ui.Theme) *image.RGBA {
	if b == "" {
		return nil
	}
	style := ui.Style{Size: 11, Color: ui.Text, Align: ui.Centre}
	lines := t.Wrap(string(b), style, t.W-edge)
	height := float64(len(lines)) * bannerLine
	box := ui.Box{Y: t.H - height, W: t.W, H: height}
	c := t.Canvas(box)
	c.Fill(box, 0, ui.Glass)
	for i, line := range lines {
		c.Text(ui.Box{Y: box.Y + float64(i)*bannerLine, W: t.W, H: bannerLine}, line, style)
	}
	return c.Picture
}

// Message is something that the user is told in passing.
type Message struct {
	Text  string
	Color ui.Color
}

// Messages stand near the bottom, the latest last.
type Messages []Message

// Paint is like Status.Paint.
func (ms Messages) Paint(t *ui.Theme) *image.RGBA {
	const lineHeight, mostLines, padding = 19, 4, 8
	if len(ms) == 0 {
		return nil
	}
	style, width, height := ui.Style{Size: 14, Color: ui.Text}, min(t.W-2*edge, 600), 0.0
	wrapped := make([][]string, len(ms))
	for i, m := range ms {
		wrapped[i] = t.Wrap(m.Text, style, width-46)
		wrapped[i] = wrapped[i][:min(mostLines, len(wrapped[i]))]
		height += float64(len(wrapped[i]))*lineHeight + 3*padding
	}
	y := t.H - height - 2*bannerLine
	c := t.Canvas(ui.Box{X: (t.W - width) / 2, Y: y, W: width, H: height})
	for i, lines := range wrapped {
		b := ui.Box{Y: y, H: float64(len(lines))*lineHeight + 2*padding}
		for _, line := range lines {
			b.W = max(b.W, t.Width(line, style)+46)
		}
		b.X, y = (t.W-b.W)/2, y+b.H+padding
		c.Fill(b, 10, ui.Lit)
		c.Fill(b.Inset(1), 9, ui.Night)
		c.Fill(ui.Box{X: b.X + 14, Y: b.Y + padding + 5.5, W: 8, H: 8}, 4, ms[i].Color)
		for n, line := range lines {
			c.Text(ui.Box{X: b.X + 31, Y: b.Y + padding + float64(n)*lineHeight, W: b.W - 40, H: lineHeight}, line, style)
		}
	}
	return c.Picture
}

// Inputs shows the mouse and keys as the title sees them.
type Inputs struct {
	Held []event.Event // see engine.Player.Held
	Tick int64
}

// Paint is like Status.Paint.
func (in Inputs) Paint(t *ui.Theme) *image.RGBA {
	if len(in.Held) == 0 {
		return nil
	}
	style, button := ui.Style{Size: 12, Bold: true, Color: ui.Night, Align: ui.Centre}, ui.Faint
	b := ui.Box{X: edge, Y: t.H - 2*bannerLine - 38, W: 118, H: 38}
	var keys []string
	for _, e := range in.Held {
		switch e.Kind {
		case event.KeyDown:
			keys = append(keys, strings.ToUpper(e.Key.String()))
			b.W += t.Width(keys[len(keys)-1], style) + 20
		case event.Down:
			button = ui.Amber
		}
	}
	c := t.Canvas(b)
	c.Fill(b, 9, ui.Glass)
	c.Fill(ui.Box{X: b.X + 10, Y: b.Y + 7, W: 16, H: 24}, 7, ui.Text)
	c.Fill(ui.Box{X: b.X + 12, Y: b.Y + 9, W: 12, H: 10}, 5, button)
	c.Text(ui.Box{X: b.X + 34, Y: b.Y + 4, W: 80, H: 16}, fmt.Sprintf("%d, %d", in.Held[0].At.X, in.Held[0].At.Y), ui.Style{Size: 12, Color: ui.Text})
	c.Text(ui.Box{X: b.X + 34, Y: b.Y + 19, W: 80, H: 15}, fmt.Sprint("tick ", in.Tick), ui.Style{Size: 11, Color: ui.Muted})
	x := b.X + 114
	for _, key := range keys {
		top := ui.Box{X: x, Y: b.Y + 8, W: t.Width(key, style) + 16, H: 22}
		c.Fill(top, 5, ui.Amber)
		c.Text(top, key, style)
		x += top.W + 4
	}
	return c.Picture
}

// Pointer marks where a replay points, since the host's pointer stays the user's.
type Pointer struct {
	At   image.Rectangle // in the window; empty if there is none
	Down bool
}

// Paint is like Status.Paint.
func (p Pointer) Paint(t *ui.Theme) *image.RGBA {
	if p.At == (image.Rectangle{}) {
		return nil
	}
	at := t.Points(p.At)
	b := ui.Box{X: at.X + at.W/2 - 9, Y: at.Y + at.H/2 - 9, W: 18, H: 18}
	c := t.Canvas(b)
	c.Fill(b, 9, ui.Night.Alpha(150))
	c.Fill(b.Inset(map[bool]float64{true: 2, false: 5}[p.Down]), 9, ui.Amber)
	return c.Picture
}
