package engine

import (
	"bytes"
	"errors"
	"fmt"

	"github.com/klauspost/compress/zstd"

	"github.com/projectionist/projectionist/engine/internal/snapshot"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/internal/wire"
	"github.com/projectionist/projectionist/projector/vfs"
)

// A state is this mark, the versions of its schema and timing, the title's digest, and the rest compressed.
const stateMark = "Projectionist engine state\x00"

// maxState bounds a state once it is unpacked.
const maxState = 512 << 20

// Save gives all that decides the player's future, wherever it stands. That includes the title's saved files.
func (p *Player) Save() ([]byte, error) {
	w, c := p.w, wire.NewWriter()
	options := w.Options
	snapshot.Machine(c, w.Title, &options)
	snapshot.Program(c, w.Title, p.home)
	snapshot.World(c, w, p.home)
	body, err := c.Finish()
	if err == nil && len(body) > maxState {
		err = fmt.Errorf("it is larger than the limit of %d MB", maxState>>20)
	}
	if err == nil && p.packer == nil {
		p.packer, err = zstd.NewWriter(nil, zstd.WithEncoderLevel(zstd.SpeedFastest), zstd.WithEncoderConcurrency(1), zstd.WithLowerEncoderMem(true))
	}
	if err != nil {
		return nil, fmt.Errorf("the state cannot be saved: %w", err)
	}
	head := stateHead{snapshot.Version, TimingRevision, w.Title.Digest(), w.Title.Platform, nil}
	head.body = p.packer.EncodeAll(body, nil)
	c = wire.NewWriter()
	head.code(c)
	state, err := c.Finish()
	return append([]byte(stateMark), state...), err
}

type stateHead struct {
	version, timing int
	title           string
	platform        vfs.Platform
	body            []byte
}

func (h *stateHead) code(c *wire.Codec) {
	if wire.Int(c, &h.version, &h.timing); h.version > snapshot.Version || h.timing > TimingRevision {
		c.Fail(errors.New("it was saved by a newer player"))
	}
	wire.Text(c, &h.title)
	wire.Int(c, &h.platform)
	c.Bytes(&h.body)
}

// Load puts the player where a state of the same title was saved. The state's date, speeds and depth
// replace those of the player's Options. With an error, nothing has changed.
func (p *Player) Load(state []byte) error {
	title := p.w.Title
	body, err := p.unpack(state)
	if err != nil {
		return err
	}
	undo := wire.NewWriter()
	snapshot.Disks(undo, title)
	snapshot.Program(undo, title, p.home)
	before, err := undo.Finish()
	if err != nil {
		return err
	}
	w, err := p.read(body)
	if err != nil {
		undo = wire.NewReader(before)
		snapshot.Disks(undo, title)
		snapshot.Program(undo, title, p.home)
		return err
	}
	if w.Ending == world.FrameLimit {
		w.Ending = world.Running
	}
	w.Succeed(p.w)
	p.w, p.samples = w, nil
	p.attach()
	return nil
}

func (p *Player) read(body []byte) (*world.World, error) {
	title, options, c := p.w.Title, p.w.Options, wire.NewReader(body)
	snapshot.Machine(c, title, &options)
	snapshot.Program(c, title, p.home)
	// What was wrong with the title has been told once already.
	report, strict := options.Report, options.Strict
	options.Report, options.Strict = nil, false
	w := newWorld(title, options)
	snapshot.World(c, w, p.home)
	w.Options.Report, w.Options.Strict = report, strict
	_, err := c.Finish()
	return w, err
}

func (p *Player) unpack(state []byte) ([]byte, error) {
	rest, marked := bytes.CutPrefix(state, []byte(stateMark))
	if !marked {
		return nil, errors.New("it is not a state")
	}
	var head stateHead
	c := wire.NewReader(rest)
	head.code(c)
	switch _, err := c.Finish(); {
	case err != nil:
		return nil, err
	case head.title != p.w.Title.Digest():
		return nil, errors.New("it is a state of another title")
	case head.platform != p.w.Title.Platform:
		return nil, fmt.Errorf("it was saved with --platform %s", head.platform)
	}
	unpacker, err := zstd.NewReader(nil, zstd.WithDecoderConcurrency(1), zstd.WithDecoderMaxMemory(maxState))
	if err != nil {
		return nil, err
	}
	defer unpacker.Close()
	body, err := unpacker.DecodeAll(head.body, nil)
	if err != nil {
		return nil, fmt.Errorf("it is damaged (%w)", err)
	}
	return body, nil
}
