package projector

import (
	"errors"
	"fmt"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/internal/layout"
	"github.com/projectionist/projectionist/lingo/bytecode"
	"github.com/projectionist/projectionist/projector/internal/span"
	"github.com/projectionist/projectionist/projector/vfs"
	"github.com/projectionist/projectionist/score"
)

// Movie is a movie as its file has it, with its members' media still in the file.
// It never changes, so it may be shared. No pointer in it is nil.
type Movie struct {
	Name   string   // of its file, in UTF-8
	Path   vfs.Path // what Title.Load takes; a bundled movie lies inside its projector
	Folder vfs.Path // where the files that it names are looked for
	Size   int64    // in bytes
	Config

	Cast    *cast.Cast
	Score   *score.Score
	Labels  []score.Label
	Fonts   cast.Fonts
	FontMap cast.FontMap
	Tiles   cast.Tiles

	// Scripts is Director 4's compiled Lingo, by the members' ScriptIndex.
	Scripts *bytecode.Context
	// MovieScript and ScoreScripts are the source text of Director 2 and 3.
	// ScriptNum n is at n-1. The rest of their Lingo is in the members.
	MovieScript  string
	ScoreScripts []string
	// SoundFile names the file of external sounds, before Director 4.
	SoundFile string

	// Resources is the file's resource fork: sounds, cursors, XObjects, fonts.
	Resources Resources
	// Damage tells of each part that could not be read and was left out.
	Damage []error

	// parts is every chunk of the movie, for its digest.
	parts []span.Data
}

// maxDamage keeps a wrecked file from filling memory and the terminal with its faults.
const maxDamage = 100

func (m *Movie) damaged(part string, err error) {
	switch {
	case err == nil:
	case len(m.Damage) < maxDamage:
		m.Damage = append(m.Damage, fmt.Errorf("%s: %w", part, err))
	case len(m.Damage) == maxDamage:
		m.Damage = append(m.Damage, errors.New("there is more damage than is listed"))
	}
}

// reader brings a movie's chunks into memory. A damaged map can name the same
// bytes over and over, so it reads no more than a few times the movie's size.
type reader struct {
	*Movie
	chunk  func(tag string) span.Data // of the movie as a whole; nil if there is none
	budget int64
}

func newReader(size int64, chunk func(tag string) span.Data) *reader {
	return &reader{&Movie{Size: size, Scripts: &bytecode.Context{}}, chunk, 4*size + 1<<16}
}

func (r *reader) bytes(d span.Data) ([]byte, error) {
	if span.Len(d) > r.Size {
		return nil, fmt.Errorf("cut short or damaged: it claims %d bytes of a file of %d", d.Size(), r.Size)
	}
	if r.budget -= span.Len(d); r.budget < 0 {
		return nil, errors.New("it overlaps other chunks")
	}
	return span.All(d)
}

func (r *reader) read(tag, part string) []byte {
	data, err := r.bytes(r.chunk(tag))
	r.damaged(part, err)
	return data
}

// readCommon reads the chunks that all versions have.
func (r *reader) readCommon() {
	if data := r.read("VWFI", "the movie's info"); len(data) > 0 {
		info, err := layout.DecodeItems(data)
		r.damaged("the movie's info", err)
		r.setInfo(info)
		if r.Version.Old() {
			r.MovieScript = info.Text(0)
		}
	}
	// A score that is cut short still has its first frames.
	frames, err := cast.ReadMedia(r.clipped(r.chunk("VWSC")))
	var scoreErr error
	if r.Score, scoreErr = score.Decode(frames, r.Version); err == nil {
		err = scoreErr
	}
	r.damaged("the score", err)
	r.Labels, err = score.DecodeLabels(r.read("VWLB", "the labels"))
	r.damaged("the labels", err)
	if r.chunk("Fmap") != nil {
		r.Fonts, err = cast.DecodeFonts(r.read("Fmap", "the fonts"))
	} else {
		r.Fonts, err = cast.DecodeOldFonts(r.read("VWFM", "the fonts"))
	}
	r.damaged("the fonts", err)
	r.FontMap = cast.ParseFontMap(string(r.read("FXmp", "the font map")))
	r.Tiles = cast.DecodeTiles(r.read("VWTL", "the tiles"))
}

// clipped keeps a damaged length from deciding how much memory is taken.
func (r *reader) clipped(d span.Data) cast.Media {
	if span.Len(d) == 0 {
		return nil
	}
	return span.Clip(d, 0, r.Size)
}

func (r *reader) memberDamaged(n score.CastNum, err error) {
	if err != nil {
		r.damaged(fmt.Sprintf("cast member %d", n), err)
	}
}

// attachMedia gives a member the first chunk that it has of those for its type.
func (r *reader) attachMedia(m *cast.Member, chunk func(tag string) span.Data) {
	for _, tag := range mediaTags(m.Type) {
		if m.Media = r.clipped(chunk(tag)); m.Media != nil {
			if m.Bitmap != nil {
				m.Bitmap.DIB = tag == "DIB "
			}
			return
		}
	}
}

func mediaTags(t cast.Type) []string {
	switch t {
	case cast.TypeBitmap:
		return []string{"BITD", "DIB "}
	case cast.TypeFilmLoop:
		return []string{"SCVW"}
	case cast.TypeText, cast.TypeButton:
		return []string{"STXT"}
	case cast.TypePalette:
		return []string{"CLUT"}
	case cast.TypePicture:
		return []string{"PICT"}
	case cast.TypeSound:
		return []string{"snd ", "SND "}
	case cast.TypeDigitalVideo:
		return []string{"MooV"}
	default:
		return nil
	}
}
