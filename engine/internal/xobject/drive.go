package xobject

import (
	"slices"
	"strings"

	"github.com/projectionist/projectionist/lingo"
	"github.com/projectionist/projectionist/projector/vfs"
)

func driveCommands() []command {
	volumes := func(c call) string {
		var labels []string
		for _, volume := range c.w.Title.Files.Volumes() {
			labels = append(labels, c.w.Title.Files.SpellLabel(volume))
		}
		return strings.Join(labels, "\r")
	}
	return []command{
		{name: "VolumeList", run: volumes},
		{name: "GetVolumes", run: volumes},
		{name: "IsCD", run: func(call) string { return "0" }}, // "running from the CD", whatever label is asked for
	}
}

func driveClasses() []*class {
	const cdDrive = 3 // A is 0
	return []*class{
		{name: "LabelDrv", methods: []method{
			{"XSS", "mSetRange", does(func(c call) { c.self.FirstDrive = (c.Text(0) + "C")[0] &^ 0x20 })},
			{"SS", "mGetDrive", givesText(labelledDrive)},
		}},
		{name: "DirUtil", methods: slices.Concat([]method{
			{"II", "mIsCdrom", givesBool(func(c call) bool { return c.Int(0) == cdDrive })},
			{"II", "mGetDriveType", givesInt(func(c call) int {
				const removable, fixed, remote = 2, 3, 4 // Windows 3.1 took a CD for a network drive
				return map[int]int{0: removable, 2: fixed, cdDrive: remote}[c.Int(0)]
			})},
			{"IS", "mGetAttrib", attributes},
			{"I", "mQTVersion", number(0x203)},
			{"S", "mQTVersionStr", text("2.03.51")},
			{"ISI", "mSetAttrib", nil}, // all that a title writes stays writable
		}, alike(nil, "I mStatus  SI mError  S mLastError  S mAuthors  XI mSetErrorMode"))},
	}
}

// labelledDrive answers with the CD for any label but the hard disk's, since a folder has lost the disc's.
// With several discs it answers only for the one in the drive, so that the title asks for the others.
func labelledDrive(c call) string {
	files, label := c.w.Title.Files, c.w.Charset().Decode(c.Text(0))
	is := func(other string) bool { return strings.EqualFold(label, other) }
	switch first := c.self.FirstDrive; {
	case is(files.Label(vfs.HardDisk)):
		return "C"
	case !is(files.Label(vfs.Disc)) && slices.ContainsFunc(files.Discs(), is):
		return ""
	case first > 'D' && first <= 'Z':
		return string(first)
	}
	return "D"
}

// attributes gives those of DOS.
func attributes(c call) lingo.Value {
	const readOnly, folder, archive = 0x01, 0x10, 0x20
	e, err := c.entry(0)
	if err != nil {
		return lingo.Int(-1)
	} else if e.IsFolder {
		return lingo.Int(folder)
	}
	if file, err := c.w.Title.Files.Open(e.Path); err == nil && file.Saved {
		return lingo.Int(archive)
	}
	return lingo.Int(readOnly)
}
