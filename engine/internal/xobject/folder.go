package xobject

import (
	"errors"
	"strconv"
	"strings"

	"github.com/projectionist/projectionist/lingo"
	"github.com/projectionist/projectionist/projector/vfs"
)

// path gives what an argument names, whether or not it is there.
func (c call) path(i int) (vfs.Path, error) {
	if strings.TrimSpace(c.Text(i)) == "" {
		return "", vfs.ErrBadName
	}
	Flush(c.w)
	return c.w.Title.Files.Resolve(c.Text(i), c.w.Folder())
}

// entry gives the file or folder that an argument names.
func (c call) entry(i int) (vfs.Entry, error) {
	p, err := c.path(i)
	if err != nil {
		return vfs.Entry{}, err
	}
	return c.w.Title.Files.Stat(p)
}

func (c call) isFile(i int) bool   { e, err := c.entry(i); return err == nil && !e.IsFolder }
func (c call) isFolder(i int) bool { e, err := c.entry(i); return err == nil && e.IsFolder }

func systemFolder(c call) lingo.Value {
	return lingo.String(c.w.Title.Files.SpellFolder(c.w.Title.Files.SystemFolder()))
}

func preferencesFolder(c call) string {
	return c.w.Title.Files.SpellFolder(c.w.Title.Files.PreferencesFolder())
}

// windowsSystem is WINDOWS\SYSTEM, or the System Folder.
func windowsSystem(c call) vfs.Path {
	if c.w.OnWindows() {
		return c.w.Title.Files.SystemFolder().Join("SYSTEM")
	}
	return c.w.Title.Files.SystemFolder()
}

func folderClasses() []*class {
	return []*class{
		{name: "FindSys", methods: []method{{"S", "mDo", systemFolder}}},
		{name: "FindWin", methods: []method{{"S", "mDo", systemFolder}}},
		{name: "PrefPath", methods: []method{{"SS", "mPrefPath", givesText(func(c call) string { return preferencesFolder(c) + c.Text(0) })}}},
		{name: "FSUtil", methods: []method{{"S", "mGetSystemFolder", systemFolder}, {"IS", "mMakeFolder", givesInt(makeFolder)}}},
	}
}

func makeFolder(c call) int {
	p, err := c.path(0)
	if err == nil {
		err = c.w.Title.Files.MakeFolder(p)
	}
	if errors.Is(err, vfs.ErrExists) && c.isFolder(0) {
		return 0
	}
	return vfs.Code(err)
}

// findFolder goes by the first letter of its argument.
func findFolder(c call) string {
	files := c.w.Title.Files
	system := files.SystemFolder()
	folder, known := map[byte]vfs.Path{
		'A': system.Join("Apple Menu Items"), 'C': system.Join("Control Panels"), 'D': vfs.HardDisk.Join("Desktop Folder"),
		'E': system.Join("Extensions"), 'F': system.Join("Fonts"), 'I': system.Join("Startup Items"),
		'M': system.Join("PrintMonitor Documents"), 'N': vfs.HardDisk.Join("Network Trash Folder"), 'P': files.PreferencesFolder(),
		'S': system, 'T': vfs.HardDisk.Join("Trash"), 'Y': vfs.HardDisk.Join("Temporary Items"),
	}[(c.Text(0) + "S")[0]&^0x20]
	if !known {
		return "Error : Folder not found"
	}
	return files.SpellFolder(folder)
}

func fileExists(c call) string {
	_, err := c.entry(0)
	return strconv.FormatBool(err == nil)
}
