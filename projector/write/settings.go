package write

import (
	"cmp"
	"encoding/binary"
	"fmt"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/internal/binread"
	"github.com/projectionist/projectionist/internal/binwrite"
	"github.com/projectionist/projectionist/projector"
	"github.com/projectionist/projectionist/projector/vfs"
	"github.com/projectionist/projectionist/score"
)

// settings writes the VWCF chunk.
func (m *Movie) settings(parts []part) ([]byte, error) {
	const protectedCode, protectedMark, checksumAt = 0x163C, 23, 64
	if size := m.Stage.Size(); size.X < 0 || size.Y < 0 || size.X > projector.MaxStage || size.Y > projector.MaxStage {
		return nil, fmt.Errorf("a stage of %d × %d is out of range", size.X, size.Y)
	}
	length, fileCode, code := 80, 0x45D, 0x45D
	switch {
	case m.Version == score.Director2:
		length, fileCode = 30, 0x400
	case m.Version == score.Director3:
		length, fileCode, code = 48, 0x400, 0x404
	case m.Protected:
		fileCode = protectedCode
	}
	rate := max(1, m.Rate)
	w := binwrite.Big()
	w.U16(length, fileCode)
	w.Rect(m.Stage)
	w.S16(span(parts))
	w.Bytes(byte(16 - max(1, (60+rate/2)/rate))) // a frame lasts 16 less this many ticks
	w.Zeros(9)
	w.U16(int(m.StageColor), int(m.Depth))
	w.Zeros(6)
	w.U16(code, int(m.Depth))
	w.Zeros(14)
	w.S16(rate, int(cmp.Or(m.Platform, vfs.Mac)), max(1, binwrite.Flag(m.Protected, protectedMark)))
	w.S32(60, 0)
	w.S16(len(parts), cast.PaletteToFile(m.Palette))
	w.Zeros(8)
	data, err := w.Result()
	if err != nil {
		return nil, err
	}
	binary.BigEndian.PutUint32(data[checksumAt:], checksum(data))
	return data[:length], nil
}

// checksum is what Director 4 demands of the settings before it opens a movie.
func checksum(settings []byte) uint32 {
	r := binread.Big(settings)
	s16 := func(at int) int32 { return int32(r.At(at).S16()) }
	s32 := func(at int) int32 { return int32(r.At(at).S32()) }
	u8 := func(at int) int32 { return int32(settings[at]) }
	s8 := func(at int) int32 { return int32(int8(settings[at])) }
	fields := []int32{
		s16(2), s16(4), s16(6), s16(8), s16(10), s16(12), s16(14), s8(16), u8(17), s16(18), s16(20), s16(22), u8(24),
		s16(26), s16(28), u8(30), u8(31), s32(32), s16(36), s16(38), s32(40), s32(44), s32(48), s8(52), s16(54), s16(56),
	}
	const operations = "*/*/*-*--+*+*+++*+*++++*+*"
	sum := s16(0) + 1
	for i, field := range fields {
		switch value := field + int32(i) + 2; operations[i] {
		case '*':
			sum *= value
		case '+':
			sum += value
		case '-':
			sum -= value
		default:
			sum /= cmp.Or(value, 1)
		}
	}
	return uint32(sum*(s16(58)*3590-0xBB0000)) ^ 0x72616C66
}
