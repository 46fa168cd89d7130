// Package capture renders a run as a video, through ffmpeg.
package capture

import (
	"bufio"
	"bytes"
	"cmp"
	"encoding/binary"
	"errors"
	"fmt"
	"image"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"golang.org/x/image/draw"

	"github.com/projectionist/projectionist/engine"
	"github.com/projectionist/projectionist/internal/typed"
	"github.com/projectionist/projectionist/render"
)

// ErrNoFFmpeg says that the program which encodes videos is missing.
var ErrNoFFmpeg = errors.New("a video needs ffmpeg, which is not installed or not on the PATH; --screenshot and --wav work without it")

// Video is a file that is being encoded. It is written whole or not at all.
type Video struct {
	name, scratch string
	ffmpeg        string
	command       *exec.Cmd
	pipe          io.WriteCloser
	said          bytes.Buffer
	stream        matroska
	err           error

	canvas  *image.RGBA
	pointer image.Point
	cursor  render.Cursor
	ticks   int64
}

// Begin readies a file, whose extension chooses the format.
func Begin(name string) (*Video, error) {
	ffmpeg, err := exec.LookPath("ffmpeg")
	if err != nil {
		return nil, typed.Named(name, ErrNoFFmpeg)
	}
	if filepath.Ext(name) == "" {
		return nil, typed.Named(name, errors.New("its name needs an extension such as .mp4, .mkv or .webm"))
	}
	scratch, err := os.MkdirTemp(filepath.Dir(name), ".part-*")
	return &Video{name: name, scratch: scratch, ffmpeg: ffmpeg}, typed.Named(name, err)
}

func (v *Video) part() string { return filepath.Join(v.scratch, "video"+filepath.Ext(v.name)) }

func (v *Video) start(size image.Point) error {
	v.canvas = image.NewRGBA(image.Rect(0, 0, size.X+size.X%2, size.Y+size.Y%2)) // most codecs want even sides
	args := []string{"-v", "error", "-f", "matroska", "-i", "pipe:0", "-vf", "format=yuv420p,fps=60"}
	switch strings.ToLower(filepath.Ext(v.name)) {
	case ".mp4", ".mkv", ".mov", ".m4v":
		args = append(args, "-preset", "veryfast", "-crf", "18")
	case ".webm":
		args = append(args, "-deadline", "realtime", "-cpu-used", "8", "-crf", "24", "-b:v", "0")
	case ".gif":
		args[len(args)-1] = "fps=30,split[a][b];[a]palettegen[p];[b][p]paletteuse=dither=none"
	default:
		args = append(args, "-q:v", "2")
	}
	v.command = exec.Command(v.ffmpeg, append(args, "file:"+v.part())...)
	v.command.Stderr = &v.said
	var err error
	if v.pipe, err = v.command.StdinPipe(); err == nil {
		err = v.command.Start()
	}
	if err != nil {
		v.command = nil
		return err
	}
	v.stream = matroska{bufio.NewWriterSize(v.pipe, 64<<10)}
	return v.stream.begin(v.canvas.Rect.Size())
}

// Add takes the tick that a player has just played. The first decides the video's size.
func (v *Video) Add(player *engine.Player) {
	if v.err != nil {
		return
	}
	picture, changed := player.Screen()
	if v.canvas == nil {
		if v.err, changed = v.start(picture.Rect.Size()), true; v.err != nil {
			return
		}
	}
	pointer, cursor := player.Held()[0].At, render.Cursor{}
	if pointer != (image.Point{}) { // where it lies until it is first moved
		cursor = player.Cursor()
	}
	// ffmpeg repeats a picture until the next, but holds back the sound meanwhile.
	if changed || pointer != v.pointer || cursor != v.cursor || v.ticks%30 == 0 {
		v.pointer, v.cursor = pointer, cursor
		v.paint(picture)
		v.err = v.stream.block(pictureTrack, v.ticks, v.canvas.Pix)
	}
	if sound, _ := binary.Append(nil, binary.LittleEndian, player.Samples()); v.err == nil && len(sound) > 0 {
		v.err = v.stream.block(soundTrack, v.ticks, sound)
	}
	v.ticks++
}

// paint centres a picture, and shrinks one that has outgrown the video.
func (v *Video) paint(picture *image.RGBA) {
	size, room := picture.Rect.Size(), v.canvas.Rect.Size()
	scale := min(1, float64(room.X)/float64(size.X), float64(room.Y)/float64(size.Y))
	scaled := func(p image.Point) image.Point { return image.Pt(int(float64(p.X)*scale), int(float64(p.Y)*scale)) }
	area := image.Rectangle{Max: scaled(size)}.Add(room.Sub(scaled(size)).Div(2))
	if area != v.canvas.Rect {
		draw.Draw(v.canvas, v.canvas.Rect, image.Black, image.Point{}, draw.Src)
	}
	draw.ApproxBiLinear.Scale(v.canvas, area, picture, picture.Rect, draw.Src, nil)
	cursor := v.cursor.Image()
	at := area.Min.Add(scaled(v.pointer.Sub(picture.Rect.Min))).Sub(v.cursor.HotSpot)
	draw.Draw(v.canvas, cursor.Rect.Add(at), cursor, image.Point{}, draw.Over)
}

// Close waits for the encoder, and puts the file in its place.
func (v *Video) Close() error {
	defer os.RemoveAll(v.scratch) //nolint:errcheck // the result is all that matters
	if v.command == nil {
		return typed.Named(v.name, cmp.Or(v.err, errors.New("the run has no tick to show")))
	}
	if v.err == nil {
		v.err = cmp.Or(v.stream.block(pictureTrack, v.ticks-1, v.canvas.Pix), v.stream.Flush())
	}
	err := cmp.Or(v.pipe.Close(), v.command.Wait(), v.err)
	if said, _, _ := strings.Cut(strings.TrimSpace(v.said.String()), "\n"); err != nil && said != "" {
		err = fmt.Errorf("ffmpeg says: %s", said)
	}
	if err == nil {
		err = os.Rename(v.part(), v.name)
	}
	return typed.Named(v.name, err)
}
