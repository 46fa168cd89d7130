// Package riff reads the container of Director 3 for Windows: a Mac movie's resources under a table of contents.
package riff

import (
	"errors"
	"fmt"
	"strings"

	"github.com/projectionist/projectionist/internal/binread"
	"github.com/projectionist/projectionist/projector/internal/resfork"
	"github.com/projectionist/projectionist/projector/internal/span"
)

const (
	tableAt    = 24
	entrySize  = 16
	maxEntries = 1 << 16
)

// Is reports whether a movie starts at an offset.
func Is(d span.Data, start int64) bool {
	head := span.Peek(d, start, 12)
	return len(head) == 12 && strings.EqualFold(string(head[:4]), "RIFF") && strings.EqualFold(string(head[8:]), "RMMP")
}

// Read lists a movie's resources under the Mac's spelling of their types.
// With an error it gives those that are sound.
func Read(d span.Data) ([]resfork.Resource, error) {
	head := binread.Little(span.Peek(d, 0, tableAt))
	if !strings.EqualFold(string(head.At(12).Bytes(4)), "CFTC") {
		return nil, errors.New("cut short or damaged: it has no table of contents")
	}
	declared := int64(head.At(4).U32()) // this counts the eight bytes of the header too
	table := binread.Little(span.Peek(d, tableAt, int(min(head.At(16).U32(), maxEntries*entrySize))))
	var resources []resfork.Resource
	var damage error
	for table.Left() >= entrySize {
		kind := string(table.Bytes(4))
		size, id, at := int64(table.U32()), int(int16(table.U32())), int64(table.U32())
		if kind == "\x00\x00\x00\x00" {
			break
		}
		if at+8+size > d.Size() && declared > d.Size() {
			return nil, fmt.Errorf("cut short: it has %d bytes of %d", d.Size(), declared)
		}
		r := binread.Little(span.Peek(d, at+12, 256))
		name := r.PString()
		skipped := 4 + int64(len(name)+2)&^1
		if r.Err() != nil || size < skipped-1 {
			if damage == nil {
				damage = fmt.Errorf("resource %q %d is damaged or cut off", kind, id)
			}
			continue
		}
		data := span.Part(d, at+8+skipped, max(0, size-skipped))
		resources = append(resources, resfork.Resource{Type: macType(kind), ID: id, Name: name, Data: data})
	}
	return resources, damage
}

func macType(kind string) string {
	for _, mixed := range []string{"snd ", "MooV", "VWtc"} {
		if strings.EqualFold(kind, mixed) {
			return mixed
		}
	}
	return strings.ToUpper(kind)
}
