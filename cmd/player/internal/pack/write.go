package pack

import (
	"archive/zip"
	"bufio"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/projectionist/projectionist/internal/typed"
	"github.com/projectionist/projectionist/internal/whole"
	"github.com/projectionist/projectionist/projector"
)

// Request is what to pack.
type Request struct {
	Title   string // any path that the player opens
	Options projector.Options
	Player  string // the program to put it into
	Out     string
}

// Result says what was packed.
type Result struct {
	Folder string // where the files came from
	Files  int
	Bytes  int64
}

// Write makes the executable, whole or not at all. It opens the title in it before it keeps it.
func Write(ctx context.Context, r Request) (Result, error) {
	title, err := openAny(r.Title, r.Options)
	if err != nil {
		return Result{}, err
	}
	defer title.Close() //nolint:errcheck // nothing was written
	l := label{name: title.Name, start: r.Options.Start, platform: r.Options.Platform}
	if l.player, err = playerLength(r.Player); err != nil {
		return Result{}, typed.Named(r.Player, err)
	}
	if title.Loose() {
		l.start = title.Program().Path.String()
		if title.Program().IsProjector && r.Options.Start != "" {
			l.start = title.Start.Path.String()
		}
	}
	if len(l.String()) > maxLabel {
		return Result{}, typed.Named(r.Title, errors.New("its name is too long to pack"))
	}
	g, folder, err := gather(r, title.Loose())
	if err == nil && l.player+g.bytes > maxPackage {
		err = errTooLarge
	}
	if err != nil {
		return Result{}, typed.Named(cmp.Or(folder, r.Title), err)
	}
	out, err := create(r)
	if err != nil {
		return Result{}, err
	}
	defer out.Abort()
	if err := writeAll(ctx, out, r.Player, l, wrapperName(folder), g.items); err != nil {
		return Result{}, fmt.Errorf("%s was not written: %w", r.Out, err)
	}
	if err := verify(out.Name(), title); err != nil {
		return Result{}, fmt.Errorf("%s would not play once packed: %w", r.Title, err)
	}
	_ = out.Chmod(0o755) // some file systems have no modes
	return Result{folder, len(g.items), g.bytes}, out.Commit()
}

func openAny(path string, options projector.Options) (*projector.Title, error) {
	if Is(path) {
		return nil, typed.Named(path, errors.New("it is packed already"))
	}
	return projector.Open(path, options)
}

// playerLength leaves out the title of a player that is packed itself.
func playerLength(path string) (int64, error) {
	l, size, err := labelOf(path)
	if !errors.Is(err, ErrNotPacked) {
		return l.player, err
	}
	if _, err := os.Stat(path); err != nil {
		return 0, err
	}
	magic := make([]byte, 4)
	if size > int64(len(magic)) {
		file, err := os.Open(path)
		if err != nil {
			return 0, err
		}
		_, err = io.ReadFull(file, magic)
		if err = errors.Join(err, file.Close()); err != nil {
			return 0, err
		}
	}
	if !slices.ContainsFunc([]string{"\x7fELF", "MZ", "\xcf\xfa\xed\xfe"}, func(m string) bool { return strings.HasPrefix(string(magic), m) }) {
		return 0, errors.New("it is not a program for Linux, Windows or macOS")
	}
	return size, nil
}

func gather(r Request, loose bool) (g gatherer, folder string, err error) {
	path, err := filepath.Abs(r.Title)
	if err != nil {
		return g, "", err
	}
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	if info, err := os.Stat(path); err != nil || !info.IsDir() {
		if !loose {
			err := g.container(path)
			return g, filepath.Dir(path), err
		}
		path = filepath.Dir(path)
	}
	self, _ := os.Executable() // unknown, it is merely packed too
	for _, name := range []string{r.Out, r.Player, self} {
		if info, err := os.Stat(name); err == nil {
			g.except = append(g.except, info)
		}
	}
	root, err := os.OpenRoot(path)
	if err != nil {
		return g, path, err
	}
	err = g.folder(root, ".")
	return g, path, errors.Join(err, root.Close())
}

// create will not put the pack in the place of anything that could be part of a title, or the player.
func create(r Request) (*whole.File, error) {
	if _, err := os.Lstat(r.Out); err == nil && !Is(r.Out) {
		if info, err := os.Stat(r.Out); err != nil || !info.Mode().IsRegular() || info.Size() > 0 {
			return nil, typed.Named(r.Out, errors.New("it exists and is not a packed title; choose another name or remove it"))
		}
	}
	return whole.Create(r.Out)
}

// wrapperName names the zip's one folder, which gives the disc its label.
func wrapperName(folder string) string {
	return cmp.Or(strings.Trim(filepath.Base(folder), `/\`), "Title")
}

func writeAll(ctx context.Context, out io.Writer, player string, l label, wrapper string, items []item) error {
	buffered := bufio.NewWriterSize(interruptible{ctx, out}, 1<<20)
	if err := copyFile(buffered, player, l.player); err != nil {
		return err
	}
	archive := zip.NewWriter(buffered)
	for _, it := range items {
		// A fixed date makes the same title give the same file.
		w, err := archive.CreateHeader(&zip.FileHeader{Name: wrapper + "/" + it.name, Modified: time.Date(1995, 6, 1, 12, 0, 0, 0, time.UTC)})
		if err == nil && it.path != "" {
			err = copyFile(w, it.path, it.size)
		}
		if err != nil {
			return err
		}
	}
	return cmp.Or(archive.SetComment(l.String()), archive.Close(), buffered.Flush())
}

type interruptible struct {
	ctx context.Context
	io.Writer
}

func (w interruptible) Write(p []byte) (int, error) {
	if w.ctx.Err() != nil {
		return 0, errors.New("it was interrupted")
	}
	return w.Writer.Write(p)
}

func copyFile(to io.Writer, path string, size int64) error {
	file, err := os.Open(path)
	if err != nil {
		return err
	}
	defer file.Close() //nolint:errcheck // it was only read
	_, err = io.CopyN(to, file, size)
	if failed := (*fs.PathError)(nil); errors.As(err, &failed) && failed.Op == "write" {
		return failed.Err // its path is that of a temporary file
	} else if errors.Is(err, io.EOF) {
		return fmt.Errorf("%s changed while it was read", path)
	}
	return err
}

func verify(path string, original *projector.Title) error {
	packed, err := Open(path, projector.Options{})
	if err != nil {
		return errors.Unwrap(err)
	}
	defer packed.Close() //nolint:errcheck // nothing was written
	switch {
	case len(packed.Warnings) > len(original.Warnings):
		return packed.Warnings[len(packed.Warnings)-1]
	case packed.Digest() != original.Digest() || packed.Platform != original.Platform:
		return fmt.Errorf("it would start with %s; choose with --start", packed.Start.Path)
	}
	return nil
}
