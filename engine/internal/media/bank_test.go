package media

import (
	"bytes"
	"testing"
)

func FuzzBankItem(f *testing.F) {
	f.Add([]byte{0, 0, 0x60, 0x4E, 0, 1, 0, 0, 0, 10, 0, 0, 0, 3, 0, 2, 0, 0, 0x80, 0xFF, 0}, 1)
	f.Fuzz(func(t *testing.T, bank []byte, item int) {
		s, err := bankItem(bytes.NewReader(bank), item)
		if err != nil {
			return
		}
		if frames := s.Format().Frames; frames > int64(len(bank)) || s.ReadFrames(make([]int16, frames), 0) != nil {
			t.Errorf("%d frames of a bank of %d bytes cannot be read", frames, len(bank))
		}
	})
}
