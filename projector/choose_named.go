package projector

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/projectionist/projectionist/projector/internal/filename"
	"github.com/projectionist/projectionist/projector/internal/volume"
	"github.com/projectionist/projectionist/projector/vfs"
)

func splitStart(start string) []string {
	return strings.FieldsFunc(start, func(r rune) bool { return r == '/' || r == '\\' || r == ':' })
}

// endsWith matches the end of a path in any case, and if loose, whatever a movie's or program's extension.
func endsWith(p vfs.Path, names []string, loose bool) bool {
	key := func(path string) string {
		if loose {
			path = strings.TrimSuffix(movieKey(path), ".exe")
		}
		return "/" + filename.Fold(path)
	}
	return strings.HasSuffix(key(p.String()), key(strings.Join(slices.DeleteFunc(slices.Clone(names), func(n string) bool { return n == "." }), "/")))
}

func (s source) chooseNamed(sides []*volume.Volume, start string) (candidate, error) {
	names := splitStart(start)
	var all []candidate
	for _, side := range sides {
		found := survey(side, volume.MaxDepth, everyFile)
		if errors.Is(found.damage, volume.ErrLoop) {
			return candidate{}, found.damage
		}
		var loose, bundled []candidate
		for _, c := range found.found {
			if endsWith(c.path, names, true) || endsWith(c.stored, names, false) {
				loose = append(loose, c)
			}
			if c.isProjector && (s.file == "" || s.file == c.path) {
				for i, name := range c.names(c.path.Name()) {
					if c.movies[i].read != nil && endsWith(c.path.Join(name), names, true) {
						bundled = append(bundled, candidate{disc: side, path: c.path, content: c.content, movie: name})
					}
				}
			}
		}
		if len(loose) == 0 || s.file != "" && len(bundled) > 0 {
			loose = bundled
		}
		if len(loose) > 0 {
			best := prefer(loose, func(c candidate) bool { return endsWith(c.path, names, false) })
			return only(prefer(highest(best, nearTop), func(c candidate) bool { return c.isProjector }), loose)
		}
		if errors.Is(found.refusal, ErrTooNew) && len(found.found) == 0 {
			return candidate{}, nothingError{found.refusal}
		}
		all = append(all, found.found...)
	}
	err := fmt.Errorf("it holds no movie or projector named %q", start)
	if len(all) > 0 {
		err = fmt.Errorf("%w; %s", err, choiceOf(all).advice())
	}
	return candidate{}, nothingError{err}
}
