package host

import (
	"bytes"
	"errors"
	"io"
	"io/fs"
	"slices"
	"sync"

	"github.com/projectionist/projectionist/projector/internal/span"
)

// maxOpen is the number of files that a tree keeps open.
const maxOpen = 16

type file struct {
	tree *Tree
	name string

	measure sync.Once
	size    int64
}

func (f *file) Size() int64 {
	f.measure.Do(func() {
		if info, err := fs.Stat(f.tree.fsys, f.name); err == nil {
			f.size = info.Size()
		}
	})
	return f.size
}

func (f *file) ReadAt(p []byte, offset int64) (int, error) {
	pool := &f.tree.pool
	pool.mutex.Lock()
	defer pool.mutex.Unlock()
	reader, err := pool.reader(f)
	if err != nil {
		return 0, err
	}
	return reader.ReadAt(p, offset)
}

type handle struct {
	owner *file
	io.ReaderAt
	io.Closer
}

type pool struct {
	mutex   sync.Mutex
	handles []handle // the latest used is last
	also    io.Closer
	closed  bool
}

func (p *pool) reader(f *file) (io.ReaderAt, error) {
	if p.closed {
		return nil, fs.ErrClosed
	}
	if i := slices.IndexFunc(p.handles, func(h handle) bool { return h.owner == f }); i >= 0 {
		h := p.handles[i]
		p.handles = append(slices.Delete(p.handles, i, i+1), h)
		return h.ReaderAt, nil
	}
	opened, err := f.tree.fsys.Open(f.name)
	if err != nil {
		return nil, err
	}
	reader, ok := opened.(io.ReaderAt)
	if !ok {
		data, err := io.ReadAll(io.LimitReader(opened, span.MaxRead))
		if err != nil {
			return nil, errors.Join(err, opened.Close())
		}
		reader = bytes.NewReader(data)
	}
	if len(p.handles) == maxOpen {
		_ = p.handles[0].Close() // it was only read
		p.handles = slices.Delete(p.handles, 0, 1)
	}
	p.handles = append(p.handles, handle{f, reader, opened})
	return reader, nil
}

func (p *pool) close() error {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	var err error
	for _, h := range p.handles {
		err = errors.Join(err, h.Close())
	}
	if p.also != nil {
		err = errors.Join(err, p.also.Close())
	}
	p.handles, p.also, p.closed = nil, nil, true
	return err
}
