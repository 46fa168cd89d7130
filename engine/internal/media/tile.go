package media

import (
	"image"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/internal/binread"
	"github.com/projectionist/projectionist/render"
	"github.com/projectionist/projectionist/score"
)

// Tile gives a colour tile, counted from 0, and the part of it to repeat: the movie's own, else the projector's, else nil.
func Tile(w *world.World, movie *world.Movie, i int) (*render.Image, image.Rectangle) {
	own := movie.Source.Tiles[i]
	if picture := Image(w, movie.Member(own.Member)); picture != nil {
		return picture, own.Rect
	}
	if w.Tiles == nil {
		w.Tiles = projectorTiles(w)
	}
	return Image(w, w.Tiles[i]), image.Rectangle{}
}

// projectorTiles reads the cast of Director 3's kind that every projector carries. A tile that it lacks is nil.
func projectorTiles(w *world.World) []*world.Member {
	const base = 31900
	tiles, resources := make([]*world.Member, len(cast.Tiles{})), w.Title.Program().Resources
	table, found := resources.ByID("VWCR", base)
	if !found {
		return tiles
	}
	data, _ := table.Bytes() // what cannot be read gets a stand-in
	records := binread.Big(data)
	for i := range tiles {
		record, err := cast.DecodeRecord(records.Bytes(int(records.U8())), nil, score.Director3)
		if pixels, found := resources.ByID("BITD", base+1+i); found && err == nil && record != nil {
			record.Media = pixels.Data
			tiles[i] = &world.Member{Member: *record, Home: w.Title.Start}
		}
	}
	return tiles
}
