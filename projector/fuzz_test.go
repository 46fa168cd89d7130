package projector_test

import (
	"archive/zip"
	"os"
	"os/exec"
	"testing"
	"testing/fstest"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/internal/disctest"
	"github.com/projectionist/projectionist/projector"
	"github.com/projectionist/projectionist/projector/vfs"
	"github.com/projectionist/projectionist/projector/write"
	"github.com/projectionist/projectionist/score"
)

func tiny(version score.Version, platform vfs.Platform) *write.Movie {
	m := write.New(8, 8)
	m.Version, m.Platform, m.LittleEndian = version, platform, platform == vfs.Windows
	m.Place(1, 1, 1, write.Sprite(m.AddText("a", "b", 8, 8), 0, 0))
	m.Label(1, "c")
	return m
}

// explore does all that a player does with what it opens.
func explore(t *testing.T, fsys fstest.MapFS, name string) {
	title, err := projector.OpenFS(fsys, name, projector.Options{})
	if err != nil {
		return
	}
	equal(t, "digest", len(title.Digest()), 32)
	for _, path := range title.Movies() {
		if m, err := title.Load(path); err == nil {
			m.Resources.Externals()
			for _, member := range m.Cast.Members() {
				_, _ = cast.ReadMedia(member.Media)
			}
		}
	}
	title.FontFiles()
	equal(t, "closing", title.Close(), nil)
}

func FuzzOpenFile(f *testing.F) {
	for _, version := range []score.Version{score.Director2, score.Director3, score.Director4} {
		for _, platform := range []vfs.Platform{vfs.Mac, vfs.Windows} {
			m := tiny(version, platform)
			p := &write.Projector{Version: version, Movies: []write.Listed{{Name: "A", Movie: m}, {Name: "B", Movie: m}}}
			f.Add(must(m.Bytes()))
			f.Add(must(p.Windows()))
			f.Add(must(must(p.Mac("A")).MacBinary()))
		}
	}
	mac := must(tiny(score.Director3, vfs.Mac).MacFile("A"))
	f.Add(must(mac.BinHex()))
	f.Add(must(mac.AppleSingle()))
	f.Add(zipOf(func(w *zip.Writer) { must(must(w.Create("xn--a-/__MACOSX/._A")).Write(must(mac.AppleDouble()))) }))
	if _, err := exec.LookPath("7z"); err == nil {
		f.Add(must(os.ReadFile(disctest.SevenZip(f, disctest.Folder(f, files{"A": mac.Resource}), "-mhc=off"))))
	}
	f.Fuzz(func(t *testing.T, data []byte) { explore(t, fstest.MapFS{"a": {Data: data}}, "a") })
}

// FuzzOpenDisc changes bytes of whole images, which are too large to be seeds themselves.
func FuzzOpenDisc(f *testing.F) {
	folder := disctest.Folder(f, files{"Sub Folder/A.bin": must(must(tiny(score.Director3, vfs.Mac).MacFile("A")).MacBinary())})
	images := [][]byte{
		must(os.ReadFile(disctest.ISO(f, folder, "-no-pad", "-J", "-r", "-apple", "--macbin"))),
		must(os.ReadFile(disctest.ISO(f, folder, "-no-pad", "-hfs", "-part", "--macbin"))),
	}
	var used [2][]int
	for i, image := range images {
		for at := range image {
			if image[at] != 0 || at+1 < len(image) && image[at+1] != 0 {
				used[i] = append(used[i], at)
			}
		}
		f.Add(i == 1, []byte{0, 9, 1, 2, 0, 255})
	}
	f.Fuzz(func(t *testing.T, hybrid bool, changes []byte) {
		i := 0
		if hybrid {
			i = 1
		}
		image := append([]byte(nil), images[i]...)
		if hybrid {
			image[16*2048+1] = 0 // leaves only the Mac's side
		}
		for ; len(changes) >= 3; changes = changes[3:] {
			image[used[i][(int(changes[0])<<8|int(changes[1]))%len(used[i])]] = changes[2]
		}
		explore(t, fstest.MapFS{"a": {Data: image}}, "a")
	})
}

func FuzzSevenZipHeader(f *testing.F) {
	f.Add("\x01\x04\x06\x00\x01\x09\x00\x00\x07\x0B\x01\x00\x01\x21\x21\x01\x00\x0C\x09\x00\x08\x0D\x02\x09\x04\x00\x00" +
		"\x05\x02\x11\x09\x00a\x00\x00\x00b\x00\x00\x00\x00\x00")
	f.Add("\x17\x06\x00\x01\x09\x10\x00\x07\x0B\x01\x00\x01\x23\x03\x01\x01\x05\x5D\x00\x10\x00\x00\x0C\x20\x00\x00")
	f.Fuzz(func(t *testing.T, header string) { explore(t, fstest.MapFS{"a": {Data: sevenZipOf(header)}}, "a") })
}

func FuzzSheet(f *testing.F) {
	f.Add("FILE \"a.bin\" BINARY\nTRACK 01 MODE1/2352\nINDEX 01 00:00:00\nTRACK 02 AUDIO\nPREGAP 00:02:00\nINDEX 00 00:00:02\nINDEX 01 00:00:03\n", []byte("RIFF....WAVEfmt "))
	f.Fuzz(func(t *testing.T, sheet string, bin []byte) {
		explore(t, fstest.MapFS{"a.cue": {Data: []byte(sheet)}, "a.bin": {Data: append(bin, make([]byte, 9999)...)}}, "a.cue")
	})
}

func FuzzLibrary(f *testing.F) {
	f.Add(must(write.XObjectLibrary("A", "-- a", "A", "I mNew")))
	start := must(tiny(score.Director4, vfs.Mac).Bytes())
	f.Fuzz(func(t *testing.T, data []byte) {
		title := must(projector.OpenFS(fstest.MapFS{"a": {Data: start}, "x.dll": {Data: data}}, "a", projector.Options{}))
		externals, _ := projector.ReadExternals(must(title.Files.Open("D:x.dll")))
		for _, x := range externals {
			equal(t, "named", x.Name != "", true)
		}
	})
}
