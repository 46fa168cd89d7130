package lingo

import (
	"errors"
	"image"

	"github.com/projectionist/projectionist/lingo/vocab"
)

func (m *Machine) bindGeometry() {
	m.bindFunction("point", func(a Args) Value { return Point(image.Pt(a.Int(0), a.Int(1))) })
	m.Bind("rect", m.rect)
	m.Bind("map", m.mapRect)
	m.Bind("inside", func(a Args) (Value, error) {
		p, err := m.Point(a.At(0))
		r, other := m.Rect(a.At(1))
		return Bool(p.In(r)), firstError(err, other)
	})
	m.Bind("inflate", func(a Args) (Value, error) {
		r, err := m.Rect(a.At(0))
		by := image.Pt(a.Int(1), a.Int(2))
		return Rect(image.Rectangle{Min: r.Min.Sub(by), Max: r.Max.Add(by)}), err
	})
	for name, combine := range map[string]func(r, s image.Rectangle) image.Rectangle{
		"intersect": image.Rectangle.Intersect, "union": union,
	} {
		m.Bind(name, func(a Args) (Value, error) {
			r, err := m.Rect(a.At(0))
			s, other := m.Rect(a.At(1))
			return Rect(combine(r, s)), firstError(err, other)
		})
	}
	for i, name := range []string{"locH", "locV"} {
		m.BindProperty(vocab.Point, name, m.coordinate(i))
	}
	for i, name := range []string{"left", "top", "right", "bottom"} {
		m.BindProperty(vocab.Rect, name, m.coordinate(i))
	}
	for i, name := range []string{"width", "height"} {
		m.BindProperty(vocab.Rect, name, Property{Get: func(t Target) (Value, error) {
			edges := t.ID.List().values
			return Int(m.Int(edges[i+2]) - m.Int(edges[i])), nil
		}})
	}
}

func firstError(a, b error) error {
	if a != nil {
		return a
	}
	return b
}

// union counts empty rects too, as QuickDraw does and Go does not.
func union(r, s image.Rectangle) image.Rectangle {
	return image.Rectangle{
		Min: image.Pt(min(r.Min.X, s.Min.X), min(r.Min.Y, s.Min.Y)),
		Max: image.Pt(max(r.Max.X, s.Max.X), max(r.Max.Y, s.Max.Y)),
	}
}

func (m *Machine) coordinate(i int) Property {
	return Property{
		Get: func(t Target) (Value, error) { return t.ID.List().values[i], nil },
		Set: func(t Target, v Value) error { t.ID.List().values[i] = Int(m.Int(v)); return nil },
	}
}

func (m *Machine) rect(a Args) (Value, error) {
	if a.Len() == 4 {
		return Rect(image.Rectangle{Min: image.Pt(a.Int(0), a.Int(1)), Max: image.Pt(a.Int(2), a.Int(3))}), nil
	}
	topLeft, err := m.Point(a.At(0))
	bottomRight, other := m.Point(a.At(1))
	return Rect(image.Rectangle{Min: topLeft, Max: bottomRight}), firstError(err, other)
}

func (m *Machine) offsetRect(a Args) (Value, error) {
	r, err := m.Rect(a.At(0))
	return Rect(r.Add(image.Pt(a.Int(1), a.Int(2)))), err
}

func (m *Machine) mapRect(a Args) (Value, error) {
	from, err := m.Rect(a.At(1))
	to, other := m.Rect(a.At(2))
	if err = firstError(err, other); err != nil {
		return Value{}, err
	}
	if from.Dx() == 0 || from.Dy() == 0 {
		return Value{}, errors.New("the rect to map from is empty")
	}
	move := func(p image.Point) image.Point {
		p = p.Sub(from.Min)
		return to.Min.Add(image.Pt(p.X*to.Dx()/from.Dx(), p.Y*to.Dy()/from.Dy()))
	}
	if p, err := m.Point(a.At(0)); err == nil {
		return Point(move(p)), nil
	}
	r, err := m.Rect(a.At(0))
	return Rect(image.Rectangle{Min: move(r.Min), Max: move(r.Max)}), err
}
