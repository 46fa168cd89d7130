package audio

// Beep is the player's alert sound: a fifth of a second of 882 Hz that dies away.
func Beep() *Sound {
	const (
		frames     = Rate / 5
		attack     = Rate / 500
		halfPeriod = 25
		peak       = 12000
	)
	samples := make([]int16, frames)
	for i := range int64(frames) {
		// Two parabolas are within 4% of a sine, and the rest gives the tone some edge.
		phase := i % halfPeriod
		v := 4 * peak * phase * (halfPeriod - phase) / (halfPeriod * halfPeriod)
		if i/halfPeriod%2 == 1 {
			v = -v
		}
		left := frames - i
		samples[i] = int16(v * min(i, attack) / attack * left * left / (frames * frames))
	}
	s, _ := FromSamples(samples, Format{Rate: Rate, Channels: 1}) // the format is valid
	return s
}
