package bytecode

import (
	"errors"
	"fmt"
	"math"
	"strings"

	"github.com/projectionist/projectionist/internal/binread"
	"github.com/projectionist/projectionist/internal/float80"
)

// Sizes of Director 4's records.
const (
	contextHeaderSize = 82
	contextEntrySize  = 12
	namesHeaderSize   = 20
	scriptHeaderSize  = 92
	handlerSize       = 42
	constantSize      = 6
)

// ReadContext reads an Lctx chunk and, through chunk, the Lnam and Lscr chunks that it
// names by resource id. A damaged script is left nil and reported. The context is never nil.
func ReadContext(lctx []byte, chunk func(id int) ([]byte, error)) (*Context, []error) {
	r := binread.Big(lctx)
	count := r.At(8).S32()
	first, entrySize := int(r.At(16).U16()), int(r.U16())
	namesID := r.At(32).S32()
	if r.Err() == nil && entrySize < contextEntrySize {
		return &Context{}, []error{fmt.Errorf("chunk Lctx: entries of %d bytes are too small", entrySize)}
	}
	if !r.At(first).Fits(count, entrySize) || r.Err() != nil {
		return &Context{}, []error{fmt.Errorf("chunk Lctx: %w", r.Err())}
	}
	context := &Context{Scripts: make([]*Script, count)}
	var (
		names  []string
		errs   []error
		owners = make([]int, count)
		seen   = map[int]bool{}
	)
	for i := range count {
		id := r.At(first + i*entrySize + 4).S32()
		if id < 0 {
			continue
		}
		if len(seen) == 0 {
			// Only now: a cast without scripts may name an Lnam that is not there.
			lnam, err := chunk(namesID)
			if err == nil {
				names, err = readNames(lnam)
			}
			if err != nil {
				return context, []error{fmt.Errorf("chunk Lnam %d: %w", namesID, err)}
			}
		}
		lscr, err := []byte(nil), errors.New("an earlier script has the same chunk")
		if !seen[id] {
			seen[id] = true
			lscr, err = chunk(id)
		}
		if err == nil {
			context.Scripts[i], owners[i], err = readScript(lscr, names)
		}
		if err != nil {
			errs = append(errs, fmt.Errorf("script %d (chunk Lscr %d): %w", i+1, id, err))
		}
	}
	context.linkFactories(owners)
	return context, errs
}

func (c *Context) linkFactories(owners []int) {
	for i, s := range c.Scripts {
		if s == nil || s.Flags&IsFactory == 0 || owners[i] < 0 || owners[i] >= len(c.Scripts) {
			continue
		}
		if owner := c.Scripts[owners[i]]; owner != nil && owner.Flags&IsFactory == 0 {
			owner.Factories = append(owner.Factories, s)
		}
	}
}

// ReadScript reads one Lscr chunk with the Lnam chunk that holds its names.
func ReadScript(lscr, lnam []byte) (*Script, error) {
	names, err := readNames(lnam)
	if err != nil {
		return nil, fmt.Errorf("chunk Lnam: %w", err)
	}
	s, _, err := readScript(lscr, names)
	if err != nil {
		return nil, fmt.Errorf("chunk Lscr: %w", err)
	}
	return s, nil
}

func readNames(lnam []byte) ([]string, error) {
	r := binread.Big(lnam)
	first, count := int(r.At(16).U16()), int(r.U16())
	if !r.At(first).Fits(count, 1) {
		return nil, r.Err()
	}
	names := make([]string, count)
	for i := range names {
		names[i] = r.PString()
	}
	return names, r.Err()
}

// scriptReader reads the tables of one Lscr, which point at each other by offset.
type scriptReader struct {
	*binread.Reader
	data  []byte
	names []string
	// budget is how many more bytes the tables may claim. Without it, records that
	// all point at the same bytes would turn a small chunk into gigabytes.
	budget int
	err    error
}

// readScript also gives the index of the script that defines this one, if it is a factory.
func readScript(lscr []byte, names []string) (s *Script, owner int, err error) {
	r := &scriptReader{Reader: binread.Big(lscr), data: lscr, names: names, budget: 2 * len(lscr)}
	owner = r.At(22).S16()
	s = &Script{Flags: Flags(r.At(38).U32()), Names: names}
	if s.Flags&IsFactory != 0 {
		s.Factory = r.name(r.At(48).S16())
	}
	r.At(60)
	s.Properties, s.Globals = r.nameList(), r.nameList()
	if s.Flags&IsFactory != 0 {
		// Before n instance variables come n + 1 entries of leftover memory.
		s.Properties = append([]string(nil), s.Properties[(len(s.Properties)+1)/2:]...)
	}
	handlers, constants := r.table(handlerSize), r.table(constantSize)
	r.Skip(4)
	constantData := int(r.U32())
	for ; len(handlers) > 0 && r.err == nil; handlers = handlers[handlerSize:] {
		s.Handlers = append(s.Handlers, r.handler(handlers))
	}
	for ; len(constants) > 0 && r.err == nil; constants = constants[constantSize:] {
		s.Constants = append(s.Constants, r.constant(constants, constantData))
	}
	if r.fail(r.Err()); r.err != nil {
		return nil, -1, r.err
	}
	return s, owner, nil
}

func (r *scriptReader) fail(err error) {
	if r.err == nil {
		r.err = err
	}
}

func (r *scriptReader) name(index int) string {
	if index < 0 || index >= len(r.names) {
		return ""
	}
	return r.names[index]
}

// span gives size bytes at an offset. The offset of an empty table may be anything.
func (r *scriptReader) span(offset, size int) []byte {
	if size == 0 {
		return nil
	}
	view := binread.Big(r.data).At(offset)
	data := view.Bytes(size)
	r.fail(view.Err())
	if r.budget -= len(data); r.budget < 0 {
		r.fail(errors.New("its tables overlap"))
		return nil
	}
	return data
}

// table reads a count and an offset, and gives the records that they point at.
func (r *scriptReader) table(recordSize int) []byte {
	count := int(r.U16())
	return r.span(int(r.U32()), count*recordSize)
}

func (r *scriptReader) nameList() []string {
	var list []string
	for indexes := binread.Big(r.table(2)); indexes.Left() > 0; {
		list = append(list, r.name(indexes.S16()))
	}
	return list
}

func (r *scriptReader) handler(record []byte) Handler {
	r.fail(r.Err())
	r.Reader = binread.Big(record)
	h := Handler{Name: r.name(r.S16())}
	size := r.At(4).S32()
	h.Code = r.span(r.S32(), size)
	h.Args, h.Locals, h.Globals = r.nameList(), r.nameList(), r.nameList()
	h.Position, h.Line = r.S32(), int(r.U16())
	// Line numbers only adorn error messages, so a script runs without them.
	count := int(r.U16())
	if count > 0 {
		h.Lines = binread.Big(r.data).At(r.S32()).Bytes(count)
	}
	return h
}

func (r *scriptReader) constant(record []byte, dataOffset int) Constant {
	fields := binread.Big(record)
	c, value := Constant{Kind: ConstantKind(fields.U16())}, fields.S32()
	if c.Kind == IntegerConstant {
		c.Integer = int32(value)
		return c
	}
	size := binread.Big(r.span(dataOffset+value, 4)).S32()
	data := r.span(dataOffset+value+4, size)
	switch {
	case c.Kind == StringConstant:
		c.String = strings.TrimSuffix(string(data), "\x00")
	case c.Kind == FloatConstant && len(data) == float80.Size:
		c.Float = float80.Decode([float80.Size]byte(data))
	case c.Kind == FloatConstant && len(data) == 8:
		bits := binread.Big(data)
		c.Float = math.Float64frombits(uint64(bits.U32())<<32 | uint64(bits.U32()))
	default:
		r.fail(fmt.Errorf("a constant has the unknown type %d and %d bytes", c.Kind, len(data)))
	}
	return c
}
