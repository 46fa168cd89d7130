package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"encoding/binary"
	"encoding/xml"
	"image/png"
	"io/fs"
	"strings"
	"testing"
	"time"
)

func TestEverySystemHasItsLicences(t *testing.T) {
	t.Chdir("../..")
	for system, own := range map[string]string{"linux": "ebitengine/oto/v3", "windows": "hajimehoshi/oto/v2", "darwin": "ebitengine/purego"} {
		text, err := licences(target{system, "arm64"})
		if err != nil {
			t.Fatal(system, err)
		}
		for _, heading := range []string{"\nGo: LICENSE\n", "\nEmbedded: Liberation.txt\n", "\ngithub.com/spf13/cobra v", own} {
			if !bytes.Contains(text, []byte(heading)) {
				t.Errorf("%s lacks %q", system, heading)
			}
		}
	}
}

func TestBundle(t *testing.T) {
	files, err := release{version: "1.2.3"}.dress(target{"darwin", "arm64"}, []byte("program"), []byte("notices"))
	if err != nil {
		t.Fatal(err)
	}
	data, _ := zipped("top", files, time.Time{})
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		t.Fatal(err)
	}
	const contents = "top/Projectionist.app/Contents/"
	if info, err := fs.Stat(archive, contents+"MacOS/player"); err != nil || info.Mode() != 0o755 {
		t.Error("the program cannot be run", err)
	}
	var plist struct {
		Strings []string `xml:"dict>string"`
	}
	text, _ := fs.ReadFile(archive, contents+"Info.plist")
	if err := xml.Unmarshal(text, &plist); err != nil || !strings.Contains(strings.Join(plist.Strings, " "), "player player.icns APPL 6.0 1.2.3") {
		t.Error(plist, err)
	}
	icons, _ := fs.ReadFile(archive, contents+"Resources/player.icns")
	if _, err := png.Decode(bytes.NewReader(icons[16:])); err != nil || int(binary.BigEndian.Uint32(icons[4:])) != len(icons) {
		t.Error("the icon file is damaged", err)
	}
}

func TestTarballKeepsTheProgramRunnable(t *testing.T) {
	data, _ := tarball("top", []file{{"player", []byte("program"), true}}, time.Unix(1e9, 0))
	unpacked, err := gzip.NewReader(bytes.NewReader(data))
	if err != nil {
		t.Fatal(err)
	}
	if header, err := tar.NewReader(unpacked).Next(); err != nil || header.Name != "top/player" || header.Mode != 0o755 {
		t.Error(header, err)
	}
}
