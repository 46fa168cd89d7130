package video_test

import (
	"bytes"
	"compress/zlib"
	"encoding/binary"
	"errors"
	"fmt"
	"image"
	"image/color"
	"slices"
	"strings"
	"testing"

	"github.com/projectionist/projectionist/audio"
	"github.com/projectionist/projectionist/cast/video"
	"github.com/projectionist/projectionist/cast/video/internal/author"
)

// story tells each frame's time in milliseconds and the colour of its first pixel.
func story(c *video.Clip) string {
	var out strings.Builder
	for n := range c.Info().Frames {
		shown := "-"
		if colors := colorsOf(c.Picture(n)); colors != nil {
			shown = fmt.Sprintf("%x", colors[0])
		}
		fmt.Fprintf(&out, "%d:%s ", c.FrameTime(n)/1000, shown)
	}
	return out.String() + fmt.Sprint(c.Info().Microseconds/1000, c.Problems())
}

func checkStory(t *testing.T, c *video.Clip, want string) {
	t.Helper()
	if got := story(c); got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
	checkAnyOrder(t, c)
}

func tone(level int16, frames int) author.Track {
	data := bytes.Repeat(binary.BigEndian.AppendUint16(nil, uint16(level)), frames)
	return author.Track{Tag: "twos", Depth: 16, Channels: 1, Rate: audio.Rate, Samples: []author.Sample{{Data: data}}}
}

func TestEncodedClipsReadBack(t *testing.T) {
	for _, d := range []video.Draft{
		{Frames: gradients(3, false)}, {Frames: gradients(3, true)},
		{Frames: gradients(3, false), AVI: true}, {Frames: gradients(3, true), AVI: true},
	} {
		d.FrameRate, d.Sound = 10, ramp(t, audio.Rate/4)
		data := encode(t, d)
		c := open(t, data)
		if i := c.Info(); !video.Sniff(data) || i.Size != image.Pt(7, 5) || i.Frames != 3 || i.Microseconds != 300_000 || i.SoundCodec != "16-bit PCM" {
			t.Errorf("%+v", i)
		}
		for n, want := range d.Frames {
			if got := c.Picture(c.FrameAt(int64(n) * 100_000)); !slices.Equal(colorsOf(got), colorsOf(want)) || !slices.Equal(got.Index, want.Index) {
				t.Errorf("frame %d of %s differs", n, c.Info().Container)
			}
		}
		if !slices.Equal(samplesOf(t, c.Sound()), samplesOf(t, d.Sound)) {
			t.Errorf("the sound of %s differs", c.Info().Container)
		}
	}
}

func TestEncodeRefuses(t *testing.T) {
	mixed := append(gradients(1, true), gradients(1, false)...)
	for _, d := range []video.Draft{{}, {Frames: gradients(1, false)}, {FrameRate: 1, Frames: mixed}} {
		if _, err := video.Encode(d); err == nil {
			t.Errorf("%+v was written", d)
		}
	}
}

func TestFrameAt(t *testing.T) {
	c := open(t, quickTime(t, flat(1, 2, 3)))
	for at, want := range map[int64]int{-5: 0, 0: 0, 99_999: 0, 100_000: 1, 299_999: 2, 1e9: 2} {
		if got := c.FrameAt(at); got != want {
			t.Errorf("at %d is frame %d, want %d", at, got, want)
		}
	}
	if c.FrameTime(3) != 300_000 || c.Picture(3) != nil || c.Picture(-1) != nil {
		t.Error("a frame past the ends exists")
	}
}

func TestHeaderInAResource(t *testing.T) {
	data, moov, err := author.QuickTime(flat(1, 2))
	if err != nil {
		t.Fatal(err)
	}
	if _, err := video.Open(bytes.NewReader(data), int64(len(data)), nil); err == nil || !strings.Contains(err.Error(), "resource fork") {
		t.Errorf("without its header: %v", err)
	}
	copy(data, "no atoms") // such a data fork need not look like anything
	c, err := video.Open(bytes.NewReader(data), int64(len(data)), moov)
	if err != nil {
		t.Fatal(err)
	}
	checkStory(t, c, "0:1 100:2 200 []")
}

func atom(tag string, parts ...[]byte) []byte {
	body := slices.Concat(parts...)
	return slices.Concat(binary.BigEndian.AppendUint32(nil, uint32(8+len(body))), []byte(tag), body)
}

func TestCompressedHeader(t *testing.T) {
	data, moov, _ := author.QuickTime(flat(1, 2))
	packed := bytes.NewBuffer(binary.BigEndian.AppendUint32(nil, uint32(len(moov))))
	w := zlib.NewWriter(packed)
	if _, err := w.Write(moov); err != nil || w.Close() != nil {
		t.Fatal(err)
	}
	data = append(data, atom("moov", atom("cmov", atom("dcom", []byte("zlib")), atom("cmvd", packed.Bytes())))...)
	checkStory(t, open(t, data), "0:1 100:2 200 []")
}

func TestEditList(t *testing.T) {
	track := flat(1, 2, 3, 4, 5)
	track.Edits = []author.Edit{{Length: 30, From: -1, Speed: 1}, {Length: 90, From: 3, Speed: 1}, {Length: 90, From: 0, Speed: 2}}
	checkStory(t, open(t, quickTime(t, track)), "0:- 50:4 150:5 200:1 250:2 300:3 350 []")
}

func TestSoundsAreEditedAndMixed(t *testing.T) {
	const tenth = audio.Rate / 10
	steps, late := tone(1000, tenth), tone(7, 3*tenth)
	steps.Samples = append(steps.Samples, tone(2000, tenth).Samples...)
	steps.Edits = []author.Edit{{Length: 60, From: tenth, Speed: 1}, {Length: 60, From: 0, Speed: 1}}
	late.Edits = []author.Edit{{Length: 60, From: -1, Speed: 1}, {Length: 120, From: 0, Speed: 1}}
	got := samplesOf(t, open(t, quickTime(t, steps, late)).Sound())
	want := slices.Concat(slices.Repeat([]int16{2000}, 2*tenth), slices.Repeat([]int16{1007}, 2*tenth), slices.Repeat([]int16{7}, 2*tenth))
	if !slices.Equal(got, want) {
		t.Errorf("got %d samples with the levels %v", len(got), slices.Compact(got))
	}
}

func TestTracksAreLayered(t *testing.T) {
	back, front, off := flat(1, 2), flat(8), flat(9, 9)
	front.Bounds, front.Layer = image.Rect(3, 1, 5, 2), -1
	front.Edits = []author.Edit{{Length: 30, From: -1, Speed: 1}, {Length: 60, From: 0, Speed: 1}}
	off.Disabled = true
	c := open(t, quickTime(t, front, back, off))
	checkStory(t, c, "0:1 50:1 100:2 200 []")
	if got, want := colorsOf(c.Picture(2)), []uint32{2, 2, 2, 2, 0, 2, 2, 2, 8, 8}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestTrackIsScaledToItsBounds(t *testing.T) {
	track := flat(0)
	track.Bounds, track.Samples[0].Data = image.Rect(0, 0, 8, 1), []byte{1, 2, 3, 4, 5, 6, 7, 8}
	if got, want := open(t, quickTime(t, track)).Picture(0).Index, []byte{1, 1, 2, 2, 3, 3, 4, 4}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestStandardPalettes(t *testing.T) {
	const grey8 = 40
	for depth, want := range map[int]string{
		8:     "0:ffffff 100:ffffcc 200:33 300:ee0000 400:111111 500:0 600 []",
		grey8: "0:ffffff 100:fefefe 200:292929 300:282828 400:10101 500:0 600 []",
		4:     "0:ffffff 100:ffffff 200:808080 300:808080 400:0 500:0 600 []",
	} {
		track := flat(0, 1, 214, 215, 254, 255)
		track.Depth, track.Palette = depth, nil
		checkStory(t, open(t, quickTime(t, track)), want)
	}
}

func TestAGreyClipMayBringItsOwnLevels(t *testing.T) {
	const grey8 = 40
	track := flat(0, 1)
	track.Depth, track.Palette = grey8, slices.Repeat([]color.RGBA{{0x11, 0x11, 0x11, 0xFF}, {0x22, 0x22, 0x22, 0xFF}}, 128)
	checkStory(t, open(t, quickTime(t, track)), "0:111111 100:222222 200 []")
}

func TestPaletteChanges(t *testing.T) {
	track := flat(1, 1, 2, 1, 1)
	track.Samples[1].Recolor, track.Samples[1].RecolorStart = []color.RGBA{{R: 0xAA}, {G: 0xBB}}, 1
	track.Samples[3].Recolor = slices.Repeat([]color.RGBA{{B: 0xCC}}, 256)
	track.Samples[3].Data = nil
	for _, hasIndex := range []bool{true, false} {
		checkStory(t, open(t, avi(t, hasIndex, track)), "0:1 100:aa0000 200:bb00 300:cc 400:cc 500 []")
	}
}

func TestEachDescriptionHasItsPalette(t *testing.T) {
	track := flat(1, 1, 0, 1)
	track.Samples[1].Recolor = []color.RGBA{{R: 0xAA}, {G: 0xBB}}
	track.Samples[3].Recolor = []color.RGBA{{}, {B: 0xCC}}
	checkStory(t, open(t, quickTime(t, track)), "0:1 100:bb00 200:aa0000 300:cc 400 []")
}

func TestTracksThatCannotBePlayedAreNamed(t *testing.T) {
	music := bytes.Replace(quickTime(t, flat(1), tone(5, audio.Rate)), []byte("soun"), []byte("musi"), 1)
	checkStory(t, open(t, music), `0:1 1000 [a QuickTime track of the kind "musi" is not supported]`)
	_, moov, _ := author.QuickTime(flat(1, 2))
	c, err := video.Open(bytes.NewReader(nil), 0, bytes.Replace(moov, []byte("alis\x00\x00\x00\x01"), []byte("alis\x00\x00\x00\x00"), 1))
	if err != nil {
		t.Fatal(err)
	}
	checkStory(t, c, "200 [a QuickTime track that is kept in another file is not supported]")
}

// deltas is a track of Microsoft RLE whose key frames fill both rows, and whose others change only the lower.
func deltas(frames, keyEvery int) author.Track {
	t := flat()
	t.Tag = "\x01\x00\x00\x00"
	for n := range frames {
		s := author.Sample{Data: []byte{4, byte(n), 0, 1}}
		if n%keyEvery == 0 {
			s = author.Sample{Data: []byte{4, byte(n), 0, 0, 4, byte(n), 0, 0, 0, 1}, Key: true}
		}
		t.Samples = append(t.Samples, s)
	}
	return t
}

func TestKeyFramesAreFoundWhateverTheIndexSays(t *testing.T) {
	lying := deltas(6, 3)
	for i := range lying.Samples {
		lying.Samples[i].Key = true
	}
	moved := avi(t, true, deltas(6, 3))
	moved[len(moved)-8] += 3 // where the index has the last frame
	for _, data := range [][]byte{avi(t, true, deltas(6, 3)), avi(t, false, deltas(6, 3)), avi(t, true, lying), moved} {
		checkAnyOrder(t, open(t, data))
		checkStory(t, open(t, data), "0:0 100:0 200:0 300:3 400:3 500:3 600 []")
	}
}

type countingReader struct {
	*bytes.Reader
	reads int
}

func (r *countingReader) ReadAt(p []byte, offset int64) (int, error) {
	r.reads++
	return r.Reader.ReadAt(p, offset)
}

func TestSeekStartsAtTheNearestKeyFrame(t *testing.T) {
	r := &countingReader{Reader: bytes.NewReader(avi(t, true, deltas(200, 10)))}
	c, err := video.Open(r, r.Size(), nil)
	if err != nil {
		t.Fatal(err)
	}
	for _, step := range []struct{ frame, reads int }{{153, 4}, {153, 0}, {154, 1}, {157, 3}, {156, 7}, {160, 1}, {21, 2}} {
		r.reads = 0
		if c.Picture(step.frame); r.reads != step.reads {
			t.Errorf("frame %d took %d reads, want %d", step.frame, r.reads, step.reads)
		}
	}
}

func TestUnknownCodecKeepsTheClockAndSound(t *testing.T) {
	track := flat(1, 2)
	track.Tag = "SVQ1"
	c := open(t, quickTime(t, track, tone(5, 100)))
	checkStory(t, c, `0:- 100:- 200 [the video codec "SVQ1" is not supported]`)
	if _, ok := errors.AsType[*video.UnsupportedError](c.Problems()[0]); !ok || c.Sound() == nil || c.Info().Size != track.Size {
		t.Errorf("%+v", c.Info())
	}
	sound := tone(5, audio.Rate)
	sound.Tag = "QDM2"
	checkStory(t, open(t, quickTime(t, flat(1), sound)), `0:1 1000 [the sound codec "QDM2" is not supported]`)
}

func TestCutShortClipPlaysAsFarAsItGoes(t *testing.T) {
	const want = "0:1 100:2 200 [the clip is cut short]"
	whole := avi(t, true, flat(1, 2, 3))
	checkStory(t, open(t, whole[:bytes.Index(whole, []byte("idx1"))-3]), want)
	data, moov, _ := author.QuickTime(flat(1, 2, 3))
	c, err := video.Open(bytes.NewReader(data), int64(len(data)-3), moov)
	if err != nil {
		t.Fatal(err)
	}
	checkStory(t, c, want)
}

func TestDamagedFrameIsNamedOnce(t *testing.T) {
	track := flat(1, 2, 3, 4)
	track.Samples[1].Data, track.Samples[2].Data = []byte{2}, []byte{3}
	checkStory(t, open(t, quickTime(t, track)), "0:1 100:1 200:1 300:4 400 [frame 2 of the clip is damaged: its data ends too soon]")
}

func TestOpenRefuses(t *testing.T) {
	huge := flat(1)
	huge.Size = image.Pt(30000, 30000)
	for want, data := range map[string][]byte{
		"not a QuickTime or AVI clip": []byte("plain text, and long enough"),
		"before its first frame":      []byte("RIFF\x00\x00\x00\x00AVI "),
		"(mvhd) is damaged":           atom("moov", atom("mvhd")),
		"from 1 to 2048":              avi(t, true, huge),
		"at most 64 tracks":           quickTime(t, slices.Repeat([]author.Track{flat(1)}, 65)...),
	} {
		if _, err := video.Open(bytes.NewReader(data), int64(len(data)), nil); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func FuzzOpen(f *testing.F) {
	edited, sound, recolored := flat(1, 2, 3), tone(5, 20), deltas(4, 2)
	edited.Palette, recolored.Palette = edited.Palette[:4], edited.Palette[:4]
	edited.Edits = []author.Edit{{Length: 30, From: -1, Speed: 1}, {Length: 90, From: 1, Speed: 1}}
	sound.Edits = edited.Edits
	recolored.Samples[1].Recolor = []color.RGBA{{R: 1}}
	f.Add(quickTime(f, edited, sound))
	f.Add(quickTime(f, edited, edited))
	f.Add(avi(f, true, recolored, sound))
	f.Add(avi(f, false, recolored, sound))
	f.Fuzz(func(t *testing.T, data []byte) {
		c, err := video.Open(bytes.NewReader(data), int64(len(data)), nil)
		if err != nil {
			return
		}
		i := c.Info()
		if i.Frames < 20 && i.Size.X*i.Size.Y < 1<<14 {
			checkAnyOrder(t, c)
		}
		if p := c.Picture(c.FrameAt(i.Microseconds)); p != nil && (p.Size != i.Size || len(p.Index)+len(p.RGB) != i.Size.X*i.Size.Y) {
			t.Errorf("a picture of %v in a clip of %v", p.Size, i.Size)
		}
		if s := c.Sound(); s != nil {
			_ = s.ReadFrames(make([]int16, 64), s.Format().Frames/2)
		}
	})
}

func TestEffectsOfATrackAreNamed(t *testing.T) {
	track := flat(1, 2)
	track.Edits = []author.Edit{{Length: 1}}
	plain := quickTime(t, track)
	// The list of edits gives its 36 bytes to the atom under test.
	nested := func(outer, inner, body string) string {
		return outer + "\x00\x00\x00\x1C" + inner + body
	}
	for _, c := range []struct {
		tag        string
		at         int
		with, want string
	}{
		{"tkhd", 48, "\x00\x01", "turning"},
		{"vmhd", 8, "\x00\x24", "transfer mode"},
		{"vmhd", 8, "\x00\x40", "[]"},
		{"edts", 0, nested("matt", "kmat", ""), "matte"},
		{"edts", 0, nested("clip", "crgn", "\x00\x0A\x00\x01\x00\x00\x01\x00\x01\x00"), "clipping region"},
		{"edts", 0, nested("clip", "crgn", "\x00\x0A\x00\x00\x00\x00\x01\x00\x01\x00"), "[]"},
	} {
		data := bytes.Clone(plain)
		copy(data[bytes.Index(data, []byte(c.tag))+c.at:], c.with)
		clip := open(t, data)
		if got := fmt.Sprint(clip.Problems()); !strings.Contains(got, c.want) || clip.Picture(0) == nil {
			t.Errorf("%q gives %s, want %s and a picture", c.with, got, c.want)
		}
	}
}

func TestAClipMayBeCutAnywhere(t *testing.T) {
	grouped := append(avi(t, false, flat(1, 2), tone(5, 20)), "LIST\x04\x00\x00\x00rec "...)
	for _, data := range [][]byte{grouped, avi(t, true, flat(1, 2), tone(5, 20)), quickTime(t, flat(1, 2), tone(5, 20))} {
		for size := range len(data) + 1 {
			if c, err := video.Open(bytes.NewReader(data[:size]), int64(size), nil); err == nil {
				checkAnyOrder(t, c)
			} else if size == len(data) {
				t.Error(err)
			}
		}
	}
}
