package world

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/lingo"
	"github.com/projectionist/projectionist/projector"
	"github.com/projectionist/projectionist/score"
)

// MaxMembers is the highest number of a member, as in Director.
const MaxMembers = 32000

// Cast is the members of one file, with the changes that Lingo has made.
type Cast struct {
	Source *projector.Movie
	// Touched holds the members that have been used. A nil entry is a slot that was emptied.
	Touched     map[score.CastNum]*Member
	MovieScript *Script // of a shared cast of Director 3

	numbers []score.CastNum          // those in use, in order; nil until needed
	names   map[string]score.CastNum // by folded name; likewise
}

// NewCast makes a cast as its file has it.
func NewCast(source *projector.Movie) *Cast {
	return &Cast{Source: source, Touched: map[score.CastNum]*Member{}}
}

// Member gives a member, or nil if the slot is empty. A nil Cast is empty.
func (c *Cast) Member(n score.CastNum) *Member {
	if c == nil {
		return nil
	}
	m, touched := c.Touched[n]
	if !touched {
		if stored := c.Source.Cast.Member(n); stored != nil {
			m = newMember(stored, c.Source)
			c.Touched[n] = m
		}
	}
	return m
}

// Put fills a slot, or with nil empties it.
func (c *Cast) Put(n score.CastNum, m *Member) {
	if c.Touched[n] = m; m != nil {
		m.Number = n
	}
	c.numbers, c.names = nil, nil
}

// Record gives a member's record without taking the member into use.
func (c *Cast) Record(n score.CastNum) *cast.Member {
	if m := c.Touched[n]; m != nil {
		return &m.Member
	}
	return c.Source.Cast.Member(n)
}

// Numbers gives the slots in use, in order.
func (c *Cast) Numbers() []score.CastNum {
	if c == nil {
		return nil
	}
	if c.numbers == nil {
		for _, m := range c.Source.Cast.Members() {
			if _, touched := c.Touched[m.Number]; !touched {
				c.numbers = append(c.numbers, m.Number)
			}
		}
		for n, m := range c.Touched {
			if m != nil {
				c.numbers = append(c.numbers, n)
			}
		}
		slices.Sort(c.numbers)
	}
	return c.numbers
}

// named gives the lowest member with a folded name, or 0.
func (c *Cast) named(key string, fold func(string) string) score.CastNum {
	if c == nil {
		return 0
	}
	if c.names == nil {
		c.names = map[string]score.CastNum{}
		for _, n := range slices.Backward(c.Numbers()) {
			if name := c.Record(n).Name; name != "" {
				c.names[fold(name)] = n
			}
		}
	}
	return c.names[key]
}

// Member gives a member of the movie's own cast or else of the shared one, or nil.
func (m *Movie) Member(n score.CastNum) *Member {
	if member := m.Own.Member(n); member != nil {
		return member
	}
	return m.Shared.Member(n)
}

// Holder gives the cast that a slot belongs to.
func (m *Movie) Holder(n score.CastNum) *Cast {
	if m.Own.Member(n) == nil && m.Shared.Member(n) != nil {
		return m.Shared
	}
	return m.Own
}

// LastMember is the highest number in use.
func (m *Movie) LastMember() score.CastNum {
	var last score.CastNum
	for _, c := range []*Cast{m.Own, m.Shared} {
		if numbers := c.Numbers(); len(numbers) > 0 {
			last = max(last, numbers[len(numbers)-1])
		}
	}
	return last
}

// CastNum gives the number that a number, name or cast reference stands for in the current movie.
// For a name that no member has it gives -1.
func (w *World) CastNum(id lingo.Value) score.CastNum {
	if id.Kind() != lingo.KindString && id.Kind() != lingo.KindSymbol {
		return score.CastNum(w.Lingo.Int(id))
	}
	movie, key := w.Current.Movie, w.Lingo.Fold(w.Lingo.Text(id))
	if n := cmp.Or(movie.Own.named(key, w.Lingo.Fold), movie.Shared.named(key, w.Lingo.Fold)); n != 0 {
		return n
	}
	return -1
}

// Member gives the member that a number, name or cast reference stands for.
func (w *World) Member(id lingo.Value) (*Member, error) {
	if m := w.Current.Movie.Member(w.CastNum(id)); m != nil {
		return m, nil
	}
	return nil, fmt.Errorf("there is no cast member %s", w.Lingo.Show(id))
}

// MemberOf is Member for a word that wants one kind of member. Titles often give one name
// to a picture, a sound and a field, and mean whichever fits.
func (w *World) MemberOf(id lingo.Value, what string, fits func(*cast.Member) bool) (*Member, error) {
	m, err := w.Member(id)
	if err != nil || fits(&m.Member) {
		return m, err
	}
	if id.Kind() == lingo.KindString {
		key := w.Lingo.Fold(m.Name)
		for _, c := range []*Cast{w.Current.Movie.Own, w.Current.Movie.Shared} {
			for _, n := range c.Numbers() {
				if other := c.Record(n); len(other.Name) == len(m.Name) && fits(other) && w.Lingo.Fold(other.Name) == key {
					return c.Member(n), nil
				}
			}
		}
	}
	return nil, fmt.Errorf("%s is not %s", m, what)
}

// Field gives the field or button that a number, name or cast reference stands for.
func (w *World) Field(id lingo.Value) (*Member, error) {
	return w.MemberOf(id, "a field", func(m *cast.Member) bool { return m.Field != nil })
}

// ChangedBytes is the memory of the texts and pictures that Lingo has put into members.
func (c *Cast) ChangedBytes() int {
	if c == nil {
		return 0
	}
	total, pictures := 0, map[*cast.Pixels]bool{nil: true}
	for _, m := range c.Touched {
		if m == nil || !m.Modified {
			continue
		}
		if total += len(m.Name) + len(m.ScriptText) + len(m.File); m.Text != nil {
			total += len(m.Text.Chars)
		}
		if !pictures[m.Picture] {
			pictures[m.Picture] = true
			total += (&Picture{Pixels: m.Picture}).Bytes()
		}
	}
	return total
}
