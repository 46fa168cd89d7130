package projector

import (
	"cmp"
	"slices"
	"strings"

	"github.com/projectionist/projectionist/internal/charset"
	"github.com/projectionist/projectionist/lingo/bytecode"
	"github.com/projectionist/projectionist/projector/internal/filename"
	"github.com/projectionist/projectionist/projector/vfs"
)

// maxCompared is how many movies are read to find the first of a title that has no projector.
const maxCompared = 200

// bestMovie prefers the movie whose scripts lead to most of the others. Where they all
// lead to each other, it goes by name, and then takes the one that names the most.
func (s source) bestMovie(all []candidate) (candidate, error) {
	all = prefer(all, func(c candidate) bool { return !isSharedCast(c.path.Name()) })
	best := prefer(all, func(c candidate) bool { return !s.isExtra(c) })
	if len(best) == 1 {
		return best[0], nil
	}
	best = best[:min(len(best), maxCompared)]
	links, failure := linksAmong(best)
	if len(links) == 0 {
		return candidate{}, failure
	}
	best = prefer(best, func(c candidate) bool { return links[c.path] != nil })
	reach := map[vfs.Path]map[vfs.Path]bool{}
	for _, c := range best {
		reach[c.path] = reachable(links, c.path)
	}
	leading := highest(best, func(c candidate) int { return len(reach[c.path]) })
	reached := reach[leading[0].path]
	// A few links among many movies are a collection, or a title that computes its names.
	// Unlinked movies in another folder may be another title.
	linked := 2*len(reached) > len(best) &&
		!slices.ContainsFunc(best, func(c candidate) bool { return !reached[c.path] && !leading[0].isBeside(c.path) })
	if linked {
		best = leading
	}
	best = s.byName(best)
	if linked {
		best = highest(best, func(c candidate) int { return len(links[c.path]) })
	}
	return only(best, all)
}

// linksAmong gives, for each movie that can be read, the others that it names.
func linksAmong(movies []candidate) (links map[vfs.Path][]vfs.Path, failure error) {
	byKey := map[string][]vfs.Path{}
	for _, c := range movies {
		byKey[movieKey(c.path.Name())] = append(byKey[movieKey(c.path.Name())], c.path)
	}
	links = map[vfs.Path][]vfs.Path{}
	for _, c := range movies {
		m, err := c.movies[0].read()
		if err != nil {
			failure = cmp.Or(failure, inFile(c.path.String(), err))
			continue
		}
		named := []vfs.Path{}
		for _, text := range m.quoted() {
			for _, p := range byKey[movieKey(lastName(filename.Decode(text, charset.MacRoman)))] {
				if p != c.path && !slices.Contains(named, p) {
					named = append(named, p)
				}
			}
		}
		links[c.path] = named
	}
	return links, failure
}

// quoted gives the short string literals of a movie's scripts.
func (m *Movie) quoted() []string {
	const longestPath = 255
	var texts []string
	for _, script := range m.Scripts.Scripts {
		if script == nil {
			continue
		}
		for _, constant := range script.Constants {
			if constant.Kind == bytecode.StringConstant {
				texts = append(texts, constant.String)
			}
		}
	}
	if m.Version.Old() {
		sources := append([]string{m.MovieScript}, m.ScoreScripts...)
		for _, member := range m.Cast.Members() {
			sources = append(sources, member.ScriptText)
		}
		for line := range strings.SplitSeq(strings.Join(sources, "\r"), "\r") {
			for i, piece := range strings.Split(line, `"`) {
				if i%2 == 1 {
					texts = append(texts, piece)
				}
			}
		}
	}
	return slices.DeleteFunc(texts, func(text string) bool { return len(text) > longestPath })
}

// reachable gives a movie and all that it leads to.
func reachable(links map[vfs.Path][]vfs.Path, from vfs.Path) map[vfs.Path]bool {
	seen := map[vfs.Path]bool{from: true}
	for queue := []vfs.Path{from}; len(queue) > 0; queue = queue[1:] {
		for _, next := range links[queue[0]] {
			if !seen[next] {
				seen[next], queue = true, append(queue, next)
			}
		}
	}
	return seen
}
