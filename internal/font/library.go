package font

import (
	"fmt"
	"hash/crc32"
	"math/bits"
	"slices"
	"strings"

	"github.com/golang/freetype/truetype"
	"golang.org/x/image/font/sfnt"

	"github.com/projectionist/projectionist/assets"
)

const (
	keptFonts   = 64  // the cache starts afresh when it is full
	maxVariants = 256 // of one family
	defaultSize = 12
)

// Library finds fonts. It reads an embedded typeface when that is first used.
type Library struct {
	families map[string][]variant // a title's own, by lower-case name
	numbers  map[int]string
	japanese variant
	parsed   map[assets.Typeface]*truetype.Font
	fonts    map[Request]*Font
}

// variant is a strike or a set of outlines.
type variant struct {
	strike   *strike
	outlines *sfnt.Font
	style    Style
	windows  bool
	checksum uint32
}

func checksum(data []byte) uint32 { return crc32.ChecksumIEEE(data) }

// Request asks for a font.
type Request struct {
	Name  string // UTF-8, in any case
	Size  int    // held to MaxSize; 0 is 12
	Style Style
	// Squeeze makes a stand-in smaller, by a pixel or a twentieth for each step.
	Squeeze int
}

// NewLibrary has only the stand-ins.
func NewLibrary() *Library {
	return &Library{
		families: map[string][]variant{}, numbers: map[int]string{},
		parsed: map[assets.Typeface]*truetype.Font{}, fonts: map[Request]*Font{},
	}
}

func (l *Library) add(name string, v variant) {
	name = strings.ToLower(name)
	same := func(old variant) bool { return old.checksum == v.checksum && old.style == v.style }
	if family := l.families[name]; len(family) < maxVariants && !slices.ContainsFunc(family, same) {
		l.families[name] = append(family, v)
		clear(l.fonts)
	}
}

// SetJapanese names the TrueType or OpenType font, or collection, for the characters that the others lack.
func (l *Library) SetJapanese(data []byte) error {
	outlines, err := parseOutlines(data)
	if err != nil {
		return err
	}
	// The table directory at the start holds a checksum of each table.
	l.japanese = variant{outlines: outlines, checksum: checksum(data[:min(len(data), 4096)])}
	clear(l.fonts)
	return nil
}

// Owns reports whether the title brought a family.
func (l *Library) Owns(name string) bool { return len(l.families[strings.ToLower(name)]) > 0 }

// OwnsAny reports whether the title brought any font.
func (l *Library) OwnsAny() bool { return len(l.families) > 0 }

// Numbered gives the name of the title's own Mac family that has a number.
func (l *Library) Numbered(number int) (string, bool) {
	name, ok := l.numbers[number]
	return name, ok
}

// Font never fails: a name that it does not know gets a plain stand-in.
func (l *Library) Font(request Request) *Font {
	if request.Size <= 0 {
		request.Size = defaultSize
	}
	request.Size = min(request.Size, MaxSize)
	if f := l.fonts[request]; f != nil {
		return f
	}
	if len(l.fonts) >= keptFonts {
		clear(l.fonts)
	}
	var f *Font
	if family := l.families[strings.ToLower(request.Name)]; len(family) > 0 {
		f = own(family, request)
	} else {
		f = l.standIn(request)
	}
	f.faces = append(f.faces, l.hinted(assets.WideSans, f.Size))
	if l.japanese.outlines != nil {
		f.faces = append(f.faces, &outlined{font: l.japanese.outlines, size: f.Size})
	}
	f.Identity += fmt.Sprintf(" %d %d %x", f.Size, f.style, l.japanese.checksum)
	l.fonts[request] = f
	return f
}

// own chooses as the Mac's Font Manager did: a strike of the right size, outlines,
// a strike of double or half the size, or else the nearest. Among equals, the one with most of the style.
func own(family []variant, request Request) *Font {
	cost := func(v variant) int {
		distance := 0
		switch {
		case v.strike == nil:
			distance = 1
		case v.strike.size == request.Size:
		case v.strike.size == 2*request.Size:
			distance = 2
		case 2*v.strike.size == request.Size:
			distance = 3
		default:
			distance = 4 + max(v.strike.size-request.Size, request.Size-v.strike.size)
		}
		return bits.OnesCount8(uint8(v.style&^request.Style))<<24 + distance<<4 + bits.OnesCount8(uint8(request.Style&^v.style))
	}
	best := slices.MinFunc(family, func(a, b variant) int { return cost(a) - cost(b) })
	f := &Font{Identity: fmt.Sprintf("own %x", best.checksum), Size: request.Size, Windows: best.windows, style: request.Style &^ best.style}
	if best.strike != nil {
		scaled := scaledStrike{best.strike, request.Size}
		f.faces, f.Metrics = []face{scaled}, scaled.metrics()
	} else {
		sized := &outlined{font: best.outlines, size: request.Size}
		f.faces, f.Metrics = []face{sized}, sized.metrics()
	}
	f.Height, f.Ascent = min(max(f.Height, 1), 4*MaxSize), min(max(f.Ascent, 0), 4*MaxSize)
	return f
}
