package projector

import (
	"errors"
	"fmt"

	"github.com/projectionist/projectionist/internal/binread"
	"github.com/projectionist/projectionist/internal/layout"
	"github.com/projectionist/projectionist/projector/internal/rifx"
	"github.com/projectionist/projectionist/projector/internal/span"
)

// readBundle lists the movies of a Director 4 projector in their order of play.
func readBundle(d span.Data, start int64) ([]slot, error) {
	f, err := rifx.Open(d, start)
	if err != nil {
		return nil, fmt.Errorf("the projector's list of movies: %w", err)
	}
	if f.Form != "APPL" {
		return []slot{{read: func() (*Movie, error) { return readChunked(d, start, d.Size()-start) }}}, nil
	}
	// Without a sound Dict the movies still play, only nameless.
	dict, _ := f.Read(f.First("Dict"))
	paths, _ := layout.DecodeNames(dict)
	names := map[uint32]string{}
	for _, path := range paths {
		names[path.Value] = path.Text
	}
	var movies []slot
	for i, id := range playOrder(f) {
		if id < 0 || id >= len(f.Chunks) || f.Chunks[id].Tag != "File" || len(movies) == maxListed {
			continue
		}
		c := f.Chunks[id]
		movies = append(movies, slot{names[uint32(i)], func() (*Movie, error) { return readChunked(d, c.Offset, c.Size) }})
	}
	if len(movies) == 0 {
		return nil, errors.New("the projector holds no movie")
	}
	return movies, nil
}

func playOrder(f *rifx.File) []int {
	var ids []int
	list, _ := f.Read(f.First("List"))
	records, err := layout.Records(binread.New(list, f.Order), 4)
	for _, record := range records {
		ids = append(ids, binread.New(record, f.Order).S32())
	}
	if err != nil {
		for id, c := range f.Chunks {
			if c.Tag == "File" {
				ids = append(ids, id)
			}
		}
	}
	return ids
}
