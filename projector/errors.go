package projector

import (
	"errors"
	"fmt"
	"io/fs"
	"strings"

	"github.com/projectionist/projectionist/internal/charset"
)

// Errors that a caller may tell apart with errors.Is.
var (
	// ErrTooNew is a file of Director 5 or later, or of Shockwave.
	ErrTooNew = errors.New("only Director 2, 3 and 4 are supported")
	// ErrNotDirector is a file of some other kind.
	ErrNotDirector = errors.New("not a Director movie or projector")
	// ErrNoMovie is a folder, disc or archive with nothing to play.
	ErrNoMovie = errors.New("it holds no Director movie or projector")
)

func tooNew(what string) error { return fmt.Errorf("it is %s; %w", what, ErrTooNew) }

func foreign(why string) error { return fmt.Errorf("%w: %s", ErrNotDirector, why) }

// ChoiceError says that a title could start in several ways.
type ChoiceError struct {
	// Choices are values for Options.Start, the likeliest first.
	Choices []string
}

func (e *ChoiceError) Error() string { return "it could start in several ways; " + e.advice() }

func (e *ChoiceError) advice() string {
	const shown = 12
	var names []string
	for _, choice := range e.Choices[:min(len(e.Choices), shown)] {
		names = append(names, `"`+choice+`"`)
	}
	if more := len(e.Choices) - shown; more > 0 {
		names = append(names, fmt.Sprintf("and %d more", more))
	}
	return "choose one with --start: " + strings.Join(names, ", ")
}

// fileError names the file before the cause, on one line that is safe on a terminal.
type fileError struct {
	name  string
	cause error
}

func (e *fileError) Error() string { return charset.Printable(e.name + ": " + e.cause.Error()) }
func (e *fileError) Unwrap() error { return e.cause }

func inFile(name string, err error) error {
	if err == nil {
		return nil
	}
	if pathErr, ok := err.(*fs.PathError); ok { //nolint:errorlint // only a bare one repeats the name
		err = pathErr.Err
	}
	return &fileError{name, err}
}
