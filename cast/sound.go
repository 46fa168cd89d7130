package cast

import "github.com/projectionist/projectionist/audio"

// HasLoopPoints reports whether a member is a sound with a part to repeat. It reads only the header.
func HasLoopPoints(m *Member) bool {
	if m.Type != TypeSound || m.Media == nil {
		return false
	}
	s, err := audio.OpenResource(m.Media, m.Media.Size())
	return err == nil && s.HasLoopPoints() // damage is reported when it plays
}
