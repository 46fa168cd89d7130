package video_test

import (
	"fmt"
	"image"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strconv"
	"testing"

	"github.com/projectionist/projectionist/cast/video"
	"github.com/projectionist/projectionist/cast/video/internal/author"
	"github.com/projectionist/projectionist/internal/binwrite"
	"github.com/projectionist/projectionist/internal/corpus"
	"github.com/projectionist/projectionist/internal/ffmpeg"
)

// cinepakFrame is two strips of noise, with new codebooks. One that is no key frame skips half of its blocks.
func cinepakFrame(random *rand.Rand, size image.Point, isKey bool) []byte {
	part := func(kind byte, body ...[]byte) []byte {
		data := slices.Concat(body...)
		return append([]byte{kind, byte((len(data) + 4) >> 16), byte((len(data) + 4) >> 8), byte(len(data) + 4)}, data...)
	}
	noise := func(n int) (data []byte) {
		for range n {
			data = append(data, byte(random.Uint32()))
		}
		return data
	}
	strip := func() []byte {
		var blocks []byte
		flagsAt, flags := 0, 0
		flag := func() int {
			if flags%32 == 0 {
				flagsAt, blocks = len(blocks), append(blocks, noise(4)...)
			}
			flags++
			return int(blocks[flagsAt+(flags-1)%32/8] >> (7 - (flags-1)%8) & 1)
		}
		for range size.X * size.Y / 32 {
			if isKey || flag() == 1 {
				codes := noise(1 + 3*flag())
				blocks = append(blocks, codes...)
			}
		}
		inter := byte(binwrite.Flag(!isKey, 1))
		area := []byte{0, 0, 0, 0, 0, byte(size.Y / 2), byte(size.X >> 8), byte(size.X)}
		return part(0x10|inter, area, part(0x20, noise(6*256)), part(0x22, noise(6*256)), part(0x30|inter, blocks))
	}
	return part(1, []byte{byte(size.X >> 8), byte(size.X), 0, byte(size.Y), 0, 2}, strip(), strip())
}

// cinepakFile has a key frame each second. A frame takes 13 KB, as on a double-speed CD.
func cinepakFile(b *testing.B, frames int) string {
	b.Helper()
	track := author.Track{Tag: "cvid", Depth: 24, Rate: 15, Size: image.Pt(320, 240)}
	random := rand.New(rand.NewPCG(1, 2))
	for n := range frames {
		if n < 150 {
			track.Samples = append(track.Samples, author.Sample{Data: cinepakFrame(random, track.Size, n%15 == 0), Key: n%15 == 0})
		} else {
			track.Samples = append(track.Samples, track.Samples[n%150])
		}
	}
	path := filepath.Join(b.TempDir(), "noise.mov")
	if err := os.WriteFile(path, quickTime(b, track), 0o600); err != nil {
		b.Fatal(err)
	}
	return path
}

func stream(b *testing.B, path string) *video.Clip {
	b.Helper()
	file, err := os.Open(path)
	if err != nil {
		b.Fatal(err)
	}
	b.Cleanup(func() { _ = file.Close() })
	info, _ := file.Stat()
	c, err := video.Open(file, info.Size(), nil)
	if err != nil {
		b.Fatal(err)
	}
	return c
}

func play(b *testing.B, c *video.Clip, step int) {
	b.Helper()
	b.ReportAllocs()
	for n := 0; b.Loop(); n += step {
		c.Picture(n % c.Info().Frames)
	}
	if len(c.Problems()) > 0 && c.Problems()[0] != video.ErrCutShort { //nolint:errorlint // it is listed as it is
		b.Fatal(c.Problems())
	}
}

// BenchmarkCinepak times one frame of 320 × 240, read from a file.
func BenchmarkCinepak(b *testing.B) {
	const frames = 3000
	path := cinepakFile(b, frames)
	b.Run("play", func(b *testing.B) { play(b, stream(b, path), 1) })
	b.Run("seek", func(b *testing.B) { play(b, stream(b, path), 1237) })
	b.Run("ffmpeg", func(b *testing.B) {
		fastest := 0.0
		for b.Loop() {
			// Its own account of the time leaves out starting the program.
			report := ffmpeg.Report(b, "-benchmark", "-threads", "1", "-i", path, "-f", "null", "-")
			match := regexp.MustCompile(`rtime=([0-9.]+)s`).FindSubmatch(report)
			if match == nil {
				b.Fatalf("no time in %s", report)
			}
			if seconds, _ := strconv.ParseFloat(string(match[1]), 64); fastest == 0 || seconds < fastest {
				fastest = seconds
			}
		}
		b.ReportMetric(fastest*1e9/frames, "ns/op")
	})
}

// BenchmarkMemory reports what a clip holds after playing from end to end.
func BenchmarkMemory(b *testing.B) {
	heap := func() int64 {
		var stats runtime.MemStats
		runtime.GC()
		runtime.ReadMemStats(&stats)
		return int64(stats.HeapAlloc)
	}
	for _, megabytes := range []int{5, 500} {
		b.Run(fmt.Sprint(megabytes, "MB"), func(b *testing.B) {
			path := cinepakFile(b, megabytes*75)
			for b.Loop() {
				before := heap()
				c := stream(b, path)
				for n := range c.Info().Frames {
					c.Picture(n)
				}
				b.ReportMetric(float64(heap()-before)/(1<<20), "MB-held")
				runtime.KeepAlive(c)
			}
		})
	}
}

func BenchmarkCorpus(b *testing.B) {
	for _, file := range []string{"homer.avi", "PROJ3.AVI", "search.avi", "catfight-cvid-pal8-partial.mov"} {
		b.Run(file, func(b *testing.B) { play(b, stream(b, corpus.Path(b, "media", file)), 1) })
	}
}
