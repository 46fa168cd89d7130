//go:build windows || (linux && otov2)

package speaker

import (
	"io"

	"github.com/hajimehoshi/oto/v2"

	"github.com/projectionist/projectionist/audio"
)

func openDevice(samples io.Reader) (device, error) {
	context, ready, err := oto.NewContextWithOptions(&oto.NewContextOptions{
		SampleRate: audio.Rate, ChannelCount: channels, Format: oto.FormatSignedInt16LE, BufferSize: deviceBuffer,
	})
	if err != nil {
		return device{}, err
	}
	<-ready
	if err := context.Err(); err != nil {
		return device{}, err
	}
	player := context.NewPlayer(samples)
	// Play reads until the buffer is full, and there is nothing to read yet.
	sizer := player.(oto.BufferSizeSetter)
	sizer.SetBufferSize(playerBytes)
	go player.Play()
	return device{buffered: player.UnplayedBufferSize, err: context.Err, stop: player.Pause}, nil
}
