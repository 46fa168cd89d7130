package dialog

import (
	"cmp"
	"path"
	"slices"
	"strings"
	"unicode"

	"github.com/projectionist/projectionist/engine/event"
	"github.com/projectionist/projectionist/engine/internal/screen"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/internal/desk"
	"github.com/projectionist/projectionist/projector/vfs"
)

// File is what a file dialog asks for.
type File struct {
	Save   bool
	Name   string // a suggestion, in the title's character set
	Prompt string
	Filter string // a Macintosh file type or an extension; empty for all files
	Wants  world.Answer
	Mode   string
}

// AskFile holds the running handler for a file dialog over the emulated disks, starting in the movie's folder.
func AskFile(w *world.World, f File) {
	d := &world.Dialog{
		File:   &desk.FileDialog{Save: f.Save, Prompt: w.Charset().Decode(f.Prompt)},
		Filter: strings.TrimLeft(strings.TrimSpace(f.Filter), "*."), Wants: f.Wants, Mode: f.Mode,
	}
	if f.Save {
		d.File.Name = w.Charset().Decode(f.Name[strings.LastIndexAny(f.Name, `:\`)+1:])
		d.File.NameSelected = d.File.Name != ""
	}
	enter(w, d, w.Folder())
	open(w, d)
}

// enter lists a folder.
func enter(w *world.World, d *world.Dialog, folder vfs.Path) {
	files, f := w.Title.Files, d.File
	entries, _ := files.List(folder) // one that cannot be read shows as empty
	d.Folder, f.Entries, f.Selected, f.Scroll = folder, nil, 0, 0
	f.Volume = files.Label(folder)
	f.Folder = cmp.Or(folder.Name(), f.Volume)
	for _, e := range entries {
		if e.IsFolder || f.Save || passes(files, e.Path, d.Filter) {
			f.Entries = append(f.Entries, desk.Entry{Name: e.Path.Name(), Folder: e.IsFolder, Disabled: f.Save && !e.IsFolder})
		}
	}
}

// passes lets all of the title's own writes through: it is those that the user is looking for.
func passes(files *vfs.Machine, p vfs.Path, filter string) bool {
	if filter == "" || strings.EqualFold(path.Ext(p.Name()), "."+filter) {
		return true
	}
	file, err := files.Open(p)
	return err == nil && (file.Saved || strings.EqualFold(strings.TrimSpace(file.Type), filter) ||
		strings.EqualFold(filter, "TEXT") && strings.EqualFold(path.Ext(p.Name()), ".txt"))
}

func fileMouse(w *world.World, d *world.Dialog, kind event.Kind) {
	const doubleClick = 25
	f, bounds, p := d.File, screen.Bounds(w), w.Input.Pointer
	part, entry := f.PartAt(bounds, p)
	switch pressed := f.Pressed; {
	case kind == event.Move && pressed == desk.FileThumb:
		f.Scroll = f.Scrolled(bounds, pressed, p)
	case kind == event.Down && part == desk.FileList:
		again := entry != 0 && entry == f.Selected && w.Tick-d.LastClick <= doubleClick
		if f.Selected, d.LastClick = entry, w.Tick; again {
			accept(w, d)
		}
	case kind == event.Down:
		if f.Pressed = part; part >= desk.FileLineUp && part <= desk.FileLineDown {
			f.Scroll = f.Scrolled(bounds, part, p)
		}
	case kind == event.Up:
		if f.Pressed = desk.NoFilePart; part == pressed {
			pushed(w, d, part)
		}
	}
}

func pushed(w *world.World, d *world.Dialog, part desk.FilePart) {
	switch part {
	case desk.FileParent:
		enter(w, d, d.Folder.Folder())
	case desk.FileDrive:
		volumes := w.Title.Files.Volumes()
		enter(w, d, volumes[(slices.Index(volumes, d.Folder.Volume())+1)%len(volumes)])
	case desk.FileName:
		d.File.Selected, d.File.NameSelected = 0, false
	case desk.FileCancel:
		d.Done = true
	case desk.FileAccept:
		accept(w, d)
	default:
	}
}

func accept(w *world.World, d *world.Dialog) {
	f := d.File
	name := strings.TrimSpace(f.Name)
	if f.Selected != 0 {
		entry := f.Entries[f.Selected-1]
		if name = entry.Name; entry.Folder {
			enter(w, d, d.Folder.Join(name))
			return
		}
	}
	if strings.Trim(name, ".") != "" {
		d.Path, d.Done = d.Folder.Join(name), true
	}
}

func fileKey(w *world.World, d *world.Dialog, key event.Key, char rune) {
	const longestName = 31
	f := d.File
	selectNext := func(step int, fits func(desk.Entry) bool) {
		for n := f.Selected + step; n >= 1 && n <= len(f.Entries); n += step {
			if e := f.Entries[n-1]; !e.Disabled && fits(e) {
				f.Selected, f.Scroll = n, f.ScrollToShow(screen.Bounds(w), n)
				return
			}
		}
	}
	switch name := []rune(f.Name); {
	case key == event.DownArrow:
		selectNext(1, func(desk.Entry) bool { return true })
	case key == event.UpArrow:
		selectNext(-1, func(desk.Entry) bool { return true })
	case !f.Save && char > ' ':
		f.Selected = 0
		selectNext(1, func(e desk.Entry) bool {
			return strings.HasPrefix(strings.ToLower(e.Name), strings.ToLower(string(char)))
		})
	case !f.Save || key != event.Backspace && (!unicode.IsPrint(char) || strings.ContainsRune(`:\/`, char)):
	default:
		if f.NameSelected {
			name = nil
		}
		if key == event.Backspace {
			name = name[:max(0, len(name)-1)]
		} else if len(name) < longestName {
			name = append(name, char)
		}
		f.Name, f.NameSelected, f.Selected = string(name), false, 0
	}
}
