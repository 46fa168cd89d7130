// Package wrapper takes Mac files out of MacBinary, AppleSingle, AppleDouble and BinHex.
package wrapper

import (
	"github.com/projectionist/projectionist/internal/binread"
	"github.com/projectionist/projectionist/projector/internal/span"
)

// File is a Mac file. A fork that it lacks is nil.
type File struct {
	Name           string // in the Mac's character set; empty if no wrapper gave one
	Type, Creator  string
	Data, Resource span.Data
}

const headSize = 8 << 10

// Unwrap gives the file inside d, if d is a wrapper.
func Unwrap(d span.Data) (File, bool) {
	head := span.Peek(d, 0, headSize)
	if f, ok := appleSingle(d, head); ok {
		return f, true
	}
	if f, ok := macBinary(d, head); ok {
		return f, true
	}
	return binHex(d, head)
}

// SetFinderInfo takes the type and creator that start a Finder record.
func (f *File) SetFinderInfo(info []byte) {
	if len(info) >= 8 && string(info[:4]) != "\x00\x00\x00\x00" {
		f.Type, f.Creator = string(info[:4]), string(info[4:8])
	}
}

func appleSingle(d span.Data, head []byte) (File, bool) {
	const (
		single, double                           = 0x00051600, 0x00051607
		dataFork, resourceFork, name, finderInfo = 1, 2, 3, 9
	)
	r := binread.Big(head)
	magic, version := r.U32(), r.U32()
	count := int(r.At(24).U16())
	if magic != single && magic != double || version != 1<<16 && version != 2<<16 || !r.Fits(count, 12) || r.Err() != nil {
		return File{}, false
	}
	var f File
	for range count {
		kind, entry := r.U32(), span.Clip(d, int64(r.U32()), int64(r.U32()))
		switch kind {
		case dataFork:
			f.Data = entry
		case resourceFork:
			f.Resource = entry
		case name:
			f.Name = string(span.Peek(entry, 0, 255))
		case finderInfo:
			f.SetFinderInfo(span.Peek(entry, 0, 8))
		}
	}
	return f, true
}

// CRC is the checksum of MacBinary and BinHex.
func CRC(data []byte) uint16 {
	var crc uint16
	for _, b := range data {
		x := crc>>8 ^ uint16(b)
		x ^= x >> 4
		crc = crc<<8 ^ x<<12 ^ x<<5 ^ x
	}
	return crc
}
