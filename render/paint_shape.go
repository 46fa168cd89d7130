package render

import (
	"image"

	"github.com/projectionist/projectionist/assets"
	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/internal/quickdraw"
	"github.com/projectionist/projectionist/render/internal/ink"
)

const (
	solid     cast.Pattern = 1
	firstTile cast.Pattern = 57
	tileCount              = 8

	roundRectCorner = 24
)

func (s *Shape) tiled() bool { return s.Pattern >= firstTile && s.Pattern < firstTile+tileCount }

func (s *Shape) pen() image.Point {
	width := max(int(s.LineSize)-1, 0)
	return image.Pt(width, width)
}

func (s *Shape) outline(rect image.Rectangle) quickdraw.RoundRect {
	switch s.Kind {
	case cast.Oval:
		return quickdraw.Oval(rect)
	case cast.RoundRect:
		return quickdraw.RoundRect{Rect: rect, Corner: image.Pt(roundRectCorner, roundRectCorner)}
	}
	return quickdraw.RoundRect{Rect: rect}
}

func (s *Shape) line(rect image.Rectangle) quickdraw.Line {
	end := rect.Max.Sub(s.pen())
	l := quickdraw.Line{From: rect.Min, To: image.Pt(max(end.X, rect.Min.X), max(end.Y, rect.Min.Y)), Pen: s.pen()}
	if s.Rising {
		l.From.Y, l.To.Y = l.To.Y, l.From.Y
	}
	return l
}

func (p *painter[P]) drawShape(sprite *Sprite, areas []image.Rectangle) {
	shape, rect := &sprite.Shape, sprite.rect()
	outline, pen := shape.outline(rect), shape.pen()
	frame := func(y int) (left, right quickdraw.Span) { return outline.Frame(y, pen) }
	switch {
	case shape.Kind < cast.Rectangle || shape.Kind > cast.Line:
	case shape.Kind == cast.Line:
		line := shape.line(rect)
		p.fillSpans(sprite, shape.Pattern, areas, func(y int) (only, _ quickdraw.Span) { return line.Row(y), quickdraw.Span{} })
	case shape.Filled:
		p.fillSpans(sprite, shape.Pattern, areas, func(y int) (only, _ quickdraw.Span) {
			left, right := frame(y)
			return quickdraw.Span{Left: left.Right, Right: right.Left}, quickdraw.Span{}
		})
		if pen.X > 0 {
			p.fillSpans(sprite, solid, areas, frame)
		}
	case pen.X > 0:
		p.fillSpans(sprite, shape.Pattern, areas, frame)
	}
}

// fillSpans inks up to two spans of each row with a pattern or tile, anchored to the stage.
func (p *painter[P]) fillSpans(sprite *Sprite, pattern cast.Pattern, areas []image.Rectangle, spans func(y int) (a, b quickdraw.Span)) {
	var tile *Image
	var tileRect image.Rectangle
	var table *[256]P
	unset, set := p.display.white(), p.display.white()^p.display.inverter()
	switch {
	case pattern == sprite.Shape.Pattern && sprite.Shape.tiled():
		tile, tileRect = p.stage.tile(&sprite.Shape)
		table = p.tableFor(tile)
		p.sampler.aim(tile.Size(), image.Rectangle{Max: tile.Size()}, tileRect)
		p.useInk(sprite, ink.Colored)
	case ink.Arithmetic(sprite.Ink):
		p.useInk(sprite, ink.Colored)
		unset, set = P(p.rule.Back), P(p.rule.Fore)
	default:
		p.useInk(sprite, ink.OneBit)
	}
	bits := assets.ShapePattern(int(pattern))
	for _, area := range areas {
		for y := area.Min.Y; y < area.Max.Y; y++ {
			a, b := spans(y)
			for _, span := range [...]quickdraw.Span{a, b} {
				if span = span.Clip(area.Min.X, area.Max.X); span.Empty() {
					continue
				}
				row := p.widened[:span.Right-span.Left]
				if tile != nil {
					tileRow(row, p.imageRow(tile, table, tileRect.Min.Y+y%tileRect.Dy()), span.Left)
				} else {
					patternRow(row, bits, image.Pt(span.Left, y), unset, set)
				}
				p.put(p.row(y, span.Left, span.Right), row)
			}
		}
	}
}

func patternRow[P pixel](row []P, pattern assets.Pattern, start image.Point, unset, set P) {
	for i := range min(len(row), 8) {
		row[i] = unset
		if pattern.At(start.X+i, start.Y) {
			row[i] = set
		}
	}
	repeat(row, 8)
}

func tileRow[P pixel](row, tile []P, left int) {
	copy(row[copy(row, tile[left%len(tile):]):], tile)
	repeat(row, len(tile))
}

// tile gives a shape's tile and the part of it to repeat, which is never empty nor wider than the stage.
func (s *Stage) tile(shape *Shape) (*Image, image.Rectangle) {
	tile, part := shape.Tile, shape.TileRect
	if tile == nil || tile.Size().Y == 0 {
		tile, part = s.builtinTile(int(shape.Pattern-firstTile)), image.Rectangle{}
	}
	whole := image.Rectangle{Max: tile.Size()}
	if part = part.Intersect(whole); part.Empty() {
		part = whole
	}
	part.Max.X = min(part.Max.X, part.Min.X+s.surface.Size.X)
	return tile, part
}

func (s *Stage) builtinTile(i int) *Image {
	if s.tiles[i] == nil {
		const side = assets.TileSide
		pixels := &cast.Pixels{Size: image.Pt(side, side), Depth: 32, RGB: make([]uint32, side*side)}
		for at := range pixels.RGB {
			pixels.RGB[at] = ink.Pack(assets.Tile(i+1, at%side, at/side))
		}
		s.tiles[i] = NewImage(pixels, image.Point{}, nil)
	}
	return s.tiles[i]
}
