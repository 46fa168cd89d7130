package launch

import (
	"slices"
	"sync"

	"github.com/projectionist/projectionist/engine"
	"github.com/projectionist/projectionist/internal/charset"
)

// notices are the problems of a run, in the order in which they came up.
type notices struct {
	mu   sync.Mutex
	told []engine.Notice
}

func (r *Run) warn(text string) {
	r.report(engine.Notice{Topic: engine.Warning, Text: charset.Printable(text)})
}

func (r *Run) report(n engine.Notice) {
	const most = 2000
	r.notices.mu.Lock()
	defer r.notices.mu.Unlock()
	if n.Topic != engine.Output && n.Topic != engine.Alert {
		if slices.Contains(r.notices.told, n) || len(r.notices.told) == most {
			return
		}
		r.notices.told = append(r.notices.told, n)
	}
	if r.Request.Report != nil {
		r.Request.Report(n)
	}
}

// Problems gives what is missing or has gone wrong so far, each thing once. The caller must not change it.
func (r *Run) Problems() []engine.Notice {
	r.notices.mu.Lock()
	defer r.notices.mu.Unlock()
	return slices.Clip(r.notices.told)
}
