package authoring

import (
	"image"
	"image/color"
	"math"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/lingo/bytecode"
)

const typeNames = "1:bitmap film-loop text palette picture sound button shape movie video script"

// entry is a member as the cast sheet has it.
type entry struct {
	*cast.Member
	line   int
	styles []style

	file string // its content as an ordinary file
	raw  string // or else as the movie stores it

	origin, size, reg image.Point
	indices           bool // the PNG's indices count, and not its colours
	rate              float64
	loop              image.Point

	lingo    string
	outdated bool
	early    bool // the Lingo of Director 2 and 3
	macros   bool // the member's text is its script
	faulty   bool // the script is known to have a mistake
	listing  string
	flags    bytecode.Flags // of the listing
}

// newEntry gives the defaults of a type of member.
func (t *terms) newEntry(kind cast.Type) *entry {
	const normalPurge = 3
	none := image.Pt(unset, unset)
	e := &entry{Member: &cast.Member{Type: kind, Info: cast.Info{PurgePriority: normalPurge}}, size: none, reg: none, outdated: t.outdated}
	switch kind {
	case cast.TypeBitmap:
		e.Bitmap = &cast.Bitmap{Depth: 8, Palette: t.usual}
	case cast.TypeText, cast.TypeButton:
		e.Field = &cast.Field{Back: color.RGBA{R: 0xFF, G: 0xFF, B: 0xFF, A: 0xFF}, BoxHeight: unset, TextHeight: unset}
		if kind == cast.TypeButton {
			e.Field.Button = cast.PushButton
		}
	case cast.TypeShape:
		e.Shape = &cast.Shape{Kind: cast.Rectangle, Pattern: 1, Fore: math.MaxUint8, Filled: true, LineSize: 1}
	case cast.TypeFilmLoop, cast.TypeMovie:
		e.Loop = &cast.Loop{Sound: true, Loops: true}
	case cast.TypeDigitalVideo:
		e.Video = &cast.Video{Sound: true, Picture: true}
	case cast.TypeScript:
		e.Script = cast.ScoreScript
	default:
	}
	return e
}

// rect is nil for a member that takes up no room.
func (e *entry) rect() *image.Rectangle {
	switch {
	case e.Bitmap != nil:
		return &e.Bitmap.Rect
	case e.Field != nil:
		return &e.Field.Rect
	case e.Shape != nil:
		return &e.Shape.Rect
	case e.Loop != nil:
		return &e.Loop.Rect
	case e.Video != nil:
		return &e.Video.Rect
	}
	return nil
}

func (t *terms) memberSettings(e *entry) []setting {
	var all []setting
	switch e.Type {
	case cast.TypeScript, cast.TypeShape, cast.TypeMovie:
	case cast.TypeDigitalVideo:
		all = append(all, fileName("raw", &e.raw))
	default:
		all = append(all, fileName("file", &e.file), fileName("raw", &e.raw))
	}
	if e.rect() != nil {
		all = append(all, point("size", &e.size), point("origin", &e.origin))
	}
	return append(append(all, t.typeSettings(e)...),
		fileName("lingo", &e.lingo), flag("outdated-lingo", &e.outdated), flag("early", &e.early), flag("faulty", &e.faulty),
		fileName("bytecode", &e.listing), number("flags", &e.flags, 0, math.MaxInt32),
		flag("linked", &e.Linked), t.text("link-folder", &e.Folder), t.text("link-file", &e.File),
		flag("auto-hilite", &e.AutoHilite), number("purge", &e.PurgePriority, 0, 3))
}

func (t *terms) typeSettings(e *entry) []setting {
	switch {
	case e.Bitmap != nil:
		return []setting{
			pair("reg", &e.reg, -math.MaxUint16, math.MaxUint16), choice("depth", &e.Bitmap.Depth, "1:1 2:2 4:4 8:8 16:16 32:32", 1, 1),
			t.palette("palette", &e.Bitmap.Palette), flag("indices", &e.indices),
		}
	case e.Field != nil:
		return append(fieldSettings(e.Field), flag("macros", &e.macros))
	case e.Shape != nil:
		s := e.Shape
		return []setting{
			choice("kind", &s.Kind, "1:rectangle round-rect oval line", 0, math.MaxUint8), flag("filled", &s.Filled), octet("line", &s.LineSize),
			octet("pattern", &s.Pattern), octet("fore", &s.Fore), octet("back", &s.Back), flag("rising", &s.Rising),
		}
	case e.Loop != nil:
		l := e.Loop
		return []setting{flag("center", &l.Center), flag("crop", &l.Crop), flag("sound", &l.Sound), flag("loops", &l.Loops), flag("scripts", &l.Scripts)}
	case e.Video != nil:
		v := e.Video
		return []setting{
			choice("frame-rate", &v.FrameRate, "-2:fastest every-frame with-sound", 0, math.MaxUint8),
			flag("center", &v.Center), flag("crop", &v.Crop), flag("sound", &v.Sound), flag("loops", &v.Loops),
			flag("direct-to-stage", &v.DirectToStage), flag("controller", &v.Controller), flag("paused", &v.PausedAtStart),
			flag("picture", &v.Picture), flag("preload", &v.PreLoad), flag("avi", &v.AVI),
		}
	case e.Type == cast.TypeSound:
		return []setting{flag("loops", &e.Loops), pair("loop-points", &e.loop, 0, math.MaxInt32), hertz("rate", &e.rate)}
	case e.Type == cast.TypeScript:
		return []setting{choice("kind", &e.Script, "1:score 3:movie", 0, math.MaxUint8)}
	}
	return nil
}

func fieldSettings(f *cast.Field) []setting {
	return []setting{
		choice("button", &f.Button, "none push check-box radio", 0, math.MaxUint8),
		choice("box", &f.Box, "adjust scrolling fixed limit", 0, math.MaxUint8),
		choice("align", &f.Align, "-1:right left center", math.MinInt8, math.MaxInt8), rgb("back", &f.Back),
		octet("border", &f.Border), octet("margin", &f.Margin), octet("box-shadow", &f.BoxShadow), octet("text-shadow", &f.TextShadow),
		short("box-height", &f.BoxHeight), short("text-height", &f.TextHeight), short("scroll", &f.Scroll),
		flag("editable", &f.Editable), flag("auto-tab", &f.AutoTab), flag("no-wrap", &f.NoWrap),
	}
}
