package session

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"
	"image"
	"image/jpeg"
	"io"

	"github.com/klauspost/compress/flate"
	"golang.org/x/image/draw"

	"github.com/projectionist/projectionist/cmd/player/internal/timer"
	"github.com/projectionist/projectionist/engine/replay"
	"github.com/projectionist/projectionist/internal/charset"
	"github.com/projectionist/projectionist/internal/typed"
	"github.com/projectionist/projectionist/internal/wire"
)

// A state file is this mark, the fields of State, and a CRC-32 of all that.
const (
	stateMark    = "Projectionist state\n"
	stateVersion = 1
)

// MaxStateBytes is the size of the largest state file that is read.
const MaxStateBytes = 600 << 20

// thumbnailWidth is the most that a state's picture has on its longer side.
const thumbnailWidth = 320

// State is a moment of a run, with the recording that led to it.
type State struct {
	Name      string // of the title
	Tick      int64
	Movie     string
	Thumbnail []byte // a JPEG

	title     string
	progress  timer.Progress
	engine    []byte
	recording []byte // deflated
}

func (st *State) code(c *wire.Codec) {
	version := stateVersion
	if wire.Int(c, &version); version > stateVersion {
		c.Fail(fmt.Errorf("it is in version %d of the format, and this player reads up to %d: use a newer player", version, stateVersion))
	}
	wire.Text(c, &st.title, &st.Name, &st.Movie)
	wire.Int(c, &st.Tick)
	c.Bytes(&st.Thumbnail)
	st.progress.Code(c)
	c.Bytes(&st.engine)
	c.Bytes(&st.recording)
}

// ParseState reads a state file.
func ParseState(data []byte) (*State, error) {
	if !bytes.HasPrefix(data, []byte(stateMark)) {
		return nil, errors.New("it is not a state")
	}
	end := len(data) - crc32.Size
	if end < len(stateMark) || crc32.ChecksumIEEE(data[:end]) != binary.BigEndian.Uint32(data[end:]) {
		return nil, errors.New("it is damaged or cut short")
	}
	st, c := new(State), wire.NewReader(data[len(stateMark):end])
	st.code(c)
	_, err := c.Finish()
	st.Name, st.Movie = charset.Printable(st.Name), charset.Printable(st.Movie)
	return st, err
}

// ReadState reads a state file. An error names it.
func ReadState(name string) (*State, error) {
	data, err := typed.ReadFile(name, MaxStateBytes)
	if err != nil {
		return nil, err
	}
	st, err := ParseState(data)
	return st, typed.Named(name, err)
}

// Bytes gives the state as a file.
func (st *State) Bytes() []byte {
	c := wire.NewWriter()
	st.code(c)
	body, _ := c.Finish() // only reading fails
	data := append([]byte(stateMark), body...)
	return binary.BigEndian.AppendUint32(data, crc32.ChecksumIEEE(data))
}

// Save gives the present moment.
func (s *Session) Save() (*State, error) {
	state, err := s.Player.Save()
	if err != nil {
		return nil, err
	}
	var recording bytes.Buffer
	packer, err := flate.NewWriter(&recording, flate.BestSpeed)
	if err == nil {
		_, err = packer.Write(s.Recording.Bytes())
		err = errors.Join(err, packer.Close())
	}
	return &State{
		Name: s.Title.Name, Tick: s.Player.Tick(), Movie: s.Player.Place().Movie, Thumbnail: s.Thumbnail(),
		title: s.Title.Digest(), progress: s.Timer.Progress, engine: state, recording: recording.Bytes(),
	}, err
}

// Thumbnail gives a small JPEG of the stage.
func (s *Session) Thumbnail() []byte {
	picture := s.Player.Stage()
	size := picture.Rect.Size()
	if by := (max(size.X, size.Y) + thumbnailWidth - 1) / thumbnailWidth; by > 1 {
		small := image.NewRGBA(image.Rect(0, 0, max(1, size.X/by), max(1, size.Y/by)))
		draw.ApproxBiLinear.Scale(small, small.Rect, picture, picture.Rect, draw.Src, nil)
		picture = small
	}
	var file bytes.Buffer
	_ = jpeg.Encode(&file, picture, &jpeg.Options{Quality: 88}) // a buffer takes everything, and a stage is never too large
	return file.Bytes()
}

// Load goes to a state, and makes its recording this run's. With an error, nothing has changed.
func (s *Session) Load(st *State) error {
	if s.Racing() {
		return ErrRace
	} else if st.title != s.Title.Digest() {
		return fmt.Errorf("it is a state of another title, %s", st.Name)
	}
	recording, err := st.unpackRecording()
	if err != nil {
		return fmt.Errorf("its recording is damaged: %w", err)
	}
	if err := s.Player.Load(st.engine); err != nil {
		return err
	}
	own, h := s.Recording.Header, recording.Header
	if sameManner := adoptManner(h, own); !sameManner {
		recording = fromState(*h, st.engine, recording.End)
		h = recording.Header
	}
	s.history.keepUntil(sharedUntil(s.Recording, recording))
	s.Title.Files.Locked = h.Locked
	h.Player, h.Rerecords = own.Player, max(h.Rerecords, own.Rerecords)+1
	s.Recording, s.Timer.Progress = recording, st.progress
	s.note(Loaded)
	for _, aid := range own.Aids {
		s.note(Aid(aid))
	}
	s.edits++
	return nil
}

func (st *State) unpackRecording() (*replay.Replay, error) {
	unpack := func() io.Reader { return flate.NewReader(bytes.NewReader(st.recording)) }
	size, _ := io.CopyN(io.Discard, unpack(), replay.MaxBytes+1) // the second pass meets any damage again
	text, err := typed.ReadAll(unpack(), size, replay.MaxBytes)
	if err != nil {
		return nil, err
	}
	r, err := replay.Parse(text)
	if err == nil && r.Header == nil {
		err = errors.New("it has no header")
	}
	return r, err
}
