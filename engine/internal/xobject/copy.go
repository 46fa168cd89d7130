package xobject

import (
	"slices"
	"strings"

	"github.com/projectionist/projectionist/lingo"
	"github.com/projectionist/projectionist/projector/vfs"
)

// fileClasses give 1 for a copy or a deletion that succeeded.
func fileClasses() []*class {
	copies := givesBool(func(c call) bool { return copyFile(c) == nil })
	return []*class{
		{name: "Xio", methods: []method{
			{"IS", "mUnlock", number(1)},
			{"ISS", "mCopyFile", copies},
			{"IS", "mDeleteFile", givesBool(func(c call) bool {
				e, err := c.entry(0)
				return err == nil && !e.IsFolder && c.w.Title.Files.Remove(e.Path) == nil
			})},
		}},
		{name: "Misc_X", aliases: []string{"MiscX"}, files: []string{"sharcopy", "bpxlib"}, methods: []method{
			{"S", "mBootName", givesText(func(c call) string { return volumeName(c, vfs.HardDisk) })},
			{"S", "mWindowsDirectory", systemFolder},
			{"S", "mPrefsFolder", givesText(preferencesFolder)},
			{"IS", "mFileExists", givesBool(func(c call) bool { return c.isFile(0) })},
			{"IS", "mFolderExists", givesBool(func(c call) bool { return c.isFolder(0) })},
			{"ISS", "mCopyFile", copies},
			{"IS", "mInsureFolder", givesInt(makeFolder)},
			{"XS", "mDeleteFolder", does(deleteFolder)},
			{"SS", "mFileList", givesText(fileList)},
			{"IS", "mSpaceOnVol", func(c call) lingo.Value { return lingo.Int(c.w.Title.Files.Overlay().Free()) }},
			{"SSSSS", "mAnswer", does(askButton)},
			{"SSSSS", "mAsk", func(c call) lingo.Value { missing(c); return lingo.String(c.Text(1)) }},
			{"IS", "mDeleteGroup", nil}, // there is no Program Manager
		}},
	}
}

// volumeName is a drive's letter with its colon, or a Macintosh's label.
func volumeName(c call, p vfs.Path) string {
	if c.w.OnWindows() {
		return string(p.Volume()) + ":"
	}
	return c.w.Title.Files.SpellLabel(p)
}

func copyFile(c call) error {
	files := c.w.Title.Files
	from, err := c.path(0)
	if err != nil {
		return err
	}
	to, err := c.path(1)
	if err != nil {
		return err
	}
	file, err := files.Open(from)
	if err != nil {
		return err
	}
	if c.isFolder(1) {
		to = to.Join(file.Path.Name())
	}
	if file.Resource.Size() > 0 {
		c.w.Lackf("the copy of %s lacks its resource fork", file.Path)
	}
	data, err := file.Bytes()
	if err == nil {
		err = files.WriteFile(to, data)
	}
	if err == nil && file.FinderInfo != (vfs.FinderInfo{}) {
		err = files.SetFinderInfo(to, file.FinderInfo)
	}
	if err != nil {
		c.w.Warnf("%s was not copied: %v", file.Path, err)
	}
	return err
}

// deleteFolder takes away what the title has written there. It spares a whole volume.
func deleteFolder(c call) {
	files := c.w.Title.Files
	e, err := c.entry(0)
	if err != nil || !e.IsFolder || e.Path == e.Path.Volume() {
		return
	}
	saved, _ := files.Overlay().Content() // what cannot be read stays
	for _, s := range slices.Backward(saved) {
		if strings.HasPrefix(strings.ToLower(string(s.Path))+":", strings.ToLower(string(e.Path))+":") {
			_ = files.Remove(s.Path) // the method has no result
		}
	}
}

func fileList(c call) string {
	var entries []vfs.Entry
	if folder, err := c.path(0); err == nil {
		entries, _ = c.w.Title.Files.List(folder) // a folder that is not there has no names
	}
	names := make([]string, len(entries))
	for i, e := range entries {
		names[i] = c.w.Title.Files.SpellName(e.Path)
	}
	return strings.Join(names, "\r")
}
