package projector

import (
	"slices"

	"github.com/projectionist/projectionist/projector/internal/volume"
)

func isStartName(name string) bool {
	return slices.Contains([]string{"start", "main", "play", "run", "go", "projector", "intro", "menu"}, movieKey(name))
}

func (s source) choose(options Options) (candidate, error) {
	if s.file != "" {
		return candidate{disc: s.sides[0].Volume, path: s.file}, nil
	}
	all := survey(s.sides[0].Volume, volume.MaxDepth, everyFile)
	choice := &ChoiceError{}
	for _, c := range all.found {
		if movieKey(c.path.Name()) == movieKey(options.Start) || len(all.found) == 1 {
			return c, nil
		}
		choice.Choices = append(choice.Choices, c.path.String())
	}
	if len(all.found) == 0 {
		return candidate{}, ErrNoMovie
	}
	return candidate{}, choice
}
