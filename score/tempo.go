package score

// Tempo is a cell of the tempo channel, whose waits depend on the version; 0 is no change.
type Tempo uint8

// The waits that have no amount.
const (
	WaitForClick  Tempo = 128
	WaitForSound2 Tempo = 134
	WaitForSound1 Tempo = 135
)

const fastestTempo = 120

// firstSecondsWait is the longest timed wait. Those for video lie below it, one for each channel; Director 2 has none.
func (v Version) firstSecondsWait() Tempo {
	switch v {
	case Director2:
		return 136
	case Director3:
		return 161
	default:
		return 196
	}
}

// Rate gives the frames a second that the cell sets, if it sets a rate.
func (t Tempo) Rate() (int, bool) { return int(t), t >= 1 && t <= fastestTempo }

// Seconds gives the length of the cell's wait, if it is a timed one.
func (t Tempo) Seconds(v Version) (int, bool) { return 256 - int(t), t >= v.firstSecondsWait() }

// Video gives the channel whose film the cell waits for, if it waits for one.
func (t Tempo) Video(v Version) (Channel, bool) {
	channel := Channel(t) - Channel(WaitForSound1)
	return channel, channel >= 1 && int(channel) <= v.Channels() && t < v.firstSecondsWait()
}
