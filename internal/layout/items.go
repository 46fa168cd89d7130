// Package layout reads and writes the general-purpose tables that recur in Director's chunks.
package layout

import (
	"fmt"

	"github.com/projectionist/projectionist/internal/binread"
	"github.com/projectionist/projectionist/internal/binwrite"
)

// Items is the block of flags and byte strings that describes a movie or a member.
type Items struct {
	Flags  uint32
	Script int // only in the long header of Director 4
	List   [][]byte
}

const (
	shortItemsHeader = 16
	longItemsHeader  = 20
)

// DecodeItems reads an item block. With an error it gives what came before the damage.
func DecodeItems(data []byte) (Items, error) {
	var items Items
	r := binread.Big(data)
	header := r.S32()
	if header >= shortItemsHeader {
		items.Flags = r.At(12).U32()
	}
	if header >= longItemsHeader {
		items.Script = r.S32()
	}
	if r.At(header).Left() == 0 {
		return items, r.Err()
	}
	count := int(r.U16())
	if count == 0 || !r.Fits(count+1, 4) {
		return items, r.Err()
	}
	area := data[r.Offset()+4*(count+1):]
	start := r.S32()
	for i := range count {
		end := r.S32()
		if start < 0 || end < start || end > len(area) {
			return items, fmt.Errorf("item %d lies outside the %d bytes that are there", i, len(area))
		}
		items.List = append(items.List, area[start:end])
		start = end
	}
	return items, nil
}

// Text gives an item that is bare text. A missing item is empty.
func (b Items) Text(i int) string {
	if i >= len(b.List) {
		return ""
	}
	return string(b.List[i])
}

// PString gives an item that starts with a length byte.
func (b Items) PString(i int) string {
	text := b.Text(i)
	if text == "" {
		return ""
	}
	return text[1:min(len(text), 1+int(text[0]))]
}

// EncodeItems writes a block of one bare text followed by names, the only shape that Director uses.
func EncodeItems(flags uint32, script int, long bool, text string, names ...string) ([]byte, error) {
	w := binwrite.Big()
	if long {
		w.S32(longItemsHeader, 0, 0, int(flags), script)
	} else {
		w.S32(shortItemsHeader, 0, 0, int(flags))
	}
	area := binwrite.Big()
	area.String(text)
	w.U16(1 + len(names))
	w.S32(0, area.Len())
	for _, name := range names {
		if name != "" {
			area.PString(name)
		}
		w.S32(area.Len())
	}
	w.Embed(area.Result())
	return w.Result()
}
