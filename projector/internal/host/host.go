// Package host reads a folder of the machine that the player runs on, or any fs.FS.
package host

import (
	"io/fs"
	"path"

	"github.com/projectionist/projectionist/internal/charset"
	"github.com/projectionist/projectionist/projector/internal/filename"
	"github.com/projectionist/projectionist/projector/internal/volume"
)

// Tree is a folder whose files are opened as they are read, a few at a time.
type Tree struct {
	fsys fs.FS
	pool pool
	// nativeForks says that a file's resource fork may be opened by a path below it.
	nativeForks bool
}

// New reads a file system.
func New(fsys fs.FS) *Tree { return &Tree{fsys: fsys} }

// Close closes the files that are open. Reads fail from then on.
func (t *Tree) Close() error { return t.pool.close() }

// Root is the top folder.
func (t *Tree) Root() *volume.Node { return &volume.Node{List: t.lister(".")} }

func (t *Tree) lister(folder string) func() ([]*volume.Node, error) {
	return func() ([]*volume.Node, error) {
		entries, err := fs.ReadDir(t.fsys, folder)
		var nodes []*volume.Node
		for _, entry := range entries {
			if node := t.node(path.Join(folder, entry.Name()), entry); node != nil {
				nodes = append(nodes, node)
			}
		}
		return nodes, err
	}
}

// node leaves out links that lead nowhere or outside, and pipes and devices, which could block.
func (t *Tree) node(name string, entry fs.DirEntry) *volume.Node {
	node := &volume.Node{Name: filename.FromHost(entry.Name(), charset.Windows1252)}
	mode := entry.Type()
	if node.Link = mode&fs.ModeSymlink != 0; node.Link {
		info, err := fs.Stat(t.fsys, name)
		if err != nil {
			return nil
		}
		mode = info.Mode()
	}
	switch {
	case mode.IsDir():
		node.List = t.lister(name)
	case mode.IsRegular():
		node.File.Data = &file{tree: t, name: name}
		if t.nativeForks && !node.Link {
			node.File.Resource = &file{tree: t, name: name + forkSuffix}
		}
	default:
		return nil
	}
	return node
}
