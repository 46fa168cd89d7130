package engine_test

import (
	"bytes"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/projectionist/projectionist/audio"
	"github.com/projectionist/projectionist/engine"
	"github.com/projectionist/projectionist/internal/binwrite"
	"github.com/projectionist/projectionist/internal/proptest"
	"github.com/projectionist/projectionist/projector"
	"github.com/projectionist/projectionist/projector/vfs"
	"github.com/projectionist/projectionist/projector/write"
	"github.com/projectionist/projectionist/score"
)

func oldMovie(version score.Version, frames int) *write.Movie {
	m := write.New(100, 100)
	m.Version, m.Platform, m.OutdatedLingo, m.Frames = version, vfs.Mac, true, make([]score.Frame, frames)
	return m
}

// openOld opens a Mac movie with other files beside it.
func openOld(m *write.Movie, beside ...write.File) *projector.Title {
	files := fstest.MapFS{}
	for _, f := range append(beside, proptest.Must(m.MacFile("Old"))) {
		files[f.Name] = &fstest.MapFile{Data: proptest.Must(f.MacBinary())}
	}
	return proptest.Must(projector.OpenFS(files, "Old", projector.Options{}))
}

func TestOldMoviesHaveLongerWaits(t *testing.T) {
	for _, c := range []struct {
		version score.Version
		tempo   score.Tempo
		want    int64
	}{{score.Director3, 161, 95 * 60}, {score.Director3, 160, 4}, {score.Director2, 136, 120 * 60}} {
		m := oldMovie(c.version, 2)
		m.Frame(1).Tempo = c.tempo
		r := start(openOld(m), engine.Options{})
		if before, after := r.until(c.want).Place().Frame, r.until(c.want+1).Place().Frame; before != 1 || after != 2 {
			t.Errorf("tempo %d of Director %d: in frames %d and %d round tick %d", c.tempo, c.version, before, after, c.want)
		}
	}
}

func TestOldSoundsRepeatByTheirLoopPoints(t *testing.T) {
	const frames = audio.Rate / 10
	for _, c := range []struct {
		start, end int64
		repeats    string
	}{{0, 0, "0"}, {frames - 2, frames - 1, "0"}, {0, frames, "1"}, {100, 2000, "1"}} {
		sound := proptest.Must(audio.FromSamples(make([]int16, frames), audio.Format{Rate: audio.Rate, Channels: 1, LoopStart: c.start, LoopEnd: c.end}))
		m := oldMovie(score.Director3, 2)
		m.Frame(1).Sounds[0] = m.AddSound("", proptest.Must(audio.EncodeResource(sound, 8))).Number
		m.Frame(2).Script = m.AddScoreScript("go the frame")
		if got := start(openOld(m), engine.Options{}).until(60).value(t, "soundBusy(1)"); got != c.repeats {
			t.Errorf("with loop points %d and %d, soundBusy is %s after a second", c.start, c.end, got)
		}
	}
}

// soundFile has the menu 10, with a second at full rate and two at half of it.
func soundFile() write.File {
	const second = 22255
	w := binwrite.Big()
	w.S32(0x604E)
	w.U16(2)
	w.S32(14, 14+8+second)
	for divisor := 1; divisor <= 2; divisor++ {
		w.S32(second)
		w.U16(divisor, 0)
		w.Bytes(bytes.Repeat([]byte{0xC0}, second)...)
	}
	bank := projector.Resource{Type: "CSND", ID: 1024 + 10, Data: bytes.NewReader(proptest.Must(w.Result()))}
	return write.File{Name: "Noises", Type: "VWSD", Creator: "MMDR", Resource: proptest.Must(write.Fork(projector.Resources{bank}))}
}

func TestExternalSoundBank(t *testing.T) {
	m := oldMovie(score.Director2, 3)
	m.SoundFile = "Noises"
	m.Frame(1).BankSound, m.Frame(1).Tempo = score.BankSound{Menu: 10, Item: 1}, 256-2
	m.Frame(2).Script, m.Frame(3).Script = m.AddScoreScript("puppetSound 10, 2"), m.AddScoreScript("go the frame")
	r := start(openOld(m, soundFile()), engine.Options{})
	var heard []bool
	for _, tick := range []int64{55, 65, 130, 240, 255} {
		// Each stretch is played by a player that has only the state.
		state := proptest.Must(r.Save())
		r = start(openOld(m, soundFile()), engine.Options{})
		proptest.Equal(t, "loading", r.Load(state), nil)
		heard = append(heard, slices.Max(r.until(tick).Samples()) > 0)
		proptest.Equal(t, "notices", r.notices, nil)
	}
	proptest.Equal(t, "heard", heard, []bool{true, false, true, true, false})

	alone := openOld(m)
	for _, notices := range [][]engine.Notice{engine.Check(alone, alone.Movies(), nil), start(openOld(m), engine.Options{}).until(200).notices} {
		if len(notices) != 1 || !strings.Contains(notices[0].Text, "the sound file Noises was not found") {
			t.Errorf("without the file: %v", notices)
		}
	}
}
