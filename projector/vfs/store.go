package vfs

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path"
	"strings"
)

const (
	versionFile = "FORMAT.txt"
	versionLine = "projectionist saves 1\n"
	// No escaped name holds these: a percent sign is followed by two hexadecimal digits.
	infoSuffix      = "%info"
	temporarySuffix = "%new"
)

// store is an overlay's host folder: C for the hard disk, D for the disc.
type store struct {
	folder string
	root   *os.Root          // nil until the folder exists
	names  map[string]string // host paths by key, as a person who adds files may spell them anyhow

	pictures int // bytes written by KeepPicture
}

// OpenOverlay keeps an overlay in a host folder, which is made at the first write.
// Files that a person puts into its folders C and D are there for the title too.
func OpenOverlay(folder string) (*Overlay, error) {
	o := NewOverlay()
	o.store = &store{folder: folder, names: map[string]string{}}
	root, err := os.OpenRoot(folder)
	if errors.Is(err, fs.ErrNotExist) {
		return o, nil
	}
	if err != nil {
		return nil, fmt.Errorf("the save folder: %w", err)
	}
	o.store.root = root
	if err := o.load(); err != nil {
		return nil, errors.Join(fmt.Errorf("the save folder %s: %w", folder, err), root.Close())
	}
	return o, nil
}

func (o *Overlay) load() error {
	line, err := o.store.readHost(versionFile, 256)
	if err == nil && strings.TrimSpace(string(line)) != strings.TrimSpace(versionLine) {
		return errors.New("it was written by a later version of the player")
	}
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	for _, volume := range []Path{HardDisk, Disc} {
		if err := o.loadFolder(volume, string(volume)); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return err
		}
	}
	return nil
}

func (o *Overlay) loadFolder(folder Path, hostFolder string) error {
	entries, err := fs.ReadDir(o.store.root.FS(), hostFolder)
	if err != nil {
		return err
	}
	for _, entry := range entries {
		name := path.Join(hostFolder, entry.Name())
		it := &item{path: folder.Join(unescape(entry.Name())), isFolder: entry.IsDir()}
		key := it.path.key()
		info, err := entry.Info()
		if err != nil || !it.path.valid() || !fs.ValidPath(name) || o.items[key] != nil || !it.isFolder && !info.Mode().IsRegular() ||
			strings.HasSuffix(name, infoSuffix) || strings.HasSuffix(name, temporarySuffix) {
			continue
		}
		o.items[key], o.store.names[key] = it, name
		if it.isFolder {
			err = o.loadFolder(it.path, name)
		} else {
			it.size, it.unread = info.Size(), true
			o.size += it.size
			if codes, _ := o.store.readHost(name+infoSuffix, 8); len(codes) == 8 {
				it.info = FinderInfo{string(codes[:4]), string(codes[4:])}
			}
		}
		if err != nil {
			return err
		}
		if len(o.items) > maxOverlayItems || o.size > MaxOverlayBytes {
			return fmt.Errorf("it holds more than the limit of %d files or %d MB", maxOverlayItems, MaxOverlayBytes>>20)
		}
	}
	return nil
}

func (s *store) hostName(p Path) string {
	if p == p.Volume() {
		return string(p)
	}
	name, ok := s.names[p.key()]
	if !ok {
		name = s.hostName(p.Folder()) + "/" + escape(p.Name())
		s.names[p.key()] = name
	}
	return name
}

func (s *store) read(p Path) ([]byte, error) { return s.readHost(s.hostName(p), MaxOverlayBytes) }

func (s *store) readHost(name string, limit int64) ([]byte, error) {
	if info, err := s.root.Stat(name); err != nil || !info.Mode().IsRegular() {
		return nil, errors.Join(err, fs.ErrInvalid)
	}
	f, err := s.root.Open(name)
	if err != nil {
		return nil, err
	}
	data, err := io.ReadAll(io.LimitReader(f, limit))
	return data, errors.Join(err, f.Close())
}

func (s *store) prepare() (err error) {
	if s.root == nil {
		if err = os.MkdirAll(s.folder, 0o755); err != nil {
			return err
		}
		if s.root, err = os.OpenRoot(s.folder); err != nil {
			return err
		}
	}
	if _, err = s.root.Stat(versionFile); err != nil {
		return s.replace(versionFile, []byte(versionLine))
	}
	return nil
}

func (s *store) write(it *item) error {
	if err := s.prepare(); err != nil {
		return err
	}
	name := s.hostName(it.path)
	if it.isFolder {
		return s.root.MkdirAll(name, 0o755)
	}
	if err := s.root.MkdirAll(path.Dir(name), 0o755); err != nil {
		return err
	}
	var err error
	if it.info == (FinderInfo{}) {
		err = s.removeHost(name + infoSuffix)
	} else {
		err = s.replace(name+infoSuffix, []byte(it.info.Type+it.info.Creator))
	}
	if err != nil {
		return err
	}
	return s.replace(name, it.data)
}

// replace leaves the old file or the new one, whenever the power fails.
func (s *store) replace(name string, data []byte) error {
	// Two players may share the folder. A name of its own keeps each one's bytes apart.
	temporary := fmt.Sprintf("%s-%d%s", path.Join(path.Dir(name), "part"), os.Getpid(), temporarySuffix)
	f, err := s.root.Create(temporary)
	if err != nil {
		return err
	}
	_, err = f.Write(data)
	if err = errors.Join(err, f.Sync(), f.Close()); err == nil {
		err = s.root.Rename(temporary, name)
	}
	if err != nil {
		_ = s.root.Remove(temporary) // the first failure says more
	}
	return err
}

func (s *store) remove(it *item) error {
	if s.root == nil {
		return nil
	}
	name := s.hostName(it.path)
	if it.isFolder {
		_ = s.root.Remove(name) // it may hold files from before a state was loaded, which stay
		return nil
	}
	return errors.Join(s.removeHost(name), s.removeHost(name+infoSuffix))
}

func (s *store) removeHost(name string) error {
	if err := s.root.Remove(name); !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	return nil
}

func (s *store) close() error {
	if s.root == nil {
		return nil
	}
	return s.root.Close()
}
