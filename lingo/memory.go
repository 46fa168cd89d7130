package lingo

import "strings"

// What things count as against the limit on memory, in bytes.
const (
	valueBytes  = 24
	headerBytes = 96 // of a string, list or object
)

// Charge notes memory that has been taken. Now and then it adds up all that can still be reached,
// and fails if that is too much.
func (m *Machine) Charge(bytes int) {
	if m.allocated += bytes; m.allocated > maxMemory/4 {
		m.takeCensus()
	}
}

func (m *Machine) takeCensus() {
	m.allocated = 0
	c := Census{seen: map[referent]bool{}}
	for _, s := range m.symbols {
		c.Value(s.global)
		c.object(s.factory)
	}
	for _, s := range m.scope.scripts {
		c.object(s.self)
	}
	if m.thread != nil {
		c.Thread(m.thread)
	}
	m.host.Holds(&c)
	for len(c.queue) > 0 && c.bytes <= maxMemory {
		values := c.queue[len(c.queue)-1]
		c.queue = c.queue[:len(c.queue)-1]
		for _, v := range values {
			c.Value(v)
		}
	}
	if c.bytes > maxMemory {
		m.allocated = maxMemory/4 - maxMemory/256 // look again soon, since a title may go on after the error
		m.failf("Lingo may hold at most %d MB", maxMemory>>20)
	}
}

// Census adds up the memory that a title holds.
type Census struct {
	bytes int
	seen  map[referent]bool
	queue [][]Value
}

// Bytes counts memory that the host holds for the title.
func (c *Census) Bytes(n int) { c.bytes += n }

// Thread counts a thread's variables.
func (c *Census) Thread(t *Thread) {
	for i := range t.frames {
		f := &t.frames[i]
		c.object(f.receiver)
		if c.queue = append(c.queue, t.ownSlots(i)); f.extra != nil {
			c.values(*f.extra)
		}
	}
}

// Value counts a value and all that it leads to.
func (c *Census) Value(v Value) {
	if t, ok := v.ref.(*text); ok && len(t.chars) < headerBytes {
		c.bytes += headerBytes / 2 // not worth telling apart
		return
	}
	if v.ref == nil || v.Kind() == KindSymbol || c.seen[v.ref] {
		return
	}
	c.seen[v.ref] = true
	c.bytes += headerBytes
	switch ref := v.ref.(type) {
	case *text:
		c.bytes += len(ref.chars)
	case *Picture:
		c.bytes += ref.Image.Bytes()
	case *List:
		if ref.packed != nil {
			c.bytes += valueBytes * len(ref.packed)
			return
		}
		c.values(v.List().values)
		c.values(ref.keys)
	case *Object:
		c.values(ref.values)
		c.values(ref.array)
		if ref.native != nil {
			c.bytes += ref.native.Bytes()
		}
	}
}

func (c *Census) object(o *Object) {
	if o != nil {
		c.Value(o.Value())
	}
}

func (c *Census) values(values []Value) {
	if c.bytes += valueBytes * len(values); len(values) > 0 {
		c.queue = append(c.queue, values)
	}
}

// chargeFor notes a value that a built-in word or an operator has given, which may be new.
func (m *Machine) chargeFor(v Value) {
	switch ref := v.ref.(type) {
	case *text:
		m.Charge(headerBytes + len(ref.chars))
	case *Picture:
		m.Charge(headerBytes + ref.Image.Bytes())
	case *Object:
		if m.Charge(headerBytes); ref.native != nil {
			m.Charge(ref.native.Bytes())
		}
	case *List:
		m.Charge(2 * headerBytes)
	}
}

// part makes a string of a part of another. A small part is copied, or it would keep all of a large one alive.
func (m *Machine) part(part, whole string) Value {
	const large = 4096
	if len(part) == 1 {
		return tagged(KindString, 0, &m.chars[part[0]])
	}
	if len(whole) > large && len(part) < len(whole)/2 {
		part = strings.Clone(part)
	}
	m.Charge(headerBytes + min(len(part), large))
	return String(part)
}
