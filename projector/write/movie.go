// Package write makes movies and projectors of Director 2 to 4, and wraps them for the Mac.
//
// Names and text are bytes in the movie's character set.
package write

import (
	"errors"
	"image"
	"maps"
	"slices"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/lingo/bytecode"
	"github.com/projectionist/projectionist/projector"
	"github.com/projectionist/projectionist/projector/vfs"
	"github.com/projectionist/projectionist/score"
)

// Movie is a movie in the making. Its methods keep their first failure for Bytes to report.
type Movie struct {
	projector.Config
	// LittleEndian writes XFIR instead of RIFX, as Director 4 for Windows does.
	LittleEndian bool

	Members []*cast.Member
	Frames  []score.Frame
	// Score stands for Frames while that is nil, which spares unpacking a score that does not change.
	Score   *score.Score
	Labels  []score.Label
	Fonts   cast.Fonts
	FontMap string // the text of a FONTMAP.TXT
	Tiles   cast.Tiles

	// Scripts is Director 4's compiled Lingo, by the members' ScriptIndex less one.
	Scripts []*bytecode.Script
	// MovieScript, ScoreScripts and SoundFile belong to Director 2 and 3.
	MovieScript  string
	ScoreScripts []string
	SoundFile    string

	// Resources join the movie's own in a Mac file's resource fork.
	Resources projector.Resources

	err error
}

// New starts a Director 4 movie for Windows with a white 8-bit stage, the Mac's palette and 15 frames a second.
func New(width, height int) *Movie {
	return &Movie{Config: projector.Config{
		Version: score.Director4, Platform: vfs.Windows, Stage: image.Rect(0, 0, width, height),
		Depth: 8, Rate: 15, Palette: score.SystemMac,
	}}
}

// From starts with a loaded movie. Its members are copies, which may be changed; their
// media is read by Bytes, so the title must still be open. What was damaged is left out.
func From(loaded *projector.Movie) *Movie {
	m := &Movie{
		Config: loaded.Config, LittleEndian: loaded.Platform == vfs.Windows,
		Score: loaded.Score, Labels: slices.Clone(loaded.Labels),
		Fonts: maps.Clone(loaded.Fonts), FontMap: loaded.FontMap.Source, Tiles: loaded.Tiles,
		Scripts:     slices.Clone(loaded.Scripts.Scripts),
		MovieScript: loaded.MovieScript, ScoreScripts: slices.Clone(loaded.ScoreScripts), SoundFile: loaded.SoundFile,
	}
	for _, member := range loaded.Cast.Members() {
		m.Members = append(m.Members, copyMember(member))
	}
	for _, resource := range loaded.Resources {
		if !loaded.Version.Old() || !isOwn(resource, loaded) {
			m.Resources = append(m.Resources, resource)
		}
	}
	return m
}

func copyOf[T any](p *T) *T {
	if p == nil {
		return nil
	}
	return new(*p)
}

func copyMember(member *cast.Member) *cast.Member {
	c := copyOf(member)
	c.Bitmap, c.Field, c.Shape, c.Loop, c.Video = copyOf(c.Bitmap), copyOf(c.Field), copyOf(c.Shape), copyOf(c.Loop), copyOf(c.Video)
	return c
}

func (m *Movie) fail(err error) {
	if m.err == nil {
		m.err = err
	}
}

// Frame gives frame n for editing, lengthening the score if need be.
// The pointer holds until the score grows again.
func (m *Movie) Frame(n score.FrameNum) *score.Frame {
	if n < 1 || n > score.MaxFrames {
		m.fail(errors.New("a frame's number is out of range"))
		return &score.Frame{}
	}
	if m.Frames == nil && m.Score != nil {
		m.Frames = m.Score.Frames()
	}
	m.Frames = append(m.Frames, make([]score.Frame, max(0, int(n)-len(m.Frames)))...)
	return &m.Frames[n-1]
}

// Label marks a frame, lengthening the score if need be.
func (m *Movie) Label(n score.FrameNum, name string) {
	m.Frame(n)
	m.Labels = append(m.Labels, score.Label{Frame: n, Name: name})
}

// Place puts a sprite in a channel from one frame to another.
func (m *Movie) Place(first, last score.FrameNum, channel score.Channel, sprite score.Sprite) {
	if channel < 1 || channel > score.Channels {
		m.fail(errors.New("a channel's number is out of range"))
		return
	}
	for n := first; n <= last && m.err == nil; n++ {
		m.Frame(n).Sprites[channel-1] = sprite
	}
}

// Sprite shows a member at its own size, black on white with the copy ink. The place is
// of a bitmap's registration point, of a film's or loop's centre, or else of the top left corner.
func Sprite(member *cast.Member, x, y int) score.Sprite {
	s := score.Sprite{Kind: score.KindMember, Member: member.Number, Loc: image.Pt(x, y), Fore: 255}
	switch {
	case member.Bitmap != nil:
		s.Kind, s.Size = score.KindBitmap, member.Bitmap.Rect.Size()
	case member.Field != nil:
		s.Kind, s.Size = score.KindText+score.Kind(member.Field.Button), member.Field.Rect.Size()
	case member.Shape != nil:
		s.Size, s.LineSize = member.Shape.Rect.Size(), member.Shape.LineSize
	case member.Loop != nil:
		s.Size = member.Loop.Rect.Size()
	case member.Video != nil:
		s.Size = member.Video.Rect.Size()
	}
	return s
}

// Bytes gives the movie's file: RIFX or XFIR for Director 4, and before that
// an .MMM file for Windows or the bare resource fork for the Mac.
func (m *Movie) Bytes() ([]byte, error) {
	if !m.Version.Old() {
		return m.chunked(0)
	}
	resources, err := m.resources(usualBase, "")
	if err != nil {
		return nil, err
	}
	if m.Platform == vfs.Windows {
		return converted(resources)
	}
	return Fork(resources)
}

// MacFile gives the movie with both forks and its Finder type.
func (m *Movie) MacFile(name string) (File, error) {
	data, err := m.Bytes()
	if m.Version.Old() && m.Platform != vfs.Windows {
		return File{Name: name, Type: "VWMD", Creator: "MMDR", Resource: data}, err
	}
	f := File{Name: name, Type: "MV93", Creator: "MD93", Data: data}
	if m.Protected {
		f.Type = "M!93"
	}
	if err == nil && len(m.Resources) > 0 {
		f.Resource, err = Fork(m.Resources)
	}
	return f, err
}
