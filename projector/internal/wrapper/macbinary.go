package wrapper

import (
	"bytes"
	"slices"

	"github.com/projectionist/projectionist/internal/binread"
	"github.com/projectionist/projectionist/projector/internal/span"
)

const macBlock = 128

func padded(size int64) int64 { return (size + macBlock - 1) / macBlock * macBlock }

func macBinary(d span.Data, head []byte) (File, bool) {
	if len(head) < macBlock || head[0] != 0 || head[74] != 0 || head[82] != 0 || head[1] < 1 || head[1] > 63 {
		return File{}, false
	}
	r := binread.Big(head)
	name := r.At(1).PString()
	dataSize, resourceSize := int64(r.At(83).U32()), int64(r.U32())
	dataAt := int64(macBlock)
	if r.At(124).U16() == CRC(head[:124]) {
		dataAt += padded(int64(r.At(120).U16()))
	} else if !plausible(d.Size(), name, dataSize, resourceSize) {
		return File{}, false
	}
	f := File{
		Name: name, Data: span.Clip(d, dataAt, dataSize), Resource: span.Clip(d, dataAt+padded(dataSize), resourceSize),
	}
	f.SetFinderInfo(head[65:])
	return f, true
}

// plausible stands in for the checksum that MacBinary I lacks.
// The forks must fill the file, or many a QuickTime film would pass.
func plausible(size int64, name string, dataSize, resourceSize int64) bool {
	const transferPadding = 1024
	end := macBlock + dataSize
	if resourceSize > 0 {
		end = macBlock + padded(dataSize) + resourceSize
	}
	printable := !slices.ContainsFunc(bytes.TrimSuffix([]byte(name), []byte("\r")), func(b byte) bool { return b < ' ' })
	return printable && end > macBlock && end <= size && size <= padded(end)+transferPadding
}
