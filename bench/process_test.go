//go:build linux

package bench

import (
	"math"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/projectionist/projectionist/internal/corpus"
)

// cost is what a process took.
type cost struct {
	wall, cpu time.Duration
	megabytes float64
	output    string
}

func buildPlayer(b *testing.B) string {
	player := filepath.Join(b.TempDir(), "player")
	if out, err := exec.Command("go", "build", "-o", player, "../cmd/player").CombinedOutput(); err != nil {
		b.Fatalf("%v: %s", err, out)
	}
	return player
}

// least runs a command some times, and gives the least of each figure: the others hold the machine's noise.
func least(b *testing.B, runs int, command ...string) cost {
	best := cost{wall: time.Hour, cpu: time.Hour, megabytes: math.Inf(1)}
	for range runs {
		c, began := exec.Command(command[0], command[1:]...), time.Now()
		out, err := c.Output()
		if err != nil {
			b.Fatalf("%v: %v", command, err)
		}
		usage, _ := c.ProcessState.SysUsage().(*syscall.Rusage)
		best = cost{
			min(best.wall, time.Since(began)), min(best.cpu, c.ProcessState.UserTime()+c.ProcessState.SystemTime()),
			min(best.megabytes, float64(usage.Maxrss)/1024), strings.TrimSpace(string(out)),
		}
	}
	b.ReportMetric(0, "ns/op")
	return best
}

func milliseconds(d time.Duration) float64 { return d.Seconds() * 1000 }

func BenchmarkLingoBesideLua(b *testing.B) {
	player := buildPlayer(b)
	programs, _ := filepath.Glob("lingo/*.lingo")
	lua, noLua := exec.LookPath("lua5.4")
	for _, program := range programs {
		name := strings.TrimSuffix(program, ".lingo")
		b.Run(filepath.Base(name), func(b *testing.B) {
			ours := least(b, 5, player, "lingo", program)
			if b.ReportMetric(milliseconds(ours.cpu), "ms"); noLua != nil {
				return
			}
			theirs := least(b, 5, lua, name+".lua")
			if ours.output != "-- "+theirs.output {
				b.Fatalf("the player says %s, and Lua %s", ours.output, theirs.output)
			}
			b.ReportMetric(milliseconds(theirs.cpu), "Lua-ms")
			b.ReportMetric(ours.cpu.Seconds()/theirs.cpu.Seconds(), "x-Lua")
		})
	}
}

func BenchmarkMylk(b *testing.B) {
	mylk, player := corpus.Path(b, "titles/mylk/MYLK.DXR"), buildPlayer(b)
	b.Run("first-frame", func(b *testing.B) {
		b.ReportMetric(milliseconds(least(b, 20, player, mylk, "--headless", "--frames", "1").wall), "ms")
	})
	b.Run("headless-minute", func(b *testing.B) {
		c := least(b, 5, player, mylk, "--headless", "--ticks", "3600")
		b.ReportMetric(60/c.wall.Seconds(), "x-real-time")
		b.ReportMetric(c.megabytes, "MB")
	})
}
