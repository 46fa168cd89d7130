package timer

import (
	"fmt"
	"io"
	"net"
	"strings"
	"time"
)

const (
	liveSplitPort = "16834"
	patience      = time.Second
	retryAfter    = 2 * time.Second
	// clockEvery is how often a running time is sent.
	clockEvery Ticks = 6
)

// LiveSplit keeps LiveSplit's server in step with a timer. It sends commands and times, and no text of a title.
// A goroutine of its own does all the waiting, and catches up with whatever it has missed.
type LiveSplit struct {
	address string
	warn    func(string)
	wanted  chan attempt // holds the latest
	closing chan struct{}
	done    chan struct{}
	last    attempt // given to Show
}

type attempt struct {
	Progress
	serial int
}

// Connect starts to look for a server at HOST or HOST:PORT. Any goroutine may call warn.
func Connect(address string, warn func(string)) *LiveSplit {
	if _, _, err := net.SplitHostPort(address); err != nil {
		address = net.JoinHostPort(strings.Trim(address, "[]"), liveSplitPort)
	}
	l := &LiveSplit{address: address, warn: warn, wanted: make(chan attempt, 1), closing: make(chan struct{}), done: make(chan struct{})}
	l.last.serial = 1
	go l.run()
	return l
}

// Show passes on the timer's progress. It never waits.
func (l *LiveSplit) Show(p Progress) {
	if old := l.last; p.Started == old.Started && len(p.Splits) == len(old.Splits) && p.Time/clockEvery == old.Time/clockEvery {
		return
	}
	l.last.Progress = p
	l.offer()
}

// Reset begins a new attempt.
func (l *LiveSplit) Reset() {
	l.last = attempt{serial: l.last.serial + 1}
	l.offer()
}

func (l *LiveSplit) offer() {
	select {
	case <-l.wanted:
	default:
	}
	l.wanted <- l.last
}

// Close gives the server a moment to hear the rest.
func (l *LiveSplit) Close() {
	close(l.closing)
	select {
	case <-l.done:
	case <-time.After(2 * patience):
	}
}

func (l *LiveSplit) run() {
	defer close(l.done)
	var server remote
	defer server.hangUp()
	want, warned := attempt{serial: 1}, false
	for closing := false; ; {
		err := server.follow(l.address, want)
		wanted, retry := l.wanted, (<-chan time.Time)(nil)
		if err != nil {
			server.hangUp()
			wanted, retry = nil, time.After(retryAfter)
			if !warned {
				l.warn(fmt.Sprintf("LiveSplit at %s cannot be reached; start its TCP server (%v)", l.address, err))
			}
		}
		if warned = err != nil; closing {
			return
		}
		select {
		case want = <-wanted:
		case <-retry:
		case <-l.closing:
			closing = true
		}
		select {
		case want = <-l.wanted:
		default:
		}
	}
}

// remote is what is known of the server.
type remote struct {
	conn   net.Conn
	index  int // of its running segment, or -1
	serial int // of the attempt that it times
}

func (r *remote) hangUp() {
	if r.conn != nil {
		_ = r.conn.Close() // nothing is left to lose
		r.conn = nil
	}
}

// dial asks where the server stands, so that a broken connection costs no attempt.
func (r *remote) dial(address string) (err error) {
	if r.conn, err = net.DialTimeout("tcp", address, patience); err != nil {
		return err
	}
	if err = r.send("getsplitindex\n"); err != nil {
		return err
	}
	if _, err := fmt.Fscanln(io.LimitReader(r.conn, 16), &r.index); err != nil || r.index < 0 || r.index > maxRules {
		r.index = -1
	}
	return nil
}

func (r *remote) send(commands string) error {
	if err := r.conn.SetDeadline(time.Now().Add(patience / 2)); err != nil || commands == "" {
		return err
	}
	_, err := io.WriteString(r.conn, commands)
	return err
}

func (r *remote) follow(address string, want attempt) error {
	if r.conn == nil {
		if err := r.dial(address); err != nil {
			return err
		}
	}
	var out strings.Builder
	// An attempt that is not ours stays on the runner's screen until ours begins.
	if r.index >= 0 && (want.Started && r.serial != want.serial || !want.Started && r.serial != 0) {
		r.index = -1
		out.WriteString("reset\n")
	}
	if !want.Started {
		return r.send(out.String())
	}
	if r.index < 0 {
		r.index, r.serial = 0, want.serial
		out.WriteString("starttimer\npausegametime\n")
	}
	for ; r.index > len(want.Splits); r.index-- {
		out.WriteString("unsplit\n")
	}
	for ; r.index < len(want.Splits); r.index++ {
		fmt.Fprintf(&out, "setgametime %s\nsplit\n", clockTime(want.Splits[r.index].Time.Duration()))
	}
	if !want.Ended {
		fmt.Fprintf(&out, "setgametime %s\n", clockTime(want.Time.Duration()))
	}
	return r.send(out.String())
}
