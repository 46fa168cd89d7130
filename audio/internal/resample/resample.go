// Package resample changes the rate of samples with a windowed-sinc filter, in integers.
//
// Positions and steps are in input frames, with 32 bits of fraction. Each output
// depends only on its own position, the step and the input around it.
package resample

const (
	fractionBits = 32
	one          = 1 << fractionBits

	// MaxWindow is the most input frames that one Run takes.
	MaxWindow = 768
	// maxStretch bounds the cost of a step above one, which widens the filter to match.
	// Beyond it, what lies above the output's range is only partly removed.
	maxStretch = 9 * one
)

func stretch(step int64) int64 { return max(one, min(max(step, -step), maxStretch)) }

// reach is the number of input frames on each side of a position that count.
func reach(step int64) int { return int((taps/2*stretch(step) + one - 1) >> fractionBits) }

// MaxOutput is the most outputs whose input fits in MaxWindow.
func MaxOutput(step int64) int {
	room := int64(MaxWindow-2*reach(step)-2) << fractionBits
	return int(min(room/max(step, -step), MaxWindow)) + 1
}

// Window is the input that n outputs need.
func Window(position, step int64, n int) (first int64, count int) {
	last := position + int64(n-1)*step
	low, high := min(position, last)>>fractionBits, max(position, last)>>fractionBits
	return low - int64(reach(step)) + 1, int(high-low) + 2*reach(step)
}

// Run fills dst from every stride'th sample of a Window, in which the position is counted.
func Run(dst []int32, window []int16, stride int, position, step int64) {
	switch size := max(step, -step); {
	case size == one && position%one == 0:
		for i := range dst {
			dst[i] = int32(window[int(position>>fractionBits)*stride])
			position += step
		}
	case size <= one:
		interpolate(dst, window, stride, position, step)
	default:
		decimate(dst, window, stride, position, step)
	}
}

// interpolate does two taps with each multiplication: the upper half of
// (a + b×2³²)(d + c×2³²) is ac + bd, and the lower half is too small to disturb it.
func interpolate(dst []int32, window []int16, stride int, position, step int64) {
	var pairs [MaxWindow]int64
	for i, at := 0, 0; at+stride < len(window); i, at = i+1, at+stride {
		pairs[i] = int64(window[at]) + int64(window[at+stride])<<32
	}
	rows := &filter().pairs
	for i := range dst {
		x := (*[taps]int64)(pairs[position>>fractionBits-(taps/2-1):])
		h := &rows[uint32(position)>>(fractionBits-phaseBits)]
		sum := x[0]*h[0] + x[2]*h[1] + x[4]*h[2] + x[6]*h[3] + x[8]*h[4] + x[10]*h[5] +
			x[12]*h[6] + x[14]*h[7] + x[16]*h[8] + x[18]*h[9] + x[20]*h[10] + x[22]*h[11]
		dst[i] = int32((sum + 1<<(31+weightBits)) >> (32 + weightBits))
		position += step
	}
}

// decimate widens the filter, so that it cuts below half the rate of the output.
func decimate(dst []int32, window []int16, stride int, position, step int64) {
	const extraBits = 16
	curve := filter().curve[:]
	n := int64(reach(step))
	pace := (phases << extraBits << fractionBits) / stretch(step) // along the curve, for each input frame
	for i := range dst {
		var sum, total int64
		at := int(position>>fractionBits-n+1) * stride
		distance := (1-n)*pace - position%one*pace>>fractionBits
		for range 2 * n {
			if point := max(distance, -distance) >> extraBits; point < int64(len(curve)) {
				sum += int64(curve[point]) * int64(window[at])
				total += int64(curve[point])
			}
			at, distance = at+stride, distance+pace
		}
		dst[i] = int32(sum / total)
		position += step
	}
}
