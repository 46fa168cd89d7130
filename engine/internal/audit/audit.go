// Package audit finds what will not work in a title without playing it. It reports through the world,
// in the words that a run would use.
package audit

import (
	"fmt"
	"slices"
	"strings"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/engine/internal/media"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/engine/internal/xobject"
	"github.com/projectionist/projectionist/lingo"
	"github.com/projectionist/projectionist/lingo/bytecode"
	"github.com/projectionist/projectionist/projector/vfs"
	"github.com/projectionist/projectionist/score"
)

// Audit goes through the movies of one title.
type Audit struct {
	w *world.World
	// Queue holds the movies to look at, and grows by those that scripts name.
	Queue   []vfs.Path
	defined map[string]bool
	calls   []lingo.Use
}

// New begins with some movies.
func New(w *world.World, movies []vfs.Path) *Audit {
	a := &Audit{w: w, Queue: slices.Clone(movies), defined: map[string]bool{}}
	for _, warning := range w.Title.Warnings {
		w.Warnf("%v", warning)
	}
	a.script(w.LingoINI())
	return a
}

// Movie decodes every member and script of a movie.
func (a *Audit) Movie(path vfs.Path) {
	w := a.w
	source, err := w.Title.Load(path)
	if err != nil {
		w.Stage.Movie = world.EmptyMovie()
		w.Warnf("%v", err)
		return
	}
	w.Load(w.Stage, source)
	movie := w.Stage.Movie
	xobject.Adopt(w, movie)
	if movie.Shared != nil {
		a.enqueue(movie.Shared.Source.Path)
	}
	a.script(movie.MovieScript)
	for n := range source.ScoreScripts {
		a.script(w.ScoreScript(movie, score.ScriptNum(n+1)))
	}
	for _, n := range movie.Own.Numbers() {
		m := movie.Own.Member(n)
		a.script(w.MemberScript(m))
		a.script(m.Macros)
		a.member(movie, m)
	}
	a.bankSounds(movie)
}

func (a *Audit) bankSounds(movie *world.Movie) {
	var frame score.Frame
	tried := map[score.BankSound]bool{{}: true}
	for n := 1; movie.Version.Old() && n <= movie.Score.Len(); n++ {
		if movie.Score.Load(score.FrameNum(n), &frame); tried[frame.BankSound] {
			continue
		}
		tried[frame.BankSound] = true
		if source, found := media.Bank(a.w, movie, frame.BankSound); found {
			media.Sound(a.w, source)
		}
	}
}

func (a *Audit) enqueue(path vfs.Path) {
	if !slices.Contains(a.Queue, path) {
		a.Queue = append(a.Queue, path)
	}
}

func (a *Audit) member(movie *world.Movie, m *world.Member) {
	w := a.w
	switch {
	case m.Field != nil:
		media.Box(w, m, m.Field.Button)
	case m.Loop != nil:
		media.Loop(w, m)
	case m.Video != nil:
		if clip := media.Clip(w, m); clip != nil {
			clip.Picture(0)
			media.ReportClip(w, m, clip)
		}
	case m.Type == cast.TypePalette:
		media.Palette(w, movie, score.PaletteID(m.Number))
	case m.Type == cast.TypeSound:
		if s := media.Sound(w, world.SoundSource{Member: m}); s != nil {
			if err := s.ReadFrames(make([]int16, s.Format().Channels), s.Format().Frames-1); err != nil {
				w.Damaged(m, err)
			}
		}
	default:
		media.Image(w, m)
	}
	w.Cache.Drop(m)
}

func (a *Audit) script(s *world.Script) {
	if s == nil {
		return
	}
	found := a.w.Lingo.Survey(s.Code)
	for _, name := range found.Defines {
		a.defined[bytecode.Fold(name)] = true
	}
	for _, fault := range found.Faults {
		a.w.Fail(fault)
	}
	a.calls = append(a.calls, found.Calls...)
	for _, use := range found.Calls {
		a.follow(use)
	}
}

// follow looks for the file that a call names.
func (a *Audit) follow(use lingo.Use) {
	w, name := a.w, bytecode.Fold(use.Name)
	switch {
	case name == "playaccel":
		w.Lackf("playAccel cannot play Accelerator documents")
	case !use.IsText || use.Text == "":
	case name == "openxlib":
		xobject.Open(w, use.Text)
	case name == "window":
		if path, err := w.Title.FindMovie(use.Text, w.Folder()); err == nil {
			a.enqueue(path)
		}
	case (name == "go" || name == "play") && use.Args == 2:
		if path, err := w.Title.FindMovie(use.Text, w.Folder()); err == nil {
			a.enqueue(path)
		} else if !use.Joined {
			w.Warnf(`%s: the movie "%s" was not found`, use.Place, use.Text)
		}
	case name == "sound" && use.Args == 3:
		if file, err := w.OpenMedia(use.Text, cast.TypeSound); err == nil {
			media.Sound(w, world.SoundSource{File: file.Path})
		} else if !use.Joined {
			w.Warnf("%s: the sound file %s was not found", use.Place, use.Text)
		}
	}
}

// Finish names what is called and defined nowhere in the title, once for each movie.
func (a *Audit) Finish() {
	w, said := a.w, map[[2]string]bool{}
	w.Stage.Movie = world.EmptyMovie()
	for _, use := range a.calls {
		name := bytecode.Fold(use.Name)
		key := [2]string{use.Place.File, name}
		isXCMD := slices.ContainsFunc(w.Commands, func(c string) bool { return strings.EqualFold(c, name) })
		switch {
		case a.defined[name] || said[key]:
		case isXCMD && !xobject.HasCommand(name):
			w.Lackf("%s: the XCMD %s is missing from the player", use.Place.File, use.Name)
		case !w.Lingo.Has(name):
			w.Fail(&lingo.Error{Cause: fmt.Errorf("unknown word: %s", use.Name), Chain: []lingo.Place{use.Place}})
		}
		said[key] = true
	}
}
