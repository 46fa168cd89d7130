package engine

import (
	"github.com/projectionist/projectionist/engine/internal/audit"
	"github.com/projectionist/projectionist/projector"
	"github.com/projectionist/projectionist/projector/vfs"
)

// Check decodes every member and script of some movies of a title, and of those that their scripts name,
// and gives what is damaged or missing. After each movie it calls progress, if that is not nil.
func Check(title *projector.Title, movies []vfs.Path, progress func(done, total int)) []Notice {
	var problems []Notice
	options := Options{Report: func(n Notice) { problems = append(problems, n) }}
	a := audit.New(newWorld(title, options.forWorld()), movies)
	for i := 0; i < len(a.Queue); i++ {
		if a.Movie(a.Queue[i]); progress != nil {
			progress(i+1, len(a.Queue))
		}
	}
	a.Finish()
	return problems
}
