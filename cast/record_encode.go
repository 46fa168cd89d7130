package cast

import (
	"fmt"
	"image/color"

	"github.com/projectionist/projectionist/internal/binwrite"
	"github.com/projectionist/projectionist/internal/layout"
	"github.com/projectionist/projectionist/score"
)

// EncodeMember writes a CASt chunk of Director 4.
func EncodeMember(m *Member) ([]byte, error) {
	record, info, err := EncodeRecord(m, score.Director4)
	if err != nil {
		return nil, err
	}
	w := binwrite.Big()
	w.U16(len(record))
	w.S32(len(info))
	w.Bytes(record...)
	w.Bytes(info...)
	return w.Result()
}

// EncodeRecord writes the two parts of a member.
func EncodeRecord(m *Member, version score.Version) (record, info []byte, err error) {
	w := binwrite.Big()
	w.Bytes(byte(m.Type))
	switch {
	case m.Type == TypePalette, m.Type == TypeSound, m.Type == TypePicture:
	case m.Type == TypeBitmap && m.Bitmap != nil:
		encodeBitmap(w, m.Bitmap)
	case (m.Type == TypeText || m.Type == TypeButton) && m.Field != nil:
		encodeField(w, m.Field, m.Type)
	case m.Type == TypeShape && m.Shape != nil:
		encodeShape(w, m.Shape, version)
	case (m.Type == TypeFilmLoop || m.Type == TypeMovie) && m.Loop != nil:
		encodeLoop(w, m.Loop)
	case m.Type == TypeDigitalVideo && m.Video != nil:
		encodeVideo(w, m.Video)
	case m.Type == TypeScript && !version.Old():
		w.Zeros(1)
		w.U16(int(m.Script))
	default:
		return nil, nil, fmt.Errorf("a member of type %d lacks its record, or version %d has no such type", m.Type, version)
	}
	if record, err = w.Result(); err != nil {
		return nil, nil, err
	}
	flag := binwrite.Flag
	flags := flag(m.Linked, infoLinked) | flag(m.AutoHilite, infoAutoHilite) |
		flag(m.Type == TypeSound && !m.Loops, infoSoundOnce) | int((m.PurgePriority+1)&3)<<purgeShift
	info, err = layout.EncodeItems(uint32(flags), m.ScriptIndex, !version.Old(), m.ScriptText, m.Name, m.Folder, m.File, "")
	return record, info, err
}

func encodeBitmap(w *binwrite.Writer, b *Bitmap) {
	w.Zeros(1)
	if b.Pitch >= bitmapInColor {
		w.Embed(nil, fmt.Errorf("rows of %d bytes are longer than a bitmap's limit", b.Pitch))
	}
	w.U16(b.Pitch | binwrite.Flag(b.Depth > 1, bitmapInColor))
	w.Rect(b.Rect)
	w.Rect(b.Rect)
	w.Point(b.RegPoint)
	if b.Depth > 1 {
		w.S16(int(b.Depth), PaletteToFile(b.Palette))
	}
}

func writeRGB(w *binwrite.Writer, c color.RGBA) { w.Bytes(c.R, c.R, c.G, c.G, c.B, c.B) }

func encodeField(w *binwrite.Writer, f *Field, kind Type) {
	flag := binwrite.Flag
	w.Bytes(0, f.Border, f.Margin, f.BoxShadow, byte(f.Box))
	w.S16(int(f.Align))
	writeRGB(w, f.Back)
	w.S16(f.Scroll)
	w.Rect(f.Rect)
	w.S16(f.BoxHeight)
	w.Bytes(f.TextShadow)
	w.U8(flag(f.Editable, fieldEditable) | flag(f.AutoTab, fieldAutoTab) | flag(f.NoWrap, fieldNoWrap))
	w.S16(f.TextHeight)
	if kind == TypeButton {
		w.U16(int(f.Button))
	}
}

func encodeShape(w *binwrite.Writer, s *Shape, version score.Version) {
	flag := binwrite.Flag
	bias := byte(flag(version.Old(), colorBias))
	w.Zeros(1)
	w.U16(int(s.Kind))
	w.Rect(s.Rect)
	w.U16(int(s.Pattern))
	w.Bytes(s.Fore^bias, s.Back^bias, byte(flag(s.Filled, 1)), s.LineSize)
	w.U8(lineFalling + flag(s.Rising, lineRising-lineFalling))
}

func encodeLoop(w *binwrite.Writer, l *Loop) {
	flag := binwrite.Flag
	w.Zeros(1)
	w.Rect(l.Rect)
	w.S32(flag(l.Center, playCenter) | flag(!l.Crop, playScale) | flag(l.Sound, playSound) |
		flag(l.Scripts, loopScripts) | flag(!l.Loops, loopOnce))
	w.Zeros(2)
}

func encodeVideo(w *binwrite.Writer, v *Video) {
	flag := binwrite.Flag
	w.Zeros(1)
	w.Rect(v.Rect)
	w.U8(max(0, v.FrameRate))
	w.Zeros(1)
	w.U16(flag(v.Center, playCenter) | flag(!v.Crop, playScale) | flag(v.Sound, playSound) | flag(v.Loops, videoLoops) |
		flag(v.DirectToStage, videoDirect) | flag(v.Controller, videoController) | flag(v.PausedAtStart, videoPaused) |
		flag(!v.Picture, videoHidden) | flag(v.PreLoad, videoPreLoad) | flag(v.AVI, videoAVI) |
		flag(v.FrameRate != 0, videoEveryFrame) | flag(v.FrameRate == -2, videoFastest) | flag(v.FrameRate > 0, videoFixedRate))
}
