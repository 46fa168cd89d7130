package engine_test

import (
	"fmt"
	"image"
	"testing/fstest"

	"github.com/projectionist/projectionist/assets/demo"
	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/engine"
	"github.com/projectionist/projectionist/engine/event"
	"github.com/projectionist/projectionist/projector"
	"github.com/projectionist/projectionist/projector/write"
)

// A program opens a title, steps it, and reads the stage.
func Example() {
	movie := write.New(64, 48)
	movie.Place(1, 2, 1, write.Sprite(movie.AddShape("square", cast.Rectangle, 10, 10), 20, 20))
	data, err := movie.Bytes()
	if err != nil {
		panic(err)
	}
	// projector.Open takes a path: a movie, a projector, a folder, a disc image or an archive.
	title, err := projector.OpenFS(fstest.MapFS{"SQUARE.DIR": {Data: data}}, ".", projector.Options{})
	if err != nil {
		panic(err)
	}
	defer title.Close() //nolint:errcheck // nothing was written

	player := engine.New(title, engine.Options{})
	for player.Ending() == engine.Running {
		player.Step(nil)
	}
	fmt.Println(player.Place().Frame, player.Tick(), player.Stage().At(25, 25))
	// Output: 2 8 {0 0 0 255}
}

// A state can be taken on any tick, and loaded into any player of the same title.
func ExamplePlayer_Save() {
	title, err := projector.OpenFS(demo.Files(), demo.Start, projector.Options{})
	if err != nil {
		panic(err)
	}
	defer title.Close() //nolint:errcheck // its writes are in memory

	player := engine.New(title, engine.Options{})
	player.Step([]event.Event{{Kind: event.Move, At: image.Pt(100, 100)}})
	state, err := player.Save()
	if err != nil {
		panic(err)
	}
	before := player.Hash()
	player.Step([]event.Event{{Kind: event.Down}})
	fmt.Println(player.Load(state), player.Tick(), player.Hash() == before)
	// Output: <nil> 1 true
}
