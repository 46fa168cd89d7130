// Package vocab lists the words of Director 4's Lingo, and the numbers that bytecode gives to properties.
package vocab

import (
	"embed"
	"slices"
	"strconv"
	"strings"
)

// Kind is a word's part of speech.
type Kind uint8

// The kinds of word.
const (
	Operator Kind = iota
	Keyword
	Constant
	Command
	Function
	Property
	Event
)

const kindNames = "operator keyword constant command function property event"

// String is the kind's name in lower case.
func (k Kind) String() string { return nth(kindNames, int(k)) }

// Owner is what a property or method belongs to.
type Owner uint8

// The owners. Movie also stands for the system: its properties are written without "of".
const (
	None Owner = iota
	Movie
	Sprite
	Cast
	Field
	Menu
	MenuItem
	Sound
	Window
	Point
	Rect
	Object
)

const ownerNames = "none movie sprite cast field menu menuItem sound window point rect object"

// String is the owner as Lingo spells it.
func (o Owner) String() string { return nth(ownerNames, int(o)) }

func nth(names string, n int) string {
	left := n
	for name := range strings.FieldsSeq(names) {
		if left == 0 {
			return name
		}
		left--
	}
	return strconv.Itoa(n)
}

// Word is one meaning of a name. A name may have several, with different kinds or owners.
type Word struct {
	Name  string
	Kind  Kind
	Owner Owner
	Args  string // for people to read; optional ones are in brackets
	// MinArgs and MaxArgs bound the arguments of a call; MaxArgs is -1 if any number will do.
	// For a property they count the operands that pick its owner.
	MinArgs, MaxArgs int
	Settable         bool
	Meaning          string
}

// Each file holds sections headed "== kind [owner]". A property's row is
// "name | get or set | meaning"; any other is "name | count | arguments | meaning",
// where a count is like 2, 0-2 or 1+.
//
//go:embed words/*.txt
var tables embed.FS

// Words gives the whole vocabulary, by topic, in a fresh slice.
func Words() []Word {
	const total = 464
	words := make([]Word, 0, total)
	files, _ := tables.ReadDir("words") // embedded, so it cannot fail
	for _, file := range files {
		text, _ := tables.ReadFile("words/" + file.Name())
		var section Word
		for line := range strings.Lines(string(text)) {
			line = strings.TrimSpace(line)
			if heading, ok := strings.CutPrefix(line, "== "); ok {
				section = parseHeading(heading)
			} else if line != "" {
				words = append(words, parseRow(section, line))
			}
		}
	}
	return words
}

func parseHeading(heading string) Word {
	kind, owner, _ := strings.Cut(heading, " ")
	w := Word{
		Kind:  Kind(slices.Index(strings.Fields(kindNames), kind)),
		Owner: Owner(max(slices.Index(strings.Fields(ownerNames), owner), 0)),
	}
	if w.Kind != Property || w.Owner == Movie {
		return w
	}
	w.Args, w.MinArgs, w.MaxArgs = owner, 1, 1
	switch w.Owner {
	case Sprite, Sound:
		w.Args = "channel"
	case Cast, Field:
		w.Args = "number or name"
	case MenuItem:
		w.Args, w.MinArgs, w.MaxArgs = "item, menu", 2, 2
	}
	return w
}

func parseRow(w Word, row string) Word {
	next := func() (cell string) {
		cell, row, _ = strings.Cut(row, "|")
		return strings.TrimSpace(cell)
	}
	w.Name = next()
	if w.Kind == Property {
		w.Settable = next() == "set"
	} else {
		w.MinArgs, w.MaxArgs = parseCount(next())
		w.Args = next()
	}
	w.Meaning = next()
	return w
}

func parseCount(count string) (least, most int) {
	if count == "" {
		return 0, 0
	}
	least = int(count[0] - '0')
	if strings.HasSuffix(count, "+") {
		return least, -1
	}
	return least, int(count[len(count)-1] - '0')
}
