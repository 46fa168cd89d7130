package render

import (
	"image/color"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/internal/charset"
	"github.com/projectionist/projectionist/internal/font"
	"github.com/projectionist/projectionist/internal/widget"
	"github.com/projectionist/projectionist/render/internal/ink"
	"github.com/projectionist/projectionist/render/internal/text"
)

// Fonts finds the typeface for a font's name: one that the title brought, or else an embedded stand-in.
// Text that was laid out before a font is added keeps the typeface that it had.
type Fonts struct {
	library *font.Library
	fontMap cast.FontMap // the last one that was needed
	chars   map[charset.Set]*[256]rune
}

// NewFonts gives the stand-ins. Each is read when it is first used.
func NewFonts() *Fonts {
	return &Fonts{library: font.NewLibrary(), chars: map[charset.Set]*[256]rune{}}
}

// FontResource is a FOND, NFNT, FONT or sfnt resource. Its name is in Mac Roman.
type FontResource struct {
	Type string
	ID   int
	Name string
	Data []byte
}

// AddResources takes the fonts of one Mac file, and keeps their data.
// A damaged one is left out, and named in the error. Adding a font again changes nothing.
func (f *Fonts) AddResources(resources []FontResource) error {
	converted := make([]font.Resource, len(resources))
	for i, resource := range resources {
		resource.Name = charset.MacRoman.Decode(resource.Name)
		converted[i] = font.Resource(resource)
	}
	return f.library.AddResources(converted)
}

// AddFile takes the fonts of a .TTF, .OTF or .FON file, or of a packed .TT_ or .FO_, and keeps the data.
func (f *Fonts) AddFile(data []byte) error { return f.library.AddFile(data) }

// SetJapanese takes the user's .ttf, .otf or .ttc file for the characters that no other font has.
func (f *Fonts) SetJapanese(data []byte) error { return f.library.SetJapanese(data) }

// FontTable is what a movie says about its text.
type FontTable struct {
	Fonts   map[cast.FontID]cast.Font // an id that is missing is one of the Mac's standard numbers
	FontMap string                    // the text of FXmp, if any
	Charset charset.Set
}

// Font gives what an id stands for.
func (t FontTable) Font(id cast.FontID) cast.Font { return cast.Fonts(t.Fonts).Font(id) }

// Metrics gives the line height and ascent for a run whose font or size Lingo has set.
func (f *Fonts) Metrics(named cast.Font, size int) (height, ascent int) {
	m := f.library.Font(font.Request{Name: charset.MacRoman.Decode(named.Name), Size: size}).Metrics
	return m.Height, m.Ascent
}

func (f *Fonts) charsOf(set charset.Set) *[256]rune {
	if f.chars[set] == nil {
		f.chars[set] = text.CharsOf(set)
	}
	return f.chars[set]
}

// mapping gives the direction of the font map that starts from a font's platform.
func (f *Fonts) mapping(table FontTable, fromWindows bool) cast.Mapping {
	if f.fontMap.Source != table.FontMap {
		f.fontMap = cast.ParseFontMap(table.FontMap)
	}
	if fromWindows {
		return f.fontMap.ToMac
	}
	return f.fontMap.ToWindows
}

// request names the font for a run. The font that the author saw comes first: the font map is followed
// only to a font that the title brought, or from a name that says nothing about its look.
func (f *Fonts) request(run cast.Run, table FontTable) (request font.Request, keepChars bool) {
	named := table.Font(run.Font)
	request = font.Request{Name: table.Charset.Decode(named.Name), Size: run.Size, Style: font.Style(run.Style)}
	if _, listed := table.Fonts[run.Font]; !listed {
		if name, ok := f.library.Numbered(int(run.Font)); ok {
			request.Name = name
		}
	}
	if !f.library.OwnsAny() && font.HasStandIn(request.Name) {
		return request, false
	}
	rule, ok := f.mapping(table, named.Windows).Rule(named.Name)
	to := table.Charset.Decode(rule.To)
	if ok && !f.library.Owns(request.Name) && (f.library.Owns(to) || !font.HasStandIn(request.Name)) {
		request.Name = to
		if size, ok := rule.Sizes[run.Size]; ok {
			request.Size = size
		}
	}
	return request, rule.KeepChars
}

// runs resolves a text's runs, and reports whether any has a stand-in.
func (f *Fonts) runs(content cast.Text, table FontTable, squeeze int) (runs []text.Run, standIns bool) {
	if len(content.Runs) == 0 {
		content.Runs = []cast.Run{cast.PlainRun()}
	}
	// Holding on to its fonts keeps a text of many from filling the library's cache over and over.
	fonts := map[font.Request]*font.Font{}
	for _, run := range content.Runs {
		request, keepChars := f.request(run, table)
		request.Squeeze = squeeze
		if fonts[request] == nil {
			if len(fonts) == maxFontsInText {
				continue
			}
			fonts[request] = f.library.Font(request)
		}
		found := fonts[request]
		resolved := text.Run{Start: run.Start, Font: found, Metrics: found.Metrics, Color: colorOf(run.Color), Chars: f.charsOf(table.Charset)}
		if run.Height > 0 {
			resolved.Height = min(run.Height, tallestLine)
		}
		if run.Ascent > 0 {
			resolved.Ascent = min(run.Ascent, tallestLine)
		}
		if keepChars && found.Windows && table.Charset == charset.MacRoman {
			resolved.Chars = f.charsOf(charset.Windows1252)
		}
		runs, standIns = append(runs, resolved), standIns || found.StandIn
	}
	return runs, standIns
}

// Limits on a text's runs. Those past the first go on in the font before them.
const (
	maxFontsInText = 256
	tallestLine    = 4096
)

func colorOf(c color.RGBA) widget.Color { return widget.Color(ink.Pack(c)) }
