package timer

import (
	"cmp"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/projectionist/projectionist/internal/charset"
	"github.com/projectionist/projectionist/internal/typed"
)

// Record is a runner's best times, as LiveSplit keeps them in a .lss file.
// All that the player does not use, such as icons and real times, is written back as it was read.
type Record struct{ run *element }

// Best is what a record knows of a segment. A time is 0 where there is none.
type Best struct {
	Name    string
	Split   time.Duration // since the start, in the personal best
	Segment time.Duration // the best ever
}

const personalBest = "Personal Best"

// NewRecord makes a record without times.
func NewRecord(game string, segments []string) *Record {
	run := &element{XMLName: xml.Name{Local: "Run"}, Attrs: []xml.Attr{attr("version", "1.7.0")}}
	for _, name := range strings.Fields("GameIcon GameName CategoryName Metadata Offset AttemptCount AttemptHistory Segments AutoSplitterSettings") {
		run.add(name)
	}
	metadata := run.need("Metadata")
	metadata.add("Run", attr("id", ""))
	metadata.add("Platform", attr("usesEmulator", "True"))
	metadata.add("Region")
	metadata.add("Variables")
	run.need("GameName").Text, run.need("Offset").Text, run.need("AttemptCount").Text = game, "00:00:00", "0"
	r := &Record{run}
	for _, name := range segments {
		r.addSegment(name)
	}
	return r
}

func (r *Record) addSegment(name string) {
	segment := r.run.need("Segments").add("Segment")
	segment.add("Name").Text = name
	segment.add("Icon")
	personalSplit(segment)
	segment.add("BestSegmentTime")
	segment.add("SegmentHistory")
}

// ParseRecord reads a .lss file.
func ParseRecord(data []byte) (*Record, error) {
	r := &Record{new(element)}
	decoder := xml.NewDecoder(strings.NewReader(strings.TrimSpace(typed.Text(data))))
	// Text has made UTF-8 of UTF-16, whatever the first line still says.
	decoder.CharsetReader = func(_ string, in io.Reader) (io.Reader, error) { return in, nil }
	if err := decoder.Decode(r.run); err != nil || r.run.XMLName.Local != "Run" {
		return nil, fmt.Errorf("it is not a LiveSplit file (%w)", cmp.Or(err, errors.New("it holds no Run")))
	}
	if len(r.segments()) > maxRules {
		return nil, fmt.Errorf("it has more than %d segments", maxRules)
	}
	for i, segment := range r.segments() {
		for _, e := range []*element{personalSplit(segment), segment.need("BestSegmentTime")} {
			if _, err := e.time(); err != nil {
				return nil, fmt.Errorf("segment %d: %w", i+1, err)
			}
		}
	}
	return r, nil
}

// Bytes gives the record as a .lss file.
func (r *Record) Bytes() ([]byte, error) {
	r.run.tidy()
	body, err := xml.MarshalIndent(r.run, "", "  ")
	return slices.Concat([]byte(xml.Header), body, []byte("\n")), err
}

func (r *Record) segments() []*element { return r.run.need("Segments").Children }

func personalSplit(segment *element) *element {
	times := segment.need("SplitTimes")
	for _, e := range times.Children {
		if slices.Contains(e.Attrs, attr("name", personalBest)) {
			return e
		}
	}
	return times.add("SplitTime", attr("name", personalBest))
}

// Bests gives the segments in order.
func (r *Record) Bests() []Best {
	var bests []Best
	for _, segment := range r.segments() {
		b := Best{Name: charset.Printable(segment.need("Name").Text)}
		b.Split, _ = personalSplit(segment).time() // ParseRecord has read both
		b.Segment, _ = segment.need("BestSegmentTime").time()
		bests = append(bests, b)
	}
	return bests
}

// Add counts an attempt, finished or not, and keeps what is better in it.
// A record without segments takes those of the attempt.
func (r *Record) Add(p Progress) {
	count := r.run.need("AttemptCount")
	attempts, _ := strconv.Atoi(strings.TrimSpace(count.Text)) // none, if it is no number
	count.Text = strconv.Itoa(attempts + 1)
	if len(r.segments()) == 0 {
		for _, split := range p.Splits {
			r.addSegment(split.Name)
		}
	}
	bests, last := r.Bests(), len(p.Splits)-1
	if last < 0 || last >= len(bests) {
		return
	}
	isBest := p.Ended && last == len(bests)-1 && Beats(p.Time, bests[last].Split)
	for i, split := range p.Splits {
		if length := p.Length(i); Beats(length, bests[i].Segment) {
			r.segments()[i].need("BestSegmentTime").setTime(length)
		}
		if isBest {
			personalSplit(r.segments()[i]).setTime(split.Time)
		}
	}
}

// Length is the time that a finished segment took.
func (p Progress) Length(segment int) Ticks {
	if segment == 0 {
		return p.Splits[0].Time
	}
	return p.Splits[segment].Time - p.Splits[segment-1].Time
}

// Beats reports whether a time is better than a stored one, or there is none.
func Beats(t Ticks, best time.Duration) bool { return best == 0 || t.Duration() < best }
