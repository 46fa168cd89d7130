package font

import "image"

func mark(picture *image.Alpha, p image.Point) {
	if p.In(picture.Rect) {
		picture.Pix[picture.PixOffset(p.X, p.Y)] = 0xFF
	}
}

func marked(picture *image.Alpha, p image.Point) bool { return picture.AlphaAt(p.X, p.Y).A != 0 }

func eachPoint(r image.Rectangle, visit func(image.Point)) {
	for y := r.Min.Y; y < r.Max.Y; y++ {
		for x := r.Min.X; x < r.Max.X; x++ {
			visit(image.Pt(x, y))
		}
	}
}

func eachMark(picture *image.Alpha, visit func(image.Point)) {
	for y := range picture.Rect.Dy() {
		for x, a := range picture.Pix[y*picture.Stride:][:picture.Rect.Dx()] {
			if a != 0 {
				visit(picture.Rect.Min.Add(image.Pt(x, y)))
			}
		}
	}
}

// widen gives an advance in this style.
func (s Style) widen(advance int) int {
	if advance == 0 {
		return 0
	}
	if s&Bold != 0 {
		advance++
	}
	if s&Shadow != 0 {
		advance += 2
	} else if s&Outline != 0 {
		advance++
	}
	if s&Extend != 0 {
		advance++
	}
	if s&Condense != 0 {
		advance--
	}
	return advance
}

// apply derives a styled glyph from a plain one, as QuickDraw did.
func (s Style) apply(picture *image.Alpha, advance int) *image.Alpha {
	if s&Bold != 0 {
		picture = smear(picture, image.Rect(0, 0, 2, 1))
	}
	if s&Italic != 0 {
		picture = slant(picture)
	}
	if s&Underline != 0 {
		picture = underline(picture, advance)
	}
	if s&Shadow != 0 {
		return hollow(picture, image.Rect(-1, -1, 3, 3))
	}
	if s&Outline != 0 {
		return hollow(picture, image.Rect(-1, -1, 2, 2))
	}
	return picture
}

// smear draws a picture at each offset of a rectangle.
func smear(picture *image.Alpha, offsets image.Rectangle) *image.Alpha {
	r := picture.Rect
	out := image.NewAlpha(image.Rectangle{Min: r.Min.Add(offsets.Min), Max: r.Max.Add(offsets.Max)})
	eachMark(picture, func(p image.Point) {
		eachPoint(offsets.Add(p), func(q image.Point) { mark(out, q) })
	})
	return out
}

func hollow(picture *image.Alpha, offsets image.Rectangle) *image.Alpha {
	out := smear(picture, offsets)
	eachMark(picture, func(p image.Point) { out.Pix[out.PixOffset(p.X, p.Y)] = 0 })
	return out
}

func slant(picture *image.Alpha) *image.Alpha {
	shift := func(y int) int { return (-y - 3) >> 1 }
	r := picture.Rect
	out := image.NewAlpha(image.Rect(r.Min.X+shift(r.Max.Y), r.Min.Y, r.Max.X+shift(r.Min.Y), r.Max.Y))
	eachMark(picture, func(p image.Point) { mark(out, image.Pt(p.X+shift(p.Y), p.Y)) })
	return out
}

// underline keeps a pixel clear on each side of a descender.
func underline(picture *image.Alpha, advance int) *image.Alpha {
	line := image.Rect(0, 1, advance, 2)
	out := image.NewAlpha(picture.Rect.Union(line))
	eachMark(picture, func(p image.Point) { mark(out, p) })
	eachPoint(line, func(p image.Point) {
		if !marked(picture, image.Pt(p.X-1, p.Y)) && !marked(picture, image.Pt(p.X+1, p.Y)) {
			mark(out, p)
		}
	})
	return out
}
