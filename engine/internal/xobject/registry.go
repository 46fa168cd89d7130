package xobject

// classes gives every XObject that the player has.
func classes() []*class {
	return []*class{fileIO(), unitTest()}
}

// commands gives every XCMD and XFCN that the player has.
func commands() []command {
	return nil
}
