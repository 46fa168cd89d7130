package vfs_test

import (
	"bytes"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/projectionist/projectionist/internal/proptest"
	"github.com/projectionist/projectionist/projector/internal/host"
	"github.com/projectionist/projectionist/projector/internal/volume"
	"github.com/projectionist/projectionist/projector/vfs"
)

func must[T any](value T, err error) T { return proptest.Must(value, err) }

func equal[T any](t *testing.T, what string, got, want T) {
	t.Helper()
	proptest.Equal(t, what, got, want)
}

// machine has a disc whose files each hold their own name.
func machine(platform vfs.Platform, names ...string) *vfs.Machine {
	fsys := fstest.MapFS{}
	for _, name := range names {
		fsys[name] = &fstest.MapFile{Data: []byte(name)}
	}
	return vfs.New(platform, volume.New("Game CD", host.New(fsys).Root()))
}

func text(m *vfs.Machine, p vfs.Path) string { return string(must(must(m.Open(p)).Bytes())) }

func listing(m *vfs.Machine, p vfs.Path) string {
	var names []string
	for _, entry := range must(m.List(p)) {
		names = append(names, entry.Path.Name())
	}
	return strings.Join(names, " ")
}

func TestResolve(t *testing.T) {
	for _, platform := range []vfs.Platform{vfs.Mac, vfs.Windows} {
		m := machine(platform, "Data/Sub/File")
		for name, want := range map[string]vfs.Path{
			"new": "D:Data:new", ":sub:file": "D:Data:Sub:File", "::new": "D:new", ":::::new": "D:new", "sub:new": "D:Data:Sub:new",
			"game cd:data::new": "D:new", "Author's Disk:new": "D:new", "@:sub:": "D:Data:Sub", "": "D:Data",
			`SUB\FILE`: "D:Data:Sub:File", `..\..\new`: "D:new", `.\new`: "D:Data:new", `\new`: "D:new",
			`e:\data\\new`: "D:Data:new", `C:\GAME\SAVE.TXT`: "C:GAME:SAVE.TXT", `D:\`: vfs.Disc, "sub/file": "D:Data:Sub:File",
			m.SpellFolder(vfs.HardDisk) + "new": "C:new",
		} {
			equal(t, platform.String()+" "+name, must(m.Resolve(name, "D:Data")), want)
		}
	}
	_, err := machine(vfs.Windows).Resolve(`A:\SAVE`, vfs.Disc)
	equal(t, "a floppy", vfs.Code(err), -65)
	_, err = machine(vfs.Mac).Resolve(strings.Repeat("n", 300), vfs.Disc)
	equal(t, "a long name", vfs.Code(err), -37)
}

func TestSpelledPathsResolve(t *testing.T) {
	names := []string{"data/intro.dir", "Cafe\u0301/Menu ƒ", "ゲーム/表示", "Either:Or"}
	mac, windows := machine(vfs.Mac, names...), machine(vfs.Windows, names...)
	equal(t, "Mac", mac.Spell("D:Café:Menu ƒ"), "Game CD:Caf\x8E:Menu \xC4")
	equal(t, "Windows", windows.Spell("D:data:intro.dir"), `D:\DATA\INTRO.DIR`)
	for _, m := range []*vfs.Machine{mac, windows} {
		count := 0
		m.Walk(func(p vfs.Path) {
			equal(t, "resolved", must(m.Resolve(m.Spell(p), vfs.HardDisk)), p)
			count++
		})
		equal(t, "files", count, len(names))
	}
}

func TestFind(t *testing.T) {
	m := machine(vfs.Windows, "A/INTRO.DXR", "B/INTRO.DXR", "TOP.DIR", "PATH/EXTRA.DIR", "FAR/AWAY/LOST.DIR", "A/Level 1.5", "A/Level 1",
		"LONGFOLD/CHAPTERO.DIR", "A/SHARDCST.DIR", "A/A Long Name.dir", "A/Chapter Two 1.dir")
	search := vfs.Search{From: "D:A", Paths: []vfs.Path{"D:PATH"}, Extensions: []string{".dir", ".dxr", ""}}
	for name, want := range map[string]string{
		"intro": "A/INTRO.DXR", "Intro.dir": "A/INTRO.DXR", `C:\WORK\B\INTRO.DIR`: "B/INTRO.DXR", "HD:Work:Top": "TOP.DIR",
		"extra": "PATH/EXTRA.DIR", "Level 1.5": "A/Level 1.5", "level 1.dir": "A/Level 1",
		"HD:Long Folder:Chapter One": "LONGFOLD/CHAPTERO.DIR", "Shared Cast": "A/SHARDCST.DIR",
		"ALONGNAM.DIR": "A/A Long Name.dir", "ALONGN~1.DIR": "A/A Long Name.dir",
		"Level 1.6": "", "Chapter Two 2": "", "lost": "", "A": "", "": "",
	} {
		found, err := m.Find(name, search)
		equal(t, name, found.String(), want)
		equal(t, name+" is missing", err != nil, want == "")
	}
	search.Anywhere = true
	equal(t, "anywhere", must(m.Find("lost", search)), "D:FAR:AWAY:LOST.DIR")
}

func TestWritesLandInTheOverlay(t *testing.T) {
	m := machine(vfs.Windows, "DATA/B.TXT", "DATA/d.txt")
	for _, p := range []vfs.Path{"D:data:b.txt", "D:data:C.TXT", "D:data:a.txt", "C:GAME:SAVES:ONE"} {
		equal(t, "writing", m.WriteFile(p, []byte("saved")), nil)
	}
	equal(t, "read back", text(m, "D:DATA:B.TXT"), "saved")
	equal(t, "listing", listing(m, "D:DATA"), "a.txt B.TXT C.TXT d.txt")
	equal(t, "hard disk", listing(m, vfs.HardDisk), "GAME TEMP WINDOWS")
	equal(t, "removing", m.Remove("D:DATA:B.TXT"), nil)
	equal(t, "the disc's own", text(m, "D:DATA:B.TXT"), "DATA/B.TXT")

	_, missing := m.Open("D:DATA:NONE")
	_, noFolder := m.Open("D:NONE:NONE")
	codes := []int{
		vfs.Code(nil), vfs.Code(missing), vfs.Code(noFolder), vfs.Code(m.Remove("D:DATA:B.TXT")), vfs.Code(m.Remove("C:GAME")),
		vfs.Code(m.MakeFolder("C:windows")), vfs.Code(m.WriteFile("D:DATA", nil)), vfs.Code(m.WriteFile("D:DATA:B.TXT:X", nil)),
		vfs.Code(m.WriteFile("C:..", nil)), vfs.Code(m.WriteFile("C:BIG", make([]byte, vfs.MaxOverlayBytes))), vfs.Code(fs.ErrClosed),
	}
	equal(t, "codes", codes, []int{0, -43, -120, -46, -47, -48, -48, -120, -37, -34, -36})
	m.Locked = true
	equal(t, "locked", vfs.Code(m.WriteFile("D:X", nil)), -46)
}

func withFolder(t *testing.T, folder string) *vfs.Machine {
	m := machine(vfs.Mac)
	m.SetOverlay(must(vfs.OpenOverlay(folder)))
	t.Cleanup(func() { equal(t, "closing", m.Overlay().Close(), nil) })
	return m
}

func TestAHostFolderKeepsAnyName(t *testing.T) {
	outer := t.TempDir()
	folder := filepath.Join(outer, "saves")
	m := withFolder(t, folder)
	equal(t, "nothing before a write", len(must(os.ReadDir(outer))), 0)
	for _, name := range []string{"../../out", `..\out`, "CON.txt", ".hidden", "-rf", "\x1B[2J", "100%", "x%new", "ゲーム", "end."} {
		equal(t, "writing", m.WriteFile(vfs.Disc.Join("Saves", name), []byte(name)), nil)
	}
	equal(t, "type", m.SetFinderInfo("D:Saves:100%", vfs.FinderInfo{Type: "SAV", Creator: "GAME"}), nil)
	equal(t, "folder", m.MakeFolder("C:Empty"), nil)
	equal(t, "removing", m.Remove("D:Saves:-rf"), nil)

	equal(t, "content", must(withFolder(t, folder).Overlay().Content()), must(m.Overlay().Content()))
	equal(t, "outside", len(must(os.ReadDir(outer))), 1)
	var names []string
	for _, entry := range must(os.ReadDir(filepath.Join(folder, "D", "Saves"))) {
		names = append(names, entry.Name())
	}
	equal(t, "host names", strings.Join(names, " "),
		"%1B[2J %2E.%2F..%2Fout %2E.%5Cout %2Ehidden %43ON.txt 100%25 100%25%info end%2E x%25new ゲーム")
}

func TestTheFirstFormatOfSaves(t *testing.T) {
	folder := t.TempDir()
	equal(t, "copying", os.CopyFS(folder, os.DirFS("testdata/saves-1")), nil)
	m := withFolder(t, folder)
	equal(t, "a save", text(m, "D:saves:slot 1/2"), "level 3\n")
	equal(t, "its type", must(m.Open("D:saves:slot 1/2")).FinderInfo, vfs.FinderInfo{Type: "TEXT", Creator: "GAME"})
	equal(t, "no half-written file", listing(m, "D:Saves"), "Slot 1/2")

	equal(t, "rewriting", m.WriteFile("C:WINDOWS:GAME.INI", []byte("new")), nil)
	equal(t, "a file that a person added", string(must(os.ReadFile(filepath.Join(folder, "C", "windows", "game.ini")))), "new")

	equal(t, "spoiling", os.WriteFile(filepath.Join(folder, "FORMAT.txt"), []byte("projectionist saves 2\n"), 0o644), nil)
	if _, err := vfs.OpenOverlay(folder); err == nil || !strings.Contains(err.Error(), "later version") {
		t.Errorf("got %v", err)
	}
}

func TestLoadingAStateLosesNoSave(t *testing.T) {
	folder := t.TempDir()
	m := withFolder(t, folder)
	equal(t, "writing", m.WriteFile("C:A", []byte("early")), nil)
	state := must(m.Overlay().Content())
	equal(t, "writing", m.WriteFile("C:A", []byte("late")), nil)
	equal(t, "writing", m.WriteFile("C:B", []byte("late")), nil)

	equal(t, "a bad state", vfs.Code(m.Overlay().SetContent([]vfs.Saved{{Path: "C:..:out"}})), -37)
	equal(t, "loading", m.Overlay().SetContent(state), nil)
	equal(t, "the title sees", text(m, "C:A")+" "+listing(m, vfs.HardDisk), "early A System Folder")
	equal(t, "the folder keeps", text(withFolder(t, folder), "C:A"), "late")
}

func TestAFailedWriteKeepsTheOldFile(t *testing.T) {
	folder := t.TempDir()
	m := withFolder(t, folder)
	equal(t, "writing", m.WriteFile("C:A", []byte("old")), nil)
	equal(t, "blocking", os.MkdirAll(filepath.Join(folder, "C", fmt.Sprint("part-", os.Getpid(), "%new"), "x"), 0o755), nil)
	equal(t, "failing", vfs.Code(m.WriteFile("C:A", []byte("new"))), -36)
	equal(t, "kept", text(m, "C:A")+text(withFolder(t, folder), "C:A"), "oldold")
}

func TestPicturesLieBesideTheVolumesAndOutOfTheTitlesSight(t *testing.T) {
	folder := t.TempDir()
	m := withFolder(t, folder)
	equal(t, "keeping", m.Overlay().KeepPicture("../one", []byte("pixels")), nil)
	equal(t, "the file", string(must(os.ReadFile(filepath.Join(folder, "%2E.%2Fone.png")))), "pixels")
	equal(t, "what the title sees", len(must(withFolder(t, folder).Overlay().Content())), 0)
}

func FuzzNames(f *testing.F) {
	for _, name := range []string{`C:\A\..\B.TXT`, "::Data:Caf\x8E", "@/x", "\x83\x5C\x83\x74"} {
		f.Add(name, true)
	}
	f.Fuzz(func(t *testing.T, name string, mac bool) {
		m := machine(vfs.Windows, "Data/File", "xn--"+strings.ReplaceAll(name, "/", ""))
		if mac {
			m = machine(vfs.Mac, "Data/File")
		}
		if found, err := m.Find(name, vfs.Search{From: "D:Data", Extensions: []string{".dir"}, Anywhere: true}); err == nil {
			must(m.Open(found))
		}
		if p, err := m.Resolve(name, "D:Data"); err == nil && m.WriteFile(p, []byte(name)) == nil {
			equal(t, "read back", bytes.Equal(must(must(m.Open(p)).Bytes()), []byte(name)), true)
		}
	})
}
