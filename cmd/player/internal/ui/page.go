package ui

import (
	"cmp"
	"image"
	"math"
)

// Kind is a kind of item.
type Kind uint8

// The kinds. Buttons and cards stand side by side; the others have a line to themselves.
const (
	Row Kind = iota
	Button
	Card
	Field
	Note
	Heading
)

// Item is a part of a page.
type Item struct {
	Kind                 Kind
	Label, Detail, Value string
	Icon                 Icon
	Picture              image.Image // of a card
	// Color, if it is not 0, marks a note, a button, or a card's or row's Value.
	Color Color
	// Leads says that Do opens another page.
	Leads bool

	// Do is called by a click or Return, Adjust by the arrows with -1 or 1, Other by a right click or Delete,
	// and Enter with a field's text. An item with none of them is passed over.
	Do     func()
	Adjust func(by int)
	Other  func()
	Enter  func(text string)
}

func (i Item) works() bool { return i.Do != nil || i.Adjust != nil || i.Enter != nil }

// Page is a screen of items.
type Page struct {
	Title, Subtitle string
	Items           []Item
	// Hint replaces the usual line about the keys.
	Hint string
	// Full covers the window; Wide and Tall make a panel roomy.
	Full, Wide, Tall bool
	// Focus is the item that is chosen when the page opens.
	Focus int
	// Key, if it is not nil, takes the next key that is pressed, and Drop the files that are dropped.
	Key  func(key string)
	Drop func(paths []string)
}

// The measures, in points.
const (
	margin, gap          = 20, 10
	rowHeight            = 34
	headHeight, footRoom = 68, 36
	noteLine             = 20
)

func noteStyle(item Item) Style { return Style{Size: 14, Color: cmp.Or(item.Color, Muted)} }

func buttonStyle() Style { return Style{Size: 14, Bold: true, Color: Text, Align: Centre} }

// layout is where a page's parts are. The items' boxes count from the top of the body, unscrolled.
type layout struct {
	frame, head, body Box
	items             []Box
	height            float64
}

func (t *Theme) layOut(p Page) (l layout) {
	width, head := min(t.W-gap, 480), float64(headHeight)
	if p.Subtitle == "" {
		head -= 16
	}
	if p.Wide {
		width = min(t.W-gap, 700)
	}
	if p.Full {
		width, head = min(t.W-margin, 1100), 104
	}
	l.place(t, p, width-2*margin)
	height := min(t.H-gap, head+l.height+footRoom+gap)
	if p.Tall {
		height = min(t.H-gap, 620)
	}
	if p.Full {
		height = t.H
	}
	l.frame = Box{(t.W - width) / 2, (t.H - height) / 2, width, height}
	l.head = Box{l.frame.X + margin, l.frame.Y, width - 2*margin, head}
	l.body = Box{l.frame.X + margin, l.frame.Y + head, width - 2*margin, max(0, height-head-footRoom)}
	return l
}

func (l *layout) place(t *Theme, p Page, width float64) {
	cardWidth, cardGap := 116.0, float64(gap)
	if p.Full {
		cardWidth, cardGap = 180, 16
	}
	columns := max(1, math.Floor((width+cardGap)/(cardWidth+cardGap)))
	cardWidth = (width+cardGap)/columns - cardGap
	var last Box
	for i, item := range p.Items {
		b, space := Box{0, l.height, width, rowHeight}, float64(gap)
		switch item.Kind {
		case Button:
			b.W = min(width, t.Width(item.Label, buttonStyle())+32)
		case Card:
			b.W, b.H, space = cardWidth, (cardWidth-2*cardRim)*3/4+cardRim+cardText, cardGap
		case Note:
			b.H = float64(len(t.Wrap(item.Label, noteStyle(item), width))) * noteLine
		case Row:
			if item.Detail != "" {
				b.H += 14
			}
		}
		switch sideways := item.Kind == Button || item.Kind == Card; {
		case i == 0:
			b.Y = 2
		case sideways && p.Items[i-1].Kind == item.Kind && last.X+last.W+space+b.W <= width+0.5:
			b.X, b.Y = last.X+last.W+space, last.Y
		case item.Kind != Row || p.Items[i-1].Kind != Row:
			b.Y += space
		}
		last, l.items, l.height = b, append(l.items, b), b.Y+b.H
	}
	l.height += 2
}
