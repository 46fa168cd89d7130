// Package source opens whatever the user names as a title: what package projector reads,
// a clip on its own, the demo, or nothing at all.
package source

import (
	"errors"
	"fmt"
	"testing/fstest"

	"github.com/projectionist/projectionist/assets/demo"
	"github.com/projectionist/projectionist/cast/video"
	"github.com/projectionist/projectionist/cmd/player/internal/pack"
	"github.com/projectionist/projectionist/projector"
	"github.com/projectionist/projectionist/projector/vfs"
	"github.com/projectionist/projectionist/projector/write"
	"github.com/projectionist/projectionist/score"
)

// Source is an open title.
type Source struct {
	*projector.Title
	// Clip is set if the title is only a frame round a QuickTime or AVI file.
	Clip *video.Clip
}

// Open opens a path. An error is one line that names it.
func Open(path string, options projector.Options) (*Source, error) {
	open := projector.Open
	if pack.Is(path) {
		open = pack.Open
	}
	title, err := open(path, options)
	if errors.Is(err, projector.ErrNotDirector) {
		if s, clipErr := openClip(path); clipErr == nil {
			return s, nil
		} else if looksLikeClip(path) {
			return nil, fmt.Errorf("%s: %w", path, clipErr)
		}
	}
	if err != nil {
		return nil, err
	}
	return &Source{Title: title}, nil
}

// Empty gives a title of one empty movie, for Lingo that has none.
func Empty(platform vfs.Platform) (*Source, error) {
	movie := write.New(640, 480)
	movie.Platform, movie.Frames = platform, make([]score.Frame, 1)
	data, err := movie.Bytes()
	if err != nil {
		return nil, err
	}
	const name = "Untitled"
	title, err := projector.OpenFS(fstest.MapFS{name: {Data: data}}, name, projector.Options{Platform: platform})
	return &Source{Title: title}, err
}

// Demo opens the embedded demo.
func Demo(options projector.Options) (*Source, error) {
	title, err := projector.OpenFS(demo.Files(), demo.Start, options)
	if err != nil {
		return nil, err
	}
	title.Name = demo.Name
	return &Source{Title: title}, nil
}
