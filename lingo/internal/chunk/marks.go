package chunk

import "strings"

// worthMarking is the length from which a text's marks are kept.
const worthMarking = 256

// Marks remembers where the last chunks of a few long texts were, so that a loop through all lines of one
// does not start from its top each time. They change no result.
type Marks struct {
	marks [4]mark
	next  int
}

type mark struct {
	chars     string
	unit      Unit
	delimiter byte
	number    int // of the chunk that begins at offset, from 1
	offset    int
	count     int // of all chunks; 0 if not known
}

// mark gives the mark of the text for a unit. That of a short text is kept nowhere.
func (t Text) mark(unit Unit, scratch *mark) *mark {
	fresh := mark{chars: t.Chars, unit: unit, delimiter: t.ItemDelimiter, number: 1}
	if t.Marks == nil || len(t.Chars) < worthMarking {
		*scratch = fresh
		return scratch
	}
	for i := range t.Marks.marks {
		// Comparing a string with itself takes no time, and this is nearly always the same string.
		if m := &t.Marks.marks[i]; m.unit == unit && m.delimiter == t.ItemDelimiter && m.chars == t.Chars {
			m.chars = t.Chars
			return m
		}
	}
	t.Marks.next = (t.Marks.next + 1) % len(t.Marks.marks)
	t.Marks.marks[t.Marks.next] = fresh
	return &t.Marks.marks[t.Marks.next]
}

// before moves a mark back to a chunk, or to the top if that is nearer.
func (t Text) before(m *mark, number int) {
	if number < m.number/2 {
		m.number, m.offset = 1, 0
	}
	for ; m.number > number; m.number-- {
		if m.unit != Word {
			m.offset = strings.LastIndexByte(t.Chars[:m.offset-1], t.delimiter(m.unit)) + 1
			continue
		}
		for m.offset > 0 && isBlank(t.Chars[m.offset-1]) {
			m.offset--
		}
		for m.offset > 0 && !isBlank(t.Chars[m.offset-1]) {
			m.offset--
		}
	}
}
