package write

import (
	"cmp"
	"encoding/binary"
	"errors"
	"fmt"
	"slices"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/internal/binwrite"
	"github.com/projectionist/projectionist/internal/layout"
	"github.com/projectionist/projectionist/lingo/bytecode"
)

const (
	movieOwner  = 1024
	chunkHeader = 8
	mapAt       = 44
	// firstID follows the container, its imap and its mmap, which have entries too.
	firstID = 3
)

func ordered(littleEndian bool) *binwrite.Writer {
	if littleEndian {
		return binwrite.Little()
	}
	return binwrite.Big()
}

func putTag(w *binwrite.Writer, tag string) { w.U32(binary.BigEndian.Uint32([]byte(tag))) }

type key struct {
	id, owner int
	tag       string
}

// chunked writes a Director 4 movie that will lie at an offset of its file.
func (m *Movie) chunked(start int) ([]byte, error) {
	if m.MovieScript != "" || len(m.ScoreScripts) > 0 {
		return nil, errors.New("a Director 4 movie keeps its scripts in members, compiled")
	}
	parts, err := m.parts()
	if err != nil {
		return nil, err
	}
	chunks := []chunk{{tag: "KEY*"}}
	add := func(tag string, data []byte) int {
		chunks = append(chunks, chunk{tag, data})
		return firstID + len(chunks) - 1
	}
	var keys []key
	slots, order := binwrite.Big(), binwrite.Big()
	layout.RecordsHeader(order, len(parts), 20, 2)
	first, _ := span(parts)
	for _, p := range parts {
		record, err := cast.EncodeMember(p.Member)
		if err != nil {
			return nil, fmt.Errorf("cast member %d: %w", p.Number, err)
		}
		id := add("CASt", record)
		slots.Zeros(4*(int(p.Number)-first) - slots.Len())
		slots.S32(id)
		order.U16(int(p.Number))
		if p.media.tag != "" {
			keys = append(keys, key{add(p.media.tag, p.media.data), id, p.media.tag})
		}
	}
	c := m.common(parts)
	c.add("CAS*")(slots.Result())
	c.add("Sord")(order.Result())
	c.add("VWFM")(nil, nil)
	if len(m.Fonts) > 0 {
		c.add("Fmap")(cast.EncodeFonts(m.Fonts))
	}
	if m.FontMap != "" {
		c.add("FXmp")([]byte(m.FontMap), nil)
	}
	if len(m.Scripts) > 0 {
		c.add("Lctx")(bytecode.WriteContext(&bytecode.Context{Scripts: m.Scripts}, add))
	}
	if c.err != nil {
		return nil, c.err
	}
	for _, own := range c.chunks {
		keys = append(keys, key{add(own.tag, own.data), movieOwner, own.tag})
	}
	if chunks[0].data, err = keyTable(keys, m.LittleEndian); err != nil {
		return nil, err
	}
	return container("MV93", chunks, start, m.LittleEndian)
}

func keyTable(keys []key, littleEndian bool) ([]byte, error) {
	slices.SortFunc(keys, func(a, b key) int { return cmp.Or(a.owner-b.owner, cmp.Compare(a.tag, b.tag)) })
	w := ordered(littleEndian)
	w.U16(12, 12)
	w.S32(len(keys), len(keys))
	for _, k := range keys {
		w.S32(k.id, k.owner)
		putTag(w, k.tag)
	}
	return w.Result()
}

func mapSize(chunks int) int { return 24 + 20*(firstID+chunks) }

// stored is the room that a chunk takes. A projector's File is a whole movie, with no header of its own.
func (c chunk) stored() int {
	return (len(c.data) + binwrite.Flag(c.tag != "File", chunkHeader) + 1) &^ 1
}

func container(form string, chunks []chunk, start int, littleEndian bool) ([]byte, error) {
	w := ordered(littleEndian)
	entry := func(tag string, size, at int) {
		putTag(w, tag)
		w.S32(size, start+at, 0, 0)
	}
	firstAt := mapAt + chunkHeader + mapSize(len(chunks))
	size := firstAt - chunkHeader
	for _, c := range chunks {
		size += c.stored()
	}
	putTag(w, "RIFX")
	w.S32(size)
	putTag(w, form)
	putTag(w, "imap")
	w.S32(24, 1, start+mapAt, 0, 0, 0, 0)
	putTag(w, "mmap")
	w.S32(mapSize(len(chunks)))
	w.U16(24, 20)
	w.S32(firstID+len(chunks), firstID+len(chunks), -1, -1, -1)
	entry("RIFX", size, 0)
	entry("imap", 24, 12)
	entry("mmap", mapSize(len(chunks)), mapAt)
	at := firstAt
	for _, c := range chunks {
		entry(c.tag, len(c.data), at)
		at += c.stored()
	}
	for _, c := range chunks {
		if c.tag != "File" {
			putTag(w, c.tag)
			w.S32(len(c.data))
		}
		w.Bytes(c.data...)
		w.Align(2)
	}
	return w.Result()
}
