//go:build !windows && !darwin

package desktop

// Greet does what the system asks of a program that may have been double-clicked. Here that is nothing.
func Greet() {}
