package xobject

// Offered gives the names of every XObject's methods, and of every XCMD.
func Offered() (methods map[string][]string, xcmds []string) {
	methods = map[string][]string{}
	for _, c := range classes() {
		for _, m := range c.methods {
			methods[c.name] = append(methods[c.name], m.name)
		}
	}
	for _, c := range commands() {
		xcmds = append(xcmds, c.name)
	}
	return methods, xcmds
}
