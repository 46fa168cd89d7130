package xobject

// Bytes implements lingo.Native.
func (x *Instance) Bytes() int {
	total := 0
	if x.Menu != nil {
		for _, item := range x.Menu.Items {
			total += len(item)
		}
	}
	if x.File != nil {
		total += len(x.File.Data)
	}
	return total
}
