// Package bitd is the run-length coding of bitmap members.
package bitd

const longestRun = 128

// Unpack fills out from coded data, as one stream: runs may cross the ends of rows.
// It gives the number of bytes that the data made.
func Unpack(out, data []byte) int {
	at := 0
	for len(data) >= 2 && at < len(out) {
		code := int(data[0])
		if code < longestRun {
			end := min(code+2, len(data))
			at += copy(out[at:], data[1:end])
			data = data[end:]
			continue
		}
		for end := min(at+257-code, len(out)); at < end; at++ {
			out[at] = data[1]
		}
		data = data[2:]
	}
	return at
}

// Pack codes rows of the given length. The result is never as long as
// the rows themselves, which is the only sign of raw data.
func Pack(rows []byte, pitch int) []byte {
	var out []byte
	for at := 0; at < len(rows); at += pitch {
		out = packRow(out, rows[at:at+pitch])
	}
	if len(out) == len(rows) && len(rows) > 0 {
		out = append(out, 0)
	}
	return out
}

func packRow(out, row []byte) []byte {
	for len(row) > 0 {
		n := runLength(row)
		if n >= 2 {
			out = append(out, byte(257-n), row[0])
		} else {
			for n < min(len(row), longestRun) && runLength(row[n:]) < 3 {
				n++
			}
			out = append(append(out, byte(n-1)), row[:n]...)
		}
		row = row[n:]
	}
	return out
}

func runLength(row []byte) int {
	n := 1
	for n < min(len(row), longestRun) && row[n] == row[0] {
		n++
	}
	return n
}
