// Package wire is the encoding of states. A schema is a function that names each field in turn;
// the same function writes and reads, so the two cannot drift apart, and Go's structs can change freely.
//
// Numbers are varints. Reading checks every length and stated range; after the first failure
// all that is read is zero, or the least value allowed.
package wire

import (
	"encoding/binary"
	"fmt"
	"image"
	"image/color"
	"maps"
	"math"
	"slices"
)

// Codec writes or reads one state.
type Codec struct {
	loading bool
	data    []byte
	err     error

	numbers map[any]int // of the pointers written so far
	targets []any       // the pointers read so far
	later   []func()
}

// NewWriter starts an empty state.
func NewWriter() *Codec { return &Codec{numbers: map[any]int{}} }

// NewReader starts to read a state.
func NewReader(data []byte) *Codec { return &Codec{loading: true, data: data} }

// Loading reports whether the codec reads.
func (c *Codec) Loading() bool { return c.loading }

// Failed reports whether anything has gone wrong.
func (c *Codec) Failed() bool { return c.err != nil }

// Fail notes an error, unless it is nil or there is one already.
func (c *Codec) Fail(err error) {
	if err != nil && c.err == nil {
		c.err = err
		if c.loading {
			c.data = nil
		}
	}
}

// Require notes that what was read is impossible, unless ok is set. It gives ok.
func (c *Codec) Require(ok bool, what string) bool {
	if !ok {
		c.Fail(fmt.Errorf("it is damaged (%s)", what))
	}
	return ok
}

// Finish does what was put off, and gives the bytes that were written.
func (c *Codec) Finish() ([]byte, error) {
	c.Drain()
	c.Require(!c.loading || len(c.data) == 0, "bytes are left over")
	return c.data, c.err
}

// Drain codes the contents that Later has put off.
func (c *Codec) Drain() {
	for i := 0; i < len(c.later) && c.err == nil; i++ {
		c.later[i]()
	}
	c.later = c.later[:0]
}

type integer interface {
	~int | ~int8 | ~int16 | ~int32 | ~int64 | ~uint8 | ~uint16 | ~uint32 | ~uint64
}

// Int codes numbers.
func Int[N integer](c *Codec, places ...*N) {
	for _, place := range places {
		if !c.loading {
			c.data = binary.AppendVarint(c.data, int64(*place))
			continue
		}
		n, size := binary.Varint(c.data)
		if *place = 0; c.Require(size > 0, "it is cut short") {
			*place, c.data = N(n), c.data[size:]
		}
	}
}

// Range codes a number that must lie between two others.
func Range[N integer](c *Codec, place *N, least, most N) {
	if Int(c, place); c.loading && !c.Require(*place >= least && *place <= most, "a number is out of range") {
		*place = least
	}
}

// Bool codes flags.
func (c *Codec) Bool(places ...*bool) {
	for _, place := range places {
		n := 0
		if *place {
			n = 1
		}
		Range(c, &n, 0, 1)
		*place = n == 1
	}
}

// Flag codes a condition that decides what follows, and gives it.
func (c *Codec) Flag(holds bool) bool {
	c.Bool(&holds)
	return holds
}

// Float codes a floating-point number.
func (c *Codec) Float(place *float64) {
	bits := math.Float64bits(*place)
	Int(c, &bits)
	*place = math.Float64frombits(bits)
}

// Len codes the length of something whose parts take at least a byte each, and gives it.
func (c *Codec) Len(n int) int {
	if Int(c, &n); c.loading && !c.Require(n >= 0 && n <= len(c.data), "it is cut short") {
		return 0
	}
	return n
}

func (c *Codec) take(n int) []byte {
	part := c.data[:n]
	c.data = c.data[n:]
	return part
}

// Bytes codes bytes. None at all are read as nil.
func (c *Codec) Bytes(place *[]byte) {
	if n := c.Len(len(*place)); c.loading {
		*place = append([]byte(nil), c.take(n)...)
	} else {
		c.data = append(c.data, *place...)
	}
}

// Text codes strings.
func Text[S ~string](c *Codec, places ...*S) {
	for _, place := range places {
		if n := c.Len(len(*place)); c.loading {
			*place = S(c.take(n))
		} else {
			c.data = append(c.data, *place...)
		}
	}
}

// Texts codes a list of strings.
func (c *Codec) Texts(place *[]string) { Slice(c, place, func(s *string) { Text(c, s) }) }

// Words codes many 32-bit numbers, faster than Slice.
func (c *Codec) Words(place *[]uint32) {
	n := c.Len(4*len(*place)) / 4
	if !c.loading {
		for _, word := range *place {
			c.data = binary.LittleEndian.AppendUint32(c.data, word)
		}
		return
	}
	*place = slices.Grow([]uint32(nil), n)
	for range n {
		*place = append(*place, binary.LittleEndian.Uint32(c.take(4)))
	}
}

// Point codes points, which must lie within 32 bits.
func (c *Codec) Point(places ...*image.Point) {
	for _, p := range places {
		Range(c, &p.X, math.MinInt32, math.MaxInt32)
		Range(c, &p.Y, math.MinInt32, math.MaxInt32)
	}
}

// Rect codes rectangles.
func (c *Codec) Rect(places ...*image.Rectangle) {
	for _, r := range places {
		c.Point(&r.Min, &r.Max)
	}
}

// Color codes a colour.
func (c *Codec) Color(place *color.RGBA) { Int(c, &place.R, &place.G, &place.B, &place.A) }

// Slice codes a list. It grows as it is read, so a false length costs nothing.
func Slice[T any](c *Codec, place *[]T, each func(*T)) {
	n := c.Len(len(*place))
	if c.loading {
		*place = nil
	}
	for i := 0; i < n && c.err == nil; i++ {
		if c.loading {
			*place = append(*place, *new(T))
		}
		each(&(*place)[i])
	}
}

// Map codes a map with numbers for keys, in their order.
func Map[K integer, V any](c *Codec, m map[K]V, each func(*V)) {
	keys := slices.Sorted(maps.Keys(m))
	Slice(c, &keys, func(key *K) {
		Int(c, key)
		v := m[*key]
		if each(&v); c.loading {
			m[*key] = v
		}
	})
}

// Optional codes what a pointer that nothing shares points to, if anything.
func Optional[T any](c *Codec, place **T, content func(*T)) {
	if !c.Flag(*place != nil) {
		*place = nil
		return
	}
	if c.loading {
		*place = new(T)
	}
	content(*place)
}

// Shared codes a pointer that others may hold too. Where it first occurs, define codes what it points to;
// when reading, define is given nil and makes the value. It must not lead back to the same pointer.
func Shared[T any](c *Codec, place **T, define func(*T) *T) {
	if number, isNew := reference(c, place); isNew {
		if *place = define(*place); c.loading {
			c.targets[number] = *place
		}
	}
}

// Later is like Shared, but puts the content off, so that rings and long chains need no recursion.
func Later[T any](c *Codec, place **T, content func(*T)) {
	if number, isNew := reference(c, place); isNew {
		if c.loading {
			*place = new(T)
			c.targets[number] = *place
		}
		target := *place
		c.later = append(c.later, func() { content(target) })
	}
}

// reference codes a pointer's serial number: 0 for nil, and the next free one where it first occurs.
func reference[T any](c *Codec, place **T) (index int, isNew bool) {
	var number int
	if !c.loading {
		if number = c.numbers[*place]; number == 0 && *place != nil {
			number, isNew = len(c.numbers)+1, true
			c.numbers[*place] = number
		}
		Int(c, &number)
		return number - 1, isNew
	}
	*place = nil
	switch Range(c, &number, 0, len(c.targets)+1); {
	case number > len(c.targets):
		c.targets = append(c.targets, nil)
		return number - 1, true
	case number > 0:
		target, ok := c.targets[number-1].(*T)
		c.Require(ok && target != nil, "a reference is of the wrong kind")
		*place = target
	}
	return number - 1, false
}
