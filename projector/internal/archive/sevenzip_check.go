package archive

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"
	"io"
	"math/bits"

	"github.com/ulikunitz/xz/lzma"

	"github.com/projectionist/projectionist/internal/binread"
	"github.com/projectionist/projectionist/projector/internal/span"
)

// The library allocates for whatever counts and dictionary sizes a header claims,
// and running out of memory cannot be recovered from. So the header is walked here first.

const (
	startHeaderSize = 32
	largestHeader   = 64 << 20
	maxCoders       = 32
	// A dictionary may be this large whatever it unpacks; a larger one must be of use.
	usualDictionary = 256 << 20

	codeLZMA, codeLZMA2, codePPMd, codeAES = "\x03\x01\x01", "\x21", "\x03\x04\x01", "\x06\xF1\x07\x01"
)

// The marks of a header's sections.
const (
	markEnd, markHeader, markStreams, markFiles    = 0x00, 0x01, 0x04, 0x05
	markPacked, markUnpacked, markSubstreams       = 0x06, 0x07, 0x08
	markSizes, markChecksums, markFolders          = 0x09, 0x0A, 0x0B
	markFolderSizes, markStreamCounts, markEncoded = 0x0C, 0x0D, 0x17
)

var errHeader = errors.New("its header is damaged, or past the limits")

type coder struct{ code, properties string }

// block is what 7z calls a folder: coders that unpack one stream.
type block struct {
	coders      []coder
	outputs     int
	size        uint64
	hasChecksum bool
}

type header struct {
	*binread.Reader
	bad                  bool
	packedAt, packedSize uint64
	blocks               []block
}

func check7z(d span.Data) error {
	start := binread.Little(span.Peek(d, 12, 20))
	wide := func() int64 { return int64(start.U32()) | int64(start.U32())<<32 }
	at, size := startHeaderSize+wide(), wide()
	if size > largestHeader {
		return errHeader
	}
	data, err := span.Read(d, at, size)
	if err != nil {
		return err
	}
	if crc32.ChecksumIEEE(data) != start.U32() || start.Err() != nil {
		return errHeader
	}
	h := &header{Reader: binread.Little(data)}
	if h.take(markEncoded) {
		if data, err = h.decode(d); err != nil {
			return err
		}
		h = &header{Reader: binread.Little(data)}
	}
	h.need(markHeader)
	if h.take(markStreams) {
		h.streams()
	}
	if !h.take(markFiles) {
		h.need(markEnd)
	} else if h.number() > MaxFiles {
		return fmt.Errorf("it has more than the limit of %d files", MaxFiles)
	}
	return h.failure()
}

func (h *header) failure() error {
	if h.bad || h.Err() != nil {
		return errHeader
	}
	return nil
}

// decode unpacks a compressed header.
func (h *header) decode(d span.Data) ([]byte, error) {
	if h.streams(); h.failure() != nil || len(h.blocks) != 1 || h.blocks[0].size > largestHeader {
		return nil, errHeader
	}
	b := h.blocks[0]
	for _, c := range b.coders {
		if c.code == codeAES {
			return nil, ErrEncrypted
		}
	}
	packed, err := span.Read(d, startHeaderSize+int64(h.packedAt), int64(h.packedSize))
	if err != nil {
		return nil, err
	}
	var r io.Reader = bytes.NewReader(packed)
	switch c := b.coders[0]; {
	case len(b.coders) == 1 && c.code == codeLZMA:
		r, err = lzma.NewReader(io.MultiReader(bytes.NewReader(binary.LittleEndian.AppendUint64([]byte(c.properties), b.size)), r))
	case len(b.coders) == 1 && c.code == codeLZMA2:
		r, err = lzma.Reader2Config{DictCap: max(lzma.MinDictCap, int(b.size))}.NewReader2(r)
	case len(b.coders) != 1 || c.code != "\x00":
		err = errors.New("its header is compressed in an unknown way")
	}
	if err != nil {
		return nil, err
	}
	return io.ReadAll(io.LimitReader(r, int64(b.size)))
}

func (h *header) take(mark byte) bool {
	if h.Left() == 0 {
		return false
	}
	if h.U8() == mark {
		return true
	}
	h.At(h.Offset() - 1)
	return false
}

func (h *header) need(mark byte) { h.bad = !h.take(mark) || h.bad }

// number has as many further bytes as its first has leading ones.
func (h *header) number() uint64 {
	first := h.U8()
	more := bits.LeadingZeros8(^first)
	value := uint64(first&(0x7F>>more)) << (8 * more)
	for i := range more {
		value |= uint64(h.U8()) << (8 * i)
	}
	return value
}

func (h *header) count(most int) int {
	n := h.number()
	if n > uint64(most) || h.failure() != nil {
		h.bad = true
		return 0
	}
	return int(n)
}

// checksums passes over those of n streams, and tells which have one.
func (h *header) checksums(n int) func(i int) bool {
	if !h.take(markChecksums) {
		return func(int) bool { return false }
	}
	all := h.U8() != 0
	var flags []byte
	if !all {
		flags = h.Bytes((n + 7) / 8)
	}
	has := func(i int) bool { return all || i/8 < len(flags) && flags[i/8]&(0x80>>(i%8)) != 0 }
	for i := range n {
		if has(i) {
			h.Skip(4)
		}
	}
	return has
}

func (h *header) streams() {
	if h.take(markPacked) {
		h.packedAt = h.number()
		n := h.count(MaxFiles)
		if h.take(markSizes) {
			for range n {
				h.packedSize += h.number()
			}
		}
		h.checksums(n)
		h.need(markEnd)
	}
	if h.take(markUnpacked) {
		h.unpacked()
	}
	if h.take(markSubstreams) {
		h.substreams()
	}
	h.need(markEnd)
}

func (h *header) unpacked() {
	h.need(markFolders)
	n := h.count(MaxFiles)
	h.need(0) // they are not kept elsewhere
	for i := 0; i < n && h.failure() == nil; i++ {
		h.blocks = append(h.blocks, h.block())
	}
	h.need(markFolderSizes)
	for i := range h.blocks {
		b := &h.blocks[i]
		for range b.outputs {
			b.size = max(b.size, h.number())
		}
		for _, c := range b.coders {
			h.bad = h.bad || c.memory() > max(usualDictionary, 2*min(b.size, 1<<30))
		}
	}
	has := h.checksums(len(h.blocks))
	for i := range h.blocks {
		h.blocks[i].hasChecksum = has(i)
	}
	h.need(markEnd)
}

func (h *header) block() block {
	const codeLength, severalStreams, hasProperties, longestProperties = 0x0F, 0x10, 0x20, 256
	var b block
	inputs := 0
	for range h.count(maxCoders) {
		flags := h.U8()
		c := coder{code: string(h.Bytes(int(flags & codeLength)))}
		in, out := 1, 1
		if flags&severalStreams != 0 {
			in, out = h.count(maxCoders), h.count(maxCoders)
		}
		if flags&hasProperties != 0 {
			c.properties = string(h.Bytes(h.count(longestProperties)))
		}
		b.coders, b.outputs, inputs = append(b.coders, c), b.outputs+out, inputs+in
	}
	bound := b.outputs - 1
	numbers := 2 * bound
	if packed := inputs - bound; packed > 1 {
		numbers += packed
	}
	for range numbers {
		h.number()
	}
	h.bad = h.bad || bound < 0 || inputs <= bound
	return b
}

// memory is the size of a coder's dictionary or model.
func (c coder) memory() uint64 {
	r := binread.Little([]byte(c.properties))
	switch first := r.U8(); c.code {
	case codeLZMA, codePPMd:
		return uint64(r.U32())
	case codeLZMA2:
		return uint64(2|first&1) << min(first/2+11, 40)
	}
	return 0
}

func (h *header) substreams() {
	counted := h.take(markStreamCounts)
	total, sizes, unknown := 0, 0, 0
	for _, b := range h.blocks {
		n := 1
		if counted {
			n = h.count(max(0, MaxFiles-total))
		}
		if total, sizes = total+n, sizes+max(0, n-1); n != 1 || !b.hasChecksum {
			unknown += n
		}
	}
	if h.take(markSizes) {
		for range sizes {
			h.number()
		}
	}
	h.checksums(unknown)
	h.need(markEnd)
}
