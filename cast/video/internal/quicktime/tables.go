package quicktime

import "iter"

// chunk is samples that lie one after the other in the file.
type chunk struct {
	offset, samples int64
	description     int // from 0
}

func (t *track) chunks() iter.Seq[chunk] {
	offsets, runs := t.tables.find("stco").table(4, 1), t.tables.find("stsc").table(4, 3)
	if long := t.tables.find("co64"); long != nil {
		offsets = long.table(4, 2)
	}
	return func(yield func(chunk) bool) {
		for i, run := 0, 0; i < offsets.rows() && runs.rows() > 0; i++ {
			for run+1 < runs.rows() && runs.at(run+1, 0) <= int64(i+1) {
				run++
			}
			c := chunk{offsets.at(i, 0), runs.at(run, 1), int(int32(runs.at(run, 2))) - 1}
			if offsets.columns == 2 {
				c.offset = c.offset&(1<<30-1)<<32 | offsets.at(i, 1)
			}
			if !yield(c) {
				return
			}
		}
	}
}

// sizes is the length in bytes of each sample.
type sizes struct {
	each  int64 // 0 if they differ
	count int64
	list  table
}

func (t *track) sizes() sizes {
	stsz := t.tables.find("stsz")
	r := stsz.reader().At(4)
	s := sizes{each: int64(r.U32()), count: int64(r.U32()), list: stsz.table(8, 1)}
	if s.each == 0 {
		s.count = int64(s.list.rows())
	}
	return s
}

// sum is the bytes of n samples, as far as there are any.
func (s sizes) sum(first, n int64) int64 {
	if s.each != 0 {
		return s.each * min(n, 1<<30)
	}
	total := int64(0)
	for i := first; i < min(first+n, s.count); i++ {
		total += s.list.at(int(i), 0)
	}
	return total
}

// times gives the start of each of the first n samples, and the end of the last.
func (t *track) times(n int) []int64 {
	runs := t.tables.find("stts").table(4, 2)
	times := make([]int64, n+1)
	row, left, length := 0, int64(0), int64(1)
	for i := range n {
		for ; left <= 0 && row < runs.rows(); row++ {
			left, length = runs.at(row, 0), max(0, int64(int32(runs.at(row, 1))))
		}
		times[i+1], left = times[i]+length, left-1
	}
	return times
}

// descriptions gives the sample descriptions by tag, each without its common start.
func (t *track) descriptions() iter.Seq2[string, atom] {
	const commonStart, most = 8, 4096
	stsd := t.tables.find("stsd")
	return func(yield func(string, atom) bool) {
		left := min(stsd.reader().At(4).U32(), most)
		for tag, entry := range stsd[min(len(stsd), 8):].children() {
			if left == 0 || !yield(tag, entry[min(len(entry), commonStart):]) {
				return
			}
			left--
		}
	}
}
