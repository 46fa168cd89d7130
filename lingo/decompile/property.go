package decompile

import (
	"strings"
	"sync"

	"github.com/projectionist/projectionist/lingo/bytecode"
	"github.com/projectionist/projectionist/lingo/internal/syntax"
	"github.com/projectionist/projectionist/lingo/vocab"
)

// The banks and ids that are not rows of the vocabulary.
const (
	bankGeneral    = 0x00
	bankCount      = 0x01
	bankCastChunk  = 0x0A
	bankFieldChunk = 0x0C

	idLastChar = 0x0C // in bankGeneral; word, item and line follow

	lastChunk = -30000 // the index that stands for "the last"
)

//nolint:gochecknoglobals // read-only table
var movieProperties = sync.OnceValue(func() nameSet {
	names := nameSet{}
	for _, w := range vocab.Words() {
		if w.Kind == vocab.Property && w.Owner == vocab.Movie {
			names[bytecode.Fold(w.Name)] = true
		}
	}
	return names
})

func unitWord(u syntax.Unit) string { return [...]string{"char", "word", "item", "line"}[u] }

func the(name string) expr {
	return expr{text: "the " + name, endsInThe: !movieProperties().has(name) && !strings.Contains(name, " ")}
}

func owned(name string, owner expr) expr {
	e := prefix("the "+name+" of ", owner)
	e.hasMovieThe = e.hasMovieThe || movieProperties().has(name)
	return e
}

// theOf is a property that goes by name, so its owner must not look like one whose properties go by number.
func theOf(name string, owner expr) expr {
	_, _, numbered := vocab.Number(vocab.Cast, name)
	if owner.form == fieldRef || owner.form == collision || numbered && (owner.form == castRef || owner.ofMember) {
		owner = bracket(owner)
	}
	return owned(name, owner)
}

// numbered takes a property's owner from the stack.
func (l *lifter) numbered(bank, id int) expr {
	if u, ok := unitAt(id - 1); ok && bank == bankCount {
		return prefix("the number of "+unitWord(u)+"s in ", l.pop())
	}
	if u, ok := unitAt(id - idLastChar); ok && bank == bankGeneral {
		return prefix("the last "+unitWord(u)+" of ", l.pop())
	}
	owner, name, ok := vocab.Numbered(bank, id)
	switch {
	case !ok:
		l.failf("property %d of bank %d is not known", id, bank)
		return expr{}
	case owner == vocab.Movie:
		return the(name)
	case owner == vocab.MenuItem:
		menu := ref("menu", l.pop())
		return owned(name, prefix("menuItem "+index(within(l.pop(), 0), true)+" of ", menu))
	case bank == bankCastChunk || bank == bankFieldChunk:
		return owned(name, l.chunk(ref(owner.String(), l.pop()), partOfContainer))
	}
	return owned(name, ref(owner.String(), l.pop()))
}

func (l *lifter) setProperty(in bytecode.Instruction) string {
	var target, value expr
	switch in.Op {
	case bytecode.SetNumbered:
		id := l.popNumber()
		value = l.pop()
		target = l.numbered(in.Operand, id)
	case bytecode.SetTheOf:
		value = l.pop()
		target = theOf(l.name(in), l.pop())
	default:
		value, target = l.pop(), the(l.name(in))
	}
	event, isPrimary := strings.CutSuffix(strings.TrimPrefix(target.text, "the "), "Script")
	if text, ok := strings.CutSuffix(value.chars, "\r"); ok && isPrimary && in.Op == bytecode.SetNumbered && strings.IndexAny(text, " \t") == 0 {
		return "when " + event + " then" + text
	}
	return "set " + target.text + " to " + value.text
}

// chunkUse is what a chunk is taken of.
type chunkUse uint8

const (
	partOfValue chunkUse = iota
	partOfContainer
	partOrWhole
)

func index(e expr, beforeOf bool) string {
	if e.hasMovieThe || e.endsInThe && beforeOf {
		e = bracket(e)
	}
	return e.text
}

// chunk takes the first and last index of each unit from the stack.
func (l *lifter) chunk(of expr, use chunkUse) expr {
	const count = 2 * (int(syntax.Line) + 1)
	indexes := l.popMany(count)
	if l.err != nil {
		return expr{}
	}
	isZero := func(e expr) bool { return e.form == integer && e.number == 0 }
	var words string
	var used []syntax.Unit
	for u := syntax.Char; u <= syntax.Line; u++ {
		switch first, last := indexes[2*u], indexes[2*u+1]; {
		case isZero(first) && isZero(last):
			continue
		case !isZero(last):
			words += unitWord(u) + " " + index(first, false) + " to " + index(last, true) + " of "
		case first.form == integer && first.number == lastChunk && use != partOfValue:
			words += "the last " + unitWord(u) + " of "
		default:
			words += unitWord(u) + " " + index(first, true) + " of "
		}
		used = append(used, u)
	}
	if used == nil && use == partOrWhole {
		return of
	} else if used == nil {
		words, used = "char 0 of ", []syntax.Unit{syntax.Char}
	}
	ofMember := of.form == fieldRef || of.form == castRef || of.ofMember
	if of.form == chunk && of.smallest > used[len(used)-1] { // or the two would be taken in one step
		of = bracket(of)
	}
	e := prefix(words, of)
	e.form, e.smallest, e.ofMember = chunk, used[0], ofMember
	return e
}
