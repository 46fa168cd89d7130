package audio

import "math/bits"

// Position is a place in a sound: frames, with 32 bits of fraction.
type Position int64

const (
	fractionBits = 32
	oneFrame     = 1 << fractionBits
)

// Speed is how fast a voice plays, with 16 bits of fraction. Zero holds it still, in
// silence, and a negative speed plays backwards. The pitch changes with the speed.
type Speed int32

// NormalSpeed plays a sound as it was recorded.
const NormalSpeed Speed = 1 << 16

// FullVolume leaves samples as they are.
const FullVolume = 255

// maxStep bounds the frames of a sound that pass in one frame of the mix.
const maxStep = 256 * oneFrame

// Voice is one channel of the mix. It is plain data apart from Sound, which never changes:
// a copy, or the same numbers with the same sound opened again, plays on identically.
type Voice struct {
	Sound    *Sound
	Position Position
	Speed    Speed
	Volume   uint8 // follows the fade while there is one
	Loop     bool  // repeat between the sound's loop points
	Looped   bool  // it has gone round, so the end of the loop is what precedes its start
	Fade     Fade
}

// Fade is a straight change of volume. It runs whether or not a sound is playing.
type Fade struct {
	From, To     uint8
	Done, Frames int32 // of the mix; the fade is over when Done reaches Frames
}

// Start plays a sound from its beginning at normal speed. The volume and fade stay as they are.
func (v *Voice) Start(s *Sound, loop bool) {
	*v = Voice{Sound: s, Speed: NormalSpeed, Volume: v.Volume, Loop: loop, Fade: v.Fade}
}

// Stop ends the sound at once.
func (v *Voice) Stop() { v.Start(nil, false) }

// FinishPass lets a looping sound run on to its end.
func (v *Voice) FinishPass() { v.Loop = false }

// Busy reports whether the voice has a sound that it has not finished.
func (v *Voice) Busy() bool {
	if v.Sound == nil || v.Sound.format.Frames == 0 {
		return false
	}
	return v.Loop || v.Position >= 0 && v.Position < Position(v.Sound.format.Frames*oneFrame)
}

// SetVolume changes the volume at once, and ends any fade.
func (v *Voice) SetVolume(volume uint8) { v.Volume, v.Fade = volume, Fade{} }

// FadeTo moves from the present volume to another over some frames of the mix.
func (v *Voice) FadeTo(volume uint8, frames int) {
	if frames <= 0 {
		v.SetVolume(volume)
		return
	}
	v.Fade = Fade{From: v.Volume, To: volume, Frames: int32(min(frames, maxFrames))}
}

// Fading reports whether a fade is under way.
func (v *Voice) Fading() bool { return v.Fade.Done >= 0 && v.Fade.Done < v.Fade.Frames }

// SetTime moves to a time in the sound. From its end or beyond, a voice going backwards
// should be given a time just inside it.
func (v *Voice) SetTime(microseconds int64) {
	if v.Sound == nil {
		return
	}
	v.Position, v.Looped = Position(v.Sound.format.Frames*oneFrame), false
	if microseconds < v.Sound.Microseconds() {
		v.Position = Position(scale(max(microseconds, 0), v.Sound.step*Rate, 1e6))
	}
}

// Time is how far into the sound the voice is, in microseconds.
func (v *Voice) Time() int64 {
	if v.Sound == nil {
		return 0
	}
	return v.Sound.time(max(0, min(int64(v.Position), v.Sound.format.Frames*oneFrame)))
}

func (s *Sound) time(position int64) int64 { return scale(position, 1e6, s.step*Rate) }

// scale is v × numerator / denominator, for operands that are not negative and a result that fits.
func scale(v, numerator, denominator int64) int64 {
	high, low := bits.Mul64(uint64(v), uint64(numerator))
	quotient, _ := bits.Div64(high, low, uint64(denominator))
	return int64(quotient)
}

func (v *Voice) step() int64 {
	// The rate's part is under 2³⁶, so the speed is bounded first to keep the product in range.
	const fastest = 1024 * NormalSpeed
	step := v.Sound.step * int64(max(-fastest, min(v.Speed, fastest))) / int64(NormalSpeed)
	return max(-maxStep, min(step, maxStep))
}

// wrap brings a looping voice that has left its loop back in.
func (v *Voice) wrap(step int64) {
	f := &v.Sound.format
	start, end := Position(f.LoopStart*oneFrame), Position(f.LoopEnd*oneFrame)
	if v.Loop && (v.Position >= end || v.Position < 0 || step < 0 && v.Position < start) {
		v.Position = start + floorMod(v.Position%(end-start)-start, end-start)
		v.Looped = true
	}
}

// clearRun is the number of frames of the mix before the voice wraps or ends: at least one.
func (v *Voice) clearRun(step int64) int64 {
	start, end := int64(0), v.Sound.format.Frames
	if v.Loop {
		start, end = v.Sound.format.LoopStart, v.Sound.format.LoopEnd
	}
	if step < 0 {
		return (int64(v.Position)-start*oneFrame)/-step + 1
	}
	return (end*oneFrame - int64(v.Position) + step - 1) / step
}

// read gives the frames around the position as they are heard, with loops unrolled.
func (v *Voice) read(dst []int16, frame int64) {
	f := &v.Sound.format
	wrapsBack := v.Looped || v.Loop && v.Speed < 0
	for len(dst) > 0 {
		from, count := frame, int64(len(dst)/f.Channels)
		switch {
		case frame < f.LoopStart && wrapsBack, frame >= f.LoopEnd && v.Loop:
			from = f.LoopStart + floorMod(frame-f.LoopStart, f.LoopEnd-f.LoopStart)
			count = min(count, f.LoopEnd-from)
		case v.Loop:
			count = min(count, f.LoopEnd-from)
		}
		n := int(count) * f.Channels
		_ = v.Sound.ReadFrames(dst[:n], from) // silence; the sound remembers why
		dst, frame = dst[n:], frame+count
	}
}

func floorMod[T ~int64](v, n T) T { return (v%n + n) % n }

// gainBits is the precision of a gain.
const gainBits = 15

// gain is the factor for the nth frame from now.
func (v *Voice) gain(n int) int64 {
	if !v.Fading() {
		return int64(v.Volume) << gainBits / FullVolume
	}
	from, to, length := int64(v.Fade.From), int64(v.Fade.To), int64(v.Fade.Frames)
	done := min(int64(v.Fade.Done)+int64(n), length)
	return (from*(length-done) + to*done) << gainBits / (length * FullVolume)
}

func (v *Voice) advanceFade(frames int) {
	if !v.Fading() {
		return
	}
	f := &v.Fade
	if int64(f.Done)+int64(frames) >= int64(f.Frames) {
		v.SetVolume(f.To)
		return
	}
	f.Done += int32(frames)
	v.Volume = uint8(int64(f.From) + (int64(f.To)-int64(f.From))*int64(f.Done)/int64(f.Frames))
}
