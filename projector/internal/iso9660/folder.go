package iso9660

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/projectionist/projectionist/internal/charset"
	"github.com/projectionist/projectionist/projector/internal/filename"
	"github.com/projectionist/projectionist/projector/internal/span"
	"github.com/projectionist/projectionist/projector/internal/volume"
)

// largestFolder holds the records of 65,000 files and more.
const largestFolder = 8 << 20

type folder struct {
	*tree
	record
	parent *folder
	twin   *folder // of a Joliet folder, in the primary tree: it has the 8.3 names and the forks
}

// item is a listed node and what it was made from.
type item struct {
	*volume.Node
	at     int64 // of its data; 0 if it has none
	folder *folder
}

func (f *folder) records() ([]record, error) {
	for above := f.parent; above != nil; above = above.parent {
		if above.at == f.at {
			return nil, volume.ErrLoop
		}
	}
	if f.size > largestFolder {
		return nil, fmt.Errorf("a folder of %d bytes is past the limit of %d", f.size, largestFolder)
	}
	data, err := span.Read(f.data, f.at-f.start, f.size)
	if err != nil {
		return nil, err
	}
	var records []record
	for at := 0; at < len(data); {
		length := int(data[at])
		if length == 0 { // no record crosses into the next sector
			at += sectorSize - at%sectorSize
			continue
		}
		r, ok := f.tree.record(data[at:min(at+length, len(data))])
		if !ok {
			return records, errors.New("a folder of the disc is damaged")
		}
		if at += length; r.name != "\x00" && r.name != "\x01" {
			records = append(records, r)
		}
	}
	return records, nil
}

func (f *folder) items() ([]*item, error) {
	records, err := f.records()
	var items []*item
	for i, r := range records {
		// A file's two forks are neighbours of one name.
		if i == 0 || r.name != records[i-1].name || (r.flags^records[i-1].flags)&isAssociated == 0 {
			items = append(items, &item{Node: &volume.Node{Name: f.plainName(r), Costly: true}})
		}
		it := items[len(items)-1]
		if r.longName != "" && it.Aliases == nil {
			it.Name, it.Aliases = filename.FromHost(r.longName, charset.MacRoman), []string{it.Name}
		}
		it.File.SetFinderInfo(r.finderInfo)
		switch data := span.Part(f.data, r.at-f.start, r.size); {
		case r.flags&isFolder != 0:
			it.folder = &folder{tree: f.tree, record: r, parent: f}
			it.List = it.folder.list
		case r.flags&isAssociated != 0:
			it.File.Resource = data
		case r.size > 0:
			it.File.Data, it.at = data, r.at
		}
	}
	return items, err
}

func (f *folder) list() ([]*volume.Node, error) {
	items, err := f.items()
	if f.twin != nil {
		twins, _ := f.twin.items()
		pair(items, twins)
	}
	nodes := make([]*volume.Node, len(items))
	for i, it := range items {
		nodes[i] = it.Node
	}
	return nodes, err
}

// pair finds each Joliet item's twin: by the data that they share, or else by name.
func pair(items, twins []*item) {
	byData, byName := make(map[int64]*item, len(twins)), map[string]*item{}
	for _, twin := range twins {
		if twin.at != 0 {
			byData[twin.at] = twin
			continue
		}
		for _, name := range append([]string{twin.Name}, twin.Aliases...) {
			byName[strings.ToUpper(name)] = twin
		}
	}
	for _, it := range items {
		twin := byData[it.at]
		if it.at == 0 {
			names := append([]string{strings.ToUpper(it.Name)}, filename.Short(it.Name)...)
			if i := slices.IndexFunc(names, func(name string) bool { return byName[name] != nil }); i >= 0 {
				twin = byName[names[i]]
				delete(byName, names[i])
			}
		}
		if twin == nil {
			continue
		}
		if it.folder != nil {
			it.folder.twin = twin.folder
		}
		if twin.Name != it.Name {
			it.Aliases = append(it.Aliases, twin.Name)
		}
		it.Aliases = append(it.Aliases, twin.Aliases...)
		if it.File.Resource == nil {
			it.File.Resource = twin.File.Resource
		}
		if it.File.Type == "" {
			it.File.Type, it.File.Creator = twin.File.Type, twin.File.Creator
		}
	}
}
