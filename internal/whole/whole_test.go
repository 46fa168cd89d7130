package whole

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestOldFileStaysUntilCommit(t *testing.T) {
	folder := t.TempDir()
	name := filepath.Join(folder, "save")
	holds := func(want string) {
		t.Helper()
		if got, err := os.ReadFile(name); err != nil || string(got) != want {
			t.Fatalf("%q, %v; want %q", got, err, want)
		}
	}
	if err := WriteFile(name, []byte("old")); err != nil {
		t.Fatal(err)
	}
	for _, commits := range []bool{false, true} {
		f, err := Create(name)
		if err == nil {
			_, err = f.WriteString("new")
		}
		if holds("old"); commits && err == nil {
			err = f.Commit()
		}
		if f.Abort(); err != nil {
			t.Fatal(err)
		}
	}
	holds("new")
	if left, _ := os.ReadDir(folder); len(left) != 1 {
		t.Error(left)
	}
	if err := WriteFile(filepath.Join(folder, "no", "such"), nil); err == nil || !strings.HasPrefix(err.Error(), filepath.Join(folder, "no", "such")+": ") {
		t.Error(err)
	}
}
