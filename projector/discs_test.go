package projector_test

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/projectionist/projectionist/internal/corpus"
	"github.com/projectionist/projectionist/internal/disctest"
	"github.com/projectionist/projectionist/projector"
	"github.com/projectionist/projectionist/projector/internal/span"
	"github.com/projectionist/projectionist/projector/vfs"
)

func sameHoweverWrapped(t *testing.T, folder string, also func(*testing.T, *projector.Title)) {
	plain := open(t, folder, projector.Options{})
	want := contents(plain)
	for _, wrapping := range disctest.Wrappings() {
		t.Run(wrapping.Name, func(t *testing.T) {
			title := open(t, wrapping.Make(t, folder), projector.Options{})
			equal(t, "start", title.Files.SpellName(title.Start.Path), plain.Start.Name)
			equal(t, "platform", title.Platform, plain.Platform)
			equal(t, "digest", title.Digest(), plain.Digest())
			equal(t, "movies", contents(title), want)
			equal(t, "warnings", title.Warnings, nil)
			also(t, title)
		})
	}
}

func TestATitleIsTheSameHoweverWrapped(t *testing.T) {
	folder := disctest.Folder(t, files{
		"GAME.EXE": exe("stub"), "LINGO.INI": []byte("on startUp\r\nend\r\n\x1A"),
		"DATA/ONE.DXR": dir("one"), "DATA/SHARED.DXR": dir("shared"), "DATA/DEEP/TWO.DXR": dir("two"),
	})
	sameHoweverWrapped(t, folder, func(t *testing.T, title *projector.Title) {
		one := goTo(t, title, `C:\WORK\DATA\ONE.DIR`, title.Start)
		equal(t, "second movie", one.CreatedBy, "one")
		equal(t, "third movie", goTo(t, title, ":deep:two", one).CreatedBy, "two")
		equal(t, "shared cast", must(title.SharedCast(one)).CreatedBy, "shared")
		equal(t, "LINGO.INI", must(title.LingoINI()), "on startUp\rend\r")
	})
}

func TestMylkIsTheSameHoweverWrapped(t *testing.T) {
	sameHoweverWrapped(t, corpus.Path(t, "titles", "mylk"), func(t *testing.T, title *projector.Title) {
		equal(t, "shared cast", must(title.SharedCast(title.Start)).Cast.Members()[0].Number, 999)
	})
}

func TestDiscsKeepForks(t *testing.T) {
	folder := disctest.Folder(t, files{
		"Big Game.bin":              macApp("Big Game", "stub"),
		"Movies/Chapter One 12.bin": must(must(oldMovie("old", vfs.Mac).MacFile("Chapter One 12")).MacBinary()),
	})
	for name, image := range map[string]func(*testing.T) string{
		"HFS":    func(t *testing.T) string { return disctest.HFS(t, folder) },
		"hybrid": func(t *testing.T) string { return disctest.ISO(t, folder, "-hfs", "--macbin") },
		"Apple":  func(t *testing.T) string { return disctest.ISO(t, folder, "-apple", "-XA", "--macbin", "-mac-name") },
		"Apple and Joliet": func(t *testing.T) string {
			return disctest.ISO(t, folder, "-apple", "-r", "-J", "--macbin", "-mac-name")
		},
		"MacBinary on ISO": func(t *testing.T) string { return disctest.ISO(t, folder) },
	} {
		t.Run(name, func(t *testing.T) {
			title := open(t, image(t), projector.Options{})
			equal(t, "platform", title.Platform, vfs.Mac)
			equal(t, "type", must(title.Files.Open(title.Program().Path)).Type, "APPL")
			equal(t, "second movie", goTo(t, title, "Author:Movies:Chapter One 12", title.Start).CreatedBy, "old")
		})
	}
}

func TestThePlatformChoosesTheSideOfAHybrid(t *testing.T) {
	folder := disctest.Folder(t, files{"GAME.EXE": exe("windows"), "Game.bin": macApp("Game", "mac")})
	image := disctest.ISO(t, folder, "-hfs", "--macbin", "-hfs-volid", "Mac Side", "-hide-hfs", "GAME.EXE", "-hide", "Game.bin")
	for platform, want := range map[vfs.Platform]string{0: `windows CDROM D:\`, vfs.Windows: `windows CDROM D:\`, vfs.Mac: "mac Mac Side Mac Side:"} {
		title := open(t, image, projector.Options{Platform: platform})
		equal(t, "side", title.Start.CreatedBy+" "+title.Files.Label(vfs.Disc)+" "+title.Files.SpellFolder(title.Start.Folder), want)
	}
}

func TestAScatteredHFSFile(t *testing.T) {
	big := movie("scattered")
	big.AddSound("", bytes.Repeat([]byte("0123456789"), 3000))
	home := disctest.Folder(t, files{"floppy.dsk": make([]byte, 800<<10), "small": make([]byte, 2048), "Movie": must(big.Bytes())})
	disctest.Run(t, home, "hformat", "floppy.dsk")
	// Fill the disk, then free every other small file.
	disctest.Run(t, home, "sh", "-c", `for i in $(seq 60); do hcopy -r small :f$i; done
		head -c $(($(hvol | tr -dc '0-9 \n' | awk 'END {print $NF}') - 16384)) /dev/zero >rest; hcopy -r rest :rest
		for i in $(seq 2 2 60); do hdel :f$i; done; hcopy -r Movie :Movie`)
	title := open(t, filepath.Join(home, "floppy.dsk"), projector.Options{})
	equal(t, "bytes agree", bytes.Equal(must(must(title.Files.Open(title.Start.Path)).Bytes()), must(big.Bytes())), true)
}

func TestJolietKeepsBothNames(t *testing.T) {
	folder := disctest.Folder(t, files{"GO.EXE": exe("stub"), "Long Folder/Très long name.dir": dir("long"), "Long Folder/さくら.dir": dir("japanese")})
	title := open(t, disctest.ISO(t, folder, "-J", "-input-charset", "utf-8"), projector.Options{})
	equal(t, "long", goTo(t, title, "long folder\\tr\xE8s long name", title.Start).CreatedBy, "long")
	equal(t, "short", goTo(t, title, `LONG_FOL\TR__S_LO.DIR`, title.Start).CreatedBy, "long")
	equal(t, "Shift JIS", goTo(t, title, "\x82\xB3\x82\xAD\x82\xE7", title.Start).CreatedBy, "japanese")
}

func TestAudioTracks(t *testing.T) {
	iso := disctest.ISO(t, disctest.Folder(t, files{"A.DIR": dir("a")}))
	first, second := bytes.Repeat([]byte("LlRr"), 588*3), bytes.Repeat([]byte("1234"), 588*80)
	sheet := disctest.BinCue(t, iso, 1, first, second)
	dataSectors := int(must(os.Stat(iso)).Size() / 2048)
	for _, path := range []string{sheet, strings.TrimSuffix(sheet, "cue") + "bin", filepath.Dir(sheet)} {
		tracks := open(t, path, projector.Options{}).Files.Tracks()
		equal(t, "tracks", len(tracks), 3)
		equal(t, "data track", tracks[0], vfs.Track{Number: 1, Length: dataSectors})
		equal(t, "starts", []int{tracks[1].Start, tracks[2].Start}, []int{dataSectors + 150, dataSectors + 303})
		equal(t, "samples", [][]byte{must(span.All(tracks[1].Audio)), must(span.All(tracks[2].Audio))}, [][]byte{first, second})
	}
	t.Run("bchunk agrees", func(t *testing.T) {
		folder := filepath.Dir(sheet)
		disctest.Run(t, folder, "bchunk", "image.bin", "image.cue", "out")
		want := must(os.ReadFile(iso))
		equal(t, "data", bytes.HasPrefix(must(os.ReadFile(filepath.Join(folder, "out01.iso"))), want), true)
		equal(t, "audio", must(os.ReadFile(filepath.Join(folder, "out03.cdr"))), second)
	})
}

func TestASheetOfSeveralFiles(t *testing.T) {
	iso := must(os.ReadFile(disctest.ISO(t, disctest.Folder(t, files{"A.DIR": dir("a")}))))
	title := openFiles(t, files{
		"data.iso": iso, "track 2.bin": bytes.Repeat([]byte("ab"), 2352),
		"disc.cue": []byte("\xEF\xBB\xBFREM made elsewhere\nFILE \"C:\\RIPS\\DATA.ISO\" BINARY\n track 01 mode1/2048\n index 01 00:00:00\n" +
			"FILE \"Track 2.bin\" MOTOROLA\n TRACK 02 AUDIO\n PREGAP 00:02:00\n INDEX 01 00:00:01\n" +
			"FILE \"three.mp3\" MP3\n TRACK 03 AUDIO\n INDEX 01 00:00:00\n"),
	}, "disc.cue")
	track := title.Files.Tracks()[1]
	equal(t, "track 2", fmt.Sprint(track.Start, track.Length, string(span.Peek(track.Audio, 1, 3))), fmt.Sprint(len(iso)/2048+151, 1, "aba"))
	equal(t, "warning", fmt.Sprint(title.Warnings), `[disc: the CUE sheet names "three.mp3", which is not beside it]`)
}

func TestALaterSession(t *testing.T) {
	image := disctest.ISO(t, disctest.Folder(t, files{"DATA/A.DIR": dir("a")}), "-C", "0,11702")
	equal(t, "start", open(t, image, projector.Options{}).Start.CreatedBy, "a")
}

func TestSeveralDiscs(t *testing.T) {
	one := disctest.ISO(t, disctest.Folder(t, files{"GAME.EXE": exe("stub"), "ONE.DIR": dir("one")}))
	two := disctest.ISO(t, disctest.Folder(t, files{"TWO.DIR": dir("two")}), "-V", "SECOND")
	set := disctest.Folder(t, files{"Game (Disc 1).iso": must(os.ReadFile(one)), "Game (Disc 2).iso": must(os.ReadFile(two))})
	for _, title := range []*projector.Title{
		open(t, one, projector.Options{MoreDiscs: []string{disctest.Zip(t, two)}}),
		open(t, disctest.Zip(t, set), projector.Options{}),
	} {
		equal(t, "discs", title.Files.Discs(), []string{"CDROM", "SECOND"})
		playing := goTo(t, title, "ONE", title.Start)
		_, err := title.FindMovie("TWO", vfs.Disc)
		equal(t, "before the change", vfs.Code(err), -43)
		equal(t, "changing", title.Files.Insert(1), nil)
		equal(t, "after the change", goTo(t, title, "TWO", playing).CreatedBy, "two")
		equal(t, "the playing movie", must(title.Load(playing.Path)).CreatedBy, "one")
		equal(t, "the disc stays", title.Files.Inserted(), 1)
		equal(t, "movies", len(title.Movies()), 3)
	}
}

func TestArchivesAreReadInAnyOrder(t *testing.T) {
	all := files{"A.DIR": dir("a")}
	for i := range 12 {
		all[fmt.Sprintf("%02d.DAT", i)] = bytes.Repeat(fmt.Appendf(nil, "file %d,", i), 250_000) // together more than stays in memory
	}
	folder := disctest.Folder(t, all)
	for _, path := range []string{disctest.Zip(t, folder), disctest.SevenZip(t, folder)} {
		title := open(t, path, projector.Options{})
		for _, at := range []int64{0, 1_500_000, 9000} {
			for i := 11; i >= 0; i-- {
				name := fmt.Sprintf("%02d.DAT", i)
				equal(t, name, span.Peek(must(title.Files.Open(vfs.Disc.Join(name))).Data, at, 100), all[name][at:at+100])
			}
		}
	}
}

func TestASelfExtractingZip(t *testing.T) {
	packed := must(os.ReadFile(disctest.Zip(t, disctest.Folder(t, files{"A.DIR": dir("a")}))))
	equal(t, "start", openFiles(t, files{"GAME.EXE": append([]byte("MZ and a program"), packed...)}, "GAME.EXE").Start.CreatedBy, "a")
}

func TestWaysToMakeA7z(t *testing.T) {
	folder := disctest.Folder(t, files{"A.EXE": exe("a"), "B.DIR": dir("b"), "EMPTY": nil, "SUB/C.DIR": dir("c")})
	for _, options := range []string{"-mx=9", "-ms=off", "-mhc=off", "-m0=LZMA", "-m0=PPMd", "-m0=BZip2", "-m0=Copy", "-mf=BCJ2"} {
		title := open(t, disctest.SevenZip(t, folder, options), projector.Options{})
		equal(t, options, title.Start.CreatedBy+goTo(t, title, "C", title.Start).CreatedBy+goTo(t, title, "B", title.Start).CreatedBy, "acb")
	}
}

func TestOtherLayoutsOfAnImage(t *testing.T) {
	folder := disctest.Folder(t, files{"A.DIR": dir("a")})
	iso, hfs := must(os.ReadFile(disctest.ISO(t, folder))), must(os.ReadFile(disctest.HFS(t, folder)))
	raw := must(os.ReadFile(strings.TrimSuffix(disctest.BinCue(t, disctest.ISO(t, folder), 2), "cue") + "bin"))
	var headerless, subchannel []byte
	for sector := range slices.Chunk(raw, 2352) {
		headerless, subchannel = append(headerless, sector[16:]...), append(append(subchannel, sector...), make([]byte, 96)...)
	}
	for name, image := range map[string][]byte{
		"2336": headerless, "2448": subchannel, "Nero": append(make([]byte, 150*2048), iso...),
		"Disk Copy": append(append([]byte("\x04Disk"), make([]byte, 79)...), hfs...),
	} {
		equal(t, name, openFiles(t, files{"image": image}, "image").Start.CreatedBy, "a")
	}
}

func TestASheetReachesOnlyFilesBesideIt(t *testing.T) {
	iso := must(os.ReadFile(disctest.ISO(t, disctest.Folder(t, files{"A.DIR": dir("a")}))))
	top := disctest.Folder(t, files{"private/key.iso": iso, "rip/own.iso": iso})
	private, sheet := filepath.Join(top, "private"), filepath.Join(top, "rip", "disc.cue")
	_ = os.Symlink(private, filepath.Join(top, "rip", "door")) // some systems make no links
	_ = os.Symlink(filepath.Join(private, "key.iso"), filepath.Join(top, "rip", "link.iso"))
	tracks := func(name string) []vfs.Track {
		text := "FILE \"own.iso\" BINARY\nTRACK 01 MODE1/2048\nINDEX 01 00:00:00\nFILE \"" + name + "\" BINARY\nTRACK 02 AUDIO\nINDEX 01 00:00:00\n"
		equal(t, "writing", os.WriteFile(sheet, []byte(text), 0o644), nil)
		return slices.DeleteFunc(open(t, sheet, projector.Options{}).Files.Tracks(), func(track vfs.Track) bool { return track.Audio == nil || track.Length == 0 })
	}
	equal(t, "tracks of its own file", len(tracks("own.iso")), 1)
	for _, name := range []string{"../private/key.iso", `..\private\key.iso`, filepath.Join(private, "key.iso"), `C:\..\private\key.iso`, "door/key.iso", "link.iso", "/dev/zero", "CON"} {
		equal(t, "tracks of "+name, len(tracks(name)), 0)
	}
}
