package projector

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/projectionist/projectionist/projector/internal/filename"
	"github.com/projectionist/projectionist/projector/internal/volume"
	"github.com/projectionist/projectionist/projector/vfs"
)

// errNothing marks a failure to find a start, after which an image inside may be tried.
var errNothing = errors.New("nothing to start")

type nothingError struct{ error }

func (e nothingError) Unwrap() []error { return []error{e.error, errNothing} }

// choose finds the projector or movie that starts a title.
func (s source) choose(options Options) (candidate, error) {
	if s.file != "" && options.Start == "" {
		return candidate{disc: s.sides[0], path: s.file}, nil
	}
	sides := s.sidesFor(options.Platform)
	if options.Start != "" {
		return s.chooseNamed(sides, options.Start)
	}
	// Of a hybrid's sides, the one with a projector is played, unless the other was asked for.
	groups := [][]*volume.Volume{sides}
	if options.Platform != 0 && len(sides) > 1 {
		groups = [][]*volume.Volume{sides[:1], sides[1:]}
	}
	for _, group := range groups {
		if start, err := s.chooseAmong(group, options.Platform); !errors.Is(err, errNothing) {
			return start, err
		}
	}
	var why findings
	for _, side := range sides {
		if all := survey(side, volume.MaxDepth, notMedia); all.weight > why.weight {
			why = all
		} else if why.refusal == nil {
			why.refusal = all.damage
		}
	}
	switch {
	case errors.Is(why.refusal, ErrTooNew):
		return candidate{}, nothingError{why.refusal}
	case why.refusal != nil:
		return candidate{}, nothingError{fmt.Errorf("%w; %w", ErrNoMovie, why.refusal)}
	}
	return candidate{}, nothingError{ErrNoMovie}
}

func (s source) chooseAmong(sides []*volume.Volume, platform vfs.Platform) (candidate, error) {
	var extras []candidate
	var tooNew error
	for _, side := range sides {
		all := survey(side, volume.MaxDepth, programs)
		if errors.Is(all.damage, volume.ErrLoop) {
			return candidate{}, all.damage
		}
		if errors.Is(all.refusal, ErrTooNew) {
			tooNew = all.refusal
		}
		// The Windows side of a hybrid may show the Mac's projector, without its resource fork.
		macLater := len(sides) > 1 && side == sides[0]
		projectors := slices.DeleteFunc(all.found, func(c candidate) bool { return !c.isProjector || macLater && c.platform == vfs.Mac })
		if own := slices.DeleteFunc(slices.Clone(projectors), s.isExtra); len(own) > 0 {
			return s.bestProjector(own, platform)
		}
		extras = append(extras, projectors...)
	}
	if tooNew != nil && len(extras) > 0 {
		return candidate{}, tooNew
	}
	// A demo is the title itself if no movie lies outside its folder.
	demos := slices.DeleteFunc(slices.Clone(extras), func(c candidate) bool { return isInstallerName(c.path.Name()) })
	for _, side := range sides {
		all := survey(side, volume.MaxDepth, usualMovies)
		if len(all.found) == 0 {
			all = survey(side, volume.MaxDepth, everyFile)
		}
		if side.Lacking > 0 && all.weight == damagedWeight { // the true start may be what was lost
			return candidate{}, fmt.Errorf("the disc image is cut short: %w", all.refusal)
		}
		movies := slices.DeleteFunc(all.found, func(c candidate) bool {
			return c.isProjector || slices.ContainsFunc(demos, func(demo candidate) bool { return demo.isBeside(c.path) })
		})
		if len(movies) > 0 {
			return s.bestMovie(movies)
		}
	}
	if len(extras) > 0 {
		return s.bestProjector(prefer(extras, func(c candidate) bool { return !isInstallerName(c.path.Name()) }), platform)
	}
	return candidate{}, errNothing
}

// isExtra knows what discs carry beside their title, unless the title's own name has the word.
func (s source) isExtra(c candidate) bool {
	words := []string{
		"instal", "setup", "demo", "sample", "preview", "trailer", "promo", "catalog", "readme", "read me", "regist",
		"quicktime", "qtw", "extras", "bonus", "tutorial", "help", "credits", "autorun", "autoplay",
	}
	return isInstallerName(c.path.Name()) || slices.ContainsFunc(words, func(word string) bool {
		return hasWord(c.path.String(), word) && !hasWord(s.name+" "+c.disc.Label, word)
	})
}

// prefer keeps the candidates that pass a test, if any do.
func prefer(all []candidate, test func(candidate) bool) []candidate {
	if passed := slices.DeleteFunc(slices.Clone(all), func(c candidate) bool { return !test(c) }); len(passed) > 0 {
		return passed
	}
	return all
}

// highest keeps the candidates of the best score.
func highest(all []candidate, score func(candidate) int) []candidate {
	best := score(slices.MaxFunc(all, func(a, b candidate) int { return score(a) - score(b) }))
	return prefer(all, func(c candidate) bool { return score(c) == best })
}

func nearTop(c candidate) int { return -len(c.path.Names()) }

// bareName is a name's letters and digits, without the extension.
func bareName(name string) string {
	return strings.Map(func(r rune) rune {
		if strings.ContainsRune(" _-.,'!™®", r) {
			return -1
		}
		return r
	}, filename.Fold(filename.Stem(name)))
}

// byName keeps the candidates nearest the top that are named like a start.
// Between folders, which may be different titles, only the name of the whole decides.
func (s source) byName(all []candidate) []candidate {
	named := func(names ...string) func(candidate) bool {
		return func(c candidate) bool {
			return slices.ContainsFunc(names, func(name string) bool { return bareName(name) == bareName(c.path.Name()) })
		}
	}
	best := prefer(highest(all, nearTop), named(s.name, all[0].disc.Label))
	if !inOneFolder(best) {
		return best
	}
	return prefer(prefer(best, named(best[0].path.Folder().Name())), func(c candidate) bool { return isStartName(c.path.Name()) })
}

func inOneFolder(all []candidate) bool {
	return !slices.ContainsFunc(all, func(c candidate) bool { return c.path.Folder() != all[0].path.Folder() })
}

// isBeside reports whether a path lies in a candidate's folder or below.
func (c candidate) isBeside(p vfs.Path) bool {
	return strings.HasPrefix(string(p), string(c.path.Folder())+":")
}

func isStartName(name string) bool {
	return slices.Contains([]string{"start", "startup", "starthere", "begin", "main", "play", "run", "go", "projector", "intro"}, bareName(name))
}

// edition is the same for the builds of one projector: GAME16.EXE, "Game 68K", "Game (PPC)".
func edition(c candidate) string {
	return strings.NewReplacer("powerpc", "", "powermac", "", "ppc", "", "68k", "", "fat", "", "mac", "", "win", "",
		"16", "", "31", "", "32", "", "95", "", "(", "", ")", "").Replace(bareName(c.path.Name()))
}

func (s source) bestProjector(all []candidate, platform vfs.Platform) (candidate, error) {
	best := prefer(all, func(c candidate) bool { return c.platform == cmp.Or(platform, vfs.Windows) })
	best = s.byName(best)
	if inOneFolder(best) && !slices.ContainsFunc(best, func(c candidate) bool { return edition(c) != edition(best[0]) }) {
		best = best[:1]
	}
	return only(best, all)
}

// only gives the one best candidate, or lists them all.
func only(best, all []candidate) (candidate, error) {
	if len(best) == 1 {
		return best[0], nil
	}
	return candidate{}, choiceOf(slices.Concat(best, all))
}

func choiceOf(all []candidate) *ChoiceError {
	choice := &ChoiceError{}
	listed := map[vfs.Path]bool{}
	for _, c := range all {
		if !listed[c.path] {
			choice.Choices, listed[c.path] = append(choice.Choices, c.path.String()), true
		}
	}
	return choice
}
