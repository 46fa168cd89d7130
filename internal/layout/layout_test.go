package layout

import (
	"slices"
	"testing"
)

func TestItemsReadBack(t *testing.T) {
	for _, long := range []bool{false, true} {
		data, err := EncodeItems(0x42, 7, long, "on go", "name", "", "file")
		if err != nil {
			t.Fatal(err)
		}
		items, err := DecodeItems(data)
		got := []string{items.Text(0), items.PString(1), items.PString(2), items.PString(3), items.PString(9)}
		if err != nil || items.Flags != 0x42 || (items.Script == 7) != long || !slices.Equal(got, []string{"on go", "name", "", "file", ""}) {
			t.Errorf("got %+v, %v", items, err)
		}
		if cut, err := DecodeItems(data[:len(data)-1]); err == nil || cut.PString(1) != "name" {
			t.Errorf("cut short, got %+v, %v", cut, err)
		}
	}
}

func TestNamesReadBack(t *testing.T) {
	names := []Name{{"Geneva", 3}, {"", 0}, {"Arial", 0x20001}}
	data, err := EncodeNames(names)
	if err != nil {
		t.Fatal(err)
	}
	if got, err := DecodeNames(data); err != nil || !slices.Equal(got, names) {
		t.Errorf("got %v, %v", got, err)
	}
	if got, err := DecodeNames(data[:len(data)-3]); err == nil || !slices.Equal(got, names[:2]) {
		t.Errorf("cut short, got %v, %v", got, err)
	}
}

func FuzzTables(f *testing.F) {
	items, _ := EncodeItems(1, 2, true, "text", "name")
	names, _ := EncodeNames([]Name{{"Geneva", 3}})
	f.Add(items)
	f.Add(names)
	f.Fuzz(func(t *testing.T, data []byte) {
		items, _ := DecodeItems(data)
		names, _ := DecodeNames(data)
		if len(items.List) > len(data) || len(names) > len(data) || len(items.PString(1)) > len(data) {
			t.Error("more came out than went in")
		}
	})
}
