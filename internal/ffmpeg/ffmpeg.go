// Package ffmpeg gives tests a second opinion on films and sounds. The player never runs it.
package ffmpeg

import (
	"bytes"
	"os/exec"
	"testing"
)

// Run gives what ffmpeg writes to its standard output. It skips the test if there is no ffmpeg.
func Run(tb testing.TB, args ...string) []byte {
	tb.Helper()
	out, _ := run(tb, args)
	return out
}

// Report is like Run, but gives ffmpeg's messages.
func Report(tb testing.TB, args ...string) []byte {
	tb.Helper()
	_, messages := run(tb, args)
	return messages
}

func run(tb testing.TB, args []string) (out, messages []byte) {
	tb.Helper()
	program, err := exec.LookPath("ffmpeg")
	if err != nil {
		tb.Skip("needs ffmpeg to compare with")
	}
	var log bytes.Buffer
	cmd := exec.CommandContext(tb.Context(), program, append([]string{"-nostdin", "-hide_banner"}, args...)...)
	cmd.Stderr = &log
	if out, err = cmd.Output(); err != nil {
		tb.Fatalf("ffmpeg %q: %v\n%s", args, err, &log)
	}
	return out, log.Bytes()
}
