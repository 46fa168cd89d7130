package world

import "github.com/projectionist/projectionist/lingo"

// Settings is the properties of the movie and the system that have no other home.
type Settings struct {
	BeepOn, CenterStage, FixStageSize, SwitchColorDepth, ExitLock bool

	ButtonStyle, CheckBoxAccess, CheckBoxType int

	TimeoutLength                             int
	TimeoutMouse, TimeoutKeyDown, TimeoutPlay bool
	TimerFrom                                 Ticks

	ColorDepth          int // as Lingo asked; the stage has at least 8
	SearchPath          lingo.Value
	SearchCurrentFolder bool
	UpdateMovieEnabled  bool

	Trace        bool
	TraceLoad    int
	TraceLogFile string

	// These keep what they are given and have no effect on this machine.
	FullColorPermit, ImageDirect, PreLoadEventAbort, RomanLingo bool
	CPUHogTicks, PreLoadRAM                                     int
}

func defaultSettings() Settings {
	return Settings{
		CenterStage: true, TimeoutLength: 10800, TimeoutMouse: true, TimeoutKeyDown: true,
		SearchPath: lingo.NewList().Value(), SearchCurrentFolder: true,
		FullColorPermit: true, ImageDirect: true, RomanLingo: true, CPUHogTicks: 20,
	}
}
