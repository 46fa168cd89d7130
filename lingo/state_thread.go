package lingo

import (
	"cmp"
	"sort"

	"github.com/projectionist/projectionist/internal/wire"
	"github.com/projectionist/projectionist/lingo/bytecode"
	"github.com/projectionist/projectionist/lingo/internal/code"
)

// Thread codes a thread. A frame's place is an offset in its bytecode, and its slots are its variables
// and Director's stack, so a state does not depend on how handlers are pre-decoded.
// It gives, for each handler that the host began, the tells that are open in it.
func (a *Archive) Thread(t *Thread) (tells []int) {
	c := a.c
	count := c.Len(len(t.frames))
	for i := 0; i < count && !c.Failed(); i++ {
		var f frame
		var slots []Value
		if !c.Loading() {
			f, slots = t.frames[i], t.ownSlots(i)
		}
		if a.frame(&f, &slots); c.Loading() && !c.Failed() {
			a.push(t, f, slots)
		}
		if f.isEntry {
			tells = append(tells, 0)
		}
		if c.Require(len(tells) > 0, "a handler has no caller") {
			tells[len(tells)-1] += int(f.tells)
		}
	}
	return tells
}

// ownSlots gives a frame's slots, up to where those of the handler that it called begin.
func (t *Thread) ownSlots(i int) []Value {
	f := &t.frames[i]
	end := int(f.base) + f.handler.slots
	if f.pc == notEntered {
		end = int(f.base + f.argc)
	}
	if i+1 < len(t.frames) {
		end = min(end, int(t.frames[i+1].base))
	}
	return t.slots[f.base:end]
}

func (a *Archive) frame(f *frame, slots *[]Value) {
	c := a.c
	a.Handler(&f.handler)
	a.object(&f.receiver)
	wire.Optional(c, &f.extra, a.Values)
	a.Values(slots)
	wire.Range(c, &f.argc, 0, maxSlots)
	wire.Range(c, &f.ending, givesResult, givesBackLocals)
	wire.Range(c, &f.tells, 0, maxTells)
	c.Bool(&f.isEntry)
	if !c.Require(f.handler != nil, "a handler is missing") {
		return
	}
	if !c.Flag(f.pc != notEntered) {
		f.pc = notEntered
		return
	}
	h := f.handler
	if h.instrs == nil {
		if c.Fail(a.m.prepare(h)); c.Failed() {
			return
		}
	}
	instructions, _ := bytecode.Decode(h.code.Code) // prepare has verified it
	offset := len(h.code.Code)
	if int(f.count) < len(instructions) {
		offset = instructions[f.count].Offset
	}
	wire.Int(c, &offset)
	// The first argument of a call may itself have been a call, of a handler by its bare name.
	inFirstArgument := c.Flag(f.pc > 0 && h.instrs[f.pc-1].Op == code.BareName)
	if !c.Loading() {
		return
	}
	f.count = int32(sort.Search(len(instructions), func(i int) bool { return instructions[i].Offset >= offset }))
	f.pc = int32(sort.Search(len(h.origins), func(i int) bool { return h.origins[i].Count > f.count }))
	if inFirstArgument && f.pc > 0 {
		f.pc--
	}
}

// push puts a loaded frame on a thread, if it is one that could have been there.
func (a *Archive) push(t *Thread, f frame, slots []Value) {
	h := f.handler
	var ok bool
	if f.pc == notEntered {
		ok = len(slots) == int(f.argc)
	} else {
		extra := len(*cmp.Or(f.extra, new([]Value)))
		ok = f.receiver != nil && len(slots) <= h.slots && (f.ending == givesBackLocals || int(f.argc) <= h.args+extra)
	}
	if f.isEntry || len(t.frames) == 0 {
		ok = ok && f.isEntry && f.ending == givesResult
	} else {
		caller := t.top()
		ok = ok && caller.awaitsResult() && (f.ending != givesBackLocals || int(f.argc) == caller.handler.variables)
	}
	if !a.c.Require(ok && len(t.frames) <= maxCalls, "a handler is in no state that it can be in") {
		return
	}
	f.base = t.place(slots)
	if a.c.Require(int(f.base) <= 2*maxSlots, "handlers hold too much") {
		t.reserve(int(f.base) + max(h.slots, int(f.argc)))
		t.frames = append(t.frames, f)
	}
}

// awaitsResult reports whether the frame has stopped after an instruction that leaves a value.
func (f *frame) awaitsResult() bool {
	if f.pc <= 0 {
		return false
	}
	site := &f.handler.instrs[f.pc-1]
	return site.Op >= code.Call && site.Op != code.Exit && site.Op != code.EndTell && int(site.A) < f.handler.slots
}
