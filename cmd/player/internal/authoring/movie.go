package authoring

import (
	"bytes"
	"errors"
	"fmt"
	"image"
	"maps"
	"math"
	"slices"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/internal/charset"
	"github.com/projectionist/projectionist/projector"
	"github.com/projectionist/projectionist/projector/vfs"
	"github.com/projectionist/projectionist/projector/write"
)

const firstTile = 57 // as a pattern

// head is what the movie sheet sets, one to a line.
type head struct {
	projector.Config
	size, origin image.Point
	fontMap      string
}

// basics must be known before any name can be read.
func (t *terms) basics(h *head) []setting {
	return []setting{
		choice("platform", &h.Platform, "1:mac win", int(vfs.Mac), int(vfs.Windows)),
		choice("charset", &t.Set, charsetNames, 0, int(charset.ShiftJIS)),
	}
}

func (t *terms) movieSettings(h *head) []setting {
	return []setting{
		pair("stage", &h.size, 0, projector.MaxStage), point("stage-origin", &h.origin), octet("stage-color", &h.StageColor),
		octet("depth", &h.Depth), number("tempo", &h.Rate, 0, math.MaxInt16), t.palette("palette", &h.Palette),
		flag("remap-palettes", &h.RemapPalettes), flag("outdated-lingo", &h.OutdatedLingo),
		t.text("created-by", &h.CreatedBy), t.text("changed-by", &h.ChangedBy), t.text("author-folder", &h.AuthorFolder),
		fileName("font-map", &h.fontMap),
	}
}

func (t *terms) fontLine(id *cast.FontID, f *cast.Font) (leading, rest []setting) {
	return []setting{number("number", id, 0, math.MaxUint16), t.text("name", &f.Name)}, []setting{flag("windows", &f.Windows)}
}

func (t *terms) tileLine(n *int, tile *cast.Tile) (leading, rest []setting) {
	return []setting{number("pattern", n, firstTile, firstTile+len(cast.Tiles{})-1), member(t, "member", &tile.Member)},
		[]setting{point("from", &tile.Rect.Min), point("to", &tile.Rect.Max)}
}

func resourceLine(r *projector.Resource, file *string) (leading, rest []setting) {
	mac := &alphabet{charset.MacRoman}
	return []setting{mac.text("type", &r.Type), short("number", &r.ID), mac.text("name", &r.Name)}, []setting{fileName("file", file)}
}

// spellOut writes every value of a line.
func spellOut(leading, rest []setting) string {
	var parts []string
	for _, s := range leading {
		parts = append(parts, s.get())
	}
	for _, s := range rest {
		parts = append(parts, s.name+"="+s.get())
	}
	return join(parts...)
}

// formatMovie writes the movie sheet and the files that it names.
func (x *extraction) formatMovie(m *write.Movie) []byte {
	s := newSheet("movie")
	h := &head{Config: m.Config, size: m.Stage.Size(), origin: m.Stage.Min}
	if h.Platform != vfs.Windows {
		h.Platform = vfs.Mac
	}
	if m.FontMap != "" {
		h.fontMap = fontMapFile
		x.put(fontMapFile, x.showFile(string(bytes.ReplaceAll([]byte(m.FontMap), []byte("\r\n"), []byte("\r")))))
	}
	for _, setting := range slices.Concat(x.basics(h), x.movieSettings(h)) {
		if value := setting.get(); value != quote("") {
			s.add(setting.name, value)
		}
	}
	for _, id := range slices.Sorted(maps.Keys(m.Fonts)) {
		s.add("font", spellOut(x.fontLine(&id, new(m.Fonts[id]))))
	}
	for i, tile := range m.Tiles {
		if tile != (cast.Tile{}) {
			s.add("tile", spellOut(x.tileLine(new(firstTile+i), &tile)))
		}
	}
	names := taken{}
	for _, r := range m.Resources {
		data, err := r.Bytes()
		if err != nil {
			x.warnf("resource %q %d is left out: %v", r.Type, r.ID, err)
			continue
		}
		file := resourcesFolder + "/" + names.claim(safeName(memberName(r.ID, charset.MacRoman.Decode(r.Type)))+".bin")
		x.put(file, data)
		s.add("resource", spellOut(resourceLine(&r, &file)))
	}
	return s.bytes()
}

// readBasics reads the movie sheet as far as it can without the cast, and gives the lines that are left.
func (b *building) readBasics(h *head) (later []line) {
	basics, charsetSet := b.basics(h), false
	b.in.sheet(movieFile, "movie", func(l line) error {
		if l.words[0].key != "" { // "stage=640,480", as in the other sheets
			first := l.words[0]
			l.words = slices.Concat([]word{{text: first.key}, {text: first.text, quoted: first.quoted}}, l.words[1:])
		}
		i := slices.IndexFunc(basics, func(s setting) bool { return l.words[0].is(s.name) })
		if i < 0 {
			later = append(later, l)
			return nil
		}
		charsetSet = charsetSet || l.words[0].is("charset")
		return parse(l.words[1:], basics[i:i+1], nil)
	})
	if b.windows = h.Platform == vfs.Windows; !charsetSet {
		b.alphabet = alphabetOf(h.Platform, false)
	}
	return later
}

func (b *building) readMovieLine(h *head, l line) error {
	first, words := l.words[0], l.words[1:]
	switch {
	case first.is("font"):
		id, font := cast.FontID(0), cast.Font{}
		leading, rest := b.fontLine(&id, &font)
		err := parse(words, leading, rest)
		b.fonts[id] = font
		return err
	case first.is("tile"):
		n, tile := 0, cast.Tile{}
		leading, rest := b.tileLine(&n, &tile)
		err := parse(words, leading, rest)
		if err == nil {
			b.movie.Tiles[n-firstTile] = tile
		}
		return err
	case first.is("resource"):
		return b.readResource(words)
	case len(words) > 1:
		return fmt.Errorf("%s takes one value; put text with blanks between quotes", shorten(first.text))
	case len(words) == 1:
		first = word{fold(first.text), words[0].text, words[0].quoted}
	}
	return apply([]word{first}, append(b.basics(h), b.movieSettings(h)...))
}

func (b *building) readResource(words []word) error {
	var r projector.Resource
	var file string
	leading, rest := resourceLine(&r, &file)
	if err := parse(words, leading, rest); err != nil {
		return err
	}
	if len(r.Type) != len("snd ") || file == "" {
		return errors.New("a resource needs a type of four characters, and a file")
	}
	data, err := b.in.read(file, largestMedia)
	r.Data = bytes.NewReader(data)
	b.movie.Resources = append(b.movie.Resources, r)
	return about(file, err)
}
