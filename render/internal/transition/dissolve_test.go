package transition

import "testing"

// A register has the full period if that many turns lead back to the start, and no divisor of it does.
func TestEveryRegisterVisitsEveryCell(t *testing.T) {
	for width := 2; width <= 29; width++ {
		r, period := register{width, taps(width)}, int64(1)<<width-1
		if r.after(period) != r.taps {
			t.Errorf("%d bits do not come round in %d turns", width, period)
		}
		for factor := int64(2); factor*factor <= period; factor++ {
			if period%factor == 0 && (r.after(factor) == r.taps || r.after(period/factor) == r.taps) {
				t.Errorf("%d bits come round early", width)
			}
		}
		for turn, v := int64(0), r.taps; turn < 100; turn, v = turn+1, r.next(v) {
			if r.after(turn) != v {
				t.Fatalf("with %d bits, skipping %d turns differs from taking them", width, turn)
			}
		}
	}
}
