package xobject

import (
	"slices"

	"github.com/projectionist/projectionist/lingo"
)

// stubs gives the XObjects whose work the player does anyway or has no need of, and the one that prints.
func stubs() []*class {
	// Director 3 for Windows played its video members through these two.
	glue := "X mStartup  X mQuit  XII mVerb"
	return []*class{
		{name: "FixPalette", files: []string{"palxobj", "fixpalettexobj", "fixpal", "palette"}, methods: alike(nil, "X mPatchIt")},
		{name: "XCMDGlue", methods: alike(nil, "XI mVerbDispose  V mVerb  XO mSetHandler  O mGetHandler")},
		{name: "DPWQTW", methods: alike(nil, glue)},
		{name: "DPWAVI", methods: alike(nil, glue)},
		printOMatic(),
	}
}

func printOMatic() *class {
	const pageWidth, pageHeight = 540, 720 // US Letter in points, less half an inch all round
	prints := func(c call) lingo.Value {
		c.w.Lackf("printing with PrintOMatic is missing from the player: the document is dropped")
		return neutral(c.method.signature)
	}
	return &class{name: "PrintOMatic", files: []string{"pmatic", "pomlite"}, methods: slices.Concat(
		alike(prints, "X mPrint  I mPrintPreview  V mPrintPicts"),
		alike(number(1), "I mDoPageSetup  I mDoJobSetup  I mNewPage  IS mRegister"),
		[]method{
			{"I", "mGetPageWidth", number(pageWidth)},
			{"I", "mGetPageHeight", number(pageHeight)},
			{"S", "mGetInsertionPoint", text("1,0,0")},
		},
		alike(nil, `X mReset  XI mSetPage  IIIII mSetMargins  X mSetPrintableMargins  XIII mSetColor  XI mSetGray
			XII mSetPenSize  XS mSetTextFont  XI mSetTextSize  XS mSetTextStyle  XS mSetTextJust  XIIIII mTextBox
			V mSetText  V mAppendText  V mAppendTextFile  V mAppendTextResource  ISII mDrawText  XIIII mMasterTextBox
			V mAppendMasterText  V mAppendMasterTextFiles  XIIII mMasterPictBox  V mAppendMasterPict  X mStageToMasterPict
			XIIII mStrokedRect  XIIII mFilledRect  XIIIII mStrokedRoundRect  XIIIII mFilledRoundRect  V mStrokedOval
			V mFilledOval  XIIII mLine  V mPicture  V mStagePicture  V m1BitStagePicture  V mEPSFile  II mSetLandscapeMode
			XS mSetDocumentName  XS mSetProgressMsg  V mSetProgressPict  XII mSetProgressLoc  ISISS mSavePageSetup
			ISI mGetPageSetup  XI mHideMessages  IS mSetPageNumSymbol`),
	)}
}

// memoryClasses report what "the memorySize" and "the freeBytes" do, and no virtual memory.
func memoryClasses() []*class {
	const memory, page, stack = 32 << 20, 4096, 64 << 10
	return []*class{
		{name: "Memory", methods: slices.Concat(
			alike(nil, "X mClear  X mCompact  X mPurge  I mGetVM  I mGetCache  XI mSetCache  I mGetMMU  I mGetLowMemory"),
			alike(number(memory), "I mGetPhysicalRAM  I mGetLogicalRAM"),
			alike(number(memory*3/4), "I mAvailBytes  I mAvailBlock"),
			[]method{{"I", "mStackSpace", number(stack)}, {"I", "mGetLogicalPage", number(page)}, {"I", "mGetAddressing", number(32)}},
		)},
		{name: "VMPresent", aliases: []string{"VMPresentObj"}, methods: alike(nil, "I mVMPresent")},
		{name: "MemCheck", methods: []method{{"I", "mMemoryCheck", number(memory * 3 / 4)}, {"X", "mMemoryPurge", nil}}},
	}
}
