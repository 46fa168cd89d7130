// Package sector takes the data out of a CD's raw sectors.
package sector

import (
	"io"

	"github.com/projectionist/projectionist/projector/internal/span"
)

// The sizes of a sector: as it lies on the disc, and the data that it carries.
const (
	Raw    = 2352
	Cooked = 2048
)

const sync = "\x00\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\x00"

// Cook gives an image as sectors of data alone, whichever way it stores them.
func Cook(d span.Data) span.Data {
	const (
		modeAt, mode1Data, mode2Data = 15, 16, 24
		withSubchannel               = Raw + 96
		headerless, subheader        = Raw - 16, 8
		descriptor, leadIn           = 16, 150
	)
	for _, size := range []int64{Raw, withSubchannel} {
		if span.Has(d, 0, sync) && span.Has(d, size, sync) {
			if span.Has(d, descriptor*size+modeAt, "\x02") {
				return &cooked{d, size, mode2Data}
			}
			return &cooked{d, size, mode1Data}
		}
	}
	switch {
	case span.Has(d, descriptor*Cooked+1, "CD001"):
	case span.Has(d, descriptor*headerless+subheader+1, "CD001"):
		return &cooked{d, headerless, subheader}
	case span.Has(d, (leadIn+descriptor)*Cooked+1, "CD001"): // Nero keeps the two seconds before the first track
		return span.Clip(d, leadIn*Cooked, d.Size())
	}
	return d
}

type cooked struct {
	raw          span.Data
	size, dataAt int64
}

func (c *cooked) Size() int64 { return c.raw.Size() / c.size * Cooked }

func (c *cooked) ReadAt(p []byte, offset int64) (int, error) {
	done := 0
	for done < len(p) {
		if offset < 0 || offset >= c.Size() {
			return done, io.EOF
		}
		want := min(len(p)-done, Cooked-int(offset%Cooked))
		n, err := c.raw.ReadAt(p[done:done+want], offset/Cooked*c.size+c.dataAt+offset%Cooked)
		if done += n; n < want {
			return done, err
		}
		offset += int64(n)
	}
	return done, nil
}
