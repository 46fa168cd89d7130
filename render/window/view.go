package window

import "image"

// Scaling says how a picture fills the window. Its shape is always kept.
type Scaling uint8

// The scalings.
const (
	Fit    Scaling = iota // as large as fits, with sharp pixels
	Whole                 // a whole number of times, or as Fit if not even once
	Smooth                // as large as fits, interpolated
)

// View is how the window stands. It counts in the screen's own pixels.
type View struct {
	Size image.Point
	// Density is the screen's pixels to one of an ordinary screen.
	Density float64
	Focused bool

	scaling Scaling
	bounds  image.Rectangle // of the picture
}

// Area is where the picture lies in the window.
func (v View) Area() image.Rectangle {
	size := v.bounds.Size()
	if v.bounds.Empty() {
		return image.Rectangle{Max: v.Size}
	}
	switch times := min(v.Size.X/size.X, v.Size.Y/size.Y); {
	case v.scaling == Whole && times >= 1:
		size = size.Mul(times)
	case v.Size.X*size.Y < v.Size.Y*size.X:
		size = image.Pt(v.Size.X, (v.Size.X*size.Y+size.X/2)/size.X)
	default:
		size = image.Pt((v.Size.Y*size.X+size.Y/2)/size.Y, v.Size.Y)
	}
	size = image.Pt(max(1, size.X), max(1, size.Y))
	return image.Rectangle{Max: size}.Add(v.Size.Sub(size).Div(2))
}

// ToPicture gives the pixel of the picture that is seen at the centre of one of the window's.
func (v View) ToPicture(p image.Point) image.Point {
	area := v.Area()
	if area.Empty() {
		return image.Point{}
	}
	p = p.Sub(area.Min)
	return v.bounds.Min.Add(image.Pt(floorDiv((2*p.X+1)*v.bounds.Dx(), 2*area.Dx()), floorDiv((2*p.Y+1)*v.bounds.Dy(), 2*area.Dy())))
}

// ToWindow gives the place in the window of a part of the picture.
func (v View) ToWindow(r image.Rectangle) image.Rectangle {
	area, size := v.Area(), v.bounds.Size()
	if v.bounds.Empty() {
		return image.Rectangle{}
	}
	corner := func(p image.Point) image.Point {
		p = p.Sub(v.bounds.Min)
		return image.Pt(floorDiv(2*p.X*area.Dx()+size.X-1, 2*size.X), floorDiv(2*p.Y*area.Dy()+size.Y-1, 2*size.Y))
	}
	return image.Rectangle{corner(r.Min), corner(r.Max)}.Add(area.Min)
}

func floorDiv(a, b int) int {
	if a < 0 {
		a -= b - 1
	}
	return a / b
}
