package code

import (
	"fmt"

	"github.com/projectionist/projectionist/lingo/bytecode"
	"github.com/projectionist/projectionist/lingo/vocab"
)

// The banks of numbered properties that need more than a look-up.
const (
	bankGeneral    = 0x00
	bankCount      = 0x01
	bankMenuItem   = 0x03
	bankMovie      = 0x07
	bankTotals     = 0x08
	bankCastChunk  = 0x0A
	bankFieldChunk = 0x0C

	firstLastChunk = 0x0C // in bankGeneral: the last char, word, item, line
)

func (t *translator) property() {
	switch t.at.Op {
	case bytecode.GetNumbered, bytecode.SetNumbered:
		t.numbered(t.at.Operand, t.popInteger(), t.at.Op == bytecode.SetNumbered)
	case bytecode.TheFunction:
		t.popPack()
		t.the(vocab.Movie, t.name(), 0, false)
	case bytecode.GetTheOf:
		t.emit(Instr{Op: GetTheOf, A: t.popRun(1), C: t.name()})
		t.push(entry{})
	case bytecode.SetTheOf:
		t.emit(Instr{Op: SetTheOf, A: t.popRun(2), C: t.name()})
	default:
		t.the(vocab.Movie, t.name(), 0, t.at.Op == bytecode.SetThe)
	}
}

func (t *translator) the(owner vocab.Owner, name int32, targets int, set bool) {
	in := Instr{Op: GetThe, Owner: owner, B: int32(targets), C: name}
	if set {
		in.Op, in.A = SetThe, t.popRun(targets+1)
	} else {
		in.A = t.popRun(targets)
		t.push(entry{})
	}
	t.emit(in)
}

func (t *translator) numbered(bank, id int, set bool) {
	switch {
	case !set && bank == bankGeneral && id >= firstLastChunk && id < firstLastChunk+4:
		t.emit(Instr{Op: LastChunk, Mode: uint8(id - firstLastChunk), A: t.popRun(1)})
		t.push(entry{})
		return
	case !set && bank == bankCount && id >= 1 && id <= 4:
		t.emit(Instr{Op: CountChunks, Mode: uint8(id - 1), A: t.popRun(1)})
		t.push(entry{})
		return
	}
	owner, name, ok := vocab.Numbered(bank, id)
	if !ok {
		t.fail(fmt.Sprintf("bank %d has no property %d", bank, id))
		return
	}
	targets := 1
	switch bank {
	case bankGeneral, bankMovie, bankTotals:
		targets = 0
	case bankMenuItem:
		targets = 2
	case bankCastChunk, bankFieldChunk:
		targets = chunkValues + 1
	}
	t.the(owner, t.intern(name), targets, set)
}
