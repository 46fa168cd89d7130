package lingo

import (
	"fmt"
	"strconv"
	"strings"
)

// Drop-frame time code counts 30 frames a second, and skips two numbers
// at the start of each minute but every tenth.
const (
	dropRate         = 30
	dropFramesMinute = 60*dropRate - 2
	dropFramesTen    = 10*dropFramesMinute + 2
)

func framesToHMS(a Args) Value {
	frames, rate, sign, suffix := a.Int(0), max(1, a.Int(1)), ' ', ' '
	if frames < 0 {
		frames, sign = -frames, '-'
	}
	if a.Bool(2) {
		rate, suffix = dropRate, 'd'
		frames += 18*(frames/dropFramesTen) + 2*(max(0, frames%dropFramesTen-2)/dropFramesMinute)
	}
	seconds, rest := frames/rate, frames%rate
	if a.Bool(3) {
		rest = rest * 100 / rate
	}
	return String(fmt.Sprintf("%c%02d:%02d:%02d.%02d%c", sign, min(99, seconds/3600), seconds/60%60, seconds%60, rest, suffix))
}

func hmsToFrames(a Args) Value {
	code, rate := strings.TrimSpace(a.Text(0)), max(1, a.Int(1))
	code, negative := strings.CutPrefix(code, "-")
	code, drop := strings.CutSuffix(strings.ToLower(code), "d")
	if drop = drop || a.Bool(2); drop {
		rate = dropRate
	}
	clock, fraction, _ := strings.Cut(code, ".")
	seconds := 0
	for part := range strings.SplitSeq(clock, ":") {
		n, _ := strconv.Atoi(part) // a part that is no number counts as 0
		seconds = seconds*60 + n
	}
	rest, _ := strconv.Atoi(fraction)
	if a.Bool(3) {
		rest = (rest*rate + 50) / 100
	}
	frames := seconds*rate + rest
	if minutes := seconds / 60; drop {
		frames -= 2 * (minutes - minutes/10)
	}
	if negative {
		frames = -frames
	}
	return Int(frames)
}
