package authoring

import (
	"cmp"
	"errors"
	"fmt"
	"image"
	"slices"
	"strings"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/projector/write"
	"github.com/projectionist/projectionist/score"
)

// building is a folder on its way to being a movie.
type building struct {
	*terms
	in    input
	movie *write.Movie
}

// draft is a member whose line has been read as far as its name.
type draft struct {
	kind   cast.Type
	number score.CastNum
	name   string
	rest   line
	styles []line
}

// buildMovie gives nothing if it notes a mistake.
func buildMovie(in input) built {
	const usualWidth, usualHeight = 640, 480
	b := &building{newTerms(), in, write.New(usualWidth, usualHeight)}
	m := b.movie
	h := &head{Config: m.Config, size: m.Stage.Size()}
	settings := b.readBasics(h)
	drafts, ok := b.readDrafts()
	if !ok { // every name would be one more mistake
		return built{}
	}
	for _, l := range settings {
		in.check(movieFile, l.number, b.readMovieLine(h, l))
	}
	h.Stage = image.Rectangle{Min: h.origin, Max: h.origin.Add(h.size)}
	m.Config, m.Fonts, m.LittleEndian, b.usual = h.Config, b.fonts, b.windows, h.Palette
	b.outdated = h.OutdatedLingo
	if h.fontMap != "" {
		var err error
		m.FontMap, err = in.stored(h.fontMap, b.alphabet)
		if in.check(h.fontMap, 0, err) && b.windows {
			m.FontMap = strings.ReplaceAll(m.FontMap, "\r", "\r\n")
		}
	}
	b.readCast(drafts)
	m.Frames, m.Labels = b.readScore(in, scoreFile)
	if len(*in.mistakes) > 0 {
		return built{}
	}
	file, err := m.MacFile("")
	result := built{data: file.Data}
	if err == nil && file.Resource != nil {
		result.side, err = file.AppleDouble()
	}
	in.check(".", 0, err)
	return result
}

// readDrafts learns the members' names, which any line may use.
func (b *building) readDrafts() (drafts []*draft, ok bool) {
	var last *draft
	lines := map[score.CastNum]int{}
	ok = b.in.sheet(castFile, "cast", func(l line) error {
		if l.words[0].is("style") {
			if last == nil {
				return errors.New("a style belongs below a text or button")
			}
			last.styles = append(last.styles, l)
			return nil
		}
		d := &draft{rest: l}
		last = d
		count := 2
		if len(l.words) > count && l.words[count].key == "" && l.words[count].quoted {
			count++
		}
		leading := []setting{number("member's number", &d.number, 1, lastMember), typeSetting(&d.kind), b.text("name", &d.name)}
		if err := parse(l.words[:min(count, len(l.words))], leading[:count], nil); err != nil {
			return err
		}
		if other, ok := lines[d.number]; ok {
			return fmt.Errorf("line %d already has member %d", other, d.number)
		}
		d.rest.words, lines[d.number], drafts = l.words[count:], l.number, append(drafts, d)
		b.learn(&cast.Member{Number: d.number, Type: d.kind, Info: cast.Info{Name: d.name}})
		return nil
	})
	return drafts, ok
}

func (b *building) readCast(drafts []*draft) {
	var entries []*entry
	for _, d := range drafts {
		e := b.newEntry(d.kind)
		e.Number, e.Name, e.line = d.number, d.name, d.rest.number
		b.members[e.Number], b.movie.Members = e.Member, append(b.movie.Members, e.Member)
		if b.in.check(castFile, e.line, apply(d.rest.words, b.memberSettings(e))) {
			entries = append(entries, e)
		}
		for _, l := range d.styles {
			s := newStyle()
			err := apply(l.words[1:], b.styleSettings(&s))
			if e.styles = append(e.styles, s); e.Field == nil {
				err = errors.New("a style belongs below a text or button")
			}
			b.in.check(castFile, l.number, err)
		}
		e.setRect()
	}
	// Bitmaps need their palettes, and film loops the sizes of their members.
	turn := map[cast.Type]int{cast.TypePalette: -1, cast.TypeFilmLoop: 1}
	slices.SortStableFunc(entries, func(x, y *entry) int { return cmp.Compare(turn[x.Type], turn[y.Type]) })
	for _, e := range entries {
		if !b.in.hopeless() && b.in.check(castFile, e.line, b.fill(e)) && b.in.check(castFile, e.line, b.script(e)) {
			_, err := cast.EncodeMember(e.Member)
			b.in.check(castFile, e.line, err)
		}
	}
}
