package pack

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"

	"github.com/projectionist/projectionist/internal/typed"
)

// maxFiles is as many as the player looks through for a title's start.
const maxFiles = 100_000

var errTooLarge = fmt.Errorf("it holds more than 4 GB or %d files; put the title into a folder of its own", maxFiles)

// item is a file or an empty folder to pack.
type item struct {
	name string // in the zip, with slashes; a folder's ends in one
	path string
	size int64
}

// gatherer lists what goes into a pack.
type gatherer struct {
	items  []item
	bytes  int64
	except []fs.FileInfo
}

func (g *gatherer) add(it item) error {
	if g.items, g.bytes = append(g.items, it), g.bytes+it.size; len(g.items) > maxFiles || g.bytes > maxPackage {
		return errTooLarge
	}
	return nil
}

// folder takes what the player would see of a folder: no link that leads outside it, no pipe and no device.
// It leaves out hidden files too, but for those that hold a Macintosh's forks.
func (g *gatherer) folder(root *os.Root, name string) error {
	folder, err := root.Open(name)
	if err != nil {
		return err
	}
	entries, err := folder.ReadDir(-1)
	if err = errors.Join(err, folder.Close()); err != nil {
		return err
	}
	if len(entries) == 0 && name != "." {
		return g.add(item{name: name + "/"})
	}
	slices.SortFunc(entries, func(a, b fs.DirEntry) int { return strings.Compare(a.Name(), b.Name()) })
	for _, entry := range entries {
		inner := path.Join(name, entry.Name())
		switch info, missing := root.Stat(inner); {
		case missing != nil || isHidden(entry.Name()):
		case entry.IsDir():
			err = g.folder(root, inner)
		case info.Mode().IsRegular() && !slices.ContainsFunc(g.except, func(other fs.FileInfo) bool { return os.SameFile(info, other) }):
			err = g.file(inner, filepath.Join(root.Name(), inner), info.Size())
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func isHidden(name string) bool {
	return name[0] == '.' && !strings.HasPrefix(name, "._") && !slices.Contains([]string{".AppleDouble", ".rsrc", ".finf"}, name)
}

func (g *gatherer) file(name, path string, size int64) error {
	if runtime.GOOS == "darwin" {
		if fork, err := os.Stat(path + "/..namedfork/rsrc"); err == nil && fork.Size() > 0 {
			if err := g.add(item{name + ".rsrc", path + "/..namedfork/rsrc", fork.Size()}); err != nil {
				return err
			}
		}
	}
	return g.add(item{name, path, size})
}

// container takes a disc image or an archive, with the files that belong to it if it is a BIN/CUE.
func (g *gatherer) container(file string) error {
	folder, own := filepath.Split(file)
	extension := strings.ToLower(filepath.Ext(own))
	stem := strings.ToLower(own[:len(own)-len(extension)])
	entries, err := os.ReadDir(folder)
	if err != nil {
		return err
	}
	var sheet string
	for _, entry := range entries {
		if strings.ToLower(entry.Name()) == stem+".cue" && (extension == ".cue" || extension == ".bin") {
			const largestSheet = 1 << 20
			text, _ := typed.ReadFile(filepath.Join(folder, entry.Name()), largestSheet) // a BIN plays without it
			sheet = strings.ToLower(typed.Text(text))
		}
	}
	belongs := []string{stem + ".cue", stem + ".bin", stem + ".img"}
	for _, named := range regexp.MustCompile(`(?m)^\s*file\s+"?(.*?)"?\s+\w+\s*$`).FindAllStringSubmatch(sheet, -1) {
		belongs = append(belongs, named[1][strings.LastIndexAny(named[1], `/\`)+1:])
	}
	for _, entry := range entries {
		name := entry.Name()
		if name != own && (sheet == "" || !entry.Type().IsRegular() || !slices.Contains(belongs, strings.ToLower(name))) {
			continue
		}
		info, err := entry.Info()
		if err != nil {
			return err
		}
		// Inside an archive the player goes by the extension to find an image, and then by its bytes.
		if name == own && !slices.Contains([]string{".cue", ".bin", ".img", ".iso", ".toast", ".cdr", ".zip", ".7z"}, extension) {
			name += ".iso"
		}
		if err := g.add(item{name, filepath.Join(folder, entry.Name()), info.Size()}); err != nil {
			return err
		}
	}
	return nil
}
