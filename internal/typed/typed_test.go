package typed

import (
	"errors"
	"io"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/iotest"
)

func TestLines(t *testing.T) {
	want := map[int]string{1: "a é", 3: `b "#1"`}
	for name, data := range map[string]string{
		"LF":     "a é\n\n b \"#1\" # why\n",
		"CRLF":   "\uFEFFa é\r\n#\r\n\tb \"#1\"\r\n\x1A",
		"CR":     "a é\r\rb \"#1\"",
		"UTF-16": "\xFF\xFEa\x00 \x00\xE9\x00\n\x00\n\x00b\x00 \x00\"\x00#\x001\x00\"\x00",
	} {
		if got := maps.Collect(Lines([]byte(data))); !maps.Equal(got, want) {
			t.Errorf("%s: %v", name, got)
		}
	}
}

func TestReadFileNamesTheFileAndTheCause(t *testing.T) {
	name := filepath.Join(t.TempDir(), "big")
	if _, err := ReadFile(name, 1); !errors.Is(err, fs.ErrNotExist) || strings.Count(err.Error(), name) != 1 {
		t.Error(err)
	}
	if err := os.WriteFile(name, make([]byte, 1<<20+1), 0o600); err != nil {
		t.Fatal(err)
	}
	if _, err := ReadFile(name, 1<<20); err == nil || !strings.Contains(err.Error(), "limit of 1 MB") {
		t.Error(err)
	}
}

func FuzzLines(f *testing.F) {
	f.Add([]byte("\xFE\xFF\x00a\x00\r\"#\" # b"))
	f.Fuzz(func(t *testing.T, data []byte) {
		for _, line := range Lines(data) {
			if line == "" || strings.ContainsAny(line, "\r\n") {
				t.Errorf("%q is no line", line)
			}
		}
	})
}

func TestALargeFileIsRefusedUnread(t *testing.T) {
	unread := iotest.ErrReader(io.ErrClosedPipe)
	for size, r := range map[int64]io.Reader{2 << 20: unread, 0: strings.NewReader(strings.Repeat("x", 1<<20+1))} {
		if _, err := ReadAll(r, size, 1<<20); err == nil || !strings.Contains(err.Error(), "limit of 1 MB") {
			t.Errorf("said to be of %d bytes: %v", size, err)
		}
	}
}
