package score_test

import (
	"encoding/hex"
	"fmt"
	"image"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/projectionist/projectionist/internal/proptest"
	"github.com/projectionist/projectionist/score"
)

func TestFramesReadBackEqual(t *testing.T) {
	proptest.Check(t, func(t *rapid.T) {
		version := proptest.Version(t)
		frames := proptest.Frames(t, version, 60)
		s := proptest.Must(score.Decode(proptest.Must(score.Encode(frames, version)), version))
		proptest.Equal(t, "frames", s.Frames(), frames)

		var rate int
		var palette score.PaletteCell
		var rateSet, paletteSet score.FrameNum
		for i, f := range frames {
			n := score.FrameNum(i + 1)
			if own, ok := f.Tempo.Rate(); ok {
				rate, rateSet = own, n
			}
			if f.Palette.ID != 0 {
				palette, paletteSet = f.Palette, n
			}
			proptest.Equal(t, "rate", fmt.Sprint(s.RateAt(n)), fmt.Sprint(rate, rateSet))
			proptest.Equal(t, "palette", fmt.Sprint(s.PaletteAt(n)), fmt.Sprint(palette, paletteSet))
		}
	})
}

func TestACutScoreKeepsItsFirstFrames(t *testing.T) {
	proptest.Check(t, func(t *rapid.T) {
		version := proptest.Version(t)
		frames := proptest.Frames(t, version, 10)
		data := proptest.Must(score.Encode(frames, version))
		s, err := score.Decode(data[:rapid.IntRange(1, len(data)-1).Draw(t, "cut")], version)
		proptest.Equal(t, "reported", err != nil, true)
		proptest.Equal(t, "frames", s.Frames(), frames[:s.Len()])
	})
}

func TestPatchesCrossRecordsAndStay(t *testing.T) {
	data := proptest.Must(hex.DecodeString(strings.ReplaceAll("0000003E 00000014 00000000 0004 0014 0032 0000"+
		"001A 0014 0028 0001 FF00 0048 0007 0014 001E 000A 000C 0003 8000"+ // sprite 1
		"0002"+ // the same again
		"000E 0008 003A 0040 0010 FF00 0000"+ // the end of sprite 1 and the start of sprite 2
		"DEAD", " ", "")))
	frames := proptest.Must(score.Decode(data, score.Director4)).Frames()
	want := score.Sprite{
		Kind: score.KindBitmap, Fore: 255, Ink: score.InkMatte, Trails: true, Member: 7,
		Loc: image.Pt(30, 20), Size: image.Pt(12, 10), Script: 3, Moveable: true,
	}
	proptest.Equal(t, "frames", len(frames), 3)
	proptest.Equal(t, "frame 2", frames[1].Sprites[0], want)
	want.Moveable, want.Blend = false, 0x40
	proptest.Equal(t, "frame 3", frames[2].Sprites[:2], []score.Sprite{want, {Kind: score.KindMember, Fore: 255}})
}

func TestLabelsAndScriptsReadBackEqual(t *testing.T) {
	proptest.Check(t, func(t *rapid.T) {
		var labels []score.Label
		var scripts []string
		for i := range rapid.IntRange(0, 20).Draw(t, "count") {
			text := proptest.Bytes(t, 20)
			labels = append(labels, score.Label{Frame: score.FrameNum(3*i + 1), Name: strings.ReplaceAll(text, "\r", "")})
			scripts = append(scripts, text)
		}
		proptest.Equal(t, "labels", proptest.Must(score.DecodeLabels(proptest.Must(score.EncodeLabels(labels)))), labels)
		proptest.Equal(t, "scripts", proptest.Must(score.DecodeScripts(proptest.Must(score.EncodeScripts(scripts)))), scripts)
	})
}

func TestALabelEndsAtItsComment(t *testing.T) {
	data := proptest.Must(score.EncodeLabels([]score.Label{{Frame: 9, Name: "end\rthe credits"}, {Frame: 2}}))
	proptest.Equal(t, "labels", proptest.Must(score.DecodeLabels(data)), []score.Label{{Frame: 2}, {Frame: 9, Name: "end"}})
}

func TestTempoCells(t *testing.T) {
	for cell, want := range map[score.Tempo]string{0: "", 120: "rate 120", 128: "", 135: "", 136: "video 1", 183: "video 48", 196: "wait 60", 255: "wait 1"} {
		got := ""
		if n, ok := cell.Rate(); ok {
			got += fmt.Sprint("rate ", n)
		}
		if n, ok := cell.Video(score.Director4); ok {
			got += fmt.Sprint("video ", n)
		}
		if n, ok := cell.Seconds(score.Director4); ok {
			got += fmt.Sprint("wait ", n)
		}
		proptest.Equal(t, fmt.Sprint("tempo ", cell), got, want)
	}
}

func moving(count int) []score.Frame {
	frames := make([]score.Frame, count)
	for i := range frames {
		frames[i].Tempo = 30
		for channel := range 12 {
			frames[i].Sprites[channel] = score.Sprite{Kind: score.KindBitmap, Member: 1, Loc: image.Pt(i, channel)}
		}
	}
	return frames
}

func FuzzDecode(f *testing.F) {
	for _, version := range []score.Version{score.Director3, score.Director4} {
		f.Add(proptest.Must(score.Encode(moving(3), version)), uint8(version))
	}
	f.Fuzz(func(t *testing.T, data []byte, version uint8) {
		s, _ := score.Decode(data, score.Version(version))
		var last, again score.Frame
		s.Load(score.FrameNum(s.Len()), &last)
		saved := proptest.Must(score.Decode(proptest.Must(s.Encode(score.Version(version))), score.Version(version)))
		saved.Load(score.FrameNum(s.Len()), &again)
		proptest.Equal(t, "the last frame, saved", again, last)
	})
}

func FuzzDecodeLabels(f *testing.F) {
	f.Add(proptest.Must(score.EncodeLabels([]score.Label{{Frame: 1, Name: "start"}, {Frame: 5, Name: "end"}})))
	f.Fuzz(func(t *testing.T, data []byte) {
		labels, _ := score.DecodeLabels(data)
		scripts, _ := score.DecodeScripts(data)
		proptest.Equal(t, "entries", len(labels), len(scripts))
	})
}

func BenchmarkLoad(b *testing.B) {
	s := proptest.Must(score.Decode(proptest.Must(score.Encode(moving(2000), score.Director4)), score.Director4))
	var frame score.Frame
	for n := 0; b.Loop(); n++ {
		s.Load(score.FrameNum(n*7919%s.Len()+1), &frame)
	}
}
