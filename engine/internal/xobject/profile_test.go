package xobject

import (
	"strings"
	"testing"
)

// What is written can be read back, and a second write changes nothing.
func FuzzProfile(f *testing.F) {
	f.Add("[A]\r\nx=1\r\n\r\n[B]\r\n;y=2\r\n", "b", "y", "3")
	f.Add("x=1\r[a\r[A]\nx\x1a", " A ", "x", "a\r[B]")
	f.Add("", "a]", "[k", "")
	f.Fuzz(func(t *testing.T, data, section, key, value string) {
		p, ok := parseProfile(data).set(section, key, value)
		if !ok {
			return
		}
		written := p.String()
		got, found := parseProfile(written).get(section, key)
		if !found || !strings.ContainsAny(value, "\r\n\"'") && got != trim(value) {
			t.Errorf("%q gives %q, not %q", written, got, value)
		}
		if again, _ := parseProfile(written).set(section, key, value); again.String() != written {
			t.Errorf("%q became %q", written, again)
		}
	})
}
