package launch

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"syscall"

	"github.com/projectionist/projectionist/assets/demo"
	"github.com/projectionist/projectionist/cmd/player/internal/home"
	"github.com/projectionist/projectionist/cmd/player/internal/settings"
	"github.com/projectionist/projectionist/cmd/player/internal/timer"
	"github.com/projectionist/projectionist/internal/typed"
)

// times are those who follow the timer.
type times struct {
	rulesFile  string
	recordFile string // empty if no times are kept
	counted    bool   // this attempt
	live       *timer.LiveSplit
}

// readRules reads the splits file and the record. Those of the shelf are not what the user asked for,
// so a fault in them does not stop the run.
func (r *Run) readRules() (rules timer.Rules, err error) {
	q, t := r.Request, &r.times
	t.rulesFile = cmp.Or(q.Splits, r.Shelf.Splits())
	data, err := typed.ReadFile(t.rulesFile, timer.MaxBytes)
	if q.Splits == "" && (errors.Is(err, fs.ErrNotExist) || errors.Is(err, syscall.ENOTDIR)) {
		if data, err = nil, nil; q.Demo {
			data = demo.Splits()
		}
	}
	if err == nil {
		rules, err = timer.ParseRules(data)
		err = typed.Named(t.rulesFile, err)
	}
	if err != nil && q.Splits != "" {
		return rules, err
	} else if err != nil {
		r.warn(fmt.Sprint("the timer splits at each change of movie: ", err))
	}
	if t.recordFile = q.LSS; q.LSS == "" && r.Own() {
		t.recordFile = r.Shelf.Record()
	}
	if err = r.readBests(rules.Segments()); err != nil && q.LSS != "" {
		return rules, err
	} else if err != nil {
		r.warn(fmt.Sprint("no times are kept: ", err))
		t.recordFile = ""
	}
	var names []string
	for _, best := range r.Bests {
		names = append(names, best.Name)
	}
	rules = rules.Named(names)
	// Without a route, any short visit would be a personal best.
	if r.HasRules = len(rules.Segments()) > 0; !r.HasRules && q.LSS == "" {
		t.recordFile = ""
	}
	return rules, nil
}

func (r *Run) readBests(segments []string) error {
	name := r.times.recordFile
	if r.Bests = nil; name == "" {
		return nil
	}
	data, err := typed.ReadFile(name, timer.MaxBytes)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	record, err := r.parseRecord(data, segments)
	if err == nil {
		r.Bests = record.Bests()
	}
	return typed.Named(name, err)
}

func (r *Run) parseRecord(data []byte, segments []string) (*timer.Record, error) {
	if len(data) == 0 {
		return timer.NewRecord(r.source.Name, segments), nil
	}
	record, err := timer.ParseRecord(data)
	if err == nil && len(segments) > 0 && len(record.Bests()) != len(segments) {
		err = fmt.Errorf("it has %d segments, and the splits file has %d", len(record.Bests()), len(segments))
	}
	return record, err
}

func (r *Run) startTimer() {
	r.Timer.Warn = func(text string) { r.warn(r.times.rulesFile + ": " + text) }
	r.ConnectLiveSplit()
}

// ConnectLiveSplit follows the address in the settings. Only a flag lets a replay drive the runner's timer.
func (r *Run) ConnectLiveSplit() {
	if r.times.live != nil {
		r.times.live.Close()
		r.times.live = nil
	}
	asked := slices.ContainsFunc(r.Request.Overrides, func(l settings.Line) bool { return l.Name == settings.LiveSplit })
	if r.Settings.LiveSplit != "" && (asked || r.Own()) {
		r.times.live = timer.Connect(r.Settings.LiveSplit, r.warn)
	}
}

func (r *Run) followTimer() {
	if r.times.live != nil {
		r.times.live.Show(r.Timer.Progress)
	}
	if r.Timer.Ended {
		r.endAttempt()
	}
}

// endAttempt puts a run without aids into the record, once. A replay counts, since only --lss gives it a record.
func (r *Run) endAttempt() {
	t := &r.times
	if t.counted || !r.Timer.Started || t.recordFile == "" || r.Own() && !r.Fair() {
		return
	}
	t.counted = true
	err := home.Update(t.recordFile, timer.MaxBytes, func(data []byte) ([]byte, error) {
		record, err := r.parseRecord(data, r.Timer.Rules.Segments())
		if err != nil {
			return nil, err
		}
		record.Add(r.Timer.Progress)
		return record.Bytes()
	})
	if err != nil {
		r.warn(fmt.Sprint("the times of this run are not kept: ", err))
	}
}

func (r *Run) newAttempt() {
	if r.times.counted = false; r.times.live != nil {
		r.times.live.Reset()
	}
	if err := r.readBests(r.Timer.Rules.Segments()); err != nil {
		r.warn(err.Error())
	}
}

func (r *Run) stopTimer() {
	if r.endAttempt(); r.times.live != nil {
		r.times.live.Close()
	}
}
