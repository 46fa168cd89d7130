package session

import (
	"os"

	"github.com/projectionist/projectionist/internal/typed"
	"github.com/projectionist/projectionist/internal/whole"
)

// Recorder keeps a file in step with a session's recording, so that a player that is killed
// loses no more than it has played since the last Flush.
type Recorder struct {
	session *Session
	name    string
	file    *os.File // nil until the file is written anew
	written int64    // the tick up to which it is complete
	edits   int
	// streamed is a pipe or device, which cannot be written anew and so is written once.
	streamed bool
}

// Record begins a file.
func (s *Session) Record(name string) (*Recorder, error) {
	info, err := os.Stat(name)
	r := &Recorder{session: s, name: name, streamed: err == nil && !info.Mode().IsRegular() && !info.IsDir()}
	return r, r.Flush()
}

// Flush appends what is new. After a rewind, a new aid or a failure, it replaces the file whole.
func (r *Recorder) Flush() error {
	s := r.session
	if r.streamed {
		return nil
	}
	var err error
	if r.file == nil || r.edits != s.edits {
		r.letGo()
		if err := whole.WriteFile(r.name, s.Recording.AppendLines(s.Recording.AppendHeader(nil), 0)); err != nil {
			return err
		}
		r.file, err = os.OpenFile(r.name, os.O_WRONLY|os.O_APPEND, 0)
	} else if lines := s.Recording.AppendLines(nil, r.written); len(lines) > 0 {
		if _, err = r.file.Write(lines); err != nil {
			r.letGo()
		}
	}
	r.written, r.edits = s.Recording.End, s.edits
	return typed.Named(r.name, err)
}

func (r *Recorder) letGo() {
	if r.file != nil {
		_ = r.file.Close() // the file is about to be replaced
		r.file = nil
	}
}

// Close writes the whole run with its end.
func (r *Recorder) Close() error {
	r.letGo()
	return whole.WriteFile(r.name, r.session.Replay())
}
