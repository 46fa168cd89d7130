package hud

import (
	"cmp"
	"fmt"
	"image"
	"strings"

	"github.com/projectionist/projectionist/cmd/player/internal/ui"
	"github.com/projectionist/projectionist/engine"
	"github.com/projectionist/projectionist/render/window"
)

// Inspector shows what the stage is made of.
type Inspector struct {
	View    window.View
	Place   engine.Place
	Sprites []engine.Sprite
	Pointer image.Point // on the stage
	Watches []Watch
}

// Watch is an expression and its value, or why it has none.
type Watch struct{ Expression, Value string }

// Inspect looks at a player, and changes nothing in it.
func Inspect(player *engine.Player, view window.View, pointer image.Point, expressions []string) Inspector {
	in := Inspector{View: view, Place: player.Place(), Sprites: player.Sprites(), Pointer: pointer}
	for _, expression := range expressions {
		value, err := player.Watch(expression)
		if err != nil {
			value.Text = fmt.Sprint("(", err, ")")
		}
		in.Watches = append(in.Watches, Watch{expression, value.Text})
	}
	return in
}

// under gives the sprite at the pointer: the foremost that can be clicked, or else the foremost.
func (in Inspector) under() (found engine.Sprite) {
	for _, s := range in.Sprites {
		if in.Pointer.In(s.Rect) && (s.Clickable || !found.Clickable) {
			found = s
		}
	}
	return found
}

func (in Inspector) lines() [][2]string {
	frame := fmt.Sprint(in.Place.Frame)
	if in.Place.Label != "" {
		frame += fmt.Sprintf("  “%s”", in.Place.Label)
	}
	lines := [][2]string{{"movie", in.Place.Movie}, {"frame", frame}, {"pointer", fmt.Sprintf("%d, %d", in.Pointer.X, in.Pointer.Y)}}
	if s := in.under(); s.Channel != 0 {
		sprite, member, scripts := fmt.Sprintf("%d, ink %d", s.Channel, s.Ink), fmt.Sprint(s.Member), []string{}
		if s.Puppet {
			sprite += ", puppet"
		}
		if s.MemberName != "" {
			member += fmt.Sprintf("  “%s”", s.MemberName)
		}
		if s.Script != 0 {
			scripts = append(scripts, fmt.Sprint("score script ", s.Script))
		}
		if s.CastScript {
			scripts = append(scripts, "the member's")
		}
		lines = append(lines, [2]string{"sprite", sprite}, [2]string{"member", member},
			[2]string{"rect", fmt.Sprintf("%d, %d, %d, %d", s.Rect.Min.X, s.Rect.Min.Y, s.Rect.Max.X, s.Rect.Max.Y)},
			[2]string{"script", cmp.Or(strings.Join(scripts, ", "), "none")})
	}
	for _, w := range in.Watches {
		lines = append(lines, [2]string{w.Expression, w.Value})
	}
	return lines
}

// Paint is like Status.Paint.
func (in Inspector) Paint(t *ui.Theme) *image.RGBA {
	const lineHeight, width, nameWidth = 18, 270, 84
	if in.Place.Movie == "" {
		return nil
	}
	c, under := t.Canvas(ui.Box{W: t.W, H: t.H}), in.under()
	for _, s := range in.Sprites {
		b, color := t.Points(in.View.ToWindow(s.Rect).Intersect(in.View.Area())), ui.Cyan
		if s.Channel == under.Channel {
			color = ui.Amber
		} else if !s.Clickable || b.W == 0 {
			continue
		}
		c.Outline(b.Inset(-1), 4, ui.Night.Alpha(160))
		c.Outline(b, 2, color)
		tag := ui.Box{X: b.X, Y: b.Y, W: 20, H: 15}
		c.Fill(tag, 0, color)
		c.Text(tag, fmt.Sprint(s.Channel), ui.Style{Size: 11, Bold: true, Color: ui.Night, Align: ui.Centre})
	}
	lines := in.lines()
	b := ui.Box{X: edge, Y: edge + 36, W: width, H: float64(len(lines))*lineHeight + 14}
	if at := t.Points(in.View.ToWindow(image.Rectangle{in.Pointer, in.Pointer})); at.X < b.X+b.W+edge && at.Y < t.H/2 {
		b.Y = t.H - b.H - 2*bannerLine - 48 // out of the pointer's way
	}
	c.Fill(b, 9, ui.Glass)
	for i, line := range lines {
		y := b.Y + 7 + float64(i)*lineHeight
		c.Text(ui.Box{X: b.X + 10, Y: y, W: nameWidth - 6, H: lineHeight}, line[0], ui.Style{Size: 12, Color: ui.Muted})
		c.Text(ui.Box{X: b.X + 10 + nameWidth, Y: y, W: width - nameWidth - 20, H: lineHeight}, line[1], ui.Style{Size: 12, Color: ui.Text})
	}
	return c.Picture
}
