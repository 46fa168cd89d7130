package authoring

import (
	"errors"
	"fmt"
	"strings"
	"unicode"
)

// word is "text" or "key=text". Between quotes, a quote is written twice.
type word struct {
	key, text string
	quoted    bool
}

func (w word) is(text string) bool {
	return w.key == "" && !w.quoted && strings.EqualFold(w.text, text)
}

// line is the words of one line of a file, of which there is at least one.
type line struct {
	number int
	words  []word
}

// split cuts a line into words. Blanks beside "=" and after "," do not part them.
func split(text string) ([]word, error) {
	var words []word
	for text = skipBlanks(text); text != ""; text = skipBlanks(text) {
		w, rest, err := cutValue(text)
		if after, ok := strings.CutPrefix(skipBlanks(rest), "="); ok && err == nil {
			key := strings.ToLower(w.text)
			if w, rest, err = cutValue(skipBlanks(after)); err == nil && (key == "" || w == word{}) {
				err = errors.New(`"=" needs a name before it and a value after it`)
			}
			w.key = key
		}
		if err != nil {
			return nil, err
		}
		words, text = append(words, w), rest
	}
	return words, nil
}

func skipBlanks(text string) string { return strings.TrimLeftFunc(text, unicode.IsSpace) }

func cutValue(text string) (w word, rest string, err error) {
	if strings.HasPrefix(text, "“") {
		return w, "", errors.New(`write straight quotes ("), not curly ones`)
	}
	var value strings.Builder
	if w.quoted = strings.HasPrefix(text, `"`); w.quoted {
		for more := true; more; {
			part, after, closed := strings.Cut(text[1:], `"`)
			if !closed {
				return w, "", errors.New("a quote is not closed")
			}
			value.WriteString(part)
			if text, more = after, strings.HasPrefix(after, `"`); more {
				value.WriteByte('"')
			}
		}
	}
	for more := !w.quoted; more; {
		end := strings.IndexFunc(text+" ", func(r rune) bool { return unicode.IsSpace(r) || r == '=' })
		value.WriteString(text[:end])
		if more, text = strings.HasSuffix(text[:end], ","), text[end:]; more {
			text = skipBlanks(text)
		}
	}
	w.text = value.String()
	return w, text, nil
}

func quote(text string) string { return `"` + strings.ReplaceAll(text, `"`, `""`) + `"` }

// quoteIfNeeded leaves a plain file name bare.
func quoteIfNeeded(text string) string {
	if text == "" || strings.ContainsFunc(text, func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune(`"“#=,`, r) }) {
		return quote(text)
	}
	return text
}

// formatVersion is the number on the first line of every sheet.
const formatVersion = 1

// sheet is a text file in the making.
type sheet struct{ strings.Builder }

func newSheet(kind string) *sheet {
	s := &sheet{}
	s.add("projectionist", kind, fmt.Sprint(formatVersion))
	return s
}

// add writes a line of those parts that are not empty.
func (s *sheet) add(parts ...string) { s.WriteString(join(parts...) + "\n") }

func (s *sheet) bytes() []byte { return []byte(s.String()) }

func join(parts ...string) string {
	var kept []string
	for _, part := range parts {
		if part != "" {
			kept = append(kept, part)
		}
	}
	return strings.Join(kept, " ")
}

// shorten keeps a mistaken word from flooding a message.
func shorten(text string) string { return fmt.Sprintf("%.60q", text) }
