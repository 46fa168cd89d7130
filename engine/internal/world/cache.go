package world

import (
	"container/list"

	"github.com/projectionist/projectionist/score"
)

// cacheBytes bounds decoded media. It holds some fifty full-screen pictures.
const cacheBytes = 48 << 20

// Cache keeps the decoded media of the members that were used last.
type Cache struct {
	used  list.List // of *Member, the latest first
	bytes int
}

// Touch notes that a member's media were used.
func (c *Cache) Touch(m *Member) {
	if m.Decoded.Use != nil {
		c.used.MoveToFront(m.Decoded.Use)
	}
}

// Add notes that a member's media have grown, and drops the oldest of others to make room.
func (c *Cache) Add(m *Member, bytes int) {
	if m.Decoded.Use == nil {
		m.Decoded.Use = c.used.PushFront(m)
	}
	c.Touch(m)
	m.Decoded.Bytes += bytes
	c.bytes += bytes
	// All that a frame shows stays, however large, or each drawing would decode it again.
	for c.bytes > cacheBytes && c.used.Len() > score.Channels || c.bytes > 8*cacheBytes && c.used.Len() > 1 {
		oldest, _ := c.used.Back().Value.(*Member)
		c.Drop(oldest)
	}
}

// Drop forgets a member's media.
func (c *Cache) Drop(m *Member) {
	if m.Decoded.Use != nil {
		c.used.Remove(m.Decoded.Use)
	}
	c.bytes -= m.Decoded.Bytes
	m.Decoded = Decoded{}
}

// DropCast forgets the media of a cast that is no longer needed.
func (c *Cache) DropCast(from *Cast) {
	if from == nil {
		return
	}
	for _, m := range from.Touched {
		if m != nil {
			c.Drop(m)
		}
	}
}

// DropAll forgets all media.
func (c *Cache) DropAll() {
	for c.used.Len() > 0 {
		oldest, _ := c.used.Back().Value.(*Member)
		c.Drop(oldest)
	}
}
