package vfs

// Track is one track of a CD.
type Track struct {
	Number int
	// Start and Length are in sectors, 75 to a second. The first track starts at 0,
	// which a CD player shows as two seconds.
	Start, Length int
	// Audio is 44,100 Hz 16-bit little-endian stereo, or nil for a data track.
	Audio Data
}

// Discs gives the labels of the title's discs.
func (m *Machine) Discs() []string {
	labels := make([]string, len(m.discs))
	for i, disc := range m.discs {
		labels[i] = disc.Label
	}
	return labels
}

// Inserted is the index in Discs of the disc in the drive. It belongs in a state.
func (m *Machine) Inserted() int { return m.inserted }

// Insert changes the disc. Files that are open stay readable.
func (m *Machine) Insert(disc int) error {
	if disc < 0 || disc >= len(m.discs) {
		return ErrNoDisk
	}
	m.inserted = disc
	return nil
}

// Tracks is the table of contents of the disc in the drive. Only a BIN/CUE has one.
func (m *Machine) Tracks() []Track {
	var tracks []Track
	for _, t := range m.discs[m.inserted].Tracks {
		tracks = append(tracks, Track{t.Number, t.Start, t.Length, t.Audio})
	}
	return tracks
}
