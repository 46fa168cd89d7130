package bytecode

import (
	"encoding/binary"
	"fmt"
	"math"
	"slices"

	"github.com/projectionist/projectionist/internal/float80"
)

// WriteContext encodes a context. It hands each Lscr chunk and the Lnam chunk to add,
// which returns the resource id that it gave the chunk, and returns the Lctx chunk.
//
// Scripts keep their indexes, and each may have its own table of names. Factories that
// are not among the context's scripts are given entries after the last.
func WriteContext(c *Context, add func(tag string, data []byte) (id int)) ([]byte, error) {
	scripts := slices.Clone(c.Scripts)
	owners := map[*Script]int{}
	names := &NameTable{}
	for i, s := range c.Scripts {
		if s == nil {
			continue
		}
		for _, name := range s.Names {
			names.Index(name)
		}
		for _, factory := range s.Factories {
			owners[factory] = i
			if !slices.Contains(scripts, factory) {
				scripts = append(scripts, factory)
			}
		}
	}
	chunks := make([][]byte, len(scripts))
	for i, s := range scripts {
		if s == nil {
			continue
		}
		owner, ok := owners[s]
		if !ok {
			owner = -1
		}
		var err error
		if chunks[i], err = writeScript(s, i, owner, names); err != nil {
			return nil, fmt.Errorf("script %d: %w", i+1, err)
		}
	}
	lnam, err := writeNames(names.Names)
	if err != nil {
		return nil, err
	}
	return writeEntries(chunks, add("Lnam", lnam), add), nil
}

func writeEntries(chunks [][]byte, namesID int, add func(string, []byte) int) []byte {
	const inUse, contextFlags = 4, 5 // as Director writes them
	out := make(buffer, contextHeaderSize+len(chunks)*contextEntrySize)
	used, link := 0, 40
	out.put16(link, -1)
	for i, lscr := range chunks {
		at := contextHeaderSize + i*contextEntrySize
		out.put16(at+10, -1)
		if lscr == nil {
			out.put32(at+4, -1)
			out.put16(link, i)
			link = at + 10
			continue
		}
		out.put32(at+4, add("Lscr", lscr))
		out.put16(at+8, inUse)
		used++
	}
	out.put32(8, len(chunks))
	out.put32(12, len(chunks))
	out.put16(16, contextHeaderSize)
	out.put16(18, contextEntrySize)
	out.put32(28, -1)
	out.put32(32, namesID)
	out.put16(36, used)
	out.put16(38, contextFlags)
	return out
}

func writeNames(names []string) ([]byte, error) {
	if len(names) > math.MaxInt16 {
		return nil, fmt.Errorf("the scripts use %d names, and a movie holds %d", len(names), math.MaxInt16)
	}
	out := make(buffer, namesHeaderSize)
	for _, name := range names {
		if len(name) > math.MaxUint8 {
			return nil, fmt.Errorf("the name %.20q... is longer than %d characters", name, math.MaxUint8)
		}
		out = append(append(out, byte(len(name))), name...)
	}
	out.put32(8, len(out))
	out.put32(12, len(out))
	out.put16(16, namesHeaderSize)
	out.put16(18, len(names))
	return out, nil
}

// scriptWriter lays out one Lscr in Director's order: code, names, handlers, constants, events.
type scriptWriter struct {
	buffer
	names *NameTable
}

func writeScript(s *Script, index, owner int, names *NameTable) ([]byte, error) {
	if most := max(len(s.Handlers), len(s.Constants), len(s.Properties), len(s.Globals)); most > math.MaxInt16 {
		return nil, fmt.Errorf("a table of %d entries is too long", most)
	}
	w := &scriptWriter{make(buffer, scriptHeaderSize), names}
	slots := eventSlots(s)
	var records buffer
	for i, h := range s.Handlers {
		h, err := renumber(h, s.Names, names)
		if err != nil {
			return nil, fmt.Errorf("handler %q: %w", h.Name, err)
		}
		records = append(records, w.handler(h, slices.Index(slots, i))...)
	}
	flags, properties := s.Flags, s.Properties
	if len(s.Factories) > 0 {
		flags |= DefinesFactories
	}
	if s.Factory != "" {
		flags |= IsFactory
		properties = append(make([]string, len(properties)+1), properties...)
	}
	w.point(60, w.nameList(properties))
	w.point(66, w.nameList(s.Globals))
	w.point(72, w.table(len(s.Handlers), records))
	w.constants(s.Constants)
	w.events(slots)
	w.put32(4, 1)
	w.put32(8, len(w.buffer))
	w.put32(12, len(w.buffer))
	w.put16(16, scriptHeaderSize)
	w.put16(18, index)
	w.put16(20, 2)
	w.put16(22, owner)
	w.put16(24, -1)
	w.put32(38, int(flags))
	w.put16(48, w.name(s.Factory))
	return w.buffer, nil
}

func (w *scriptWriter) name(name string) int {
	if name == "" {
		return -1
	}
	return w.names.Index(name)
}

// extent is where a table went.
type extent struct{ count, offset int }

func (w *scriptWriter) table(count int, data []byte) extent {
	e := extent{count, len(w.buffer)}
	w.buffer = append(w.buffer, data...).even()
	return e
}

func (w *scriptWriter) nameList(list []string) extent {
	data := make(buffer, 2*len(list))
	for i, name := range list {
		data.put16(2*i, w.name(name))
	}
	return w.table(len(list), data)
}

func (w *scriptWriter) handler(h Handler, slot int) buffer {
	record := make(buffer, handlerSize)
	record.put16(0, w.name(h.Name))
	record.put16(2, slot)
	record.put32(4, len(h.Code))
	record.put32(8, w.table(0, h.Code).offset)
	record.point(12, w.nameList(h.Args))
	record.point(18, w.nameList(h.Locals))
	record.point(24, w.nameList(h.Globals))
	record.put32(30, h.Position)
	record.put16(34, h.Line)
	lines := h.Lines[:min(len(h.Lines), math.MaxUint16)]
	record.point(36, w.table(len(lines), lines))
	return record
}

func (w *scriptWriter) constants(constants []Constant) {
	records := make(buffer, len(constants)*constantSize)
	var data buffer
	for i, c := range constants {
		records.put16(i*constantSize, int(c.Kind))
		if c.Kind == IntegerConstant {
			records.put32(i*constantSize+2, int(c.Integer))
			continue
		}
		records.put32(i*constantSize+2, len(data))
		body := append([]byte(c.String), 0)
		if c.Kind == FloatConstant {
			extended := float80.Encode(c.Float)
			body = extended[:]
		}
		data = binary.BigEndian.AppendUint32(data, uint32(len(body)))
		data = append(data, body...).even()
	}
	w.point(78, w.table(len(constants), records))
	w.put32(84, len(data))
	offset := w.table(0, data).offset
	w.put32(88, offset)
}

func (w *scriptWriter) events(slots []int) {
	data, filled := make(buffer, 2*len(slots)), 0
	for slot, handler := range slots {
		data.put16(2*slot, handler)
		if handler >= 0 {
			filled |= 1 << slot
		}
	}
	w.point(50, w.table(len(slots), data))
	w.put32(56, filled)
}

// eventSlots gives the handler for each event up to the last that has one, or -1.
func eventSlots(s *Script) []int {
	if s.Factory != "" {
		return nil
	}
	find := func(name string) int {
		return slices.IndexFunc(s.Handlers, func(h Handler) bool { return Fold(h.Name) == name })
	}
	var slots []int
	last := -1
	for slot, event := range []string{
		"mousedown", "mouseup", "keydown", "keyup", "timeout", "idle",
		"startmovie", "stopmovie", "stepmovie", "enterframe", "exitframe",
	} {
		handler := find(event)
		if handler < 0 && (event == "mouseup" || event == "exitframe") {
			handler = find("")
		}
		if slots = append(slots, handler); handler >= 0 {
			last = slot
		}
	}
	return slots[:last+1]
}

// buffer is a big-endian record under construction.
type buffer []byte

func (b buffer) put16(at, v int) { binary.BigEndian.PutUint16(b[at:], uint16(v)) }
func (b buffer) put32(at, v int) { binary.BigEndian.PutUint32(b[at:], uint32(v)) }

func (b *buffer) point(at int, e extent) {
	b.put16(at, e.count)
	b.put32(at+2, e.offset)
}

func (b buffer) even() buffer { return append(b, make([]byte, len(b)%2)...) }
