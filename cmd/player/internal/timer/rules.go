// Package timer times a run in emulated time, and splits it by rules.
package timer

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/projectionist/projectionist/internal/charset"
	"github.com/projectionist/projectionist/internal/typed"
	"github.com/projectionist/projectionist/lingo/compile"
)

// MaxBytes is the size of the largest splits or .lss file that is read.
const MaxBytes = 32 << 20

const maxRules = 1000

// trigger is what a rule waits for.
type trigger uint8

const (
	atOnce trigger = iota
	anyMovie
	onMovie
	onLabel
	onFrame
	when
)

// rule starts the timer or ends a segment.
type rule struct {
	segment string
	trigger trigger
	text    string // a movie, a label or an expression
	frame   int
	line    int
}

// Rules say when a timer starts and splits. With the zero value it starts at once,
// and splits at each change of movie.
type Rules struct {
	start  rule
	splits []rule // the last one ends the run
}

// Segments gives the names of the segments, or nothing if the title's movies decide them.
func (r Rules) Segments() []string {
	var names []string
	for _, split := range r.splits {
		names = append(names, split.segment)
	}
	return names
}

// Named gives rules that have no segments these ones, each of which ends at a change of movie.
func (r Rules) Named(segments []string) Rules {
	if len(r.splits) == 0 {
		for _, name := range segments {
			r.splits = append(r.splits, rule{segment: name, trigger: anyMovie})
		}
	}
	return r
}

// ParseRules reads a splits file. An error begins with the number of the line that is wrong.
func ParseRules(data []byte) (Rules, error) {
	var p ruleParser
	for line := range strings.SplitSeq(typed.Text(data), "\n") {
		p.number++
		if !utf8.ValidString(line) {
			line = charset.Windows1252.Decode(line)
		}
		// Web pages turn spaces into no-break ones, which Lingo would take for letters.
		if line = strings.TrimSpace(strings.ReplaceAll(line, "\u00A0", " ")); line == "" || line[0] == '#' {
			continue
		}
		if err := p.line(line); err != nil {
			return Rules{}, fmt.Errorf("line %d: %w", p.number, err)
		}
	}
	return p.Rules, nil
}

type ruleParser struct {
	Rules
	number int
	ended  bool
}

func (p *ruleParser) line(line string) (err error) {
	word, rest := firstWord(line)
	r := rule{line: p.number}
	switch {
	case word == "version" && uncommented(rest, false) == "1":
		return nil
	case word == "version":
		return fmt.Errorf("this player reads version 1 of the format, not %.20q", rest)
	case word == "start" && p.start.line != 0:
		return fmt.Errorf("the timer already starts in line %d", p.start.line)
	case word == "start":
		p.start = r
		return p.start.parseTrigger(rest)
	case word != "split" && word != "end":
		return fmt.Errorf("a rule begins with start, split or end, not %.40q", word)
	case p.ended:
		return errors.New("no split may follow the end")
	case len(p.splits) == maxRules:
		return fmt.Errorf("there are more than %d splits", maxRules)
	}
	var named bool
	if r.segment, rest, named = cutQuoted(rest); !named {
		return fmt.Errorf(`expected a name in quotes, as in: %s "Barn" movie BARN.DIR`, word)
	}
	r.segment = charset.Printable(r.segment)
	err = r.parseTrigger(rest)
	p.splits, p.ended = append(p.splits, r), word == "end"
	return err
}

func (r *rule) parseTrigger(text string) (err error) {
	word, rest := firstWord(text)
	r.trigger = map[string]trigger{"movie": onMovie, "label": onLabel, "frame": onFrame, "when": when}[word]
	r.text = uncommented(rest, r.trigger == when)
	if inner, after, ok := cutQuoted(r.text); ok && after == "" && r.trigger != when {
		r.text = inner
	}
	switch {
	case r.trigger == atOnce:
		return fmt.Errorf("expected movie, label, frame or when, not %.40q", word)
	case r.text == "":
		return fmt.Errorf("something must follow %q", word)
	case r.trigger == onFrame:
		if r.frame, err = strconv.Atoi(r.text); err != nil || r.frame < 1 {
			return fmt.Errorf("%.40q is not the number of a frame", r.text)
		}
	case r.trigger == when:
		_, err = compile.Statements("put ("+r.text+")", compile.Scope{UndeclaredGlobal: true}, compile.Options{Outdated: true})
		if err != nil {
			return fmt.Errorf("%.60q is not a Lingo expression", r.text)
		}
	}
	return nil
}

func firstWord(text string) (word, rest string) {
	end := strings.IndexFunc(text+" ", func(r rune) bool { return unicode.IsSpace(r) || r == '"' })
	return strings.ToLower(text[:end]), strings.TrimSpace(text[end:])
}

// cutQuoted takes the curly quotes of word processors too.
func cutQuoted(text string) (inner, rest string, ok bool) {
	for _, quotes := range [][2]string{{`"`, `"`}, {"“", "”"}} {
		if after, opens := strings.CutPrefix(text, quotes[0]); opens {
			inner, rest, ok = strings.Cut(after, quotes[1])
			return inner, strings.TrimSpace(rest), ok
		}
	}
	return "", text, false
}

// uncommented drops a comment. In Lingo, "#" before a letter is a symbol.
func uncommented(text string, isLingo bool) string {
	quoted := false
	for i, r := range text {
		quoted = quoted != (r == '"')
		if r != '#' || quoted {
			continue
		}
		if next, _ := utf8.DecodeRuneInString(text[i+1:]); !isLingo || !unicode.IsLetter(next) && next != '_' {
			return strings.TrimSpace(text[:i])
		}
	}
	return text
}
