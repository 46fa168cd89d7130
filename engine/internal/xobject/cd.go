package xobject

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/projectionist/projectionist/engine/internal/device"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/lingo"
)

// drive is the CD player that both XObjects work. It plays on when they are disposed of.
func (c call) drive() *world.Device {
	const alias = "CD"
	if d := device.Find(c.w, alias); d != nil {
		return d
	}
	return device.Open(c.w, alias, world.CompactDisc, "")
}

func (c call) discEnd() world.Time { return device.End(c.w, c.drive()) }
func (c call) discAt() world.Time  { return device.Position(c.w, c.drive()) }
func (c call) trackNow() int       { return device.TrackAt(c.w, c.discAt()).Number }

func (c call) playDisc(from, to world.Time) { device.Play(c.w, c.drive(), from, to, false) }

func (c call) playTrack(n int) { c.playDisc(device.TrackStart(c.w, n), c.discEnd()) }

// stopAt moves the end of the present play.
func (c call) stopAt(to world.Time) {
	if d := c.drive(); d.Mode == world.Playing {
		c.playDisc(c.discAt(), to)
	} else {
		d.To = max(0, min(to, c.discEnd()))
	}
}

func (c call) msf(i int) world.Time { return device.FromMSF(c.Int(i), c.Int(i+1), c.Int(i+2)) }

// track gives the one that the first argument names.
func (c call) track() device.Track { t, _ := device.TrackByNumber(c.w, c.Int(0)); return t }

func firstTrack(c call) lingo.Value { return lingo.Int(device.Tracks(c.w)[0].Number) }
func lastTrack(c call) lingo.Value  { return lingo.Int(device.TrackAt(c.w, c.discEnd()).Number) }
func stopDisc(c call)               { device.Stop(c.w, c.drive()) }

// segment is what AppleCD remembers, in frames of the disc.
type segment struct {
	In, Out int32
	Value   int32 // the answer to the last question
}

// appleCD follows the Ortho-Play protocol, in which a script asks, calls mService until that gives 0,
// and then gets the value. Here every request is done at once.
func appleCD() *class {
	frames := device.Sectors()
	frameAt := func(t world.Time) int { return frames.Count(t + 1) }
	seek := func(c call, frame int) { device.Seek(c.w, c.drive(), frames.Time(frame)) }
	return &class{name: "AppleCD", methods: slices.Concat([]method{
		{"I", "mGetValue", func(c call) lingo.Value { return lingo.Int(c.self.Segment.Value) }},
		{"X", "mReadPos", does(func(c call) { c.self.Segment.Value = int32(frameAt(c.discAt())) })},
		{"X", "mReadStatus", does(func(c call) { c.self.Segment.Value = int32(c.drive().Mode) })},
		{"XI", "mSearchTo", does(func(c call) { seek(c, c.Int(0)) })},
		{"X", "mPlay", does(func(c call) { c.playDisc(c.discAt(), c.discEnd()) })},
		{"X", "mStill", does(func(c call) { device.Pause(c.w, c.drive()) })},
		{"I", "mGetFirstTrack", firstTrack},
		{"I", "mGetLastTrack", lastTrack},
		{"I", "mGetTrack", givesInt(call.trackNow)},
		{"II", "mGetFirstFrame", givesInt(func(c call) int { return frameAt(c.track().Start) })},
		{"II", "mGetLastFrame", givesInt(func(c call) int { return max(0, frameAt(c.track().End)-1) })},
		{"II", "mGetTrackType", givesBool(func(c call) bool { return !c.track().Audio })},
		{"I", "mGetFrameResolution", number(int(frames.Units))},
		{"II", "mSetInPoint", does(func(c call) { c.self.Segment.In = int32(c.Int(0)) })},
		{"II", "mSetOutPoint", does(func(c call) { c.self.Segment.Out = int32(c.Int(0)) })},
		{"II", "mSetDuration", does(func(c call) { c.self.Segment.Out = c.self.Segment.In + int32(c.Int(0)) })},
		{"X", "mPlayCue", does(func(c call) { seek(c, int(c.self.Segment.In)) })},
		{"X", "mPlaySegment", does(func(c call) {
			c.playDisc(frames.Time(int(c.self.Segment.In)), cmp.Or(frames.Time(int(c.self.Segment.Out)), c.discEnd()))
		})},
		{"III", "mSetVolume", does(func(c call) { device.SetVolume(c.w, c.drive(), max(c.Int(0), c.Int(1))) })},
		{"II", "mGetVolume", givesInt(func(c call) int { return device.Volume(c.w, c.drive()) })},
		{"I", "mGetMaxNodes", number(1)},
		{"S", "mTitle", givesText(func(c call) string { return c.w.Title.Files.SpellLabel(c.w.Folder()) })},
		{"SI", "mTrackName", givesText(func(c call) string { return fmt.Sprint("Track ", c.Int(0)) })},
	},
		alike(does(stopDisc), "X mStop  X mEject  I mCancel"),
		alike(nil, "I mService  I mIdle  S mExplain  SI mGetNodeTitle  II mSelectNode"),
		alike(missing, "X mScanForward  X mScanReverse  XII mAudioEnable  IS mSetTitle  IIS mSetTrackName"),
	)}
}

func appleAudioCD() *class {
	return &class{name: "AppleAudioCD", aliases: []string{"CDROM"}, files: []string{"cd-rom"}, methods: slices.Concat([]method{
		{"S", "mPlay", does(func(c call) { c.playTrack(c.trackNow()) })},
		{"SI", "mPlayTrack", does(func(c call) { c.playTrack(c.Int(0)) })},
		{"SS", "mPlayName", does(func(c call) { name := c.Text(0); c.playTrack(leadingInt(name[strings.LastIndexByte(name, ' ')+1:])) })},
		{"SIII", "mPlayAbsTime", does(func(c call) { c.playDisc(c.msf(0), c.discEnd()) })},
		{"SIIIIII", "mPlaySegment", does(func(c call) { c.playDisc(c.msf(0), c.msf(3)) })},
		{"S", "mStepFwd", does(func(c call) { c.playTrack(c.trackNow() + 1) })},
		{"S", "mStepBwd", does(func(c call) { c.playTrack(c.trackNow() - 1) })},
		{"S", "mPause", does(func(c call) { togglePause(c.w, c.drive()) })},
		{"S", "mContinue", does(func(c call) { device.Resume(c.w, c.drive()) })},
		{"SI", "mStopTrack", does(func(c call) { c.stopAt(cmp.Or(c.track().End, c.discEnd())) })},
		{"SIII", "mStopAbsTime", does(func(c call) { c.stopAt(c.msf(0)) })},
		{"S", "mRemoveStop", does(func(c call) { c.stopAt(c.discEnd()) })},
		{"S", "mStatus", givesText(discStatus)},
		{"S", "mPlayMode", text("Left channel through left channel, Right channel through right channel (Stereo)")},
		{"S", "mCurrentFormat", givesText(func(c call) string {
			if device.TrackAt(c.w, c.discAt()).Audio {
				return "2 audio channels without preemphasis"
			}
			return "Data track"
		})},
		{"I", "mCurrentTrack", givesInt(call.trackNow)},
		{"S", "mCurrentTime", givesText(func(c call) string { return device.MSF(c.discAt()) })},
		{"I", "mFirstTrack", firstTrack},
		{"I", "mLastTrack", lastTrack},
		{"S", "mTotalTime", givesText(func(c call) string { return device.MSF(c.discEnd()) })},
	},
		alike(does(stopDisc), "S mStop  S mEject"),
		alike(missing, "SII mAskPlay  SIIII mScanFwd  SIIII mScanBwd  S mStopScan"),
	)}
}

func discStatus(c call) string {
	switch d := c.drive(); {
	case d.Mode == world.Playing:
		return "Audio play in progress"
	case d.Mode == world.Paused:
		return "Audio pause in operation"
	case d.To > 0 && d.Position >= d.To:
		return "Audio play operation completed"
	}
	return "Not currently playing"
}
