package video_test

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/projectionist/projectionist/cast/video"
	"github.com/projectionist/projectionist/internal/corpus"
	"github.com/projectionist/projectionist/internal/ffmpeg"
)

// lossless and lossy are the least PSNR of any frame, in decibels.
const (
	lossless = math.MaxFloat64
	lossy    = 40
)

func psnr(got []uint32, want []byte) float64 {
	sum := 0
	for i, pixel := range got {
		for c := range 3 {
			d := int(uint8(pixel>>(16-8*c))) - int(want[3*i+c])
			sum += d * d
		}
	}
	return 10 * math.Log10(255*255*float64(3*len(got))/float64(sum))
}

// compareFrames checks every frame, and then that any order of asking gives the same.
func compareFrames(t *testing.T, path string, c *video.Clip, floor float64) {
	t.Helper()
	info := c.Info()
	// An empty sample repeats a picture, where ffmpeg gives none.
	raw := ffmpeg.Run(t, "-i", path, "-map", "0:v", "-fps_mode", "passthrough", "-f", "rawvideo", "-pix_fmt", "rgb24", "-")
	want := slices.Collect(slices.Chunk(raw, 3*info.Size.X*info.Size.Y))
	worst, next := math.Inf(1), 0
	var before []uint32
	for n := range info.Frames {
		got := colorsOf(c.Picture(n))
		if next < len(want) && psnr(got, want[next]) >= floor {
			worst, next = min(worst, psnr(got, want[next])), next+1
		} else if !slices.Equal(got, before) {
			t.Fatalf("frame %d of %d is %.1f dB from ffmpeg's", n, info.Frames, psnr(got, want[min(next, len(want)-1)]))
		}
		before = got
	}
	if partial := 1; next < len(want)-partial || next < len(want) && len(c.Problems()) == 0 {
		t.Errorf("%d of ffmpeg's %d frames are there", next, len(want))
	}
	t.Logf("%s, %d frames, at worst %.1f dB", info.VideoCodec, info.Frames, worst)
	checkAnyOrder(t, c)
}

func compareSound(t *testing.T, path string, c *video.Clip) {
	t.Helper()
	raw := ffmpeg.Run(t, "-i", path, "-map", "0:a", "-f", "s16le", "-")
	got, f := samplesOf(t, c.Sound()), c.Sound().Format()
	if len(got) != len(raw)/2 {
		t.Errorf("%d samples at %g Hz, but ffmpeg has %d", len(got), f.Rate, len(raw)/2)
	}
	for i := range min(len(got), len(raw)/2) {
		if want := int16(binary.LittleEndian.Uint16(raw[2*i:])); got[i] != want {
			t.Fatalf("sample %d is %d, but ffmpeg has %d", i, got[i], want)
		}
	}
}

func TestCorpusAgreesWithFFmpeg(t *testing.T) {
	for file, want := range map[string]struct {
		info  string
		floor float64
	}{
		"MFC2.AVI":                       {"AVI (40,40) 24 uncompressed|", lossless},
		"PROJ3.AVI":                      {"AVI (160,88) 8 Microsoft Video 1|8-bit PCM", lossless},
		"clock-cram16.avi":               {"AVI (148,148) 16 Microsoft Video 1|", lossless},
		"dillo.avi":                      {"AVI (80,48) 8 Microsoft RLE|", lossless},
		"search.avi":                     {"AVI (80,48) 8 Microsoft RLE|", lossless},
		"homer.avi":                      {"AVI (160,120) 24 Indeo 3|", lossy},
		"pcitva15.avi":                   {"AVI (100,75) 8 Cinepak|8-bit PCM", lossless},
		"catfight-cvid-pal8-partial.mov": {"QuickTime (160,120) 8 Cinepak|8-bit PCM [the clip is cut short]", lossless},
		"surge-1-16-B-ima4.mov":          {"QuickTime (0,0) 0 |IMA 4:1", 0},
		"surge-1-8-MAC3.mov":             {"QuickTime (0,0) 0 |MACE 3:1", 0},
		"surge-2-8-MAC6.mov":             {"QuickTime (0,0) 0 |MACE 6:1", 0},
		"surge-2-16-L-ms02.mov":          {"QuickTime (0,0) 0 |Microsoft ADPCM", 0},
	} {
		t.Run(file, func(t *testing.T) {
			path := corpus.Path(t, "media", file)
			c := openFile(t, path)
			i := c.Info()
			if i.Frames > 0 {
				compareFrames(t, path, c, want.floor)
			}
			if c.Sound() != nil {
				compareSound(t, path, c)
			}
			got := fmt.Sprintf("%s %v %d %s|%s %v", i.Container, i.Size, i.Depth, i.VideoCodec, i.SoundCodec, c.Problems())
			if got = strings.TrimSuffix(got, " []"); got != want.info {
				t.Errorf("got %s, want %s", got, want.info)
			}
		})
	}
}

// encoded has ffmpeg write a moving test picture.
func encoded(tb testing.TB, name, size string, frames int, options string) string {
	tb.Helper()
	path := filepath.Join(tb.TempDir(), name)
	input := []string{"-f", "lavfi", "-i", "testsrc=rate=10:size=" + size, "-frames:v", fmt.Sprint(frames)}
	ffmpeg.Run(tb, slices.Concat(input, strings.Fields(options), []string{path})...)
	return path
}

func TestClipsThatFFmpegEncodes(t *testing.T) {
	for _, c := range []struct {
		name, size, options string
		floor               float64
	}{
		{"rpza.mov", "128x96", "-c:v rpza", lossless},
		{"smc.mov", "128x96", "-c:v smc -pix_fmt pal8", lossless},
		{"rle16.mov", "70x50", "-c:v qtrle -pix_fmt rgb555be", lossless},
		{"rle24.mov", "70x50", "-c:v qtrle -pix_fmt rgb24", lossless},
		{"rle32.mov", "70x50", "-c:v qtrle -pix_fmt argb", lossless},
		{"rlegrey.mov", "72x50", "-c:v qtrle -pix_fmt gray", lossless},
		{"raw1.mov", "70x50", "-c:v rawvideo -pix_fmt monow", lossless},
		{"raw8.mov", "71x50", "-c:v rawvideo -pix_fmt pal8", lossless},
		{"raw16.mov", "71x50", "-c:v rawvideo -pix_fmt rgb555be", lossless},
		{"raw24.mov", "70x50", "-c:v rawvideo -pix_fmt rgb24", lossless},
		{"raw32.mov", "71x50", "-c:v rawvideo -pix_fmt argb", lossless},
		{"raw8.avi", "71x50", "-c:v rawvideo -pix_fmt pal8", lossless},
		{"raw24.avi", "71x50", "-c:v rawvideo -pix_fmt bgr24", lossless},
		{"raw32.avi", "71x50", "-c:v rawvideo -pix_fmt bgra", lossless},
		{"jpeg420.mov", "72x48", "-c:v mjpeg -pix_fmt yuvj420p", lossy},
		{"jpeg422.mov", "72x48", "-c:v mjpeg -pix_fmt yuvj422p", lossy},
		{"jpeg444.mov", "70x50", "-c:v mjpeg -pix_fmt yuvj444p", lossy},
		{"cinepak.mov", "48x32", "-c:v cinepak -g 4 -max_extra_cb_iterations 0", lossless},
		{"cinepakgrey.avi", "48x32", "-c:v cinepak -g 4 -pix_fmt gray", lossless},
		{"video1.avi", "72x48", "-c:v msvideo1", lossless},
	} {
		t.Run(c.name, func(t *testing.T) {
			t.Parallel()
			path := encoded(t, c.name, c.size, 8, c.options)
			clip := openFile(t, path)
			if compareFrames(t, path, clip, c.floor); len(clip.Problems()) > 0 || clip.Info().Microseconds != 800_000 {
				t.Errorf("%+v %v", clip.Info(), clip.Problems())
			}
		})
	}
}

func TestFFmpegReadsOurClips(t *testing.T) {
	for _, avi := range []bool{false, true} {
		path := filepath.Join(t.TempDir(), "clip")
		data := encode(t, video.Draft{AVI: avi, FrameRate: 10, Frames: gradients(5, avi), Sound: ramp(t, 5000)})
		if err := os.WriteFile(path, data, 0o600); err != nil {
			t.Fatal(err)
		}
		c := open(t, data)
		compareFrames(t, path, c, lossless)
		compareSound(t, path, c)
	}
}

func openFile(tb testing.TB, path string) *video.Clip {
	tb.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		tb.Fatal(err)
	}
	return open(tb, data)
}

func open(tb testing.TB, data []byte) *video.Clip {
	tb.Helper()
	c, err := video.Open(bytes.NewReader(data), int64(len(data)), nil)
	if err != nil {
		tb.Fatal(err)
	}
	return c
}
