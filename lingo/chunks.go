package lingo

import (
	"github.com/projectionist/projectionist/lingo/bytecode"
	"github.com/projectionist/projectionist/lingo/internal/chunk"
	"github.com/projectionist/projectionist/lingo/internal/code"
)

const chunkValues = 8

func (m *Machine) chunkText(s string) chunk.Text {
	return chunk.Text{Chars: s, ItemDelimiter: m.itemDelimiter, Marks: &m.marks}
}

func (m *Machine) getChunk(of Value, e chunk.Expr) Value {
	whole := m.Text(of)
	return m.part(m.chunkText(whole).Get(e), whole)
}

func (m *Machine) chunkExpr(values []Value) (e chunk.Expr) {
	for unit := range e {
		e[unit] = chunk.Range{First: m.Int(values[2*unit]), Last: m.Int(values[2*unit+1])}
	}
	return e
}

func (m *Machine) fieldText(field Value) string {
	s, err := m.host.FieldText(field)
	m.fail(err)
	return s
}

// fieldSpan finds the chunk in values, which ends with the field.
func (m *Machine) fieldSpan(values []Value) Span {
	place := m.chunkText(m.fieldText(values[chunkValues])).Find(m.chunkExpr(values))
	return Span{place.Start, place.End}
}

func (m *Machine) operateOnChunk(in *code.Instr, slots []Value) {
	values, mode := slots[in.A:], bytecode.PutMode(in.Mode)
	switch in.Op {
	case code.GetOneChunk:
		var e chunk.Expr
		e[in.Mode].First = m.Int(slots[in.B])
		values[0] = m.getChunk(slots[in.C], e)
	case code.GetChunk:
		values[0] = m.getChunk(values[chunkValues], m.chunkExpr(values))
	case code.LastChunk:
		values[0] = m.getChunk(values[0], chunk.Last(chunk.Unit(in.Mode)))
	case code.CountChunks:
		values[0] = Int(m.chunkText(m.Text(values[0])).Count(chunk.Unit(in.Mode)))
	case code.Put:
		old := m.Text(values[chunkValues+1])
		values[0] = m.newString(m.putEdit(old, m.chunkExpr(values[1:]), mode, values[0]).Apply(old))
	case code.Delete:
		old := m.chunkText(m.Text(values[chunkValues]))
		values[0] = m.newString(old.Delete(old.Find(m.chunkExpr(values))).Apply(old.Chars))
	case code.PutField:
		field := values[chunkValues+1]
		m.editField(field, m.putEdit(m.fieldText(field), m.chunkExpr(values[1:]), mode, values[0]))
	case code.PutWhole:
		m.editField(values[1], m.putEdit(m.fieldText(values[1]), chunk.Expr{}, mode, values[0]))
	case code.DeleteField:
		old := m.chunkText(m.fieldText(values[chunkValues]))
		m.editField(values[chunkValues], old.Delete(old.Find(m.chunkExpr(values))))
	default:
		if span := m.fieldSpan(values); m.signal == signalNone {
			m.fail(m.host.Hilite(values[chunkValues], span))
		}
	}
}

func (m *Machine) putEdit(old string, e chunk.Expr, mode bytecode.PutMode, v Value) chunk.Edit {
	text := m.chunkText(old)
	place := text.Find(e)
	if !m.fits(place.PaddingLength()) {
		return chunk.Edit{}
	}
	edit := chunk.Edit{Start: place.Start, End: place.End, With: text.Padding(place) + m.Text(v)}
	switch mode {
	case bytecode.After:
		edit.Start = edit.End
	case bytecode.Before:
		edit.End = edit.Start
	case bytecode.Into:
	}
	return edit
}

func (m *Machine) editField(field Value, edit chunk.Edit) {
	if m.signal == signalNone {
		m.fail(m.host.EditField(field, Span{edit.Start, edit.End}, edit.With))
	}
}
