package world

import (
	"fmt"
	"image"
	"slices"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/lingo"
	"github.com/projectionist/projectionist/lingo/compile"
	"github.com/projectionist/projectionist/projector"
	"github.com/projectionist/projectionist/projector/vfs"
	"github.com/projectionist/projectionist/score"
)

// Movie is a movie that has been started.
type Movie struct {
	Source      *projector.Movie // nil in a window that has none yet
	Own, Shared *Cast
	Scope       *lingo.Scope

	Name     string
	Version  score.Version
	Outdated bool
	Rect     image.Rectangle // its stage, on the author's screen
	Rate     int
	Palette  score.PaletteID
	Score    *score.Score
	Labels   []score.Label

	Arrived bool // at a frame, at least once
	Stopped bool // it has had stopMovie

	// Before Director 4, these are not members.
	ScoreScripts map[score.ScriptNum]*Script
	MovieScript  *Script
}

const defaultRate = 15

// EmptyMovie is the movie of a window that has none.
func EmptyMovie() *Movie {
	return &Movie{Scope: lingo.NewScope(nil), Score: new(score.Score), Rate: defaultRate}
}

// NewMovie makes a movie as its file has it, with no scripts gathered yet.
func NewMovie(source *projector.Movie) *Movie {
	m := EmptyMovie()
	m.Source, m.Own, m.Name, m.Version = source, NewCast(source), source.Name, source.Version
	m.Outdated, m.Rect, m.Palette = source.OutdatedLingo, source.Stage, source.Palette
	m.Score, m.Labels, m.ScoreScripts = source.Score, source.Labels, map[score.ScriptNum]*Script{}
	if source.Rate > 0 {
		m.Rate = source.Rate
	}
	return m
}

// Load puts a movie into a window. The shared cast stays open, changes and all, while movies of its folder play.
func (w *World) Load(win *Window, source *projector.Movie) {
	old, movie := win.Movie, NewMovie(source)
	win.Movie = movie
	w.Current = win
	w.ReadFromDisc(min(source.Size, 64<<10))
	w.reportDamage(source)
	if old.Shared != nil && old.Source.Folder == source.Folder && old.Shared.Source.Path != source.Path {
		movie.Shared = old.Shared
	} else if shared, err := w.Title.SharedCast(source); err != nil {
		w.Warnf("the shared cast cannot be read: %v", err)
	} else if shared != nil && shared.Path != source.Path {
		movie.Shared = NewCast(shared)
		w.reportDamage(shared)
	}
	w.Cache.DropCast(old.Own)
	if old.Shared != movie.Shared {
		w.Cache.DropCast(old.Shared)
	}
	if source.MovieScript != "" {
		movie.MovieScript = w.compileOld(source, source.MovieScript, "the movie script", compile.Options{Movie: true})
	}
	w.Gather(movie)
	win.StageColor = source.StageColor
}

func (w *World) reportDamage(source *projector.Movie) {
	for _, err := range source.Damage {
		w.sayOnce(Warning, source.Name+": "+err.Error())
	}
}

// Folder is where the current movie's files are looked for.
func (w *World) Folder() vfs.Path {
	for _, win := range []*Window{w.Current, w.Stage} {
		if win.Loaded() {
			return win.Movie.Source.Folder
		}
	}
	return w.Title.Start.Folder
}

// SearchPaths gives the folders of "the searchPath".
func (w *World) SearchPaths() []vfs.Path {
	const most = 100
	var paths []vfs.Path
	for _, v := range w.Settings.SearchPath.List().Values() {
		if v.Kind() != lingo.KindString || len(paths) == most {
			continue
		}
		if p, err := w.Title.Files.Resolve(w.Lingo.Text(v), w.Folder()); err == nil {
			paths = append(paths, p)
		}
	}
	return paths
}

// FindMovie reads the movie that Lingo means by a name.
func (w *World) FindMovie(name string) (*projector.Movie, error) {
	path, err := w.Title.FindMovie(name, w.Folder(), w.SearchPaths()...)
	if err != nil {
		return nil, fmt.Errorf(`the movie "%s" was not found`, name)
	}
	return w.Title.Load(path)
}

// OpenMedia opens a sound, video or picture that Lingo names.
func (w *World) OpenMedia(name string, kind cast.Type) (vfs.File, error) {
	return w.Title.OpenMedia(name, kind, w.Folder(), w.SearchPaths()...)
}

// WaitsBetweenMovies reports whether a projector has a next movie, and wants a click before it.
func (w *World) WaitsBetweenMovies() bool {
	program := w.Title.Program()
	return program.Options.WaitForClick && (program.Options.Repeat || w.Listed+1 < len(program.Movies))
}

// NextInList gives the movie that a projector goes on to past a last frame, or nil.
func (w *World) NextInList() *projector.Movie {
	program := w.Title.Program()
	count := len(program.Movies)
	if !program.Options.PlayEveryMovie {
		count = 1
	}
	if w.Listed++; w.Listed >= count {
		if !program.Options.Repeat {
			return nil
		}
		w.Listed = 0
	}
	next, err := w.Title.Load(program.Movies[w.Listed])
	if err != nil {
		w.Warnf("the next movie of the projector cannot be played: %v", err)
	}
	return next
}

// Resource finds a Macintosh resource: in the files opened last, then the movie, its shared cast and the projector.
func (w *World) Resource(find func(projector.Resources) (projector.Resource, bool)) (projector.Resource, bool) {
	for _, file := range slices.Backward(w.ResourceFiles) {
		if r, ok := find(file.Resources); ok {
			return r, true
		}
	}
	for _, c := range []*Cast{w.Current.Movie.Own, w.Current.Movie.Shared} {
		if c != nil {
			if r, ok := find(c.Source.Resources); ok {
				return r, true
			}
		}
	}
	return find(w.Title.Program().Resources)
}
