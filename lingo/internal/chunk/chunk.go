// Package chunk finds the chars, words, items and lines of a text.
package chunk

import "strings"

// Unit is a kind of chunk, in the order in which bytecode pushes their ranges.
type Unit uint8

// The units.
const (
	Char Unit = iota
	Word
	Item
	Line
)

// theLast stands for "the last" as the first of a range.
const theLast = -30000

// Range is "first to last" of one unit. A First of 0 is unused, and a Last of 0 means First.
type Range struct{ First, Last int }

// Expr is a chunk expression: a range for each unit.
type Expr [4]Range

// Last is the expression for the last chunk of a unit.
func Last(unit Unit) Expr {
	var e Expr
	e[unit].First = theLast
	return e
}

// Text is a text with the delimiter of its items.
type Text struct {
	Chars         string
	ItemDelimiter byte
	Marks         *Marks // may be nil
}

// Edit replaces the characters from Start up to End.
type Edit struct {
	Start, End int
	With       string
}

// Apply gives s with the edit made.
func (e Edit) Apply(s string) string { return s[:e.Start] + e.With + s[e.End:] }

// Place is where a chunk lies in a text.
type Place struct {
	Start, End int
	missing    [4]int // the delimiters that the text lacks before the chunk
	absent     bool
	unit       Unit // the narrowest
	from, to   int  // the enclosing chunk
}

// Find narrows the text by line, item, word and char in turn.
func (t Text) Find(e Expr) Place {
	p := Place{End: len(t.Chars)}
	for i := range e {
		unit := Line - Unit(i)
		r := e[unit]
		within := Text{t.Chars[p.Start:p.End], t.ItemDelimiter, t.Marks}
		if r.First == theLast {
			r = Range{First: max(1, within.Count(unit))}
		}
		if r.First < 1 {
			continue
		}
		if r.Last == 0 {
			r.Last = r.First
		}
		start, end, missing := within.locate(unit, r)
		p.unit, p.from, p.to = unit, p.Start, p.End
		p.Start, p.End = p.from+start, p.from+end
		p.missing[unit] = missing
		p.absent = p.absent || missing > 0 || r.Last < r.First
	}
	return p
}

// Get gives the characters of a chunk.
func (t Text) Get(e Expr) string {
	p := t.Find(e)
	return t.Chars[p.Start:p.End]
}

// PaddingLength is the length of Padding, for checking against a limit first.
func (p Place) PaddingLength() int { return p.missing[Line] + p.missing[Item] }

// Padding gives the delimiters that must be added for a chunk past the end to exist.
func (t Text) Padding(p Place) string {
	return strings.Repeat("\r", p.missing[Line]) + strings.Repeat(string([]byte{t.ItemDelimiter}), p.missing[Item])
}

// Delete gives the edit that removes a chunk, along with what separates it from the next.
func (t Text) Delete(p Place) Edit {
	edit := Edit{Start: p.Start, End: p.End}
	switch {
	case p.absent || p.unit == Char:
	case p.unit == Word:
		for edit.End < p.to && t.Chars[edit.End] != '\r' && isBlank(t.Chars[edit.End]) {
			edit.End++
		}
	case edit.End < p.to:
		edit.End++
	case edit.Start > p.from:
		edit.Start--
	}
	return edit
}

// Count is the number of chunks of a unit.
func (t Text) Count(unit Unit) int {
	if unit == Char {
		return len(t.Chars)
	}
	var scratch mark
	m := t.mark(unit, &scratch)
	switch {
	case m.count != 0:
	case unit == Word:
		for start, end := t.nextWord(0); start < end; start, end = t.nextWord(end) {
			m.count++
		}
	default:
		m.count = strings.Count(t.Chars, string([]byte{t.delimiter(unit)})) + 1
	}
	return m.count
}

func (t Text) delimiter(unit Unit) byte {
	if unit == Line {
		return '\r'
	}
	return t.ItemDelimiter
}

// locate finds a range, and says by how many chunks its first lies past the end.
func (t Text) locate(unit Unit, r Range) (start, end, missing int) {
	length := len(t.Chars)
	m := new(mark)
	if unit != Char {
		m = t.mark(unit, m)
		t.before(m, r.First)
	}
	switch unit {
	case Char:
		if r.First > length {
			return length, length, r.First - length
		}
		start, end = r.First-1, min(r.Last, length)
	case Word:
		end = m.offset
		for n := m.number; n <= max(r.First, r.Last); n++ {
			from, to := t.nextWord(end)
			if from == to {
				if n <= r.First {
					return length, length, r.First - n + 1
				}
				break
			}
			if end = to; n == r.First {
				start, m.number, m.offset = from, n, from
			}
		}
	default:
		end = m.offset - 1
		for n := m.number; n <= max(r.First, r.Last); n++ {
			if end == length {
				if n <= r.First {
					return length, length, r.First - n + 1
				}
				break
			}
			if end++; n == r.First {
				start, m.number, m.offset = end, n, end
			}
			end = t.nextDelimiter(end, t.delimiter(unit))
		}
	}
	if r.Last < r.First {
		end = start
	}
	return start, end, 0
}

func (t Text) nextDelimiter(from int, delimiter byte) int {
	if i := strings.IndexByte(t.Chars[from:], delimiter); i >= 0 {
		return from + i
	}
	return len(t.Chars)
}

func (t Text) nextWord(from int) (start, end int) {
	for start = from; start < len(t.Chars) && isBlank(t.Chars[start]); {
		start++
	}
	for end = start; end < len(t.Chars) && !isBlank(t.Chars[end]); {
		end++
	}
	return start, end
}

func isBlank(c byte) bool { return c == ' ' || c == '\t' || c == '\r' || c == '\n' }
