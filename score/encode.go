package score

import (
	"fmt"

	"github.com/projectionist/projectionist/internal/binwrite"
)

// Encode writes frames as a VWSC or SCVW chunk. Before Director 4 sprites have no
// blend, and are made moveable or editable by scripts; those settings are left out.
func Encode(frames []Frame, version Version) ([]byte, error) {
	return encode(len(frames), func(i int, into *Frame) { *into = frames[i] }, version)
}

// Encode writes the score for the given version, a frame at a time.
func (s *Score) Encode(version Version) ([]byte, error) {
	return encode(s.Len(), func(i int, into *Frame) { s.Load(FrameNum(i+1), into) }, version)
}

func encode(count int, load func(int, *Frame), version Version) ([]byte, error) {
	if count > MaxFrames {
		return nil, fmt.Errorf("%d frames are more than the limit of %d", count, MaxFrames)
	}
	body := binwrite.Big()
	before := make([]byte, len(cells{}))
	var frame Frame
	for i := range count {
		load(i, &frame)
		after, err := encodeFrame(&frame, version)
		if err != nil {
			return nil, fmt.Errorf("frame %d: %w", i+1, err)
		}
		patches := difference(before, after, version)
		body.U16(2 + patches.Len())
		body.Embed(patches.Result())
		before = after
	}
	w := binwrite.Big()
	if version.Old() {
		w.S32(oldHeaderSize + body.Len())
	} else {
		w.S32(headerSize+body.Len(), headerSize, count)
		w.U16(int(Director4), recordSize, firstSprite+Channels, 0)
	}
	w.Embed(body.Result())
	return w.Result()
}

// difference gives one patch for each record that changed, in whole words as Director 3 needs.
func difference(before, after []byte, version Version) *binwrite.Writer {
	w := binwrite.Big()
	size := version.recordSize()
	for record := 0; record < len(after); record += size {
		start, end := record, record+size
		for start < end && u16(before[start:]) == u16(after[start:]) {
			start += 2
		}
		for start < end && u16(before[end-2:]) == u16(after[end-2:]) {
			end -= 2
		}
		switch {
		case start == end:
		case version.Old():
			w.Bytes(byte((end-start)/2), byte(start/2))
		default:
			w.U16(end-start, start)
		}
		w.Bytes(after[start:end]...)
	}
	return w
}

func encodeFrame(f *Frame, v Version) ([]byte, error) {
	w := binwrite.Big()
	encodeMain(w, f, v)
	w.Align(v.recordSize())
	if f.Palette != (PaletteCell{}) {
		encodePalette(w, f.Palette)
	}
	w.Zeros(firstSprite*v.recordSize() - w.Len())
	for i := range f.Sprites {
		switch sprite := &f.Sprites[i]; {
		case i < v.Channels():
			encodeSprite(w, sprite, v)
		case sprite.Kind != KindEmpty:
			return nil, fmt.Errorf("version %d has no channel %d", v, i+1)
		}
	}
	return w.Result()
}

func encodeMain(w *binwrite.Writer, f *Frame, v Version) {
	flag, t := binwrite.Flag, f.Transition
	w.U8(flag(v.Old(), int(f.Script)))
	kind, sound := flag(f.Sounds[0] != 0, memberSound), int(f.Sounds[0])
	if v.Old() && f.BankSound != (BankSound{}) {
		kind, sound = f.BankSound.Menu, f.BankSound.Item
	}
	w.U8(kind)
	w.U8(int(min(t.QuarterSeconds, changingArea-1)) | flag(t.ChangingArea, changingArea))
	w.Bytes(t.ChunkSize, byte(f.Tempo), byte(t.Kind))
	w.U16(sound, int(f.Sounds[1]))
	w.U8(flag(f.Sounds[1] != 0, memberSound))
	if !v.Old() {
		w.Zeros(5)
		w.U16(int(f.Script))
	}
}

func encodePalette(w *binwrite.Writer, p PaletteCell) {
	flag := binwrite.Flag
	w.S16(int(p.ID))
	w.Bytes(p.First^colorBias, p.Last^colorBias)
	w.U8(flag(p.Cycle, paletteCycle) | flag(p.AutoReverse, paletteReverse) | flag(p.OverTime, paletteOverTime) |
		flag(p.Fade != FadeDirect, paletteFade) | flag(p.Fade == FadeToBlack, paletteBlack))
	w.Bytes(p.Speed)
	w.U16(p.Frames, p.Cycles)
}

func encodeSprite(w *binwrite.Writer, s *Sprite, v Version) {
	if v.Old() && s.Kind == KindEmpty {
		w.Zeros(oldRecordSize)
		return
	}
	flag := binwrite.Flag
	bias := byte(flag(v.Old(), colorBias))
	w.U8(flag(v.Old(), int(s.Script)))
	w.Bytes(byte(s.Kind), s.Fore^bias, s.Back^bias)
	w.U8(int(min(s.LineSize, lowBits)) | flag(s.HasBlend, lineBlend))
	w.U8(int(s.Ink&inkBits) | flag(s.Trails, inkTrails) | flag(s.Stretch, inkStretch))
	w.U16(int(s.Member))
	w.Point(s.Loc)
	w.Point(s.Size)
	if !v.Old() {
		w.U16(int(s.Script))
		w.U8(int(s.ScoreColor&lowBits) | flag(s.Moveable, optMoveable) | flag(s.Editable, optEditable))
		w.Bytes(s.Blend)
	}
}
