package cast

import (
	"fmt"
	"image/color"

	"github.com/projectionist/projectionist/internal/binread"
	"github.com/projectionist/projectionist/internal/layout"
	"github.com/projectionist/projectionist/score"
)

// Bits of the records and of the info.
const (
	bitmapInColor = 0x8000
	colorBias     = 0x80

	fieldEditable = 0x01
	fieldAutoTab  = 0x02
	fieldNoWrap   = 0x04

	lineFalling = 5
	lineRising  = 6

	playCenter  = 0x01
	playScale   = 0x02
	playSound   = 0x08
	loopScripts = 0x10
	loopOnce    = 0x20

	videoLoops      = 0x10
	videoDirect     = 0x20
	videoController = 0x40
	videoPaused     = 0x100
	videoHidden     = 0x200
	videoPreLoad    = 0x400
	videoEveryFrame = 0x800
	videoFastest    = 0x1000
	videoFixedRate  = 0x2000
	videoAVI        = 0x4000

	infoLinked     = 0x01
	infoAutoHilite = 0x02
	infoSoundOnce  = 0x10
	purgeShift     = 2
	normalPurge    = 3
)

// DecodeMember reads a CASt chunk of Director 4. Number and Media are left for the caller.
// If only the info is damaged, the member comes with the error.
func DecodeMember(data []byte) (*Member, error) {
	r := binread.Big(data)
	recordSize, infoSize := int(r.U16()), r.S32()
	record := r.Bytes(recordSize)
	if r.Err() != nil {
		return nil, r.Err()
	}
	return DecodeRecord(record, r.Bytes(max(0, min(infoSize, r.Left()))), score.Director4)
}

// DecodeRecord reads a member from its two parts, which Director 2 and 3 keep
// apart: an entry of VWCR, and a VWCI, which may be missing.
// If only the info is damaged, the member comes with the error.
func DecodeRecord(record, info []byte, version score.Version) (*Member, error) {
	m := &Member{Version: version, Info: Info{PurgePriority: normalPurge}}
	if len(record) == 0 {
		return m, nil
	}
	m.Type = Type(record[0])
	r := binread.Big(record[min(2, len(record)):])
	switch m.Type {
	case TypeEmpty, TypePalette, TypePicture, TypeSound:
	case TypeBitmap:
		m.Bitmap = decodeBitmap(r)
	case TypeText, TypeButton:
		m.Field = decodeField(r, m.Type)
	case TypeShape:
		m.Shape = decodeShape(r, version)
	case TypeFilmLoop, TypeMovie:
		m.Loop = decodeLoop(r, version.Old() && len(record) > 1 && record[1] == 1)
	case TypeDigitalVideo:
		m.Video = decodeVideo(r)
	case TypeScript:
		m.Script = ScriptKind(r.U16())
	default:
		return nil, fmt.Errorf("its type, %d, is not one of Director 2 to 4", m.Type)
	}
	if r.Err() != nil {
		return nil, r.Err()
	}
	if len(info) == 0 {
		return m, nil
	}
	items, err := layout.DecodeItems(info)
	m.Info = Info{
		ScriptText: items.Text(0), Name: items.PString(1), Folder: items.PString(2), File: items.PString(3),
		ScriptIndex:   max(0, items.Script),
		AutoHilite:    items.Flags&infoAutoHilite != 0,
		Loops:         m.Type == TypeSound && !version.Old() && items.Flags&infoSoundOnce == 0,
		PurgePriority: uint8(items.Flags>>purgeShift+normalPurge) & 3,
		Linked:        items.Flags&infoLinked != 0,
	}
	if err != nil {
		return m, fmt.Errorf("its info is damaged: %w", err)
	}
	return m, nil
}

// PaletteFromFile converts a palette's number as bitmaps and a movie's settings store it.
func PaletteFromFile(stored int) score.PaletteID {
	if stored <= 0 {
		stored--
	}
	return score.PaletteID(stored)
}

// PaletteToFile is the reverse of PaletteFromFile. No palette becomes the Mac's.
func PaletteToFile(id score.PaletteID) int {
	if id < 0 {
		id++
	}
	return int(id)
}

func decodeBitmap(r *binread.Reader) *Bitmap {
	pitch := r.U16()
	b := &Bitmap{Pitch: int(pitch &^ bitmapInColor), Rect: r.Rect(), Depth: 1, Palette: score.SystemMac}
	r.Skip(8)
	b.RegPoint = r.Point()
	if pitch&bitmapInColor != 0 {
		b.Depth = Depth(r.U16())
		if r.Left() >= 2 {
			b.Palette = PaletteFromFile(r.S16())
		}
	}
	return b
}

func readRGB(r *binread.Reader) color.RGBA {
	return color.RGBA{R: uint8(r.U16() >> 8), G: uint8(r.U16() >> 8), B: uint8(r.U16() >> 8), A: 0xFF}
}

func decodeField(r *binread.Reader, kind Type) *Field {
	f := &Field{
		Border: r.U8(), Margin: r.U8(), BoxShadow: r.U8(), Box: BoxType(r.U8()), Align: Align(r.S16()),
		Back: readRGB(r), Scroll: r.S16(), Rect: r.Rect(),
	}
	f.BoxHeight, f.TextHeight = f.Rect.Dy(), f.Rect.Dy()
	if r.Left() >= 6 {
		f.BoxHeight, f.TextShadow = r.S16(), r.U8()
		flags := r.U8()
		f.Editable, f.AutoTab, f.NoWrap = flags&fieldEditable != 0, flags&fieldAutoTab != 0, flags&fieldNoWrap != 0
		f.TextHeight = r.S16()
	}
	if kind == TypeButton {
		f.Button = ButtonKind(r.U16())
		if f.Button < PushButton || f.Button > RadioButton {
			f.Button = PushButton
		}
	}
	return f
}

func decodeShape(r *binread.Reader, version score.Version) *Shape {
	s := &Shape{
		Kind: ShapeKind(r.U16()), Rect: r.Rect(), Pattern: Pattern(r.U16()), Fore: r.U8(), Back: r.U8(),
		Filled: r.U8() != 0, LineSize: r.U8() & 0x0F,
	}
	s.Rising = r.Left() > 0 && r.U8() == lineRising
	if version.Old() {
		s.Fore ^= colorBias
		s.Back ^= colorBias
	}
	return s
}

// decodeLoop leaves Rect empty where Director 3 never filled in the record.
func decodeLoop(r *binread.Reader, unset bool) *Loop {
	if unset || r.Left() == 0 {
		return &Loop{Sound: true, Loops: true}
	}
	rect, flags := r.Rect(), r.U32()
	return &Loop{
		Rect: rect, Center: flags&playCenter != 0, Crop: flags&playScale == 0, Sound: flags&playSound != 0,
		Loops: flags&loopOnce == 0, Scripts: flags&loopScripts != 0,
	}
}

func decodeVideo(r *binread.Reader) *Video {
	rect, flags := r.Rect(), r.U32()
	v := &Video{
		Rect: rect, Center: flags&playCenter != 0, Crop: flags&playScale == 0, Sound: flags&playSound != 0,
		Loops: flags&videoLoops != 0, DirectToStage: flags&videoDirect != 0, Controller: flags&videoController != 0,
		PausedAtStart: flags&videoPaused != 0, Picture: flags&videoHidden == 0,
		PreLoad: flags&videoPreLoad != 0, AVI: flags&videoAVI != 0,
	}
	switch {
	case flags&videoEveryFrame == 0:
	case flags&videoFastest != 0:
		v.FrameRate = -2
	case flags&videoFixedRate != 0:
		v.FrameRate = int(flags >> 24)
	default:
		v.FrameRate = -1
	}
	return v
}
