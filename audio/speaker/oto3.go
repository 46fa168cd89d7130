//go:build !windows && !(linux && otov2)

package speaker

import (
	"io"

	"github.com/ebitengine/oto/v3"

	"github.com/projectionist/projectionist/audio"
)

func openDevice(samples io.Reader) (device, error) {
	context, ready, err := oto.NewContext(&oto.NewContextOptions{
		SampleRate: audio.Rate, ChannelCount: channels, Format: oto.FormatSignedInt16LE,
		BufferSize: deviceBuffer, ApplicationName: "Projectionist",
	})
	if err != nil {
		return device{}, err
	}
	<-ready
	if err := context.Err(); err != nil {
		return device{}, err
	}
	player := context.NewPlayer(samples)
	player.SetBufferSize(playerBytes)
	player.Play()
	return device{buffered: player.BufferedSize, err: context.Err, stop: player.Pause}, nil
}
