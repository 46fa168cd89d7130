package audio_test

import (
	"bytes"
	"encoding/binary"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/projectionist/projectionist/audio"
	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/internal/corpus"
	"github.com/projectionist/projectionist/internal/ffmpeg"
	"github.com/projectionist/projectionist/projector"
)

func samplesOf(tb testing.TB, s *audio.Sound) []int16 {
	tb.Helper()
	samples := make([]int16, int(s.Format().Frames)*s.Format().Channels)
	if err := s.ReadFrames(samples, 0); err != nil {
		tb.Fatal(err)
	}
	return samples
}

func openFile(tb testing.TB, data []byte) *audio.Sound {
	tb.Helper()
	s, err := audio.OpenFile(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		tb.Fatal(err)
	}
	return s
}

func ffmpegSamples(t *testing.T, input ...string) []int16 {
	t.Helper()
	raw := ffmpeg.Run(t, append(input, "-f", "s16le", "-")...)
	samples := make([]int16, len(raw)/2)
	if _, err := binary.Decode(raw, binary.LittleEndian, samples); err != nil {
		t.Fatal(err)
	}
	return samples
}

func checkEqual(t *testing.T, got, want []int16) {
	t.Helper()
	if len(got) != len(want) || len(got) == 0 {
		t.Errorf("%d samples, want %d", len(got), len(want))
	}
	for i := range min(len(got), len(want)) {
		if got[i] != want[i] {
			t.Fatalf("sample %d is %d, want %d", i, got[i], want[i])
		}
	}
}

// checkFile compares with ffmpeg from the start, and then from the middle of a fresh sound.
func checkFile(t *testing.T, path, codec string) {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	s, want := openFile(t, data), ffmpegSamples(t, "-i", path)
	if checkEqual(t, samplesOf(t, s), want); s.Codec() != codec {
		t.Errorf("the codec is %s, want %s", s.Codec(), codec)
	}
	frame, part := int(s.Format().Frames*3/4), make([]int16, 100)
	if err := openFile(t, data).ReadFrames(part, int64(frame)); err != nil {
		t.Fatal(err)
	}
	checkEqual(t, part, want[frame*s.Format().Channels:][:len(part)])
}

func TestCorpusFilesEqualFFmpegs(t *testing.T) {
	for file, codec := range map[string]string{
		"Alarm.aiff": "µ-law", "Crunch.aiff": "IMA 4:1", "Jump.aiff": "IMA 4:1", "Song_Pangea.aiff": "MACE 3:1",
	} {
		t.Run(file, func(t *testing.T) { checkFile(t, corpus.Path(t, "media", file), codec) })
	}
}

func TestFilesThatFFmpegEncodes(t *testing.T) {
	for name, codec := range map[string]string{
		"pcm_u8.wav": "8-bit PCM", "pcm_s16le.wav": "16-bit PCM", "pcm_s24le.wav": "24-bit PCM", "pcm_mulaw.wav": "µ-law",
		"pcm_alaw.wav": "A-law", "adpcm_ms.wav": "Microsoft ADPCM", "adpcm_ima_wav.wav": "IMA ADPCM",
		"pcm_s8.aiff": "8-bit PCM", "pcm_s16be.aiff": "16-bit PCM", "pcm_s16le.aiff": "16-bit PCM", "adpcm_ima_qt.aiff": "IMA 4:1",
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			encoder, _, _ := strings.Cut(name, ".")
			channels := []string{"1", "2"}
			if !strings.HasPrefix(name, "adpcm") {
				channels = channels[1:]
			}
			for _, n := range channels {
				path := filepath.Join(t.TempDir(), name)
				ffmpeg.Run(t, "-f", "lavfi", "-i", "aevalsrc=sin(9000*t*t)|random(0)-0.5:s=22050:d=0.7", "-ac", n, "-c:a", encoder, path)
				checkFile(t, path, codec)
			}
		})
	}
}

// eachSound visits the sound members and the sound resources of a movie.
func eachSound(t *testing.T, path string, visit func(*audio.Sound, cast.Media)) {
	t.Helper()
	title, err := projector.Open(path, projector.Options{})
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = title.Close() }()
	var all []cast.Media
	for _, m := range title.Start.Cast.Members() {
		if m.Type == cast.TypeSound && !m.Linked && m.Media != nil {
			all = append(all, m.Media)
		}
	}
	for _, r := range title.Start.Resources.OfType("snd ") {
		all = append(all, r.Data)
	}
	for _, media := range all {
		s, err := audio.OpenResource(media, media.Size())
		if err != nil {
			t.Fatalf("%s: %v", path, err)
		}
		visit(s, media)
	}
}

// ffmpeg reads no sound resources, but those of the corpus all end in their 8-bit samples.
func TestEveryMemberOfTheCorpusDecodes(t *testing.T) {
	const longestHeader = 84
	facts, err := os.ReadFile(corpus.Path(t, "facts.tsv"))
	if err != nil {
		t.Fatal(err)
	}
	var got []int16
	var stored []byte
	count := 0
	for _, row := range strings.Split(strings.TrimSpace(string(facts)), "\n")[1:] {
		file, _, _ := strings.Cut(row, "\t")
		eachSound(t, corpus.Path(t, file), func(s *audio.Sound, media cast.Media) {
			data, err := cast.ReadMedia(media)
			header := len(data) - int(s.Format().Frames)
			if err != nil || header > longestHeader {
				t.Errorf("%s: %d bytes are not samples; %v", file, header, err)
			}
			got, stored, count = append(got, samplesOf(t, s)...), append(stored, data[header:]...), count+1
		})
	}
	t.Logf("decoded %d sounds", count)
	path := filepath.Join(t.TempDir(), "samples")
	if err := os.WriteFile(path, stored, 0o600); err != nil {
		t.Fatal(err)
	}
	checkEqual(t, got, ffmpegSamples(t, "-f", "u8", "-i", path))
}

func TestMemberEqualsAnotherExtractors(t *testing.T) {
	data, err := os.ReadFile(corpus.Path(t, "members", "sound", "d4sn0001", "sound.wav"))
	if err != nil {
		t.Fatal(err)
	}
	var got []int16
	eachSound(t, corpus.Path(t, "members", "sound", "d4sn0001", "d4sn0001.DIR"), func(s *audio.Sound, _ cast.Media) { got = samplesOf(t, s) })
	checkEqual(t, got, samplesOf(t, openFile(t, data)))
}
