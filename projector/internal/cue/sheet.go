// Package cue reads a CUE sheet, which tells how the tracks of a CD lie in files.
package cue

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/projectionist/projectionist/projector/internal/sector"
	"github.com/projectionist/projectionist/projector/internal/span"
)

const (
	largestSheet = 256 << 10
	maxTracks    = 99
)

// Sheet is a CUE file.
type Sheet struct{ Files []*File }

// File is a FILE of a sheet, with the tracks that start in it.
type File struct {
	Name   string // as the sheet spells it, which may be a path of another machine
	kind   string
	tracks []*track
}

type track struct {
	number     int
	audio      bool
	sectorSize int64
	// These are in sectors: from the file's start, or of silence that the file lacks.
	gapAt, startAt  int
	pregap, postgap int
	started         bool
}

// Is reports whether a file looks like a sheet.
func Is(d span.Data) bool {
	if span.Len(d) > largestSheet {
		return false
	}
	head := strings.ToUpper(string(span.Peek(d, 0, 4096)))
	return !strings.Contains(head, "\x00") && strings.Contains(head, "FILE ") && strings.Contains(head, "TRACK ") && strings.Contains(head, "INDEX ")
}

// Parse reads a sheet.
func Parse(d span.Data) (*Sheet, error) {
	text := strings.TrimPrefix(string(span.Peek(d, 0, largestSheet)), "\xEF\xBB\xBF")
	p := parser{}
	for i, line := range strings.Split(strings.NewReplacer("\r\n", "\n", "\r", "\n", "\t", " ").Replace(text), "\n") {
		if err := p.line(strings.TrimSpace(line)); err != nil {
			return nil, fmt.Errorf("line %d of the CUE sheet: %w", i+1, err)
		}
	}
	if p.track == nil || !p.track.started {
		return nil, errors.New("the CUE sheet is cut short: it lacks a track or its INDEX 01")
	}
	return &p.sheet, nil
}

type parser struct {
	sheet Sheet
	file  *File
	track *track
	count int
}

func (p *parser) line(line string) (err error) {
	command, rest, _ := strings.Cut(line, " ")
	words := append(strings.Fields(strings.ToUpper(rest)), "", "")
	switch command = strings.ToUpper(command); {
	case command == "FILE":
		return p.startFile(strings.TrimSpace(rest))
	case command == "TRACK":
		return p.startTrack(words[0], words[1])
	case p.track == nil:
	case command == "PREGAP":
		p.track.pregap, err = sectors(words[0])
	case command == "POSTGAP":
		p.track.postgap, err = sectors(words[0])
	case command == "INDEX" && strings.TrimLeft(words[0], "0") == "":
		p.track.gapAt, err = sectors(words[1])
	case command == "INDEX" && strings.TrimLeft(words[0], "0") == "1" && !p.track.started:
		p.track.startAt, err = sectors(words[1])
		if p.track.started = true; p.track.gapAt < 0 || p.track.gapAt > p.track.startAt {
			p.track.gapAt = p.track.startAt
		}
		p.file.tracks = append(p.file.tracks, p.track)
	}
	return err
}

func (p *parser) startFile(rest string) error {
	cut := strings.LastIndexByte(rest, ' ')
	if cut < 0 || strings.HasSuffix(rest, `"`) {
		cut = len(rest)
	}
	p.file = &File{Name: strings.Trim(rest[:cut], `" `), kind: strings.ToUpper(strings.TrimSpace(rest[cut:]))}
	if p.sheet.Files = append(p.sheet.Files, p.file); len(p.sheet.Files) > maxTracks {
		return errors.New("a CD has at most 99 tracks")
	}
	if p.track != nil && !p.track.started { // its gap is the end of the file before
		p.track.gapAt = 0
	}
	return nil
}

func (p *parser) startTrack(number, mode string) error {
	n, err := strconv.Atoi(number)
	if p.count++; err != nil || n < 1 || n > maxTracks || p.count > maxTracks || p.file == nil {
		return errors.New("a TRACK has a number from 1 to 99, and comes after a FILE")
	}
	p.track = &track{number: n, audio: mode == "AUDIO", sectorSize: sector.Raw, gapAt: -1}
	if _, size, ok := strings.Cut(mode, "/"); ok {
		if p.track.sectorSize, err = strconv.ParseInt(size, 10, 16); err != nil || p.track.sectorSize < sector.Cooked {
			return errors.New("the size of its sectors is wrong")
		}
	}
	return nil
}

// sectors reads a time of minutes, seconds and 75ths.
func sectors(time string) (int, error) {
	var minutes, seconds, frames uint8
	if _, err := fmt.Sscanf(time, "%d:%d:%d", &minutes, &seconds, &frames); err != nil {
		return 0, errors.New("a time is MM:SS:FF")
	}
	return (int(minutes)*60+int(seconds))*75 + int(frames), nil
}
