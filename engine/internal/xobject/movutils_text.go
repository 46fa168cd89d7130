package xobject

import (
	"slices"
	"strconv"
	"strings"

	"github.com/projectionist/projectionist/internal/charset"
	"github.com/projectionist/projectionist/lingo"
)

// The classes of characters are those of C, which knows only ASCII.

func isUpper(c byte) bool       { return c >= 'A' && c <= 'Z' }
func isLower(c byte) bool       { return c >= 'a' && c <= 'z' }
func isDigit(c byte) bool       { return c >= '0' && c <= '9' }
func isAlpha(c byte) bool       { return isUpper(c) || isLower(c) }
func isGraphic(c byte) bool     { return c > ' ' && c < 0x7F }
func isPunctuation(c byte) bool { return isGraphic(c) && !isAlpha(c) && !isDigit(c) }
func isSpace(c byte) bool       { return strings.IndexByte(spaces, c) >= 0 }

const spaces = " \t\r\n\v\f"

func asciiLower(c byte) byte {
	if isUpper(c) {
		return c | 0x20
	}
	return c
}

func mapBytes(s string, change func(byte) byte) string {
	b := []byte(s)
	for i := range b {
		b[i] = change(b[i])
	}
	return string(b)
}

func characterMethods() []method {
	is := func(test func(byte) bool) func(call) lingo.Value {
		return givesBool(func(c call) bool { s := c.Text(0); return s != "" && test(s[0]) })
	}
	return []method{
		{"IS", "mIsAlphaNum", is(func(c byte) bool { return isAlpha(c) || isDigit(c) })},
		{"IS", "mIsAlpha", is(isAlpha)},
		{"IS", "mIsUpper", is(isUpper)},
		{"IS", "mIsLower", is(isLower)},
		{"IS", "mIsDigit", is(isDigit)},
		{"IS", "mIsPunctuation", is(isPunctuation)},
		{"IS", "mIsWhiteSpace", is(isSpace)},
		{"IS", "mIsPrintable", is(func(c byte) bool { return isGraphic(c) || c == ' ' })},
		{"IS", "mIsGraphic", is(isGraphic)},
		{"IS", "mIsControl", is(func(c byte) bool { return c < ' ' || c == 0x7F })},
		{"IS", "mIsHex", is(func(c byte) bool { return isDigit(c) || c|0x20 >= 'a' && c|0x20 <= 'f' })},
	}
}

func textMethods() []method {
	edit := func(change func(string) string) func(call) lingo.Value {
		return givesText(func(c call) string { return change(c.Text(0)) })
	}
	toCR := func(s string) string { return strings.ReplaceAll(s, "\r\n", "\r") }
	return []method{
		{"SS", "mToUpperCase", givesText(func(c call) string { return recase(c.w.Charset(), c.Text(0), strings.ToUpper) })},
		{"SS", "mToLowerCase", givesText(func(c call) string { return recase(c.w.Charset(), c.Text(0), strings.ToLower) })},
		{"SS", "mNoPunct", edit(func(s string) string { return string(slices.DeleteFunc([]byte(s), isPunctuation)) })},
		{"SS", "mTrimWhiteChars", edit(func(s string) string { return strings.Trim(s, spaces) })},
		{"SS", "mDollarFormat", edit(dollars)},
		{"SS", "mCRtoCRLF", edit(func(s string) string { return strings.ReplaceAll(toCR(s), "\r", "\r\n") })},
		{"SS", "mCRLFtoCR", edit(toCR)},
		{"ISI", "mGetWordStart", givesInt(func(c call) int { first, _ := wordSpan(c.Text(0), c.Int(1)); return first })},
		{"ISI", "mGetWordEnd", givesInt(func(c call) int { _, last := wordSpan(c.Text(0), c.Int(1)); return last })},
		{"ISI", "mGetLineStart", givesInt(func(c call) int { first, _ := lineSpan(c.Text(0), c.Int(1)); return first })},
		{"ISI", "mGetLineEnd", givesInt(func(c call) int { _, last := lineSpan(c.Text(0), c.Int(1)); return last })},
	}
}

// recase leaves a letter alone if the character set lacks its other case.
func recase(set charset.Set, s string, change func(string) string) string {
	var out strings.Builder
	for _, r := range set.Decode(s) {
		other := set.Encode(change(string(r)))
		if other == "?" {
			other = set.Encode(string(r))
		}
		out.WriteString(other)
	}
	return out.String()
}

func dollars(s string) string {
	amount, _ := strconv.ParseFloat(strings.Trim(s, spaces+"$"), 64) // what is no number is 0
	digits, negative := strings.CutPrefix(strconv.FormatFloat(amount, 'f', 2, 64), "-")
	for i := len(digits) - len("000.00"); i > 0; i -= 3 {
		digits = digits[:i] + "," + digits[i:]
	}
	if negative {
		return "-$" + digits
	}
	return "$" + digits
}

// wordSpan gives the numbers of the first and last character of a word, or zeros.
func wordSpan(s string, n int) (first, last int) {
	for i := range len(s) {
		if isSpace(s[i]) {
			continue
		}
		if i == 0 || isSpace(s[i-1]) {
			n, first = n-1, i+1
		}
		if n == 0 && (i+1 == len(s) || isSpace(s[i+1])) {
			return first, i + 1
		}
	}
	return 0, 0
}

// lineSpan does the same for a line.
func lineSpan(s string, n int) (first, last int) {
	for line := range strings.SplitSeq(s, "\r") {
		if n--; n == 0 {
			return first + 1, first + len(line)
		}
		first += len(line) + 1
	}
	return 0, 0
}
