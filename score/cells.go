package score

import (
	"encoding/binary"
	"image"
)

// cells is a frame as the file holds it: the main channel, the palette channel and the sprites.
type cells [recordSize * (firstSprite + Channels)]byte

const (
	recordSize    = 20
	oldRecordSize = 16

	mainRecord    = 0
	paletteRecord = 1
	firstSprite   = 2

	tempoAt     = 4
	memberSound = 0x17 // the kinds that are no bank's menu either are MIDI commands
	firstMenu   = 10
	lastMenu    = 15
	colorBias   = 0x80

	changingArea = 0x80

	paletteCycle    = 0x80
	paletteFade     = 0x40
	paletteBlack    = 0x20
	paletteReverse  = 0x10
	paletteOverTime = 0x04

	inkBits     = 0x3F
	inkTrails   = 0x40
	inkStretch  = 0x80
	lowBits     = 0x0F
	lineBlend   = 0x10
	optEditable = 0x40
	optMoveable = 0x80
)

func u16(b []byte) int { return int(binary.BigEndian.Uint16(b)) }
func s16(b []byte) int { return int(int16(binary.BigEndian.Uint16(b))) }

func (v Version) recordSize() int {
	if v.Old() {
		return oldRecordSize
	}
	return recordSize
}

func (c *cells) record(v Version, i int) []byte {
	size := v.recordSize()
	return c[i*size : (i+1)*size]
}

func (c *cells) decode(v Version, f *Frame) {
	decodeMain(c.record(v, mainRecord), v, f)
	f.Palette = decodePalette(c.record(v, paletteRecord))
	for i := range v.Channels() {
		decodeSprite(c.record(v, firstSprite+i), v, &f.Sprites[i])
	}
	clear(f.Sprites[v.Channels():])
}

func decodeScript(b []byte, v Version) ScriptNum {
	if v.Old() {
		return ScriptNum(b[0])
	}
	return ScriptNum(u16(b[16:]))
}

func decodeMain(b []byte, v Version, f *Frame) {
	f.Script = decodeScript(b, v)
	f.Tempo = Tempo(b[tempoAt])
	f.Transition = Transition{}
	if b[5] != 0 {
		f.Transition = Transition{TransitionKind(b[5]), b[2] &^ changingArea, b[3], b[2]&changingArea != 0}
	}
	f.Sounds, f.BankSound = [2]CastNum{}, BankSound{}
	if b[1] == memberSound {
		f.Sounds[0] = CastNum(u16(b[6:]))
	} else if v.Old() && b[1] >= firstMenu && b[1] <= lastMenu && u16(b[6:]) != 0 {
		f.BankSound = BankSound{int(b[1]), u16(b[6:])}
	}
	switch {
	case b[10] == memberSound:
		f.Sounds[1] = CastNum(u16(b[8:]))
	case v.Old() && b[15] == memberSound: // where Director 3 for Windows is reported to keep it
		f.Sounds[1] = CastNum(u16(b[13:]))
	}
}

func decodePalette(b []byte) PaletteCell {
	flags := b[4]
	if s16(b) == 0 && flags&paletteCycle == 0 {
		return PaletteCell{}
	}
	cell := PaletteCell{
		ID:    PaletteID(s16(b)),
		First: b[2] ^ colorBias, Last: b[3] ^ colorBias,
		Cycle: flags&paletteCycle != 0, AutoReverse: flags&paletteReverse != 0, OverTime: flags&paletteOverTime != 0,
		Speed: b[5], Frames: u16(b[6:]), Cycles: u16(b[8:]),
	}
	switch flags & (paletteFade | paletteBlack) {
	case paletteFade:
		cell.Fade = FadeToWhite
	case paletteFade | paletteBlack:
		cell.Fade = FadeToBlack
	}
	return cell
}

func decodeSprite(b []byte, v Version, s *Sprite) {
	if v.Old() && Kind(b[1]) == KindEmpty {
		*s = Sprite{} // or the bias would give unused channels a colour
		return
	}
	*s = Sprite{
		Kind: Kind(b[1]), Member: CastNum(u16(b[6:])), Script: decodeScript(b, v),
		Loc: image.Pt(s16(b[10:]), s16(b[8:])), Size: image.Pt(s16(b[14:]), s16(b[12:])),
		Fore: b[2], Back: b[3],
		LineSize: b[4] & lowBits, HasBlend: b[4]&lineBlend != 0,
		Ink: Ink(b[5] & inkBits), Trails: b[5]&inkTrails != 0, Stretch: b[5]&inkStretch != 0,
	}
	if v.Old() {
		s.Fore ^= colorBias
		s.Back ^= colorBias
		if s.Ink == InkBlend {
			s.Blend = 127 // these scores have no amount, and the ink would otherwise do nothing
		}
		return
	}
	s.Moveable, s.Editable, s.ScoreColor = b[18]&optMoveable != 0, b[18]&optEditable != 0, b[18]&lowBits
	s.Blend = b[19]
}
