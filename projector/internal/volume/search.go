package volume

import (
	"errors"
	"slices"
	"strings"

	"github.com/projectionist/projectionist/projector/internal/filename"
)

// ChildShortened finds the first entry whose long name gives an 8.3 name, or gives nil.
func (e *Entry) ChildShortened(short string) *Entry {
	f := e.list()
	if f.byShort == nil {
		f.byShort = map[string]*Entry{}
		for _, child := range f.entries {
			if filename.IsShort(child.Name) {
				continue
			}
			for _, name := range filename.Short(child.Name) {
				if f.byShort[name] == nil {
					f.byShort[name] = child
				}
			}
		}
	}
	return f.byShort[strings.ToUpper(short)]
}

// locateDepth keeps a search short when a lone movie lies in a folder of other things.
const locateDepth = 6

// Locate gives the names that lead to the file of a name that is nearest the top, or nil.
func (v *Volume) Locate(name string) []string {
	if v.located == nil {
		v.located = map[string][]string{}
		_ = v.Root.Walk(locateDepth, func(path []string, file *Entry) {
			if key := filename.Fold(file.Name); v.located[key] == nil {
				v.located[key] = path
			}
		})
	}
	return v.located[filename.Fold(name)]
}

// The limits of Walk, which keep it from searching a whole hard disk.
const (
	MaxDepth   = 16
	MaxEntries = 100_000
)

// ErrLoop is a disc with a folder inside itself.
var ErrLoop = errors.New("the disc is damaged: its folders form a loop")

// Walk visits every file down to a depth, nearest the top first, with the names that lead to it.
// It passes over damaged folders, and gives a loop or else the first damage.
func (e *Entry) Walk(depth int, visit func(path []string, file *Entry)) error {
	type place struct {
		path   []string
		folder *Entry
	}
	var damage error
	seen := 0
	for queue := []place{{nil, e}}; len(queue) > 0 && seen < MaxEntries; queue = queue[1:] {
		at := queue[0]
		children, err := at.folder.Children()
		if damage == nil || errors.Is(err, ErrLoop) {
			damage = err
		}
		seen += len(children)
		for _, child := range children {
			path := slices.Concat(at.path, []string{child.Name})
			if !child.IsFolder() {
				visit(path, child)
			} else if len(path) <= min(depth, MaxDepth) && !child.node.Link && child.Name[0] != '.' {
				queue = append(queue, place{path, child})
			}
		}
	}
	return damage
}
