// Package hfs reads the classic Mac's file system, bare or in a partition map.
package hfs

import (
	"errors"
	"fmt"
	"strings"

	"github.com/projectionist/projectionist/internal/binread"
	"github.com/projectionist/projectionist/internal/charset"
	"github.com/projectionist/projectionist/projector/internal/filename"
	"github.com/projectionist/projectionist/projector/internal/span"
	"github.com/projectionist/projectionist/projector/internal/volume"
)

const (
	blockSize = 512
	masterAt  = 1024
)

// Find gives the part of an image that holds an HFS or HFS Plus volume, or nil.
func Find(d span.Data) span.Data {
	const diskCopyHeader = 84
	for _, start := range append(partitions(d), 0, diskCopyHeader) {
		r := binread.Big(span.Peek(d, start+masterAt, 24))
		signature, version, unit := string(r.Bytes(2)), r.U16(), r.At(20).U32()
		if signature == "BD" && unit > 0 && unit%blockSize == 0 || signature == "H+" && version == 4 {
			return span.Clip(d, start, d.Size())
		}
	}
	return nil
}

// partitions gives where volumes may start. Maps on CDs count in blocks of 512 bytes or of 2048.
func partitions(d span.Data) []int64 {
	const maxEntries, cdBlock = 64, 2048
	var starts []int64
	for i := range int64(maxEntries) {
		r := binread.Big(span.Peek(d, (i+1)*blockSize, blockSize))
		switch string(r.Bytes(2)) {
		case "PM":
			if start := int64(r.At(8).U32()); strings.HasPrefix(string(r.At(48).Bytes(32)), "Apple_HFS") {
				starts = append(starts, start*blockSize, start*cdBlock)
			}
		case "TS": // the map of the Macintosh Plus
			for i == 0 && r.Left() >= 12 {
				if start, _, kind := int64(r.U32()), r.U32(), string(r.Bytes(4)); kind == "TFS1" {
					starts = append(starts, start*blockSize)
				}
			}
		}
	}
	return starts
}

type fileID uint32

// The files and folders whose numbers are fixed.
const (
	rootID     fileID = 2
	overflowID fileID = 3
	catalogID  fileID = 4
)

type forkID struct {
	file     fileID
	resource bool
}

type disk struct {
	data     span.Data
	unit     int64 // the size of an allocation block
	firstAt  int64 // where those start
	end      int64 // of the furthest extent; the header of a hybrid claims more than the disc has
	overflow map[forkID][]byte
	folders  map[fileID][]entry
}

// Open reads the catalogue of a volume that Find gave.
func Open(d span.Data) (*volume.Volume, error) {
	const extentsSize = 12
	r := binread.Big(span.Peek(d, masterAt, blockSize))
	if string(r.Bytes(2)) == "H+" || string(r.At(124).Bytes(2)) == "H+" {
		return nil, errors.New("the disc image is HFS Plus, which the player cannot read; copy its files out, with their resource forks")
	}
	k := &disk{data: d, unit: int64(r.At(20).U32()), firstAt: int64(r.At(28).U16()) * blockSize}
	label := filename.Decode(r.At(36).PString(), charset.MacRoman)
	overflowSize, overflowExtents := r.At(130).U32(), r.Bytes(extentsSize)
	catalogSize, catalogExtents := r.U32(), r.Bytes(extentsSize)
	if r.Err() != nil {
		return nil, fmt.Errorf("the disc image's header: %w", r.Err())
	}
	// Few files of a CD are scattered, so a damaged table of further extents only cuts those short.
	_ = k.readOverflow(k.fork(forkID{file: overflowID}, overflowSize, overflowExtents))
	if err := k.readCatalog(k.fork(forkID{file: catalogID}, catalogSize, catalogExtents)); err != nil {
		return nil, fmt.Errorf("the disc image's catalogue: %w", err)
	}
	v := volume.New(label, &volume.Node{List: k.lister([]fileID{rootID})})
	v.Lacking = max(0, k.end-d.Size())
	return v, nil
}

// fork joins a file's first three extents with those of the overflow file.
func (k *disk) fork(id forkID, size uint32, extents []byte) span.Data {
	if size == 0 {
		return nil
	}
	var parts []span.Data
	for _, list := range [][]byte{extents, k.overflow[id]} {
		for r := binread.Big(list); r.Left() >= 4; {
			if start, count := int64(r.U16()), int64(r.U16()); count > 0 {
				parts = append(parts, span.Part(k.data, k.firstAt+start*k.unit, count*k.unit))
				k.end = max(k.end, k.firstAt+(start+count)*k.unit)
			}
		}
	}
	delete(k.overflow, id) // or a damaged catalogue could share one long list among all its files
	return span.Part(span.Join(parts...), 0, int64(size))
}

// readOverflow relies on the tree's order, which is each fork's extents from first to last.
func (k *disk) readOverflow(tree span.Data) error {
	k.overflow = map[forkID][]byte{}
	return eachRecord(tree, func(key, value *binread.Reader) {
		resource := key.U8() != 0
		id := forkID{fileID(key.U32()), resource}
		k.overflow[id] = append(k.overflow[id], value.Bytes(12)...)
	})
}
