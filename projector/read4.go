package projector

import (
	"errors"
	"fmt"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/internal/binread"
	"github.com/projectionist/projectionist/lingo/bytecode"
	"github.com/projectionist/projectionist/projector/internal/rifx"
	"github.com/projectionist/projectionist/projector/internal/span"
	"github.com/projectionist/projectionist/score"
)

// readChunked reads a Director 4 movie that starts at an offset of a data fork.
func readChunked(d span.Data, start, size int64) (*Movie, error) {
	f, err := rifx.Open(d, start)
	if err != nil {
		return nil, err
	}
	if err := f.CheckWhole(); err != nil {
		return nil, err
	}
	if f.First("VWCF") < 0 {
		if f.First("DRCF") >= 0 {
			return nil, tooNew("a movie of Director 6 or later")
		}
		return nil, errors.New("it is damaged: it has no settings")
	}
	keys, keysErr := f.Keys()
	owned := func(owner int, tag string) span.Data {
		if id, ok := keys[rifx.Key{Owner: owner, Tag: tag}]; ok {
			return f.Body(id)
		}
		return nil
	}
	r := newReader(d.Size(), func(tag string) span.Data {
		if body := owned(rifx.MovieOwner, tag); body != nil {
			return body
		}
		return f.Body(f.First(tag))
	})
	settings, err := r.bytes(r.chunk("VWCF"))
	if err != nil {
		return nil, fmt.Errorf("its settings: %w", err)
	}
	var first score.CastNum
	if r.Config, first, err = decodeConfig(settings); err != nil {
		return nil, err
	}
	r.Version = score.Director4 // no other has this container
	r.damaged("the table of its members' media", keysErr)
	r.readCommon()
	chunk := func(id int) ([]byte, error) {
		if f.Body(id) == nil {
			return nil, fmt.Errorf("chunk %d is missing", id)
		}
		return r.bytes(f.Body(id))
	}
	r.readMembers(first, chunk, owned)
	if context := r.read("Lctx", "the scripts"); len(context) > 0 {
		var errs []error
		r.Scripts, errs = bytecode.ReadContext(context, chunk)
		for _, err := range errs {
			r.damaged("the scripts", err)
		}
	}
	r.takeParts(f)
	r.Size = size
	return r.Movie, nil
}

func (r *reader) readMembers(first score.CastNum, chunk func(id int) ([]byte, error), owned func(int, string) span.Data) {
	var members []*cast.Member
	slots := binread.Big(r.read("CAS*", "the cast"))
	for n := first; slots.Left() >= 4 && n <= maxMember; n++ {
		id := slots.S32()
		if id == 0 || n < 1 {
			continue
		}
		data, err := chunk(id)
		var m *cast.Member
		if err == nil {
			m, err = cast.DecodeMember(data)
		}
		if r.memberDamaged(n, err); m != nil {
			m.Number = n
			r.attachMedia(m, func(tag string) span.Data { return owned(id, tag) })
			members = append(members, m)
		}
	}
	r.Cast = cast.New(members)
}

// maxMember is the highest number that a score can name.
const maxMember = 0xFFFF

// takeParts leaves out the container's own chunks, whose offsets change when a movie is bundled.
func (r *reader) takeParts(f *rifx.File) {
	for id, c := range f.Chunks {
		if c.Tag != "" && c.Tag != "RIFX" && c.Tag != "imap" && c.Tag != "mmap" {
			r.parts = append(r.parts, f.Body(id))
		}
	}
}
