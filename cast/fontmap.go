package cast

import (
	"strconv"
	"strings"
)

// FontMap says what becomes of fonts and characters on the other platform:
// the author's FONTMAP.TXT, which a movie carries as its FXmp chunk.
type FontMap struct {
	Source           string
	ToWindows, ToMac Mapping
}

// Mapping is one direction of a FontMap.
type Mapping struct {
	Fonts []FontRule
	Chars map[byte]byte // characters that are not listed stay
}

// FontRule replaces one font.
type FontRule struct {
	From, To  string
	Sizes     map[int]int // sizes that are not listed stay
	KeepChars bool        // "Map None"
}

// Rule finds the rule for a font's name, in any case.
func (m Mapping) Rule(name string) (FontRule, bool) {
	for _, rule := range m.Fonts {
		if strings.EqualFold(rule.From, name) {
			return rule, true
		}
	}
	return FontRule{}, false
}

// ParseFontMap reads the text of a font map. It passes over lines that it cannot understand.
func ParseFontMap(source string) FontMap {
	fontMap := FontMap{Source: source}
	for line := range strings.FieldsFuncSeq(source, func(r rune) bool { return r == '\r' || r == '\n' }) {
		line, _, _ = strings.Cut(line, ";")
		from, to, _ := strings.Cut(line, "=>")
		platform, from, _ := strings.Cut(from, ":")
		_, to, complete := strings.Cut(to, ":")
		switch platform = strings.TrimSpace(platform); {
		case !complete:
		case strings.EqualFold(platform, "Mac"):
			fontMap.ToWindows.add(from, to)
		case strings.EqualFold(platform, "Win"):
			fontMap.ToMac.add(from, to)
		}
	}
	return fontMap
}

func (m *Mapping) add(from, to string) {
	if from, _ = cutFontName(from); from == "" {
		if m.Chars == nil {
			m.Chars = map[byte]byte{}
		}
		eachPair(to, func(a, b int) {
			if a <= 0xFF && b <= 0xFF {
				m.Chars[byte(a)] = byte(b)
			}
		})
		return
	}
	to, rest := cutFontName(to)
	rule := FontRule{From: from, To: to, Sizes: map[int]int{}, KeepChars: strings.Contains(strings.ToLower(rest), "none")}
	eachPair(rest, func(a, b int) { rule.Sizes[a] = b })
	m.Fonts = append(m.Fonts, rule)
}

func cutFontName(text string) (name, rest string) {
	text = strings.Trim(text, " \t")
	if quoted, ok := strings.CutPrefix(text, `"`); ok {
		name, rest, _ = strings.Cut(quoted, `"`)
		return name, rest
	}
	name, rest, _ = strings.Cut(strings.ReplaceAll(text, "\t", " "), " ")
	return name, rest
}

func eachPair(text string, visit func(from, to int)) {
	words := strings.Fields(strings.ReplaceAll(text, "=>", " => "))
	for i := 1; i+1 < len(words); i++ {
		from, fromErr := strconv.ParseUint(words[i-1], 10, 15)
		to, toErr := strconv.ParseUint(words[i+1], 10, 15)
		if words[i] == "=>" && fromErr == nil && toErr == nil {
			visit(int(from), int(to))
		}
	}
}
