package speaker

import (
	"errors"
	"io"
	"slices"
	"testing"
	"testing/synctest"
	"time"

	"github.com/projectionist/projectionist/audio"
)

// card is a device that takes samples when the test says so.
type card struct {
	samples io.Reader
	err     error
	stopped bool
}

func (c *card) start(samples io.Reader) (device, error) {
	c.samples = samples
	return device{buffered: func() int { return 0 }, err: func() error { return c.err }, stop: func() { c.stopped = true }}, nil
}

func openCard(t *testing.T) (*Speaker, *card) {
	t.Helper()
	c := &card{}
	s, err := open(c.start, openTimeout)
	if err != nil {
		t.Fatal(err)
	}
	return s, c
}

func tick() []int16 { return make([]int16, channels*audio.FramesPerTick) }

func TestSamplesFollowAMarginOfSilence(t *testing.T) {
	s, c := openCard(t)
	if err := s.Write([]int16{0x0102, -2}); err != nil {
		t.Fatal(err)
	}
	got := make([]byte, 1<<16)
	n, _ := c.samples.Read(got)
	if want := append(make([]byte, minMargin*frameBytes), 2, 1, 0xFE, 0xFF); !slices.Equal(got[:n], want) {
		t.Errorf("got %d bytes that end in %v", n, got[n-4:n])
	}
	s.Close()
	if _, err := c.samples.Read(got); !errors.Is(err, io.EOF) || !c.stopped {
		t.Errorf("after Close: %v", err)
	}
}

func TestDriftIsAbsorbed(t *testing.T) {
	for _, perMillion := range []int{-500, 0, 500} {
		r, p, played := newRing(), pacer{margin: minMargin}, 0
		samples, buffer := tick(), make([]byte, 1<<14)
		for n := 1; n <= 3*60*60; n++ {
			held, _ := r.state()
			if queued := held / frameBytes; n > 1 && (queued < minMargin/2 || queued > 2*minMargin) {
				t.Fatalf("with a drift of %d in a million, %d frames are queued at tick %d", perMillion, queued, n)
			}
			p.feed(r, samples, held/frameBytes, time.Second)
			for due := int(int64(n*audio.FramesPerTick) * int64(1e6+perMillion) / 1e6); played < due; {
				got, _ := r.Read(buffer[:(due-played)*frameBytes])
				played += got / frameBytes
			}
		}
	}
}

func TestALostDeviceIsReportedOnce(t *testing.T) {
	for want, cause := range map[string]error{
		"the sound device is gone: it takes no more samples": nil,
		"the sound device is gone: unplugged":                errors.New("oto: unplugged"),
	} {
		synctest.Test(t, func(t *testing.T) {
			s, c := openCard(t)
			c.err = cause
			var reports []string
			for range 600 {
				if err := s.Write(tick()); err != nil {
					reports = append(reports, err.Error())
				}
				time.Sleep(time.Second / 60)
			}
			if held, _ := s.ring.state(); !slices.Equal(reports, []string{want}) || held > audio.Rate/5*frameBytes {
				t.Errorf("%q, with %d bytes queued", reports, held)
			}
		})
	}
}

func TestOpenFails(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		for want, start := range map[string]func(io.Reader) (device, error){
			`no sound device: ALSA: "default": not found`: func(io.Reader) (device, error) {
				return device{}, errors.New(`oto: ALSA: "default": not found, "jack": not found`)
			},
			"no sound device: it does not answer": func(samples io.Reader) (device, error) {
				_, err := samples.Read(make([]byte, frameBytes))
				return device{}, err
			},
		} {
			if _, err := open(start, openTimeout); err == nil || err.Error() != want {
				t.Errorf("got %v, want %s", err, want)
			}
		}
	})
}
