package builtin

import (
	"cmp"
	"errors"

	"github.com/projectionist/projectionist/engine/internal/media"
	"github.com/projectionist/projectionist/lingo"
	"github.com/projectionist/projectionist/projector"
	"github.com/projectionist/projectionist/projector/vfs"
)

// files binds the words about the movie's file and the emulated disks.
func (b words) files() {
	w, files := b.w, b.w.Title.Files
	source := func() *projector.Movie { return cmp.Or(w.Current.Movie.Source, w.Title.Start) }
	for _, name := range []string{"movie", "movieName"} {
		b.reading(name, func() lingo.Value { return lingo.String(files.SpellName(source().Folder.Join(source().Name))) })
	}
	for _, name := range []string{"pathName", "moviePath"} {
		b.reading(name, func() lingo.Value { return lingo.String(files.SpellFolder(w.Folder())) })
	}
	b.reading("movieFileSize", func() lingo.Value { return lingo.Int(source().Size) })
	b.constant("movieFileFreeSize", lingo.Int(0))
	for _, name := range []string{"searchPath", "searchPaths"} {
		b.setting(name, func() lingo.Value { return w.Settings.SearchPath }, func(v lingo.Value) error {
			if v.List() == nil {
				v = lingo.NewList(v).Value()
			}
			w.Settings.SearchPath = v
			return nil
		})
	}
	b.flag("searchCurrentFolder", &w.Settings.SearchCurrentFolder)
	b.flag("updateMovieEnabled", &w.Settings.UpdateMovieEnabled)
	b.command("saveMovie", func(a lingo.Args) error {
		if !w.Current.Loaded() {
			return errors.New("no movie is open")
		}
		return media.SaveMovie(w, w.Current.Movie, a.Text(0))
	})
	b.function("getNthFileNameInFolder", func(a lingo.Args) lingo.Value {
		var entries []vfs.Entry
		if folder, err := files.Resolve(a.Text(0), w.Folder()); err == nil {
			entries, _ = files.List(folder) // a folder that is not there has no names
		}
		if n := a.Int(1); n >= 1 && n <= len(entries) {
			return lingo.String(files.SpellName(entries[n-1].Path))
		}
		return lingo.String("")
	})
}
