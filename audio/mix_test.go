package audio_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/projectionist/projectionist/audio"
)

// macRate is the Macintosh's 22 kHz.
const macRate = 22254.545454

func sound(tb testing.TB, samples []int16, f audio.Format) *audio.Sound {
	tb.Helper()
	s, err := audio.FromSamples(samples, f)
	if err != nil {
		tb.Fatal(err)
	}
	return s
}

const amplitude = 20000

func sine(frames int, cyclesPerFrame float64) []int16 {
	samples := make([]int16, frames)
	for i := range samples {
		samples[i] = int16(math.Round(amplitude * math.Sin(2*math.Pi*cyclesPerFrame*float64(i))))
	}
	return samples
}

func steady(tb testing.TB, level int16) *audio.Voice {
	tb.Helper()
	return start(sound(tb, []int16{level}, audio.Format{Rate: audio.Rate, Channels: 1}), true)
}

func start(s *audio.Sound, loop bool) *audio.Voice {
	v := &audio.Voice{Volume: audio.FullVolume}
	v.Start(s, loop)
	return v
}

func mix(frames int, voices ...*audio.Voice) []int16 {
	out := make([]int16, 2*frames)
	audio.Mix(out, audio.FullVolume, voices...)
	return out
}

func left(stereo []int16) (samples []int16) {
	for frame := range slices.Chunk(stereo, 2) {
		samples = append(samples, frame[0])
	}
	return samples
}

// impurity is the largest departure from a sine of full amplitude, in decibels below it. It skips the onset.
func impurity(samples []int16, hertz float64) float64 {
	worst := 0.0
	for i := 200; i < len(samples); i++ {
		worst = max(worst, math.Abs(float64(samples[i])-amplitude*math.Sin(2*math.Pi*hertz*float64(i)/audio.Rate)))
	}
	return 20 * math.Log10(amplitude/worst)
}

// Wrong pitch, wrong level and mirrored tones all show as a departure from the ideal sine.
func TestResamplingKeepsATonePure(t *testing.T) {
	for _, rate := range []float64{macRate / 3, macRate / 2, 11025, 22050, macRate, 32000, 48000} {
		for _, share := range []float64{0.02, 0.2, 0.33} {
			v := start(sound(t, sine(6000, share), audio.Format{Rate: rate, Channels: 1}), false)
			if got := impurity(left(mix(4000, v)), share*rate); got < 54 {
				t.Errorf("%.0f Hz at a rate of %.0f is pure to %.1f dB", share*rate, rate, got)
			}
		}
	}
}

func TestTonesAboveTheMixAreRemoved(t *testing.T) {
	v := start(sound(t, sine(20000, 0.2), audio.Format{Rate: audio.Rate, Channels: 1}), false)
	v.Speed = 3 * audio.NormalSpeed // 26,460 Hz
	if peak := slices.Max(mix(4000, v)[400:]); peak > amplitude/1000 {
		t.Errorf("%d is left of %d", peak, amplitude)
	}
}

func TestLoopsDoNotClick(t *testing.T) {
	const period = 25
	whole := sine(4*period, 1.0/period)
	for name, s := range map[string]*audio.Sound{
		"whole": sound(t, whole, audio.Format{Rate: macRate, Channels: 1}),
		"part":  sound(t, append(whole, slices.Repeat([]int16{-30000}, 50)...), audio.Format{Rate: macRate, Channels: 1, LoopStart: 32, LoopEnd: 32 + 2*period}),
	} {
		if got := impurity(left(mix(8000, start(s, true))), macRate/period); got < 60 {
			t.Errorf("a loop of the %s is pure to %.1f dB", name, got)
		}
	}
}

func TestLoopFinishesItsPass(t *testing.T) {
	v := start(sound(t, []int16{1, 2, 3, 4, 5}, audio.Format{Rate: audio.Rate, Channels: 1, LoopStart: 1, LoopEnd: 3}), true)
	got := mix(6, v)
	v.FinishPass()
	checkEqual(t, left(append(got, mix(5, v)...)), []int16{1, 2, 3, 2, 3, 2, 3, 4, 5, 0, 0})
	if v.Busy() {
		t.Error("it is still busy")
	}
}

func TestStereoBackwards(t *testing.T) {
	v := start(sound(t, []int16{1, -1, 2, -2, 3, -3}, audio.Format{Rate: audio.Rate, Channels: 2}), false)
	mix(2, v)
	v.Speed = -audio.NormalSpeed
	checkEqual(t, mix(4, v), []int16{3, -3, 2, -2, 1, -1, 0, 0})
}

func TestFades(t *testing.T) {
	v := steady(t, 25500)
	v.FadeTo(0, 1000)
	got := left(mix(500, v))
	if !v.Fading() || v.Volume != 128 {
		t.Errorf("half way, the volume is %d", v.Volume)
	}
	for i, sample := range append(got, left(mix(600, v))...) {
		if want := max(0, 25.5*float64(1000-i)); math.Abs(float64(sample)-want) > 1.5 {
			t.Fatalf("frame %d is %d, want %.1f", i, sample, want)
		}
	}
	v.Stop()
	v.FadeTo(200, 10)
	if mix(10, v); v.Fading() || v.Volume != 200 {
		t.Errorf("without a sound, the fade reached %d", v.Volume)
	}
}

func TestVolumesScaleAndSumsSaturate(t *testing.T) {
	quiet, out := steady(t, 25500), make([]int16, 2)
	quiet.SetVolume(51)
	audio.Mix(out, 85, quiet)
	checkEqual(t, out, []int16{1700, 1700})
	checkEqual(t, mix(1, steady(t, 30000), steady(t, 30000)), []int16{32767, 32767})
	checkEqual(t, mix(1, steady(t, -30000), steady(t, -30000)), []int16{-32768, -32768})
}

func TestTimeKeepsUpForTenMinutes(t *testing.T) {
	v := start(sound(t, make([]int16, 22255), audio.Format{Rate: macRate, Channels: 1}), true)
	second := make([]int16, 2*audio.Rate)
	for range 600 {
		audio.Mix(second, 0, v)
	}
	if want := math.Mod(600, 22255/macRate) * 1e6; math.Abs(float64(v.Time())-want) > 2 {
		t.Errorf("it is at %d µs, want %.0f", v.Time(), want)
	}
}

// However the mix is cut into pieces, and whether or not it is heard, a voice goes the same way.
func TestPiecesDoNotMatter(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	for range 100 {
		f := audio.Format{Rate: 4000 + 50000*random.Float64(), Channels: 1 + random.IntN(2), LoopStart: random.Int64N(200), LoopEnd: random.Int64N(600)}
		whole := *start(sound(t, sine(1200, 0.07), f), random.IntN(2) == 0)
		whole.SetTime(random.Int64N(whole.Sound.Microseconds()))
		whole.Speed = audio.Speed(random.IntN(6<<16) - 2<<16)
		whole.FadeTo(uint8(random.IntN(256)), random.IntN(3000))
		pieces, muted := whole, whole
		var got []int16
		for len(got) < 4000 {
			got = append(got, mix(random.IntN(300), &pieces)...)
		}
		checkEqual(t, got, mix(len(got)/2, &whole))
		if audio.Mix(got, 0, &muted); pieces != whole || muted != whole {
			t.Fatalf("whole %+v\npieces %+v\nmuted %+v", whole, pieces, muted)
		}
	}
}

func TestBeepIsHeardAndDiesAway(t *testing.T) {
	samples := samplesOf(t, audio.Beep())
	if slices.Max(samples) < 10000 || slices.Max(samples[len(samples)-100:]) > 5 {
		t.Errorf("its peak is %d", slices.Max(samples))
	}
}

// BenchmarkMix is one tick of eight voices at the Macintosh's rate.
func BenchmarkMix(b *testing.B) {
	var voices []*audio.Voice
	for range 8 {
		voices = append(voices, start(sound(b, sine(50000, 0.01), audio.Format{Rate: macRate, Channels: 1}), true))
	}
	out := make([]int16, 2*audio.FramesPerTick)
	b.ReportAllocs()
	for b.Loop() {
		audio.Mix(out, audio.FullVolume, voices...)
	}
}
