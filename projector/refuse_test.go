package projector_test

import (
	"archive/zip"
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/projectionist/projectionist/internal/disctest"
	"github.com/projectionist/projectionist/projector"
	"github.com/projectionist/projectionist/projector/vfs"
	"github.com/projectionist/projectionist/projector/write"
)

func refused(t *testing.T, path string, options projector.Options, want string) {
	t.Helper()
	title, err := projector.Open(path, options)
	if err == nil {
		t.Fatalf("%s opens, starting %s", path, title.Start.Path)
	}
	if text := err.Error(); !strings.HasPrefix(text, path+": ") || !strings.Contains(text[len(path):], want) || strings.Contains(text, "\n") {
		t.Errorf("got %q, want one line with the path and %q", text, want)
	}
}

func zipOf(add func(*zip.Writer)) []byte {
	var out bytes.Buffer
	w := zip.NewWriter(&out)
	add(w)
	if err := w.Close(); err != nil {
		panic(err)
	}
	return out.Bytes()
}

// sevenZipOf gives an archive that is only a header, with the right checksums.
func sevenZipOf(header string) []byte {
	little := binary.LittleEndian
	start := little.AppendUint32(little.AppendUint64(make([]byte, 8), uint64(len(header))), crc32.ChecksumIEEE([]byte(header)))
	return slices.Concat(little.AppendUint32([]byte("7z\xBC\xAF\x27\x1C\x00\x04"), crc32.ChecksumIEEE(start)), start, []byte(header))
}

func TestEachBadInputHasItsMessage(t *testing.T) {
	good := dir("good")
	program := must(write.XObjectLibrary("PLAIN"))
	director5 := replaced(good, "\x04\x5D", "\x04\xC1")
	stuffIt := []byte("SIT!\x00\x01\x00\x00\x10\x00rLau")
	external := must((&write.Projector{Version: 3, Movies: []write.Listed{{Name: "GONE.MMM"}}}).Windows())
	for _, c := range []struct {
		name  string
		files files
		want  string
	}{
		{"A.DIR", nil, "no such file"},
		{"A.DIR", files{"A.DIR": []byte("plain text")}, "not a Director movie"},
		{"A.DIR", files{"A.DIR": good[:7]}, "cut short"},
		{"A.DIR", files{"A.DIR": good[:100]}, "cut short"},
		{"A.DIR", files{"A.DIR": good[:len(good)/2]}, "cut short"},
		{"A.DIR", files{"A.DIR": good[:len(good)-30]}, "cut short"},
		{"A.DIR", files{"A.DIR": slices.Concat(good[:4], []byte{0, 0, 0, 96}, good[8:len(good)-30])}, "cut short"},
		{"A.7z", files{"A.7z": sevenZipOf("\x01\x05\xF0\xFF\xFF\xFF\x7F")}, "limit of 200000 files"},
		{"A.7z", files{"A.7z": sevenZipOf("\x01\x04\x07\x0B\x01\x00\x01\x21\x21\x01\x28\x0C\x09\x00\x00\x00")}, "past the limits"},
		{"A.MMM", files{"A.MMM": must(oldMovie("", vfs.Windows).Bytes())[:5000]}, "cut short"},
		{"A", files{"A": must(must(oldMovie("", vfs.Mac).MacFile("A")).MacBinary())[:5000]}, "cut short"},
		{"A.chd", files{"A.chd": []byte("MComprHD")}, "compressed disc image"},
		{"A.DIR", files{"A.DIR": director5}, "Director 5"},
		{"", files{"A.DIR": director5, "B.DIR": director5}, "Director 5"},
		{"A.DIR", files{"A.DIR": replaced(good, "VWCF", "DRCF")}, "Director 6"},
		{"A.DCR", files{"A.DCR": replaced(good, "MV93", "FGDM")}, "Shockwave"},
		{"A.EXE", files{"A.EXE": replaced(exe(""), "PJ93", "00JP")}, "Director 7"},
		{"", files{"A.EXE": replaced(exe(""), "PJ93", "00JP"), "DEMO/B.EXE": exe("")}, "Director 7"},
		{"A.EXE", files{"A.EXE": exe("")[:5000]}, "cut short"},
		{"A.EXE", files{"A.EXE": external}, "GONE.MMM"},
		{"SETUP.EXE", files{"SETUP.EXE": program}, "it is an installer"},
		{"", files{"SETUP.EXE": program, "DATA.1": []byte("packed")}, "SETUP.EXE: it is an installer"},
		{"Game.sit", files{"Game.sit": stuffIt}, "unar"},
		{"Game.sit.hqx", files{"Game.sit.hqx": must(write.File{Name: "Game.sit", Data: stuffIt}.BinHex())}, "StuffIt"},
		{"", files{"Game.sit": stuffIt}, "StuffIt"},
		{"Game", files{"Game": nil}, "resource fork was lost"},
		{"", files{"Game": nil, "Read Me.txt": nil}, "resource fork was lost"},
		{"A.cue", files{"A.cue": []byte("FILE \"A.bin\" BINARY\nTRACK 01 MODE1/2352\nINDEX 01 00:00:00\n")}, `names "A.bin", which is not beside it`},
		{"A.cue", files{"A.cue": []byte("FILE \"A.bin\" BINARY\nTRACK 01 AUDIO\nINDEX 01 00:00:00\n"), "A.bin": make([]byte, 2352)}, "audio CD"},
		{"", files{"notes.txt": []byte("nothing"), "firmware.bin": []byte("nothing")}, "holds no Director movie"},
		{"A.zip", files{"A.zip": []byte("PK\x03\x04 and no more")}, "archive is damaged"},
		{"A.7z", files{"A.7z": []byte("7z\xBC\xAF\x27\x1C and no more")}, "archive is damaged"},
		{"A.zip", files{"A.zip": zipOf(func(w *zip.Writer) {
			must(w.CreateRaw(&zip.FileHeader{Name: "A.DIR", Method: zip.Deflate, UncompressedSize64: 1 << 40}))
		})}, "limit of 8 GB"},
		{"A.zip", files{"A.zip": zipOf(func(w *zip.Writer) { must(must(w.Create("../A.DIR")).Write(good)) })}, "holds no Director movie"},
	} {
		t.Run(c.want, func(t *testing.T) {
			refused(t, filepath.Join(disctest.Folder(t, c.files), c.name), projector.Options{}, c.want)
		})
	}
}

func TestEncryptedArchivesAreRefused(t *testing.T) {
	folder := disctest.Folder(t, files{"A.DIR": dir("a")})
	refused(t, disctest.Zip(t, folder, "-P", "word"), projector.Options{}, "encrypted")
	refused(t, disctest.SevenZip(t, folder, "-pword"), projector.Options{}, "encrypted")
	refused(t, disctest.SevenZip(t, folder, "-pword", "-mhe=on"), projector.Options{}, "encrypted")
}

func TestLoopsOnADiscAreRefused(t *testing.T) {
	folder := disctest.Folder(t, files{"A.DIR": dir("a"), "LOOP/B.TXT": nil})
	iso := must(os.ReadFile(disctest.ISO(t, folder)))
	const rootRecord, extentAt, nameAt = 16*2048 + 156, 2, 33
	root := iso[binary.LittleEndian.Uint32(iso[rootRecord+extentAt:])*2048:]
	copy(root[bytes.Index(root, []byte("LOOP"))-nameAt+extentAt:][:8], iso[rootRecord+extentAt:])
	refused(t, filepath.Join(disctest.Folder(t, files{"a.iso": iso}), "a.iso"), projector.Options{}, "loop")

	hfs := must(os.ReadFile(disctest.HFS(t, folder)))
	// A folder's record is its name, padding, its kind, flags and count, then its id. The top folder's is 2.
	hfs = regexp.MustCompile("(?s)(\x04LOOP.\x01.{5})....").ReplaceAll(hfs, []byte("${1}\x00\x00\x00\x02"))
	refused(t, filepath.Join(disctest.Folder(t, files{"a.hfs": hfs}), "a.hfs"), projector.Options{}, "loop")
}

func TestLinksDoNotLeadOutside(t *testing.T) {
	outer := disctest.Folder(t, files{"SECRET.DIR": dir("secret"), "inner/A.DIR": dir("a"), "inner/sub/B.DIR": dir("b")})
	inner := filepath.Join(outer, "inner")
	for name, target := range map[string]string{"OUT.DIR": "../SECRET.DIR", "UP": "..", "SELF": ".", "IN.DIR": "sub/B.DIR"} {
		if err := os.Symlink(target, filepath.Join(inner, name)); err != nil {
			t.Skip("needs symbolic links:", err)
		}
	}
	equal(t, "a link inside", must(open(t, filepath.Join(inner, "A.DIR"), projector.Options{}).Load("D:IN.DIR")).CreatedBy, "b")
	for _, path := range []string{inner, disctest.Zip(t, inner, "-y")} {
		title := open(t, path, projector.Options{Start: "A"})
		for _, name := range []string{"OUT", `UP\SECRET`, `..\SECRET`, "::SECRET", "../SECRET.DIR", filepath.Join(outer, "SECRET.DIR")} {
			_, err := title.FindMovie(name, vfs.Disc)
			equal(t, name, errors.Is(err, vfs.ErrNotFound), true)
		}
	}
}

func TestOneDamagedMemberIsLeftOut(t *testing.T) {
	m := movie("a")
	m.AddText("", "text", 0x123, 0x45)
	data := replaced(must(m.Bytes()), "\x03\x00\x00\x00\x00\x00\x00\x00\xFF\xFF", "\x63\x00\x00\x00\x00\x00\x00\x00\xFF\xFF")
	got := openFiles(t, files{"A.DIR": data}, "A.DIR").Start
	equal(t, "members", got.Cast.Len(), 1)
	equal(t, "damage", fmt.Sprint(got.Damage), "[cast member 2: its type, 99, is not one of Director 2 to 4]")
}

func TestADamagedArchiveIsCaughtByItsChecksum(t *testing.T) {
	data := zipOf(func(w *zip.Writer) { must(must(w.Create("A.DIR")).Write(dir("a"))) })
	data[bytes.Index(data, []byte("PK\x01\x02"))+16]++
	refused(t, filepath.Join(disctest.Folder(t, files{"a.zip": data}), "a.zip"), projector.Options{}, "archive is damaged")
}

func TestACutImage(t *testing.T) {
	iso := must(os.ReadFile(disctest.ISO(t, disctest.Folder(t, files{"A.DIR": dir("a"), "Z.DIR": dir("z"), "ZZ.WAV": make([]byte, 1<<20)}))))
	last := bytes.LastIndex(iso, []byte("MV93")) - 8
	folder := disctest.Folder(t, files{"movie.iso": iso[:last], "sound.iso": iso[:last+50_000]})
	refused(t, filepath.Join(folder, "movie.iso"), projector.Options{}, "the disc image is cut short: Z.DIR")
	title := open(t, filepath.Join(folder, "sound.iso"), projector.Options{Start: "A"})
	equal(t, "warning", fmt.Sprint(title.Warnings), fmt.Sprintf("[sound: the disc image is cut short by %d bytes]", len(iso)-last-50_000))
}
