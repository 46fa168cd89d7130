package layout

import (
	"errors"

	"github.com/projectionist/projectionist/internal/binread"
	"github.com/projectionist/projectionist/internal/binwrite"
)

// Name is an entry of a name table, such as a movie's fonts or a projector's paths.
type Name struct {
	Text  string
	Value uint32
}

const (
	namesHeader = 28
	nameRecord  = 8
	textHeader  = 18
	longestName = 1024
)

// Records splits a record list, in the reader's byte order, into records of at least the given size.
func Records(r *binread.Reader, size int) ([][]byte, error) {
	count := r.At(8).S32()
	header, length := int(r.At(16).U16()), int(r.U16())
	if r.Err() != nil || count == 0 {
		return nil, r.Err()
	}
	if length < size {
		return nil, errors.New("its records are too short")
	}
	if !r.At(header).Fits(count, length) {
		return nil, r.Err()
	}
	records := make([][]byte, count)
	for i := range records {
		records[i] = r.Bytes(length)
	}
	return records, nil
}

// RecordsHeader starts a record list.
func RecordsHeader(w *binwrite.Writer, count, header, size int) {
	w.S32(0, 0, count, count)
	w.U16(header, size)
	w.Zeros(header - 20)
}

// DecodeNames reads a name table. With an error it gives the names before the damage.
func DecodeNames(data []byte) ([]Name, error) {
	r := binread.Big(data)
	length := r.S32()
	list := r.At(8).Bytes(length)
	if r.Err() != nil {
		return nil, r.Err()
	}
	area := binread.Big(r.Bytes(r.Left()))
	records, err := Records(binread.Big(list), nameRecord)
	if err != nil {
		return nil, err
	}
	var names []Name
	total := 0
	for _, record := range records {
		fields := binread.Big(record)
		offset, value := fields.S32(), fields.U32()
		if offset < 0 { // a name that was deleted
			continue
		}
		text := area.Bytes(area.At(offset).S32())
		if area.Err() != nil {
			return names, area.Err()
		}
		if total += len(text); len(text) > longestName || total > len(data) {
			return names, errors.New("its names are too long, or overlap")
		}
		names = append(names, Name{string(text), value})
	}
	return names, nil
}

// EncodeNames writes a name table.
func EncodeNames(names []Name) ([]byte, error) {
	list, area := binwrite.Big(), binwrite.Big()
	RecordsHeader(list, len(names), namesHeader, nameRecord)
	for _, name := range names {
		list.S32(textHeader + area.Len())
		list.U32(name.Value)
		area.S32(len(name.Text))
		area.String(name.Text)
		area.Align(2)
	}
	w := binwrite.Big()
	w.S32(list.Len(), textHeader+area.Len())
	w.Embed(list.Result())
	w.S32(0, textHeader+area.Len(), textHeader+area.Len(), 0)
	w.U16(textHeader)
	w.Embed(area.Result())
	return w.Result()
}
