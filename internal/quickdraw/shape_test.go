package quickdraw

import (
	"image"
	"math/rand/v2"
	"testing"
)

func TestOvalHoldsThePixelsWhoseCentresAreInside(t *testing.T) {
	for width := 1; width < 24; width++ {
		for height := 1; height < 24; height++ {
			for y := range height {
				span := Oval(image.Rect(0, 0, width, height)).Row(y)
				for x := range width {
					dx, dy := (2*x+1-width)*height, (2*y+1-height)*width
					if inside := dx*dx+dy*dy <= width*width*height*height; inside != (x >= span.Left && x < span.Right) {
						t.Fatalf("in an oval of %d × %d, row %d is %v", width, height, y, span)
					}
				}
			}
		}
	}
}

func TestLinesJoinTheirEndsWithoutGaps(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 2000 {
		line := Line{From: image.Pt(random.IntN(40), 0), To: image.Pt(random.IntN(40), random.IntN(40)), Pen: image.Pt(1, 1)}
		count, last := 0, Span{line.From.X, line.From.X + 1}
		for y := 0; y <= line.To.Y; y++ {
			span := line.Row(y)
			if span.Empty() || span.Left > last.Right || span.Right < last.Left {
				t.Fatalf("%v has a gap in row %d", line, y)
			}
			count, last = count+span.Right-span.Left, span
		}
		if size := line.Bounds().Size(); count != max(size.X, size.Y) || last.Clip(line.To.X, line.To.X+1).Empty() {
			t.Fatalf("%v has %d pixels and ends at %v", line, count, last)
		}
	}
}
