package engine_test

import (
	"fmt"
	"math"
	"regexp"
	"runtime"
	"strings"
	"testing"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/engine"
	"github.com/projectionist/projectionist/engine/event"
	"github.com/projectionist/projectionist/internal/fixture"
	"github.com/projectionist/projectionist/projector/write"
	"github.com/projectionist/projectionist/score"
)

func BenchmarkMylkState(b *testing.B) {
	r := start(openCorpus(b, "titles/mylk/MYLK.DXR"), engine.Options{})
	future(r, 1, 5000)
	state, err := r.Save()
	if err != nil {
		b.Fatal(err)
	}
	b.Run("save", func(b *testing.B) {
		for b.Loop() {
			_, _ = r.Save() // it has just worked
		}
		b.ReportMetric(float64(len(state))/1024, "KB")
	})
	b.Run("load", func(b *testing.B) {
		for b.Loop() {
			if err := r.Load(state); err != nil {
				b.Fatal(err)
			}
		}
	})
}

func BenchmarkBusyLoopOnTheTicks(b *testing.B) {
	r := start(fixture.New(b, map[string]string{"frame 1": "on exitFrame\nrepeat while the ticks >= 0\nend repeat\nend"}).Open(), engine.Options{})
	for b.Loop() {
		r.Step(nil)
	}
	b.ReportMetric(100*60*b.Elapsed().Seconds()/float64(b.N), "%-of-a-core")
}

// BenchmarkGrowth gives the time for each unit of a job at its usual size and at ten times that. They should be alike.
func BenchmarkGrowth(b *testing.B) {
	frames := func(t *fixture.Title, n int) {
		for f := 7; f <= n; f++ {
			t.Main.Frame(score.FrameNum(f)).Sprites[f%48] = write.Sprite(t.Main.Member(2), f%300, f%200)
		}
	}
	members := func(t *fixture.Title, n int) {
		for i := 200; i < n; i++ {
			t.Main.Members = append(t.Main.Members, &cast.Member{Number: score.CastNum(i), Type: cast.TypeShape, Shape: &cast.Shape{Kind: cast.Oval}, Info: cast.Info{Name: fmt.Sprint("m", i)}})
		}
	}
	const lines = "set s = EMPTY\nrepeat with i = 1 to N\nput \"line\" && i & RETURN after s\nend repeat\n"
	for _, job := range []struct {
		name    string
		size    int
		prepare func(*fixture.Title, int)
		lingo   string
	}{
		{"jumps", 32_000, frames, "repeat with i = 1 to N\ngo 7 + i * 7919 mod (N - 7)\nend repeat"},
		{"members-by-name", 32_000, members, "repeat with i = 1 to N\nset x = the number of cast (\"m\" & i)\nend repeat"},
		{"appends", 1_000_000, nil, "set s = EMPTY\nrepeat with i = 1 to N\nput \"x\" after s\nend repeat"},
		{"lines", 100_000, nil, lines + "repeat with i = 1 to the number of lines in s\nset x = word 2 of line i of s\nend repeat"},
		{"sorted-list", 100_000, nil, "set l = []\nsort l\nrepeat with i = 1 to N\nadd l, random(60000)\nend repeat\nrepeat with i = 1 to N\nset x = findPosNear(l, i)\nend repeat"},
		{"property-list", 100_000, nil, "set l = [:]\nrepeat with i = 1 to N\nsetaProp l, \"k\" & i, i\nend repeat\nrepeat with i = 1 to N\nset x = getProp(l, \"k\" & i)\nend repeat"},
	} {
		for _, n := range []int{job.size / 10, job.size} {
			b.Run(fmt.Sprint(job.name, "-", n), func(b *testing.B) {
				title := fixture.New(b, nil)
				if job.prepare != nil {
					job.prepare(title, n)
				}
				r := start(title.Open(), engine.Options{StayAtEnd: true}).until(1)
				for b.Loop() {
					if err := r.Eval(regexp.MustCompile(`\bN\b`).ReplaceAllString(job.lingo, fmt.Sprint(n)), math.MaxInt64); err != nil || len(r.notices) > 0 {
						b.Fatal(err, r.notices)
					}
				}
				b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N*n), "ns/unit")
			})
		}
	}
}

func BenchmarkKeyInALongField(b *testing.B) {
	for _, size := range []int{3_200, 32_000} {
		b.Run(fmt.Sprint(size), func(b *testing.B) {
			title := fixture.New(b, nil)
			entry := title.Main.Member(4)
			entry.Field.Box = cast.Scrolling
			title.Main.SetText(entry, &cast.Text{Chars: strings.Repeat("some words here ", size/16)})
			r := start(title.Open(), engine.Options{}).until(1)
			for b.Loop() {
				key := []event.Key{0, event.Backspace}[r.Tick()%2]
				r.Step([]event.Event{{Kind: event.KeyDown, Key: key}, {Kind: event.KeyUp, Key: key}})
			}
		})
	}
}

func BenchmarkTenHoursOfMylk(b *testing.B) {
	const hour = 60 * 60 * 60
	r := start(openCorpus(b, "titles/mylk/MYLK.DXR"), engine.Options{DismissAlerts: true, StayAtEnd: true})
	fresh, _ := r.Save()
	for tick := 1; tick <= 10*hour; tick++ {
		if r.Step(monkey(r.Player, uint64(tick/hour))); r.Ending() != engine.Running {
			_ = r.Load(fresh) // the monkey has found the way out
		}
		if tick == hour || tick == 10*hour {
			var memory runtime.MemStats
			runtime.GC()
			runtime.ReadMemStats(&memory)
			b.ReportMetric(float64(memory.HeapAlloc)/(1<<20), fmt.Sprint("MB-after-", tick/hour, "h"))
		}
	}
	runtime.KeepAlive(r)
}
