// Package text breaks styled text into lines, draws them, and relates points to positions in them.
package text

import (
	"unicode/utf8"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/internal/charset"
	"github.com/projectionist/projectionist/internal/font"
	"github.com/projectionist/projectionist/internal/widget"
)

// MaxLength is the most bytes that are laid out. Director's own fields held 32,000.
const MaxLength = 1 << 18

// Run is the look of the characters from Start to the next run.
type Run struct {
	Start int
	Font  *font.Font
	font.Metrics
	Color widget.Color
	// Chars gives the character of each single byte.
	Chars *[256]rune
}

// Source is text to lay out.
type Source struct {
	Bytes    string
	Runs     []Run // in order, and at least one
	ShiftJIS bool
	Width    int
	Align    cast.Align
	NoWrap   bool
}

// Lines is text that has been laid out. Points count from its top left.
type Lines struct {
	cells []cell // one for each byte
	lines []line
	runs  []Run
	width int
	// reach is how far a glyph may stick out of its cell.
	reach int
	// Lacking is set if a Japanese character has no glyph.
	Lacking bool
}

type cell struct {
	char    rune
	run     int32
	advance int16
}

// secondByte is the char of the cell that ends a two-byte character.
const secondByte = -1

type line struct {
	start, end int // end includes the spaces or the return that it broke at
	left, top  int
	font.Metrics
}

// CharsOf tabulates the single bytes of a character set.
func CharsOf(set charset.Set) *[256]rune {
	chars := new([256]rune)
	for code := range chars {
		chars[code], _ = utf8.DecodeRuneInString(set.Decode(string([]byte{byte(code)})))
	}
	return chars
}

// Layout breaks text into lines.
func Layout(source Source) *Lines {
	l := &Lines{runs: source.Runs, width: source.Width}
	l.measure(source)
	for start, top := 0, 0; ; {
		next := line{start: start, end: l.lineEnd(start, source.NoWrap), top: top}
		l.place(&next, source.Align)
		l.lines = append(l.lines, next)
		if next.end == len(l.cells) && !l.returns(next) {
			return l
		}
		start, top = next.end, top+next.Height
	}
}

func (l *Lines) measure(source Source) {
	bytes := source.Bytes[:min(len(source.Bytes), MaxLength)]
	l.cells = make([]cell, len(bytes))
	for at, run := 0, 0; at < len(bytes); at++ {
		for run+1 < len(l.runs) && l.runs[run+1].Start <= at {
			run++
		}
		c, f := &l.cells[at], l.runs[run].Font
		c.char, c.run = l.runs[run].Chars[bytes[at]], int32(run)
		if source.ShiftJIS && startsPair(bytes[at:]) {
			c.char, _ = utf8.DecodeRuneInString(charset.ShiftJIS.Decode(bytes[at : at+2]))
			at++
			l.cells[at] = cell{char: secondByte, run: int32(run)}
		}
		c.advance = int16(f.Advance(c.char))
		l.reach = max(l.reach, 3*f.Size, f.Height)
		l.Lacking = l.Lacking || source.ShiftJIS && !f.Has(c.char)
	}
}

func startsPair(bytes string) bool {
	return len(bytes) >= 2 && (bytes[0] >= 0x81 && bytes[0] <= 0x9F || bytes[0] >= 0xE0 && bytes[0] <= 0xFC) && bytes[1] >= 0x40
}

func (c cell) blank() bool { return c.char == ' ' || c.char == '\t' || c.char == '\r' }

func (l *Lines) returns(ln line) bool { return ln.end > ln.start && l.cells[ln.end-1].char == '\r' }

// lineEnd finds where the line from start ends. A line fits if it is narrower than the width.
func (l *Lines) lineEnd(start int, noWrap bool) int {
	x, lastBreak := 0, start
	for at := start; at < len(l.cells); at++ {
		c := l.cells[at]
		x += int(c.advance)
		switch {
		case c.char == '\r':
			return at + 1
		case c.blank(), c.char == secondByte, at == start:
			continue
		case l.breaksBefore(at):
			lastBreak = at
		}
		if x >= l.width && !noWrap {
			if lastBreak > start {
				return lastBreak
			}
			return at
		}
	}
	return len(l.cells)
}

// breaksBefore allows a break after a space, and round a Japanese character unless a closing mark would start the line.
func (l *Lines) breaksBefore(at int) bool {
	before := l.cells[at-1]
	switch char := l.cells[at].char; char {
	case '、', '。', '，', '．', '」', '』', '）', '！', '？', 'ー':
		return before.blank()
	default:
		return before.blank() || before.char == secondByte || font.FullWidth(char)
	}
}

// place gives a line its height and its left edge.
func (l *Lines) place(ln *line, align cast.Align) {
	first := l.runs[0]
	switch {
	case ln.start < len(l.cells):
		first = l.runs[l.cells[ln.start].run]
	case len(l.lines) > 0: // by the heights that movies store, the line after a last return is like the one before
		first.Metrics = l.lines[len(l.lines)-1].Metrics
	}
	ascent, descent := first.Ascent, first.Height-first.Ascent
	x, width := 0, 0
	for _, c := range l.cells[ln.start:ln.end] {
		run := &l.runs[c.run]
		ascent, descent = max(ascent, run.Ascent), max(descent, run.Height-run.Ascent)
		if x += int(c.advance); !c.blank() {
			width = x
		}
	}
	ln.Metrics = font.Metrics{Height: max(ascent+descent, 1), Ascent: ascent}
	l.reach = max(l.reach, first.Font.Size*3+max(-descent, 0))
	ln.left = 1
	switch spare := max(l.width-1-width, 0); align {
	case cast.AlignCenter:
		ln.left += spare / 2
	case cast.AlignRight:
		ln.left += spare
	}
}

// Height is that of all the lines. A return at the very end starts one more.
func (l *Lines) Height() int {
	last := l.lines[len(l.lines)-1]
	return last.top + last.Height
}

// Bytes is about the memory that the lines hold.
func (l *Lines) Bytes() int { return 12*len(l.cells) + 48*len(l.lines) + 48*len(l.runs) }
