package xobject

// Bytes implements lingo.Native.
func (x *Instance) Bytes() int {
	total := 8 * len(x.Numbers)
	for _, text := range x.Texts {
		total += len(text)
	}
	if x.File != nil {
		total += len(x.File.Data)
	}
	return total
}
