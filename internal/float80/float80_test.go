package float80

import (
	"math"
	"testing"
)

func TestDirectorsConstant(t *testing.T) {
	if got := Decode([Size]byte{0x40, 0, 0xC0, 0x10, 0x62, 0x4D, 0xD2, 0xF1, 0xA9, 0xFC}); got != 3.001 {
		t.Errorf("got %v, want 3.001", got)
	}
}

func TestRoundTrip(t *testing.T) {
	for _, v := range []float64{0, 1, -0.1, 22254.545454, math.MaxFloat64, math.SmallestNonzeroFloat64, math.Inf(-1)} {
		if got := Decode(Encode(v)); got != v {
			t.Errorf("%v comes back as %v", v, got)
		}
	}
	if got := Decode(Encode(math.NaN())); !math.IsNaN(got) {
		t.Errorf("NaN comes back as %v", got)
	}
}
