package cast

import (
	"image"

	"github.com/projectionist/projectionist/internal/binread"
	"github.com/projectionist/projectionist/internal/binwrite"
	"github.com/projectionist/projectionist/score"
)

// Tile is the part of a bitmap member that a pattern repeats. Member 0 keeps the built-in tile.
type Tile struct {
	Member score.CastNum
	Rect   image.Rectangle
}

// Tiles is patterns 57 to 64.
type Tiles [8]Tile

// DecodeTiles reads a VWTL chunk. Tiles that it lacks stay built in.
func DecodeTiles(data []byte) Tiles {
	var tiles Tiles
	r := binread.Big(data)
	for i := range tiles {
		r.Skip(4)
		if tile := (Tile{score.CastNum(r.U16()), r.Rect()}); r.Err() == nil && tile.Member != 0 {
			tiles[i] = tile
		}
	}
	return tiles
}

// EncodeTiles writes a VWTL chunk.
func EncodeTiles(tiles Tiles) ([]byte, error) {
	w := binwrite.Big()
	for _, tile := range tiles {
		w.Zeros(4)
		w.U16(int(tile.Member))
		w.Rect(tile.Rect)
	}
	return w.Result()
}
