package cli

import (
	"bytes"
	"cmp"
	"fmt"
	"image/png"

	"github.com/spf13/pflag"

	"github.com/projectionist/projectionist/audio"
	"github.com/projectionist/projectionist/cmd/player/internal/capture"
	"github.com/projectionist/projectionist/cmd/player/internal/launch"
	"github.com/projectionist/projectionist/cmd/player/internal/session"
	"github.com/projectionist/projectionist/engine"
	"github.com/projectionist/projectionist/internal/typed"
	"github.com/projectionist/projectionist/internal/whole"
)

// outputFlags say what a run leaves behind.
type outputFlags struct {
	screenshot, wav  string
	saveState, video string
	evals            []string
	hash             bool
}

func (f *outputFlags) add(set *pflag.FlagSet) {
	set.StringVar(&f.screenshot, "screenshot", "", "when the run stops, write the stage to `FILE.png`")
	set.StringVar(&f.wav, "wav", "", "write all that was heard to `FILE.wav`")
	set.StringVar(&f.video, "video", "", "render the run with its sound to `FILE.mp4`, through ffmpeg; implies --headless")
	set.StringVar(&f.saveState, "save-state", "", "when the run stops, write a state to `FILE`")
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
	film     *capture.Video
}

// begin opens what is written while the title runs, and gives what finishes all outputs.
func (f *outputFlags) begin(c console, s *session.Session) (finish func(error) error, err error) {
	o := &outputs{outputFlags: f, session: s}
	if f.wav != "" {
		if o.waveFile, err = whole.Create(f.wav); err != nil {
			return nil, err
		}
		o.wave = audio.NewWaveWriter(o.waveFile)
		s.Observers = append(s.Observers, func() {
			if o.waveErr == nil {
				o.waveErr = o.wave.Write(s.Player.Samples())
			}
		})
	}
	if f.video != "" {
		if o.film, err = capture.Begin(f.video); err != nil {
			if o.waveFile != nil {
				o.waveFile.Abort()
			}
			return nil, err
		}
		s.Observers = append(s.Observers, func() { o.film.Add(s.Player) })
	}
	return func(err error) error { return o.finish(c, err) }, nil
}

// finish runs the statements and writes the rest, however the run has ended. It gives the first error.
func (o *outputs) finish(c console, err error) error {
	if launch.Faulted(err) {
		o.evals, o.saveState, o.screenshot, o.hash = nil, "", "", false
	}
	player := o.session.Player
	for _, statement := range o.evals {
		if evalErr := player.Eval(statement, unattendedTicks); evalErr != nil && err == nil {
			err = failure{exitLingo, fmt.Errorf("--eval %s: %w", statement, evalErr)}
		}
	}
	err = cmp.Or(err, o.writeState(), o.finishWave(), o.writeScreenshot())
	if o.film != nil {
		err = cmp.Or(err, o.film.Close())
	}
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

func (o *outputs) writeState() error {
	if o.saveState == "" {
		return nil
	}
	if len(o.evals) > 0 {
		if err := o.session.Edit(); err != nil {
			return typed.Named(o.saveState, err)
		}
	}
	state, err := o.session.Save()
	if err != nil {
		return typed.Named(o.saveState, err)
	}
	return whole.WriteFile(o.saveState, state.Bytes())
}
