package syntax

import (
	"strings"

	"github.com/projectionist/projectionist/lingo/bytecode"
)

type tokenKind uint8

const (
	endOfText tokenKind = iota
	endOfLine
	name
	number
	quoted
	unclosed // a string that its line ends in
	mark     // punctuation, or a byte that means nothing
)

type token struct {
	kind       tokenKind
	text       string // as written; a string's is without its quotes
	key        string // for a name or a mark, the text in lower case
	line       int
	start, end int
}

// The continuation mark, "¬", in Mac Roman and in Windows-1252. UTF-8 has one after the other.
const (
	macContinuation     = 0xC2
	windowsContinuation = 0xAC
)

type scanner struct {
	source string
	at     int
	line   int
}

// scan never fails: "when" and "mci" take the rest of a line whatever is in it.
func scan(source string) []token {
	s := scanner{source: source, line: 1}
	tokens := make([]token, 0, len(source)/4+2)
	for {
		s.skipBlanks()
		t := token{line: s.line, start: s.at}
		t.kind, t.text = s.next()
		t.end = s.at
		if t.kind == name || t.kind == mark {
			t.key = bytecode.Fold(t.text)
		}
		tokens = append(tokens, t)
		if t.kind == endOfText {
			return tokens
		}
	}
}

func (s *scanner) byteAt(at int) byte {
	if at < 0 || at >= len(s.source) {
		return 0
	}
	return s.source[at]
}

// lineBreak is the length of the line end at an offset, or 0.
func (s *scanner) lineBreak(at int) int {
	switch c := s.byteAt(at); {
	case c == '\r' && s.byteAt(at+1) == '\n':
		return 2
	case c == '\r' || c == '\n':
		return 1
	}
	return 0
}

func (s *scanner) inLine() bool { return s.at < len(s.source) && s.lineBreak(s.at) == 0 }

// continuation gives the offset of the next line if a mark here joins it to this one, or 0.
func (s *scanner) continuation() int {
	at := s.at + 1
	switch c := s.byteAt(s.at); {
	case c == macContinuation && s.byteAt(at) == windowsContinuation:
		at++
	case c != macContinuation && c != windowsContinuation:
		return 0
	}
	for s.byteAt(at) == ' ' || s.byteAt(at) == '\t' {
		at++
	}
	if at < len(s.source) && s.lineBreak(at) == 0 {
		return 0
	}
	return at + s.lineBreak(at)
}

func (s *scanner) skipContinuation() bool {
	next := s.continuation()
	if next > 0 {
		s.at = next
		s.line++
	}
	return next > 0
}

func (s *scanner) skipBlanks() {
	for s.inLine() {
		switch {
		case s.source[s.at] <= ' ':
			s.at++
		case strings.HasPrefix(s.source[s.at:], "--"):
			s.skipComment()
		case !s.skipContinuation():
			return
		}
	}
}

func (s *scanner) skipComment() {
	for s.inLine() {
		// After a high byte, the mark's code is more likely the second half of a Shift JIS character.
		if s.byteAt(s.at-1) >= 0x80 || !s.skipContinuation() {
			s.at++
		}
	}
}

func (s *scanner) next() (tokenKind, string) {
	start, c := s.at, s.byteAt(s.at)
	switch {
	case s.at == len(s.source):
		return endOfText, ""
	case !s.inLine():
		s.at += s.lineBreak(s.at)
		s.line++
		return endOfLine, ""
	case c == '"':
		return s.quoted()
	case isDigit(c) || c == '.' && isDigit(s.byteAt(s.at+1)):
		s.number()
		return number, s.source[start:s.at]
	case isLetter(c):
		for ; (isLetter(c) || isDigit(c) || c == '.') && s.continuation() == 0; c = s.byteAt(s.at) {
			s.at++
		}
		word := s.source[start:s.at]
		if strings.EqualFold(word, "endif") || strings.EqualFold(word, "endrepeat") {
			s.at = start + len("end")
		}
		return name, s.source[start:s.at]
	}
	switch s.source[start:min(start+2, len(s.source))] {
	case "<=", ">=", "<>", "&&":
		s.at++
	}
	s.at = min(s.at+1, len(s.source))
	return mark, s.source[start:s.at]
}

func (s *scanner) quoted() (tokenKind, string) {
	var text []byte
	for s.at++; s.inLine(); {
		if s.skipContinuation() {
			continue
		}
		c := s.source[s.at]
		s.at++
		if c == '"' {
			return quoted, string(text)
		}
		text = append(text, c)
	}
	return unclosed, string(text)
}

func (s *scanner) number() {
	s.digits()
	if s.byteAt(s.at) == '.' {
		s.at++
		s.digits()
	}
	if c := s.byteAt(s.at); c != 'e' && c != 'E' {
		return
	}
	exponent := s.at + 1
	if c := s.byteAt(exponent); c == '+' || c == '-' {
		exponent++
	}
	if isDigit(s.byteAt(exponent)) {
		s.at = exponent
		s.digits()
	}
}

func (s *scanner) digits() {
	for isDigit(s.byteAt(s.at)) {
		s.at++
	}
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

func isLetter(c byte) bool {
	return 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' || c == '_' || c >= 0x80
}
