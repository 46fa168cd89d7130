package world

import (
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/projectionist/projectionist/internal/charset"
	"github.com/projectionist/projectionist/lingo"
)

// Topic says what a notice is about.
type Topic uint8

// The topics.
const (
	Output      Topic = iota // a line of the Message window
	Alert                    // that was dismissed unseen
	ScriptError              // which abandoned an event
	Missing                  // something that the player lacks
	Warning                  // something that the title lacks, or that is damaged in it
)

// Notice is something that the user should hear of. Its text is one line of printable UTF-8.
type Notice struct {
	Topic Topic
	Text  string
}

// maxNotices bounds what is remembered in order to say each thing once.
const maxNotices = 1000

// Print writes a line of the title's text to the Message window.
func (w *World) Print(text string) {
	for line := range strings.SplitSeq(strings.ReplaceAll(text, "\r\n", "\r"), "\r") {
		w.say(Output, w.Charset().Decode(line))
	}
}

// Alerted reports an alert that nobody will see.
func (w *World) Alerted(text string) {
	w.say(Alert, w.Charset().Decode(strings.ReplaceAll(text, "\r", " ")))
}

// Fail reports a script error.
//
// Movies of Director 2 and 3 kept common macros in their shared cast, and call them by a bare name.
// Where such a movie has come without one, that call is a part that the title lacks, like a missing file.
func (w *World) Fail(err error) {
	movie := w.Current.Movie
	if call := (*lingo.UndefinedError)(nil); errors.As(err, &call) && call.Args == 0 && movie.Outdated && movie.Shared == nil {
		w.sayOnce(Warning, err.Error()+" (it may be in a shared cast, and the movie has none)")
		return
	}
	w.sayOnce(ScriptError, err.Error())
}

// Lackf reports something that the player cannot do.
func (w *World) Lackf(format string, args ...any) {
	w.sayOnce(Missing, w.inMovie(fmt.Sprintf(format, args...)))
}

// Warnf reports something wrong with the title that it can play on without.
func (w *World) Warnf(format string, args ...any) {
	w.sayOnce(Warning, w.inMovie(fmt.Sprintf(format, args...)))
}

// Damaged reports a member that could not be read.
func (w *World) Damaged(m *Member, err error) {
	w.sayOnce(Warning, fmt.Sprintf("%s: %s: %v", m.Home.Name, m, err))
}

func (w *World) inMovie(text string) string {
	if !utf8.ValidString(text) {
		text = w.Charset().Decode(text)
	}
	if w.Current.Loaded() {
		return w.Current.Movie.Name + ": " + text
	}
	return text
}

func (w *World) sayOnce(topic Topic, text string) {
	if w.Lingo.Watching() {
		return
	}
	if w.Options.Strict && (topic == ScriptError || topic == Missing) {
		w.Ending = Failed
	}
	if (w.said[text] || len(w.said) >= maxNotices) && (!w.Asked || topic != ScriptError) {
		return
	}
	w.said[text] = true
	if !utf8.ValidString(text) {
		text = w.Charset().Decode(text)
	}
	w.say(topic, text)
	if len(w.said) == maxNotices {
		w.say(Warning, fmt.Sprintf("%d problems have been reported; further ones will not be", maxNotices))
	}
}

func (w *World) say(topic Topic, text string) {
	if w.Options.Report != nil {
		w.Options.Report(Notice{topic, charset.Printable(text)})
	}
}
