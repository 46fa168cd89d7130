package volume

import (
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
		v.Root.Walk(locateDepth, func(path []string, file *Entry) {
			if key := filename.Fold(file.Name); v.located[key] == nil {
				v.located[key] = path
			}
		})
	}
	return v.located[filename.Fold(name)]
}
