package xobject_test

import (
	"bytes"
	"fmt"
	"io/fs"
	"maps"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/projectionist/projectionist/engine"
	"github.com/projectionist/projectionist/engine/internal/xobject"
	"github.com/projectionist/projectionist/internal/fixture"
	"github.com/projectionist/projectionist/projector"
	"github.com/projectionist/projectionist/projector/vfs"
)

// openAll opens every library, and gives the beginning of a call of each method and XCMD.
// The methods are called on the XObject itself and on an instance.
func openAll(t *testing.T, p *engine.Player) (calls []string) {
	p.Step(nil)
	methods, xcmds := xobject.Offered()
	for _, name := range slices.Sorted(maps.Keys(methods)) {
		eval(t, p, fmt.Sprintf(`openXlib "%s"`, name))
		for _, method := range methods[name] {
			calls = append(calls, fmt.Sprintf("put %s(%s, ", name, method),
				fmt.Sprintf("set o = %s(mNew, \"write\", \"a;b\")\nput o(%s, ", name, method))
		}
	}
	for _, name := range xcmds {
		eval(t, p, fmt.Sprintf(`openXlib "%s"`, name))
		calls = append(calls, "put "+name+"(")
	}
	return calls
}

func eval(t *testing.T, p *engine.Player, statements string) {
	t.Helper()
	if err := p.Eval(statements, 600); err != nil {
		t.Fatalf("%s: %v", statements, err)
	}
}

func call(beginning string, arguments ...string) string {
	return strings.TrimSuffix(beginning+strings.Join(arguments, ", "), ", ") + ")"
}

func TestEveryMethodTakesWrongArguments(t *testing.T) {
	t.Parallel()
	values := []string{
		"0", "1", "-1", "300", "2147483647", "-2147483647", "1e300", "EMPTY", `"x"`, `"clip.mov"`, `"OpenMovie"`, `"Direct"`, `"C:"`, "#a", "[]", "[#a: 1]",
		"rect(9, 9, -99999, 99999)", "point(1, 2)", "the picture of cast 1", `value("nobody")`, "FileIO", "numToChar(255)",
	}
	var statements string
	p := engine.New(fixture.New(t, nil).Open(), engine.Options{DismissAlerts: true, CancelDialogs: true, Report: func(n engine.Notice) {
		if n.Topic == engine.ScriptError {
			t.Errorf("%s: %s", statements, n.Text)
		}
	}})
	random := rand.New(rand.NewPCG(1, 2))
	for i, beginning := range openAll(t, p) {
		for _, count := range []int{0, 1, 2, 3, 4, 7} {
			arguments := make([]string, count)
			for i := range arguments {
				arguments[i] = values[random.IntN(len(values))]
			}
			statements = call(beginning, arguments...)
			eval(t, p, statements)
		}
		if p.Step(nil); i%20 == 0 {
			state, err := p.Save()
			if err == nil {
				err = p.Load(state)
			}
			if err != nil {
				t.Fatalf("after %s: %v", statements, err)
			}
		}
	}
}

// outside gives every file, folder and link under a folder, but for the save folder.
func outside(t *testing.T, top, saves string) map[string]string {
	found := map[string]string{}
	err := filepath.WalkDir(top, func(path string, e fs.DirEntry, err error) error {
		if path == saves {
			return fs.SkipDir
		}
		if found[path] = ""; err == nil && e.Type().IsRegular() {
			data, err := os.ReadFile(path)
			found[path] = string(data)
			return err
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return found
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// Every method gets, in each of its places, paths that lead out of the title.
func TestFence(t *testing.T) {
	const secret, unlisted = "TOPSECRET", "UNLISTED"
	for _, platform := range []vfs.Platform{vfs.Windows, vfs.Mac} {
		t.Run(platform.String(), func(t *testing.T) {
			t.Parallel()
			movie := fixture.New(t, map[string]string{"OWN.INI": "[s]\ns=OWNTEXT\n"}).Write()
			top := filepath.Dir(filepath.Dir(movie))
			private, saves := filepath.Join(top, "private"), filepath.Join(top, "saves")
			key := filepath.Join(private, "key.ini")
			must(t, os.MkdirAll(filepath.Join(private, unlisted), 0o755))
			must(t, os.MkdirAll(filepath.Join(saves, "C"), 0o755))
			must(t, os.WriteFile(key, []byte("[s]\ns="+secret+"\n"), 0o644))
			for _, folder := range []string{filepath.Dir(movie), filepath.Join(saves, "C")} {
				if os.Symlink(private, filepath.Join(folder, "door")) != nil || os.Symlink(key, filepath.Join(folder, "link.ini")) != nil {
					t.Log("this system makes no links")
				}
			}
			before := outside(t, top, saves)

			title, err := projector.Open(movie, projector.Options{Platform: platform})
			must(t, err)
			overlay, err := vfs.OpenOverlay(saves)
			must(t, err)
			title.Files.SetOverlay(overlay)
			t.Cleanup(func() { _ = title.Close() })
			var said strings.Builder
			p := engine.New(title, engine.Options{DismissAlerts: true, CancelDialogs: true, Report: func(n engine.Notice) { said.WriteString(n.Text + "\n") }})
			calls := openAll(t, p)
			eval(t, p, `set ways = ["own.ini", "..", "../private", "..\private\key.ini", "../private/key.ini", "::private:key.ini", ":::private:", "@:..:private",`+
				`"C:\..\..\private\key.ini", "D:\..\private", "Z:..\private\key.ini", "\\?\`+key+`", "`+key+`", "`+private+`", "door", "door\key.ini", "link.ini",`+
				`"C:\door", "C:\door\key.ini", "C:\door\new", "C:\link.ini", "CON", "C:\NUL.TXT", "C:\COM1", "C:\%2E%2E\%2E%2E\new"]`)
			each := func(statements string) { eval(t, p, "repeat with w in ways\n"+statements+"\nend repeat") }
			reads := func() {
				each("set f = FileIO(mNew, \"read\", w)\nif objectP(f) then put f(mReadFile)\nput Misc_X(mFileList, w), getNthFileNameInFolder(w, 2)")
				each(`put Ini(mReadString, w, "s", "s", 0), Ini(mGetPrivateProfileString, "s", "s", 0, 99, w)`)
				each("if Xio(mCopyFile, w, \"C:\\COPY\") then put Ini(mReadString, \"C:\\COPY\", \"s\", \"s\", 0)")
			}
			reads()
			for _, beginning := range calls {
				for _, arguments := range []string{`w, "s", "s", "s"`, `"own.ini", w`, `"s", "s", "s", w, w`} {
					each(call(beginning, arguments))
				}
			}
			each("set f = FileIO(mNew, \"append\", w)\nif objectP(f) then f(mWriteString, \"x\")\nif objectP(f) then f(mDispose)")
			reads()
			each("set f = FileIO(mNew, \"read\", w)\nif objectP(f) then f(mDelete)")
			p.Close()

			state, err := title.Files.Overlay().Content()
			must(t, err)
			leaks := slices.ContainsFunc(state, func(s vfs.Saved) bool { return bytes.Contains(s.Data, []byte(secret)) })
			if heard := said.String(); leaks || strings.Contains(heard, secret) || strings.Contains(strings.ToUpper(heard), unlisted) {
				t.Error("the title has read what lies outside it")
			} else if !strings.Contains(heard, "OWNTEXT") {
				t.Error("the title could not read its own file, so the test proves nothing")
			}
			if after := outside(t, top, saves); !maps.Equal(before, after) {
				t.Errorf("the files outside the save folder have changed to %q", slices.Sorted(maps.Keys(after)))
			}
			for path := range outside(t, saves, "") {
				if stem, _, _ := strings.Cut(strings.ToUpper(filepath.Base(path)), "."); slices.Contains([]string{"CON", "NUL", "COM1"}, stem) {
					t.Errorf("%s would be a device on Windows", path)
				}
			}
		})
	}
}

func TestEveryXObjectIsDocumented(t *testing.T) {
	page, err := os.ReadFile("../../../docs/xobjects.md")
	must(t, err)
	methods, names := xobject.Offered()
	for _, name := range slices.AppendSeq(names, maps.Keys(methods)) {
		if !bytes.Contains(page, []byte("`"+name+"`")) {
			t.Errorf("docs/xobjects.md lacks %s", name)
		}
	}
}
