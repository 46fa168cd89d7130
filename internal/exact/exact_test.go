package exact

import (
	"math"
	"testing"
)

func TestAgreesWithTheStandardLibrary(t *testing.T) {
	functions := map[string][2]func(float64) float64{
		"sin": {Sin, math.Sin}, "cos": {Cos, math.Cos}, "atan": {Atan, math.Atan},
		"exp": {Exp, math.Exp}, "log": {Log, math.Log},
		"tan": {func(x float64) float64 { return Atan(Tan(x)) }, func(x float64) float64 { return math.Atan(math.Tan(x)) }},
		"pow": {func(x float64) float64 { return Pow(1.1, x) }, func(x float64) float64 { return math.Pow(1.1, x) }},
	}
	for name, pair := range functions {
		for x := -40.0; x < 40; x += 1.0 / 64 {
			got, want := pair[0](x), pair[1](x)
			if math.IsNaN(got) != math.IsNaN(want) || math.Abs(got-want) > 4e-15*max(1, math.Abs(want)) {
				t.Fatalf("%s(%v) = %v, want %v", name, x, got, want)
			}
		}
	}
}

func TestEdges(t *testing.T) {
	if got := Pow(10, 3); got != 1000 {
		t.Errorf("Pow(10, 3) = %v", got)
	}
	if got := Pow(-2, -3); got != -0.125 {
		t.Errorf("Pow(-2, -3) = %v", got)
	}
	for _, got := range []float64{Sin(math.Inf(1)), Cos(math.NaN()), Atan(math.NaN()), Log(-1), Pow(-2, 1.5)} {
		if !math.IsNaN(got) {
			t.Errorf("got %v, want NaN", got)
		}
	}
	if got := Sin(1e300); math.Abs(got) > 1 {
		t.Errorf("Sin(1e300) = %v", got)
	}
}
