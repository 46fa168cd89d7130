// Package disctest wraps a folder in all the ways that titles arrive, for tests.
// Other people's tools make the images, so that a misreading of a format cannot hide.
package disctest

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// Wrapping is one way to wrap a folder.
type Wrapping struct {
	Name string
	// Make gives the path to open. It skips the test if a tool is missing.
	Make func(tb testing.TB, folder string) string
}

// Wrappings gives every way.
func Wrappings() []Wrapping {
	iso := func(options ...string) func(testing.TB, string) string {
		return func(tb testing.TB, folder string) string { return ISO(tb, folder, options...) }
	}
	return []Wrapping{
		{"folder", func(tb testing.TB, folder string) string { return copyTo(tb, folder, "copy", strings.Clone) }},
		{"lower case", func(tb testing.TB, folder string) string { return copyTo(tb, folder, "copy", strings.ToLower) }},
		{"nested in a zip", func(tb testing.TB, folder string) string {
			return Zip(tb, filepath.Dir(filepath.Dir(copyTo(tb, folder, "outer/games/inner", strings.Clone))))
		}},
		{"stored in a zip", func(tb testing.TB, folder string) string { return Zip(tb, folder, "-0") }},
		{"7z", func(tb testing.TB, folder string) string { return SevenZip(tb, folder) }},
		{"ISO", iso()},
		{"Joliet", iso("-J")},
		{"Rock Ridge", iso("-r")},
		{"HFS", HFS},
		{"hybrid", iso("-hfs", "-J")},
		{"hybrid with a partition map", iso("-hfs", "-part")},
		{"BIN and CUE", func(tb testing.TB, folder string) string { return BinCue(tb, ISO(tb, folder), 1) }},
		{"BIN and CUE of mode 2", func(tb testing.TB, folder string) string { return BinCue(tb, ISO(tb, folder), 2) }},
		{"BIN alone", func(tb testing.TB, folder string) string {
			sheet := BinCue(tb, ISO(tb, folder), 1)
			check(tb, os.Remove(sheet))
			return strings.TrimSuffix(sheet, ".cue") + ".bin"
		}},
		{"ISO in a zip", func(tb testing.TB, folder string) string { return Zip(tb, ISO(tb, folder)) }},
		{"BIN and CUE in a 7z", func(tb testing.TB, folder string) string {
			return SevenZip(tb, filepath.Dir(BinCue(tb, ISO(tb, folder), 1)))
		}},
	}
}

func check(tb testing.TB, err error) {
	tb.Helper()
	if err != nil {
		tb.Fatal(err)
	}
}

// Run runs a tool in a folder, and skips the test if the tool is not installed.
func Run(tb testing.TB, folder, tool string, args ...string) {
	tb.Helper()
	if _, err := exec.LookPath(tool); err != nil {
		tb.Skipf("needs the program %s", tool)
	}
	cmd := exec.Command(tool, args...)
	cmd.Dir = folder
	cmd.Env = append(cmd.Environ(), "HOME="+folder, "LC_ALL=C.UTF-8") // hfsutils notes its current volume in HOME
	if out, err := cmd.CombinedOutput(); err != nil {
		tb.Fatalf("%s %q: %v\n%s", tool, args, err, out)
	}
}

// Folder makes a temporary folder of files, whose names have slashes between folders.
func Folder(tb testing.TB, files map[string][]byte) string {
	tb.Helper()
	folder := filepath.Join(tb.TempDir(), "title")
	check(tb, os.Mkdir(folder, 0o755))
	for name, data := range files {
		writeFile(tb, filepath.Join(folder, name), data)
	}
	return folder
}

func writeFile(tb testing.TB, path string, data []byte) {
	tb.Helper()
	check(tb, os.MkdirAll(filepath.Dir(path), 0o755))
	check(tb, os.WriteFile(path, data, 0o644))
}

// each visits what a folder holds, by slashed names.
func each(tb testing.TB, folder string, visit func(name string, isFolder bool)) {
	tb.Helper()
	check(tb, filepath.WalkDir(folder, func(path string, entry os.DirEntry, err error) error {
		if err == nil && path != folder {
			visit(filepath.ToSlash(path[len(folder)+1:]), entry.IsDir())
		}
		return err
	}))
}

func copyTo(tb testing.TB, folder, name string, rename func(string) string) string {
	target := filepath.Join(tb.TempDir(), name)
	each(tb, folder, func(name string, isFolder bool) {
		if !isFolder {
			data, err := os.ReadFile(filepath.Join(folder, name))
			check(tb, err)
			writeFile(tb, filepath.Join(target, rename(name)), data)
		}
	})
	return target
}

// Zip packs a file or folder under its own name.
func Zip(tb testing.TB, path string, options ...string) string {
	out := filepath.Join(tb.TempDir(), "packed.zip")
	Run(tb, filepath.Dir(path), "zip", append(options, "-qr", out, filepath.Base(path))...)
	return out
}

// SevenZip packs a file or folder under its own name, in one solid stream.
func SevenZip(tb testing.TB, path string, options ...string) string {
	out := filepath.Join(tb.TempDir(), "packed.7z")
	Run(tb, filepath.Dir(path), "7z", append(append([]string{"a", "-mx=1", "-ms=on"}, options...), out, filepath.Base(path))...)
	return out
}

// ISO makes a CD image with the label CDROM.
func ISO(tb testing.TB, folder string, options ...string) string {
	out := filepath.Join(tb.TempDir(), "image.iso")
	Run(tb, filepath.Dir(out), "genisoimage", append(append([]string{"-quiet", "-V", "CDROM"}, options...), "-o", out, folder)...)
	return out
}

// HFS makes a bare Mac volume with the label "Mac Disk". Files that end in .bin are taken out of MacBinary.
func HFS(tb testing.TB, folder string) string {
	home := tb.TempDir()
	out := filepath.Join(home, "image.hfs")
	writeFile(tb, out, nil)
	check(tb, os.Truncate(out, 8<<20))
	Run(tb, home, "hformat", "-l", "Mac Disk", out)
	each(tb, folder, func(name string, isFolder bool) {
		switch target := ":" + strings.ReplaceAll(name, "/", ":"); {
		case isFolder:
			Run(tb, home, "hmkdir", target)
		case strings.HasSuffix(name, ".bin"):
			Run(tb, home, "hcopy", "-m", filepath.Join(folder, name), strings.TrimSuffix(target, ".bin"))
		default:
			Run(tb, home, "hcopy", "-r", filepath.Join(folder, name), target)
		}
	})
	Run(tb, home, "humount")
	return out
}

// BinCue puts an image into raw sectors of mode 1 or 2, without error correction, and gives the sheet's path.
// Each audio track follows a gap of two seconds, and is a whole number of 2352-byte sectors.
func BinCue(tb testing.TB, iso string, mode byte, audio ...[]byte) string {
	const raw, cooked, gap = 2352, 2048, 150
	data, err := os.ReadFile(iso)
	check(tb, err)
	var bin []byte
	for n := 0; n < len(data)/cooked; n++ {
		bcd := func(value int) byte { return byte(value/10<<4 | value%10) }
		bin = append(append(append(bin, 0), bytes.Repeat([]byte{0xFF}, 10)...), 0, bcd((n+gap)/75/60), bcd((n+gap)/75%60), bcd((n+gap)%75), mode)
		if mode == 2 {
			bin = append(bin, 0, 0, 8, 0, 0, 0, 8, 0)
		}
		bin = append(bin, data[n*cooked:(n+1)*cooked]...)
		bin = append(bin, make([]byte, (n+1)*raw-len(bin))...)
	}
	now := func() string {
		return fmt.Sprintf("%02d:%02d:%02d", len(bin)/raw/75/60, len(bin)/raw/75%60, len(bin)/raw%75)
	}
	sheet := fmt.Sprintf("FILE \"image.bin\" BINARY\r\n  TRACK 01 MODE%d/2352\r\n    INDEX 01 00:00:00\r\n", mode)
	for i, track := range audio {
		sheet += fmt.Sprintf("  TRACK %02d AUDIO\r\n    INDEX 00 %s\r\n", i+2, now())
		bin = append(bin, make([]byte, gap*raw)...)
		sheet += fmt.Sprintf("    INDEX 01 %s\r\n", now())
		bin = append(bin, track...)
	}
	folder := tb.TempDir()
	writeFile(tb, filepath.Join(folder, "image.bin"), bin)
	writeFile(tb, filepath.Join(folder, "image.cue"), []byte(sheet))
	return filepath.Join(folder, "image.cue")
}

// Crowded makes a CD image of a folder with 10,000 more files, which fill it to 650 MB.
// Their names do not tell what they are, so a search for the start must look into each.
func Crowded(tb testing.TB, folder string) string {
	const files, size = 10_000, 65_000
	crowd := copyTo(tb, folder, "crowd", strings.Clone)
	for i := range files {
		path := filepath.Join(crowd, fmt.Sprintf("DATA%02d", i/500), fmt.Sprintf("F%05d.DAT", i))
		writeFile(tb, path, fmt.Appendf(nil, "file %d", i))
		check(tb, os.Truncate(path, size))
	}
	return ISO(tb, crowd, "-J")
}
