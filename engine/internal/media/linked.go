package media

import (
	"errors"
	"fmt"
	"image"
	"io/fs"
	"strings"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/cast/video"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/projector"
	"github.com/projectionist/projectionist/projector/vfs"
	"github.com/projectionist/projectionist/score"
)

// FileName is "the fileName" of a member: where its file is, or failing that where it was.
func FileName(w *world.World, m *world.Member) string {
	if !m.Linked || m.Relinked {
		return m.File
	}
	if file, err := openLinked(w, m); err == nil {
		return w.Title.Files.Spell(file.Path)
	}
	return storedPath(m)
}

func storedPath(m *world.Member) string {
	separator := ":"
	if strings.Contains(m.Folder, `\`) {
		separator = `\`
	}
	if m.Folder == "" || strings.HasSuffix(m.Folder, separator) {
		return m.Folder + m.File
	}
	return m.Folder + separator + m.File
}

func openLinked(w *world.World, m *world.Member) (vfs.File, error) {
	file, err := w.Title.OpenLinked(m.Home, &m.Member, w.SearchPaths()...)
	if errors.Is(err, fs.ErrNotExist) {
		err = fmt.Errorf("its file %s was not found", storedPath(m))
	}
	return file, err
}

// Loop gives the frames of a film loop or a linked movie.
func Loop(w *world.World, m *world.Member) *world.Reel {
	if m.Decoded.Reel != nil {
		return m.Decoded.Reel
	}
	reel, err := &world.Reel{Frames: new(score.Score), Box: m.Loop.Rect}, error(nil)
	if m.Type == cast.TypeMovie {
		err = linkMovie(w, m, reel)
	} else if reel.Frames, err = cast.DecodeLoop(&m.Member); reel.Box.Empty() {
		reel.Box = m.Home.Cast.Bounds(reel.Frames)
	}
	report(w, m, err)
	m.Decoded.Reel = reel
	return reel
}

func linkMovie(w *world.World, m *world.Member, reel *world.Reel) error {
	file, err := openLinked(w, m)
	if err != nil {
		return err
	}
	movie, err := w.Title.Load(file.Path)
	if err != nil {
		return err
	}
	reel.Frames, reel.Cast = movie.Score, world.NewCast(movie)
	if reel.Box.Empty() || m.Relinked {
		reel.Box = movie.Cast.Bounds(movie.Score)
	}
	if m.Loop.Scripts && len(movie.Scripts.Scripts) > 0 {
		w.Lackf("%s: the scripts of a linked movie are not run", m)
	}
	return nil
}

// Clip gives the video of a member, for its size and length, or nil.
func Clip(w *world.World, m *world.Member) *video.Clip {
	if m.Video != nil && !m.Decoded.Tried {
		const tables = 256 << 10
		m.Decoded.Tried, m.Decoded.Clip = true, OpenClip(w, m)
		w.Cache.Add(m, tables)
	}
	return m.Decoded.Clip
}

// OpenClip opens a member's video with a decoder of its own, or gives nil.
func OpenClip(w *world.World, m *world.Member) *video.Clip {
	file, err := openLinked(w, m)
	var clip *video.Clip
	if err == nil {
		clip, err = projector.ReadClip(file)
	}
	report(w, m, err)
	if clip != nil {
		ReportClip(w, m, clip)
	}
	return clip
}

// ReportClip tells what keeps a video from playing in full.
func ReportClip(w *world.World, m *world.Member, clip *video.Clip) {
	for _, problem := range clip.Problems() {
		report(w, m, fmt.Errorf("%s: %w", m.File, problem))
	}
}

// Import makes a member of whatever kind a file is.
func Import(w *world.World, m *world.Member, name string) error {
	file, err := w.OpenMedia(name, cast.TypeBitmap)
	if err != nil {
		return fmt.Errorf("%s: %w", name, err)
	}
	if pixels, err := ReadPicture(file); err == nil {
		m.Type, m.Picture = cast.TypeBitmap, pixels
		w.Lingo.Charge((&world.Picture{Pixels: pixels}).Bytes())
		m.Bitmap = &cast.Bitmap{
			Rect: image.Rectangle{Max: pixels.Size}, RegPoint: pixels.Size.Div(2),
			Depth: pixels.Depth, Pitch: cast.Pitch(pixels.Size.X, pixels.Depth),
		}
		return nil
	}
	m.Linked, m.Relinked, m.File, m.Loops = true, true, w.Title.Files.Spell(file.Path), false
	if _, err := fileSound(file); err == nil {
		m.Type = cast.TypeSound
	} else if clip, err := projector.ReadClip(file); err == nil {
		m.Type, m.Video = cast.TypeDigitalVideo, &cast.Video{Rect: image.Rectangle{Max: clip.Info().Size}, Sound: true, Picture: true}
	} else if _, err := w.Title.Load(file.Path); err == nil {
		m.Type, m.Loop = cast.TypeMovie, &cast.Loop{Loops: true, Sound: true}
	} else {
		return fmt.Errorf("%s is no picture, sound, video or movie", name)
	}
	return nil
}
