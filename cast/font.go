package cast

import (
	"maps"
	"slices"

	"github.com/projectionist/projectionist/internal/binread"
	"github.com/projectionist/projectionist/internal/binwrite"
	"github.com/projectionist/projectionist/internal/layout"
)

// Fonts is a movie's table of fonts. It may be nil.
type Fonts map[FontID]Font

const (
	macFont     = 1
	windowsFont = 2
)

// Font gives what an id stands for: the movie's own entry, or else
// the Mac's font of that number, or else Geneva.
func (f Fonts) Font(id FontID) Font {
	if font, ok := f[id]; ok {
		return font
	}
	return Font{Name: classicFont(id)}
}

func classicFont(id FontID) string {
	names := [...]string{
		0: "Chicago", 2: "New York", 4: "Monaco", 5: "Venice", 6: "London", 7: "Athens", 8: "San Francisco",
		9: "Toronto", 11: "Cairo", 12: "Los Angeles", 13: "Zapf Dingbats", 14: "Bookman", 15: "N Helvetica Narrow",
		16: "Palatino", 18: "Zapf Chancery", 20: "Times", 21: "Helvetica", 22: "Courier", 23: "Symbol", 24: "Mobile",
		33: "Avant Garde", 34: "New Century Schlbk",
	}
	if int(id) < len(names) && names[id] != "" {
		return names[id]
	}
	return "Geneva"
}

// DecodeFonts reads the Fmap chunk of Director 4. With an error it gives the fonts before the damage.
func DecodeFonts(data []byte) (Fonts, error) {
	if len(data) == 0 {
		return Fonts{}, nil
	}
	names, err := layout.DecodeNames(data)
	fonts := Fonts{}
	for _, name := range names {
		fonts[FontID(name.Value)] = Font{Name: name.Text, Windows: name.Value>>16 == windowsFont}
	}
	return fonts, err
}

// EncodeFonts writes an Fmap chunk.
func EncodeFonts(fonts Fonts) ([]byte, error) {
	var names []layout.Name
	for _, id := range slices.Sorted(maps.Keys(fonts)) {
		platform := uint32(macFont)
		if fonts[id].Windows {
			platform = windowsFont
		}
		names = append(names, layout.Name{Text: fonts[id].Name, Value: platform<<16 | uint32(id)})
	}
	return layout.EncodeNames(names)
}

// DecodeOldFonts reads the VWFM chunk of Director 2 and 3. With an error it gives the fonts before the damage.
func DecodeOldFonts(data []byte) (Fonts, error) {
	fonts := Fonts{}
	if len(data) == 0 {
		return fonts, nil
	}
	r := binread.Big(data)
	ids := binread.Big(r.Bytes(2 * int(r.U16())))
	for ids.Left() > 0 {
		id, name := FontID(ids.U16()), r.PString()
		if r.Err() != nil {
			break
		}
		fonts[id] = Font{Name: name}
	}
	return fonts, r.Err()
}

// EncodeOldFonts writes a VWFM chunk.
func EncodeOldFonts(fonts Fonts) ([]byte, error) {
	w := binwrite.Big()
	ids := slices.Sorted(maps.Keys(fonts))
	w.U16(len(ids))
	for _, id := range ids {
		w.U16(int(id))
	}
	for _, id := range ids {
		w.PString(fonts[id].Name)
	}
	return w.Result()
}
