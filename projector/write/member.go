package write

import (
	"bytes"
	"fmt"
	"image"
	"image/color"
	"slices"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/lingo/bytecode"
	"github.com/projectionist/projectionist/score"
)

const normalPurge = 3

// Add puts a member in the cast, in place of any that has its number.
// A member without a number gets the one after the highest.
func (m *Movie) Add(member *cast.Member) *cast.Member {
	if member.Number == 0 {
		for _, other := range m.Members {
			member.Number = max(member.Number, other.Number)
		}
		member.Number++
	}
	m.Members = append(slices.DeleteFunc(m.Members, func(other *cast.Member) bool { return other.Number == member.Number }), member)
	return member
}

// Member gives a member by its number for editing, or nil.
func (m *Movie) Member(n score.CastNum) *cast.Member {
	if i := slices.IndexFunc(m.Members, func(member *cast.Member) bool { return member.Number == n }); i >= 0 {
		return m.Members[i]
	}
	return nil
}

func (m *Movie) add(name string, kind cast.Type) *cast.Member {
	return m.Add(&cast.Member{Type: kind, Info: cast.Info{Name: name, PurgePriority: normalPurge}})
}

func (m *Movie) setMedia(member *cast.Member, data []byte, err error) {
	member.Media, member.Version = bytes.NewReader(data), score.Director4
	if err != nil {
		m.fail(fmt.Errorf("cast member %d: %w", member.Number, err))
	}
}

// AddBitmap adds a bitmap in the movie's palette, registered at its centre.
func (m *Movie) AddBitmap(name string, pixels *cast.Pixels) *cast.Member {
	member := m.add(name, cast.TypeBitmap)
	member.Bitmap = &cast.Bitmap{RegPoint: pixels.Size.Div(2), Palette: m.Palette}
	m.SetPixels(member, pixels)
	return member
}

// SetPixels replaces a bitmap's picture.
func (m *Movie) SetPixels(member *cast.Member, pixels *cast.Pixels) {
	var b cast.Bitmap
	if member.Bitmap != nil {
		b = *member.Bitmap
	}
	b.Rect.Max, b.Depth, b.Pitch, b.DIB = b.Rect.Min.Add(pixels.Size), pixels.Depth, cast.Pitch(pixels.Size.X, pixels.Depth), false
	member.Bitmap = &b
	data, err := cast.EncodePixels(pixels, score.Director4)
	m.setMedia(member, data, err)
}

// AddText adds a field of a width and height, in black 12-point Geneva on white.
func (m *Movie) AddText(name, text string, width, height int) *cast.Member {
	member := m.add(name, cast.TypeText)
	member.Field = &cast.Field{
		Back: color.RGBA{R: 0xFF, G: 0xFF, B: 0xFF, A: 0xFF},
		Rect: image.Rect(0, 0, width, height), BoxHeight: height, TextHeight: height,
	}
	m.SetText(member, &cast.Text{Chars: text})
	return member
}

// AddButton adds a button whose text has a width and height.
func (m *Movie) AddButton(name, text string, kind cast.ButtonKind, width, height int) *cast.Member {
	member := m.AddText(name, text, width, height)
	member.Type, member.Field.Button = cast.TypeButton, kind
	if kind == cast.PushButton {
		member.Field.Align = cast.AlignCenter
	}
	return member
}

// SetText replaces the text and styles of a field or button.
func (m *Movie) SetText(member *cast.Member, text *cast.Text) {
	data, err := cast.EncodeText(text)
	m.setMedia(member, data, err)
}

// AddShape adds a shape that is filled solid, or a line one pixel wide.
func (m *Movie) AddShape(name string, kind cast.ShapeKind, width, height int) *cast.Member {
	member := m.add(name, cast.TypeShape)
	member.Shape = &cast.Shape{Kind: kind, Rect: image.Rect(0, 0, width, height), Pattern: 1, Fore: 255, Filled: true, LineSize: 1}
	if kind == cast.Line {
		member.Shape.Filled, member.Shape.LineSize = false, 2
	}
	return member
}

// AddPalette adds a palette.
func (m *Movie) AddPalette(name string, palette *cast.Palette) *cast.Member {
	member := m.add(name, cast.TypePalette)
	m.setMedia(member, cast.EncodePalette(palette), nil)
	return member
}

// AddSound adds a sound from a Mac sound resource, as audio.EncodeResource makes it.
func (m *Movie) AddSound(name string, resource []byte) *cast.Member {
	member := m.add(name, cast.TypeSound)
	m.setMedia(member, resource, nil)
	return member
}

// AddLoop adds a film loop of frames whose members are already in the cast.
func (m *Movie) AddLoop(name string, frames []score.Frame) *cast.Member {
	member := m.add(name, cast.TypeFilmLoop)
	data, err := score.Encode(frames, score.Director4)
	m.setMedia(member, data, err)
	loop, _ := score.Decode(data, score.Director4)
	member.Loop = &cast.Loop{Rect: cast.New(m.Members).Bounds(loop), Sound: true, Loops: true}
	return member
}

// AddVideo adds a digital video that is linked to a file.
func (m *Movie) AddVideo(name, file string, width, height int) *cast.Member {
	member := m.add(name, cast.TypeDigitalVideo)
	member.Linked, member.File = true, file
	member.Video = &cast.Video{Rect: image.Rect(0, 0, width, height), Sound: true, Picture: true}
	return member
}

// AddScript adds a score script or movie script of Director 4. The source may be empty.
// A frame or sprite names a score script by the member's number.
func (m *Movie) AddScript(name string, kind cast.ScriptKind, source string, script *bytecode.Script) *cast.Member {
	member := m.add(name, cast.TypeScript)
	member.Script = kind
	m.SetScript(member, source, script)
	return member
}

// SetScript gives any member its script. Before Director 4 only the source counts, and the script may be nil.
func (m *Movie) SetScript(member *cast.Member, source string, script *bytecode.Script) {
	member.ScriptText = source
	switch {
	case member.ScriptIndex > 0 && member.ScriptIndex <= len(m.Scripts) && script != nil:
		m.Scripts[member.ScriptIndex-1] = script
	case script != nil:
		m.Scripts = append(m.Scripts, script)
		member.ScriptIndex = len(m.Scripts)
	default:
		member.ScriptIndex = 0
	}
}

// AddScoreScript adds a score script of Director 2 or 3.
func (m *Movie) AddScoreScript(source string) score.ScriptNum {
	m.ScoreScripts = append(m.ScoreScripts, source)
	return score.ScriptNum(len(m.ScoreScripts))
}
