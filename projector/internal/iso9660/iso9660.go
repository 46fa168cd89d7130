// Package iso9660 reads a CD's file system: ISO 9660 and its forerunner High Sierra,
// with the long names of Joliet and Rock Ridge, and Apple's forks and Finder types.
package iso9660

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
	sectorSize      = 2048
	firstDescriptor = 16
	maxDescriptors  = 32
)

// layout is where the two standards keep things.
type layout struct{ kindAt, labelAt, blocksAt, blockSizeAt, rootAt, flagsAt int }

func layoutOf(descriptor []byte) (layout, bool) {
	switch {
	case len(descriptor) < sectorSize:
	case string(descriptor[1:6]) == "CD001":
		return layout{0, 40, 80, 128, 156, 25}, true
	case string(descriptor[9:14]) == "CDROM":
		return layout{8, 48, 88, 136, 180, 24}, true
	}
	return layout{}, false
}

// Is reports whether an image has this file system.
func Is(d span.Data) bool {
	_, ok := layoutOf(span.Peek(d, firstDescriptor*sectorSize, sectorSize))
	return ok
}

// tree is one of a disc's hierarchies of folders.
type tree struct {
	data      span.Data
	blockSize int64
	start     int64 // of the image on its disc, in bytes: a later session counts from the first
	flagsAt   int
	joliet    bool
}

// Open reads the descriptors and the top folder. Other folders are read when they are first listed.
func Open(d span.Data) (*volume.Volume, error) {
	const primaryKind, supplementaryKind = 1, 2
	var primary, joliet *folder
	var label string
	var size int64
	for i := range int64(maxDescriptors) {
		descriptor := span.Peek(d, (firstDescriptor+i)*sectorSize, sectorSize)
		l, ok := layoutOf(descriptor)
		if !ok {
			break
		}
		t := &tree{data: d, flagsAt: l.flagsAt, blockSize: int64(binread.Little(descriptor).At(l.blockSizeAt).U16())}
		root, _ := t.record(descriptor[l.rootAt : l.rootAt+shortestRecord])
		switch kind := descriptor[l.kindAt]; {
		case t.blockSize < 512 || t.blockSize > sectorSize:
		case kind == primaryKind && primary == nil:
			t.start = t.findStart(root)
			size = int64(binread.Little(descriptor).At(l.blocksAt).U32())*t.blockSize - t.start
			primary = &folder{tree: t, record: root}
			label = filename.Decode(strings.Trim(string(descriptor[l.labelAt:l.labelAt+32]), " \x00"), charset.DOS)
		case kind == supplementaryKind && primary != nil && string(descriptor[88:90]) == "%/":
			t.joliet, t.start = true, primary.start
			joliet = &folder{tree: t, record: root, twin: primary}
		}
	}
	if primary == nil {
		return nil, errors.New("the disc image is damaged: it has no primary descriptor")
	}
	top := primary
	if joliet != nil {
		if _, err := joliet.records(); err == nil {
			top = joliet
		}
	}
	if _, err := top.records(); err != nil {
		return nil, fmt.Errorf("the disc image's top folder: %w", err)
	}
	v := volume.New(label, &volume.Node{List: top.list})
	v.Lacking = max(0, size-d.Size())
	return v, nil
}

// findStart looks for the top folder, whose first record is itself.
func (t *tree) findStart(root record) int64 {
	const searched = 512
	isRoot := func(at int64) bool {
		own, ok := t.record(span.Peek(t.data, at, shortestRecord))
		return ok && own.at == root.at && own.name == "\x00"
	}
	if isRoot(root.at) {
		return 0
	}
	for sector := int64(firstDescriptor); sector < searched; sector++ {
		if isRoot(sector * sectorSize) {
			return root.at - sector*sectorSize
		}
	}
	return 0
}
