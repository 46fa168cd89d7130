package media

import (
	"cmp"
	"slices"

	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/projector"
	"github.com/projectionist/projectionist/projector/vfs"
	"github.com/projectionist/projectionist/render"
)

// Fonts gives the typefaces. Those that the title brings are looked for when text is first laid out.
func Fonts(w *world.World) *render.Fonts {
	if w.Fonts != nil {
		return w.Fonts
	}
	w.Fonts = render.NewFonts()
	if font := w.Options.Font; font != nil {
		if err := cmp.Or(w.Fonts.SetJapanese(font), w.Desk.SetJapanese(font)); err != nil {
			w.Warnf("the font for Japanese text cannot be used: %v", err)
		}
	}
	addFonts(w, w.Title.Program().Resources)
	for _, path := range w.Title.FontFiles() {
		if err := addFontFile(w, path); err != nil {
			w.Warnf("the font %s cannot be used: %v", path, err)
		}
	}
	for _, path := range w.FontFiles {
		resources, _ := ReadResources(w, path) // its damage was reported when it was opened
		addFonts(w, resources)
	}
	return w.Fonts
}

func addFontFile(w *world.World, path vfs.Path) error {
	file, err := w.Title.Files.Open(path)
	if err != nil {
		return err
	}
	if resources, _ := projector.ReadResources(file); len(resources) > 0 { // only a suitcase has any
		addFonts(w, resources)
		return nil
	}
	data, err := file.Bytes()
	if err != nil {
		return err
	}
	return w.Fonts.AddFile(data)
}

// AdoptFonts takes up the fonts in a movie's own files.
func AdoptFonts(w *world.World, movie *world.Movie) {
	for _, c := range []*world.Cast{movie.Shared, movie.Own} {
		if c != nil {
			adoptFonts(w, c.Source.Path, c.Source.Resources)
		}
	}
}

// adoptFonts notes a file that brings fonts. All text is then laid out anew, so that what the cache
// happens to hold decides nothing.
func adoptFonts(w *world.World, path vfs.Path, resources projector.Resources) {
	if slices.ContainsFunc(resources, isFont) && !slices.Contains(w.FontFiles, path) {
		w.FontFiles, w.Fonts = append(w.FontFiles, path), nil
		w.Cache.DropAll()
	}
}

func isFont(r projector.Resource) bool {
	return slices.Contains([]string{"FOND", "NFNT", "FONT", "sfnt"}, r.Type)
}

func addFonts(w *world.World, resources projector.Resources) {
	var fonts []render.FontResource
	for _, r := range resources {
		if isFont(r) {
			data, _ := r.Bytes() // one that cannot be read is named as damaged below
			fonts = append(fonts, render.FontResource{Type: r.Type, ID: r.ID, Name: r.Name, Data: data})
		}
	}
	if len(fonts) == 0 {
		return
	}
	if err := w.Fonts.AddResources(fonts); err != nil {
		w.Warnf("a font cannot be used: %v", err)
	}
}
