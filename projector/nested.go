package projector

import (
	"cmp"
	"errors"
	"slices"
	"strings"
	"unicode"

	"github.com/projectionist/projectionist/projector/internal/filename"
	"github.com/projectionist/projectionist/projector/internal/volume"
	"github.com/projectionist/projectionist/projector/vfs"
)

const (
	// maxNesting allows for an image in an archive in a folder, and one more.
	maxNesting = 3
	maxDiscs   = 16
)

// container is an image or archive that lies in a folder or archive.
type container struct {
	path         vfs.Path
	folder, file *volume.Entry
}

// containerKinds lists extensions so that each hides those after it: a sheet speaks for its BIN,
// and an image for the archive that it was unpacked from.
func containerKinds() [][]string {
	return [][]string{
		{".cue", ".iso", ".toast", ".cdr", ".mdf", ".nrg", ".hfs", ".hfv", ".dsk", ".image", ".dmg"},
		{".bin", ".img"},
		{".zip", ".7z"},
	}
}

func containerKind(name string) int {
	extension := strings.ToLower(name[max(0, strings.LastIndexByte(name, '.')):])
	return slices.IndexFunc(containerKinds(), func(kind []string) bool { return slices.Contains(kind, extension) })
}

func isContainerName(name string) bool { return containerKind(name) >= 0 }

func containersIn(v *volume.Volume) []container {
	const depth = 3
	byKind := make([][]container, len(containerKinds()))
	_ = v.Root.Walk(depth, func(names []string, file *volume.Entry) {
		folder := v.Root
		for _, name := range names[:len(names)-1] {
			folder = cmp.Or(folder.Child(name), folder)
		}
		sheet := folder.Child(containerName(file) + ".cue")
		if kind := containerKind(file.Name); kind >= 0 && (sheet == nil || sheet == file) {
			byKind[kind] = append(byKind[kind], container{vfs.Disc.Join(names...), folder, file})
		}
	})
	if i := slices.IndexFunc(byKind, func(found []container) bool { return len(found) > 0 }); i >= 0 {
		return byKind[i]
	}
	return nil
}

// setName is the same for "Game (Disc 1).iso" and "Game (Disc 2).iso", or for discs A and B.
func setName(c container) string {
	words := strings.FieldsFunc(filename.Fold(containerName(c.file)), func(r rune) bool { return !unicode.IsLetter(r) })
	if i := slices.IndexFunc(words, func(w string) bool { return w == "disc" || w == "disk" || w == "cd" }); i >= 0 {
		words = words[:i]
	}
	return strings.Join(words, " ")
}

// opened is a title's start and its discs, the one that it starts on first.
type opened struct {
	source
	start candidate
	more  []source
}

// enter finds the start in a source, or else in the images or archives that it holds.
func (t *Title) enter(src source, options Options, nesting int) (opened, error) {
	start, err := src.choose(options)
	if err == nil || src.file != "" || nesting == maxNesting || !errors.Is(err, errNothing) {
		return opened{source: src, start: start}, err
	}
	containers := containersIn(src.sides[0])
	if i, inner := named(containers, options.Start); i >= 0 {
		first := containers[i]
		rest := slices.DeleteFunc(slices.Delete(containers, i, i+1), func(c container) bool { return setName(c) != setName(first) })
		containers, options.Start = append([]container{first}, rest...), inner
	}
	if len(containers) > maxDiscs || slices.ContainsFunc(containers, func(c container) bool { return setName(c) != setName(containers[0]) }) {
		choice := &ChoiceError{}
		for _, c := range containers {
			choice.Choices = append(choice.Choices, c.path.String())
		}
		return opened{}, choice
	}
	o, innerErr := t.enterSet(containers, options, nesting)
	if errors.Is(innerErr, errNoContainer) {
		return o, err
	}
	return o, innerErr
}

// named finds the container that a start begins with, and gives the rest of it.
func named(containers []container, start string) (int, string) {
	names := splitStart(start)
	for end := 1; end <= len(names); end++ {
		if i := slices.IndexFunc(containers, func(c container) bool { return endsWith(c.path, names[:end], false) }); i >= 0 {
			return i, strings.Join(names[end:], "/")
		}
	}
	return -1, start
}

// enterSet starts on the first disc that has a start: the first of a set may hold only an installer.
func (t *Title) enterSet(containers []container, options Options, nesting int) (opened, error) {
	var first opened
	var others []source
	var failure error
	for _, c := range containers {
		src, err := t.openContainer(c.folder, c.file)
		switch {
		case errors.Is(err, errNoContainer):
		case err != nil:
			return opened{}, inFile(c.path.String(), err)
		case first.sides != nil:
			others = append(others, t.innermost(src))
		default:
			o, err := t.enter(src, options, nesting+1)
			if err == nil {
				first = o
				continue
			}
			if failure = cmp.Or(failure, inFile(c.path.String(), err)); !errors.Is(err, errNothing) {
				return opened{}, inFile(c.path.String(), err)
			}
			others = append(others, t.innermost(src))
		}
	}
	if first.sides == nil {
		return first, cmp.Or(failure, errNoContainer)
	}
	first.more = append(first.more, others...)
	return first, nil
}

// innermost gives a later disc of a title: the image in a folder or archive that holds no movie itself.
func (t *Title) innermost(src source) source {
	for range maxNesting {
		if src.image || src.file != "" {
			break
		}
		containers := containersIn(src.sides[0])
		if len(containers) == 0 || len(survey(src.sides[0], volume.MaxDepth, everyFile).found) > 0 {
			break
		}
		inner, err := t.openContainer(containers[0].folder, containers[0].file)
		if err != nil {
			if !errors.Is(err, errNoContainer) {
				t.Warnings = append(t.Warnings, inFile(containers[0].path.String(), err))
			}
			break
		}
		src = inner
	}
	return src
}
