package vfs

// writable makes sure of the folders above a path. It makes those that are
// missing, since a title counts on the folders that its installer made.
func (m *Machine) writable(p Path) (place, error) {
	switch {
	case !p.valid() || p == p.Volume():
		return place{}, ErrBadName
	case m.Locked && p.Volume() == Disc:
		return place{}, ErrLocked
	}
	at := m.top(p.Volume())
	for _, name := range p.Names() {
		if at.isFile() {
			return place{}, ErrNoFolder
		}
		at = m.child(at, name)
	}
	return at, nil
}

// WriteFile makes or replaces a file in the overlay, whole or not at all,
// with any folders that lead to it. It keeps a copy of the data.
func (m *Machine) WriteFile(p Path, data []byte) error {
	at, err := m.writable(p)
	if err == nil && at.isFolder() {
		err = ErrExists
	}
	if err == nil {
		var info FinderInfo
		if at.saved != nil {
			info = at.saved.info
		}
		err = m.overlay.put(Saved{Path: at.path, Data: data, FinderInfo: info})
	}
	return fail(p.String(), err)
}

// SetFinderInfo changes a file's type and creator. A file of the disc is copied to the overlay.
func (m *Machine) SetFinderInfo(p Path, info FinderInfo) error {
	f, err := m.Open(p)
	if err != nil {
		return err
	}
	data, err := f.Bytes()
	if err != nil {
		return err
	}
	if _, err = m.writable(p); err == nil {
		err = m.overlay.put(Saved{Path: f.Path, Data: data, FinderInfo: info})
	}
	return fail(p.String(), err)
}

// MakeFolder makes a folder in the overlay, with any that lead to it.
func (m *Machine) MakeFolder(p Path) error {
	at, err := m.writable(p)
	if err == nil && at.exists() {
		err = ErrExists
	}
	if err == nil {
		err = m.overlay.put(Saved{Path: at.path, IsFolder: true})
	}
	return fail(p.String(), err)
}

// Remove takes a file or an empty folder out of the overlay.
// A file of the disc that it hid shows again; the disc's own cannot be removed.
func (m *Machine) Remove(p Path) error {
	switch at := m.at(p); {
	case !at.exists():
		return m.missing(p)
	case at.saved == nil:
		return fail(p.String(), ErrLocked)
	default:
		return fail(p.String(), m.overlay.remove(at.saved))
	}
}
