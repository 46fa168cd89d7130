package font

import (
	"testing"

	"golang.org/x/text/encoding/charmap"

	"github.com/projectionist/projectionist/assets"
)

func TestEveryCharacterOfEveryStandInHasAnOutline(t *testing.T) {
	library := NewLibrary()
	for typeface := assets.Sans; typeface <= assets.WideSerif; typeface++ {
		for size := 7; size <= hintedUpTo; size++ {
			face := library.hinted(typeface, size)
			for code := range 2 * 256 {
				r := []*charmap.Charmap{charmap.Macintosh, charmap.Windows1252}[code/256].DecodeByte(byte(code))
				if advance, ok := face.advance(r); ok && (advance > 3*size || r == '®' && face.picture(r).Rect.Empty()) {
					t.Errorf("%q in typeface %d at %d pixels has the advance %d, or no picture", r, typeface, size, advance)
				}
			}
		}
	}
}
