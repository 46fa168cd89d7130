package wrapper

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"strings"
	"sync"

	"github.com/projectionist/projectionist/internal/binread"
	"github.com/projectionist/projectionist/projector/internal/span"
)

const (
	banner = "(This file must be converted" // encoders differ in the rest
	// Alphabet gives the character of BinHex for each six bits.
	Alphabet = "!\"#$%&'()*+,-012345689@ABCDEFGHIJKLMNPQRSTUVXYZ[`abcdefhijklmpqr"
	runMark  = 0x90
	crcSize  = 2
)

var errBinHex = errors.New("its BinHex text is damaged or cut short")

// binHex reads the header now, and the forks when they are first needed.
func binHex(d span.Data, head []byte) (File, bool) {
	at := bytes.Index(head, []byte(banner))
	colon := bytes.IndexByte(head[max(at, 0):], ':')
	if at < 0 || colon < 0 || bytes.IndexByte(head[:at], 0) >= 0 {
		return File{}, false
	}
	text := span.Clip(d, int64(at+colon+1), d.Size())
	r := binread.Big(decodeBinHex(text, 256+22))
	f := File{Name: r.PString()}
	r.Skip(1)
	f.SetFinderInfo(r.Bytes(10))
	dataSize, resourceSize := int64(r.U32()), int64(r.U32())
	if r.Skip(crcSize); r.Err() != nil {
		return File{}, false
	}
	dataAt := int64(r.Offset())
	resourceAt := dataAt + dataSize + crcSize
	size := resourceAt + resourceSize + crcSize
	whole := &decoded{size, sync.OnceValues(func() ([]byte, error) {
		if size > span.MaxRead {
			return nil, errors.New("its BinHex text holds more than the limit of 128 MB")
		}
		data := decodeBinHex(text, int(size))
		// Data followed by its checksum has the checksum 0.
		if len(data) < int(size) || CRC(data[dataAt:resourceAt]) != 0 || CRC(data[resourceAt:size]) != 0 {
			return nil, errBinHex
		}
		return data[:size], nil
	})}
	f.Data, f.Resource = span.Part(whole, dataAt, dataSize), span.Part(whole, resourceAt, resourceSize)
	return f, true
}

type decoded struct {
	size  int64
	bytes func() ([]byte, error)
}

func (d *decoded) Size() int64 { return d.size }

func (d *decoded) ReadAt(p []byte, offset int64) (int, error) {
	data, err := d.bytes()
	if err != nil {
		return 0, err
	}
	return bytes.NewReader(data).ReadAt(p, offset)
}

// decodeBinHex gives at least size bytes, if the text holds them.
func decodeBinHex(text span.Data, size int) []byte {
	in := bufio.NewReader(io.NewSectionReader(text, 0, text.Size()))
	var out []byte
	bits, count, inRun := 0, 0, false
	for len(out) < size {
		c, err := in.ReadByte()
		if err == nil && c <= ' ' {
			continue
		}
		value := strings.IndexByte(Alphabet, c)
		if err != nil || value < 0 {
			break
		}
		if bits, count = bits&0xFF<<6|value, count+6; count < 8 {
			continue
		}
		count -= 8
		b := byte(bits >> count)
		switch {
		case !inRun && b == runMark:
			inRun = true
			continue
		case !inRun:
			out = append(out, b)
		case b == 0:
			out = append(out, runMark)
		case len(out) > 0:
			out = append(out, bytes.Repeat(out[len(out)-1:], int(b)-1)...)
		}
		inRun = false
	}
	return out
}
