package archive

import (
	"errors"
	"fmt"
	"hash/crc32"
	"io"
	"slices"
	"sort"

	"github.com/projectionist/projectionist/projector/internal/span"
)

const (
	// A read past a file's head unpacks all of a small file, so that its checksum is known before it is used.
	headSize     = 8 << 10
	smallFile    = 32 << 20
	smallestStep = 512
	largestStep  = 1 << 20
)

// packed is a compressed file.
type packed struct {
	spool  *spool
	size   int64
	crc    uint32 // 0 if the archive has none
	open   func() (io.ReadCloser, error)
	before *packed // in a solid archive, the file that must be unpacked first

	stream io.ReadCloser
	pieces []span.Data
	ends   []int64
	sum    uint32
	err    error
}

func (p *packed) Size() int64 { return p.size }

func (p *packed) unpacked() int64 {
	if len(p.ends) == 0 {
		return 0
	}
	return p.ends[len(p.ends)-1]
}

func (p *packed) ReadAt(b []byte, offset int64) (int, error) {
	if offset < 0 || offset >= p.size {
		return 0, io.EOF
	}
	p.spool.mutex.Lock()
	defer p.spool.mutex.Unlock()
	end := min(offset+int64(len(b)), p.size)
	needed := end
	if end > headSize && p.size <= smallFile {
		needed = p.size
	}
	if p.unpack(needed); p.err != nil {
		return 0, p.err
	}
	for at := offset; at < end; {
		i := sort.Search(len(p.ends), func(i int) bool { return p.ends[i] > at })
		stop := min(end, p.ends[i])
		if n, err := p.pieces[i].ReadAt(b[at-offset:stop-offset], at-p.ends[i]+p.pieces[i].Size()); int64(n) < stop-at {
			return int(at - offset), err
		}
		at = stop
	}
	if n := int(end - offset); n < len(b) {
		return n, io.EOF
	}
	return len(b), nil
}

// unpack goes through a solid stream once, in order, whatever order its files are read in.
func (p *packed) unpack(end int64) {
	var earlier []*packed
	for e := p.before; e != nil && e.unpacked() < e.size && e.err == nil; e = e.before {
		earlier = append(earlier, e)
	}
	for _, e := range slices.Backward(earlier) {
		e.advance(e.size)
	}
	p.advance(end)
}

func (p *packed) advance(end int64) {
	if b := p.before; b != nil && b.unpacked() < b.size && p.err == nil {
		p.err = b.err // nothing after the damage can be reached
	}
	var buffer []byte
	for p.unpacked() < end && p.err == nil {
		done := p.unpacked()
		step := int(min(max(end-done, done, smallestStep), largestStep, p.size-done))
		buffer = slices.Grow(buffer[:0], step)[:step]
		if err := guarded(func() error { return p.read(buffer) }); err != nil {
			p.err = fmt.Errorf("the archive is damaged: %w", err)
			break
		}
		var piece span.Data
		if piece, p.err = p.spool.keep(buffer); p.err != nil {
			break
		}
		p.pieces, p.ends = append(p.pieces, piece), append(p.ends, done+int64(step))
		if p.sum = crc32.Update(p.sum, crc32.IEEETable, buffer); p.unpacked() == p.size && p.crc != 0 && p.sum != p.crc {
			p.err = errors.New("the archive is damaged: a file's checksum is wrong")
		}
	}
	if p.unpacked() == p.size || p.err != nil {
		p.spool.release(p)
	}
}

func (p *packed) read(buffer []byte) error {
	if s := p.spool; p.stream == nil {
		if len(s.streams) == maxStreams {
			s.release(s.streams[0])
		}
		stream, err := p.open()
		if err != nil {
			return err
		}
		p.stream, s.streams = stream, append(s.streams, p)
		if _, err := io.CopyN(io.Discard, stream, p.unpacked()); err != nil {
			return err
		}
	}
	_, err := io.ReadFull(p.stream, buffer)
	return err
}
