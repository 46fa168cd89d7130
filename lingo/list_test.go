package lingo

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"
)

func callWord(m *Machine, name string, args ...Value) {
	m.callBuiltin(m.Symbol(name), args)
}

func drawKey(m *Machine, random *rand.Rand, kinds int) Value {
	n := random.IntN(300)
	switch random.IntN(kinds) + min(kinds-1, 1) {
	case 1:
		return String(fmt.Sprint([]string{"k", "K"}[n%2], n/2))
	case 2:
		return m.Symbol(fmt.Sprint("k", n)).Value()
	case 3:
		return Float(float64(n))
	}
	return Int(n)
}

func TestKeyIndexFindsWhatASearchWould(t *testing.T) {
	for seed := range uint64(8) {
		m, random, kinds := NewMachine(new(bareHost), Dialect{Version: 4}, 1), rand.New(rand.NewPCG(seed, 0)), int(seed%4)+1
		l := &List{kind: propList}
		for i := range 2000 {
			key := drawKey(m, random, kinds)
			if random.IntN(50) == 0 {
				callWord(m, "deleteProp", l.Value(), key)
			} else if random.IntN(3) == 0 {
				callWord(m, "addProp", l.Value(), key, Int(i))
			}
			if got, want := m.findKey(l, key), slices.IndexFunc(l.keys, func(k Value) bool { return m.Equal(k, key) }); got != want {
				t.Fatalf("seed %d: %s is at %d, not %d", seed, m.Show(key), want, got)
			}
		}
	}
}

func TestBacklogGivesTheListThatAddingAtOnceWould(t *testing.T) {
	for seed := range uint64(12) {
		m, random, kinds := NewMachine(new(bareHost), Dialect{Version: 4}, 1), rand.New(rand.NewPCG(seed, 0)), []int{1, 1, 2, 4}[seed%4]
		kind, word := linearList, "add"
		if seed%3 == 0 {
			kind, word = propList, "addProp"
		}
		deferred, eager := &List{kind: kind, sorted: true}, &List{kind: kind, sorted: true}
		for i := range 1500 {
			args := []Value{{}, drawKey(m, random, kinds), Int(i)}[:2+int(kind)]
			for _, l := range []*List{deferred, eager} {
				args[0] = l.Value()
				callWord(m, word, args...)
			}
			eager.Value().List()
		}
		if kinds == 1 && deferred.backlog == nil {
			t.Error("nothing was deferred")
		}
		if got, want := m.Show(deferred.Value()), m.Show(eager.Value()); got != want {
			t.Fatalf("seed %d:\n got %s\nwant %s", seed, got, want)
		}
	}
}

func TestPackedListBehavesAsAPlainOne(t *testing.T) {
	const source = `on main
  set l = [%s]
  repeat with i = 2 to 10000
    if i mod 3 then append l, i
    else add l, i / 2.0
    setAt l, i / 2 + 1, getAt(l, i) + count(l)
  end repeat
  setAt l, 1, 0
  put getAt(l, 2), getAt(l, 5000), getAt(l, "9999")
  %s
  put l
end`
	for _, ending := range []string{
		`setAt l, 7, "text"`, "add l, #name", "sort l", "deleteAt l, 1", "setAt l, count(l) + 3, 1", "put getAt(l, count(l) + 1)", "set l = l + 1",
	} {
		// A list that holds a symbol while it grows is never packed.
		want := runFirst(mustCompile(t, fmt.Sprintf(source, "#plain", ending)), nil, 5000, 1000)
		for _, d := range []Debugger{nil, passive{}} {
			if got := runFirst(mustCompile(t, fmt.Sprintf(source, "1", ending)), d, 5000, 1000); got != want {
				t.Errorf("after %s:\n got %.200s\nwant %.200s", ending, got, want)
			}
		}
	}
}

func TestLongListOfNumbersIsPackedUntilItIsLookedAt(t *testing.T) {
	m, l := NewMachine(new(bareHost), Dialect{Version: 4}, 1), NewList()
	for i := range 3 * worthPacking {
		callWord(m, "append", l.Value(), Int(i))
	}
	if m.SetGlobal("g", l.Value()); len(l.packed) != 3*worthPacking {
		t.Fatalf("%d entries are packed", len(l.packed))
	}
	if m.takeCensus(); l.packed == nil {
		t.Error("counting memory unpacked it")
	}
	if got := l.Value().List().Values(); len(got) != 3*worthPacking || got[5000] != Int(5000) {
		t.Errorf("it has %d entries", len(got))
	}
}
