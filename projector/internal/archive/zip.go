package archive

import (
	"archive/zip"
	"bytes"
	"compress/bzip2"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"sync"
	"unicode/utf8"

	"github.com/projectionist/projectionist/internal/charset"
	"github.com/projectionist/projectionist/projector/internal/filename"
	"github.com/projectionist/projectionist/projector/internal/span"
)

func isZip(d span.Data) bool {
	const firstFile, lastRecord, tail = "PK\x03\x04", "PK\x05\x06", 4096
	selfExtracting := span.Has(d, 0, "MZ") && bytes.Contains(span.Peek(d, max(0, d.Size()-tail), tail), []byte(lastRecord))
	return span.Has(d, 0, firstFile) || span.Has(d, 0, lastRecord) || selfExtracting
}

func (a *Set) listZip(d span.Data, s *spool, root *folder) error {
	const encrypted, bzip2Method = 0x01, 12
	r, err := zip.NewReader(d, d.Size())
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		return fmt.Errorf("the archive is damaged or cut short: %w", err)
	}
	r.RegisterDecompressor(bzip2Method, func(r io.Reader) io.ReadCloser { return io.NopCloser(bzip2.NewReader(r)) })
	for _, f := range r.File {
		if err := a.admit(f.UncompressedSize64); err != nil {
			return err
		}
		switch size := int64(f.UncompressedSize64); {
		case f.Flags&encrypted != 0:
			return ErrEncrypted
		case f.Mode().IsDir():
			root.add(zipName(f), nil, false)
		case f.Mode()&fs.ModeType != 0: // a link or a device
		case f.Method == zip.Store:
			root.add(zipName(f), stored{d, size, sync.OnceValues(f.DataOffset)}, false)
		case f.Method == zip.Deflate, f.Method == bzip2Method:
			root.add(zipName(f), &packed{spool: s, size: size, crc: f.CRC32, open: f.Open}, false)
		default:
			return fmt.Errorf("the archive uses zip's compression method %d, which the player cannot read; unpack it first", f.Method)
		}
	}
	return nil
}

func zipName(f *zip.File) string {
	const classicMac = 7
	switch {
	case utf8.ValidString(f.Name):
		return f.Name
	case f.CreatorVersion>>8 == classicMac:
		return filename.Decode(f.Name, charset.MacRoman)
	}
	return filename.Decode(f.Name, charset.DOS)
}

// stored is a file that was not compressed, and is read where it lies.
type stored struct {
	archive span.Data
	size    int64
	start   func() (int64, error)
}

func (s stored) Size() int64 { return s.size }

func (s stored) ReadAt(p []byte, offset int64) (int, error) {
	start, err := s.start()
	if err != nil {
		return 0, fmt.Errorf("the archive is damaged: %w", err)
	}
	return span.Part(s.archive, start, s.size).ReadAt(p, offset)
}
