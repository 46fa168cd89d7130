package indeo3

import (
	_ "embed"
	"strconv"
	"strings"
	"sync"
)

//go:embed codebooks.txt
var codebookText string

// codebook is the changes that a line of four pixels can be given, two pixels at a time.
type codebook struct {
	pairs [][2]int8
	// A code past the pairs stands for two of the first few, as a number of two digits in this base.
	base int
	// lowDigitFirst tells which of the digits is for the left pixels.
	lowDigitFirst bool
}

// codebookCount includes three copies of the last that the file has.
const codebookCount = 24

//nolint:gochecknoglobals // read-only table, made at the first frame
var codebooks = sync.OnceValue(func() []codebook {
	const firstReversed = 16
	var books []codebook
	for i, text := range strings.Split(codebookText, "\nbook ")[1:] {
		fields := strings.Fields(text)
		book := codebook{base: int(number(fields[0])), lowDigitFirst: i >= firstReversed}
		for _, pair := range fields[1:] {
			left, right, _ := strings.Cut(pair, ",")
			book.pairs = append(book.pairs, [2]int8{number(left), number(right)})
		}
		books = append(books, book)
	}
	for len(books) < codebookCount {
		books = append(books, books[len(books)-1])
	}
	return books
})

func number(text string) int8 {
	n, _ := strconv.ParseInt(text, 10, 8) // embedded, and tested
	return int8(n)
}

// change is what is added to the four pixels of a line.
type change [4]int8

// read gives the change that starts with a code, which may need a second byte.
func (b *codebook) read(code int, in *stream) change {
	left, right := 0, code
	if code < len(b.pairs) {
		left = in.byte()
	} else if left, right = (code-len(b.pairs))/b.base, (code-len(b.pairs))%b.base; b.lowDigitFirst {
		left, right = right, left
	}
	if left >= len(b.pairs) {
		in.fail("a code is not in its codebook")
		return change{}
	}
	return change{b.pairs[left][0], b.pairs[left][1], b.pairs[right][0], b.pairs[right][1]}
}

// snap moves pixels to the nearest multiple of a step away from the middle level, so that
// a codebook made of such multiples cannot push them out of range. Step is from 2 to 9.
func snap(pixels []uint8, step int) {
	// What the format adds before it rounds down, and after.
	before := [...]int{2: 1, 1, 2, -3, -3, 3, 4, 4}[step]
	after := middle % step
	for i, v := range pixels {
		snapped := (int(v)+before)/step*step + after
		switch {
		case step == 3 && v == 7, step == 6 && v == 8: // Intel's own tables are irregular here
			snapped = 10
		case step == 3 && (v == 119 || v == 120):
			snapped = 118
		case snapped > levels-1:
			snapped -= step
		}
		pixels[i] = uint8(snapped)
	}
}
