package builtin

import (
	"fmt"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/engine/internal/media"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/lingo"
	"github.com/projectionist/projectionist/score"
)

// casting binds the commands that change which member is in which slot.
func (b words) casting() {
	w := b.w
	b.function("findEmpty", func(a lingo.Args) lingo.Value { return lingo.Int(b.findEmpty(w.CastNum(a.At(0)))) })
	b.command("erase", func(a lingo.Args) error {
		n, err := b.slot(a.At(0))
		if err == nil {
			b.replace(n, nil)
		}
		return err
	})
	b.m.Bind("duplicate", func(a lingo.Args) (lingo.Value, error) { return b.copyMember(a, false) })
	b.m.Bind("move", func(a lingo.Args) (lingo.Value, error) { return b.copyMember(a, true) })
	b.command("copyToClipBoard", func(a lingo.Args) error {
		m, err := w.Member(a.At(0))
		if err == nil {
			w.Clipboard = m.Copy()
		}
		return err
	})
	b.command("pasteClipBoardInto", func(a lingo.Args) error {
		n, err := b.slot(a.At(0))
		if err == nil && w.Clipboard != nil {
			b.replace(n, w.Clipboard.Copy())
		}
		return err
	})
	b.command("importFileInto", func(a lingo.Args) error {
		n, err := b.slot(a.At(0))
		if err != nil {
			return err
		}
		m := b.blankMember(n, cast.TypeEmpty)
		if err = media.Import(w, m, a.Text(1)); err == nil {
			b.replace(n, m)
		}
		return err
	})
}

// slot reads a place in the cast, which may be empty.
func (b words) slot(id lingo.Value) (score.CastNum, error) {
	n := b.w.CastNum(id)
	if n < 1 || n > world.MaxMembers {
		return 0, fmt.Errorf("there is no cast member %s", b.m.Show(id))
	}
	return n, nil
}

func (b words) findEmpty(from score.CastNum) score.CastNum {
	n := max(1, from)
	for b.w.Current.Movie.Member(n) != nil {
		n++
	}
	return n
}

// blankMember makes a member without media, with the name and script of the one in a slot.
func (b words) blankMember(n score.CastNum, kind cast.Type) *world.Member {
	movie := b.w.Current.Movie
	m := &world.Member{Member: cast.Member{Type: kind}, Home: movie.Source, Modified: true, Loaded: true}
	if old := movie.Member(n); old != nil {
		m.Info, m.Home, m.Compiled, m.Rewritten = old.Info, old.Home, old.Compiled, old.Rewritten
		m.Linked, m.Folder, m.File = false, "", ""
	}
	return m
}

// replace fills a slot of the current movie, or with nil empties it.
func (b words) replace(n score.CastNum, m *world.Member) {
	w, movie := b.w, b.w.Current.Movie
	old := movie.Member(n)
	if old != nil {
		w.Cache.Drop(old)
	}
	movie.Holder(n).Put(n, m)
	w.Restyled()
	if old != nil && old.Type == cast.TypeScript || m != nil && m.Type == cast.TypeScript {
		w.Gather(movie)
	}
}

// copyMember is duplicate and move, which give the new number.
func (b words) copyMember(a lingo.Args, erase bool) (lingo.Value, error) {
	m, err := b.w.Member(a.At(0))
	if err != nil {
		return lingo.Value{}, err
	}
	to := a.At(1)
	if a.Len() < 2 && erase {
		to = lingo.Int(b.findEmpty(1))
	} else if a.Len() < 2 {
		to = lingo.Int(b.findEmpty(m.Number))
	}
	n, err := b.slot(to)
	if err != nil {
		return lingo.Value{}, err
	}
	if erase {
		b.replace(m.Number, nil)
	}
	b.replace(n, m.Copy())
	b.m.SetResult(lingo.Int(n))
	return lingo.Int(n), nil
}
