package authoring

import (
	"slices"
	"strings"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/projector"
	"github.com/projectionist/projectionist/projector/write"
	"github.com/projectionist/projectionist/score"
)

func isSharedCast(m *projector.Movie) bool {
	return slices.Contains([]string{"shared cast", "shardcst.mmm"}, fold(m.Name))
}

// convertScripts makes members of the scripts that Director 2 and 3 keep outside the cast.
func (x *extraction) convertScripts(m *write.Movie) {
	const oldCastSize, sharedBase = 512, 16000 // a shared cast's scripts must not be hidden by a movie's
	base := max(oldCastSize, x.source.Cast.Last(), x.shared.Cast.Last())
	if isSharedCast(x.source) {
		base = max(base, sharedBase)
	}
	x.scriptBase = score.ScriptNum(base)
	add := func(n int, kind cast.ScriptKind, source string) {
		if e := x.newEntry(cast.TypeScript); strings.TrimSpace(source) != "" {
			e.Number, e.Script, e.ScriptText = base+score.CastNum(n), kind, source
			m.Members = append(m.Members, e.Member)
		}
	}
	for i, source := range m.ScoreScripts {
		add(i+1, cast.ScoreScript, source)
	}
	add(len(m.ScoreScripts)+1, cast.MovieScript, m.MovieScript)
	if m.SoundFile != "" {
		x.warnf("Director 4 has no place for its external sound file, %s, whose sounds are left out", x.show(m.SoundFile))
	}
}

// frames unpacks a score, with its scripts numbered as members.
func (x *extraction) frames(s *score.Score) []score.Frame {
	frames := s.Frames()
	renumber := func(n *score.ScriptNum) {
		if *n != 0 {
			*n += x.scriptBase
		}
	}
	for i := range frames {
		if seconds, ok := frames[i].Tempo.Seconds(x.source.Version); ok && seconds > longestWait {
			x.warnf("the wait of %d seconds in frame %d is cut to Director 4's longest, %d", seconds, i+1, longestWait)
			frames[i].Tempo = 256 - longestWait
		}
		renumber(&frames[i].Script)
		for channel := range frames[i].Sprites {
			renumber(&frames[i].Sprites[channel].Script)
		}
	}
	return frames
}
