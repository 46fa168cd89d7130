package engine_test

import (
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/projectionist/projectionist/engine"
	"github.com/projectionist/projectionist/internal/fixture"
	"github.com/projectionist/projectionist/internal/proptest"
	"github.com/projectionist/projectionist/projector"
	"github.com/projectionist/projectionist/projector/vfs"
)

// reachers are Director's own ways to a file, each with the fixture's file that suits it.
// FileIO and the other XObjects have their test beside them.
func reachers() [][2]string {
	return [][2]string{
		{"PICTURE.BMP", "importFileInto cast 60, w\nput the castType of cast 60"},
		{"PICTURE.BMP", "set the fileName of cast 1 to w\nupdateStage\nput the rect of sprite 1"},
		{"CLIP.MOV", "set the fileName of cast \"clip\" to w\nput the duration of cast \"clip\""},
		{"TONE.WAV", "sound playFile 3, w\nput soundBusy(3)"},
		{"TONE.WAV", "mci \"open \" & QUOTE & w & QUOTE & \" alias a\"\nmci \"status a length\"\nput the result"},
		{"PICTURE.BMP", "openResFile w\nshowResFile"},
		{"PICTURE.BMP", "repeat with i = 1 to 4\nput getNthFileNameInFolder(char 1 to length(w) - 7 of w, i)\nend repeat"},
		{"OTHER.DIR", "go to movie w\nput the movie"},
		{"OTHER.DIR", "play movie w\nput the movie"},
		{"OTHER.DIR", "set the fileName of window \"w\" to w\nopen window \"w\"\ntell window \"w\" to put the movie"},
		{"OTHER.DIR", "set the searchPath to [char 1 to length(w) - 7 of w]\ngo to movie \"KEY.DIR\"\nput the movie"},
		{"OTHER.DIR", "open w"},
		{"OTHER.DIR", "saveMovie w\nsaveMovie w & \"2\""},
	}
}

// A title must play alike whether or not there is a file where a path out of it leads.
func TestFence(t *testing.T) {
	for _, platform := range []vfs.Platform{vfs.Windows, vfs.Mac} {
		t.Run(platform.String(), func(t *testing.T) {
			t.Parallel()
			made := fixture.New(t, nil)
			movie, files := made.Write(), made.FS()
			folder := filepath.Dir(movie)
			private, saves := filepath.Join(filepath.Dir(folder), "private"), filepath.Join(t.TempDir(), "saves")
			proptest.Equal(t, "making a folder", os.Mkdir(private, 0o755), nil)
			play := func(statements, path string) string {
				proptest.Equal(t, "emptying the saves", os.RemoveAll(saves), nil)
				proptest.Equal(t, "making the saves", os.MkdirAll(filepath.Join(saves, "C"), 0o755), nil)
				_ = os.Symlink(private, filepath.Join(saves, "C", "door")) // some systems make no links
				title := proptest.Must(projector.Open(movie, projector.Options{Platform: platform}))
				defer title.Close() //nolint:errcheck // the files are looked at below
				title.Files.SetOverlay(proptest.Must(vfs.OpenOverlay(saves)))
				r := start(title, engine.Options{DismissAlerts: true, CancelDialogs: true}).until(1)
				defer r.Close()
				err := r.Eval(fmt.Sprintf("set w = \"%s\"\n%s", path, statements), 60)
				return fmt.Sprint(err, r.until(r.Tick()+5).notices, r.Hash())
			}
			_ = os.Symlink(private, filepath.Join(folder, "door"))
			for _, reacher := range reachers() {
				data, name, statements := files[reacher[0]].Data, "KEY"+filepath.Ext(reacher[0]), reacher[1]
				matters := func(file, path string) bool {
					without := play(statements, path)
					proptest.Equal(t, "what lies outside", contents(private), map[string]string{})
					proptest.Equal(t, "writing", os.WriteFile(file, data, 0o644), nil)
					before := contents(filepath.Dir(folder))
					with := play(statements, path)
					if !maps.Equal(before, contents(filepath.Dir(folder))) {
						t.Errorf("%q with %s has changed a file outside the save folder", statements, path)
					}
					proptest.Equal(t, "removing", os.Remove(file), nil)
					return with != without
				}
				for _, way := range []string{`..\private\`, "../private/", "::private:", "@::private:", `C:\..\..\private\`, `D:..\private\`,
					private + "/", `\\?\` + private + `\`, `door\`, "door:", `C:\door\`, `C:\NUL\..\..\private\`} {
					if matters(filepath.Join(private, name), way+name) {
						t.Errorf("%q reaches %s", statements, way+name)
					}
				}
				blind := strings.HasPrefix(statements, "saveMovie") || statements == "open w" || platform == vfs.Mac && strings.HasPrefix(statements, "mci")
				if own := map[vfs.Platform]string{vfs.Windows: `D:\`, vfs.Mac: "@:"}[platform]; !blind && !matters(filepath.Join(folder, name), own+name) {
					t.Errorf("%q does not reach the title's own file, so it proves nothing", statements)
				}
			}
		})
	}
}

func contents(folder string) map[string]string {
	found := map[string]string{}
	_ = filepath.WalkDir(folder, func(path string, e fs.DirEntry, err error) error { // what is not read is missed in the comparison
		if err == nil && e.Type().IsRegular() {
			found[path] = string(proptest.Must(os.ReadFile(path)))
		}
		return err
	})
	return found
}
