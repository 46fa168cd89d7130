package compile

import (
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
)

// property gets a property, or sets it if there is a value.
func (g *generator) property(the syntax.The, value syntax.Expr) {
	byNumber, byName, ofObject := bytecode.GetNumbered, bytecode.GetThe, bytecode.GetTheOf
	if value != nil {
		byNumber, byName, ofObject = bytecode.SetNumbered, bytecode.SetThe, bytecode.SetTheOf
	} else if the.Of == nil && isFunction(the.Name) {
		g.code.Emit(bytecode.PackValue, 0)
		g.named(bytecode.TheFunction, the.Name)
		return
	}
	bank, id, isNumbered := g.owner(the)
	if value != nil {
		g.expr(value)
	}
	switch {
	case isNumbered:
		g.numbered(byNumber, bank, id)
	case the.Of == nil:
		g.named(byName, the.Name)
	default:
		g.named(ofObject, the.Name)
	}
}

func (g *generator) numbered(op bytecode.Op, bank, id int) {
	g.integer(id)
	g.code.Emit(op, bank)
}

// owner pushes what a property belongs to, and gives the property's number if it has one.
func (g *generator) owner(the syntax.The) (bank, id int, isNumbered bool) {
	switch of := the.Of.(type) {
	case nil:
		return vocab.Number(vocab.Movie, the.Name)
	case syntax.Ref:
		return g.refOwner(the.Name, of)
	case syntax.Chunk:
		r, whole := gather(of, true)
		field, isMember := member(whole)
		if _, id, isNumbered = vocab.Number(vocab.Field, the.Name); isMember && isNumbered {
			g.ranges(r)
			g.expr(field.ID)
			if field.Kind == syntax.Cast {
				return bankCastChunk, id, true
			}
			return bankFieldChunk, id, true
		}
	}
	g.expr(the.Of)
	return 0, 0, false
}

func (g *generator) refOwner(property string, of syntax.Ref) (bank, id int, isNumbered bool) {
	if of.Kind == syntax.Sprite && bytecode.Fold(property) == "visibility" { // Director 3's word
		property = "visible"
	}
	owner := ownerOf(of.Kind)
	bank, id, isNumbered = vocab.Number(owner, property)
	switch {
	case isNumbered:
		g.expr(of.ID)
		if of.Menu != nil {
			g.expr(of.Menu)
		}
	case owner == vocab.Field || owner == vocab.Cast:
		g.ref(syntax.Ref{Kind: syntax.Cast, ID: of.ID})
	case owner == vocab.None:
		g.ref(of)
	default:
		g.fail("expected a property of a " + owner.String() + `, found "` + property + `"`)
	}
	return bank, id, isNumbered
}

// ownerOf gives None for the kinds that are values, whose properties go by name.
func ownerOf(kind syntax.RefKind) vocab.Owner {
	switch kind {
	case syntax.Sprite:
		return vocab.Sprite
	case syntax.Cast:
		return vocab.Cast
	case syntax.Field:
		return vocab.Field
	case syntax.Sound:
		return vocab.Sound
	case syntax.Menu:
		return vocab.Menu
	case syntax.MenuItem:
		return vocab.MenuItem
	}
	return vocab.None
}

// isFunction lists what Director 4 compiles as a function without arguments: the
// read-only words that it took over from Director 3.
func isFunction(property string) bool {
	switch bytecode.Fold(property) {
	case "clickloc", "clickon", "colorqd", "commanddown", "controldown", "date", "doubleclick", "frame",
		"freeblock", "freebytes", "key", "keycode", "labellist", "lastclick", "lastevent", "lastkey",
		"lastroll", "machinetype", "maxinteger", "memorysize", "mousecast", "mousechar", "mousedown",
		"mouseh", "mouseitem", "mouseline", "mouseup", "mousev", "mouseword", "movie", "moviefilefreesize",
		"moviefilesize", "multisound", "optiondown", "pathname", "pausestate", "quicktimepresent", "result",
		"selection", "shiftdown", "stagebottom", "stageleft", "stageright", "stagetop", "stilldown",
		"ticks", "time":
		return true
	}
	return false
}
