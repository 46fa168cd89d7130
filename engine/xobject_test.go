package engine_test

import (
	"bytes"
	"encoding/binary"
	"image"
	"image/color"
	"slices"
	"testing"
	"testing/fstest"

	"github.com/projectionist/projectionist/audio"
	"github.com/projectionist/projectionist/engine"
	"github.com/projectionist/projectionist/internal/disctest"
	"github.com/projectionist/projectionist/internal/fixture"
	"github.com/projectionist/projectionist/projector"
	"github.com/projectionist/projectionist/projector/vfs"
	"github.com/projectionist/projectionist/projector/write"
)

// talkTo runs a transcript in a title that testdata/lingo cannot have.
func talkTo(t *testing.T, title *projector.Title, transcript string) *engine.Player {
	k := &talk{t: t, file: t.Name()}
	k.player = engine.New(title, engine.Options{StayAtEnd: true, Report: k.hear})
	k.player.Step(nil)
	k.run(transcript)
	return k.player
}

func TestTitlesOwnMethodTable(t *testing.T) {
	title := fixture.New(t, nil)
	for name, table := range map[string][]string{
		"MOVUTILS.DLL": {"MovUtils", "I mNew", "S mName", "III mBitAnd", "SI mNewer"},
		"FLUSH.DLL":    {"Drain", "I mNew", "X mFlush"},
		"MEMORY.DLL":   {"Pairs", "I mNew", "S mTurn"},
	} {
		library, err := write.XObjectLibrary("LIB", table...)
		if err != nil {
			t.Fatal(err)
		}
		title.Files[name] = &fstest.MapFile{Data: library}
	}
	talkTo(t, title.Open(), `openXlib "movutils"
set u = MovUtils(mNew)
put u(mBitAnd, 6, 3), u(mName), u(mRespondsTo, #mNewer), u(mNewer, 1)
-- missing: the method mNewer of the XObject MovUtils
-- 2 "MovUtils" 1 ""
u(mNever)
-- error: no method mNever
openXlib "flush"
put Drain(mRespondsTo, #mClearMask)
-- 1
openXlib "memory"
-- missing: the XObject Pairs
put Pairs(mTurn)
-- ""
`)
}

// redCursor is a crsr resource of one bit a pixel, all red.
func redCursor() []byte {
	const pixMap, pixels, table = 96, 146, 178
	data := make([]byte, table+16)
	put := func(at int, n uint16) { binary.BigEndian.PutUint16(data[at:], n) }
	put(4, pixMap)
	put(8, pixels)
	copy(data[52:], bytes.Repeat([]byte{0xFF}, 32))
	put(pixMap+4, 2)
	put(pixMap+32, 1)
	put(pixMap+44, table)
	put(table+10, 0xFFFF)
	return data
}

func TestMacintoshResources(t *testing.T) {
	title := fixture.New(t, nil)
	tone, err := audio.EncodeResource(title.Tone(audio.Rate/4), 16)
	if err != nil {
		t.Fatal(err)
	}
	code := bytes.NewReader(make([]byte, 16))
	fork, err := write.Fork(projector.Resources{
		{Type: "XCMD", ID: 1, Name: "FPlay", Data: code}, {Type: "XFCN", ID: 1, Name: "FSound", Data: code},
		{Type: "XFCN", ID: 2, Name: "SndList", Data: code},
		{Type: "crsr", ID: 128, Data: bytes.NewReader(redCursor())}, {Type: "snd ", ID: 9, Name: "Bell", Data: bytes.NewReader(tone)},
	})
	if err != nil {
		t.Fatal(err)
	}
	wrapped, err := write.File{Name: "Extras", Resource: fork}.MacBinary()
	if err != nil {
		t.Fatal(err)
	}
	title.Files["Extras.bin"] = &fstest.MapFile{Data: wrapped}
	mac, err := projector.OpenFS(title.FS(), fixture.Start, projector.Options{Platform: vfs.Mac})
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = mac.Close() })
	player := talkTo(t, mac, `openXlib "Extras"
openResFile "Extras"
FPlay "bell"
> loud
-- true
put FSound(), SndList()
-- missing: the XCMD SndList
-- "bell" ""
> step 15
openXlib "FindFolder"
put FSound(), FindFolder("P")
-- "done" "Macintosh HD:System Folder:Preferences:"
mci "play tone.wav"
-- warning: Macintosh
openXlib "CCURSOR.XOB"
ColorCursor(mGetSetCursor, 5)
-- warning: cursor 5 was not found
ColorCursor(mGetSetCursor, 128)
`)
	red := color.RGBA{R: 255, A: 255}
	if got := player.Cursor(); got.Pixels[8][8] != red || got.HotSpot != (image.Point{}) {
		t.Errorf("the cursor's middle is %v", got.Pixels[8][8])
	}
	if err := player.Eval("ColorCursor(mReleaseCursor)", 1); err != nil || player.Cursor().Pixels[8][8] == red {
		t.Error("the cursor was not released", err)
	}
}

func TestAudioTracks(t *testing.T) {
	const second = 75 * 2352
	files := map[string][]byte{}
	for name, file := range fixture.New(t, nil).FS() {
		files[name] = file.Data
	}
	sheet := disctest.BinCue(t, disctest.ISO(t, disctest.Folder(t, files)), 1, slices.Repeat([]byte{0, 0x10}, second/2), slices.Repeat([]byte{0, 0x20}, second))
	title, err := projector.Open(sheet, projector.Options{Start: fixture.Start})
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = title.Close() })
	player := talkTo(t, title, `on ask command
  mci command
  return the result
end
mci "open cdaudio alias cd"
put ask("status cd number of tracks"), ask("status cd position track 1"), ask("status cd length track 3"), ask("status cd type track 2")
-- "3" "00:02:00" "00:02:00" "audio"
mci "set cd time format tmsf"
mci "play cd from 2:0:0:30 to 3:0:0:15"
> step 12
put ask("status cd position"), ask("status cd current track")
-- "02:00:00:44" "2"
> loud
-- true
startTimer
mci "play cd to 3:0:0:15 wait"
put the timer > 30, ask("status cd mode"), ask("status cd position")
-- 1 "stopped" "03:00:00:15"
> loud
-- false
openXlib "AppleCD"
set a = AppleCD(mNew)
set three = a(mGetFirstFrame, 3)
put a(mGetFirstTrack), a(mGetLastTrack), a(mGetLastFrame, 3) - three, a(mSetInPoint, three + 75), a(mSetDuration, 15)
-- 1 3 149 0 0
a(mPlaySegment)
> loud
-- true
> step 14
a(mReadPos)
put a(mService), a(mGetValue) - three, a(mGetTrack)
-- 0 90 3
openXlib "CD-ROM XObj"
set c = AppleAudioCD(mNew)
c(mPlayName, "TRACK  2")
c(mStopTrack, 2)
c(mPause)
put c(mStatus), c(mCurrentTrack), c(mLastTrack)
-- "Audio pause in operation" 2 3
c(mContinue)
> loud
-- true
> step 190
put c(mStatus)
-- "Audio play operation completed"
c(mPlayTrack, 3)
> step 2
`)
	player.Step(nil)
	if got := player.Samples()[100]; got != 0x2000 {
		t.Errorf("track 3 gives the sample %#x", got)
	}
}
