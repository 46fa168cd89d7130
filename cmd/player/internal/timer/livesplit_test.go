package timer

import (
	"bufio"
	"fmt"
	"net"
	"testing"
	"time"

	"github.com/projectionist/projectionist/internal/proptest"
)

// server is a stand-in for LiveSplit on loopback.
type server struct {
	net.Listener
	t     *testing.T
	conn  net.Conn
	lines *bufio.Scanner
}

func listen(t *testing.T) *server {
	s := &server{Listener: proptest.Must(net.Listen("tcp", "127.0.0.1:0")), t: t}
	t.Cleanup(func() { _ = s.Close() })
	return s
}

// accept takes a connection, and says which segment is running.
func (s *server) accept(index int) {
	conn := proptest.Must(s.Accept())
	s.t.Cleanup(func() { _ = conn.Close() })
	s.conn, s.lines = conn, bufio.NewScanner(conn)
	_ = conn.SetDeadline(time.Now().Add(time.Minute))
	proptest.Must(fmt.Fprintf(conn, "%d\r\n", index))
	s.expect("getsplitindex")
}

func (s *server) expect(lines ...string) {
	s.t.Helper()
	for _, want := range lines {
		s.lines.Scan()
		proptest.Equal(s.t, "command", s.lines.Text(), want)
	}
}

func TestLiveSplitFollowsARun(t *testing.T) {
	s := listen(t)
	l := Connect(s.Addr().String(), func(text string) { t.Error(text) })
	s.accept(2) // an attempt from before
	l.Show(Progress{Started: true, Time: 1})
	s.expect("reset", "starttimer", "pausegametime", "setgametime 00:00:00.0166666")
	l.Show(Progress{Started: true, Time: 120, Splits: []Split{{"a\nreset", 90}}})
	s.expect("setgametime 00:00:01.5000000", "split", "setgametime 00:00:02.0000000")
	l.Show(Progress{Started: true, Time: 60})
	s.expect("unsplit", "setgametime 00:00:01.0000000")
	l.Reset()
	s.expect("reset")
	l.Show(Progress{Started: true, Ended: true, Time: 216_000, Splits: []Split{{"a", 216_000}}})
	l.Close()
	s.expect("starttimer", "pausegametime", "setgametime 01:00:00.0000000", "split", "")
}

func TestLiveSplitKeepsTheAttemptOverABrokenConnection(t *testing.T) {
	s, warnings := listen(t), make(chan string, 10)
	l := Connect(s.Addr().String(), func(text string) { warnings <- text })
	s.accept(-1)
	p := Progress{Started: true, Time: 60}
	l.Show(p)
	s.expect("starttimer", "pausegametime", "setgametime 00:00:01.0000000")
	_ = s.conn.Close()
	for len(warnings) == 0 {
		p.Time += clockEvery
		l.Show(p)
		time.Sleep(time.Millisecond)
	}
	l.Show(Progress{Started: true, Ended: true, Time: 600, Splits: []Split{{"a", 600}}})
	go l.Close()
	s.accept(0)
	s.expect("setgametime 00:00:10.0000000", "split", "")
}

func TestAServerThatNeverReadsHoldsNothingUp(t *testing.T) {
	s := listen(t)
	l := Connect(s.Addr().String(), func(string) {})
	for tick := range Ticks(1_000_000) {
		l.Show(Progress{Started: true, Time: tick})
	}
	s.accept(-1)
	s.expect("starttimer")
	l.Close()
}
