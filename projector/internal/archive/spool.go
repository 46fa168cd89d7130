package archive

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"slices"
	"sync"

	"github.com/projectionist/projectionist/projector/internal/span"
)

const (
	inMemory   = 16 << 20
	maxStreams = 8
)

// spool keeps what has been unpacked: the first 16 MB in memory, and the rest in a temporary file.
// Each archive has its own, so that one inside another can be read while the outer one is locked.
type spool struct {
	mutex    sync.Mutex
	memory   int
	file     *os.File
	written  int64
	unlinked bool
	closed   bool
	streams  []*packed // those with a stream open, the oldest first
}

// keep stores a piece of a file.
func (s *spool) keep(piece []byte) (span.Data, error) {
	if s.closed {
		return nil, fs.ErrClosed
	}
	if s.memory+len(piece) <= inMemory {
		s.memory += len(piece)
		return span.Of(bytes.Clone(piece)), nil
	}
	var err error
	if s.file == nil {
		if s.file, err = os.CreateTemp("", "projectionist-*"); err == nil {
			s.unlinked = os.Remove(s.file.Name()) == nil // where the host allows it, a crash leaves nothing behind
		}
	}
	if err == nil {
		_, err = s.file.WriteAt(piece, s.written)
	}
	if err != nil {
		return nil, fmt.Errorf("no room to unpack the archive: %w", err)
	}
	s.written += int64(len(piece))
	return spooled{s.file, s.written - int64(len(piece)), int64(len(piece))}, nil
}

type spooled struct {
	file        *os.File
	start, size int64
}

func (s spooled) Size() int64 { return s.size }

func (s spooled) ReadAt(p []byte, offset int64) (int, error) { return s.file.ReadAt(p, s.start+offset) }

func (s *spool) release(p *packed) {
	if p.stream != nil {
		_ = guarded(p.stream.Close) // it was only read
		p.stream = nil
		s.streams = slices.DeleteFunc(s.streams, func(other *packed) bool { return other == p })
	}
}

func (s *spool) close() error {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	for len(s.streams) > 0 {
		s.release(s.streams[0])
	}
	if s.closed = true; s.file == nil {
		return nil
	}
	err := s.file.Close()
	if !s.unlinked {
		err = errors.Join(err, os.Remove(s.file.Name()))
	}
	return err
}
