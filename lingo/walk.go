package lingo

// walk bounds a visit to lists within lists, which may hold themselves.
type walk struct {
	m             *Machine
	depth, visits int
	failed        bool
}

// enter reports whether the walk may go into a list. If so, leave must follow.
func (w *walk) enter(l *List) bool {
	w.visits += len(l.values) + 1
	switch {
	case w.failed:
	case w.depth >= maxNesting:
		w.m.failf("lists are nested more than %d deep, or a list holds itself", maxNesting)
	case w.visits > maxVisits:
		w.m.failf("nested lists hold more than %d entries", maxVisits)
	default:
		w.depth++
		return true
	}
	w.failed = true
	return false
}

func (w *walk) leave() { w.depth-- }
