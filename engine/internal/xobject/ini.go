package xobject

import (
	"errors"
	"fmt"
	"io/fs"
	"strings"

	"github.com/projectionist/projectionist/lingo"
	"github.com/projectionist/projectionist/projector/vfs"
)

// maxProfile is twice what Windows 3.1 could read.
const maxProfile = 128 << 10

// iniClasses has one class for two XObjects, Macromedia's and JourneyWare's, which are both called Ini.
func iniClasses() []*class {
	const winINI = "WIN.INI"
	read := func(c call) string { return readProfile(c, c.Text(0), 1, c.Text(3)) }
	writes := func(run func(call) error) func(call) lingo.Value {
		return givesBool(func(c call) bool {
			err := run(c)
			if err != nil {
				c.w.Warnf("a setting was not saved: %v", err)
			}
			return err == nil
		})
	}
	return []*class{
		{name: "Ini", files: []string{"jwxini", "inixobj"}, methods: []method{
			{"SSSSS", "mReadString", givesText(read)},
			{"ISSSS", "mWriteString", writes(func(c call) error { return writeProfile(c, c.Text(0), 1) })},
			{"SSSSIS", "mGetPrivateProfileString", givesText(func(c call) string { return readProfile(c, c.Text(4), 0, c.Text(2)) })},
			{"ISSIS", "mGetPrivateProfileInt", givesInt(func(c call) int { return leadingInt(readProfile(c, c.Text(3), 0, c.Text(2))) })},
			{"ISSSS", "mWritePrivateProfileString", writes(func(c call) error { return writeProfile(c, c.Text(3), 0) })},
			{"SSSSI", "mGetProfileString", givesText(func(c call) string { return readProfile(c, winINI, 0, c.Text(2)) })},
			{"ISSI", "mGetProfileInt", givesInt(func(c call) int { return leadingInt(readProfile(c, winINI, 0, c.Text(2))) })},
			{"ISSS", "mWriteProfileString", writes(func(c call) error { return writeProfile(c, winINI, 0) })},
		}},
		{name: "WinInfo", methods: []method{{"SSSS", "mWinInfo", givesText(read)}}},
	}
}

func leadingInt(s string) int {
	var n int32
	_, _ = fmt.Sscanf(s, "%d", &n) // as in Windows, what is no number is 0
	return int(n)
}

// openProfile looks for a bare name in the Windows folder, and then beside the movie,
// where the copy lies that an installer would have put there.
func openProfile(c call, name string) (vfs.Path, profile, error) {
	Flush(c.w)
	files, from := c.w.Title.Files, c.w.Folder()
	if !strings.ContainsAny(name, `:\/`) {
		from = files.SystemFolder()
	}
	path, err := files.Resolve(name, from)
	if err != nil {
		return "", nil, err
	}
	file, err := files.Open(path)
	if errors.Is(err, fs.ErrNotExist) && path.Folder() == files.SystemFolder() {
		file, err = files.Open(c.w.Folder().Join(path.Name()))
	}
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return path, nil, nil
	case err != nil:
		return "", nil, err
	case file.Data.Size() > maxProfile:
		return "", nil, fmt.Errorf("%s is too large for an INI file", file.Path)
	}
	data, err := file.Bytes()
	return path, parseProfile(string(data)), err
}

// readProfile takes the section from one argument, and the key from the next.
func readProfile(c call, name string, section int, otherwise string) string {
	_, p, _ := openProfile(c, name) // a file that cannot be read has no entries
	if value, found := p.get(c.Text(section), c.Text(section+1)); found {
		return value
	}
	return otherwise
}

func writeProfile(c call, name string, section int) error {
	path, p, err := openProfile(c, name)
	if err != nil {
		return err
	}
	p, ok := p.set(c.Text(section), c.Text(section+1), c.Text(section+2))
	if !ok || len(p.String()) > maxProfile {
		return fmt.Errorf("%s cannot hold it", path)
	}
	return c.w.Title.Files.WriteFile(path, []byte(p.String()))
}
