package projector_test

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"os"
	"testing"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/internal/disctest"
	"github.com/projectionist/projectionist/projector"
	"github.com/projectionist/projectionist/projector/vfs"
	"github.com/projectionist/projectionist/projector/write"
	"github.com/projectionist/projectionist/score"
)

func TestEveryWayToKeepAFork(t *testing.T) {
	f := must(oldMovie("old", vfs.Mac).MacFile("Act 1/2"))
	double, info := must(f.AppleDouble()), []byte("VWMDMMDR"+string(make([]byte, 24)))
	macBinary1 := must(f.MacBinary())
	clear(macBinary1[122:126])
	for name, all := range map[string]files{
		"MacBinary":          {"Act_1_2.bin": must(f.MacBinary())},
		"no suffix":          {"Act_1_2": must(f.MacBinary())},
		"MacBinary I":        {"a.bin": macBinary1},
		"AppleSingle":        {"a.as": must(f.AppleSingle())},
		"BinHex by macutils": {"a.hqx": replaced(must(f.BinHex()), " with BinHex 4.0)", "; you knew that already.)")},
		"BinHex in a letter": {"a.hqx": append([]byte("Subject: a movie\r\n\r\n"), replaced(must(f.BinHex()), "\n", "\r\n")...)},
		"AppleDouble":        {"Act 1:2": nil, "._Act 1:2": double},
		"AppleDouble alone":  {"._Act 1:2": double},
		"__MACOSX":           {"sub/Act 1:2": nil, "__MACOSX/sub/._Act 1:2": double},
		".AppleDouble":       {"Act 1:2": nil, ".AppleDouble/Act 1:2": double},
		"suffixes":           {"Act 1:2.rsrc": f.Resource, "Act 1:2.finf": info},
		"a double as .rsrc":  {"Act 1:2": nil, "Act 1:2.rsrc": double},
		"hidden folders":     {"Act 1:2": nil, ".rsrc/Act 1:2": f.Resource, ".finf/Act 1:2": info},
		"Punycode":           {"xn--Act 12-ma28a": must(write.File{Name: "x", Type: f.Type, Resource: f.Resource}.MacBinary())},
	} {
		t.Run(name, func(t *testing.T) {
			title := open(t, disctest.Folder(t, all), projector.Options{})
			equal(t, "start", title.Start.CreatedBy, "old")
			equal(t, "found by name", goTo(t, title, "act 1/2", title.Start).Path, title.Start.Path)
			equal(t, "type", must(title.Files.Open(title.Start.Path)).Type, "VWMD")
			equal(t, "files", len(must(title.Files.List(title.Start.Folder))), 1)
		})
	}
}

func TestDirector3ProjectorsPlayExternalMovies(t *testing.T) {
	windows := &write.Projector{Version: score.Director3, Movies: []write.Listed{{Name: "FIRST.MMM"}, {Name: "GONE.MMM"}}}
	mac := &write.Projector{Version: score.Director3, Movies: []write.Listed{{Name: "Old Disk:Work:First"}, {Name: "Gone"}}}
	bytesOf := func(mark string, platform vfs.Platform) []byte { return must(oldMovie(mark, platform).Bytes()) }
	for platform, all := range map[vfs.Platform]files{
		vfs.Windows: {
			"GO.EXE": must(windows.Windows()), "first.mmm": bytesOf("first", vfs.Windows),
			"SCNDPRT2.MMM": bytesOf("second", vfs.Windows), "SHARDCST.MMM": bytesOf("shared", vfs.Windows),
		},
		vfs.Mac: {
			"Go": must(must(mac.Mac("Go")).MacBinary()), "First.rsrc": bytesOf("first", vfs.Mac),
			"Second Part 2": bytesOf("second", vfs.Mac), "Shared Cast.rsrc": bytesOf("shared", vfs.Mac),
		},
	} {
		title := openFiles(t, all, "")
		equal(t, "title", fmt.Sprint(title.Version, title.Platform, title.Start.CreatedBy), fmt.Sprint(score.Director3, platform, "first"))
		equal(t, "second movie", goTo(t, title, "Second Part 2", title.Start).CreatedBy, "second")
		equal(t, "shared cast", must(title.SharedCast(title.Start)).CreatedBy, "shared")
		_, err := title.Load(title.Program().Movies[1])
		equal(t, "the missing movie", vfs.Code(err), -43)
	}
}

func TestDirector3MoviesMayFollowAllEntries(t *testing.T) {
	program := must(write.XObjectLibrary("PLAYER"))
	data := append(bytes.Clone(program), 2, 0, 1, 0, 0, 0, 0xFD)
	movies := [][]byte{must(oldMovie("a", vfs.Windows).Bytes()), replaced(must(oldMovie("b", vfs.Windows).Bytes()), "VWCF", "vwcf")}
	for i, m := range movies {
		data = fmt.Appendf(binary.LittleEndian.AppendUint32(data, uint32(len(m))), "\x05%d.MMM\x00", i)
	}
	data = binary.LittleEndian.AppendUint32(append(data, bytes.Join(movies, nil)...), uint32(len(program)))
	title := openFiles(t, files{"A.EXE": data}, "A.EXE")
	equal(t, "movies", title.Start.CreatedBy+goTo(t, title, "1", title.Start).CreatedBy, "ab")
}

func TestVariantsOfDirector4Projectors(t *testing.T) {
	p := &write.Projector{Options: projector.PlayOptions{FullScreen: true}, Movies: []write.Listed{{Name: "A.DIR", Movie: movie("a")}}}
	plain, mac := must(p.Windows()), must(p.Mac("A"))
	headerAt := binary.LittleEndian.Uint32(plain[len(plain)-4:])

	// The header with one more driver, moved behind the bundle to make room.
	longer := append(append(bytes.Clone(plain), plain[headerAt:headerAt+28]...), 1, 1, 1, 1)
	longer = append(longer, plain[headerAt+28:headerAt+40]...)
	binary.LittleEndian.PutUint32(longer[len(plain)+8:], uint32(len(longer)))
	longer = binary.LittleEndian.AppendUint32(longer, uint32(len(plain)))
	for name, data := range map[string][]byte{"one more driver": longer, "padded": append(bytes.Clone(plain), make([]byte, 100)...)} {
		equal(t, name, openFiles(t, files{"A.EXE": data}, "A.EXE").Program().Options, projector.PlayOptions{FullScreen: true, CenterStage: true})
	}

	for name, data := range map[string][]byte{
		"a movie that was cut out": plain[bytes.LastIndex(plain, []byte("RIFX"))-mapEntryOfItself:],
		"a Mac's data fork alone":  mac.Data,
		"the tag's other spelling": replaced(mac.Data, "39JP", "PJ93"),
		"the bundle at the start":  mac.Data[8:],
	} {
		equal(t, name, openFiles(t, files{"A": data}, "A").Start.CreatedBy, "a")
	}
}

// mapEntryOfItself is where a container's map names the container.
const mapEntryOfItself = 76

func TestBundledMoviesComeFirst(t *testing.T) {
	p := &write.Projector{Movies: []write.Listed{
		{Name: `C:\WORK\SHARED.DIR`, Movie: movie("bundled cast")}, {Name: `C:\WORK\A.DIR`, Movie: movie("bundled")},
	}}
	title := openFiles(t, files{
		"GO.EXE": must(p.Windows()), "A.DIR": dir("loose"), "SHARED.DIR": dir("loose cast"),
		"SUB/A.DXR": dir("namesake"), "SUB/B.DIR": dir("b"), "SUB/SHARED.DXR": dir("own cast"), "SUB/NEXT.EXE": exe("next"), "NOTEPAD.EXE": []byte("MZ"),
	}, "GO.EXE")
	equal(t, "play list", title.Program().Movies, []vfs.Path{"D:GO.EXE:A.DIR"})
	equal(t, "by name", goTo(t, title, `D:\a.dxr`, title.Start).CreatedBy, "bundled")
	equal(t, "by the author's path", goTo(t, title, `C:\WORK\A`, title.Start).CreatedBy, "bundled")
	equal(t, "by another folder", goTo(t, title, `SUB\A`, title.Start).CreatedBy, "namesake")
	equal(t, "shared cast", must(title.SharedCast(title.Start)).CreatedBy, "bundled cast")
	equal(t, "another folder's", must(title.SharedCast(goTo(t, title, "B", title.Start))).CreatedBy, "own cast")

	equal(t, "another program", title.Launch("D:NOTEPAD.EXE") != nil, true)
	equal(t, "another projector", title.Launch("D:SUB:NEXT.EXE"), nil)
	equal(t, "its movie", must(title.Load(title.Program().Movies[0])).Folder, "D:SUB")
	equal(t, "the first one's is gone", goTo(t, title, "A", title.Start).CreatedBy, "loose")
}

func TestASavedMovieHidesTheDiscs(t *testing.T) {
	title := openFiles(t, files{"A.DIR": dir("disc")}, "A.DIR")
	digest := title.Digest()
	for _, mark := range []string{"saved", "saved again"} {
		changed := write.From(must(title.Load(title.Start.Path)))
		changed.CreatedBy = mark
		equal(t, "saving", title.Files.WriteFile(title.Start.Path, must(changed.Bytes())), nil)
		equal(t, "loaded", goTo(t, title, "a", title.Start).CreatedBy, mark)
	}
	equal(t, "digest", title.Digest(), digest)
	equal(t, "another title's", openFiles(t, files{"A.DIR": dir("other")}, "A.DIR").Digest() == digest, false)
}

func TestLinkedMediaAreFoundAndUnwrapped(t *testing.T) {
	sound := must(write.File{Name: "Theme Tune", Data: []byte("FORM"), Resource: []byte("fork")}.MacBinary())
	title := openFiles(t, files{"MOVIES/A.DIR": dir("a"), "Sounds/theme.bin": sound, "VIDEO/OPENINGS.AVI": []byte("RIFF")}, "")
	for want, member := range map[string]*cast.Member{
		"FORM fork": {Type: cast.TypeSound, Info: cast.Info{Folder: "Work Disk:Game:Sounds", File: "Theme Tune"}},
		"RIFF ":     {Type: cast.TypeDigitalVideo, Info: cast.Info{Folder: "HD:Video:", File: "Opening Scene.mov"}},
	} {
		f := must(title.OpenLinked(title.Start, member))
		resource := make([]byte, f.Resource.Size())
		_, _ = f.Resource.ReadAt(resource, 0)
		equal(t, member.File, string(must(f.Bytes()))+" "+string(resource), want)
	}
}

func TestExternalsAndFonts(t *testing.T) {
	code := "123456789012\x0A-- a clock\x0BIS mNew, id\x0FS +mError, code\x08/X mHide\x00machine code"
	library := write.File{Name: "Clock XObj", Resource: must(write.Fork(projector.Resources{
		{Type: "XCOD", ID: 1, Name: "Clock", Data: bytes.NewReader([]byte(code))},
		{Type: "XFCN", ID: -7, Name: "FileExists", Data: bytes.NewReader(nil)},
	}))}
	title := openFiles(t, files{
		"A.EXE": exe(""), "Clock XObj": must(library.MacBinary()),
		"XOBJ/CLOCKX.DLL": must(write.XObjectLibrary("CLOCKX", "-- a clock", "Clock", "IS mNew, id --makes one", "S\t+mError, code", "X /mHide")),
		"FONTS/FANCY.TTF": nil, "SETUP/PLAIN.FO_": nil, "FONTS/Fancy": must(write.File{Name: "Fancy", Type: "FFIL"}.MacBinary()),
	}, "A.EXE")
	want := []projector.Method{
		{Name: "mNew", Result: 'I', Arguments: "S"}, {Name: "mError", Result: 'S', OfClass: true}, {Name: "mHide", Result: 'X', Hidden: true},
	}
	for _, name := range []string{"clockx", "clock xobj"} {
		x := must(projector.ReadExternals(must(title.Files.Open(must(title.Files.Find(name, vfs.Search{From: vfs.Disc, Extensions: []string{".dll", ".xobj", ""}, Anywhere: true}))))))[0]
		equal(t, name, fmt.Sprint(x.Kind, x.Name, x.Methods), fmt.Sprint(projector.XObject, "Clock", want))
	}
	resources := must(projector.ReadResources(must(title.Files.Open(must(title.Files.Find("Clock XObj", vfs.Search{From: vfs.Disc, Extensions: []string{".dll", ".xobj", ""}, Anywhere: true}))))))
	byName, _ := resources.ByName("XFCN", "FILEEXISTS")
	equal(t, "by name", byName.ID, -7)
	equal(t, "function", resources.Externals()[1], projector.External{Kind: projector.XFCN, Name: "FileExists"})
	equal(t, "fonts", title.FontFiles(), []vfs.Path{"D:FONTS:Fancy", "D:FONTS:FANCY.TTF", "D:SETUP:PLAIN.FO_"})
}

func TestFewFilesStayOpen(t *testing.T) {
	before, err := os.ReadDir("/proc/self/fd")
	if err != nil {
		t.Skip("needs /proc")
	}
	all := files{"START.DIR": dir("")}
	for i := range 100 {
		all[fmt.Sprint(i, ".DIR")] = all["START.DIR"]
	}
	title := openFiles(t, all, "")
	for _, path := range title.Movies() {
		must(cast.DecodePixels(must(title.Load(path)).Cast.Member(1)))
	}
	must(cast.DecodePixels(title.Start.Cast.Member(1)))
	if opened := len(must(os.ReadDir("/proc/self/fd"))) - len(before); opened > 20 {
		t.Errorf("%d files are open", opened)
	}
}
