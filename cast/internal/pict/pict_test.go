package pict

import (
	"os"
	"path/filepath"
	"testing"
)

// FuzzDecode keeps the frame small, so that the time goes into the opcodes and not into clearing pixels.
func FuzzDecode(f *testing.F) {
	const version2 = "\x00\x11\x02\xFF"
	for op := range 0xA2 {
		f.Add([]byte(version2 + string([]byte{0, byte(op)}) + "\x00\x12\x00\x01\x00\x02\x00\x14\x00\x1E\x00\x03\x00\x04\x00\x09\x7F\xFF"))
	}
	if root := os.Getenv("DIRECTOR_CORPUS"); root != "" {
		paths, _ := filepath.Glob(filepath.Join(root, "media", "pict", "*.pict"))
		for _, path := range paths {
			data, _ := os.ReadFile(path)
			if body, ok := Body(data); ok {
				f.Add(body[versionAt:min(len(body), 2048)])
			}
		}
	}
	f.Fuzz(func(t *testing.T, opcodes []byte) {
		body := append([]byte{0, 0, 0, 0, 0, 0, 0, 32, 0, 32}, opcodes...)
		picture, _ := Decode(body, Options{MaxPixels: 1 << 14, FontName: func(int) string { return "" }})
		for _, rgb := range picture.RGB {
			if rgb > white {
				t.Fatalf("%X is no colour", rgb)
			}
		}
	})
}
