package authoring

import (
	"image"
	"math"
	"slices"
	"strings"

	"github.com/projectionist/projectionist/cast"
)

// style is a run of text whose start is given as a line and a column, so that it survives changes to other lines.
type style struct {
	cast.Run
	from image.Point // line and column, from 1
}

func newStyle() style {
	s := style{cast.PlainRun(), image.Pt(1, 1)}
	s.Height, s.Ascent = unset, unset
	return s
}

func (t *terms) styleSettings(s *style) []setting {
	all := []setting{pair("from", &s.from, 1, math.MaxInt32), t.font("font", &s.Font), short("size", &s.Size), rgb("color", &s.Color)}
	for i, name := range strings.Fields("bold italic underline outline shadow condense extend") {
		bit := cast.Style(1) << i
		on := s.Style&bit != 0
		plain := flag(name, &on)
		all = append(all, setting{name, plain.get, func(w word) error {
			err := plain.set(w)
			if s.Style &^= bit; on {
				s.Style |= bit
			}
			return err
		}})
	}
	return append(all, short("height", &s.Height), short("ascent", &s.Ascent))
}

// advance moves a place in a text on by one character.
func (a alphabet) advance(chars string, offset int, at image.Point) (int, image.Point) {
	if chars[offset] == '\r' {
		return offset + 1, image.Pt(at.X+1, 1)
	}
	_, size := a.first(chars[offset:])
	return offset + size, image.Pt(at.X, at.Y+1)
}

func (a alphabet) stylesOf(text *cast.Text) []style {
	var styles []style
	offset, at := 0, image.Pt(1, 1)
	for _, run := range text.Runs {
		for offset < min(run.Start, len(text.Chars)) {
			offset, at = a.advance(text.Chars, offset, at)
		}
		styles = append(styles, style{run, at})
	}
	return styles
}

// runsOf places styles in a text. One that is past the end of its line starts there, and of two at one place the later wins.
func (a alphabet) runsOf(chars string, styles []style) []cast.Run {
	runs := []cast.Run{cast.PlainRun()}
	offset, at := 0, image.Pt(1, 1)
	slices.SortStableFunc(styles, func(a, b style) int {
		return slices.Compare([]int{a.from.X, a.from.Y}, []int{b.from.X, b.from.Y})
	})
	for _, s := range styles {
		for offset < len(chars) && (at.X < s.from.X || at.Y < s.from.Y && chars[offset] != '\r') {
			offset, at = a.advance(chars, offset, at)
		}
		if s.Start = offset; runs[len(runs)-1].Start == offset {
			runs = runs[:len(runs)-1]
		}
		s.Height, s.Ascent = orElse(s.Height, (4*s.Size+2)/3), orElse(s.Ascent, s.Size) // the proportions of cast.PlainRun
		runs = append(runs, s.Run)
	}
	return runs
}

func orElse(value, usual int) int {
	if value == unset {
		return usual
	}
	return value
}
