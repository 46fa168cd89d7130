package resample

import (
	"math"
	"sync"

	"github.com/projectionist/projectionist/internal/exact"
)

// The filter is flat to 0.37 of the input's rate, and 60 dB down from 0.53.
const (
	taps       = 24
	cutoff     = 0.45
	kaiserBeta = 6.0
	phaseBits  = 10
	phases     = 1 << phaseBits
	// weightBits keeps a sum of products within 31 bits: the weights' magnitudes add up to less than 4.
	weightBits = 14
)

type tables struct {
	curve [taps / 2 * phases]int16 // one side, sampled in the middle of each phase
	pairs [phases][taps / 2]int64
}

//nolint:gochecknoglobals // read-only table, made at the first sound
var filter = sync.OnceValue(func() *tables {
	t := &tables{}
	scale := (1 << weightBits) / bessel(kaiserBeta)
	for i := range t.curve {
		// The conversions keep products from being fused with sums, which would differ between processors.
		x := float64(2*i+1) / (2 * phases)
		edge := x / (taps / 2)
		window := bessel(kaiserBeta * math.Sqrt(1-float64(edge*edge)))
		sinc := exact.Sin(float64(2*math.Pi*cutoff*x)) / (math.Pi * x)
		t.curve[i] = int16(math.Round(float64(sinc * window * scale)))
	}
	for phase := range t.pairs {
		var weights [taps]int64
		total := int64(0)
		for k := range taps / 2 {
			before, after := int64(t.curve[k*phases+phase]), int64(t.curve[(k+1)*phases-1-phase])
			weights[taps/2-1-k], weights[taps/2+k] = before, after
			total += before + after
		}
		// The nearest tap takes up the rounding, so that a constant input stays constant.
		weights[taps/2-1+2*phase/phases] += 1<<weightBits - total
		for k := range t.pairs[phase] {
			t.pairs[phase][k] = weights[2*k]<<32 + weights[2*k+1]
		}
	}
	return t
})

// bessel is the modified Bessel function I0, by its power series.
func bessel(x float64) float64 {
	sum, term := 1.0, 1.0
	for k := 1; k <= 12; k++ {
		term = float64(term*x) / float64(2*k)
		sum += float64(term * term)
	}
	return sum
}
