package cli

import (
	"bytes"
	"cmp"
	"fmt"
	"image/png"

	"github.com/spf13/pflag"

	"github.com/projectionist/projectionist/audio"
	"github.com/projectionist/projectionist/cmd/player/internal/session"
	"github.com/projectionist/projectionist/engine"
	"github.com/projectionist/projectionist/internal/typed"
	"github.com/projectionist/projectionist/internal/whole"
)

// outputFlags say what a run leaves behind.
type outputFlags struct {
	screenshot, wav string
	evals           []string
	hash            bool
}

func (f *outputFlags) add(set *pflag.FlagSet) {
	set.StringVar(&f.screenshot, "screenshot", "", "when the run stops, write the stage to `FILE.png`")
	set.StringVar(&f.wav, "wav", "", "write all that was heard to `FILE.wav`")
	set.StringArrayVar(&f.evals, "eval", nil, "when the run stops, run this `LINGO` as the Message window would; may be repeated")
	set.BoolVar(&f.hash, "hash", false, "when the run stops, print a digest of all that the title can show")
}

// outputs are the files of a run that is under way.
type outputs struct {
	*outputFlags
	session *session.Session

	waveFile *whole.File
	wave     *audio.WaveWriter
	waveErr  error
}

// begin opens what is written while the title runs.
func (f *outputFlags) begin(s *session.Session) (*outputs, error) {
	o := &outputs{outputFlags: f, session: s}
	if f.wav == "" {
		return o, nil
	}
	var err error
	if o.waveFile, err = whole.Create(f.wav); err != nil {
		return nil, err
	}
	o.wave = audio.NewWaveWriter(o.waveFile)
	s.Listen = func(samples []int16) {
		if o.waveErr == nil {
			o.waveErr = o.wave.Write(samples)
		}
	}
	return o, nil
}

// finish runs the statements and writes the rest, however the run has ended. It gives the first error.
func (o *outputs) finish(c console, err error) error {
	player := o.session.Player
	for _, statement := range o.evals {
		if evalErr := player.Eval(statement, unattendedTicks); evalErr != nil && err == nil {
			err = failure{exitLingo, fmt.Errorf("--eval %s: %w", statement, evalErr)}
		}
	}
	player.Close()
	err = cmp.Or(err, o.finishWave(), o.writeScreenshot())
	if o.hash {
		c.printf("hash: %x\n", player.Hash())
	}
	if err == nil && player.Ending() == engine.Failed {
		return failure{code: exitLingo}
	}
	return err
}

func (o *outputs) finishWave() error {
	if o.wave == nil {
		return nil
	}
	if err := cmp.Or(o.waveErr, o.wave.Close()); err != nil {
		o.waveFile.Abort()
		return typed.Named(o.wav, err)
	}
	return o.waveFile.Commit()
}

func (o *outputs) writeScreenshot() error {
	if o.screenshot == "" {
		return nil
	}
	var file bytes.Buffer
	if err := (&png.Encoder{CompressionLevel: png.BestSpeed}).Encode(&file, o.session.Player.Stage()); err != nil {
		return typed.Named(o.screenshot, err)
	}
	return whole.WriteFile(o.screenshot, file.Bytes())
}
