package projector

import (
	"errors"

	"github.com/projectionist/projectionist/internal/binread"
	"github.com/projectionist/projectionist/projector/internal/rifx"
	"github.com/projectionist/projectionist/projector/internal/span"
	"github.com/projectionist/projectionist/projector/vfs"
)

// macProjector gives neither content nor error if the file is no Mac projector.
func macProjector(f vfs.File, resources Resources) (*content, error) {
	has := func(kind string) bool { return len(resources.OfType(kind)) > 0 }
	head := binread.Big(span.Peek(f.Data, 0, 8))
	form, _, _ := rifx.Form(f.Data, 0)
	switch tag := string(head.Bytes(4)); {
	case tag == "PJ95" || tag == "59JP" || has("PJ95"):
		return nil, tooNew("a Director 5 projector")
	case tag == "PJ97" || tag == "79JP" || tag == "PJ00" || tag == "00JP" || tag == "PJ01" || tag == "10JP" || has("PJ97"):
		return nil, tooNew("a projector of Director 6 or later")
	case tag == "PJ93" || tag == "39JP":
		return mac4(f.Data, int64(head.U32()), resources)
	case form == "APPL":
		return mac4(f.Data, 0, resources)
	case has("VWst"):
		return mac3(resources, resourceFork(f).Size())
	case has("PJ93"):
		return nil, errors.New("it is a Mac projector whose data fork, which holds its movies, is missing or damaged")
	}
	return nil, nil
}

// settings gives the first resource of a type, padded so that a short or missing one sets no option.
func settings(resources Resources, kind string) (options [12]byte, found bool) {
	all := resources.OfType(kind)
	if len(all) > 0 {
		copy(options[:], span.Peek(all[0].Data, 0, len(options)))
	}
	return options, len(all) > 0
}

func mac4(d span.Data, bundleAt int64, resources Resources) (*content, error) {
	b, found := settings(resources, "PJst")
	c := &content{isProjector: true, platform: vfs.Mac, resources: resources, options: PlayOptions{
		AnimateInBackground: b[2]&1 != 0, PlayEveryMovie: b[3]&1 != 0,
		CenterStage: b[9]&1 != 0 || !found, SwitchDepth: b[10]&0x40 != 0, ResizeStage: b[11]&1 != 0,
	}}
	var err error
	c.movies, err = readBundle(d, bundleAt)
	return c, err
}

func mac3(resources Resources, size int64) (*content, error) {
	b, _ := settings(resources, "VWst")
	c := &content{isProjector: true, platform: vfs.Mac, resources: resources, options: PlayOptions{
		PlayEveryMovie: true, CenterStage: true,
		Repeat: b[1]&1 != 0, ResizeStage: b[2]&1 != 0, SwitchDepth: b[3]&1 != 0, WaitForClick: b[5]&1 == 0,
	}}
	names := stringList(resources, 0)
	if external := b[4]&1 != 0; external && len(names) > 0 {
		for _, name := range names {
			c.movies = append(c.movies, slot{name: name})
		}
		return c, nil
	}
	for i, base := range movieBases(resources) {
		movie := slot{read: func() (*Movie, error) { return readForked(resources, base, size) }}
		if config, _ := resources.ByID("VWCF", base); config.Name != "" {
			movie.name = config.Name
		} else if i < len(names) {
			movie.name = names[i]
		}
		c.movies = append(c.movies, movie)
	}
	if len(c.movies) == 0 {
		return nil, errors.New("the projector neither holds nor names a movie")
	}
	return c, nil
}

func stringList(resources Resources, id int) []string {
	list, _ := resources.ByID("STR#", id)
	r := binread.Big(span.Peek(list.Data, 0, 1<<16))
	var texts []string
	for range min(r.U16(), maxListed) {
		if text := r.PString(); text != "" {
			texts = append(texts, text)
		}
	}
	return texts
}
