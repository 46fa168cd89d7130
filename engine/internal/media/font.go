package media

import (
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/render"
)

// Fonts gives the typefaces, which are looked for when text is first laid out.
func Fonts(w *world.World) *render.Fonts {
	if w.Fonts == nil {
		w.Fonts = render.NewFonts()
	}
	return w.Fonts
}

// AdoptFonts takes up the fonts in a movie's own files.
func AdoptFonts(w *world.World, movie *world.Movie) {}
