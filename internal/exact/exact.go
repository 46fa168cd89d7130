// Package exact has the transcendental functions, with the same result on every processor.
//
// Go's own are written in assembly for some processors, and its compiler fuses x*y+z
// for others. Here every product is rounded by a conversion, which forbids fusing.
package exact

import "math"

// Each constant is split into the nearest float64 and what that leaves out.
const (
	halfPiHigh = 1.5707963267948966
	halfPiLow  = 6.123233995736766e-17
	ln2High    = 0.6931471805599453
	ln2Low     = 2.3190468138462996e-17
)

// Sin is the sine of x radians.
func Sin(x float64) float64 { return sineInQuadrant(reduce(x)) }

// Cos is the cosine of x radians.
func Cos(x float64) float64 {
	rest, quadrant := reduce(x)
	return sineInQuadrant(rest, quadrant+1)
}

// Tan is the tangent of x radians.
func Tan(x float64) float64 { return Sin(x) / Cos(x) }

// reduce splits x into quarter turns and a rest within an eighth of a turn.
func reduce(x float64) (rest float64, quadrant int) {
	if math.Abs(x) > 1<<50 {
		x = math.Mod(x, 4*halfPiHigh)
	}
	if math.IsNaN(x) {
		return x, 0
	}
	turns := math.Round(x / halfPiHigh)
	return math.FMA(-turns, halfPiLow, math.FMA(-turns, halfPiHigh, x)), int(int64(turns) & 3)
}

func sineInQuadrant(x float64, quadrant int) float64 {
	odd := float64(1 - quadrant&1)
	square, sum := float64(x*x), 1.0
	for n := 18 + odd; n > 1; n -= 2 {
		sum = 1 - float64(sum*square)/float64(n*(n-1))
	}
	if odd == 1 {
		sum = float64(sum * x)
	}
	if quadrant&2 != 0 {
		return -sum
	}
	return sum
}

// Atan is the arc tangent of x, in radians.
func Atan(x float64) float64 {
	switch {
	case x < 0:
		return -Atan(-x)
	case x > 1+math.Sqrt2:
		return halfPiHigh - (Atan(1/x) - halfPiLow)
	case x > 0.42: // just above tan(π/8), so that the next call stops here
		return halfPiHigh/2 + (Atan((x-1)/(x+1)) + halfPiLow/2)
	}
	return oddSeries(x, -float64(x*x), 43)
}

// oddSeries sums x·(1 + ratio/3 + ratio²/5 …) as far as the given denominator.
func oddSeries(x, ratio, last float64) float64 {
	sum := 0.0
	for n := last; n > 1; n -= 2 {
		sum = float64((sum + 1/n) * ratio)
	}
	return x + float64(x*sum)
}

// Exp is e to the power x.
func Exp(x float64) float64 {
	switch {
	case math.IsNaN(x):
		return x
	case x > 710:
		return math.Inf(1)
	case x < -746:
		return 0
	}
	doublings := math.Round(x / ln2High)
	rest := math.FMA(-doublings, ln2Low, math.FMA(-doublings, ln2High, x))
	sum := 1.0
	for n := 15.0; n > 0; n-- {
		sum = 1 + float64(sum*rest)/n
	}
	return math.Ldexp(sum, int(doublings))
}

// Log is the natural logarithm of x.
func Log(x float64) float64 {
	switch {
	case x == 0:
		return math.Inf(-1)
	case x < 0 || math.IsNaN(x):
		return math.NaN()
	case math.IsInf(x, 1):
		return x
	}
	fraction, exponent := math.Frexp(x)
	if fraction < math.Sqrt2/2 {
		fraction, exponent = fraction+fraction, exponent-1
	}
	s := (fraction - 1) / (fraction + 1)
	half := oddSeries(s, float64(s*s), 23)
	return math.FMA(float64(exponent), ln2High, math.FMA(float64(exponent), ln2Low, half+half))
}

// Pow is x to the power y. Whole powers are multiplied out, so that 10³ is exactly 1000.
func Pow(x, y float64) float64 {
	switch {
	case y == 0.5:
		return math.Sqrt(x)
	case y != math.Trunc(y) || math.Abs(y) > math.MaxInt32:
		return Exp(float64(y * Log(x)))
	case y < 0:
		return 1 / Pow(x, -y)
	}
	product := 1.0
	for n := int32(y); n > 0; n >>= 1 {
		if n&1 == 1 {
			product = float64(product * x)
		}
		x = float64(x * x)
	}
	return product
}
