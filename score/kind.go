package score

// Kind is Lingo's "the type of sprite".
type Kind uint8

// The kinds of sprite.
const (
	KindEmpty Kind = iota
	KindBitmap
	KindRectangle
	KindRoundRect
	KindOval
	KindLineDown // from the top left
	KindLineUp   // from the bottom left
	KindText
	KindPushButton
	KindCheckBox
	KindRadioButton
	KindPicture
	KindOutlinedRectangle
	KindOutlinedRoundRect
	KindOutlinedOval
	KindThickLine
	KindMember // whatever the member is
)

// IsShape reports whether the sprite is a shape without a member.
func (k Kind) IsShape() bool {
	return k >= KindRectangle && k <= KindLineUp || k >= KindOutlinedRectangle && k <= KindThickLine
}

// Ink is the way a sprite's pixels combine with the stage's.
type Ink uint8

// The 18 inks.
const (
	InkCopy                  Ink = 0
	InkTransparent           Ink = 1
	InkReverse               Ink = 2
	InkGhost                 Ink = 3
	InkNotCopy               Ink = 4
	InkNotTransparent        Ink = 5
	InkNotReverse            Ink = 6
	InkNotGhost              Ink = 7
	InkMatte                 Ink = 8
	InkMask                  Ink = 9
	InkBlend                 Ink = 32
	InkAddPin                Ink = 33
	InkAdd                   Ink = 34
	InkSubtractPin           Ink = 35
	InkBackgroundTransparent Ink = 36
	InkLightest              Ink = 37
	InkSubtract              Ink = 38
	InkDarkest               Ink = 39
)
