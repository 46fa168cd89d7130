package world

import (
	"cmp"
	"strings"

	"github.com/projectionist/projectionist/internal/charset"
	"github.com/projectionist/projectionist/projector"
	"github.com/projectionist/projectionist/projector/vfs"
)

// Charset is the character set of the current movie's text.
func (w *World) Charset() charset.Set {
	return w.CharsetOf(cmp.Or(w.Current.Movie.Source, w.Title.Start))
}

// CharsetOf is the character set of a movie's text.
func (w *World) CharsetOf(m *projector.Movie) charset.Set {
	switch {
	case w.Options.Japanese || w.isJapanese(m):
		return charset.ShiftJIS
	case m.Platform == vfs.Windows:
		return charset.Windows1252
	}
	return charset.MacRoman
}

// isJapanese reports whether a movie names a Japanese font.
func (w *World) isJapanese(m *projector.Movie) bool {
	if w.japanese.movie != m {
		w.japanese.movie, w.japanese.is = m, false
		for _, font := range m.Fonts {
			w.japanese.is = w.japanese.is || isJapaneseFont(font.Name)
		}
	}
	return w.japanese.is
}

// isJapaneseFont knows the Macintosh's own, and any whose name says Gothic or Mincho in Japanese.
func isJapaneseFont(name string) bool {
	name = strings.ToLower(charset.ShiftJIS.Decode(name))
	return strings.HasPrefix(name, "osaka") || strings.Contains(name, "ゴシック") || strings.Contains(name, "明朝")
}
