package vfs

import (
	"bytes"
	"fmt"
	"maps"
	"slices"
	"strings"
)

// The limits of an overlay.
const (
	MaxOverlayBytes = 256 << 20
	maxOverlayItems = 10_000
)

// Saved is a file or folder of an overlay, as plain data.
type Saved struct {
	Path     Path
	IsFolder bool
	Data     []byte
	FinderInfo
}

type item struct {
	path     Path
	isFolder bool
	info     FinderInfo
	size     int64
	data     []byte // never changed in place
	unread   bool   // the data is still only in the host folder
}

// Overlay holds all that a title writes. It is in memory, or kept in step with a host folder.
type Overlay struct {
	items map[string]*item // by the path's key
	size  int64
	store *store // nil if it is only in memory
}

// NewOverlay makes an empty overlay in memory.
func NewOverlay() *Overlay { return &Overlay{items: map[string]*item{}} }

// Free is the number of bytes that can still be written.
func (o *Overlay) Free() int64 { return max(0, MaxOverlayBytes-o.size) }

// Content gives every file and folder in order of path. The caller must not change the data.
func (o *Overlay) Content() ([]Saved, error) {
	var content []Saved
	for _, key := range slices.Sorted(maps.Keys(o.items)) {
		it := o.items[key]
		data, err := o.read(it)
		if err != nil {
			return nil, fail(it.path.String(), err)
		}
		content = append(content, Saved{it.path, it.isFolder, data, it.info})
	}
	return content, nil
}

// SetContent replaces what the title sees, or with an error changes nothing. A host folder keeps
// each of its files until the title writes or removes it, so loading a state loses no saved game.
func (o *Overlay) SetContent(content []Saved) error {
	fresh := NewOverlay()
	for _, saved := range content {
		if err := fresh.put(saved); err != nil {
			return fail(saved.Path.String(), err)
		}
	}
	o.items, o.size = fresh.items, fresh.size
	return nil
}

// KeepPicture writes NAME.png for the user at the top of the host folder, if there is one.
// The title does not see it, so it is in no state or replay.
func (o *Overlay) KeepPicture(name string, data []byte) error {
	switch {
	case o.store == nil:
		return nil
	case !HardDisk.Join(name).valid():
		return ErrBadName
	case o.store.pictures+len(data) > MaxOverlayBytes:
		return ErrDiskFull
	}
	o.store.pictures += len(data)
	if err := o.store.prepare(); err != nil {
		return err
	}
	return o.store.replace(escape(name)+".png", data)
}

// Close lets go of the host folder. Every write is already there.
func (o *Overlay) Close() error {
	if o.store == nil {
		return nil
	}
	return o.store.close()
}

func (o *Overlay) read(it *item) ([]byte, error) {
	if it.unread {
		data, err := o.store.read(it.path)
		if err != nil {
			return nil, fmt.Errorf("%w: %w", ErrIO, err)
		}
		o.size += int64(len(data)) - it.size
		it.data, it.size, it.unread = data, int64(len(data)), false
	}
	return it.data, nil
}

// inside gives what lies directly in a folder, in no order.
func (o *Overlay) inside(folder Path) []*item {
	var items []*item
	prefix := folder.key() + ":"
	for key, it := range o.items {
		if name, ok := strings.CutPrefix(key, prefix); ok && !strings.Contains(name, ":") {
			items = append(items, it)
		}
	}
	return items
}

// missingFolders gives the folders above a path that the overlay lacks.
func (o *Overlay) missingFolders(p Path) ([]Path, error) {
	var missing []Path
	for p = p.Folder(); p != p.Volume(); p = p.Folder() {
		if it := o.items[p.key()]; it == nil {
			missing = append(missing, p)
		} else if !it.isFolder {
			return nil, ErrNoFolder
		}
	}
	return missing, nil
}

func (o *Overlay) put(saved Saved) error {
	if !saved.Path.valid() || saved.Path == saved.Path.Volume() {
		return ErrBadName
	}
	folders, err := o.missingFolders(saved.Path)
	if err != nil {
		return err
	}
	it := &item{path: saved.Path, isFolder: saved.IsFolder}
	if !it.isFolder {
		it.size, it.info = int64(len(saved.Data)), saved.padded()
	}
	growth, old := it.size, o.items[it.path.key()]
	switch {
	case old == nil && len(o.items)+len(folders) >= maxOverlayItems:
		return ErrFolderFull
	case old != nil && old.isFolder != it.isFolder:
		return ErrExists
	case old != nil:
		growth -= old.size
	}
	if growth > o.Free() {
		return ErrDiskFull
	}
	if it.size > 0 {
		it.data = bytes.Clone(saved.Data)
	}
	if o.store != nil {
		if err := o.store.write(it); err != nil {
			return fmt.Errorf("%w: %w", ErrIO, err)
		}
	}
	for _, folder := range folders {
		o.items[folder.key()] = &item{path: folder, isFolder: true}
	}
	o.items[it.path.key()] = it
	o.size += growth
	return nil
}

func (o *Overlay) remove(it *item) error {
	if len(o.inside(it.path)) > 0 {
		return ErrNotEmpty
	}
	if o.store != nil {
		if err := o.store.remove(it); err != nil {
			return fmt.Errorf("%w: %w", ErrIO, err)
		}
	}
	delete(o.items, it.path.key())
	o.size -= it.size
	return nil
}

// padded gives both codes their four characters, or leaves both empty.
func (i FinderInfo) padded() FinderInfo {
	if i == (FinderInfo{}) {
		return i
	}
	return FinderInfo{(i.Type + "    ")[:4], (i.Creator + "    ")[:4]}
}
