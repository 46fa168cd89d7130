package projector

import (
	"github.com/projectionist/projectionist/cast/video"
	"github.com/projectionist/projectionist/projector/vfs"
)

// ReadClip opens a QuickTime or AVI file, whose header may be in its resource fork.
func ReadClip(f vfs.File) (*video.Clip, error) {
	var moov []byte
	all, _ := ReadResources(f) // most clips have no resource fork
	if headers := all.OfType("moov"); len(headers) > 0 {
		var err error
		if moov, err = headers[0].Bytes(); err != nil {
			return nil, err
		}
	}
	return video.Open(f.Data, f.Data.Size(), moov)
}
