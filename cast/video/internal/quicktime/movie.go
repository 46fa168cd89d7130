package quicktime

import (
	"cmp"
	"errors"
	"fmt"
	"image"
	"slices"

	"github.com/projectionist/projectionist/cast/video/internal/film"
	"github.com/projectionist/projectionist/internal/binread"
)

const fixedOne = 1 << 16

// movie is a film being read.
type movie struct {
	film.Film
	file   film.File
	scale  int64 // units of time in a second
	matrix matrix
	reach  int64 // when the last thing that is in the file ends
}

// track is what tracks of every kind have.
type track struct {
	kind   string
	layer  int
	volume int // 256 is full
	bounds image.Rectangle
	scale  int64
	edits  []edit
	tables atom
	// elsewhere is set if its samples are said to be in another file.
	elsewhere bool
}

// edit plays the media from a time, in the track's own scale, at a rate with 16 bits of fraction.
type edit struct {
	at, length int64
	from, rate int64 // from is negative for a gap
}

// when gives the time in the film of a time in the media.
func (t *track) when(e edit, mediaTime int64) int64 {
	return e.at + min(film.Scale(mediaTime-e.from, film.Second*fixedOne, t.scale*e.rate), e.length)
}

// Read opens a movie. The resource is its 'moov' resource if it has one, and else nil.
func Read(file film.File, resource []byte) (*film.Film, error) {
	moov, err := atom(resource).find("moov"), error(nil)
	if moov == nil {
		moov, err = findHeader(file)
	}
	if err == nil {
		moov, err = expand(moov)
	}
	if err != nil {
		return nil, err
	}
	m := &movie{file: file, Film: film.Film{Container: "QuickTime"}}
	header := moov.find("mvhd").reader()
	var duration int64
	m.scale, duration = readClock(header)
	header.Skip(16)
	if m.matrix = readMatrix(header); header.Err() != nil || m.scale == 0 {
		return nil, errors.New("the movie's header (mvhd) is damaged")
	}
	if err := m.readTracks(moov); err != nil {
		return nil, err
	}
	m.Duration = film.Scale(duration, film.Second, m.scale)
	if m.Duration == 0 || m.CutShort {
		m.Duration = m.reach
	}
	return &m.Film, nil
}

func (m *movie) readTracks(moov atom) error {
	var tracks []*track
	for tag, trak := range moov.children() {
		if tag != "trak" {
			continue
		}
		if len(tracks) == film.MaxTracks {
			return fmt.Errorf("a film may have at most %d tracks", film.MaxTracks)
		}
		t, err := m.readTrack(trak)
		if err != nil {
			return err
		}
		if t != nil {
			tracks = append(tracks, t)
		}
	}
	slices.SortStableFunc(tracks, func(a, b *track) int { return cmp.Compare(b.layer, a.layer) })
	for _, t := range tracks {
		var err error
		switch t.kind {
		case "vide":
			err = m.readVideo(t)
		case "soun":
			err = m.readSound(t)
		case "tmcd", "hint": // nothing to see or hear
		default:
			m.lacks(fmt.Sprintf("a QuickTime track of the kind %+q", t.kind))
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (m *movie) lacks(what string) {
	m.Missing = append(m.Missing, &film.UnsupportedError{What: what})
}

// ranOut notes that a track's samples go on past the end of the file, and reports whether to play those before.
// Some movies name their own file as if it were another, so that claim counts only now.
func (m *movie) ranOut(t *track) bool {
	if t.elsewhere {
		m.lacks("a QuickTime track that is kept in another file")
	} else {
		m.CutShort = true
	}
	return !t.elsewhere
}

// readTrack gives nil for a track that is switched off.
func (m *movie) readTrack(trak atom) (*track, error) {
	const enabled, selfContained, longFields = 1, 1, 12
	h := trak.find("tkhd").reader()
	flags := h.U32()
	h.Skip(28 + longFields*int(flags>>24))
	t := &track{layer: h.S16(), tables: trak.find("mdia", "minf", "stbl")}
	h.Skip(2)
	t.volume = h.S16()
	h.Skip(2)
	place := readMatrix(h)
	size := image.Rect(0, 0, int(h.U32()>>16), int(h.U32()>>16))
	t.bounds = m.matrix.apply(place.apply(size))
	t.kind = string(trak.find("mdia", "hdlr").reader().At(8).Bytes(4))
	t.scale, _ = readClock(trak.find("mdia", "mdhd").reader())
	switch {
	case h.Err() == nil && flags&enabled == 0:
		return nil, nil
	case h.Err() != nil || t.scale == 0:
		m.Missing = append(m.Missing, errors.New("the header of a track is damaged"))
		return nil, nil
	case t.kind == "vide":
		m.noteEffects(trak, place, size)
	}
	references := trak.find("mdia", "minf", "dinf", "dref")
	for _, reference := range references[min(len(references), 8):].children() {
		t.elsewhere = t.elsewhere || reference.reader().U32()&selfContained == 0
	}
	return t, m.readEdits(t, trak.find("edts", "elst"))
}

func (m *movie) readEdits(t *track, elst atom) error {
	list := elst.table(4, 3)
	if elst.reader().U8() != 0 || list.rows() == 0 { // 64-bit lists came long after Director 4
		t.edits = []edit{{length: film.MaxTime, rate: fixedOne}}
		return nil
	}
	if err := m.Reserve(list.rows()); err != nil {
		return err
	}
	elapsed := int64(0)
	for row := range list.rows() {
		e := edit{at: film.Scale(elapsed, film.Second, m.scale), from: int64(int32(list.at(row, 1)))}
		if e.rate = int64(int32(list.at(row, 2))); e.rate <= 0 {
			e.rate = 1 // stands still
		}
		elapsed += list.at(row, 0)
		if e.length = min(film.Scale(elapsed, film.Second, m.scale), film.MaxTime) - e.at; e.length > 0 {
			t.edits = append(t.edits, e)
		}
	}
	return nil
}

// readClock reads the start of an mvhd or mdhd atom.
func readClock(r *binread.Reader) (scale, duration int64) {
	if r.U8() == 0 {
		return int64(r.At(12).U32()), int64(r.U32())
	}
	return int64(r.At(20).U32()), int64(r.U32())<<32 | int64(r.U32())
}

// matrix is the scaling and moving that a transformation does. QuickTime 2 could not rotate.
type matrix struct {
	scaleX, scaleY, x, y int64
	turned               bool
}

func readMatrix(r *binread.Reader) matrix {
	var cells [9]int64
	for i := range cells {
		cells[i] = int64(r.S32())
	}
	turned := cells[0] < 0 || cells[4] < 0 || cells[1] != 0 || cells[3] != 0
	if cells[0] <= 0 || cells[4] <= 0 {
		return matrix{scaleX: fixedOne, scaleY: fixedOne, turned: turned}
	}
	return matrix{cells[0], cells[4], cells[6], cells[7], turned}
}

func (m matrix) apply(r image.Rectangle) image.Rectangle {
	const far = 1 << 20
	axis := func(v int, scale, shift int64) int {
		return int(max(-far, min((int64(v)*scale+shift+fixedOne/2)>>16, far)))
	}
	return image.Rect(axis(r.Min.X, m.scaleX, m.x), axis(r.Min.Y, m.scaleY, m.y), axis(r.Max.X, m.scaleX, m.x), axis(r.Max.Y, m.scaleY, m.y))
}
