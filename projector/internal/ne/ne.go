// Package ne reads the resources of a 16-bit Windows program or library.
package ne

import (
	"errors"

	"github.com/projectionist/projectionist/internal/binread"
	"github.com/projectionist/projectionist/projector/internal/span"
)

// RawData gives the resources of type RCDATA, in the order of the file.
func RawData(d span.Data) ([]span.Data, error) {
	const headerPointerAt, tablePointerAt, rawData, entrySize = 0x3C, 0x24, 0x800A, 12
	headerAt := int64(binread.Little(span.Peek(d, headerPointerAt, 4)).U32())
	if !span.Has(d, 0, "MZ") || !span.Has(d, headerAt, "NE") {
		return nil, errors.New("it is not a 16-bit Windows library")
	}
	header := binread.Little(span.Peek(d, headerAt+tablePointerAt, 4))
	tableAt, tableEnd := int(header.U16()), int(header.U16())
	if tableEnd <= tableAt {
		return nil, header.Err()
	}
	r := binread.Little(span.Peek(d, headerAt+int64(tableAt), tableEnd-tableAt))
	shift := min(r.U16(), 16)
	var found []span.Data
	for kind := r.U16(); kind != 0; kind = r.U16() {
		count := int(r.U16())
		r.Skip(4)
		entries := binread.Little(r.Bytes(count * entrySize))
		for kind == rawData && entries.Left() > 0 {
			found = append(found, span.Clip(d, int64(entries.U16())<<shift, int64(entries.U16())<<shift))
			entries.Skip(entrySize - 4)
		}
	}
	return found, r.Err()
}
