// Package authoring turns a title's movies into folders of ordinary files, and such folders into
// Director 4 movies. It also prints a title's scripts. docs/tools.md describes the files.
//
// Each kind of line has one list of settings, which serves both writing and reading, so the two cannot drift apart.
package authoring

// Options steer the reading of a title and the writing of a folder.
type Options struct {
	// Force allows writing into a folder that is not empty. Files of other names stay.
	Force bool
	// Only leaves out all movies but the one that starts.
	Only bool
	// Japanese reads the title's text as Shift JIS.
	Japanese bool
	// Warn is told of what is damaged, left out or approximated. Its text may hold any character.
	Warn func(text string)
}

// The fixed names in an extracted title and in each of its movies' folders.
const (
	titleFile    = "title.txt"
	linkedFolder = "linked"

	movieFile       = "movie.txt"
	castFile        = "cast.txt"
	scoreFile       = "score.txt"
	fontMapFile     = "fontmap.txt"
	membersFolder   = "members"
	resourcesFolder = "resources"
)
