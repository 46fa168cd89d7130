package projector

import (
	"errors"
	"fmt"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/internal/binread"
	"github.com/projectionist/projectionist/projector/internal/riff"
	"github.com/projectionist/projectionist/projector/internal/span"
	"github.com/projectionist/projectionist/projector/vfs"
	"github.com/projectionist/projectionist/score"
)

// playerBase is the id of the cast of tiles that every Mac projector carries.
const playerBase = 31900

// movieBases gives the ids at which a fork has movies, the usual one first.
func movieBases(resources Resources) []int {
	const usual = 1024
	var bases []int
	for _, config := range resources.OfType("VWCF") {
		if config.ID == usual {
			bases = append([]int{usual}, bases...)
		} else if config.ID != playerBase {
			bases = append(bases, config.ID)
		}
	}
	return bases
}

// readConverted reads a movie of Director 3 for Windows.
func readConverted(d span.Data) (*Movie, error) {
	list, damage := riff.Read(d)
	resources := resourcesOf(list)
	bases := movieBases(resources)
	if len(bases) == 0 {
		if damage != nil {
			return nil, damage
		}
		return nil, errors.New("it is cut short or damaged: it has no settings")
	}
	m, err := readForked(resources, bases[0], d.Size())
	if err != nil {
		return nil, err
	}
	m.Platform = vfs.Windows
	m.damaged("the file", damage)
	return m, nil
}

// readForked reads a movie of Director 2 or 3, whose parts are resources numbered from a base.
func readForked(resources Resources, base int, size int64) (*Movie, error) {
	type key struct {
		tag string
		id  int16 // the sum of the base and a member's number wraps
	}
	index := make(map[key]span.Data, len(resources))
	for _, resource := range resources {
		index[key{resource.Type, int16(resource.ID)}] = resource.Data
	}
	owned := func(n score.CastNum, tag string) span.Data { return index[key{tag, int16(base + int(n))}] }
	r := newReader(size, func(tag string) span.Data { return owned(0, tag) })
	r.Resources = resources
	settings, err := r.bytes(r.chunk("VWCF"))
	if err != nil {
		return nil, fmt.Errorf("its settings: %w", err)
	}
	var first score.CastNum
	if r.Config, first, err = decodeConfig(settings); err != nil {
		return nil, err
	}
	r.Version = min(r.Version, score.Director3) // no later one has this container
	r.OutdatedLingo = true
	r.readCommon()
	r.readRecords(first, owned)
	r.ScoreScripts, err = score.DecodeScripts(r.read("VWAC", "the score scripts"))
	r.damaged("the score scripts", err)
	r.SoundFile = binread.Big(r.read("STR ", "the sound file's name")).PString()
	for _, tag := range []string{"VWCF", "VWCR", "VWSC", "VWFI", "VWLB", "VWAC"} {
		r.parts = append(r.parts, r.chunk(tag))
	}
	for _, m := range r.Cast.Members() {
		r.parts = append(r.parts, owned(m.Number, "VWCI"), m.Media)
	}
	return r.Movie, nil
}

func (r *reader) readRecords(first score.CastNum, owned func(score.CastNum, string) span.Data) {
	var members []*cast.Member
	records := binread.Big(r.read("VWCR", "the cast"))
	for n := first; records.Left() > 0 && n <= maxMember; n++ {
		record := records.Bytes(int(records.U8()))
		if r.memberDamaged(n, records.Err()); len(record) == 0 || n < 1 {
			continue
		}
		info, err := r.bytes(owned(n, "VWCI"))
		r.memberDamaged(n, err)
		m, err := cast.DecodeRecord(record, info, r.Version)
		if r.memberDamaged(n, err); m != nil {
			m.Number = n
			r.attachMedia(m, func(tag string) span.Data { return owned(n, tag) })
			m.Loops = cast.HasLoopPoints(m)
			members = append(members, m)
		}
	}
	r.Cast = cast.New(members)
}
