package write

import (
	"errors"
	"fmt"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/internal/binwrite"
	"github.com/projectionist/projectionist/internal/layout"
	"github.com/projectionist/projectionist/projector/vfs"
	"github.com/projectionist/projectionist/score"
)

// chunk is a tag and its body, in any container.
type chunk struct {
	tag  string
	data []byte
}

// part is a member as it will be written.
type part struct {
	*cast.Member
	media chunk // without a tag if the type has none
}

// maxMember is the highest number that a movie's settings can hold.
const maxMember = 32767

// parts gives the members in order, with their media as the movie's version lays it out.
func (m *Movie) parts() ([]part, error) {
	if m.err != nil {
		return nil, m.err
	}
	var parts []part
	for _, member := range cast.New(m.Members).Members() {
		p, err := m.part(member)
		if err != nil {
			return nil, fmt.Errorf("cast member %d: %w", member.Number, err)
		}
		parts = append(parts, p)
	}
	return parts, nil
}

func (m *Movie) part(member *cast.Member) (part, error) {
	if member.Number < 1 || member.Number > maxMember {
		return part{}, errors.New("its number is out of range")
	}
	p := part{Member: copyMember(member), media: chunk{tag: mediaTag(member.Type)}}
	if m.Protected && !m.Version.Old() {
		p.ScriptText = ""
	}
	var err error
	if p.media.data, err = cast.ReadMedia(member.Media); err != nil || len(p.media.data) == 0 {
		return p, err
	}
	sameLayout := member.Version.Old() == m.Version.Old()
	switch {
	case member.Type == cast.TypeBitmap && member.Bitmap != nil:
		dib := m.Version.Old() && m.Platform == vfs.Windows && member.Bitmap.Depth == 8 // ScummVM reads no other DIB rightly
		if dib {
			p.media.tag = "DIB "
		}
		if dib != member.Bitmap.DIB || !sameLayout && member.Bitmap.Depth > 8 {
			p.media.data, err = recodePixels(p.Member, dib, m.Version)
		}
	case member.Type == cast.TypeFilmLoop && !sameLayout:
		var frames *score.Score
		if frames, err = cast.DecodeLoop(member); err == nil {
			p.media.data, err = frames.Encode(m.Version)
		}
	}
	return p, err
}

func recodePixels(member *cast.Member, dib bool, version score.Version) ([]byte, error) {
	pixels, err := cast.DecodePixels(member)
	if err != nil {
		return nil, err
	}
	member.Bitmap.Depth, member.Bitmap.Pitch = pixels.Depth, cast.Pitch(pixels.Size.X, pixels.Depth)
	if dib {
		return cast.EncodeDIB(pixels)
	}
	return cast.EncodePixels(pixels, version)
}

func mediaTag(t cast.Type) string {
	switch t {
	case cast.TypeBitmap:
		return "BITD"
	case cast.TypeFilmLoop:
		return "SCVW"
	case cast.TypeText, cast.TypeButton:
		return "STXT"
	case cast.TypePalette:
		return "CLUT"
	case cast.TypePicture:
		return "PICT"
	case cast.TypeSound:
		return "snd "
	case cast.TypeDigitalVideo:
		return "MooV"
	default:
		return ""
	}
}

// span gives the first and last number of a cast; an empty one ends before it starts.
func span(parts []part) (first, last int) {
	if len(parts) == 0 {
		return 1, 0
	}
	return int(parts[0].Number), int(parts[len(parts)-1].Number)
}

// collector gathers chunks, and the first failure in making them.
type collector struct {
	chunks []chunk
	err    error
}

func (c *collector) add(tag string) func([]byte, error) {
	return func(data []byte, err error) {
		if c.chunks = append(c.chunks, chunk{tag, data}); c.err == nil && err != nil {
			c.err = fmt.Errorf("chunk %s: %w", tag, err)
		}
	}
}

// common gives the chunks that movies of every version have.
func (m *Movie) common(parts []part) *collector {
	const infoRemap, infoOutdated = 0x40, 0x100
	c := &collector{}
	c.add("VWCF")(m.settings(parts))
	if m.Frames == nil && m.Score != nil {
		c.add("VWSC")(m.Score.Encode(m.Version))
	} else {
		c.add("VWSC")(score.Encode(m.Frames, m.Version))
	}
	if m.Version != score.Director2 || m.MovieScript != "" {
		flags := binwrite.Flag(m.RemapPalettes, infoRemap) | binwrite.Flag(m.OutdatedLingo && !m.Version.Old(), infoOutdated)
		c.add("VWFI")(layout.EncodeItems(uint32(flags), 0, !m.Version.Old(), m.MovieScript, m.CreatedBy, m.ChangedBy, m.AuthorFolder, ""))
	}
	if len(m.Labels) > 0 {
		c.add("VWLB")(score.EncodeLabels(m.Labels))
	}
	if m.Tiles != (cast.Tiles{}) {
		c.add("VWTL")(cast.EncodeTiles(m.Tiles))
	}
	return c
}
