package render

import "image"

type textCanvas struct{}

func (p *painter[P]) drawText(sprite *Sprite, areas []image.Rectangle) {}
