// Package score holds a movie's frames, channels and labels, from bytes and back.
package score

import "image"

// Channels is the number of sprite channels in a frame.
const Channels = 48

// FrameNum is a frame's number, from 1.
type FrameNum int

// Channel is a sprite channel's number, from 1. Higher channels are in front.
type Channel int

// CastNum is a cast member's number, from 1; 0 is none.
type CastNum int

// ScriptNum names a score script; 0 is none. In Director 4 it is a member's number,
// and before that a position in the movie's table of score scripts.
type ScriptNum int

// Frame is one column of the score.
type Frame struct {
	Script     ScriptNum
	Tempo      Tempo
	Transition Transition
	Palette    PaletteCell
	Sounds     [2]CastNum
	BankSound  BankSound        // in the place of the first of Sounds, before Director 4
	Sprites    [Channels]Sprite // channel n is at n-1
}

// BankSound is a sound of a movie's external sound file, as Director 2 listed it: its menu, from 10 to 15,
// and its item there, from 1. The zero BankSound is none.
type BankSound struct{ Menu, Item int }

// Label is a marker. Its name, in the movie's character set, may be empty.
type Label struct {
	Frame FrameNum
	Name  string
}

// Transition is a cell of the transition channel.
type Transition struct {
	Kind           TransitionKind
	QuarterSeconds uint8 // at most 127
	ChunkSize      uint8
	ChangingArea   bool
}

// TransitionKind is a number of Lingo's puppetTransition, 1 to 52; 0 is none.
type TransitionKind uint8

// PaletteID is a palette member's number, or one of the built-in palettes; 0 is none.
// This is the score's numbering, which the project uses everywhere.
type PaletteID int

// The built-in palettes.
const (
	SystemMac PaletteID = -1
	Rainbow   PaletteID = -2
	Grayscale PaletteID = -3
	Pastels   PaletteID = -4
	Vivid     PaletteID = -5
	NTSC      PaletteID = -6
	Metallic  PaletteID = -7
	VGA       PaletteID = -8
	SystemWin PaletteID = -101
)

// Fade says through which colour a change of palette passes.
type Fade uint8

// The fades of the palette channel.
const (
	FadeDirect Fade = iota
	FadeToWhite
	FadeToBlack
)

// PaletteCell is a cell of the palette channel.
type PaletteCell struct {
	ID          PaletteID
	Cycle       bool // cycle the colours First to Last instead of fading
	AutoReverse bool
	OverTime    bool // a step for each frame, instead of all steps between two frames
	Fade        Fade
	First, Last uint8 // plain indices
	Speed       uint8 // 1 to 30
	Frames      int
	Cycles      int
}

// Sprite is a cell of a sprite channel.
type Sprite struct {
	Kind       Kind
	Member     CastNum // for a shape without a member, its pattern
	Script     ScriptNum
	Loc        image.Point
	Size       image.Point // stale for a bitmap unless Stretch is set
	Fore, Back uint8       // plain indices in every version
	LineSize   uint8       // as stored: the width plus one
	Ink        Ink
	Blend      uint8 // transparency: 0 is opaque
	HasBlend   bool
	Trails     bool
	Stretch    bool
	Moveable   bool
	Editable   bool
	ScoreColor uint8
}
