// Package lingo is Director's language: its values and the machine that runs its bytecode.
//
// It knows no sprite and no movie. A host binds commands and properties to a Machine,
// links scripts, and starts handlers on a Thread. A running handler is only data in its
// thread: Run comes back when the time given to it is spent or a command suspends it,
// and the host may start more handlers on top of it before it goes on.
//
// Text is bytes in the title's character set.
package lingo

// The limits. Passing one is a Lingo error.
const (
	maxString  = 32 << 20  // bytes
	maxMemory  = 192 << 20 // bytes that can be reached
	maxList    = 4 << 20   // entries
	maxCalls   = 10_000    // handlers that have begun and not ended, on one thread
	maxSlots   = 1 << 20   // their variables and working values
	maxNesting = 200       // lists within lists, when printed, compared or calculated with
	maxVisits  = 8 << 20   // entries met in one such walk, where sharing can multiply them
	maxSymbols = 200_000
	maxTells   = 100 // open in one handler
)
