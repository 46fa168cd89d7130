// Package typed reads text files as people's editors save them.
package typed

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"iter"
	"os"
	"strings"
	"unicode/utf16"
)

// Text gives a file's text without its byte-order mark and with LF line ends. UTF-16 becomes UTF-8;
// other bytes stay as they are.
func Text(data []byte) string {
	text := string(data)
	for mark, order := range map[string]binary.ByteOrder{"\xFF\xFE": binary.LittleEndian, "\xFE\xFF": binary.BigEndian} {
		if bytes.HasPrefix(data, []byte(mark)) {
			units := make([]uint16, len(data)/2)
			for i := range units {
				units[i] = order.Uint16(data[2*i:])
			}
			text = string(utf16.Decode(units))
		}
	}
	text = strings.TrimSuffix(strings.TrimPrefix(text, "\uFEFF"), "\x1A")
	return strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text)
}

// Lines goes through the lines that are not blank, trimmed and without the comments that "#" starts,
// with their numbers from 1. Between double quotes "#" is text.
func Lines(data []byte) iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		number := 0
		for line := range strings.SplitSeq(Text(data), "\n") {
			number++
			if line = strings.TrimSpace(withoutComment(line)); line != "" && !yield(number, line) {
				return
			}
		}
	}
}

func withoutComment(line string) string {
	quoted := false
	for i := range len(line) {
		if line[i] == '"' && (quoted || strings.Contains(line[i+1:], `"`)) {
			quoted = !quoted
		} else if line[i] == '#' && !quoted {
			return line[:i]
		}
	}
	return line
}

// ReadFile reads a file of at most some bytes. An error names the file and the cause.
func ReadFile(name string, limit int64) ([]byte, error) {
	f, err := os.Open(name)
	if err != nil {
		return nil, Named(name, err)
	}
	defer f.Close() //nolint:errcheck // only read
	size := int64(0)
	if info, err := f.Stat(); err == nil && info.Mode().IsRegular() {
		size = info.Size()
	} else {
		limit = min(limit, maxStream)
	}
	data, err := ReadAll(f, size, limit)
	return data, Named(name, err)
}

// maxStream is the limit for a pipe or device, whose size shows only once it is in memory.
const maxStream = 128 << 20

// ReadAll reads what should be of some size, and refuses more than a limit.
func ReadAll(r io.Reader, size, limit int64) ([]byte, error) {
	tooLarge := fmt.Errorf("it is larger than the limit of %d MB", limit>>20)
	if size > limit {
		return nil, tooLarge
	}
	data := bytes.NewBuffer(make([]byte, 0, size+bytes.MinRead))
	if _, err := data.ReadFrom(io.LimitReader(r, limit+1)); err != nil {
		return nil, err
	} else if int64(data.Len()) > limit {
		return nil, tooLarge
	}
	return data.Bytes(), nil
}

// Named puts a file's name before the cause of an error, once. It gives nil for nil.
func Named(name string, err error) error {
	if err == nil {
		return nil
	}
	if path := (*fs.PathError)(nil); errors.As(err, &path) {
		err = path.Err
	} else if link := (*os.LinkError)(nil); errors.As(err, &link) {
		err = link.Err
	}
	return fmt.Errorf("%s: %w", name, err)
}
