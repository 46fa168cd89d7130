package media

import (
	"errors"
	"fmt"

	"github.com/projectionist/projectionist/audio"
	"github.com/projectionist/projectionist/cast/video"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/projector"
	"github.com/projectionist/projectionist/projector/vfs"
	"github.com/projectionist/projectionist/score"
)

// Sound opens a sound, or gives nil.
func Sound(w *world.World, source world.SoundSource) *audio.Sound {
	if m := source.Member; m != nil {
		return memberSound(w, m)
	}
	s, name, err := otherSound(w, source)
	if lacks(err) {
		w.Lackf("%s: %v", name, err)
	} else if err != nil {
		w.Warnf("%s: %v", name, err)
	}
	return s
}

func lacks(err error) bool {
	var sound *audio.UnsupportedError
	var picture *video.UnsupportedError
	return errors.As(err, &sound) || errors.As(err, &picture)
}

func otherSound(w *world.World, source world.SoundSource) (s *audio.Sound, name string, err error) {
	switch {
	case source.Beep:
		return audio.Beep(), "", nil
	case source.Track != 0:
		s, err = trackSound(w, source.Track)
		return s, fmt.Sprint("track ", source.Track, " of the CD"), err
	case source.Bank != score.BankSound{}:
		s, err = bankSound(w, source)
		return s, source.File.String(), err
	case source.File != "":
		file, err := w.Title.Files.Open(source.File)
		if err == nil {
			s, err = fileSound(file)
		}
		return s, source.File.String(), err
	}
	name = "the sound resource " + source.Resource
	r, ok := w.Resource(func(all projector.Resources) (projector.Resource, bool) { return all.ByName("snd ", source.Resource) })
	if !ok {
		return nil, name, vfs.ErrNotFound
	}
	s, err = audio.OpenResource(r.Data, r.Data.Size())
	return s, name, err
}

// fileSound reads a sound file, or the sound that a Macintosh file has in its resource fork.
func fileSound(file vfs.File) (*audio.Sound, error) {
	if file.Data.Size() == 0 {
		all, _ := projector.ReadResources(file) // without any, the empty data fork gives the error
		if sounds := all.OfType("snd "); len(sounds) > 0 {
			return audio.OpenResource(sounds[0].Data, sounds[0].Data.Size())
		}
	}
	return audio.OpenFile(file.Data, file.Data.Size())
}

func trackSound(w *world.World, number int) (*audio.Sound, error) {
	for _, track := range w.Title.Files.Tracks() {
		if track.Number == number && track.Audio != nil {
			encoding, err := audio.MacEncoding("sowt", 16, 2, audio.Rate)
			if err != nil {
				return nil, err
			}
			return encoding.Open(track.Audio, track.Audio.Size())
		}
	}
	return nil, errors.New("the disc has no such audio track")
}

func memberSound(w *world.World, m *world.Member) *audio.Sound {
	if m.Decoded.Tried {
		w.Cache.Touch(m)
		return m.Decoded.Sound
	}
	var s *audio.Sound
	var err error
	switch {
	case m.Linked && (m.Relinked || m.Media == nil || m.Media.Size() == 0):
		var file vfs.File
		if file, err = openLinked(w, m); err == nil {
			s, err = fileSound(file)
		}
	case m.Media != nil && m.Media.Size() > 0:
		s, err = audio.OpenResource(m.Media, m.Media.Size())
	}
	report(w, m, err)
	const buffers = 32 << 10
	m.Decoded.Tried, m.Decoded.Sound = true, s
	w.Cache.Add(m, buffers)
	return s
}

func report(w *world.World, m *world.Member, err error) {
	if lacks(err) {
		w.Lackf("%s: %v", m, err)
	} else if err != nil {
		w.Damaged(m, err)
	}
}

// Loops reports whether a sound member repeats. Linked sounds never do.
func Loops(m *world.Member) bool { return m.Loops && !m.Linked }
