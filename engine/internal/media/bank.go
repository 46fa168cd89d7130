package media

import (
	"cmp"
	"fmt"
	"io"
	"slices"

	"github.com/projectionist/projectionist/audio"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/internal/binread"
	"github.com/projectionist/projectionist/projector"
	"github.com/projectionist/projectionist/projector/vfs"
	"github.com/projectionist/projectionist/score"
)

// Bank finds the file that has a sound's menu: the movie's sound file, or else one whose resources are open.
// It reports a menu that none has.
func Bank(w *world.World, movie *world.Movie, sound score.BankSound) (world.SoundSource, bool) {
	name := cmp.Or(movie.Source.SoundFile, "Sounds")
	named, _ := w.Title.Files.Find(name, vfs.Search{From: movie.Source.Folder, Paths: w.SearchPaths(), Anywhere: true}) // the others may do
	paths := []vfs.Path{named}
	for _, file := range slices.Backward(w.ResourceFiles) {
		paths = append(paths, file.Path)
	}
	if movie.Shared != nil {
		paths = append(paths, movie.Shared.Source.Path)
	}
	for _, path := range append(paths, movie.Source.Path, w.Title.Program().Path) {
		if _, found := bankOf(w, path, sound.Menu); found {
			return world.SoundSource{File: path, Bank: sound}, true
		}
	}
	w.Warnf("the sound file %s was not found, or has no menu %d", name, sound.Menu)
	return world.SoundSource{}, false
}

// bankOf finds a menu by the low byte of its resource's id.
func bankOf(w *world.World, path vfs.Path, menu int) (vfs.Data, bool) {
	resources, _ := ReadResources(w, path) // what is sound of a damaged file may still have it
	i := slices.IndexFunc(resources, func(r projector.Resource) bool { return r.Type == "CSND" && r.ID&0xFF == menu })
	if i < 0 {
		return nil, false
	}
	return resources[i].Data, true
}

func bankSound(w *world.World, source world.SoundSource) (*audio.Sound, error) {
	bank, found := bankOf(w, source.File, source.Bank.Menu)
	if !found {
		return nil, vfs.ErrNotFound
	}
	return bankItem(bank, source.Bank.Item)
}

// bankItem reads a CSND resource: a mark, a count and offsets. Each item has its length, the divisor of its rate,
// a word of no known use, and unsigned samples.
func bankItem(bank vfs.Data, item int) (*audio.Sound, error) {
	const countAt, offsetsAt, itemHeader, macRate = 4, 6, 8, 244800.0 / 11
	peek := func(at int64, n int) *binread.Reader {
		data := make([]byte, n)
		n, _ = bank.ReadAt(data, at) // the reader fails on what is short
		return binread.Big(data[:n])
	}
	if item < 1 || item > int(peek(countAt, 2).U16()) {
		return nil, fmt.Errorf("its menu has no sound %d", item)
	}
	at := int64(peek(offsetsAt+4*int64(item-1), 4).U32())
	header := peek(at, itemHeader)
	length, divisor := int64(header.U32()), header.U16()
	if header.Skip(2); header.Err() != nil || at < offsetsAt || divisor < 1 || divisor > 4 {
		return nil, fmt.Errorf("sound %d of its menu is damaged", item)
	}
	encoding, err := audio.MacEncoding("raw ", 8, 1, macRate/float64(divisor))
	if err != nil {
		return nil, err
	}
	length = min(length, bank.Size()-at-itemHeader)
	return encoding.Open(io.NewSectionReader(bank, at+itemHeader, length), length)
}
