package assets

import (
	"math/bits"
	"testing"
)

func TestEachDissolvePatternAddsOnePixel(t *testing.T) {
	for step := 1; step <= DissolveSteps; step++ {
		if last, next := DissolvePattern(step-1), DissolvePattern(step); last&^next != 0 || bits.OnesCount64(uint64(next)) != step {
			t.Errorf("step %d is %016x after %016x", step, next, last)
		}
	}
}

func TestPatternsRunFromTheTopLeft(t *testing.T) {
	if dot := ShapePattern(14); !dot.At(2, 1) || !dot.At(-6, 9) || dot.At(1, 2) || ShapePattern(99) != ShapePattern(1) {
		t.Error("pattern 14 is not one dot at 2,1, or an unknown one is not solid")
	}
}

func TestPalettesHaveTheirDepthsSize(t *testing.T) {
	for _, depth := range []int{1, 2, 4, 8} {
		if got := len(Palette(-1, depth)); got != 1<<depth {
			t.Errorf("System - Mac has %d colours at %d bits", got, depth)
		}
	}
	if Palette(-7, 4) != nil {
		t.Error("Metallic has a table of 4 bits")
	}
}
