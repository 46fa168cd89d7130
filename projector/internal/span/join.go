package span

import (
	"io"
	"sort"
)

type joined struct {
	parts []Data
	ends  []int64
}

// Join is its parts one after another: a file whose extents lie scattered over a disc.
func Join(parts ...Data) Data {
	if len(parts) == 1 {
		return parts[0]
	}
	j := &joined{parts: parts}
	for _, part := range parts {
		j.ends = append(j.ends, j.Size()+part.Size())
	}
	return j
}

func (j *joined) Size() int64 {
	if len(j.ends) == 0 {
		return 0
	}
	return j.ends[len(j.ends)-1]
}

func (j *joined) ReadAt(p []byte, offset int64) (int, error) {
	done := 0
	for done < len(p) {
		if offset < 0 || offset >= j.Size() {
			return done, io.EOF
		}
		i := sort.Search(len(j.ends), func(i int) bool { return j.ends[i] > offset })
		want := int(min(int64(len(p)-done), j.ends[i]-offset))
		n, err := j.parts[i].ReadAt(p[done:done+want], offset-j.ends[i]+j.parts[i].Size())
		if done += n; n < want {
			return done, err
		}
		offset += int64(n)
	}
	return done, nil
}
