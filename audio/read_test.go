package audio_test

import (
	"bytes"
	"errors"
	"io"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/projectionist/projectionist/audio"
	"github.com/projectionist/projectionist/internal/binwrite"
	"github.com/projectionist/projectionist/internal/float80"
)

func aiff(tag string, channels, bits, frames int, samples []byte) []byte {
	rate := float80.Encode(22050)
	w := binwrite.Big()
	w.String("FORM\x00\x00\x00\x00AIFCNAME\x00\x00\x00\x03odd\x00COMM")
	w.S32(22)
	w.U16(channels, 0, frames, bits)
	w.Bytes(rate[:]...)
	w.String(tag + "SSND")
	w.S32(8+len(samples), 0, 0)
	w.Bytes(samples...)
	data, _ := w.Result()
	return data
}

func wave(tag, channels, bits, block int, samples []byte) []byte {
	w := binwrite.Little()
	w.String("RIFF\x00\x00\x00\x00WAVEfmt ")
	w.S32(16, tag|channels<<16, 22050, 0, block|bits<<16)
	w.String("data")
	w.S32(len(samples))
	w.Bytes(samples...)
	data, _ := w.Result()
	return data
}

// compressedResource is a resource of format 2.
func compressedResource(id int, tag string, channels, packets int, samples []byte) []byte {
	w := binwrite.Big()
	w.U16(2, 0, 1, 0x8050, 0)
	w.S32(14, 0, channels, 22050<<16, 0, 0)
	w.Bytes(0xFE, 60)
	w.S32(packets)
	w.Zeros(14)
	w.String(tag)
	w.Zeros(12)
	w.S16(id, 0, 0, 16)
	w.Bytes(samples...)
	data, _ := w.Result()
	return data
}

func openResource(data []byte) (*audio.Sound, error) {
	return audio.OpenResource(bytes.NewReader(data), int64(len(data)))
}

func noise(n int) []byte {
	data := make([]byte, n)
	_, _ = rand.NewChaCha8([32]byte{}).Read(data)
	return data
}

func TestCodecs(t *testing.T) {
	for name, c := range map[string]struct {
		file []byte
		want []int16 // the first samples
	}{
		"signed":    {aiff("NONE", 1, 8, 2, []byte{0x7F, 0x80, 1}), []int16{0x7F00, -0x8000}},
		"big":       {aiff("twos", 2, 16, 1, []byte{1, 2, 0xFF, 0xFE}), []int16{0x0102, -2}},
		"µ-law":     {aiff("ulaw", 1, 16, 3, []byte{0xFF, 0x80, 0x00}), []int16{0, 32124, -32124}},
		"IMA 4:1":   {aiff("ima4", 1, 16, 1, append([]byte{0x01, 0x00, 0xF7}, make([]byte, 31)...)), []int16{267, 237}},
		"MACE 3:1":  {aiff("MAC3", 1, 8, 1, []byte{0x03, 0x00}), []int16{0x0101, 0x0101}},
		"unsigned":  {wave(1, 1, 8, 1, []byte{0x80, 0x00}), []int16{0, -0x8000}},
		"A-law":     {wave(6, 1, 8, 1, []byte{0xD5, 0x2A}), []int16{8, -32256}},
		"IMA":       {wave(0x11, 1, 4, 8, []byte{100, 0, 0, 0, 0xF7, 0, 0, 0}), []int16{100, 113, 83}},
		"Microsoft": {wave(2, 1, 4, 8, []byte{1, 16, 0, 20, 0, 10, 0, 0x1F}), []int16{10, 20, 46, 56}},
	} {
		if got := samplesOf(t, openFile(t, c.file)); len(got) < len(c.want) || !slices.Equal(got[:len(c.want)], c.want) {
			t.Errorf("%s: got %v, want %v", name, got, c.want)
		}
	}
}

func TestCompressedResourcesEqualTheirFiles(t *testing.T) {
	const packets = 200
	for _, c := range []struct {
		id, packetBytes int
		tag, named      string
	}{{3, 2, "MAC3", "\x00\x00\x00\x00"}, {4, 1, "MAC6", "\x00\x00\x00\x00"}, {-1, 34, "ima4", "ima4"}, {-1, 1, "ulaw", "ulaw"}} {
		samples := noise(2 * packets * c.packetBytes)
		s, err := openResource(compressedResource(c.id, c.named, 2, packets, append(samples, noise(100)...)))
		if err != nil {
			t.Fatal(err)
		}
		checkEqual(t, samplesOf(t, s), samplesOf(t, openFile(t, aiff(c.tag, 2, 16, packets, samples))))
	}
}

func TestAnyPartEqualsPlayingFromTheStart(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, tag := range []string{"MAC3", "MAC6", "ima4"} {
		file := aiff(tag, 2, 16, 0, noise(30_000))
		want, s := samplesOf(t, openFile(t, file)), openFile(t, file)
		for range 20 {
			part, frame := make([]int16, 500), random.IntN(len(want)/2-250)
			if err := s.ReadFrames(part, int64(frame)); err != nil {
				t.Fatal(err)
			}
			checkEqual(t, part, want[2*frame:][:500])
		}
	}
}

func TestResourcesReadBack(t *testing.T) {
	for _, c := range []struct{ channels, bits int }{{1, 8}, {2, 8}, {1, 16}, {2, 16}} {
		want := sound(t, []int16{0, 0x100, -0x8000, 0x7F00, 0x200, 0x300}, audio.Format{Rate: 11127.25, Channels: c.channels, LoopStart: 1, LoopEnd: 3})
		data, err := audio.EncodeResource(want, c.bits)
		if err != nil {
			t.Fatal(err)
		}
		got, err := openResource(data)
		if err != nil || got.Format() != want.Format() {
			t.Fatalf("%+v: %v", c, err)
		}
		checkEqual(t, samplesOf(t, got), samplesOf(t, want))
	}
}

func TestCutShortSoundIsAsLongAsWhatIsThere(t *testing.T) {
	for _, file := range [][]byte{aiff("twos", 1, 16, 50, noise(100)), wave(1, 1, 16, 2, noise(100))} {
		checkEqual(t, samplesOf(t, openFile(t, file[:len(file)-21])), samplesOf(t, openFile(t, file))[:39])
	}
}

func TestOpenRefuses(t *testing.T) {
	for want, file := range map[string][]byte{
		"not an AIFF or WAVE sound":               []byte("plain text, and long enough"),
		`the sound codec "QDM2" is not supported`: aiff("QDM2", 1, 16, 1, nil),
		"the sound codec 0x0055 is not supported": wave(0x55, 1, 0, 1, nil),
		"6 channels":      wave(1, 6, 16, 12, nil),
		`no "data" chunk`: wave(1, 1, 8, 1, nil)[:36],
	} {
		if _, err := audio.OpenFile(bytes.NewReader(file), int64(len(file))); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestUnreadableSamplesAreSilence(t *testing.T) {
	file := wave(1, 1, 8, 1, noise(100))
	s, err := audio.OpenFile(bytes.NewReader(file[:50]), int64(len(file)))
	if err != nil {
		t.Fatal(err)
	}
	v := start(s, false)
	if out := mix(300, v); slices.Max(out) != 0 || slices.Min(out) != 0 || v.Busy() || !errors.Is(s.Err(), io.EOF) {
		t.Errorf("busy: %v; %v", v.Busy(), s.Err())
	}
}

func TestWaveWriter(t *testing.T) {
	want := slices.Repeat([]int16{1, -2, 0x7FFF, -0x8000}, 20_000)
	file, err := os.Create(filepath.Join(t.TempDir(), "mix.wav"))
	if err != nil {
		t.Fatal(err)
	}
	var pipe bytes.Buffer
	for _, target := range []io.Writer{file, &pipe} {
		w := audio.NewWaveWriter(target)
		if err := errors.Join(w.Write(want[:2]), w.Write(want[2:]), w.Close()); err != nil {
			t.Fatal(err)
		}
	}
	_, err = file.WriteString("more") // which the length in the header leaves out
	written, readErr := os.ReadFile(file.Name())
	if err := errors.Join(err, readErr, file.Close()); err != nil {
		t.Fatal(err)
	}
	checkEqual(t, samplesOf(t, openFile(t, written)), want)
	checkEqual(t, samplesOf(t, openFile(t, pipe.Bytes())), want)
}

// exercise plays the start and the end of a sound.
func exercise(t *testing.T, s *audio.Sound) {
	t.Helper()
	v := start(s, true)
	mix(100, v)
	v.FinishPass()
	v.SetTime(s.Microseconds() - 100)
	if mix(audio.FramesPerTick, v); v.Busy() {
		t.Errorf("a sound of %+v does not end", s.Format())
	}
}

func FuzzOpenFile(f *testing.F) {
	for _, tag := range []string{"NONE", "MAC3", "MAC6", "ima4"} {
		f.Add(aiff(tag, 2, 16, 10, noise(70)))
	}
	f.Add(wave(2, 2, 4, 32, noise(70)))
	f.Add(wave(0x11, 2, 4, 32, noise(70)))
	f.Fuzz(func(t *testing.T, data []byte) {
		if s, err := audio.OpenFile(bytes.NewReader(data), int64(len(data))); err == nil {
			exercise(t, s)
		}
	})
}

func FuzzOpenResource(f *testing.F) {
	f.Add(compressedResource(3, "MAC3", 1, 10, noise(20)))
	for channels := 1; channels <= 2; channels++ {
		data, _ := audio.EncodeResource(sound(f, make([]int16, 8), audio.Format{Rate: 22050, Channels: channels, LoopStart: 1, LoopEnd: 3}), 8)
		f.Add(data)
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		if s, err := openResource(data); err == nil {
			exercise(t, s)
		}
	})
}
