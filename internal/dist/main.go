// Dist builds the release archives. Run it from the top of the repository, as "make dist" does.
package main

import (
	"bytes"
	"crypto/sha256"
	"flag"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"time"
)

const program = "./cmd/player"

// target is a system and a processor, as Go names them.
type target struct{ os, arch string }

func (t target) String() string { return strings.Replace(t.os, "darwin", "macos", 1) + "-" + t.arch }

// release is what all archives of one build share.
type release struct {
	version string // without the commit
	full    string
	date    time.Time
	common  []file
}

func main() {
	log.SetFlags(0)
	out := flag.String("o", "dist", "the `folder` for the archives")
	targets := flag.String("targets", "linux/amd64,linux/arm64,windows/amd64,windows/arm64,darwin/amd64,darwin/arm64", "what to build")
	tag := flag.String("tag", "", "fail unless this `tag` is v and the player's version")
	flag.Parse()
	if err := run(*out, strings.Split(*targets, ","), *tag); err != nil {
		log.Fatal("dist: ", err)
	}
}

func run(out string, targets []string, tag string) error {
	work, err := os.MkdirTemp("", "dist")
	if err != nil {
		return err
	}
	defer os.RemoveAll(work) //nolint:errcheck // it is temporary
	r, err := describe(work)
	if err != nil {
		return err
	}
	if tag != "" && tag != "v"+r.version {
		return fmt.Errorf("the tag is %s, but the player's version is %s", tag, r.version)
	}
	if err := os.MkdirAll(out, 0o755); err != nil {
		return err
	}
	var sums bytes.Buffer
	for _, pair := range targets {
		system, arch, _ := strings.Cut(pair, "/")
		name, archive, err := r.build(target{system, arch}, work)
		if err == nil {
			err = os.WriteFile(filepath.Join(out, name), archive, 0o644)
		}
		if err != nil {
			return fmt.Errorf("%s: %w", pair, err)
		}
		fmt.Fprintf(&sums, "%x  %s\n", sha256.Sum256(archive), name)
		log.Printf("%s  %.1f MB", filepath.Join(out, name), float64(len(archive))/1e6)
	}
	return os.WriteFile(filepath.Join(out, "SHA256SUMS"), sums.Bytes(), 0o644)
}

// output runs a program for a target. The zero target is this machine.
func output(t target, name string, args ...string) ([]byte, error) {
	command := exec.Command(name, args...)
	command.Env = append(os.Environ(), "CGO_ENABLED=0", "GOOS="+t.os, "GOARCH="+t.arch)
	command.Stderr = os.Stderr
	out, err := command.Output()
	if err != nil {
		return nil, fmt.Errorf("%s %s: %w", name, args[0], err)
	}
	return out, nil
}

func compile(t target, to string) error {
	_, err := output(t, "go", "build", "-trimpath", "-ldflags=-s -w", "-o", to, program)
	return err
}

// describe asks a player of this machine for its version and completions, and gathers the documents.
func describe(work string) (release, error) {
	player := filepath.Join(work, "host.exe")
	if err := compile(target{}, player); err != nil {
		return release{}, err
	}
	line, err := output(target{}, player, "--version")
	if err != nil {
		return release{}, err
	}
	r := release{full: strings.TrimPrefix(strings.TrimSpace(string(line)), "Projectionist "), date: time.Date(2000, 1, 1, 0, 0, 0, 0, time.UTC)}
	r.version, _, _ = strings.Cut(r.full, "+")
	if stamp, err := exec.Command("git", "log", "-1", "--format=%ct").Output(); err == nil { // so that a commit always gives the same bytes
		seconds, _ := strconv.ParseInt(strings.TrimSpace(string(stamp)), 10, 64)
		r.date = time.Unix(seconds, 0).UTC()
	}
	for _, shell := range [][2]string{{"bash", "player.bash"}, {"zsh", "_player"}, {"fish", "player.fish"}, {"powershell", "player.ps1"}} {
		script, err := output(target{}, player, "completion", shell[0])
		if err != nil {
			return r, err
		}
		r.common = append(r.common, file{name: "completions/" + shell[1], data: script})
	}
	documents, err := readFiles("LICENSE", "README.md", "docs/*.md", "docs/*.png", "docs/*/*.png")
	r.common = append(r.common, documents...)
	return r, err
}

func readFiles(patterns ...string) ([]file, error) {
	var files []file
	for _, pattern := range patterns {
		names, _ := filepath.Glob(pattern) // the patterns are well formed
		for _, name := range names {
			data, err := os.ReadFile(name)
			if err != nil {
				return nil, err
			}
			files = append(files, file{name: filepath.ToSlash(name), data: data})
		}
	}
	return files, nil
}

func (r release) build(t target, work string) (name string, archive []byte, err error) {
	path := filepath.Join(work, t.String())
	if err := compile(t, path); err != nil {
		return "", nil, err
	}
	player, err := os.ReadFile(path)
	if err != nil {
		return "", nil, err
	}
	notices, err := licences(t)
	if err != nil {
		return "", nil, err
	}
	files, err := r.dress(t, player, notices)
	if err != nil {
		return "", nil, err
	}
	folder := fmt.Sprintf("projectionist-%s-%s", r.version, t)
	if t.os == "linux" {
		archive, err = tarball(folder, append(files, r.common...), r.date)
		return folder + ".tar.gz", archive, err
	}
	archive, err = zipped(folder, append(files, r.common...), r.date)
	return folder + ".zip", archive, err
}
