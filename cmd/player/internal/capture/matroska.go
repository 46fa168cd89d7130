package capture

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"image"
	"math"
	"slices"

	"github.com/projectionist/projectionist/audio"
)

// matroska streams raw pictures and sound in one pipe, which every system can hand to a child process.
type matroska struct{ *bufio.Writer }

const (
	pictureTrack = 1
	soundTrack   = 2
)

// head begins an element. Its size always takes eight bytes.
func head(id uint32, size int) []byte {
	return binary.BigEndian.AppendUint64(bytes.TrimLeft(binary.BigEndian.AppendUint32(nil, id), "\x00"), 1<<56|uint64(size))
}

func element(id uint32, parts ...[]byte) []byte {
	body := slices.Concat(parts...)
	return append(head(id, len(body)), body...)
}

func integer(id uint32, n uint64) []byte { return element(id, binary.BigEndian.AppendUint64(nil, n)) }

func (m matroska) begin(size image.Point) error {
	const (
		ebml, docType, info, timestampScale          = 0x1A45DFA3, 0x4282, 0x1549A966, 0x2AD7B1
		tracks, entry, number, kind, codec, duration = 0x1654AE6B, 0xAE, 0xD7, 0x83, 0x86, 0x23E383
		video, width, height, fourCC                 = 0xE0, 0xB0, 0xBA, 0x2EB524
		sound, frequency, channels, bits             = 0xE1, 0xB5, 0x9F, 0x6264
		endlessSegment                               = "\x18\x53\x80\x67\xFF"
	)
	_, err := m.Write(slices.Concat(
		element(ebml, element(docType, []byte("matroska"))), []byte(endlessSegment),
		element(info, integer(timestampScale, 1000)),
		element(tracks,
			element(entry, integer(number, pictureTrack), integer(kind, 1), element(codec, []byte("V_UNCOMPRESSED")), integer(duration, 1_000_000_000/60),
				element(video, integer(width, uint64(size.X)), integer(height, uint64(size.Y)), element(fourCC, []byte("RGBA")))),
			element(entry, integer(number, soundTrack), integer(kind, 2), element(codec, []byte("A_PCM/INT/LIT")),
				element(sound, integer(frequency, math.Float64bits(audio.Rate)), integer(channels, 2), integer(bits, 16))))))
	return err
}

// block writes a cluster of one key frame.
func (m matroska) block(track byte, tick int64, data []byte) error {
	const cluster, timestamp, simpleBlock = 0x1F43B675, 0xE7, 0xA3
	start := slices.Concat(integer(timestamp, uint64(tick*1_000_000/60)), head(simpleBlock, 4+len(data)), []byte{0x80 | track, 0, 0, 0x80})
	_, _ = m.Write(append(head(cluster, len(start)+len(data)), start...)) // the next write fails too
	_, err := m.Write(data)
	return err
}
