// Package resfork reads a Mac resource fork.
package resfork

import (
	"encoding/binary"
	"errors"
	"fmt"

	"github.com/projectionist/projectionist/internal/binread"
	"github.com/projectionist/projectionist/projector/internal/span"
)

// Resource is one resource. Its name is in the Mac's character set.
type Resource struct {
	Type string
	ID   int
	Name string
	Data span.Data
}

const (
	headerSize    = 16
	smallestMap   = 30
	largestMap    = 1 << 20
	referenceSize = 12
	compressed    = 0x01
	noName        = 0xFFFF
)

type header struct{ dataAt, mapAt, dataSize, mapSize int64 }

func readHeader(d span.Data) (header, bool) {
	r := binread.Big(span.Peek(d, 0, headerSize))
	h := header{int64(r.U32()), int64(r.U32()), int64(r.U32()), int64(r.U32())}
	apart := h.mapAt >= h.dataAt+h.dataSize || h.dataAt >= h.mapAt+h.mapSize
	return h, r.Err() == nil && h.dataAt >= headerSize && h.mapAt >= headerSize && apart &&
		h.mapSize >= smallestMap && h.mapSize <= largestMap
}

// Is reports whether d is a whole resource fork.
func Is(d span.Data) bool {
	h, ok := readHeader(d)
	return ok && span.Holds(d, h.dataAt, h.dataSize) && span.Holds(d, h.mapAt, h.mapSize)
}

// Read lists a fork's resources in the order of its map. An empty fork has none.
// With an error it gives those that are sound.
func Read(d span.Data) ([]Resource, error) {
	if span.Len(d) == 0 {
		return nil, nil
	}
	if _, err := span.Read(d, 0, headerSize); err != nil {
		return nil, err
	}
	h, ok := readHeader(d)
	if !ok {
		return nil, errors.New("its header is damaged")
	}
	table, err := span.Read(d, h.mapAt, h.mapSize)
	if err != nil {
		return nil, err
	}
	r := binread.Big(table)
	typesAt, namesAt := int(r.At(24).U16()), int(r.U16())
	var resources []Resource
	var damage error
	room := len(table) / referenceSize // or types could share references without end
	for i := range int(r.At(typesAt).U16() + 1) {
		kind := string(r.At(typesAt + 2 + 8*i).Bytes(4))
		count, at := int(r.U16()+1), int(r.U16())
		if room -= count; room < 0 || !r.At(typesAt+at).Fits(count, referenceSize) || r.Err() != nil {
			return resources, errors.New("its map is damaged")
		}
		for range count {
			resource := Resource{Type: kind, ID: r.S16()}
			if nameAt := int(r.U16()); nameAt != noName {
				resource.Name = binread.Big(table).At(namesAt + nameAt).PString()
			}
			place := r.U32()
			r.Skip(4)
			if resource.Data, err = body(d, h.dataAt+int64(place&0xFFFFFF), place>>24); err == nil {
				resources = append(resources, resource)
			} else if damage == nil {
				damage = fmt.Errorf("resource %q %d %w", kind, resource.ID, err)
			}
		}
	}
	return resources, damage
}

func body(d span.Data, at int64, attributes uint32) (span.Data, error) {
	head := span.Peek(d, at, 8)
	if len(head) < 4 || !span.Holds(d, at+4, int64(binary.BigEndian.Uint32(head))) {
		return nil, errors.New("lies outside the fork")
	}
	data := span.Part(d, at+4, int64(binary.BigEndian.Uint32(head)))
	if attributes&compressed != 0 && string(head[4:]) == "\xA8\x9F\x65\x72" {
		return unreadable{data}, nil
	}
	return data, nil
}

// unreadable fails only when it is read: programs often compress code that a player never needs.
type unreadable struct{ span.Data }

func (unreadable) ReadAt([]byte, int64) (int, error) {
	return 0, errors.New("compressed resources are not supported")
}
