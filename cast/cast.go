package cast

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/projectionist/projectionist/score"
)

// MaxMediaSize is the largest Media that ReadMedia brings into memory.
const MaxMediaSize = 128 << 20

// Cast is a movie's members. It never changes, so it may be shared: copy a Member
// before changing it. The zero Cast has no members.
type Cast struct {
	members []*Member // by number
}

// New makes a cast of members that have their numbers. Empty slots are dropped,
// and of members with one number the first is kept.
func New(members []*Member) *Cast {
	kept := slices.DeleteFunc(slices.Clone(members), func(m *Member) bool { return m == nil || m.Type == TypeEmpty })
	slices.SortStableFunc(kept, func(a, b *Member) int { return cmp.Compare(a.Number, b.Number) })
	return &Cast{slices.CompactFunc(kept, func(a, b *Member) bool { return a.Number == b.Number })}
}

// Member gives a member by its number, or nil if the slot is empty.
func (c *Cast) Member(n score.CastNum) *Member {
	i, found := slices.BinarySearchFunc(c.members, n, func(m *Member, n score.CastNum) int { return int(m.Number - n) })
	if !found {
		return nil
	}
	return c.members[i]
}

// Members gives the members in order of number. The caller must not change the slice.
func (c *Cast) Members() []*Member { return c.members }

// Len is the number of members that are not empty.
func (c *Cast) Len() int { return len(c.members) }

// Last is the highest number in use, or 0.
func (c *Cast) Last() score.CastNum {
	if len(c.members) == 0 {
		return 0
	}
	return c.members[len(c.members)-1].Number
}

// ReadMedia brings media into memory; nil gives no bytes.
// With an error it gives the bytes that could be read.
func ReadMedia(media Media) ([]byte, error) {
	if media == nil {
		return nil, nil
	}
	size := media.Size()
	if size < 0 || size > MaxMediaSize {
		return nil, fmt.Errorf("%d bytes of media are more than the limit of %d", size, MaxMediaSize)
	}
	data := make([]byte, size)
	if n, err := media.ReadAt(data, 0); n < len(data) {
		return data[:n], fmt.Errorf("only %d of %d bytes can be read: %w", n, size, err)
	}
	return data, nil
}
