package lingo

import (
	"encoding/binary"
	"hash"
)

// Digest writes what a title can see of the machine: its globals and the state of random.
// Lists and objects are numbered in the order met, so that sharing and rings count.
func (m *Machine) Digest(h hash.Hash) {
	d := digester{numbers: map[referent]int{}}
	d.number(int(m.seed))
	for _, s := range m.globals() {
		d.text(s.key)
		d.value(s.global)
	}
	for next := 0; next <= len(d.queue); next++ {
		h.Write(d.out)
		if d.out = d.out[:0]; next < len(d.queue) {
			d.contents(d.queue[next])
		}
	}
}

type digester struct {
	out     []byte
	numbers map[referent]int
	queue   []Value
}

func (d *digester) number(n int) { d.out = binary.AppendVarint(d.out, int64(n)) }

func (d *digester) text(s string) {
	d.number(len(s))
	d.out = append(d.out, s...)
}

func (d *digester) value(v Value) {
	d.text(ilkOf(v))
	switch v.Kind() {
	case KindInteger, KindCast:
		d.number(int(v.int32()))
	case KindFloat:
		d.out = binary.BigEndian.AppendUint64(d.out, v.bits-floatBias)
	case KindString, KindWindow:
		d.text(v.chars())
	case KindSymbol:
		d.text(v.Symbol().key)
	case KindList, KindObject:
		if _, met := d.numbers[v.ref]; !met {
			d.numbers[v.ref] = len(d.queue)
			d.queue = append(d.queue, v)
		}
		d.number(d.numbers[v.ref])
	case KindVoid, KindPicture:
	}
}

func (d *digester) values(values []Value) {
	d.number(len(values))
	for _, v := range values {
		d.value(v)
	}
}

func (d *digester) contents(v Value) {
	if l := v.List(); l != nil {
		d.values(l.keys)
		d.values(l.values)
	} else if o := v.Object(); o != nil {
		d.text(o.name)
		for _, name := range o.names {
			d.text(name.key)
		}
		d.values(o.values)
		d.values(o.array)
	}
}
