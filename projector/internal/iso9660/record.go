package iso9660

import (
	"encoding/binary"
	"strings"
	"unicode/utf16"

	"github.com/projectionist/projectionist/internal/charset"
	"github.com/projectionist/projectionist/projector/internal/filename"
)

const (
	shortestRecord = 34
	nameAt         = 33

	isFolder     = 0x02
	isAssociated = 0x04 // a resource fork, under the name of its file
)

// record is an entry of a folder.
type record struct {
	at, size   int64
	flags      byte
	name       string // as stored
	longName   string // of Rock Ridge
	finderInfo []byte
}

func (t *tree) record(b []byte) (record, bool) {
	if len(b) < shortestRecord || nameAt+int(b[nameAt-1]) > len(b) {
		return record{}, false
	}
	end := nameAt + int(b[nameAt-1])
	r := record{
		at:    (int64(binary.LittleEndian.Uint32(b[2:])) + int64(b[1])) * t.blockSize,
		size:  int64(binary.LittleEndian.Uint32(b[10:])),
		flags: b[t.flagsAt], name: string(b[nameAt:end]),
	}
	r.readExtensions(b[min(len(b), (end+1)&^1):])
	return r, true
}

func (r *record) readExtensions(b []byte) {
	const xaSize, hfsKind, oldHFSKinds = 14, 2, 6
	if len(b) >= xaSize && string(b[6:8]) == "XA" {
		b = b[xaSize:]
	}
	if len(b) >= 11 && string(b[:2]) == "BA" && b[2] >= hfsKind && b[2] <= oldHFSKinds { // Apple's first form has no length
		r.finderInfo = b[3:11]
		return
	}
	for len(b) >= 4 && b[2] >= 4 && int(b[2]) <= len(b) {
		switch field := b[:b[2]]; {
		case string(field[:2]) == "AA" && len(field) >= 12 && field[3] == hfsKind:
			r.finderInfo = field[4:12]
		case string(field[:2]) == "NM" && len(field) > 5 && field[4] == 0:
			r.longName = string(field[5:])
		}
		b = b[b[2]:]
	}
}

// plainName drops the version, and the dot that the standard wants even without an extension.
func (t *tree) plainName(r record) string {
	var name string
	switch {
	case t.joliet:
		units := make([]uint16, len(r.name)/2)
		for i := range units {
			units[i] = uint16(r.name[2*i])<<8 | uint16(r.name[2*i+1])
		}
		name = string(utf16.Decode(units))
	case r.finderInfo != nil:
		name = filename.Decode(r.name, charset.MacRoman)
	default:
		name = filename.Decode(r.name, charset.DOS)
	}
	if stem, version, ok := strings.Cut(name, ";"); ok && strings.Trim(version, "0123456789") == "" {
		name = stem
	}
	return filename.FromHost(strings.TrimSuffix(name, "."), charset.DOS)
}
