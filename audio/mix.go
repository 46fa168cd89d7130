package audio

import (
	"math"

	"github.com/projectionist/projectionist/audio/internal/resample"
)

// blockFrames is the most that is mixed at once, so that all buffers fit on the stack.
const blockFrames = FramesPerTick

// Mix fills out with interleaved stereo, and moves the voices on by len(out)/2 frames.
// The level scales the sum, which then saturates; FullVolume leaves it as it is.
// At level 0 the voices move on without being decoded.
func Mix(out []int16, level uint8, voices ...*Voice) {
	for len(out) >= 2 {
		block := out[:min(len(out)&^1, 2*blockFrames)]
		out = out[len(block):]
		audible := false
		for _, v := range voices {
			audible = audible || level > 0 && v.audible()
		}
		if audible {
			mixBlock(block, level, voices)
			continue
		}
		clear(block)
		for _, v := range voices {
			v.play(len(block)/2, nil)
		}
	}
}

func (v *Voice) audible() bool { return v.Busy() && v.Speed != 0 && (v.Volume > 0 || v.Fading()) }

// workspace holds the buffers of one block.
type workspace struct {
	sum       [2 * blockFrames]int32
	window    [2 * resample.MaxWindow]int16
	resampled [blockFrames]int32
}

func mixBlock(out []int16, level uint8, voices []*Voice) {
	var w workspace
	for _, v := range voices {
		if v.audible() {
			v.play(len(out)/2, &w)
		} else {
			v.play(len(out)/2, nil)
		}
	}
	gain := int64(level) << gainBits / FullVolume
	for i, v := range w.sum[:len(out)] {
		out[i] = int16(max(math.MinInt16, min(applyGain(v, gain), math.MaxInt16)))
	}
}

func applyGain(sample int32, gain int64) int32 {
	return int32((int64(sample)*gain + 1<<(gainBits-1)) >> gainBits)
}

// play moves the voice on, and adds it to the workspace if there is one.
func (v *Voice) play(frames int, w *workspace) {
	done := 0
	for done < frames && v.Busy() {
		step := v.step()
		if step == 0 {
			break
		}
		v.wrap(step)
		n := int(min(int64(frames-done), v.clearRun(step)))
		if w != nil {
			n = min(n, resample.MaxOutput(step))
			v.render(w, w.sum[2*done:2*(done+n)], step)
		}
		v.Position += Position(int64(n) * step)
		v.wrap(step)
		v.advanceFade(n)
		done += n
	}
	v.advanceFade(frames - done)
}

// render adds a stretch in which the voice neither wraps nor ends.
func (v *Voice) render(w *workspace, sum []int32, step int64) {
	channels := v.Sound.format.Channels
	resampled := w.resampled[:len(sum)/2]
	first, count := resample.Window(int64(v.Position), step, len(resampled))
	window := w.window[:count*channels]
	v.read(window, first)
	for c := range channels {
		resample.Run(resampled, window[c:], channels, int64(v.Position)-first*oneFrame, step)
		gain := v.gain(0)
		if v.Fading() {
			for i, sample := range resampled {
				resampled[i] = applyGain(sample, v.gain(i))
			}
			gain = 1 << gainBits
		}
		if channels == 1 {
			for i, sample := range resampled {
				sample = applyGain(sample, gain)
				sum[2*i] += sample
				sum[2*i+1] += sample
			}
			return
		}
		for i, sample := range resampled {
			sum[2*i+c] += applyGain(sample, gain)
		}
	}
}
