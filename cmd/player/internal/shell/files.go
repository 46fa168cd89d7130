package shell

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"

	"github.com/projectionist/projectionist/cmd/player/internal/session"
	"github.com/projectionist/projectionist/cmd/player/internal/ui"
	"github.com/projectionist/projectionist/internal/typed"
	"github.com/projectionist/projectionist/projector/vfs"
)

func (s *shell) files() ui.Page {
	saves := ui.Item{Label: "Open the save folder", Detail: "In this run, the title's files stay in memory"}
	if folder := s.run.SavesFolder(); folder != "" {
		saves.Detail, saves.Do = "What the title has written", func() { s.reveal(folder) }
	}
	add := ui.Item{Label: "Add a file", Detail: "One that its installer would have made; or drop it here", Leads: true, Do: func() {
		depth := s.pages.Depth()
		s.browse(errand{title: "Add a file", choose: func(path string) { s.pages.PopTo(depth); s.askWhere([]string{path}) }})
	}}
	return ui.Page{Title: "Files", Subtitle: string(s.run.Shelf), Drop: s.askWhere, Items: []ui.Item{
		saves, {Label: "Open the title's folder", Detail: "States, runs, screenshots, splits and settings", Do: func() { s.reveal(string(s.run.Shelf)) }}, add,
	}}
}

// reveal shows a folder in the host's file manager.
func (s *shell) reveal(folder string) {
	folder, err := filepath.Abs(folder)
	if err == nil {
		err = os.MkdirAll(folder, 0o755)
	}
	command := exec.Command(cmp.Or(map[string]string{"windows": "explorer", "darwin": "open"}[runtime.GOOS], "xdg-open"), folder)
	if err == nil {
		err = command.Start()
	}
	if err != nil {
		s.warn(fmt.Errorf("%s cannot be shown: %w", folder, err))
		return
	}
	go command.Wait() //nolint:errcheck // Explorer reports failure even when it succeeds
	s.confirm(nil, "Opening %s", folder)
}

func (s *shell) askWhere(paths []string) {
	files, depth := s.run.Title.Files, s.pages.Depth()
	p := ui.Page{Title: "Where does the title look for it?", Subtitle: filepath.Base(paths[0])}
	for _, place := range []struct {
		label  string
		folder vfs.Path
	}{
		{"Beside the title", s.run.Title.Start.Folder}, {"In the system's folder", files.SystemFolder()},
		{"With the preferences", files.PreferencesFolder()}, {"At the top of the hard disk", vfs.HardDisk},
	} {
		p.Items = append(p.Items, ui.Item{Label: place.label, Detail: place.folder.String(), Do: func() {
			s.pages.PopTo(depth)
			s.confirm(s.addFiles(paths, place.folder), "Added. If the title looks for it only at the start, restart it")
		}})
	}
	s.pages.Push(func() ui.Page { return p })
}

func (s *shell) addFiles(paths []string, folder vfs.Path) (err error) {
	if s.run.Racing() {
		return session.ErrRace
	}
	files, added := s.run.Title.Files, false
	locked := files.Locked
	files.Locked = false
	for _, path := range paths {
		var data []byte
		if data, err = typed.ReadFile(path, vfs.MaxOverlayBytes); err == nil {
			err = typed.Named(path, files.WriteFile(folder.Join(filepath.Base(path)), data))
		}
		if added = added || err == nil; err != nil {
			break
		}
	}
	if files.Locked = locked; added {
		err = errors.Join(err, s.run.Edit())
	}
	return err
}
