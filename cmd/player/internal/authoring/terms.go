package authoring

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/score"
)

// lastMember is the highest number that a movie's cast can have.
const lastMember = math.MaxInt16

// terms is what a movie's sheets may call things: its members, palettes and fonts.
type terms struct {
	alphabet
	fonts    cast.Fonts
	windows  bool            // where new fonts are from
	usual    score.PaletteID // the palette of bitmaps that name none
	outdated bool            // the Lingo of scripts that do not say
	members  map[score.CastNum]*cast.Member
	numbers  map[string]score.CastNum // by folded name; the lowest number has it, as in Lingo
}

func newTerms() *terms {
	return &terms{fonts: cast.Fonts{}, members: map[score.CastNum]*cast.Member{}, numbers: map[string]score.CastNum{}}
}

func (t *terms) learn(m *cast.Member) {
	t.members[m.Number] = m
	name := fold(t.show(m.Name))
	if other, ok := t.numbers[name]; name != "" && (!ok || m.Number < other) {
		t.numbers[name] = m.Number
	}
}

func (t *terms) spell(n score.CastNum) string {
	if m := t.members[n]; m != nil && t.numbers[fold(t.show(m.Name))] == n {
		return quote(t.show(m.Name))
	}
	return strconv.Itoa(int(n))
}

// lookUp takes any number, since it may be of the shared cast.
func (t *terms) lookUp(w word) (score.CastNum, error) {
	if _, err := strconv.Atoi(w.text); err == nil && !w.quoted {
		n, err := parseInt(w.text, 0, math.MaxUint16)
		return score.CastNum(n), err
	}
	n, ok := t.numbers[fold(w.text)]
	if !ok {
		return 0, fmt.Errorf("%s has no member called %s", castFile, shorten(w.text))
	}
	return n, nil
}

func member[T ~int](t *terms, name string, p *T) setting {
	return setting{name, func() string { return t.spell(score.CastNum(*p)) }, func(w word) error {
		n, err := t.lookUp(w)
		*p = T(n)
		return err
	}}
}

func (t *terms) palette(name string, p *score.PaletteID) setting {
	const names = "-8:vga metallic ntsc vivid pastels grayscale rainbow system-mac none -101:system-win"
	builtin, own := choice(name, p, names, math.MinInt16, math.MaxInt16), member(t, name, p)
	get := func() string {
		if *p > 0 {
			return own.get()
		}
		return builtin.get()
	}
	return setting{name, get, func(w word) error {
		if w.quoted {
			return own.set(w)
		}
		if err := builtin.set(w); err != nil && own.set(w) != nil {
			return fmt.Errorf("%w, nor a member's name", err)
		}
		return nil
	}}
}

func (t *terms) fontCalled(name string) (cast.FontID, bool) {
	for _, id := range slices.Sorted(maps.Keys(t.fonts)) {
		if strings.EqualFold(t.show(t.fonts[id].Name), t.show(name)) {
			return id, true
		}
	}
	return 0, false
}

// font adds a name that it does not know to the movie's table.
func (t *terms) font(name string, p *cast.FontID) setting {
	const firstFree, mostFonts = 1024, 4096 // the Mac's own fonts have lower numbers
	plain := number(name, p, 0, math.MaxUint16)
	get := func() string {
		font, listed := t.fonts[*p]
		if id, _ := t.fontCalled(font.Name); listed && id == *p {
			return quote(t.show(font.Name))
		}
		return plain.get()
	}
	return setting{name, get, func(w word) error {
		if _, err := strconv.Atoi(w.text); err == nil && !w.quoted {
			return plain.set(w)
		}
		font := cast.Font{Windows: t.windows}
		if err := t.text(name, &font.Name).set(w); err != nil {
			return err
		}
		id, known := t.fontCalled(font.Name)
		if !known && len(t.fonts) >= mostFonts {
			return fmt.Errorf("a movie has at most %d fonts", mostFonts)
		}
		for next := cast.FontID(firstFree); !known; next++ {
			if _, used := t.fonts[next]; !used {
				id, t.fonts[next], known = next, font, true
			}
		}
		*p = id
		return nil
	}}
}
