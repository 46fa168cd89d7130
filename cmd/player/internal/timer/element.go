package timer

import (
	"encoding/xml"
	"fmt"
	"strconv"
	"strings"
	"time"
)

// element is any part of a .lss file.
type element struct {
	XMLName  xml.Name
	Attrs    []xml.Attr `xml:",any,attr"`
	Text     string     `xml:",chardata"`
	Children []*element `xml:",any"`
}

func attr(name, value string) xml.Attr { return xml.Attr{Name: xml.Name{Local: name}, Value: value} }

func (e *element) add(name string, attrs ...xml.Attr) *element {
	child := &element{XMLName: xml.Name{Local: name}, Attrs: attrs}
	e.Children = append(e.Children, child)
	return child
}

func (e *element) find(name string) *element {
	for _, child := range e.Children {
		if child.XMLName.Local == name {
			return child
		}
	}
	return nil
}

func (e *element) need(name string) *element {
	if child := e.find(name); child != nil {
		return child
	}
	return e.add(name)
}

// tidy drops the indentation that was read, which would otherwise grow with each writing.
func (e *element) tidy() {
	if strings.TrimSpace(e.Text) == "" {
		e.Text = ""
	}
	for _, child := range e.Children {
		child.tidy()
	}
}

// time gives the game time, or else the real time, or else 0.
func (e *element) time() (time.Duration, error) {
	for _, kind := range []string{"GameTime", "RealTime"} {
		if child := e.find(kind); child != nil && strings.TrimSpace(child.Text) != "" {
			return parseTime(strings.TrimSpace(child.Text))
		}
	}
	return 0, nil
}

func (e *element) setTime(t Ticks) {
	d := t.Duration()
	if e.need("GameTime").Text = clockTime(d % day); d >= day {
		e.need("GameTime").Text = fmt.Sprintf("%d.%s", d/day, clockTime(d%day))
	}
}

const day = 24 * time.Hour

// clockTime writes LiveSplit's hh:mm:ss.fffffff.
func clockTime(d time.Duration) string {
	return fmt.Sprintf("%02d:%02d:%02d.%07d", d/time.Hour, d/time.Minute%60, d/time.Second%60, d%time.Second/100)
}

// parseTime reads [d.]hh:mm:ss[.fffffff].
func parseTime(text string) (time.Duration, error) {
	if parts := strings.Split(text, ":"); len(parts) == 3 {
		days, hours, hasDays := strings.Cut(parts[0], ".")
		if !hasDays {
			days, hours = "0", days
		}
		n, dayErr := strconv.ParseUint(days, 10, 12)
		d, err := time.ParseDuration(hours + "h" + parts[1] + "m" + parts[2] + "s")
		if dayErr == nil && err == nil && d.Abs() < 1000*day {
			return max(0, time.Duration(n)*day+d), nil
		}
	}
	return 0, fmt.Errorf("%.40q is not a time such as 00:05:12.3450000", text)
}
