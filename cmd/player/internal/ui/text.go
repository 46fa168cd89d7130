package ui

import (
	"fmt"
	"sort"
	"strings"

	"golang.org/x/image/font"
	"golang.org/x/image/font/opentype"
	"golang.org/x/image/math/fixed"

	"github.com/projectionist/projectionist/assets"
	"github.com/projectionist/projectionist/internal/charset"
)

// Align says which way a line leans in its box.
type Align uint8

// The alignments.
const (
	Left Align = iota
	Centre
	Right
)

// Style is how text looks.
type Style struct {
	Size  float64
	Color Color
	Bold  bool
	Align Align
}

type faceKey struct {
	size float64
	bold bool
}

type fonts struct{ faces map[faceKey]font.Face }

func (t *Theme) face(s Style) font.Face {
	key := faceKey{s.Size, s.Bold}
	if t.faces[key] == nil {
		typeface := assets.Sans
		if s.Bold {
			typeface = assets.SansBold
		}
		// Both are embedded, so neither call can fail.
		parsed, _ := opentype.Parse(typeface.TrueType())
		face, _ := opentype.NewFace(parsed, &opentype.FaceOptions{Size: s.Size * t.Scale, DPI: 72})
		if t.faces == nil {
			t.faces = map[faceKey]font.Face{}
		}
		t.faces[key] = face
	}
	return t.faces[key]
}

// clean bounds the work on a title's text, and keeps it on one line.
func clean(text string) string { return charset.Printable(fmt.Sprintf("%.600s", text)) }

// Width measures a line, in points.
func (t *Theme) Width(text string, s Style) float64 {
	return float64(font.MeasureString(t.face(s), clean(text))) / 64 / t.Scale
}

// fitting is how many of some characters fit in a width.
func (t *Theme) fitting(runes []rune, s Style, width float64) int {
	return sort.Search(len(runes), func(n int) bool { return t.Width(string(runes[:n+1]), s) > width })
}

// tail shortens a line at its start, as suits a path.
func (t *Theme) tail(text string, s Style, width float64) string {
	if t.Width(text, s) <= width {
		return text
	}
	runes := []rune(text)
	return "…" + string(runes[sort.Search(len(runes), func(n int) bool { return t.Width("…"+string(runes[n:]), s) <= width }):])
}

// Wrap breaks text into lines, between words where it can.
func (t *Theme) Wrap(text string, s Style, width float64) (lines []string) {
	for runes := []rune(clean(text)); len(runes) > 0; {
		n := len(runes)
		if t.Width(string(runes), s) > width {
			n = max(1, t.fitting(runes, s, width))
			for space := min(n, len(runes)-1); space > n/2; space-- {
				if runes[space] == ' ' {
					n = space + 1
					break
				}
			}
		}
		lines, runes = append(lines, strings.TrimSpace(string(runes[:n]))), runes[n:]
	}
	return lines
}

// Text paints one line in the middle of a box's height, shortened if it must be.
func (c Canvas) Text(b Box, text string, s Style) {
	const capHeight, slack = 0.7, 0.5
	text = clean(text)
	width := c.Width(text, s)
	if runes := []rune(text); width > b.W+slack {
		text = string(runes[:c.fitting(runes, s, b.W-s.Size)]) + "…"
		width = c.Width(text, s)
	}
	x := b.X + (b.W-width)*float64(s.Align)/2
	pen := font.Drawer{Dst: c.Picture, Src: s.Color.uniform(), Face: c.face(s), Dot: fixed.P(c.pixel(x), c.pixel(b.Y+(b.H+s.Size*capHeight)/2))}
	pen.DrawString(text)
}
