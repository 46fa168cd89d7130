package bytecode

// NameTable collects names, keeping the first spelling of each. The zero value is empty.
type NameTable struct {
	Names []string
	index map[string]int
}

// Index gives a name's place in the table, adding it if it is new.
func (t *NameTable) Index(name string) int {
	key := Fold(name)
	if i, ok := t.index[key]; ok {
		return i
	}
	if t.index == nil {
		t.index = map[string]int{}
	}
	t.index[key] = len(t.Names)
	t.Names = append(t.Names, name)
	return len(t.Names) - 1
}

// Fold puts a name in lower case. Unlike strings.ToLower, it leaves bytes above 127 alone.
func Fold(name string) string {
	var folded []byte
	for i := range len(name) {
		if c := name[i]; 'A' <= c && c <= 'Z' {
			if folded == nil {
				folded = []byte(name)
			}
			folded[i] = c - 'A' + 'a'
		}
	}
	if folded == nil {
		return name
	}
	return string(folded)
}
