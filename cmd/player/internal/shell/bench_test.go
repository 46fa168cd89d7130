//go:build linux

package shell_test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"github.com/projectionist/projectionist/internal/fixture"
	"github.com/projectionist/projectionist/internal/proptest"
)

// BenchmarkClickToPicture times the way from a press in the X server to the changed pixel in its frame buffer.
// It holds the wait for the next tick, which is 8 ms on average, and the scaling in software.
func BenchmarkClickToPicture(b *testing.B) {
	d := newDesk(b)
	d.start(fixture.New(b, map[string]string{
		"movie": "on mouseDown\npuppetSprite 1, true\nset the locV of sprite 1 to 140 - the locV of sprite 1\nupdateStage\nend",
	}).Write())
	d.seesBox(50)
	d.click(300, 200)
	d.seesBox(90)
	screen, at := proptest.Must(os.Open(filepath.Join(d.home, "Xvfb_screen0"))), d.place(50, 50)
	offset := proptest.Must(screen.Stat()).Size() - int64(4*(800*600-at.Y*800-at.X))
	pixel := func() (bgr [3]byte) { proptest.Must(screen.ReadAt(bgr[:], offset)); return bgr }
	hand := d.command("xdotool", "-")
	orders := proptest.Must(hand.StdinPipe())
	proptest.Equal(b, "starting xdotool", hand.Start(), nil)
	b.Cleanup(func() { _, _, _ = orders.Close(), hand.Wait(), screen.Close() })
	var times []time.Duration
	for i := range 41 {
		time.Sleep(time.Duration(100+i) * time.Millisecond) // so that presses fall all over a tick
		before, began := pixel(), time.Now()
		proptest.Must(fmt.Fprintln(orders, "mousedown 1"))
		for ; pixel() == before; time.Sleep(200 * time.Microsecond) {
			if time.Since(began) > time.Minute {
				b.Fatal("the picture does not change")
			}
		}
		times = append(times, time.Since(began))
		proptest.Must(fmt.Fprintln(orders, "mouseup 1"))
	}
	slices.Sort(times)
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(times[len(times)/2].Seconds()*1000, "median-ms")
	b.ReportMetric(times[len(times)-1].Seconds()*1000, "worst-ms")
}
