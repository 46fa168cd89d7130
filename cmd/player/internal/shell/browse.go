package shell

import (
	"cmp"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"github.com/adrg/xdg"

	"github.com/projectionist/projectionist/cmd/player/internal/ui"
	"github.com/projectionist/projectionist/internal/typed"
)

// errand is what the user is browsing for.
type errand struct {
	title  string
	choose func(path string)
	// folders can be chosen too.
	folders bool
}

func (s *shell) browse(e errand) {
	if s.folder == "" {
		s.folder, _ = os.UserHomeDir() // or else the present one
	}
	s.enter(e, s.folder, "")
}

// enter opens a folder's page, with the focus on a name if it is there.
func (s *shell) enter(e errand, folder, focus string) {
	const most = 5000
	s.folder, _ = filepath.Abs(folder)
	folder = s.folder
	goTo := func(path, focus string) { s.pages.Pop(); s.enter(e, path, focus) }
	p := ui.Page{Title: e.title, Subtitle: "Choose below, type a name or a path, or drop it on the window", Wide: true, Tall: true}
	p.Drop = func(paths []string) { e.choose(paths[0]) }
	p.Items = append(p.Items, ui.Item{Kind: ui.Field, Value: folder, Enter: func(path string) {
		if path = typedPath(path, folder); isFolder(path) {
			goTo(path, "")
		} else {
			e.choose(path)
		}
	}})
	if e.folders {
		p.Drop = nil
		p.Items = append(p.Items, ui.Item{Kind: ui.Button, Label: "Play this folder", Color: ui.Amber, Do: func() { e.choose(folder) }})
	}
	for _, place := range places() {
		p.Items = append(p.Items, button(place.label, func() { goTo(place.value, "") }))
	}
	if parent := filepath.Dir(folder); parent != folder {
		p.Items = append(p.Items, ui.Item{Label: "..", Icon: ui.FolderIcon, Value: "Up", Do: func() { goTo(parent, filepath.Base(folder)) }})
	}
	p.Focus = len(p.Items) - 1
	items, err := listFolder(folder)
	for _, item := range items[:min(most, len(items))] {
		path := filepath.Join(folder, item.Label)
		if item.Do = func() { e.choose(path) }; item.Leads {
			item.Do = func() { goTo(path, "") }
		}
		if item.Label == focus {
			p.Focus = len(p.Items)
		}
		p.Items = append(p.Items, item)
	}
	if err != nil {
		p.Items = append(p.Items, ui.Item{Kind: ui.Note, Label: typed.Named(folder, err).Error(), Color: ui.Red})
	} else if len(items) > most {
		p.Items = append(p.Items, note(fmt.Sprintf("And %d more: type the name above.", len(items)-most)))
	}
	s.pages.Push(func() ui.Page { return p })
}

func isFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

func typedPath(path, folder string) string {
	path = strings.Trim(path, `"`)
	if rest, ok := strings.CutPrefix(path, "~"); ok {
		own, _ := os.UserHomeDir() // or else the top
		return filepath.Join(own, rest)
	} else if filepath.IsAbs(path) {
		return path
	}
	return filepath.Join(folder, path)
}

// listFolder gives folders, then files whose names promise a title, then the rest: a Mac's have no extension.
func listFolder(folder string) (items []ui.Item, err error) {
	kinds := map[string]string{
		".dir": "Movie", ".dxr": "Movie", ".mmm": "Movie", ".exe": "Program", ".zip": "Archive", ".7z": "Archive", ".hqx": "Mac file",
		".bin": "Disc or Mac file", ".iso": "Disc", ".cue": "Disc", ".img": "Disc", ".toast": "Disc", ".cdr": "Disc", ".mov": "Film", ".avi": "Film",
	}
	entries, err := os.ReadDir(folder)
	for _, entry := range entries {
		item := ui.Item{Label: entry.Name(), Icon: ui.FileIcon}
		switch kind := kinds[strings.ToLower(filepath.Ext(item.Label))]; {
		case strings.HasPrefix(item.Label, "."):
			continue
		case entry.IsDir() || entry.Type() == fs.ModeSymlink && isFolder(filepath.Join(folder, item.Label)):
			item.Icon, item.Leads = ui.FolderIcon, true
		case kind != "":
			item.Icon, item.Value, item.Color = ui.ReelIcon, kind, ui.Amber
		}
		items = append(items, item)
	}
	order := []ui.Icon{ui.FolderIcon, ui.ReelIcon, ui.FileIcon}
	slices.SortStableFunc(items, func(a, b ui.Item) int {
		return cmp.Or(slices.Index(order, a.Icon)-slices.Index(order, b.Icon), strings.Compare(strings.ToLower(a.Label), strings.ToLower(b.Label)))
	})
	return items, err
}

// places are the folders that titles tend to be in, and the drives.
func places() []option {
	places := []option{{xdg.Home, "Home"}, {xdg.UserDirs.Download, "Downloads"}, {xdg.UserDirs.Desktop, "Desktop"}}
	if runtime.GOOS == "windows" {
		for letter := 'C'; letter <= 'Z'; letter++ {
			places = append(places, option{string(letter) + `:\`, string(letter) + ":"})
		}
	} else if drives := []string{"/Volumes", "/run/media", "/media"}; slices.ContainsFunc(drives, isFolder) {
		places = append(places, option{drives[slices.IndexFunc(drives, isFolder)], "Drives"})
	}
	return slices.DeleteFunc(places, func(o option) bool { return !isFolder(o.value) })
}
