package settings

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/projectionist/projectionist/internal/proptest"
	"github.com/projectionist/projectionist/internal/typed"
	"github.com/projectionist/projectionist/render/window"
)

func sample() string { return typed.Text(proptest.Must(os.ReadFile("testdata/version1.txt"))) }

func fileOf(t *testing.T, text string) string {
	name := filepath.Join(t.TempDir(), "settings.txt")
	proptest.Equal(t, "writing", os.WriteFile(name, []byte(text), 0o644), nil)
	return name
}

func TestVersion1AsEditorsSaveIt(t *testing.T) {
	want := Defaults()
	want.Scaling, want.Volume, want.Watches, want.TitleKeys = window.Whole, 40, []string{"gScore", "the timer"}, []string{"f5"}
	want.Date, want.MaxTempo, want.ReadOnlyDisc, want.Font = time.Date(1996, 2, 3, 4, 5, 0, 0, time.UTC), 15, true, `C:\Fonts\no #1.ttf`
	want.Keys[Rewind], want.Keys[Screenshot] = "backspace", ""
	for _, text := range []string{
		sample(), "\uFEFF" + strings.ReplaceAll(sample(), "\n", " \r\n\r\n"),
		strings.NewReplacer("scaling whole", "SCALING\t=\tWhole", "volume ", "Volume: ", "max-tempo", "max_tempo", "yes", "ON", "T04", " 04").Replace(sample()),
	} {
		got := Defaults()
		proptest.Equal(t, "error", got.Read(fileOf(t, text)), nil)
		proptest.Equal(t, "settings", got, want)
	}
}

func TestABrokenFileIsNamedAndKeptAndChangesNothing(t *testing.T) {
	for _, line := range []string{"volume 101", "colour red", "key-menu esc", "key-menu hyper", "version 2", "date soon", "cpu 0"} {
		text := "timer yes\n" + line
		name, got := fileOf(t, text), Defaults()
		for _, err := range []error{got.Read(name), Store(name, Line{Volume, "5"})} {
			if err == nil || !strings.HasPrefix(err.Error(), name+": line 2: ") {
				t.Errorf("%s gives %v", line, err)
			}
		}
		proptest.Equal(t, "settings", got, Defaults())
		proptest.Equal(t, "file", string(proptest.Must(os.ReadFile(name))), text)
	}
}

func TestStoreChangesOneLine(t *testing.T) {
	name := fileOf(t, sample())
	proptest.Equal(t, "error", Store(name, Line{Scaling, "smooth"}), nil)
	proptest.Equal(t, "file", string(proptest.Must(os.ReadFile(name))), strings.Replace(sample(), "whole", "smooth", 1))
	for _, watch := range []string{"gState = #won", `gName = "x"`} {
		got := Defaults()
		proptest.Equal(t, "errors", errors.Join(Store(name, Line{Watch, watch}), got.Read(name)), nil)
		proptest.Equal(t, "watch", got.Watches, []string{watch})
	}
	if Store(name, Line{Font, "a\nvolume 0"}) == nil {
		t.Error("a value made a line of its own")
	}
}

func TestPlayersThatStoreAtOnceLoseNothing(t *testing.T) {
	name := filepath.Join(t.TempDir(), "new", "settings.txt")
	var players sync.WaitGroup
	for action := range Actions {
		players.Go(func() {
			if err := Store(name, Line{action.Setting(), "none"}); err != nil {
				t.Error(err)
			}
		})
	}
	players.Wait()
	got := Defaults()
	proptest.Equal(t, "error", got.Read(name), nil)
	proptest.Equal(t, "keys", got.Keys, [Actions]string{})
}

func TestWhoseAKeyIs(t *testing.T) {
	s := Defaults()
	proptest.Equal(t, "error", s.parse([]byte("title-keys F5, f6\nkey-slow-motion f2")), nil)
	for _, c := range []struct {
		key    string
		racing bool
		want   Action // Actions for the title's
	}{{"f4", false, LoadState}, {"f4", true, Reset}, {"f5", false, Actions}, {"f2", false, SlowMotion}, {"escape", false, Actions}, {"", false, Actions}} {
		got, ok := s.Action(c.key, c.racing)
		if !ok {
			got = Actions
		}
		proptest.Equal(t, c.key, got, c.want)
	}
}

func FuzzParse(f *testing.F) {
	f.Add([]byte(sample()))
	f.Fuzz(func(t *testing.T, data []byte) {
		s := Defaults()
		if s.parse(data) != nil {
			proptest.Equal(t, "settings after an error", s, Defaults())
		}
		for name := range s.fields() {
			proptest.Equal(t, "setting what it is", s.Set(Line{name, s.Get(name)}), nil)
		}
	})
}
