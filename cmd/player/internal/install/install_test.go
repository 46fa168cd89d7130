//go:build !windows && !darwin

package install

import (
	"io/fs"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/adrg/xdg"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func need(t *testing.T, tools ...string) {
	for _, tool := range tools {
		if _, err := exec.LookPath(tool); err != nil {
			t.Skip(tool, "is not installed")
		}
	}
}

func freshHome(t *testing.T) (home string, report Report) {
	home = t.TempDir()
	t.Cleanup(xdg.Reload)
	t.Setenv("HOME", home)
	t.Setenv("DBUS_SESSION_BUS_ADDRESS", "disabled:")
	for _, name := range []string{"XDG_DATA_HOME", "XDG_CONFIG_HOME"} {
		t.Setenv(name, "")
		must(t, os.Unsetenv(name))
	}
	xdg.Reload()
	return home, Report{Done: func(string) {}, Warn: func(text string) { t.Log(text) }}
}

func contents(t *testing.T, folder string) map[string]string {
	found := map[string]string{}
	must(t, filepath.WalkDir(folder, func(path string, _ fs.DirEntry, err error) error {
		data, _ := os.ReadFile(path) // a folder has none
		found[path] = string(data)
		return err
	}))
	return found
}

func put(t *testing.T, path, text string) string {
	must(t, os.MkdirAll(filepath.Dir(path), 0o755))
	must(t, os.WriteFile(path, []byte(text), 0o755))
	return path
}

func TestUninstallLeavesTheHomeAsItWas(t *testing.T) {
	for _, lived := range []bool{false, true} {
		home, report := freshHome(t)
		if lived {
			need(t, "update-mime-database", "update-desktop-database")
			put(t, filepath.Join(xdg.DataHome, "projectionist/titles/a/saves/C/GAME"), "saved")
			put(t, filepath.Join(xdg.DataHome, "applications/other.desktop"), "[Desktop Entry]\nType=Application\nName=Other\nExec=true\nMimeType=text/plain;\n")
			put(t, filepath.Join(xdg.DataHome, "mime/packages/other.xml"), strings.ReplaceAll(mimeTypes, "x-director", "x-other"))
			for _, i := range indexes() {
				i.update(report)
			}
		}
		before := contents(t, home)
		must(t, Install("/opt/old/player", report))
		must(t, Install("/opt/player", report))
		if entry := contents(t, home)[filepath.Join(xdg.DataHome, files("")[0].name)]; !strings.Contains(entry, "\nExec=/opt/player %f\n") {
			t.Errorf("the entry is %q", entry)
		}
		must(t, Uninstall(report))
		must(t, Uninstall(report))
		if after := contents(t, home); !maps.Equal(before, after) {
			t.Errorf("the home held %q, and now %q", slices.Sorted(maps.Keys(before)), slices.Sorted(maps.Keys(after)))
		}
	}
}

func TestFailedInstallLeavesNothing(t *testing.T) {
	home, report := freshHome(t)
	obstacle := put(t, filepath.Join(xdg.DataHome, "icons"), "a file in the folder's place")
	before := contents(t, home)
	for program, cause := range map[string]string{"/opt/player": obstacle, "/opt/\x1b[2J/player": "cannot hold", "/opt/\xff": "cannot hold"} {
		if err := Install(program, report); err == nil || !strings.Contains(err.Error(), cause) || !maps.Equal(before, contents(t, home)) {
			t.Errorf("%q: %v, leaving %q", program, err, slices.Sorted(maps.Keys(contents(t, home))))
		}
	}
}

func TestDesktopOpensTitlesAndNoOtherPrograms(t *testing.T) {
	need(t, "gio", "desktop-file-validate", "update-mime-database", "update-desktop-database")
	home, report := freshHome(t)
	const awkward = "a b'c\"d%f%%$(touch x)`y`\\z=;\n[Desktop Action x]\nExec=false"
	record := filepath.Join(home, "started")
	t.Setenv("RECORD", record)
	player := put(t, filepath.Join(home, awkward, "player"), "#!/bin/sh\nprintf '%s|' \"$@\" >\"$RECORD.part\" && mv \"$RECORD.part\" \"$RECORD\"\n")
	must(t, Install(player, report))
	if out, err := exec.Command("desktop-file-validate", filepath.Join(xdg.DataHome, files("")[0].name)).CombinedOutput(); err != nil || len(out) > 0 {
		t.Errorf("desktop-file-validate: %v: %s", err, out)
	}
	header := "MZ" + strings.Repeat("\x00", 3000)
	for name, text := range map[string]string{awkward + ".DXR": "XFIR\x00\x00\x00\x0039VM", "GAME.EXE": header + " Director for Windows Release 1.0", "Intro": "RIFX\x00\x00\x00\x00MV93"} {
		title := put(t, filepath.Join(home, name), text)
		if out, err := exec.Command("gio", "open", title).CombinedOutput(); err != nil {
			t.Fatalf("%q: %v: %s", name, err, out)
		}
		got, err := os.ReadFile(record)
		for tries := 0; err != nil && tries < 1000; tries++ {
			time.Sleep(10 * time.Millisecond)
			got, err = os.ReadFile(record)
		}
		if string(got) != title+"|" {
			t.Errorf("%q started the player with %q", name, got)
		}
		must(t, os.Remove(record))
	}
	for name, text := range map[string]string{"SETUP.EXE": header, "notes.exe": "text"} {
		out, err := exec.Command("gio", "info", "-a", "standard::content-type,standard::fast-content-type", put(t, filepath.Join(home, name), text)).Output()
		if err != nil || strings.Contains(string(out), "x-director") {
			t.Errorf("%s: %v: %s", name, err, out)
		}
	}
}
