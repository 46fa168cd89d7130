package volume

import (
	"slices"
	"strings"

	"github.com/projectionist/projectionist/projector/internal/filename"
)

// folder is a listing, made at the first look.
type folder struct {
	entries []*Entry
	byName  map[string]*Entry // by exact name, and by every folded name
	byShort map[string]*Entry
	sniffed bool
	err     error
}

// Children lists a folder by name, without the files that only hold forks.
// With an error it gives the entries before the damage.
func (e *Entry) Children() ([]*Entry, error) {
	f := e.list()
	return f.entries, f.err
}

// Child finds a name in any case, or gives nil.
func (e *Entry) Child(name string) *Entry {
	f := e.list()
	if child := f.byName[exact(name)]; child != nil {
		return child
	}
	key := filename.Fold(name)
	if f.byName[key] == nil && !f.sniffed {
		f.sniff()
	}
	return f.byName[key]
}

// exact keeps a name apart from the folded ones: no name holds a colon.
func exact(name string) string { return ":" + name }

func (f *folder) index(name string, child *Entry) {
	if key := filename.Fold(name); key != "" && f.byName[key] == nil {
		f.byName[key] = child
	}
}

// sniff adds the names inside wrappers that no suffix gives away.
func (f *folder) sniff() {
	f.sniffed = true
	for _, child := range f.entries {
		if !child.IsFolder() && !child.node.Costly && filename.Extension(child.Name) == "" {
			f.index(child.innerName(), child)
		}
	}
}

func (e *Entry) list() *folder {
	if e.folder != nil {
		return e.folder
	}
	f := &folder{byName: map[string]*Entry{}}
	if e.folder = f; !e.IsFolder() {
		return f
	}
	var nodes []*Node
	nodes, f.err = e.node.List()
	f.entries = gather(nodes, e.shadow)
	for _, child := range f.entries {
		f.byName[exact(child.Name)] = child
		f.index(child.Name, child)
	}
	for _, child := range f.entries {
		f.unwrapName(child)
		for _, alias := range child.node.Aliases {
			f.index(alias, child)
		}
		for _, side := range child.sides {
			f.index(side.Name, child)
		}
		if child.finder != nil {
			f.index(child.finder.Name, child)
		}
	}
	sortByName(f.entries, func(e *Entry) string { return e.Name })
	return f
}

// unwrapName gives X.bin the name inside it, unless another file has that.
func (f *folder) unwrapName(child *Entry) {
	dot := strings.LastIndexByte(child.Name, '.')
	if dot <= 0 || child.IsFolder() || !slices.Contains([]string{".bin", ".hqx", ".as", ".macbin", ".mbin"}, strings.ToLower(child.Name[dot:])) {
		return
	}
	if child.node.Costly && child.node.File.Data != nil && child.node.File.Data.Size() > largestWrapped {
		return
	}
	inner := child.innerName()
	if filename.Fold(inner) == "" {
		return
	}
	stem := child.Name[:dot]
	if f.byName[filename.Fold(inner)] == nil {
		child.Name = inner
		f.byName[exact(inner)] = child
		f.index(inner, child)
	}
	f.index(stem, child)
}

// largestWrapped keeps the listing of an archive from unpacking the BIN of a disc.
const largestWrapped = 32 << 20

// sortByName folds each name once, which counts in a folder of thousands.
func sortByName[T comparable](items []T, name func(T) string) {
	type keyed struct {
		key  string
		item T
	}
	sorted := make([]keyed, len(items))
	for i, item := range items {
		sorted[i] = keyed{filename.Fold(name(item)) + "\x00" + name(item), item}
	}
	slices.SortStableFunc(sorted, func(a, b keyed) int { return strings.Compare(a.key, b.key) })
	for i := range sorted {
		items[i] = sorted[i].item
	}
}
