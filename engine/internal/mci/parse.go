package mci

import (
	"slices"
	"strconv"
	"strings"
)

// maxCommand is well above the 128 characters that Windows took.
const maxCommand = 1024

// command is a command string, taken apart.
type command struct {
	verb   string
	device string   // an alias, a file or a device's type, as it was written
	words  []string // in lower case
}

// parse splits at spaces outside double quotes.
func parse(text string) command {
	var words []string
	for text = strings.TrimSpace(text); text != ""; text = strings.TrimSpace(text) {
		var word string
		if rest, quoted := strings.CutPrefix(text, `"`); quoted {
			word, text, _ = strings.Cut(rest, `"`)
		} else if end := strings.IndexAny(text, " \t\r\n"); end >= 0 {
			word, text = text[:end], text[end:]
		} else {
			word, text = text, ""
		}
		if len(words) != 1 {
			word = lower(word)
		}
		words = append(words, word)
	}
	for len(words) < 2 {
		words = append(words, "")
	}
	return command{words[0], words[1], words[2:]}
}

// lower leaves alone the bytes that are not ASCII, since the text is not UTF-8.
func lower(text string) string {
	b := []byte(text)
	for i, c := range b {
		if c >= 'A' && c <= 'Z' {
			b[i] |= 0x20
		}
	}
	return string(b)
}

func (c command) has(word string) bool { return slices.Contains(c.words, word) }

// after gives the words that follow one.
func (c command) after(word string) []string {
	if i := slices.Index(c.words, word); i >= 0 {
		return c.words[i+1:]
	}
	return nil
}

// value gives the word that follows one, or an empty one.
func (c command) value(word string) string {
	if rest := c.after(word); len(rest) > 0 {
		return rest[0]
	}
	return ""
}

// phrase is the words without those that any command may have.
func (c command) phrase() string {
	return strings.Join(slices.DeleteFunc(slices.Clone(c.words), func(word string) bool { return word == "wait" || word == "notify" }), " ")
}

// numbers reads up to four, and makes the rest zero.
func numbers(words []string) (n [4]int, ok bool) {
	for i, word := range words[:min(len(words), len(n))] {
		v, err := strconv.ParseInt(word, 10, 32)
		if err != nil {
			return n, false
		}
		n[i] = int(v)
	}
	return n, len(words) > 0
}
