// Package pack puts the player and a title into one executable, and plays the title from there.
//
// The executable is the player, followed by a zip of the title's files, uncompressed so that they are read
// in place. The zip's comment, and so the end of the file, is a label.
package pack

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/projectionist/projectionist/projector/vfs"
)

const (
	format     = 1
	beginning  = "Projectionist pack "
	ending     = "\nend of pack\n"
	maxLabel   = 2048
	maxPackage = 4<<30 - 1 // Windows starts no larger program
)

// ErrNotPacked is any file that holds no title.
var ErrNotPacked = errors.New("it is not a packed title")

// label says where the title lies in the file, and how it starts.
type label struct {
	player   int64 // the length of the player
	name     string
	start    string
	platform vfs.Platform
}

func (l label) String() string {
	return fmt.Sprintf("%s%d\nplayer %d\nname %q\nstart %q\nplatform %d%s", beginning, format, l.player, l.name, l.start, l.platform, ending)
}

func readLabel(file io.ReaderAt, size int64) (label, error) {
	tail := make([]byte, min(size, maxLabel))
	if _, err := file.ReadAt(tail, size-int64(len(tail))); err != nil || !bytes.HasSuffix(tail, []byte(ending)) {
		return label{}, ErrNotPacked
	}
	// Names are quoted, so they have no line breaks, whatever else they hold.
	head := string(tail[:max(0, bytes.LastIndex(tail, []byte("\nplayer ")))])
	at := strings.LastIndex(head, beginning)
	if at < 0 {
		return label{}, ErrNotPacked
	}
	if version, _ := strconv.Atoi(head[at+len(beginning):]); version > format {
		return label{}, fmt.Errorf("it was packed in format %d, which needs a newer player", version)
	}
	var l label
	_, err := fmt.Sscanf(string(tail[len(head):]), "\nplayer %d\nname %q\nstart %q\nplatform %d", &l.player, &l.name, &l.start, &l.platform)
	if err != nil || l.String() != string(tail[at:]) || l.player < 0 || l.player >= size || l.platform > vfs.Windows {
		return label{}, errors.New("the label of the packed title is damaged")
	}
	return l, nil
}
