// Package cast holds a movie's members of every type, from bytes and back.
//
// A Member is the small record that is read with its movie. Pixels, text and
// samples stay in the file until a caller decodes its Media. Names and text are
// bytes in the movie's character set.
package cast

import (
	"image"
	"image/color"

	"github.com/projectionist/projectionist/score"
)

// Type is Lingo's "the castType".
type Type uint8

// The types of member, numbered as in the file.
const (
	TypeEmpty Type = iota
	TypeBitmap
	TypeFilmLoop
	TypeText
	TypePalette
	TypePicture
	TypeSound
	TypeButton
	TypeShape
	TypeMovie
	TypeDigitalVideo
	TypeScript
)

// Member is one slot of a cast. Of the records by type, only its own is set.
type Member struct {
	Number score.CastNum
	Type   Type
	Info

	Bitmap *Bitmap
	Field  *Field // text and buttons
	Shape  *Shape
	Loop   *Loop // film loops and movies
	Video  *Video
	Script ScriptKind

	Media Media // nil if it has none
	// Version decides how Media is laid out; 0 is as Director 4.
	Version score.Version
}

// Media is a member's bulk, read from the file on demand. *io.SectionReader is one.
type Media interface {
	ReadAt(p []byte, offset int64) (int, error)
	Size() int64
}

// Info is what any member may carry.
type Info struct {
	Name          string
	ScriptText    string // empty in a protected movie
	ScriptIndex   int    // position in the movie's script context, from 1; 0 is none
	Linked        bool
	Folder, File  string // of a linked member, as on the author's machine
	AutoHilite    bool
	Loops         bool  // of a sound; before Director 4 it is not stored, and HasLoopPoints decides
	PurgePriority uint8 // as in Lingo: 0 never, 1 last, 2 next, 3 normal
}

// ScriptKind tells score scripts from movie scripts.
type ScriptKind uint8

// The kinds of script member.
const (
	ScoreScript ScriptKind = 1
	MovieScript ScriptKind = 3
)

// Depth is a number of bits to a pixel.
type Depth uint8

// Bitmap describes a bitmap member.
type Bitmap struct {
	Rect     image.Rectangle // on the paint canvas
	RegPoint image.Point     // on the paint canvas
	Depth    Depth
	Pitch    int
	Palette  score.PaletteID
	DIB      bool // Media is a Windows bitmap, as in Director 3 for Windows
}

// BoxType says how a field's height follows its text.
type BoxType uint8

// The box types.
const (
	AdjustToFit BoxType = iota
	Scrolling
	Fixed
	LimitToFieldSize
)

// Align is the alignment of a field's lines.
type Align int8

// The alignments.
const (
	AlignLeft   Align = 0
	AlignCenter Align = 1
	AlignRight  Align = -1
)

// ButtonKind is the look of a button; 0 is a plain field.
type ButtonKind uint8

// The kinds of button.
const (
	PushButton ButtonKind = iota + 1
	CheckBox
	RadioButton
)

// Field describes a text or button member. Margin and BoxShadow are as stored.
type Field struct {
	Border, Margin, BoxShadow, TextShadow uint8

	Box        BoxType
	Align      Align
	Back       color.RGBA
	Scroll     int
	Rect       image.Rectangle // the text area; only its size matters
	BoxHeight  int             // the visible height
	TextHeight int             // the height of the whole text
	Editable   bool
	AutoTab    bool
	NoWrap     bool
	Button     ButtonKind
}

// ShapeKind is the outline of a shape.
type ShapeKind uint8

// The kinds of shape.
const (
	Rectangle ShapeKind = iota + 1
	RoundRect
	Oval
	Line
)

// Pattern is a fill: 1 is solid, up to 56 are patterns, and 57 to 64 are tiles.
type Pattern uint8

// Shape describes a shape member.
type Shape struct {
	Kind       ShapeKind
	Rect       image.Rectangle
	Pattern    Pattern
	Fore, Back uint8
	Filled     bool
	LineSize   uint8 // as stored: the width plus one
	Rising     bool  // a line from the bottom left
}

// Loop describes a film loop or a linked movie.
type Loop struct {
	Rect                                image.Rectangle
	Center, Crop, Sound, Loops, Scripts bool
}

// Video describes a digital video member.
type Video struct {
	Rect image.Rectangle
	// FrameRate is as in Lingo: 0 in step with the sound, n fixed, -1 every frame, -2 fastest.
	FrameRate int

	Center, Crop, Sound, Loops, DirectToStage, Controller bool
	PausedAtStart, Picture, PreLoad, AVI                  bool
}
