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
