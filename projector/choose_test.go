package projector_test

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/projectionist/projectionist/internal/disctest"
	"github.com/projectionist/projectionist/projector"
	"github.com/projectionist/projectionist/projector/vfs"
	"github.com/projectionist/projectionist/projector/write"
)

func TestChoosingTheStart(t *testing.T) {
	no, yes := exe("no"), exe("yes")
	both := must((&write.Projector{Movies: []write.Listed{{Name: "FIRST.DIR", Movie: movie("no")}, {Name: "LATER.DIR", Movie: movie("yes")}}}).Windows())
	for _, c := range []struct {
		name    string
		files   files
		options projector.Options
	}{
		{name: "a projector before movies", files: files{"A.DIR": dir("no"), "BIN/Z.EXE": yes}},
		{name: "no installer", files: files{"INSTALL.EXE": no, "SETUP.EXE": no, "GAME/ZORK.EXE": yes}},
		{name: "no demo", files: files{"ADEMO.EXE": no, "DEMOS/OTHER.EXE": no, "GAME/ZORK.EXE": yes}},
		{name: "a movie before a demo", files: files{"DEMOS/OTHER.EXE": no, "DEMOS/DATA.DIR": dir("no"), "ZORK.DIR": dir("yes")}},
		{name: "a demo on its own", files: files{"DEMO.EXE": yes, "SETUP.EXE": no, "DATA.DIR": dir("no")}},
		{name: "nearest the top", files: files{"A/A.EXE": no, "Z.EXE": yes}},
		{name: "the folder's name", files: files{"A.EXE": no, "TITLE.EXE": yes}},
		{name: "a name that says so", files: files{"A.EXE": no, "START.EXE": yes}},
		{name: "builds of one projector", files: files{"ZORK16.EXE": yes, "ZORK32.EXE": no}},
		{name: "Windows by default", files: files{"ZORK.EXE": yes, "Zork.bin": macApp("Zork", "no")}},
		{"the platform", files{"ZORK.EXE": no, "Zork.bin": macApp("Zork", "yes")}, projector.Options{Platform: vfs.Mac}},
		{name: "not the shared cast", files: files{"SHARED.DIR": dir("no"), "Z.DIR": dir("yes")}},
		{name: "the movie that leads to all", files: files{"MAIN.DIR": dir("no", "A"), "A.DIR": dir("no", "MAIN"), "Z.DXR": dir("yes", "main.dir")}},
		{name: "an odd extension", files: files{"A.DAT": dir("yes"), "B.DAT": []byte("data")}},
		{name: "the hub", files: files{"A.DIR": dir("no", "Z"), "B.DIR": dir("no", "Z"), "Z.DIR": dir("yes", "A", "B")}},
		{"by name", files{"A.EXE": no, "SUB/B.DXR": dir("yes")}, projector.Options{Start: "b.dir"}},
		{"by path", files{"A/X.DIR": dir("no"), "B/X.DIR": dir("yes")}, projector.Options{Start: `b\x`}},
		{"a projector by its stem", files{"A.DIR": dir("no"), "A.EXE": yes}, projector.Options{Start: "a"}},
		{"a movie beside its projector", files{"A.DIR": dir("yes"), "A.EXE": no}, projector.Options{Start: "A.DIR"}},
		{"inside a projector", files{"A.EXE": both}, projector.Options{Start: "later"}},
		{"by a wrapper's name", files{"A.EXE": no, "x.bin": macApp("Inner", "yes")}, projector.Options{Start: "x.bin"}},
	} {
		t.Run(c.name, func(t *testing.T) {
			equal(t, "start", open(t, disctest.Folder(t, c.files), c.options).Start.CreatedBy, "yes")
		})
	}
}

func TestEveryChoiceThatIsListedStarts(t *testing.T) {
	packed := func(mark string) []byte {
		return must(os.ReadFile(disctest.Zip(t, disctest.Folder(t, files{"A.DIR": dir(mark)}))))
	}
	for _, all := range []files{
		{"CATS.EXE": exe("cats"), "DOGS.EXE": exe("dogs")},
		{"A/CATS.DIR": dir("cats"), "A/DOGS.DIR": dir("dogs")},
		{"CATS/CATS.EXE": exe("cats"), "B/DOGS.EXE": exe("dogs")},
		{"cats.zip": packed("cats"), "dogs.zip": packed("dogs")},
	} {
		folder := disctest.Folder(t, all)
		_, err := projector.Open(folder, projector.Options{})
		var choice *projector.ChoiceError
		if !errors.As(err, &choice) || len(choice.Choices) != 2 {
			t.Fatalf("got %v, want two choices", err)
		}
		for _, start := range choice.Choices {
			want := strings.ToLower(filepath.Base(start)[:4])
			equal(t, start, open(t, folder, projector.Options{Start: start}).Start.CreatedBy, want)
		}
	}
}

func TestTwoTitlesInOneFolderAreAChoice(t *testing.T) {
	folder := disctest.Folder(t, files{"A/A.DIR": dir("", "B"), "A/B.DIR": dir(""), "Z/OTHER.DIR": dir("")})
	refused(t, folder, projector.Options{}, "several ways")
}

func TestAnUnknownStartListsWhatThereIs(t *testing.T) {
	refused(t, disctest.Folder(t, files{"CATS.EXE": exe("")}), projector.Options{Start: "dogs"}, `named "dogs"; choose one with --start: "CATS.EXE"`)
}

func TestTheTitlesName(t *testing.T) {
	equal(t, "a program's", openFiles(t, files{"Zork.exe": exe("")}, "").Name, "Zork")
	equal(t, "the folder's", openFiles(t, files{"START.DIR": dir("")}, "START.DIR").Name, "title")
	equal(t, "harmless", openFiles(t, files{"a.bin": macApp("\x1B[2JGame", "")}, "a.bin").Name, "␛[2JGame")
}
